//! What the built-in rules on one value add up to, in terms that schemas and forms share.

use super::tidying::before_tidying;
use crate::demand::javascript::ANY;
use crate::demand::{Demand, SizeLimits, SizeUnit, TextFormat};
use crate::metadata::{NormalizeStep, Rules, ValueType};
use crate::number::{Number, Side};
use crate::value::Value;

/// Unicode's `White_Space`, as the inside of a class. JavaScript's `\s` differs from it.
const WHITE_SPACE: &str = r"\t-\r \x85\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000";

/// Every valid input meets all of this. Where it is silent, nothing is known.
#[derive(Default)]
pub(super) struct Demands {
    pub(super) not_null: bool,
    pub(super) null: bool,
    pub(super) boolean: Option<bool>,
    pub(super) sizes: Vec<SizeLimits>,
    pub(super) lower: Option<Limit>,
    pub(super) upper: Option<Limit>,
    pub(super) multiples: Vec<Value>,
    pub(super) choices: Vec<Vec<Value>>,
    pub(super) unique: bool,
    /// What the whole text matches, in JavaScript's dialect. The user's own patterns come first.
    pub(super) patterns: Vec<String>,
    pub(super) format: Option<TextFormat>,
    /// Whether the empty text fails.
    pub(super) some_text: bool,
    /// Whether every character is one UTF-16 unit.
    pub(super) narrow: bool,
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
    /// `rules` must be [guaranteed](Rules::guaranteed). They see a `ty` after these `steps`.
    pub(super) fn of(rules: &Rules, ty: ValueType, steps: &[NormalizeStep]) -> Self {
        let mut demands = Self::default();
        let mut implied_patterns = Vec::new();
        let after = rules.constraints().iter().flat_map(|rule| &rule.demands);
        for demand in before_tidying(after.cloned().collect(), ty, steps) {
            demands.add(demand, &mut implied_patterns);
        }
        demands.patterns.extend(implied_patterns);
        demands.some_text |= demands.sizes.iter().any(|size| size.min > 0)
            || demands.lower.is_some()
            || demands.upper.is_some()
            || demands.format.is_some();
        demands
    }

    /// The tightest bounds on the number of code points or elements.
    pub(super) fn natural_size(&self) -> (u64, Option<u64>) {
        let sizes = || {
            self.sizes
                .iter()
                .filter(|size| size.unit == SizeUnit::Natural)
        };
        (
            sizes().map(|size| size.min).max().unwrap_or(0),
            sizes().filter_map(|size| size.max).min(),
        )
    }

    fn add(&mut self, demand: Demand, implied_patterns: &mut Vec<String>) {
        match demand {
            Demand::NotNull => self.not_null = true,
            Demand::Null => self.null = true,
            Demand::Is(expected) => self.boolean = Some(expected),
            Demand::Size(limits) => self.sizes.push(limits),
            Demand::Bound(side, bound) => self.tighten(side, bound.to_string()),
            Demand::MultipleOf(step) => self.multiples.push(step),
            Demand::OneOf(choices) => {
                self.some_text |= choices.iter().all(|choice| choice.as_str() != Some(""));
                self.choices.push(choices);
            }
            Demand::DistinctElements => self.unique = true,
            #[cfg(feature = "regex")]
            Demand::Pattern(regexp, flags) => {
                if let Some(pattern) = super::pattern::translate(&regexp, flags) {
                    self.patterns.push(pattern.source);
                    self.some_text |= pattern.needs_text;
                    self.narrow |= pattern.narrow;
                }
            }
            Demand::Matches(pattern) => implied_patterns.push(pattern),
            Demand::Format(format) => self.format = self.format.or(Some(format)),
            Demand::NotBlank => {
                implied_patterns.push(format!("[{WHITE_SPACE}]*[^{WHITE_SPACE}]{ANY}*"))
            }
            Demand::SomeText => self.some_text = true,
            Demand::Narrow => self.narrow = true,
        }
    }

    /// Ignores a bound that is no finite number, such as a date.
    fn tighten(&mut self, side: Side, digits: String) {
        let limit = match side {
            Side::AtLeast | Side::Above => &mut self.lower,
            Side::AtMost | Side::Below => &mut self.upper,
        };
        let exclusive = matches!(side, Side::Above | Side::Below);
        let Some(new) = Number::parse(&digits) else {
            return;
        };
        let old = limit.as_ref().and_then(|old| Number::parse(&old.digits));
        // The old limit stays if it meets the new one.
        if old.is_none_or(|old| !old.lies(side, new)) {
            *limit = Some(Limit { digits, exclusive });
        }
    }
}
