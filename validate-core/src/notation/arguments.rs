//! The arguments of a rule, as data.

use std::fmt::Display;
use std::str::FromStr;

use validate_syntax::arguments::AllowedNumbers;
use validate_syntax::nearest;

use super::datum::{Content, Datum, Name};
use super::error::{MappingError, Result};
use super::hints::quoted;

/// The arguments that a mapping gives a constraint of yours. See
/// [`Mappings::with_constraint`](crate::Mappings::with_constraint).
///
/// An argument without a name, as in `{ has_prefix = "ORD-" }`, is the first one that you ask for.
/// One that you never ask for is an error in the mapping.
#[derive(Clone, Debug)]
pub struct Arguments {
    /// What they belong to.
    of: Name,
    unnamed: Option<Datum>,
    named: Vec<(Name, Datum)>,
    asked: Vec<&'static str>,
}

impl Arguments {
    pub(crate) fn new(of: Name, given: Option<Datum>) -> Self {
        let (unnamed, named) = match given {
            Some(Datum {
                content: Content::Table(named),
                ..
            }) => (None, named),
            unnamed => (unnamed, Vec::new()),
        };
        Self {
            of,
            unnamed,
            named,
            asked: Vec::new(),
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
        self.take_named(name).or_else(|| self.unnamed.take())
    }

    pub(crate) fn take_named(&mut self, name: &'static str) -> Option<Datum> {
        self.asked.push(name);
        let position = self
            .named
            .iter()
            .position(|(given, _)| given.text == name)?;
        Some(self.named.remove(position).1)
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
            None => given.at.refuse(allowed.expected),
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

    /// Lets `read` take what it knows, and refuses the rest.
    pub(crate) fn read<T>(mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outcome = read(&mut self);
        // A misspelt name explains an error better than the gap that it leaves.
        let mut left = self.named.iter().map(|(name, _)| name);
        let unknown =
            left.find(|name| outcome.is_ok() || nearest(&name.text, &self.asked).is_some());
        let of = quoted(&self.of.text);
        match (unknown, &self.unnamed) {
            (Some(name), _) if self.asked.contains(&&*name.text) => name
                .at
                .refuse(format_args!("{} is given twice", quoted(&name.text))),
            (Some(name), _) => Err(name.unknown(format_args!("known in {of}"), &self.asked)),
            (None, Some(datum)) if outcome.is_ok() => datum
                .at
                .refuse(format_args!("{of} takes no value without a name")),
            _ => outcome,
        }
    }
}
