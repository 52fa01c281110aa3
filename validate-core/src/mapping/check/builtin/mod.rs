//! The built-in rules, under the names and with the arguments of their attributes.

mod bounds;
mod text;

use std::path::Path;

use super::values::{amount, count, duration};
use crate::constraints::*;
use crate::mapping::arguments::Arguments;
use crate::mapping::error::Result;
use crate::mapping::run::{Test, Typed};

type Build = fn(&mut Arguments) -> Result<Test>;

/// `name(arguments) => constraint`, where the constraint is anything that converts to a [`Test`].
macro_rules! rules {
    ($($name:ident $(($args:ident))? => $constraint:expr;)*) => {
        &[$((stringify!($name), |_args| {
            $(let $args = _args;)?
            Ok($constraint.into())
        })),*]
    };
}

macro_rules! substring {
    ($constraint:ident, $args:ident) => {{
        let value: String = $args.required("value")?;
        Typed::lent::<str>(move |to| to(&$constraint::new(&value)))
    }};
}

static RULES: &[(&str, Build)] = rules! {
    null => Null;
    not_null => NotNull;
    assert_true => Typed::new(AssertTrue);
    assert_false => Typed::new(AssertFalse);
    one_of(args) => bounds::one_of(args)?;
    unique_elements => UniqueElements;

    not_empty => NotEmpty;
    size(args) => bounds::size(args)?;
    length(args) => bounds::length(args)?;

    min(args) => Min::new(amount(&args.require("value")?)?);
    max(args) => Max::new(amount(&args.require("value")?)?);
    decimal_min(args) => DecimalMin::new(amount(&args.require("value")?)?).inclusive(inclusive(args)?);
    decimal_max(args) => DecimalMax::new(amount(&args.require("value")?)?).inclusive(inclusive(args)?);
    positive => Positive;
    positive_or_zero => PositiveOrZero;
    negative => Negative;
    negative_or_zero => NegativeOrZero;
    finite => Finite;
    digits(args) => Digits::new(count(&args.require("integer")?)?, count(&args.require("fraction")?)?);
    multiple_of(args) => bounds::multiple_of(args)?;
    range(args) => bounds::range(args)?;

    past => Past;
    past_or_present => PastOrPresent;
    future => Future;
    future_or_present => FutureOrPresent;
    duration_min(args) => Typed::new(DurationMin::new(duration(&args.require("value")?)?).inclusive(inclusive(args)?));
    duration_max(args) => Typed::new(DurationMax::new(duration(&args.require("value")?)?).inclusive(inclusive(args)?));

    not_blank => Typed::new(NotBlank);
    ascii => Typed::new(Ascii);
    alphanumeric => Typed::new(Alphanumeric);
    no_control => Typed::new(NoControl);
    contains(args) => substring!(Contains, args);
    not_contains(args) => substring!(NotContains, args);
    starts_with(args) => substring!(StartsWith, args);
    ends_with(args) => substring!(EndsWith, args);
    pattern(args) => text::pattern(args)?;
    email(args) => text::email(args)?;

    url(args) => text::url(args)?;
    hostname => Typed::new(Hostname);
    domain => Typed::new(Domain);
    ip_address(args) => Typed::new(text::ip_address(args)?);
    uuid(args) => text::uuid(args)?;
    luhn => Typed::new(Luhn);
    credit_card(args) => text::credit_card(args)?;
    ean(args) => Typed::new(text::barcode(args, Ean::with_length, "8 or 13")?.unwrap_or_else(Ean::new));
    isbn(args) => Typed::new(text::barcode(args, Isbn::with_length, "10 or 13")?.unwrap_or_else(Isbn::new));
    iban => Typed::new(Iban);
    directory => Typed::new::<Path>(Directory).or(Typed::new::<str>(Directory));
    not_directory => Typed::new::<Path>(NotDirectory).or(Typed::new::<str>(NotDirectory));
};

pub(super) fn find(name: &str) -> Option<Build> {
    RULES
        .iter()
        .find(|(known, _)| *known == name)
        .map(|(_, build)| *build)
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    RULES.iter().map(|(name, _)| *name)
}

fn inclusive(args: &mut Arguments) -> Result<bool> {
    Ok(args.optional("inclusive")?.unwrap_or(true))
}
