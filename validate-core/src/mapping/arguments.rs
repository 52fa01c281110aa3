//! The arguments of a rule, as data.

use std::any::type_name;
use std::fmt::Display;
use std::str::FromStr;

use super::error::{At, MappingError, Result, nearest, quoted, suggest};

/// A name, and where it was written.
#[derive(Clone, Debug)]
pub(super) struct Name {
    pub(super) text: String,
    pub(super) at: At,
}

impl Name {
    pub(super) fn new(text: impl Into<String>, at: At) -> Self {
        Self {
            text: text.into(),
            at,
        }
    }

    /// The error for a name that is none of the `known` ones.
    pub(super) fn unknown<S: AsRef<str>>(
        &self,
        what: impl Display,
        known: impl IntoIterator<Item = S>,
    ) -> MappingError {
        let (name, hint) = (quoted(&self.text), suggest(&self.text, known));
        self.at.error(format_args!("{name} is not {what}; {hint}"))
    }
}

/// A value in a mapping.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) data: Data,
    pub(super) at: At,
}

#[derive(Clone, Debug)]
pub(super) enum Data {
    /// In quotes.
    Text(String),
    /// As written, without quotes: a number, a boolean, or anything in XML.
    Bare(String),
    List(Vec<Node>),
    Table(Vec<(Name, Node)>),
}

impl Node {
    pub(super) fn scalar(&self) -> Result<&str> {
        match &self.data {
            Data::Text(text) | Data::Bare(text) => Ok(text),
            _ => self.at.refuse("expected a single value here"),
        }
    }

    /// Without the `.0` that some programs write after every number.
    pub(super) fn whole_number(&self) -> Result<&str> {
        self.scalar()
            .map(|text| text.strip_suffix(".0").unwrap_or(text))
    }

    pub(super) fn name(&self) -> Result<Name> {
        Ok(Name::new(self.scalar()?, self.at))
    }

    pub(super) fn parse<T: FromStr<Err: Display>>(&self) -> Result<T> {
        let text = self.scalar()?;
        text.parse().map_err(|error| {
            let ty = type_name::<T>().rsplit("::").next().unwrap_or_default();
            self.at
                .error(format_args!("{} is not a `{ty}`: {error}", quoted(text)))
        })
    }

    /// The items of a list. Anything else is a list of one.
    pub(super) fn into_items(self) -> Vec<Node> {
        match self.data {
            Data::List(items) => items,
            _ => vec![self],
        }
    }

    pub(super) fn into_entries(self) -> Result<Vec<(Name, Node)>> {
        match self.data {
            Data::Table(entries) => Ok(entries),
            _ => self.at.refuse("expected a table of names and values here"),
        }
    }
}

/// The arguments that a mapping gives a constraint of yours. See
/// [`Mappings::with_constraint`](super::Mappings::with_constraint).
///
/// An argument without a name, as in `{ has_prefix = "ORD-" }`, is the first one that you ask for.
/// One that you never ask for is an error in the mapping.
#[derive(Clone, Debug)]
pub struct Arguments {
    /// What they belong to.
    of: Name,
    unnamed: Option<Node>,
    named: Vec<(Name, Node)>,
    asked: Vec<&'static str>,
}

impl Arguments {
    pub(super) fn new(of: Name, given: Option<Node>) -> Self {
        let (unnamed, named) = match given {
            Some(Node {
                data: Data::Table(named),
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
        self.take(name).as_ref().map(Node::parse).transpose()
    }

    /// An argument with any number of values; none if it is left out.
    ///
    /// # Errors
    ///
    /// If one does not parse as a `T`.
    pub fn list<T: FromStr<Err: Display>>(&mut self, name: &'static str) -> Result<Vec<T>> {
        self.items(name).iter().map(Node::parse).collect()
    }

    /// An error at the line of the rule, for arguments that make no sense.
    pub fn error(&self, reason: impl Display) -> MappingError {
        self.of
            .at
            .error(format_args!("{}: {reason}", quoted(&self.of.text)))
    }

    pub(super) fn take(&mut self, name: &'static str) -> Option<Node> {
        self.take_named(name).or_else(|| self.unnamed.take())
    }

    pub(super) fn take_named(&mut self, name: &'static str) -> Option<Node> {
        self.asked.push(name);
        let position = self
            .named
            .iter()
            .position(|(given, _)| given.text == name)?;
        Some(self.named.remove(position).1)
    }

    pub(super) fn require(&mut self, name: &'static str) -> Result<Node> {
        self.take(name)
            .ok_or_else(|| self.error(format_args!("`{name}` is missing")))
    }

    pub(super) fn items(&mut self, name: &'static str) -> Vec<Node> {
        self.take(name).map(Node::into_items).unwrap_or_default()
    }

    /// Lets `read` take what it knows, and refuses the rest.
    pub(super) fn read<T>(mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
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
            (None, Some(node)) if outcome.is_ok() => node
                .at
                .refuse(format_args!("{of} takes no value without a name")),
            _ => outcome,
        }
    }
}
