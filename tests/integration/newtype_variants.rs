//! Rules on a variant with one unnamed field are rules on that field.

use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Validate)]
struct Card {
    #[luhn]
    number: String,
}

#[derive(serde::Deserialize, Validate)]
#[serde(rename_all = "snake_case")]
#[validate(exhaustive)]
enum Payment {
    #[valid]
    #[serde(skip)]
    Card(Card),
    #[not_blank]
    #[check(!matches!(self, Self::Voucher(code) if code == " "))]
    Voucher(#[size(min = 2)] String),
    #[validate(sensitive, each(max(9)))]
    Pin(Vec<u8>),
    #[validate(skip)]
    Cash(()),
}

#[test]
fn valid_cascades_into_the_field() {
    let card = |number: &str| {
        Payment::Card(Card {
            number: number.into(),
        })
    };
    assert_eq!(found(card("18").validate()), NOTHING);
    assert_eq!(found(card("19").validate()), ["number luhn"]);
    assert_eq!(found(Payment::Cash(()).validate()), NOTHING);
}

#[test]
fn rules_run_in_the_order_written_and_check_stays_on_the_variant() {
    let violations = Payment::Voucher(" ".into()).validate().unwrap_err();
    let seen: Vec<_> = violations
        .iter()
        .map(|it| (it.code(), it.path().to_pointer()))
        .collect();
    assert_eq!(
        seen,
        [
            ("not_blank", "/voucher".into()),
            ("size", "/voucher".into()),
            ("check", String::new())
        ]
    );
}

#[test]
fn options_go_to_the_field_too() {
    let violations = Payment::Pin(vec![1, 10]).validate().unwrap_err();
    assert_eq!(violations[0].path().to_wire(), "pin[1]");
    assert_eq!(violations[0].invalid_value(), None);
}
