//! A type as the way to the struct or enum in it, and that one's generated functions.

use std::any::type_name;

use super::layout::RecordLayout;
use crate::input::reader::{Misread, Reader};

/// The collections of a type, outermost first, and the struct or enum that they hold.
#[derive(Clone, Default)]
pub struct Outline {
    pub(in crate::input) holders: Vec<Holder>,
    pub(in crate::input) record: Option<Record>,
    /// Whether anything stands around the record, if only an `Option`.
    pub(in crate::input) wrapped: bool,
    /// Whether it holds types with rules that cannot be looked into, as a tuple does.
    pub(in crate::input) sealed: bool,
    /// For the maps in it.
    pub(in crate::input) key_namers: Vec<KeyNamer>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Holder {
    Wrapper,
    List,
    Set,
    Map,
}

/// Reads a key, and gives the text that a path has for it.
pub type KeyNamer = fn(Reader<'_, '_>) -> Option<crate::report::Key>;

/// A type that derives `Validate`.
#[derive(Clone, Copy)]
pub(in crate::input) struct Record {
    pub(in crate::input) layout: &'static RecordLayout,
    /// Tells apart the instances of a generic type, which share a layout.
    pub(in crate::input) type_name: &'static str,
    /// Of the field at a place.
    pub(in crate::input) outline: fn(usize) -> Outline,
    read: fn(&mut FieldReads<'_, '_, '_>),
}

impl Outline {
    pub fn of<T: ?Sized>(
        layout: &'static RecordLayout,
        outline: fn(usize) -> Self,
        read: fn(&mut FieldReads<'_, '_, '_>),
    ) -> Self {
        let type_name = type_name::<T>();
        Self {
            record: Some(Record {
                layout,
                type_name,
                outline,
                read,
            }),
            ..Self::default()
        }
    }

    pub(crate) fn sealed() -> Self {
        Self {
            sealed: true,
            ..Self::default()
        }
    }

    pub(crate) fn inside(mut self, holder: Holder) -> Self {
        self.wrapped = true;
        if holder != Holder::Wrapper {
            self.holders.insert(0, holder);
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
            element.record = None;
        } else {
            element.holders.remove(0);
        }
        element
    }

    /// The struct or enum that this is, but for wrappers.
    pub(in crate::input) fn own_record(&self) -> Option<Record> {
        self.record.filter(|_| self.holders.is_empty())
    }
}

/// How a field is read from the document. `None` if its type is not known to be `Deserialize`.
pub type Read<'d, T> = Option<fn(Reader<'d, 'd>) -> Result<T, Misread>>;

/// Runs the rules of values that live on the stack.
pub(in crate::input) type StackRules<'a, 'w> = &'a mut crate::engine::Walk<'w, 'w>;

/// What generated code is asked to read and to check.
pub struct FieldReads<'a, 'd, 'w> {
    /// `None` for the value as a whole.
    variant: Option<usize>,
    /// By place.
    readers: &'a [(usize, Reader<'d, 'd>)],
    defaults: &'a [usize],
    rules: Option<StackRules<'a, 'w>>,
    outcome: Option<Result<(), Misread>>,
}

impl<'d> FieldReads<'_, 'd, '_> {
    pub fn variant(&self) -> Option<usize> {
        self.variant
    }

    /// The value at `place`, if it is asked for and can be read.
    pub fn field<T>(&mut self, place: usize, read: Read<'d, T>) -> Option<T> {
        let (read, reader) = (read?, self.reader(place)?);
        let _ = (&self.rules, self.defaults);
        match reader.attempt(read) {
            Ok(value) => {
                self.outcome = Some(Ok(()));
                Some(value)
            }
            Err(misread) => {
                self.outcome = Some(Err(misread));
                None
            }
        }
    }

    fn reader(&self, place: usize) -> Option<Reader<'d, 'd>> {
        let found = self.readers.iter().find(|(wanted, _)| *wanted == place);
        found.map(|(_, reader)| *reader)
    }
}

impl Record {
    /// Whether the field at `place` reads from `reader`. `None` if that cannot be tried.
    pub(in crate::input) fn try_field(
        &self,
        variant: usize,
        place: usize,
        reader: Reader<'_, '_>,
    ) -> Option<Result<(), Misread>> {
        self.try_one(Some(variant), place, reader).or_else(|| {
            // Only the type that fills in a parameter knows that it is `Deserialize`.
            let outline = (self.outline)(place);
            outline
                .record
                .filter(|_| !outline.wrapped)?
                .try_one(None, 0, reader)
        })
    }

    fn try_one(
        &self,
        variant: Option<usize>,
        place: usize,
        reader: Reader<'_, '_>,
    ) -> Option<Result<(), Misread>> {
        let mut reads = FieldReads {
            variant,
            readers: &[(place, reader)],
            defaults: &[],
            rules: None,
            outcome: None,
        };
        (self.read)(&mut reads);
        reads.outcome
    }
}
