//! The round trip of a form whose inputs all come from `InputAttributes`.

use std::path::Path;

use serde_json::{Value, json};

use crate::chromium::{Chromium, Window};
use crate::{in_days, start};

#[test]
fn every_kind_of_input_makes_the_round_trip_in_chromium() {
    let Some(chromium) = Chromium::for_test() else {
        return;
    };
    let (_server, url) = start();
    let open = || chromium.open(&format!("{url}/consignments"), "en-US");

    let window = open();
    the_browser_asks_for_what_the_rules_require(&window);
    a_bad_form_keeps_its_input_and_shows_each_error(&window);
    once_mended_it_is_accepted(&window);
    drop(window);

    what_is_optional_may_stay_untouched(&open());
}

fn type_all(window: &Window, texts: [&str; 4]) {
    for (id, text) in ["#title", "#estimate", "#pickup-postcode", "#pickup-city"]
        .iter()
        .zip(texts)
    {
        window.type_into(id, text);
    }
}

fn toggle_category(window: &Window, position: u8) {
    window.click(&format!("#categories option:nth-child({position})"));
}

fn choose_files(window: &Window, names: &[&str]) {
    let write = |name: &&str| {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::write(&path, name).unwrap();
        path.display().to_string()
    };
    window.type_into(
        "#photos",
        &Vec::from_iter(names.iter().map(write)).join("\n"),
    );
}

fn receipt(window: &Window) -> Value {
    window.evaluate("[...document.querySelectorAll('#receipt td')].map((cell) => cell.innerText)")
}

fn the_browser_asks_for_what_the_rules_require(window: &Window) {
    let controls = window.evaluate(
        "[...document.querySelectorAll('input, select')].map((it) => [it.name, it.type, it.validity.valueMissing])",
    );
    let expected = json!([
        ["title", "text", true],
        ["estimate", "number", true],
        ["available", "date", false],
        ["categories", "select-multiple", true],
        ["pickup.postcode", "text", true],
        ["pickup.city", "text", true],
        ["photos", "file", false],
        ["restored", "checkbox", false],
        ["owner", "checkbox", true],
    ]);
    assert_eq!(controls, expected);
    assert_eq!(
        window.evaluate("$('#photos').accept"),
        "image/png,image/jpeg"
    );
}

fn a_bad_form_keeps_its_input_and_shows_each_error(window: &Window) {
    type_all(window, ["Sextant, \"brass\"", "", "20A", "Lübeck"]);
    window.evaluate("$('#available').value = '2020-02-29'");
    (1..=3).for_each(|position| toggle_category(window, position));
    choose_files(window, &["notes.txt"]);
    window.click("#restored");
    window.submit("#submit-unchecked");

    // Each value, and the error that stands in the same box and is announced with it.
    let controls = window.evaluate(
        "[...document.querySelectorAll('input, select')].map((it) => [
            it.type == 'checkbox' ? it.checked
                : it.options ? [...it.selectedOptions].map((option) => option.value) : it.value,
            it.ariaInvalid && it.parentNode.querySelector('#' + it.getAttribute('aria-describedby')).innerText,
        ])",
    );
    let expected = json!([
        ["Sextant, \"brass\"", null],
        ["", "Please fill in this field"],
        ["2020-02-29", "Pick tomorrow or a later day"],
        [["Clocks", "Instruments", "Maps"], "Choose 1 or 2"],
        ["20A", "A postcode has four or five digits"],
        ["Lübeck", null],
        ["", "A photo is a PNG or JPEG file"],
        [true, null],
        [false, "Only its owner can sell an item"],
    ]);
    assert_eq!(controls, expected);
    window.save_picture("consignment.png");
}

fn once_mended_it_is_accepted(window: &Window) {
    // A browser takes this for a whole number, and sends it as it is.
    window.type_into("#estimate", "1.2e3");
    window.type_into("#pickup-postcode", "23552");
    window.evaluate(&format!("$('#available').value = '{}'", in_days(7)));
    toggle_category(window, 1);
    choose_files(window, &["arc & index.png", "größe.jpg"]);
    window.click("#owner");
    window.submit("#submit");
    let photos = "arc & index.png (15 B), größe.jpg (11 B)";
    let expected = json!([
        "Sextant, \"brass\"",
        "1200",
        in_days(7),
        "Instruments, Maps",
        "23552 Lübeck",
        photos,
        "✓"
    ]);
    assert_eq!(receipt(window), expected);
}

fn what_is_optional_may_stay_untouched(window: &Window) {
    type_all(window, ["Chart", "50", "0150", "Oslo"]);
    toggle_category(window, 3);
    window.click("#owner");
    window.submit("#submit");
    assert_eq!(
        receipt(window),
        json!(["Chart", "50", "", "Maps", "0150 Oslo", "", "–"])
    );
}
