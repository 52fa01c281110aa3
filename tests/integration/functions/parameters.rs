//! Rules on parameters, and across them.

use std::borrow::Cow;
use std::cell::Cell;
use std::collections::BTreeMap;

use validate_core::Node;
use validate_core::prelude::*;

use super::{User, refused, user};
use crate::support::NOTHING;

#[validated(check(from <= to))]
fn find(#[not_blank] name: &str, from: u32, #[max(1000)] to: u32) -> Result<String, Violations> {
    Ok(format!("{name} {from}..{to}"))
}

#[test]
fn all_violations_come_together_with_cross_parameter_checks_last() {
    assert_eq!(find("a", 1, 2).unwrap(), "a 1..2");
    let violations = find(" ", 2000, 1001).unwrap_err();
    assert_eq!(
        violations.to_string(),
        "find.name: must not be blank\n\
         find.to: must be less than or equal to 1000\n\
         find.<cross-parameter>: is invalid"
    );
    assert!(!violations.is_return_value());
    let nodes = |index: usize| violations[index].path().nodes().collect::<Vec<_>>();
    assert_eq!(nodes(0), [Node::Function("find"), Node::Parameter("name")]);
    assert_eq!(nodes(2), [Node::Function("find"), Node::CrossParameter]);
    assert_eq!(violations[1].invalid_value().unwrap().to_string(), "1001");
}

#[test]
fn the_body_does_not_run_after_a_violation() {
    #[validated]
    fn count(calls: &Cell<u8>, #[positive] step: u8) -> Result<(), Violations> {
        calls.set(calls.get() + 1 + step);
        Ok(())
    }
    let calls = Cell::new(0);
    assert_eq!(refused(count(&calls, 0)), ["count.step positive"]);
    assert_eq!(calls.get(), 0);
}

#[test]
fn parameters_take_structural_rules_and_options() {
    #[validated]
    fn register_user(
        #[valid] user: User,
        #[validate(size(max = 2), each(not_blank))] tags: &[&str],
        #[keys(size(min = 2))]
        #[each(min(0))]
        scores: &mut BTreeMap<String, i32>,
        #[not_null] r#type: Option<u8>,
        #[validate(sensitive, stop_at_first, size(min = 8), ascii)] password: &str,
        #[validate(via = str::trim, rename = "nick", not_empty)] alias: &str,
    ) -> Result<User, Violations> {
        scores.clear();
        Ok(user)
    }
    let mut scores = BTreeMap::from([("x".to_owned(), -1)]);
    let outcome = register_user(user("no"), &["a", ""], &mut scores, None, "é", " ");
    let violations = outcome.clone().unwrap_err();
    assert_eq!(
        refused(outcome),
        [
            "register_user.user.email email",
            "register_user.tags[1] not_blank",
            "register_user.scores[x].<map key> size",
            "register_user.scores[x] min",
            "register_user.type not_null",
            "register_user.password size",
            "register_user.alias not_empty",
        ]
    );
    assert!(violations[5].invalid_value().is_none());
    assert_eq!(violations[6].path().to_wire(), "register_user.nick");
}

#[test]
fn expressions_read_the_other_parameters_without_moving_them() {
    #[validated(check(!(strict && prefix.is_empty()), code = "prefix"))]
    fn label(
        #[max(limit)] count: u32,
        limit: u32,
        #[starts_with(prefix, when = strict)] text: String,
        #[same_as(text)] again: String,
        prefix: String,
        strict: bool,
    ) -> Result<[String; 3], Violations> {
        Ok([text, again, prefix])
    }
    let call = |count, text: &str, again: &str, prefix: &str, strict| {
        refused(label(
            count,
            3,
            text.into(),
            again.into(),
            prefix.into(),
            strict,
        ))
    };
    assert_eq!(call(3, "ab", "ab", "a", true), NOTHING);
    assert_eq!(call(3, "ab", "ab", "x", false), NOTHING);
    assert_eq!(
        call(4, "ab", "ba", "x", true),
        [
            "label.count max",
            "label.text starts_with",
            "label.again same_as"
        ]
    );
    assert_eq!(
        call(0, "", "", "", true),
        ["label.<cross-parameter> prefix"]
    );
}

#[test]
fn ctx_is_the_context_unless_a_parameter_has_that_name() {
    struct Limit(u8);

    #[validated(using = validator)]
    fn by_state(
        validator: &Validator,
        #[max(ctx.state::<Limit>().map_or(0, |limit| limit.0))] n: u8,
    ) -> Result<u8, Violations> {
        Ok(n)
    }
    #[validated]
    fn by_parameter(ctx: &Limit, #[max(ctx.0)] n: u8) -> Result<u8, Violations> {
        Ok(n)
    }
    let validator = Validator::builder().state(Limit(5)).build();
    assert_eq!(by_state(&validator, 5), Ok(5));
    assert_eq!(refused(by_state(&validator, 6)), ["by_state.n max"]);
    assert_eq!(by_parameter(&Limit(5), 5), Ok(5));
    assert_eq!(refused(by_parameter(&Limit(5), 6)), ["by_parameter.n max"]);
}

