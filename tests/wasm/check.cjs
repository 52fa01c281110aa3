// node check.cjs FORM.js with-js|without-js, in the zone of Tokyo.
const { equal } = require("node:assert/strict");

const [bindings, build] = process.argv.slice(2);
const form = require(bindings);
const now = Date.now() / 1000;
const tokyo = 9 * 3600;

equal(form.signup("ada", "ada@example.com", 36), "");
equal(
    form.signup("Al", "ada@example.com", 17).replace(/:.*\n/g, ";"),
    "name size;name pattern;age range;",
);
equal(form.birth_by_own_clock(1, 2), "");
equal(form.birth_by_own_clock(2, 1), "at past: must be a past date\n");

if (build === "with-js") {
    equal(form.birth(now - 60), "");
    equal(form.birth(now + 600), "at past: must be a past date\n");
    equal(form.offer(now + 600, tokyo), "");
    equal(form.offer(now - 60, -tokyo), "ends not_over: is over\nzone check: is invalid\n");
    equal(form.shop(now), "zone not_blank: must not be blank\n");
} else {
    const noClock = (path) => `${path} no_clock: could not be checked, because there is no clock\n`;
    equal(form.birth(0), noClock("at"));
    equal(form.birth(now + 600), noClock("at"));
    equal(form.offer(now + 600, 0), noClock("ends") + noClock("zone"));
    equal(form.shop(now), noClock("opened"));
    equal(form.shop(undefined), noClock(""));
}
