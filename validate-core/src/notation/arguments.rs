//! The arguments of a rule, as data.

use std::fmt::Display;
use std::str::FromStr;

use validate_syntax::arguments::AllowedNumbers;
use validate_syntax::{nearest, snake_case};

use super::datum::{Datum, DatumValue, Name};
use super::error::{MappingError, Result};
use super::findings::LoadFindings;
use super::hints::{camel_case, quoted};
use crate::value::head;

/// The arguments that a mapping gives a constraint of yours. See
/// [`Mappings::with_constraint`](crate::Mappings::with_constraint).
///
/// An argument without a name, as in `{ has_prefix = "ORD-" }`, is the first one that you ask for.
/// One that you never ask for is an error in the mapping.
///
/// ```
/// use validate_core::{Mappings, constraints::Size, prelude::*};
///
/// #[derive(Validate)]
/// #[validate(mappable)]
/// struct Post {
///     text: String,
/// }
///
/// let mut mappings = Mappings::new().with_type::<Post>().with_constraint::<str, _>("lines", |args| {
///     let (lines, width): (usize, Option<usize>) = (args.required("lines")?, args.optional("width")?);
///     Ok(Size::at_most(lines * width.unwrap_or(80)))
/// });
/// mappings.load_toml("post.toml", "version = 1\ntypes.Post.fields.text.add = { lines = 2 }")?;
///
/// let validator = Validator::builder().mappings(mappings).build();
/// let violations = validator.validate(&Post { text: "x".repeat(200) }).unwrap_err();
/// assert_eq!(violations.to_string(), "text: size must be at most 160");
/// # Ok::<(), validate_core::MappingError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Arguments {
    /// What they belong to.
    of: Name,
    unnamed: Option<Datum>,
    named: Vec<(Name, Datum)>,
    asked: Vec<&'static str>,
    /// The argument that `unnamed` was taken for.
    unnamed_as: Option<&'static str>,
    /// For the elements of a Java annotation: the arguments that go by another name there.
    java_names: Option<Vec<(&'static str, &'static str)>>,
}

impl Arguments {
    pub(crate) fn new(of: Name, given: Option<Datum>) -> Self {
        let (unnamed, named) = match given {
            Some(Datum {
                content: DatumValue::Table(named),
                ..
            }) => (None, named),
            unnamed => (unnamed, Vec::new()),
        };
        Self {
            unnamed,
            ..Self::of_table(of, named)
        }
    }

    pub(crate) fn of_table(of: Name, named: Vec<(Name, Datum)>) -> Self {
        Self {
            of,
            unnamed: None,
            named,
            asked: Vec::new(),
            unnamed_as: None,
            java_names: None,
        }
    }

    /// The elements of a Java annotation, whose names are in camel case.
    pub(crate) fn of_annotation(
        of: Name,
        elements: Vec<(Name, Datum)>,
        java_names: Vec<(&'static str, &'static str)>,
    ) -> Self {
        Self {
            java_names: Some(java_names),
            ..Self::of_table(of, elements)
        }
    }

    /// An argument that must be given.
    ///
    /// # Errors
    ///
    /// If it is missing, or does not parse as a `T`.
    pub fn required<T: FromStr<Err: Display>>(&mut self, name: &'static str) -> Result<T> {
        self.require(name)?.parse()
    }

    /// An argument that may be left out.
    ///
    /// # Errors
    ///
    /// If it does not parse as a `T`.
    pub fn optional<T: FromStr<Err: Display>>(&mut self, name: &'static str) -> Result<Option<T>> {
        self.take(name).as_ref().map(Datum::parse).transpose()
    }

    /// An argument with any number of values; none if it is left out.
    ///
    /// # Errors
    ///
    /// If one does not parse as a `T`.
    pub fn list<T: FromStr<Err: Display>>(&mut self, name: &'static str) -> Result<Vec<T>> {
        self.items(name).iter().map(Datum::parse).collect()
    }

    /// An error at the line of the rule, for arguments that make no sense.
    pub fn error(&self, reason: impl Display) -> MappingError {
        self.of
            .at
            .error(format_args!("{}: {reason}", quoted(&self.of.text)))
    }

    pub(crate) fn take(&mut self, name: &'static str) -> Option<Datum> {
        self.take_named(name).or_else(|| {
            let unnamed = self.unnamed.take()?;
            self.unnamed_as = Some(name);
            Some(unnamed)
        })
    }

    pub(crate) fn take_named(&mut self, name: &'static str) -> Option<Datum> {
        self.asked.push(name);
        let position = self.position(name)?;
        Some(self.named.remove(position).1)
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.named
            .iter()
            .position(|(given, _)| self.spells(given, name))
    }

    fn spells(&self, given: &Name, name: &str) -> bool {
        given.text == name || (self.java_names.is_some() && snake_case(&given.text) == name)
    }

    /// Drops the `true` or `false` of `{ rule = true }`, where no argument could be that.
    #[cfg(feature = "url")]
    pub(crate) fn without_switch(&mut self) -> &mut Self {
        self.unnamed
            .take_if(|value| matches!(value.scalar(), Ok("true" | "false")));
        self
    }

    pub(crate) fn require(&mut self, name: &'static str) -> Result<Datum> {
        self.take(name)
            .ok_or_else(|| self.error(format_args!("`{name}` is missing")))
    }

