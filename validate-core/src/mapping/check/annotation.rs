//! Turns a Java annotation and its elements into a rule and its arguments.

use validate_syntax::{nearest, snake_case};

use super::builtin;
use super::registry::Registry;
use crate::mapping::model::Rule;
use crate::notation::{
    Arguments, Datum, DatumValue, LoadFindings, MappingError, Name, Result, camel_case, quoted,
};
use crate::rule::{Constraint, Params};
use crate::value::Value;

/// The packages whose annotations the built-in rules stand for.
const PACKAGES: [&str; 4] = [
    "jakarta.validation.constraints",
    "javax.validation.constraints",
    "org.hibernate.validator.constraints",
    "org.hibernate.validator.constraints.time",
];

/// The annotations whose names are not that of their rule in Pascal case.
const OTHER_NAMES: [(&str, &str); 7] = [
    ("CodePointLength", "length"),
    ("CreditCardNumber", "credit_card"),
    ("LuhnCheck", "luhn"),
    ("EAN", "ean"),
    ("ISBN", "isbn"),
    ("URL", "url"),
    ("UUID", "uuid"),
];

/// Each element with its unit, and how many of them make the unit before.
const DURATION_UNITS: [(&str, &str, u64); 6] = [
    ("days", "d", u64::MAX),
    ("hours", "h", 24),
    ("minutes", "m", 60),
    ("seconds", "s", 60),
    ("millis", "ms", 1000),
    ("nanos", "ns", 1_000_000),
];

pub(super) struct Annotation<'a> {
    /// The name of the built-in or registered rule.
    pub(super) rule: String,
    written: &'a Rule,
    /// The arguments of the rule.
    entries: Vec<(Name, Datum)>,
    /// The arguments that were made from an element of another name.
    java_names: Vec<(&'static str, &'static str)>,
    /// The elements as Java has them, after the defaults.
    elements: Params,
    /// Whether a bundle's text cannot work the elements out, as with 90 minutes of a duration.
    needs_elements: bool,
    findings: &'a LoadFindings,
}

impl<'a> Annotation<'a> {
    pub(super) fn new(
        written: &'a Rule,
        package: &str,
        elements: &[(Name, Datum)],
        registry: &Registry,
        findings: &'a LoadFindings,
    ) -> Self {
        let class = &written.name;
        let mut annotation = Self {
            rule: snake_case(&class.text),
            written,
            entries: elements.to_vec(),
            java_names: Vec::new(),
            elements: Params::default(),
            needs_elements: false,
            findings,
        };
        if registry.has_constraint(&class.text) {
            annotation.rule.clone_from(&class.text);
        } else if !registry.has_constraint(&annotation.rule) {
            findings.keep(annotation.adapt_to_built_in());
            let is_foreign = !package.is_empty() && !PACKAGES.contains(&package);
            if is_foreign && builtin::find(&annotation.rule).is_some() {
                findings.warn(class.at, format_args!(
                    "{} is not registered, so the built-in rule `{}` runs in its place; register it, or name the standard annotation",
                    quoted(&format!("{package}.{}", class.text)),
                    annotation.rule,
                ));
            }
        }
        for (name, given) in elements {
            let value = match given.scalar() {
                Ok(regexp) if name.text == "regexp" => regexp.into(),
                _ => to_value(given),
            };
            annotation.elements.insert(name.text.clone().into(), value);
        }
        annotation
    }

    pub(super) fn arguments(&self) -> Arguments {
        Arguments::of_annotation(
            self.written.name.clone(),
            self.entries.clone(),
            self.java_names.clone(),
        )
    }

    /// The elements that a message may read although the constraint has no such parameter, and the
    /// pattern as it was written.
    pub(super) fn params_beyond(&self, constraint: &dyn Constraint) -> Params {
        let may_be_read = match &self.written.message {
            Some(message) => message.contains('{'),
            None => self.needs_elements,
        };
        let (own, mut beyond) = (Params::of(constraint), Params::default());
        for (name, value) in self.elements.entries() {
            let is_wanted = match own.get(name) {
                Some(_) => name == "regexp",
                None => may_be_read,
            };
            if is_wanted {
                beyond.insert(name.to_owned().into(), value.clone());
            }
        }
        beyond
    }

