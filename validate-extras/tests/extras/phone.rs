use validate_core::{ConstraintValidator, Validate};
use validate_extras::Phone;

use crate::assert_verdicts;

#[test]
fn a_number_is_written_in_many_ways() {
    assert_verdicts(
        Phone::international(),
        &[
            "+41446681800",
            "+ 41 44 668 18 00",
            "+41 (0)44 668 18 00",
            "(+41) 44/668.18.00",
            "+41\u{A0}44\u{2013}668\u{2011}18\u{202F}00",
            "+1 (650) 253-0000 x12",
            "+1-650-253-0000, Ext. 12",
            "+39 02 3661 8300",
        ],
        &[
            "",
            "+",
            "41446681800",
            "0041446681800",
            "+41 44 668 18",
            "+999 44 668 18 00",
        ],
    );
}

#[test]
fn text_around_a_number_fails() {
    assert_verdicts(
        Phone::in_region("CH"),
        &["044 668 18 00"],
        &[
            "call 044 668 18 00",
            " 044 668 18 00",
            "044 668 18 00\n",
            "044 668 18 00!",
            "044 668 18 00 x",
            "044 668 18 00/x<b>",
            "++41 44 668 18 00",
            "tel:+41-44-668-18-00",
            &format!("044{}668 18 00", " ".repeat(300)),
        ],
    );
}

#[test]
fn a_region_leaves_foreign_numbers_as_they_are() {
    // Italian numbers keep their 0, and the 1 of a German mobile is no American trunk prefix.
    assert!(Phone::in_region("CH").accepts("+39 02 3661 8300"));
    assert_verdicts(
        Phone::in_region("US"),
        &["+49 171 2345678"],
        &["+41 1 44 668 18 00"],
    );
}

#[test]
fn a_number_may_start_like_a_prefix() {
    assert_verdicts(
        Phone::in_region("RU"),
        &["+7 800 555-35-35", "8 800 555-35-35"],
        &["8 800 555-35"],
    );
    assert!(Phone::in_region("CH").accepts("0039 02 3661 8300"));
}

#[test]
fn an_unknown_region_fails_with_its_cause() {
    #[derive(Validate)]
    struct Contact {
        country: String,
        #[constraint(Phone::in_region(&self.country))]
        phone: &'static str,
    }
    let validate = |country: &str| {
        Contact {
            country: country.into(),
            phone: "020 7031 3000",
        }
        .validate()
    };

    assert_eq!(validate("GB"), Ok(()));
    assert_eq!(
        validate("FR").unwrap_err().to_string(),
        "phone: must be a valid phone number"
    );
    for region in ["UK", "gb", "", "001", "AQ"] {
        assert_eq!(
            validate(region).unwrap_err()[0].message(),
            format!("cannot be checked: \"{region}\" is not a known region"),
        );
    }
}

#[test]
fn an_unknown_region_cannot_be_negated() {
    #[derive(validate_core::Constraint)]
    #[constraint(target(str), none(constraint(Phone::in_region(self.0))))]
    struct NoPhone(&'static str);

    assert!(NoPhone("GB").accepts("hello"));
    assert!(!NoPhone("GB").accepts("020 7031 3000"));
    assert!(!NoPhone("UK").accepts("020 7031 3000"));
}

#[test]
fn every_region_takes_its_own_examples() {
    for region in phonenumber::metadata::DATABASE
        .iter()
        .filter(|region| region.id() != "001")
    {
        let kinds = region.descriptors();
        let examples = [kinds.fixed_line(), kinds.mobile()].into_iter().flatten();
        for example in examples.filter_map(|kind| kind.example()) {
            let international = format!("+{} {example}", region.country_code());
            assert_verdicts(
                Phone::in_region(region.id()),
                &[example, &international],
                &["1"],
            );
        }
    }
}
