//! Why a value could not be read: a tree, with a branch for each part that failed.

use std::fmt;

use serde::de::{self, Expected, Unexpected};

use crate::input::document::NodeId;
use crate::report::Violations;

/// What a type asks a deserializer for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::input) enum Wanted {
    Any,
    Ignored,
    Unit,
    Bool,
    /// The width in bits, and whether it has a sign.
    Integer(u32, bool),
    Float,
    Text,
    Identifier,
    Bytes,
    List,
    Tuple(usize),
    Map,
    Struct(&'static [&'static str]),
    Enum(&'static [&'static str]),
}

/// What a type wants, inside its options and newtypes.
#[derive(Clone)]
pub(in crate::input) struct Signature {
    pub(in crate::input) wanted: Wanted,
    /// In the words of its visitor, and of the visitors of the newtypes around it, outermost last.
    pub(in crate::input) expecting: Vec<String>,
    pub(in crate::input) optional: bool,
    /// The name of the type without its module.
    pub(in crate::input) type_name: &'static str,
}

impl Signature {
    pub(in crate::input) fn innermost(&self) -> &str {
        self.expecting.first().map_or("", String::as_str)
    }

    pub(super) fn is_tuple(&self) -> bool {
        self.innermost().starts_with("a tuple of size")
    }

    /// Whether its parts are read each on its own, so that any can be left out.
    pub(super) fn has_independent_parts(&self) -> bool {
        let expecting = self.innermost();
        match self.wanted {
            Wanted::List => matches!(expecting, "a sequence" | "a set"),
            Wanted::Tuple(_) => expecting.starts_with("an array of length"),
            Wanted::Map => expecting == "a map",
            Wanted::Struct(_) => true,
            _ => false,
        }
    }
}

/// What is wrong with a value itself.
pub(in crate::input) enum Cause {
    /// With what the type expected, if it said so.
    Misfit(Option<String>),
    /// A message, which may quote the input and is never shown.
    Custom(String),
    UnknownVariant(&'static [&'static str]),
    Missing(&'static str),
    Repeated(&'static str),
    /// With the name, and those that are known.
    Unknown(String, Vec<&'static str>),
    /// A `Valid<T>` turned it down.
    Refused(Violations),
    /// Only the format's own deserializer can tell.
    Unclear,
}

/// The kind of value that a visitor has turned down, by which a form finds it in a buffer.
#[derive(PartialEq)]
pub(in crate::input) enum RefusedKind {
    Null,
    /// With its start.
    Text(Box<str>),
    Map,
    Other,
}

/// The error of a [`Reader`](super::Reader).
pub struct Misread(pub(in crate::input) Box<MisreadParts>);

pub(in crate::input) struct MisreadParts {
    /// Set once the error has left the value.
    pub(in crate::input) node: Option<NodeId>,
    pub(in crate::input) signature: Option<Signature>,
    pub(in crate::input) cause: Option<Cause>,
    pub(in crate::input) met: Option<RefusedKind>,
    /// The keys, values and fields that failed.
    pub(in crate::input) inside: Vec<Misread>,
    /// The place of the field that this is, once its struct has been taken apart.
    pub(in crate::input) field: Option<usize>,
    /// Whether this is a struct or variant that has been taken apart.
    pub(in crate::input) by_field: bool,
    /// Of a generic struct, which cannot try its fields itself: those whose types cannot be absent.
    pub(in crate::input) not_optional: Vec<&'static str>,
    /// The first element or entry that has not been tried.
    pub(super) resume_at: Option<usize>,
    /// How many causes there are in all.
    pub(super) count: usize,
}

impl Misread {
    pub(in crate::input) fn new(cause: Option<Cause>) -> Self {
        Self(Box::new(MisreadParts {
            node: None,
            signature: None,
            count: usize::from(cause.is_some()),
            cause,
            met: None,
            inside: Vec::new(),
            field: None,
            by_field: false,
            not_optional: Vec::new(),
            resume_at: None,
        }))
    }

    pub(crate) fn unclear() -> Self {
        Cause::Unclear.into()
    }

    pub(in crate::input) fn at(mut self, node: NodeId) -> Self {
        self.0.node.get_or_insert(node);
        self
    }

    /// What a spy has learned of a type, for an `Option` of that type.
    pub(super) fn of_an_option(mut self) -> Self {
        if let Some(signature) = &mut self.0.signature {
            signature.optional = true;
        }
        self
    }

    /// The error of the list, map or variant that holds this.
    pub(super) fn in_container(self, resume_at: Option<usize>) -> Self {
        let mut outer = Self::new(None);
        (outer.0.count, outer.0.resume_at) = (self.0.count, resume_at);
        outer.0.inside.push(self);
        outer
    }

    /// Adds what else has failed in the same container.
    pub(super) fn and(mut self, other: Option<Self>) -> Self {
        if let Some(Self(other)) = other {
            self.0.count += other.count;
            self.0.inside.extend(other.inside);
        }
        self
    }

    pub(in crate::input) fn node(&self) -> NodeId {
        self.0.node.unwrap_or(NodeId::ROOT)
    }

    /// Whether it names any problem.
    pub(in crate::input) fn is_clear(&self) -> bool {
        !matches!(self.0.cause, None | Some(Cause::Unclear))
            || self.0.inside.iter().any(Self::is_clear)
    }
}

impl From<Cause> for Misread {
    fn from(cause: Cause) -> Self {
        Self::new(Some(cause))
    }
}

impl de::Error for Misread {
    fn custom<T: fmt::Display>(message: T) -> Self {
        let message = message.to_string();
        // This is how a struct with `flatten` refuses a field.
        let name = message
            .strip_prefix("unknown field `")
            .and_then(|rest| rest.strip_suffix('`'));
        match name {
            Some(name) => Cause::Unknown(name.into(), Vec::new()).into(),
            None => Cause::Custom(message).into(),
        }
    }

    fn invalid_type(met: Unexpected<'_>, expected: &dyn Expected) -> Self {
        let mut misread = Self::from(Cause::Misfit(Some(expected.to_string())));
        misread.0.met = match met {
            Unexpected::Other(_) => None,
            Unexpected::Unit | Unexpected::Option => Some(RefusedKind::Null),
            Unexpected::Str(text) => Some(RefusedKind::Text(crate::value::head(text).into())),
            Unexpected::Map => Some(RefusedKind::Map),
            _ => Some(RefusedKind::Other),
        };
        misread
    }

    fn invalid_value(_: Unexpected<'_>, expected: &dyn Expected) -> Self {
        Cause::Misfit(Some(expected.to_string())).into()
    }

    fn invalid_length(_: usize, expected: &dyn Expected) -> Self {
        Cause::Misfit(Some(expected.to_string())).into()
    }

    fn unknown_variant(_: &str, known: &'static [&'static str]) -> Self {
        Cause::UnknownVariant(known).into()
    }

    fn unknown_field(name: &str, known: &'static [&'static str]) -> Self {
        Cause::Unknown(name.into(), known.into()).into()
    }

    fn missing_field(name: &'static str) -> Self {
        Cause::Missing(name).into()
    }

    fn duplicate_field(name: &'static str) -> Self {
        Cause::Repeated(name).into()
    }
}

impl fmt::Display for Misread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the value does not fit its type")
    }
}

impl fmt::Debug for Misread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Misread {}
