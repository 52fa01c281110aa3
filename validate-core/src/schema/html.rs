//! The attributes of an `<input>`.

use std::fmt::{self, Write};

use super::demands::{Demands, Limit};
use crate::demand::javascript::{ANY, literal};
use crate::demand::{SizeUnit, TextFormat};
use crate::metadata::{FieldDescriptor, Rules, ValueKind, ValueType};
use crate::value::Value;

/// The largest integer that JavaScript holds together with all below it.
const MAX_SAFE_INTEGER: f64 = 9_007_199_254_740_991.0;

/// The attributes with which a browser checks an `<input>` for one field, never more strictly than
/// validation does: `type`, `inputmode`, `required`, `minlength`, `maxlength`, `pattern`, `min`,
/// `max`, `step`, `multiple` and `accept`. Those of a list are for a `<select multiple>`.
///
/// It displays as escaped HTML, ready to stand inside the tag.
///
/// ```
/// use validate_core::{Validate, schema::InputAttributes};
///
/// #[derive(Validate)]
/// struct Signup {
///     #[size(min = 3, max = 20)]
///     #[pattern("[a-z&]+")]
///     name: String,
/// }
///
/// let name = InputAttributes::of(Signup::descriptor().field("name").unwrap());
/// assert_eq!(
///     name.to_string(),
///     r#"type="text" required minlength="3" maxlength="20" pattern="[a-z&amp;]+""#
/// );
/// assert_eq!(name.get("pattern"), Some("[a-z&]+"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct InputAttributes {
    attributes: Vec<(&'static str, String)>,
    choices: Vec<String>,
}

impl InputAttributes {
    /// The attributes for a field. They follow the `Default` group, unless the field comes from a
    /// descriptor [for another](crate::metadata::Descriptor::for_group).
    pub fn of(field: &FieldDescriptor) -> Self {
        let mut input = Self::default();
        let Some(ty) = field.value_type() else {
            return input;
        };
        let rules = if field.has_via() {
            Rules::default()
        } else {
            field.rules().guaranteed()
        };
        let demands = Demands::of(&rules, ty, field.normalize_steps());
        input.choose_from(&rules, ty);
        // An empty input may reach the server as an empty text, or not at all.
        let needed = !field.may_be_absent() && (demands.not_null || !ty.is_nullable());
        match ty.kind() {
            ValueKind::Text => input.text(&demands, needed),
            ValueKind::Integer | ValueKind::Float | ValueKind::Decimal => {
                input.control("number", needed);
                input.number(&demands, ty);
            }
            // On a checkbox, `required` means that it must be ticked.
            ValueKind::Bool => input.control("checkbox", needed && demands.boolean == Some(true)),
            ValueKind::Date => input.control("date", needed),
            ValueKind::List => {
                let (element, each) = (ty.element().unwrap_or(ty), rules.elements());
                // Where nothing is chosen, nothing is sent: that is an empty list, or `None`.
                let needed = needed && (ty.is_nullable() || demands.natural_size().0 > 0);
                if is_upload(element) {
                    input.file(each, needed);
                } else {
                    input.require(needed);
                }
                input.set("multiple", Some(""));
                if let Some(each) = each {
                    input.choose_from(each, element);
                }
            }
            _ if is_upload(ty) => input.file(Some(&rules), needed),
            _ => input.require(needed && ty.is_nullable()),
        }
        input
    }

