//! Each built-in rule gives the same violations from a file and from code as from its attribute.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use validate_core::constraints::*;
use validate_core::mapping::{Edit, Mapping, Rule};
use validate_core::prelude::*;

use super::{Severe, in_full, mapped, registered, validator};

#[derive(Validate)]
#[validate(mappable)]
struct Text {
    value: Option<String>,
}

/// For one type of field and some values: `attribute = TOML`, and perhaps `=> constraint`.
macro_rules! same {
    ($ty:ty, $values:expr; $($rule:meta, $toml:literal $(, $code:expr)?;)*) => {{
        #[derive(Validate)]
        #[validate(mappable)]
        struct Mapped {
            value: $ty,
        }
        $({
            #[derive(Validate)]
            struct Declared {
                #[$rule]
                value: $ty,
            }
            let declared = $values.map(|value| in_full(Declared { value }.validate()));
            assert!(declared.iter().any(|found| !found.is_empty()), "no value breaks {}", $toml);
            let with = |validator: Validator| $values.map(|value| in_full(validator.validate(&Mapped { value })));
            assert_eq!(with(mapped::<Mapped>(concat!("fields.value.add = [", $toml, "]"))), declared, "{}", $toml);
            $(
                let mut mappings = registered();
                mappings.apply(Mapping::of::<Mapped>().field("value", Edit::new().adding(Rule::new($code)))).unwrap();
                assert_eq!(with(validator(mappings)), declared, "{}", stringify!($code));
            )?
        })*
    }};
}

fn texts() -> [Option<String>; 19] {
    let texts = [
        "",
        " ",
        "abc",
        "ABC",
        "ä\u{7}😀",
        "12.50",
        "bob@localhost",
        "bob@example.com",
        "10.0.0.1",
        "::1",
        "https://example.com",
        "ftp://example.org:21",
        "4111111111111111",
        "378282246310005",
        "96385074",
        "9780306406157",
        "123e4567-e89b-12d3-a456-426614174000",
        ".",
    ];
    std::array::from_fn(|index| texts.get(index).map(|text| text.to_string()))
}

#[test]
fn rules_on_text() {
    same! { Option<String>, texts();
        null, r#""null""#, Null;
        not_null, r#""not_null""#, NotNull;
        not_empty, r#""not_empty""#, NotEmpty;
        not_blank(code = "blank", message = "{field} is '${validatedValue}'", payload(Severe)),
            r#"{ not_blank = { code = "blank", message = "{field} is '${validatedValue}'", payload = "Severe" } }"#;
        size(min = 1, max = 3), "{ size = { min = 1, max = 3 } }", Size::between(1, 3);
        size(min = 2), "{ size = 2 }";
        size(max = 3, unit = bytes), r#"{ size = { max = 3, unit = "bytes" } }"#, Size::at_most(3).unit::<unit::Bytes>();
        length(max = 3, unit = utf16), r#"{ length = { max = 3, unit = "utf16" } }"#;
        length(min = 3, unit = graphemes), r#"{ length = { min = 3, unit = "graphemes" } }"#;
        ascii, r#""ascii""#;
        alphanumeric, r#""alphanumeric""#;
        no_control, r#""no_control""#;
        contains("b"), r#"{ contains = "b" }"#, Contains::new("b");
        not_contains("b"), r#"{ not_contains = { value = "b" } }"#;
        starts_with("a"), r#"{ starts_with = "a" }"#;
        ends_with("c"), r#"{ ends_with = "c" }"#;
        one_of("abc", "12.50"), r#"{ one_of = ["abc", "12.50"] }"#, OneOf::new(&["abc", "12.50"]);
        pattern("[a-c]+", flags(case_insensitive)), r#"{ pattern = { regexp = "[a-c]+", flags = ["case_insensitive"] } }"#,
            Pattern::with_flags("[a-c]+", PatternFlags::CASE_INSENSITIVE).unwrap();
        min(13), "{ min = 13 }";
    }
}

