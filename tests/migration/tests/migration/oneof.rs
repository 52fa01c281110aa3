//! The types are laid out as prost-build writes them, given `type_attribute(".", derive)` and a
//! `field_attribute` for each rule.

use prost::Message;
use validate_core::{Valid, Validate};

use crate::found;

#[derive(validate_core::Validate, Clone, PartialEq, ::prost::Message)]
pub struct Payment {
    #[prost(oneof = "payment::Method", tags = "1, 2, 3")]
    #[validate(required, nested, normalize(nested))]
    pub method: ::core::option::Option<payment::Method>,
}

pub mod payment {
    #[derive(validate_core::Validate, Clone, PartialEq, ::prost::Oneof)]
    pub enum Method {
        #[prost(message, tag = "1")]
        #[valid]
        Card(super::Card),
        #[prost(string, tag = "2")]
        #[normalize(trim)]
        #[validate(length(equal = 4))]
        Voucher(::prost::alloc::string::String),
        #[prost(message, tag = "3")]
        #[validate(nested)]
        Fallback(::prost::alloc::boxed::Box<super::Payment>),
    }
}

#[derive(validate_core::Validate, Clone, PartialEq, Eq, Hash, ::prost::Message)]
pub struct Card {
    #[prost(string, tag = "1")]
    #[luhn]
    pub number: ::prost::alloc::string::String,
}

fn received(method: Option<payment::Method>) -> Payment {
    Payment::decode(Payment { method }.encode_to_vec().as_slice()).unwrap()
}

#[test]
fn the_rules_of_the_variant_that_was_sent_apply() {
    use payment::Method;

    let card = |number: &str| {
        Some(Method::Card(Card {
            number: number.into(),
        }))
    };
    assert_eq!(received(card("18")).validate(), Ok(()));
    assert_eq!(
        found(received(card("19")).validate()),
        ["method.number luhn"]
    );
    assert_eq!(found(received(None).validate()), ["method not_null"]);

    let fallback = received(Some(Method::Fallback(Box::default())));
    assert_eq!(found(fallback.validate()), ["method.method not_null"]);

    let voucher = received(Some(Method::Voucher(" ABCD".into())));
    assert_eq!(found(voucher.validate()), ["method length"]);
    assert!(Valid::new(voucher).is_ok());
}
