//! What the built-in rules on one value add up to, in terms that schemas and forms share.

use super::javascript::{self, ANY, WHITE_SPACE, literal};
use crate::metadata::{ConstraintDescriptor, Rules};
use crate::{Number, Value};

/// Every valid value meets all of this. Where it is silent, nothing is known.
#[derive(Default)]
pub(super) struct Demands {
    pub(super) not_null: bool,
    pub(super) null: bool,
    pub(super) boolean: Option<bool>,
    pub(super) sizes: Vec<Size>,
    pub(super) lower: Option<Limit>,
    pub(super) upper: Option<Limit>,
    pub(super) multiples: Vec<Value>,
    pub(super) choices: Vec<Vec<Value>>,
    pub(super) unique: bool,
    /// What the whole text matches, in JavaScript's dialect. The user's own patterns come first.
    pub(super) patterns: Vec<String>,
    /// A format of JSON Schema.
    pub(super) format: Option<&'static str>,
    /// Whether the empty text fails.
    pub(super) some_text: bool,
    /// Whether every character is one UTF-16 unit.
    pub(super) narrow: bool,
}

pub(super) struct Size {
    pub(super) unit: Unit,
    pub(super) min: u64,
    pub(super) max: Option<u64>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    /// Code points or elements.
    Natural,
    Bytes,
    Utf16,
    Graphemes,
}

pub(super) struct Limit {
    /// A well-formed number.
    pub(super) digits: String,
    pub(super) exclusive: bool,
}

impl Limit {
    /// The limit as a float, if that prints as the same number.
    pub(super) fn to_f64(&self) -> Option<f64> {
        exact_f64(&self.digits)
    }
}

pub(super) fn exact_f64(digits: &str) -> Option<f64> {
    let float: f64 = digits.parse().ok()?;
    (Number::parse(&format!("{float:e}"))? == Number::parse(digits)?).then_some(float)
}

impl Demands {
    /// `rules` must be [guaranteed](Rules::guaranteed).
    pub(super) fn of(rules: &Rules) -> Self {
        let mut demands = Self::default();
        let builtins = || {
            let rules = rules.constraints().iter();
            rules.filter_map(|rule| Some((rule.builtin()?, rule)))
        };
        for (_, rule) in builtins() {
            demands.add_own_pattern(rule);
        }
        for (name, rule) in builtins() {
            demands.add_general(name, rule);
            demands.add_numeric(name, rule);
            demands.add_textual(name, rule);
        }
        demands.some_text |= demands.sizes.iter().any(|size| size.min > 0)
            || demands.lower.is_some()
            || demands.upper.is_some()
            || demands.format.is_some();
        demands
    }

    /// The tightest bounds on the number of code points or elements.
    pub(super) fn natural_size(&self) -> (u64, Option<u64>) {
        let sizes = || self.sizes.iter().filter(|size| size.unit == Unit::Natural);
        (
            sizes().map(|size| size.min).max().unwrap_or(0),
            sizes().filter_map(|size| size.max).min(),
        )
    }

    /// That of `pattern`, or of `email(regexp = …)`.
    fn add_own_pattern(&mut self, rule: &ConstraintDescriptor) {
        let flags = rule.param("flags").and_then(Value::as_list);
        let flags = flags.into_iter().flatten().filter_map(Value::as_str);
        let regexp = rule.param("regexp").and_then(Value::as_str);
        if let Some(pattern) = regexp.and_then(|regexp| javascript::translate(regexp, flags)) {
            self.patterns.push(pattern.source);
            self.some_text |= pattern.needs_text;
            self.narrow |= pattern.narrow;
        }
    }

    fn add_general(&mut self, name: &str, rule: &ConstraintDescriptor) {
        let count = |name| u64::try_from(rule.param(name)?.as_i64()?).ok();
        match name {
            "null" => self.null = true,
            "not_null" => self.not_null = true,
            "assert_true" | "assert_false" => self.boolean = Some(name == "assert_true"),
            "not_empty" | "not_blank" => {
                self.not_null = true;
                self.sizes.push(Size {
                    unit: Unit::Natural,
                    min: 1,
                    max: None,
                });
            }
            "size" | "length" => self.sizes.push(Size {
                unit: match rule.param("unit").and_then(Value::as_str) {
                    None | Some("chars") => Unit::Natural,
                    Some("bytes") => Unit::Bytes,
                    Some("utf16") => Unit::Utf16,
                    Some(_) => Unit::Graphemes,
                },
                min: count("min").unwrap_or(0),
                max: count("max"),
            }),
            "one_of" => {
                let choices = rule.param("values").and_then(Value::as_list);
                if let Some(choices) = choices {
                    self.some_text |= choices.iter().all(|choice| choice.as_str() != Some(""));
                    self.choices.push(choices.to_vec());
                }
            }
            "unique_elements" => self.unique = true,
            _ => {}
        }
    }

