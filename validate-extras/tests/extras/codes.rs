use validate_core::ConstraintValidator;
use validate_extras::{Country, Currency};

use crate::assert_verdicts;

#[test]
fn codes_are_assigned_and_in_capitals() {
    assert_verdicts(
        Country::alpha2(),
        &["AD", "SS", "ZW"],
        &["", "ch", "CHE", "UK", "XK", "YU", "CH "],
    );
    assert_verdicts(
        Country::alpha3(),
        &["ABW", "CHE", "ZWE"],
        &["", "che", "CH", "GER", "756"],
    );
    assert_verdicts(
        Currency,
        &["AED", "XAU", "XCG", "ZWG"],
        &["", "eur", "HRK", "BTC", "978", "€"],
    );
}

#[test]
fn both_forms_name_all_249_countries() {
    let extend = |codes: Vec<String>| -> Vec<String> {
        let longer = |code: String| ('A'..='Z').map(move |letter| format!("{code}{letter}"));
        codes.into_iter().flat_map(longer).collect()
    };
    let pairs = extend(extend(vec![String::new()]));
    let count =
        |rule: Country, codes: &[String]| codes.iter().filter(|code| rule.accepts(code)).count();
    assert_eq!(count(Country::alpha2(), &pairs), 249);
    assert_eq!(count(Country::alpha3(), &extend(pairs)), 249);
}
