//! A type as the way to the struct or enum in it, and that one's generated functions.

use std::any::type_name;
use std::collections::HashSet;

use super::layout::RecordLayout;
use super::reads::{self, Checking, ReadFields, ReadRequest};
use crate::input::document::{NodeId, Tree};
use crate::input::reader::{Misread, Reader};
use crate::layer::{Keyed, Listed, Single, Unlisted};
use crate::report::Key;

/// The collections of a type, outermost first, and the struct or enum that they hold.
#[derive(Clone, Default)]
pub struct Outline {
    pub(in crate::input) holders: Vec<Holding>,
    pub(in crate::input) record: Option<Record>,
    /// Of a tuple that stands in the place of a record.
    pub(in crate::input) members: Vec<Outline>,
    /// Whether anything stands around the record, if only an `Option`.
    wrapped: bool,
    /// Whether it holds a type with rules that cannot be looked into, as a `Box<T>` does where `T`
    /// may be unsized.
    pub(in crate::input) sealed: bool,
    /// For the maps in it.
    pub(in crate::input) key_namers: Vec<KeyNamer>,
}

/// How one type holds another.
#[derive(Clone, Copy, PartialEq)]
pub enum Holding {
    Wrapper,
    List,
    Map,
}

/// What the layout of a container means in a document.
pub trait ContainerLayout {
    const HOLDING: Holding;
}

macro_rules! holds {
    ($($layout:ty => $holding:ident),*) => {$(
        impl ContainerLayout for $layout {
            const HOLDING: Holding = Holding::$holding;
        }
    )*};
}
holds!(Single => Wrapper, Listed => List, Unlisted => List, Keyed => Map);

/// Reads a key, and gives the text that a path has for it.
pub type KeyNamer = fn(Reader<'_, '_>) -> Option<Key>;

/// A type that derives `Validate`.
#[derive(Clone, Copy)]
pub(in crate::input) struct Record {
    pub(in crate::input) layout: &'static RecordLayout,
    /// Tells apart the instances of a generic type, which share a layout.
    pub(in crate::input) type_name: &'static str,
    /// Of the field at a place.
    pub(in crate::input) outline: fn(usize) -> Outline,
    read: ReadFields,
}

impl Outline {
    pub fn of<T: ?Sized>(
        layout: &'static RecordLayout,
        outline: fn(usize) -> Self,
        read: ReadFields,
    ) -> Self {
        let type_name = type_name::<T>();
        Self {
            record: Some(Record {
                layout,
                type_name,
                outline,
                read,
            }),
            ..Self::opaque()
        }
    }

    /// Of a type that has nothing to look into.
    pub fn opaque() -> Self {
        Self::default()
    }

    pub(crate) fn tuple(members: Vec<Self>) -> Self {
        Self {
            members,
            ..Self::default()
        }
    }

    pub(crate) fn sealed() -> Self {
        Self {
            sealed: true,
            ..Self::default()
        }
    }

    pub(crate) fn inside(mut self, holding: Holding) -> Self {
        self.wrapped = true;
        if holding != Holding::Wrapper {
            self.holders.insert(0, holding);
        }
        self
    }

    pub fn with_keys(mut self, namer: Option<KeyNamer>) -> Self {
        self.key_namers.extend(namer);
        self
    }

    /// Of the elements, if this is a collection.
    pub(in crate::input) fn element(&self) -> Self {
        let mut element = self.clone();
        if element.holders.is_empty() {
            (element.record, element.members) = (None, Vec::new());
        } else {
            element.holders.remove(0);
        }
        element
    }

    /// Of the member at `node`, if this is a tuple.
    pub(in crate::input) fn member_at(&self, tree: &Tree, node: NodeId) -> Option<&Self> {
        let (_, position) = tree.parent(node).filter(|_| self.holders.is_empty())?;
        self.members.get(position)
    }

    /// Whether a struct or an enum is in it.
    pub(in crate::input) fn has_record(&self) -> bool {
        self.record.is_some() || self.members.iter().any(Self::has_record)
    }

    /// This, and the outlines of all members and fields below it. No struct or enum comes twice.
    pub(in crate::input) fn reachable(&self) -> Vec<Self> {
        let (mut seen, mut unseen, mut all) = (HashSet::new(), vec![self.clone()], Vec::new());
        while let Some(mut outline) = unseen.pop() {
            unseen.append(&mut outline.members);
            if let Some(record) = outline.record {
                if !seen.insert(record.type_name) {
                    continue;
                }
                unseen.extend(record.layout.fields().map(|it| (record.outline)(it.place)));
            }
            all.push(outline);
        }
        all
    }

    /// The struct or enum that this is, but for wrappers.
    pub(in crate::input) fn own_record(&self) -> Option<Record> {
        self.record.filter(|_| self.holders.is_empty())
    }

    /// The struct or enum that this is, with nothing around it.
    pub(in crate::input) fn bare_record(&self) -> Option<Record> {
        self.record.filter(|_| !self.wrapped)
    }
}

impl Record {
    /// Runs the rules of the given fields, and returns the places of those that it cannot read.
    pub(in crate::input) fn check<'a>(
        &self,
        variant: usize,
        fields: &'a [(usize, Option<Reader<'_, '_>>)],
        checking: Checking<'a, '_, '_>,
    ) -> Vec<usize> {
        reads::call(
            self.read,
            ReadRequest::Fields(variant, fields),
            Some(checking),
        )
        .untried
    }

    /// Reads, and with `checking` runs the rules. `None` if nothing could be tried.
    pub(in crate::input) fn read<'a>(
        &self,
        request: ReadRequest<'a, '_>,
        checking: Option<Checking<'a, '_, '_>>,
    ) -> Option<Result<(), Misread>> {
        reads::call(self.read, request, checking).last
    }

    /// Whether the field at `place` reads from `reader`. `None` if that cannot be tried.
    pub(in crate::input) fn try_field(
        &self,
        variant: usize,
        place: usize,
        reader: Reader<'_, '_>,
    ) -> Option<Result<(), Misread>> {
        self.read(ReadRequest::Fields(variant, &[(place, Some(reader))]), None)
            .or_else(|| {
                // Only the type that fills in a parameter knows that it is `Deserialize`.
                let record = (self.outline)(place).bare_record()?;
                record.read(ReadRequest::Whole(reader), None)
            })
    }
}
