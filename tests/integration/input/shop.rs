//! A model with much of what serde can do, and what must hold for any document of it. The fuzz
//! targets use it too.

use std::collections::{BTreeMap, BTreeSet};
use std::net::IpAddr;
use std::num::NonZeroU8;

use serde::Deserialize;
use serde_json::{Value, json};
use validate_core::Validate;
use validate_core::input::{Input, InputError};

#[derive(Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
pub struct Shop {
    #[size(min = 2, max = 9)]
    #[serde(alias = "title")]
    shop_name: String,
    host: IpAddr,
    #[validate(sensitive, size(min = 4))]
    token: Option<String>,
    #[serde(flatten)]
    #[valid]
    place: Place,
    #[size(max = 3)]
    #[valid]
    shelves: Vec<Shelf>,
    #[serde(default)]
    #[each(each(max(9)))]
    grid: Vec<Vec<u8>>,
    #[serde(default)]
    #[keys(max(99))]
    #[each(not_blank)]
    names: BTreeMap<u16, String>,
    #[serde(default)]
    #[each(size(max = 3))]
    tags: BTreeSet<String>,
    #[valid]
    payments: Vec<Payment>,
    #[valid]
    delivery: Delivery,
    #[valid]
    sign: Sign,
    #[valid]
    owner: Owner,
    #[valid]
    branch: Option<Box<Branch>>,
}

#[derive(Deserialize, Validate)]
struct Place {
    #[not_blank]
    city: String,
    #[range(min = -90.0, max = 90.0)]
    latitude: f64,
}

#[derive(Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Shelf {
    rows: NonZeroU8,
    #[positive]
    load: i32,
    lit: bool,
    #[valid]
    corner: Corner,
}

#[derive(Deserialize, Validate)]
struct Corner(#[max(50)] u8, #[max(50)] u8);

#[derive(Deserialize, Validate)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Payment {
    Cash,
    Card {
        #[max(4)]
        fee: u8,
        #[not_blank]
        network: String,
    },
    Counter(#[valid] Place),
}

#[derive(Deserialize, Validate)]
enum Delivery {
    Never,
    Within {
        #[max(30)]
        days: u8,
        #[not_blank]
        by: String,
    },
}

#[derive(Deserialize, Validate)]
#[serde(tag = "type", content = "with")]
enum Sign {
    Painted(#[not_blank] String),
    Neon {
        #[max(500)]
        watts: u32,
    },
}

#[derive(Deserialize, Validate)]
#[serde(from = "String")]
struct Owner {
    #[email]
    address: String,
}

impl From<String> for Owner {
    fn from(address: String) -> Self {
        Self { address }
    }
}

#[derive(Deserialize, Validate)]
struct Branch {
    #[min(1)]
    staff: u8,
    #[valid]
    branch: Option<Box<Branch>>,
}

pub fn sample() -> Value {
    json!({
        "title": "Corner", "host": "192.0.2.1", "token": "abcd", "city": "Bern", "latitude": 46.9,
        "shelves": [
            {"rows": 1, "load": 5, "lit": true, "corner": [1, 2]},
            {"rows": 3, "load": 7, "lit": false, "corner": [3, 4]},
        ],
        "grid": [[1, 2], [3]], "names": {"7": "seven", "8": "eight"}, "tags": ["a", "b"],
        "payments": [
            {"kind": "cash"},
            {"kind": "card", "fee": 2, "network": "any"},
            {"kind": "counter", "city": "Thun", "latitude": 46.7},
        ],
        "delivery": {"Within": {"days": 3, "by": "bike"}},
        "sign": {"type": "Neon", "with": {"watts": 40}},
        "owner": "ada@example.com",
        "branch": {"staff": 2, "branch": {"staff": 1}},
    })
}

#[derive(Clone, Copy, Debug)]
pub enum Format {
    Json,
    Toml,
    Yaml,
}

impl Format {
    fn deserialize<T: serde::de::DeserializeOwned>(self, text: &str) -> Option<T> {
        match self {
            Self::Json => serde_json::from_str(text).ok(),
            Self::Toml => toml::from_str(text).ok(),
            Self::Yaml => serde_saphyr::from_str(text).ok(),
        }
    }

    /// Reads a shop. Panics unless the verdict is that of serde and `validate()`, and each problem
    /// has a position and a pointer into the document.
    pub fn check(self, text: &str) -> Option<InputError> {
        let input = match self {
            Self::Json => Input::json(text),
            Self::Toml => Input::toml(text),
            Self::Yaml => Input::yaml(text),
        };
        let error = input.read::<Shop>().err();
        let is_valid = self
            .deserialize::<Shop>(text)
            .is_some_and(|shop| shop.validate().is_ok());
        assert_eq!(error.is_none(), is_valid, "{text}\n{error:?}");
        let error = error?;
        assert!(error.violations().iter().next().is_some(), "{text}");
        assert!(error.report().starts_with("error: "), "{text}");
        let document = self
            .deserialize::<Value>(text)
            .filter(|_| !error.is_malformed());
        for violation in error.violations() {
            assert!(error.position(violation).is_some(), "{text}\n{error}");
            let pointer = violation.path().to_pointer();
            let present = match pointer.rsplit_once('/') {
                Some((object, _)) if violation.code() == "missing" => object,
                _ => &pointer,
            };
            // Long keys are cut and secret ones hidden. Of a repeated key, `Value` keeps the last.
            // A pointer has a `!!binary` key as it was spelled, and `Value` has it decoded.
            let is_comparable = present.len() < 256
                && !present.contains("***")
                && !repeats_a_key(self, text)
                && !text.contains("!binary");
            let resolves = |document: &Value| !is_comparable || document.pointer(present).is_some();
            assert!(
                document.as_ref().is_none_or(resolves),
                "{pointer} in {text}\n{error}"
            );
        }
        Some(error)
    }
}

/// Only JSON allows that. YAML's deserializer refuses it, and reads all JSON.
fn repeats_a_key(format: Format, text: &str) -> bool {
    matches!(format, Format::Json) && Format::Yaml.deserialize::<Value>(text).is_none()
}