#[test]
fn patterns_are_named_after_their_one_variable_or_their_position() {
    struct Json<T>(T);

    #[derive(Validate)]
    struct Percent(#[max(100)] u8);

    #[derive(Validate)]
    struct Span {
        #[min(0)]
        from: i32,
        to: i32,
    }

    #[validated(check(from <= to && to <= x + y))]
    fn draw(
        (x, y): (i32, i32),
        #[valid] Span { from, mut to }: Span,
        #[valid] Json(author): Json<User>,
        #[valid] Percent(shade): Percent,
        #[min(1)] Json(width): Json<u8>,
        #[min(1)] &height: &u8,
        #[min(1)] _: u8,
    ) -> Result<(i32, User, u8), Violations> {
        to += from;
        Ok((to, author, shade + width + height))
    }
    let span = Span { from: 1, to: 2 };
    let drawn = draw((1, 1), span, Json(user("a@b")), Percent(1), Json(1), &1, 1);
    assert_eq!(drawn, Ok((3, user("a@b"), 3)));
    let span = Span { from: -1, to: 3 };
    assert_eq!(
        refused(draw(
            (1, 1),
            span,
            Json(user("")),
            Percent(101),
            Json(0),
            &0,
            0
        )),
        [
            "draw.arg1.from min",
            "draw.author.email email",
            "draw.shade max",
            "draw.width min",
            "draw.height min",
            "draw.arg6 min",
            "draw.<cross-parameter> check",
        ]
    );
}

#[test]
fn generic_parameters_get_the_bounds_that_their_rules_need() {
    #[validated]
    fn store<T, N, S: ?Sized, const MAX: usize>(
        #[valid]
        #[size(max = MAX)]
        items: &[T],
        #[not_null]
        #[min(1)]
        count: N,
        #[not_blank] name: &S,
        #[valid] owner: impl Validate,
        #[validate(via = AsRef::<str>::as_ref, ascii)] note: impl AsRef<str>,
        #[not_empty] text: Cow<'_, str>,
    ) -> Result<(), Violations> {
        Ok(())
    }
    let (good, bad) = (user("a@b"), user(""));
    let outcome = store::<_, _, _, 1>(&[&good], 1, "a", &good, "a", "a".into());
    assert_eq!(refused(outcome), NOTHING);
    assert_eq!(
        refused(store::<_, _, _, 1>(
            &[&good, &bad],
            None::<u8>,
            " ",
            &bad,
            "é",
            "".into()
        )),
        [
            "store.items[1].email email",
            "store.items size",
            "store.count not_null",
            "store.name not_blank",
            "store.owner.email email",
            "store.note ascii",
            "store.text not_empty",
        ]
    );
}

#[derive(Group)]
struct Create;

#[derive(Group)]
#[group(sequence(Create, Default))]
struct CreateFirst;

#[test]
fn groups_choose_the_rules_and_may_be_sequences() {
    #[validated(groups(Create))]
    fn create(#[null(groups(Create))] id: Option<u8>, #[min(1)] n: u8) -> Result<(), Violations> {
        Ok(())
    }
    #[validated(groups(CreateFirst))]
    fn staged(#[null(groups(Create))] id: Option<u8>, #[min(1)] n: u8) -> Result<(), Violations> {
        Ok(())
    }
    assert_eq!(refused(create(None, 0)), NOTHING);
    assert_eq!(refused(create(Some(1), 0)), ["create.id null"]);
    assert_eq!(refused(staged(Some(1), 0)), ["staged.id null"]);
    assert_eq!(refused(staged(None, 0)), ["staged.n min"]);
}

#[test]
fn violations_group_by_parameter_even_when_passes_interleave_them() {
    #[validated(groups(Default, CreateFirst), check(a != b))]
    fn pair(
        #[max(1, groups(Create))]
        #[max(2)]
        a: u8,
        #[max(2)] b: u8,
    ) -> Result<(), Violations> {
        Ok(())
    }
    let violations = pair(3, 3).unwrap_err();
    let groups = violations.by_parameter();
    let counts: Vec<_> = groups.map(|(name, all)| (name, all.len())).collect();
    assert_eq!(counts, [(Some("a"), 2), (Some("b"), 1), (None, 1)]);
}

#[test]
fn parameters_fn_checks_references_without_the_call() {
    #[validated(check(from <= 5 && name != "root"), parameters_fn = check_rename, returns(max(0)))]
    fn rename<T>(
        #[not_blank] name: String,
        #[size(max = from)] old: &str,
        from: usize,
        #[valid] users: &mut Vec<T>,
        (_x, _y): (u8, u8),
    ) -> Result<usize, Violations> {
        Ok(users.len())
    }
    let mut users = vec![user("a@b")];
    assert_eq!(check_rename(&"a".into(), "b", &1, &users, &(0, 0)), Ok(()));
    assert!(rename("a".into(), "b", 1, &mut users, (0, 0)).is_err());
    assert_eq!(
        refused(check_rename(
            &" ".into(),
            "1234567",
            &6,
            &vec![user("")],
            &(0, 0)
        )),
        [
            "rename.name not_blank",
            "rename.old size",
            "rename.users[0].email email",
            "rename.<cross-parameter> check",
        ]
    );
}

#[test]
fn a_parameter_that_is_configured_out_takes_its_rules_along() {
    #[validated]
    fn pick(
        #[cfg(false)]
        #[min(1)]
        gone: u8,
        #[cfg(true)]
        #[min(1)]
        kept: u8,
    ) -> Result<(), Violations> {
        Ok(())
    }
    assert_eq!(refused(pick(0)), ["pick.kept min"]);
}

#[test]
fn a_macro_can_write_the_function() {
    macro_rules! bounded {
        ($name:ident($argument:ident: $ty:ty) -> $result:ty, $rule:meta) => {
            #[validated(returns($rule))]
            fn $name(#[$rule] $argument: $ty) -> $result {
                Ok($argument + 1)
            }
        };
    }
    bounded!(next(n: u8) -> Result<u8, Violations>, max(3));
    assert_eq!(refused(next(4)), ["next.n max"]);
    assert_eq!(refused(next(3)), ["next.<return value> max"]);
}