    /// The value of an attribute, not escaped. Those of `required` and `multiple` are empty.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter()
            .find_map(|(known, value)| (known == name).then_some(value))
    }

    /// Every name with its value, not escaped, for a template engine that escapes by itself.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.attributes
            .iter()
            .map(|(name, value)| (*name, value.as_str()))
    }

    /// The texts or numbers that `one_of` allows for the field or for each of its elements, not
    /// escaped: the `<option>`s of a `<select>`. There is none without such a rule.
    ///
    /// ```
    /// use validate_core::{Validate, schema::InputAttributes};
    ///
    /// #[derive(Validate)]
    /// struct Pizza {
    ///     #[not_empty]
    ///     #[each(one_of("basil", "olives"))]
    ///     toppings: Vec<String>,
    /// }
    ///
    /// let toppings = InputAttributes::of(Pizza::descriptor().field("toppings").unwrap());
    /// assert_eq!(format!("<select {toppings}>"), "<select required multiple>");
    /// assert_eq!(toppings.choices(), ["basil", "olives"]);
    /// ```
    pub fn choices(&self) -> &[String] {
        &self.choices
    }

    /// Leaves an attribute out, so that the page can set its own, such as `type="password"`.
    ///
    /// ```
    /// use validate_core::{Validate, schema::InputAttributes};
    ///
    /// #[derive(Validate)]
    /// struct Password(#[size(min = 12)] String);
    ///
    /// let rest = InputAttributes::of(&Password::descriptor().fields()[0]).without("type");
    /// assert_eq!(rest.to_string(), r#"required minlength="12""#);
    /// ```
    #[must_use]
    pub fn without(mut self, name: &str) -> Self {
        self.attributes.retain(|(known, _)| *known != name);
        self
    }

    fn set(&mut self, name: &'static str, value: Option<impl ToString>) {
        self.attributes
            .extend(value.map(|value| (name, value.to_string())));
    }

    fn control(&mut self, kind: &str, required: bool) {
        self.set("type", Some(kind));
        self.require(required);
    }

    fn require(&mut self, required: bool) {
        self.set("required", required.then_some(""));
    }

    /// Tidying lets more spellings in, but the choices to offer stay the same.
    fn choose_from(&mut self, rules: &Rules, ty: ValueType) {
        let demands = Demands::of(rules, ty, &[]);
        if let Some((first, others)) = demands.choices.split_first() {
            let in_all = |choice: &&Value| others.iter().all(|other| other.contains(choice));
            self.choices = first.iter().filter(in_all).map(Value::to_string).collect();
        }
    }

    fn file(&mut self, rules: Option<&Rules>, required: bool) {
        self.control("file", required);
        let mut constraints = rules.map_or(&[][..], Rules::constraints).iter();
        let media_type = constraints.find(|rule| rule.code() == "media_type");
        let types = media_type.and_then(|rule| rule.param("values")?.as_list());
        self.set(
            "accept",
            types.map(|types| Vec::from_iter(types.iter().map(Value::to_string)).join(",")),
        );
    }

    fn text(&mut self, demands: &Demands, needed: bool) {
        let is_url = demands.format == Some(TextFormat::Uri);
        self.control(
            if is_url { "url" } else { "text" },
            needed && demands.some_text,
        );
        let mut patterns = demands.patterns.clone();
        patterns.extend(demands.choices.iter().filter_map(|texts| one_of(texts)));
        // `type="email"` would refuse quoted and non-ASCII local parts.
        if demands.format == Some(TextFormat::Email) {
            self.set("inputmode", Some("email"));
            patterns.push(format!("{ANY}+@[^@]+"));
        }
        self.lengths(demands);
        if let (_, Some(max)) = demands.natural_size()
            && !demands.narrow
        {
            patterns.push(format!("{ANY}{{0,{max}}}"));
        }
        // An input has one pattern, so the others look ahead.
        let pattern = patterns.split_last().map(|(last, others)| {
            let others = others.iter().map(|other| format!("(?={other}$)"));
            others.collect::<String>() + last
        });
        self.set("pattern", pattern);
    }

    /// Browsers count UTF-16 units, of which a code point may take two.
    fn lengths(&mut self, demands: &Demands) {
        let sizes = || demands.sizes.iter();
        let minimums = sizes().map(|size| match size.unit {
            SizeUnit::Bytes => size.min.div_ceil(3),
            _ => size.min,
        });
        let maximums = sizes().filter_map(|size| match size.unit {
            SizeUnit::Graphemes => None,
            SizeUnit::Natural if !demands.narrow => size.max?.checked_mul(2),
            _ => size.max,
        });
        self.set("minlength", minimums.max().filter(|min| *min > 1));
        self.set("maxlength", maximums.min());
    }

    fn number(&mut self, demands: &Demands, ty: ValueType) {
        let (lower, upper) = (demands.lower.as_ref(), demands.upper.as_ref());
        if ty.kind() != ValueKind::Integer {
            self.set("min", lower.and_then(decimal));
            self.set("max", upper.and_then(decimal));
            return self.set("step", Some("any"));
        }
        let unsigned = ty.unwrapped().name().starts_with('u');
        let min = lower.and_then(|limit| least_integer(limit, 1.0));
        let min = min.max(unsigned.then_some(0));
        let max = upper.and_then(|limit| least_integer(limit, -1.0));
        let mut steps = demands.multiples.iter().filter_map(Value::as_i64);
        let step = steps.find(|step| (1..=i32::MAX.into()).contains(step));
        // Steps count from `min`, or else from the value that the page was sent with.
        self.set(
            "min",
            min.map(|min| min + (-min).rem_euclid(step.unwrap_or(1))),
        );
        self.set("max", max.map(|max| -max));
        match min {
            Some(_) => self.set("step", step),
            None => self.set("step", Some("any")),
        }
    }
}

/// By its name, as every [`ValueKind`] of another crate is known.
fn is_upload(ty: ValueType) -> bool {
    let name = ty.unwrapped().name();
    name.starts_with("validate_web::") && name.ends_with("::Upload")
}

fn one_of(choices: &[Value]) -> Option<String> {
    let texts = choices.iter().map(|choice| choice.as_str().map(literal));
    let texts: Vec<_> = texts.collect::<Option<_>>()?;
    Some(format!("(?:{})", texts.join("|")))
}

/// The limit as written, if HTML allows that spelling. HTML has no exclusive limits.
fn decimal(limit: &Limit) -> Option<String> {
    let digits = &limit.digits;
    let is_plain = !digits.contains(['+', 'e', 'E']) && !digits.ends_with('.');
    let float = limit.to_f64()?;
    Some(if is_plain {
        digits.clone()
    } else {
        float.to_string()
    })
}

/// The least integer within a lower limit; with a `sign` of -1, that of a mirrored upper limit.
fn least_integer(limit: &Limit, sign: f64) -> Option<i64> {
    let bound = sign * limit.to_f64()?;
    let least = if limit.exclusive {
        bound.floor() + 1.0
    } else {
        bound.ceil()
    };
    (least.abs() <= MAX_SAFE_INTEGER).then_some(least as i64)
}

impl fmt::Display for InputAttributes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, (name, value)) in self.iter().enumerate() {
            let separator = if position == 0 { "" } else { " " };
            write!(f, "{separator}{name}")?;
            if !matches!(name, "required" | "multiple") {
                f.write_str("=\"")?;
                value.chars().try_for_each(|letter| match letter {
                    '&' => f.write_str("&amp;"),
                    '<' => f.write_str("&lt;"),
                    '>' => f.write_str("&gt;"),
                    '"' => f.write_str("&quot;"),
                    '\'' => f.write_str("&#39;"),
                    other => f.write_char(other),
                })?;
                f.write_char('"')?;
            }
        }
        Ok(())
    }
}