    /// Rewrites the elements that the rule has under other names or with other defaults.
    fn adapt_to_built_in(&mut self) -> Result<()> {
        let mut others = OTHER_NAMES.iter();
        if let Some((_, rule)) = others.find(|(class, _)| snake_case(class) == self.rule) {
            self.rule = (*rule).into();
        }
        match self.rule.as_str() {
            "decimal_min" | "decimal_max" => {
                for (_, value) in self
                    .entries
                    .iter_mut()
                    .filter(|(name, _)| name.text == "value")
                {
                    if let DatumValue::Bare(digits) = &value.content {
                        value.content = DatumValue::Text(digits.clone());
                    }
                }
            }
            "range" => {
                self.elements.add("max", i64::MAX);
                if !self.entries.iter().any(|(name, _)| name.text == "min") {
                    self.put("min", DatumValue::Bare("0".into()));
                }
            }
            #[cfg(feature = "regex")]
            "pattern" | "email" => self.pattern(),
            "url" => {
                self.elements
                    .add("protocol", "")
                    .add("host", "")
                    .add("port", -1);
                self.java_names.push(("schemes", "protocol"));
                if let Some(protocol) = self.take("protocol") {
                    self.put("schemes", protocol.content);
                }
            }
            "ean" => self.variant("length", &[("EAN13", Some("13")), ("EAN8", Some("8"))])?,
            "isbn" => self.variant(
                "length",
                &[
                    ("ISBN_13", Some("13")),
                    ("ISBN_10", Some("10")),
                    ("ANY", None),
                ],
            )?,
            "ip_address" => self.variant(
                "version",
                &[("ANY", None), ("IPv4", Some("4")), ("IPv6", Some("6"))],
            )?,
            "duration_min" | "duration_max" => self.duration(),
            _ => {}
        }
        Ok(())
    }

    #[cfg(feature = "regex")]
    fn pattern(&mut self) {
        use super::java_pattern::{JavaFlags, for_our_dialect};

        let given = self
            .take("flags")
            .map(Datum::into_items)
            .unwrap_or_default();
        let mut flags = JavaFlags::default();
        let ours = self.findings.each(given, |flag| {
            let ours = flags.set_by_name(&flag.name()?)?;
            Ok(ours.map(|name| Datum {
                content: DatumValue::Bare(name.into()),
                ..flag
            }))
        });
        self.put(
            "flags",
            DatumValue::List(ours.into_iter().flatten().collect()),
        );
        for (_, regexp) in self
            .entries
            .iter_mut()
            .filter(|(name, _)| name.text == "regexp")
        {
            if let DatumValue::Bare(java) = &regexp.content {
                regexp.content =
                    DatumValue::Text(for_our_dialect(java, flags, regexp.at, self.findings));
            }
        }
    }

    /// Turns the element `type`, a constant of a Java enum, into `argument`. The default is first.
    fn variant(
        &mut self,
        argument: &'static str,
        constants: &[(&str, Option<&str>)],
    ) -> Result<()> {
        let default = Name::new(constants[0].0, self.written.name.at);
        self.elements.add("type", &default.text);
        self.java_names.push((argument, "type"));
        let given = self
            .take("type")
            .map_or(Ok(default), |given| given.name())?;
        match constants
            .iter()
            .find(|(constant, _)| *constant == given.text)
        {
            None => {
                return Err(
                    given.unknown("a `type`", constants.iter().map(|(constant, _)| constant))
                );
            }
            Some((_, Some(value))) => self.put(argument, DatumValue::Bare((*value).into())),
            Some((_, None)) => {}
        }
        Ok(())
    }

    fn duration(&mut self) {
        let mut sum = String::new();
        for (element, unit, carry) in DURATION_UNITS {
            let amount = self
                .take(element)
                .and_then(|given| self.findings.keep(given.count()));
            sum += &format!("{}{unit}", amount.unwrap_or(0));
            self.needs_elements |= amount.is_some_and(|amount| amount >= carry);
            self.elements.add(element, 0);
            self.java_names.push(("value", element));
        }
        self.put("value", DatumValue::Text(sum));
    }

    fn take(&mut self, element: &str) -> Option<Datum> {
        let position = self
            .entries
            .iter()
            .position(|(name, _)| snake_case(&name.text) == element)?;
        Some(self.entries.remove(position).1)
    }

    fn put(&mut self, argument: &str, content: DatumValue) {
        let at = self.written.name.at;
        self.entries
            .push((Name::new(argument, at), Datum { content, at }));
    }
}

/// XML does not tell an element's type, so what prints as a number or a boolean is one.
fn to_value(element: &Datum) -> Value {
    let text = match &element.content {
        DatumValue::List(items) => return items.iter().map(to_value).collect(),
        _ => element.scalar().unwrap_or_default(),
    };
    let typed = [
        text.parse::<i64>().map(Value::from).ok(),
        text.parse::<bool>().map(Value::from).ok(),
    ];
    let exact = typed
        .into_iter()
        .flatten()
        .find(|value| value.to_string() == text);
    exact.unwrap_or_else(|| text.into())
}

/// The error for an annotation that stands for no rule.
pub(super) fn unknown(class: &Name, registry: &Registry) -> MappingError {
    let mut rules: Vec<_> = builtin::names().collect();
    rules.extend(registry.constraints.names());
    let class_of = |rule: &str| match OTHER_NAMES.iter().rfind(|(_, known)| *known == rule) {
        Some((class, _)) if rule != "length" => class.to_string(),
        _ => camel_case(&format!("_{rule}")),
    };
    let name = Name::new(snake_case(&class.text), class.at);
    match nearest(&name.text, &rules) {
        Some(rule) => name
            .unknown("a built-in or registered rule", [rule])
            .and(format_args!(
                " Then write `{}` in place of {}",
                class_of(rule),
                quoted(&class.text)
            )),
        None => class.unknown(
            "a built-in or registered annotation",
            rules.into_iter().map(class_of),
        ),
    }
}