#[test]
fn formats() {
    same! { Option<String>, texts();
        email, r#""email""#, Email::new();
        email(require_tld, regexp = ".*m"), r#"{ email = { require_tld = true, regexp = ".*m" } }"#;
        url, r#""url""#, Url::new();
        url(any_scheme), "{ url = { any_scheme = true } }", Url::new().any_scheme();
        not_blank(visible), "{ not_blank = { visible = true } }", NotBlankVisible;
        url(schemes("ftp"), host = "example.org", port = 21), r#"{ url = { schemes = ["ftp"], host = "example.org", port = 21 } }"#;
        hostname, r#""hostname""#;
        domain, r#""domain""#;
        ip_address, r#""ip_address""#;
        ip_address(v4), r#"{ ip_address = "v4" }"#, IpAddress::v4();
        ip_address(v6), "{ ip_address = { v6 = true } }", IpAddress::v6();
        uuid(version = 1), "{ uuid = { version = 1 } }", Uuid::new().version(1);
        luhn, r#""luhn""#;
        credit_card, r#""credit_card""#;
        credit_card(brands(amex)), r#"{ credit_card = { brands = ["amex"] } }"#, CreditCard::new().brands(&[CardBrand::Amex]);
        ean(length = 8), "{ ean = 8 }", Ean::with_length(8).unwrap();
        isbn, r#""isbn""#, Isbn::new();
        iban, r#""iban""#;
        directory, r#""directory""#;
    }
    same!(PathBuf, [".", "Cargo.toml"].map(PathBuf::from); not_directory, r#""not_directory""#;);
    same!(::url::Url, ["http://a", "ws://a"].map(|url| url.parse().unwrap()); url, r#""url""#; size(max = 6), "{ size = { max = 6 } }"; starts_with("ws"), r#"{ starts_with = "ws" }"#;);
    same!(char, ['0', 'f', 'g']; range(min = '0', max = 'f'), r#"{ range = { min = "0", max = "f" } }"#, Range::between('0', 'f'););
    same!(::uuid::Uuid, [::uuid::Uuid::nil()]; uuid(version = 4), "{ uuid = 4 }";);
}

#[test]
fn rules_on_numbers() {
    same! { f32, [-1.0, 0.0, 0.1, 0.3, 2.0, 10.5, 1234.567, f32::NAN, f32::INFINITY];
        min(2), "{ min = 2 }", Min::new(2);
        max(0.1), "{ max = 0.1 }", Max::new(0.1);
        max(1_000), "{ max = 0x3E8 }";
        decimal_min("10.50", inclusive = false), r#"{ decimal_min = { value = "10.50", inclusive = false } }"#;
        decimal_max("0.1"), r#"{ decimal_max = "0.1" }"#;
        positive, r#""positive""#;
        positive_or_zero, r#""positive_or_zero""#;
        negative, r#""negative""#;
        negative_or_zero, r#""negative_or_zero""#;
        finite, r#""finite""#;
        digits(integer = 2, fraction = 1), "{ digits = { integer = 2, fraction = 1 } }", Digits::new(2, 1);
        multiple_of(0.1), "{ multiple_of = 0.1 }";
        range(exclusive_min = 0, max = 2.0), "{ range = { exclusive_min = 0, max = 2.0 } }";
        range(exclusive_max = 2), "{ range = { exclusive_max = 2 } }", Range::below(2);
        one_of(0, 2), "{ one_of = [0, 2] }";
    }
}

#[test]
fn rules_on_times_and_flags() {
    let day = Duration::from_secs(86_400);
    let times = [SystemTime::UNIX_EPOCH, SystemTime::now() + day];
    same! { SystemTime, times;
        past, r#""past""#;
        past_or_present, r#""past_or_present""#;
        future, r#""future""#;
        future_or_present, r#""future_or_present""#;
    }
    same! { Duration, [Duration::ZERO, Duration::from_secs(5400), day];
        duration_min(Duration::from_secs(5400), inclusive = false), r#"{ duration_min = { value = "1h30m", inclusive = false } }"#;
        duration_max(Duration::from_millis(1500)), r#"{ duration_max = "1s 500ms" }"#, DurationMax::new(Duration::from_millis(1500));
        range(max = Duration::from_secs(60)), r#"{ range = { max = "1m" } }"#;
    }
    same! { Option<bool>, [None, Some(true), Some(false)];
        assert_true, r#""assert_true""#;
        assert_false, r#""assert_false""#;
    }
}

#[test]
fn rules_on_collections_and_through_locks() {
    same! { Option<Vec<Vec<Option<u8>>>>, [None, Some(vec![]), Some(vec![vec![Some(9), None], vec![], vec![]])];
        null, r#""null""#;
        size(max = 2), "{ size = { max = 2 } }";
        unique_elements, r#""unique_elements""#;
        each(not_empty, each(not_null, max(5))), r#"{ each = ["not_empty", { each = ["not_null", { max = 5 }] }] }"#;
    }
    same! { HashMap<String, i8>, [[("b", -1), ("", -2), ("a", 1)]].map(|entries| entries.map(|(key, value)| (key.to_owned(), value)).into());
        keys(not_blank), r#"{ keys = ["not_blank"] }"#;
        each(positive), r#"{ each = "positive" }"#;
    }
    same! { RefCell<Option<Box<str>>>, [None, Some("".into()), Some("a".into())].map(RefCell::new);
        not_blank, r#""not_blank""#;
        not_null, r#""not_null""#;
    }
}

#[test]
fn a_registered_name_hides_a_built_in_one() {
    let mut mappings = registered()
        .with_type::<Text>()
        .with_constraint("email", |_| Ok(EndsWith::new("@example.com")));
    mappings
        .load_toml("", "version = 1\ntypes.Text.fields.value.add = 'email'")
        .unwrap();
    let outcome = validator(mappings).validate(&Text {
        value: Some("bob@example.org".into()),
    });
    assert_eq!(outcome.unwrap_err()[0].code(), "ends_with");
}
