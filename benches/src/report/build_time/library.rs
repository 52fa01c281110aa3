//! How each library spells the same rules.

use std::path::Path;

use benches::race::{GARDE, OURS, VALIDATOR};

#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    Size,
    Pattern,
    Email,
    Range,
    NotNull,
    Each,
    Custom,
    Cascade,
}

pub struct Library {
    pub name: &'static str,
    pub dependencies: String,
    /// The imports, and the functions that rules name.
    pub prelude: &'static str,
    /// The attribute for a rule. `{n}` stands for a number, so that all patterns differ.
    pub spell: fn(Rule) -> &'static str,
}

pub fn ours() -> Library {
    with_features(OURS, "")
}

pub fn derive_alone() -> Library {
    with_features(
        "derive",
        r#", default-features = false, features = ["derive"]"#,
    )
}

pub fn with_json() -> Library {
    with_features("json", r#", features = ["json"]"#)
}

pub fn with_all_formats() -> Library {
    with_features(
        "formats",
        r#", features = ["json", "toml", "yaml", "form"]"#,
    )
}

fn with_features(name: &'static str, features: &str) -> Library {
    let core = Path::new(env!("CARGO_MANIFEST_DIR")).join("../validate-core");
    Library {
        name,
        dependencies: format!("validate-core = {{ path = {core:?}{features} }}"),
        prelude: r#"use validate_core::Validate;

pub fn is_free(name: &str) -> bool {
    name != "admin"
}
"#,
        spell: |rule| match rule {
            Rule::Size => "size(min = 3, max = 20)",
            Rule::Pattern => r#"pattern("[a-z]+(-[a-z0-9]+)*-{n}")"#,
            Rule::Email => "email",
            Rule::Range => "range(min = 18, max = 120)",
            Rule::NotNull => "not_null",
            Rule::Each => "each(size(max = 20))",
            Rule::Custom => "custom(is_free)",
            Rule::Cascade => "valid",
        },
    }
}

pub fn garde() -> Library {
    Library {
        name: GARDE,
        dependencies: r#"garde = { version = "0.23", features = ["derive", "email", "regex"] }"#
            .into(),
        prelude: r#"use garde::Validate;

pub fn is_free(name: &str, (): &()) -> garde::Result {
    if name != "admin" { Ok(()) } else { Err(garde::Error::new("is invalid")) }
}
"#,
        spell: |rule| match rule {
            Rule::Size => "garde(length(chars, min = 3, max = 20))",
            Rule::Pattern => r#"garde(pattern("^[a-z]+(-[a-z0-9]+)*-{n}$"))"#,
            Rule::Email => "garde(email)",
            Rule::Range => "garde(range(min = 18, max = 120))",
            Rule::NotNull => "garde(required)",
            Rule::Each => "garde(inner(length(chars, max = 20)))",
            Rule::Custom => "garde(custom(is_free))",
            Rule::Cascade => "garde(dive)",
        },
    }
}

/// It has no rule for the elements of a list, so that one is a function.
pub fn validator() -> Library {
    Library {
        name: VALIDATOR,
        dependencies: "validator = { version = \"0.21\", features = [\"derive\"] }\nregex = \"1\""
            .into(),
        prelude: r#"use validator::{Validate, ValidationError};

static PATTERN: std::sync::LazyLock<regex::Regex> =
    std::sync::LazyLock::new(|| regex::Regex::new("^[a-z]+(-[a-z0-9]+)*-0$").unwrap());

pub fn is_free(name: &str) -> Result<(), ValidationError> {
    if name != "admin" { Ok(()) } else { Err(ValidationError::new("invalid")) }
}

pub fn each_fits(tags: &[String]) -> Result<(), ValidationError> {
    let fit = tags.iter().all(|tag| tag.chars().count() <= 20);
    if fit { Ok(()) } else { Err(ValidationError::new("length")) }
}
"#,
        spell: |rule| match rule {
            Rule::Size => "validate(length(min = 3, max = 20))",
            Rule::Pattern => "validate(regex(path = *PATTERN))",
            Rule::Email => "validate(email)",
            Rule::Range => "validate(range(min = 18, max = 120))",
            Rule::NotNull => "validate(required)",
            Rule::Each => "validate(custom(function = each_fits))",
            Rule::Custom => "validate(custom(function = is_free))",
            Rule::Cascade => "validate(nested)",
        },
    }
}
