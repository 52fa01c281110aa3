use serde_json::{Value, json};

use crate::chromium::{Chromium, Window};
use crate::{in_days, start};

#[test]
fn the_bid_form_works_in_chromium() {
    let Some(chromium) = Chromium::for_test() else {
        return;
    };
    let (_server, url) = start();

    let window = chromium.open(&url, "en-US");
    the_browser_enforces_the_derived_attributes(&window);
    empty_fields_have_errors_beside_them(&window);
    markup_stays_text(&window);
    a_bad_bid_keeps_its_input_and_shows_each_error(&window);
    drop(window);

    errors_are_in_the_browsers_language(&chromium.open(&url, "de-AT"));
}

fn fill(window: &Window, bidder: &str, expires: &str, price: &str) {
    window.type_into("#bidder", bidder);
    // The keys that a date input takes depend on the system's locale.
    window.evaluate(&format!("$('#expires').value = '{expires}'"));
    window.type_into("#price", price);
}

/// For each input: its value, and what a screen reader would say is wrong with it.
fn inputs(window: &Window) -> Value {
    window.evaluate(
        "[...document.querySelectorAll('input')].map((input) => [
            input.value,
            input.ariaInvalid && $('#' + input.getAttribute('aria-describedby')).innerText,
        ])",
    )
}

fn the_browser_enforces_the_derived_attributes(window: &Window) {
    fill(window, "J", "", "4.99");
    window.click("#submit");
    let verdicts = window.evaluate(
        "[$('#bidder').validity.tooShort, $('#expires').validity.valueMissing,
          $('#price').validity.rangeUnderflow, $('#form-errors')]",
    );
    assert_eq!(verdicts, json!([true, true, true, null]));
}

fn empty_fields_have_errors_beside_them(window: &Window) {
    fill(window, "", "", "");
    window.submit("#submit-unchecked");
    let required = json!(["", "Please fill in this field"]);
    assert_eq!(inputs(window), json!([required, required, required]));
}

fn markup_stays_text(window: &Window) {
    fill(window, "\"><b>", "", "");
    window.submit("#submit-unchecked");
    assert_eq!(inputs(window)[0], json!(["\"><b>", null]));

    fill(window, "<script>", &in_days(7), "12.5");
    window.submit("#submit");
    let row = window.evaluate("[...$('#bids tbody tr').cells].map((cell) => cell.innerText)");
    assert_eq!(row, json!(["<script>", in_days(7), "12.50"]));
    assert_eq!(window.evaluate("$('script, b, #form-errors')"), Value::Null);
}

fn a_bad_bid_keeps_its_input_and_shows_each_error(window: &Window) {
    let expires = in_days(90);
    fill(window, "Johnny", &expires, "2500");
    window.submit("#submit");
    assert_eq!(
        inputs(window),
        json!([["Johnny", null], [expires, null], ["2500", null]])
    );
    let at_the_top = window.evaluate("$('form > [role=alert]:first-child p').innerText");
    assert_eq!(at_the_top, "A bid above 1000 must expire within 30 days.");

    fill(window, "J", "2020-02-29", "4.99");
    window.submit("#submit-unchecked");
    let expected = json!([
        ["J", "A name has 5 to 10 characters, so \"J\" needs 4 more"],
        ["2020-02-29", "Pick tomorrow or a later day"],
        [
            "4.99",
            "Bidding starts at 10.00, which is 5.01 above your offer"
        ],
    ]);
    assert_eq!(inputs(window), expected);
    window.save_picture("bids.png");
}

fn errors_are_in_the_browsers_language(window: &Window) {
    fill(window, "J", "", "4.99");
    window.submit("#submit-unchecked");
    let expected = json!([
        [
            "J",
            "Ein Name hat 5 bis 10 Zeichen, „J“ braucht also 4 mehr"
        ],
        ["", "Bitte füllen Sie dieses Feld aus"],
        ["4.99", "Geboten wird ab 10,00, also 5,01 über Ihrem Gebot"],
    ]);
    assert_eq!(inputs(window), expected);
    assert_eq!(window.evaluate("document.documentElement.lang"), "de");
}