    fn add_numeric(&mut self, name: &str, rule: &ConstraintDescriptor) {
        let digits = |name| rule.param(name).map(Value::to_string);
        let exclusive = rule.param("inclusive").and_then(Value::as_bool) == Some(false);
        let zero = || Some("0".to_owned());
        match name {
            "min" | "decimal_min" => self.raise(digits("value"), exclusive),
            "max" | "decimal_max" => self.cap(digits("value"), exclusive),
            "positive" | "positive_or_zero" => self.raise(zero(), name == "positive"),
            "negative" | "negative_or_zero" => self.cap(zero(), name == "negative"),
            "range" => {
                self.raise(digits("min"), false);
                self.raise(digits("exclusive_min"), true);
                self.cap(digits("max"), false);
                self.cap(digits("exclusive_max"), true);
            }
            "digits" => {
                self.raise(digits("integer").map(|count| format!("-1e{count}")), true);
                self.cap(digits("integer").map(|count| format!("1e{count}")), true);
            }
            "multiple_of" => self.multiples.extend(rule.param("value").cloned()),
            _ => {}
        }
    }

    fn add_textual(&mut self, name: &str, rule: &ConstraintDescriptor) {
        let part = rule.param("value").and_then(Value::as_str).map(literal);
        let part = part.unwrap_or_default();
        self.patterns.extend(match name {
            "not_blank" => Some(format!("[{WHITE_SPACE}]*[^{WHITE_SPACE}]{ANY}*")),
            "ascii" => Some(r"[\x00-\x7F]*".into()),
            "alphanumeric" => Some("[a-zA-Z0-9]*".into()),
            "no_control" => Some(r"[^\x00-\x1F\x7F-\x9F]*".into()),
            "contains" => Some(format!("{ANY}*{part}{ANY}*")),
            "not_contains" => Some(format!("(?!{ANY}*{part}){ANY}*")),
            "starts_with" => Some(format!("{part}{ANY}*")),
            "ends_with" => Some(format!("{ANY}*{part}")),
            _ => None,
        });
        self.format = self.format.or(match name {
            "email" => Some("email"),
            "url" => Some("uri"),
            "hostname" => Some("hostname"),
            "uuid" => Some("uuid"),
            "ip_address" => match rule.param("version").and_then(Value::as_i64) {
                Some(4) => Some("ipv4"),
                Some(6) => Some("ipv6"),
                _ => None,
            },
            _ => None,
        });
        self.narrow |= matches!(name, "ascii" | "alphanumeric" | "hostname" | "uuid");
        self.some_text |= match name {
            "contains" | "starts_with" | "ends_with" => !part.is_empty(),
            "domain" | "ip_address" | "luhn" | "credit_card" | "ean" | "isbn" | "iban" => true,
            _ => false,
        };
    }

    fn raise(&mut self, digits: Option<String>, exclusive: bool) {
        tighten(&mut self.lower, digits, exclusive, |new, old| new > old);
    }

    fn cap(&mut self, digits: Option<String>, exclusive: bool) {
        tighten(&mut self.upper, digits, exclusive, |new, old| new < old);
    }
}

/// Ignores a bound that is no finite number, such as a date.
fn tighten(
    limit: &mut Option<Limit>,
    digits: Option<String>,
    exclusive: bool,
    is_tighter: fn(Number, Number) -> bool,
) {
    let Some(digits) = digits else { return };
    let Some(new) = Number::parse(&digits) else {
        return;
    };
    let old = limit.as_ref().and_then(|old| Number::parse(&old.digits));
    if old.is_none_or(|old| is_tighter(new, old) || (exclusive && new == old)) {
        *limit = Some(Limit { digits, exclusive });
    }
}
