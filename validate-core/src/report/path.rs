//! The way from the validated value to a violation.

use std::fmt::{self, Display, Write};
use std::hash::{Hash, Hasher};

use smallvec::SmallVec;

use crate::rule::{FIELD, Place, Role};
use crate::value::{SNAPSHOT_CHARS, head};

/// The way from the validated value to a violation.
///
/// It displays with Rust's names, as in `home.zip_code`; [`to_wire`](Self::to_wire) and
/// [`to_pointer`](Self::to_pointer) use serde's.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(serde::Deserialize, Validate)]
/// #[serde(rename_all = "camelCase")]
/// struct Post {
///     #[each(not_blank)]
///     tag_names: Vec<String>,
/// }
///
/// let violations = Post { tag_names: vec![" ".into()] }.validate().unwrap_err();
/// let path = violations[0].path();
/// assert_eq!(path.to_string(), "tag_names[0]");
/// assert_eq!(path.to_wire(), "tagNames[0]");
/// assert_eq!(path.to_pointer(), "/tagNames/0");
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Path {
    /// Innermost first, since a path is built while the run returns from the violation.
    segments: SmallVec<[Segment; 3]>,
}

/// One step of a [`Path`].
///
/// ```
/// use validate_core::{Node, Validate};
///
/// #[derive(Validate)]
/// struct Post {
///     #[each(not_blank)]
///     tags: Vec<&'static str>,
/// }
///
/// let violations = Post { tags: vec!["rust", ""] }.validate().unwrap_err();
/// let nodes: Vec<_> = violations[0].path().nodes().collect();
/// assert_eq!(nodes, [Node::Field("tags"), Node::Index(1)]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Node<'a> {
    /// A field or getter, by its Rust name.
    Field(&'a str),
    /// A field of a tuple, tuple struct or tuple variant.
    TupleField(usize),
    /// An element of a list.
    Index(usize),
    /// An entry of a map, by the text of its key.
    Key(&'a str),
    /// After [`Key`](Self::Key): the key itself, and not its value.
    MapKey,
    /// An element of a set.
    SetElement,
    /// A `#[validated]` function.
    Function(&'a str),
    /// A parameter of that function.
    Parameter(&'a str),
    /// Its parameters together.
    CrossParameter,
    /// Its return value.
    ReturnValue,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Segment {
    Place(&'static Place),
    /// The function that owns this place.
    Function(&'static Place),
    /// A field that a constraint named and that no declaration is known for.
    Name(Box<Key>),
    TupleField(usize),
    Index(usize),
    Key(Box<Key>),
    MapKey,
    /// The position is never shown. It tells two elements apart when passes are compared.
    SetElement(usize),
    Respelled(Box<Respelling>),
}

/// How one document spells the segments that follow, in place of their declared wire names.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Respelling {
    pub(super) spelled: Path,
    /// How many segments it stands for.
    pub(super) covers: usize,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key {
    pub(super) text: String,
    /// Tells apart keys whose text is cut or hidden.
    position: usize,
}

impl Key {
    #[inline]
    pub(crate) fn new(key: &dyn Display, position: usize) -> Self {
        /// Stops the formatting of a huge key once it has enough.
        struct Bounded(String);

        impl Write for Bounded {
            #[inline]
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0.push_str(head(text));
                if self.0.len() < SNAPSHOT_CHARS * char::MAX.len_utf8() {
                    Ok(())
                } else {
                    Err(fmt::Error)
                }
            }
        }

        let mut bounded = Bounded(String::new());
        let _cut_short = write!(bounded, "{key}");
        let Bounded(mut text) = bounded;
        text.truncate(head(&text).len());
        Self { text, position }
    }

    #[inline]
    fn uncut(text: &str) -> Box<Self> {
        Box::new(Self {
            text: text.into(),
            position: 0,
        })
    }

    #[cfg(feature = "__input")]
    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn hide(&mut self) {
        self.text = "***".into();
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Place {}

impl Hash for Place {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self, state);
    }
}

impl Segment {
    /// A field that no declaration is known for.
    #[inline]
    pub(crate) fn name(field: &str) -> Self {
        Self::Name(Box::new(Key::new(&field, 0)))
    }

    #[inline]
    pub(crate) fn key(key: &dyn Display) -> Self {
        Self::Key(Box::new(Key::new(key, 0)))
    }

    #[inline]
    fn of(node: Node<'_>) -> Self {
        static CROSS_PARAMETER: Place = Place {
            role: Role::CrossParameter,
            ..FIELD
        };
        static RETURN_VALUE: Place = Place {
            role: Role::ReturnValue,
            ..FIELD
        };
        match node {
            Node::Field(name) | Node::Function(name) | Node::Parameter(name) => {
                Self::Name(Key::uncut(name))
            }
            Node::TupleField(position) => Self::TupleField(position),
            Node::Index(index) => Self::Index(index),
            Node::Key(key) => Self::Key(Key::uncut(key)),
            Node::MapKey => Self::MapKey,
            Node::SetElement => Self::SetElement(0),
            Node::CrossParameter => Self::Place(&CROSS_PARAMETER),
            Node::ReturnValue => Self::Place(&RETURN_VALUE),
        }
    }

    pub(crate) fn node(&self) -> Option<Node<'_>> {
        Some(match self {
            Self::Place(place) => match place.role {
                Role::Field | Role::Getter => Node::Field(place.name),
                Role::Position(position) => Node::TupleField(position),
                Role::Parameter => Node::Parameter(place.name),
                Role::CrossParameter => Node::CrossParameter,
                Role::ReturnValue => Node::ReturnValue,
                Role::Newtype | Role::Whole => return None,
            },
            Self::Function(place) => Node::Function(place.owner.name),
            Self::Name(name) => Node::Field(&name.text),
            Self::TupleField(position) => Node::TupleField(*position),
            Self::Index(index) => Node::Index(*index),
            Self::Key(key) => Node::Key(&key.text),
            Self::MapKey => Node::MapKey,
            Self::SetElement(_) => Node::SetElement,
            Self::Respelled(_) => return None,
        })
    }
}

impl Path {
    pub(crate) const EMPTY: Self = Self {
        segments: SmallVec::new_const(),
    };

    /// The steps, from the validated value down.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Node<'_>> {
        self.segments().filter_map(Segment::node)
    }

    /// Whether this is the validated value itself.
    pub fn is_empty(&self) -> bool {
        self.nodes().next().is_none()
    }

    /// The path with these steps, outermost first. No text is cut.
    #[cfg_attr(not(feature = "serde"), allow(dead_code))]
    pub(crate) fn of<'a>(nodes: impl IntoIterator<Item = Node<'a>>) -> Self {
        let mut segments: SmallVec<_> = nodes.into_iter().map(Segment::of).collect();
        segments.reverse();
        Self { segments }
    }

    /// Makes the wire path and the pointer those of `spelled`. The Rust names stay, and steps can
    /// still be added at either end.
    #[inline]
    #[cfg_attr(not(feature = "__input"), allow(dead_code))]
    pub(crate) fn respell(&mut self, spelled: Self) {
        let covers = self.segments.len();
        self.prepend(Segment::Respelled(Box::new(Respelling { spelled, covers })));
    }

    /// The name of the field, if that is all of the path, as it is of most.
    #[inline]
    pub(super) fn as_one_field(&self) -> Option<&str> {
        match self.segments.as_slice() {
            [Segment::Place(place)] if matches!(place.role, Role::Field) => Some(place.name),
            _ => None,
        }
    }

    /// The parameter of a `#[validated]` function that this path leads through.
    #[inline]
    pub(super) fn parameter(&self) -> Option<&'static Place> {
        self.segments().find_map(|segment| match segment {
            Segment::Place(place) if place.role == Role::Parameter => Some(*place),
            _ => None,
        })
    }

    #[inline]
    pub(crate) fn steps(&self) -> usize {
        self.segments.len()
    }

    /// All segments but so many of the innermost.
    #[inline]
    pub(crate) fn outer_steps(&self, without: usize) -> Option<&[Segment]> {
        self.segments.get(without..)
    }

    /// Outermost first.
    pub(crate) fn segments(&self) -> impl DoubleEndedIterator<Item = &Segment> {
        self.segments.iter().rev()
    }

    #[inline]
    pub(crate) fn prepend(&mut self, segment: Segment) {
        self.segments.push(segment);
    }

    #[inline]
    pub(crate) fn prepend_path(&mut self, outer: &Self) {
        self.segments.extend(outer.segments.iter().cloned());
    }

    #[inline]
    pub(crate) fn append(&mut self, segment: Segment) {
        self.segments.insert(0, segment);
    }

    /// Replaces an outermost [`Segment::Name`] with the field of that name, and returns all such
    /// fields. If they are of several variants that differ on the wire, the name stays.
    pub(crate) fn resolve_among(
        &mut self,
        fields: impl Iterator<Item = &'static Place>,
    ) -> SmallVec<[&'static Place; 2]> {
        let Some(Segment::Name(name)) = self.segments.last() else {
            return SmallVec::new();
        };
        let name = name.text.trim_start_matches("r#");
        let named: SmallVec<[_; 2]> = fields.filter(|field| field.name == name).collect();
        if let [first, others @ ..] = named.as_slice() {
            let agrees =
                |other: &&Place| other.variant == first.variant || other.wire().eq(first.wire());
            if others.iter().all(agrees) {
                self.segments.pop();
                self.prepend(Segment::Place(first));
            }
        }
        named
    }

    pub(crate) fn hide_keys(&mut self) {
        for segment in &mut self.segments {
            match segment {
                Segment::Key(key) => key.hide(),
                Segment::Respelled(respelling) => respelling.spelled.hide_keys(),
                _ => {}
            }
        }
    }
}
