//! The keys and parameters that bundles written for Java use.

use super::texts;
use crate::rule::Params;
use crate::value::{Repr, Value};

const JAKARTA: &[&str] = &[
    "jakarta.validation.constraints",
    "javax.validation.constraints",
];
const HIBERNATE: &[&str] = &["org.hibernate.validator.constraints"];

/// The Java annotation that a constraint stands for.
pub(super) struct JavaAnnotation {
    pub(super) code: &'static str,
    packages: &'static [&'static str],
    name: &'static str,
    /// The built-in text that its key gives in the message of another constraint.
    pub(super) text: &'static str,
}

macro_rules! annotations {
    ($($packages:ident { $($code:ident $name:literal $text:ident,)* })*) => {
        &[$($(JavaAnnotation {
            code: stringify!($code),
            packages: $packages,
            name: $name,
            text: texts::english(stringify!($text)),
        },)*)*]
    };
}

static ANNOTATIONS: &[JavaAnnotation] = annotations! {
    JAKARTA {
        null "Null" NULL,
        not_null "NotNull" NOT_NULL,
        assert_true "AssertTrue" ASSERT_TRUE,
        assert_false "AssertFalse" ASSERT_FALSE,
        not_empty "NotEmpty" NOT_EMPTY,
        not_blank "NotBlank" NOT_BLANK,
        size "Size" SIZE_BETWEEN,
        min "Min" AT_LEAST,
        max "Max" AT_MOST,
        decimal_min "DecimalMin" AT_LEAST,
        decimal_max "DecimalMax" AT_MOST,
        positive "Positive" POSITIVE,
        positive_or_zero "PositiveOrZero" POSITIVE_OR_ZERO,
        negative "Negative" NEGATIVE,
        negative_or_zero "NegativeOrZero" NEGATIVE_OR_ZERO,
        digits "Digits" DIGITS,
        past "Past" PAST,
        past_or_present "PastOrPresent" PAST_OR_PRESENT,
        future "Future" FUTURE,
        future_or_present "FutureOrPresent" FUTURE_OR_PRESENT,
        pattern "Pattern" PATTERN,
        email "Email" EMAIL,
    }
    HIBERNATE {
        length "Length" LENGTH_BETWEEN,
        length "CodePointLength" LENGTH_BETWEEN,
        range "Range" RANGE_BETWEEN,
        unique_elements "UniqueElements" UNIQUE_ELEMENTS,
        duration_min "time.DurationMin" DURATION_AT_LEAST,
        duration_max "time.DurationMax" DURATION_AT_MOST,
        url "URL" URL,
        ip_address "IpAddress" IP_ADDRESS,
        uuid "UUID" UUID,
        luhn "LuhnCheck" LUHN,
        credit_card "CreditCardNumber" CREDIT_CARD,
        ean "EAN" EAN,
        isbn "ISBN" ISBN,
    }
};

impl JavaAnnotation {
    pub(super) fn of_code(code: &str) -> impl Iterator<Item = &'static Self> {
        ANNOTATIONS.iter().filter(move |known| known.code == code)
    }

    pub(super) fn of_key(key: &str) -> Option<&'static Self> {
        let class = key.strip_suffix(".message")?;
        ANNOTATIONS.iter().find(|known| {
            let package = class.strip_suffix(known.name);
            let package = package.and_then(|rest| rest.strip_suffix('.'));
            package.is_some_and(|package| known.packages.contains(&package))
        })
    }

    /// Its keys, each as the parts between the dots.
    pub(super) fn keys(&self) -> impl Iterator<Item = [&'static str; 3]> {
        let packages = self.packages.iter();
        packages.map(|package| [package, self.name, "message"])
    }
}

/// What Java has for a bound of `size` or `length` that the rule leaves out.
pub(super) fn absent_bound(code: &str, name: &str) -> Option<Value> {
    match (code, name) {
        ("size" | "length", "min") => Some(0.into()),
        ("size" | "length", "max") => Some(i32::MAX.into()),
        _ => None,
    }
}

/// An attribute of the Java annotation that the constraint has no parameter for.
pub(super) fn attribute(code: &str, name: &str, params: &Params) -> Option<Value> {
    let param_or = |name, default: i64| params.get(name).cloned().unwrap_or(default.into());
    Some(match (code, name) {
        ("decimal_min" | "decimal_max" | "duration_min" | "duration_max", "inclusive") => {
            true.into()
        }
        ("range", "min") => param_or("exclusive_min", 0),
        ("range", "max") => param_or("exclusive_max", i64::MAX),
        ("ean", "type") => format!("EAN{}", param_or("length", 13)).into(),
        ("duration_min" | "duration_max", _) => {
            let Repr::Duration(bound) = params.get("value")?.0 else {
                return None;
            };
            let (seconds, nanos) = (bound.as_secs(), u64::from(bound.subsec_nanos()));
            Value::from(match name {
                "days" => seconds / 86_400,
                "hours" => seconds / 3600 % 24,
                "minutes" => seconds / 60 % 60,
                "seconds" => seconds % 60,
                "millis" => nanos / 1_000_000,
                "nanos" => nanos % 1_000_000,
                _ => return None,
            })
        }
        _ => return None,
    })
}