    pub(crate) fn items(&mut self, name: &'static str) -> Vec<Datum> {
        self.take(name).map(Datum::into_items).unwrap_or_default()
    }

    /// A whole number that may be left out, and of which only some are allowed.
    pub(crate) fn number_among<T: TryFrom<u64>>(
        &mut self,
        name: &'static str,
        allowed: AllowedNumbers,
    ) -> Result<Option<T>> {
        let Some(given) = self.take(name) else {
            return Ok(None);
        };
        let number = given
            .count()
            .ok()
            .filter(|number| (allowed.contains)(*number));
        match number.and_then(|number| number.try_into().ok()) {
            None => Err(given
                .at
                .error(allowed.expected)
                .caused_by(given.scalar().unwrap_or_default())),
            number => Ok(number),
        }
    }

    /// The error for a rule or an argument that this build lacks.
    #[cfg(not(all(feature = "graphemes", feature = "regex", feature = "url")))]
    pub(crate) fn needs_feature(&self, feature: &str) -> MappingError {
        self.error(format_args!(
            "this needs the feature `{feature}` of `validate-core`"
        ))
    }

    /// Lets `build` take what it knows, and refuses the rest.
    pub(crate) fn read<T>(
        mut self,
        findings: &LoadFindings,
        build: impl Fn(&mut Self) -> Result<T>,
    ) -> Option<T> {
        let mut is_whole = true;
        loop {
            let mut left = self.clone();
            let mistake = match build(&mut left) {
                Ok(built) => {
                    left.warn_of_unnamed(self.unnamed.as_ref(), findings);
                    left.finish(findings);
                    return Some(built);
                }
                Err(mistake) => mistake,
            };
            // `build` stops at its first mistake, so it runs again without the argument at fault.
            let is_of_rule = mistake.reason().starts_with(self.error("").reason());
            let taken = left
                .asked
                .iter()
                .rev()
                .filter_map(|name| self.position(name));
            let mut at_fault =
                taken.filter(|&at| !is_of_rule && self.named[at].1.spans(mistake.line()));
            if let Some(position) = at_fault.next() {
                self.named.remove(position);
                findings.mistake(mistake);
                is_whole = false;
                continue;
            }
            // A misspelt name explains a mistake better than the gap that it leaves.
            let (known, mut named) = (left.known(), std::mem::take(&mut left.named));
            let known: Vec<_> = known.iter().map(String::as_str).collect();
            named.retain(|(name, _)| nearest(&name.text, &known).is_some());
            if !is_of_rule || (is_whole && named.is_empty()) {
                findings.mistake(mistake);
            }
            Self {
                named,
                unnamed: None,
                ..left
            }
            .finish(findings);
            return None;
        }
    }

    /// Refuses what nobody has taken.
    pub(crate) fn finish(self, findings: &LoadFindings) {
        let of = quoted(&self.of.text);
        findings.each(&self.named, |(name, _)| -> Result<()> {
            if self.asked.iter().any(|asked| self.spells(name, asked)) {
                return name
                    .at
                    .refuse(format_args!("{} is given twice", quoted(&name.text)));
            }
            Err(name.unknown(format_args!("known in {of}"), self.known()))
        });
        if let Some(value) = &self.unnamed {
            findings.mistake(
                value
                    .at
                    .error(format_args!("{of} takes no value without a name")),
            );
        }
    }

    /// The names that were asked for, as the file would spell them.
    fn known(&self) -> Vec<String> {
        let Some(renamed) = &self.java_names else {
            return self.asked.iter().map(ToString::to_string).collect();
        };
        let is_renamed = |name: &&&str| renamed.iter().any(|(ours, _)| ours == *name);
        let plain = self
            .asked
            .iter()
            .filter(|name| !is_renamed(name))
            .map(|name| camel_case(name));
        plain
            .chain(renamed.iter().map(|(_, java)| java.to_string()))
            .collect()
    }

    /// A value without a name is the first argument, which its writer may not expect.
    fn warn_of_unnamed(&self, given: Option<&Datum>, findings: &LoadFindings) {
        let Some((Ok(value), given)) = given.map(|given| (given.scalar(), given)) else {
            return;
        };
        let (rule, shown) = (&self.of.text, head(value));
        // In quotes, `"true"` is a fine text to look for.
        let is_bare =
            matches!(given.content, DatumValue::Bare(_)) || self.unnamed_as == Some("require_tld");
        let hint = match (self.unnamed_as, value) {
            (Some("min"), _) if self.asked.contains(&"max") => {
                format!("means `min = {shown}`; write that, or `max = {shown}` for an upper limit")
            }
            (Some(name), "false") if is_bare => format!(
                "means `{name} = false`, and switches the rule on; to switch it off, use `remove`"
            ),
            (Some(name), "true") if is_bare => {
                format!("means `{name} = true`; write that, or `\"{rule}\"` for the plain rule")
            }
            (Some("schemes"), _) if value.contains('.') => {
                "names a scheme; for a host, write `host = …`".into()
            }
            (None, "false") => "switches the rule on; to switch it off, use `remove`".into(),
            _ => return,
        };
        findings.warn(given.at, format_args!("`{rule} = {shown}` {hint}"));
    }
}
