//! The keys and parameters that bundles written for Java use.

use super::texts;
use crate::rule::Params;
use crate::value::{Repr, Value};

const JAKARTA: &[&str] = &[
    "jakarta.validation.constraints",
    "javax.validation.constraints",
];
const HIBERNATE: &[&str] = &["org.hibernate.validator.constraints"];
/// Hibernate Validator had these before the standard did.
const ADOPTED: &[&str] = &[JAKARTA[0], JAKARTA[1], HIBERNATE[0]];

/// The Java annotation that a constraint stands for.
pub(super) struct JavaAnnotation {
    pub(super) code: &'static str,
    packages: &'static [&'static str],
    /// Below the package: `Size`, `time.DurationMin`.
    name: &'static str,
    /// The names of its attributes in alphabetical order, with spaces between them.
    attributes: &'static str,
    /// The built-in text that its key gives in the message of another constraint.
    pub(super) text: &'static str,
}

macro_rules! annotations {
    ($($packages:ident { $($code:ident $name:literal $text:ident $attributes:literal,)* })*) => {
        &[$($(JavaAnnotation {
            code: stringify!($code),
            packages: $packages,
            name: $name,
            text: texts::english(stringify!($text)),
            attributes: $attributes,
        },)*)*]
    };
}

static ANNOTATIONS: &[JavaAnnotation] = annotations! {
    JAKARTA {
        null "Null" NULL "",
        not_null "NotNull" NOT_NULL "",
        assert_true "AssertTrue" ASSERT_TRUE "",
        assert_false "AssertFalse" ASSERT_FALSE "",
        size "Size" SIZE_BETWEEN "max min",
        min "Min" AT_LEAST "value",
        max "Max" AT_MOST "value",
        decimal_min "DecimalMin" AT_LEAST "inclusive value",
        decimal_max "DecimalMax" AT_MOST "inclusive value",
        positive "Positive" POSITIVE "",
        positive_or_zero "PositiveOrZero" POSITIVE_OR_ZERO "",
        negative "Negative" NEGATIVE "",
        negative_or_zero "NegativeOrZero" NEGATIVE_OR_ZERO "",
        digits "Digits" DIGITS "fraction integer",
        past "Past" PAST "",
        past_or_present "PastOrPresent" PAST_OR_PRESENT "",
        future "Future" FUTURE "",
        future_or_present "FutureOrPresent" FUTURE_OR_PRESENT "",
        pattern "Pattern" PATTERN "flags regexp",
    }
    ADOPTED {
        not_empty "NotEmpty" NOT_EMPTY "",
        not_blank "NotBlank" NOT_BLANK "",
        email "Email" EMAIL "flags regexp",
    }
    HIBERNATE {
        length "Length" LENGTH_BETWEEN "max min",
        length "CodePointLength" LENGTH_BETWEEN "max min normalizationStrategy",
        range "Range" RANGE_BETWEEN "max min",
        unique_elements "UniqueElements" UNIQUE_ELEMENTS "",
        duration_min "time.DurationMin" DURATION_AT_LEAST "days hours inclusive millis minutes nanos seconds",
        duration_max "time.DurationMax" DURATION_AT_MOST "days hours inclusive millis minutes nanos seconds",
        url "URL" URL "flags host port protocol regexp",
        ip_address "IpAddress" IP_ADDRESS "type",
        uuid "UUID" UUID "allowEmpty allowNil letterCase variant version",
        luhn "LuhnCheck" LUHN "checkDigitIndex endIndex ignoreNonDigitCharacters startIndex",
        credit_card "CreditCardNumber" CREDIT_CARD "ignoreNonDigitCharacters",
        ean "EAN" EAN "type",
        isbn "ISBN" ISBN "type",
    }
};

impl JavaAnnotation {
    /// The annotations for a constraint's own code; mostly one or none.
    pub(super) fn of_code(code: &str) -> &'static [Self] {
        let mut rest = ANNOTATIONS;
        while !rest.is_empty() && rest[0].code != code {
            rest = &rest[1..];
        }
        let mut count = 0;
        while count < rest.len() && rest[count].code == code {
            count += 1;
        }
        &rest[..count]
    }

    pub(super) fn of_key(key: &str) -> Option<&'static Self> {
        let class = key.strip_suffix(".message")?;
        ANNOTATIONS.iter().find(|known| {
            let package = class.strip_suffix(known.name);
            let package = package.and_then(|rest| rest.strip_suffix("."));
            package.is_some_and(|package| known.packages.contains(&package))
        })
    }

    /// Its own packages, and the one that it had before, if any.
    pub(super) fn packages(&self) -> (&'static [&'static str], &'static [&'static str]) {
        self.packages
            .split_at(self.packages.len().min(JAKARTA.len()))
    }

    /// Its key in a package, as the parts between the dots.
    pub(super) fn key(&self, package: &'static str) -> [&'static str; 3] {
        [package, self.name, "message"]
    }

    /// The name of the class alone.
    pub(super) fn simple_name(&self) -> &'static str {
        self.name.strip_prefix("time.").unwrap_or(self.name)
    }

    /// The name of the attribute at this place in the alphabet.
    pub(super) fn attribute_name(&self, place: usize) -> Option<&'static str> {
        self.attributes.split_ascii_whitespace().nth(place)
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
    let kind_of = |prefix: &str, name| match params.get(name) {
        Some(number) => format!("{prefix}{number}").into(),
        None => Value::from_static("ANY"),
    };
    Some(match (code, name) {
        ("decimal_min" | "decimal_max" | "duration_min" | "duration_max", "inclusive") => {
            true.into()
        }
        ("range", "min") => param_or("exclusive_min", 0),
        ("range", "max") => param_or("exclusive_max", i64::MAX),
        ("ean", "type") => format!("EAN{}", param_or("length", 13)).into(),
        ("isbn", "type") => kind_of("ISBN_", "length"),
        ("ip_address", "type") => kind_of("IPv", "version"),
        ("url", "protocol") => params.get("schemes")?.clone(),
        ("url", "port") => (-1).into(),
        ("url", "host") | ("url" | "pattern" | "email", "flags") => Value::from_static(""),
        ("url" | "email", "regexp") => Value::from_static(".*"),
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
