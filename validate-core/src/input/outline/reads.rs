//! What the generated code of a type is asked to read and to check.

use crate::engine::walk::{Walk, temporary};
use crate::input::reader::{Misread, Reader};
use crate::normalize::Depth;

/// How to read a `T`. `None` if it is not known to be `Deserialize`.
pub type Read<'d, T> = Option<fn(Reader<'d, 'd>) -> Result<T, Misread>>;

/// How to make the default of a `T`, if that is known.
pub type Make<T> = Option<fn() -> T>;

#[derive(Clone, Copy)]
pub(in crate::input) enum ReadRequest<'a, 'd> {
    Whole(Reader<'d, 'd>),
    /// Of a variant, by their places. One without a reader has its default.
    Fields(usize, &'a [(usize, Option<Reader<'d, 'd>>)]),
}

/// The run that checks what is read.
pub(in crate::input) struct Checking<'a, 'run, 'v> {
    pub(in crate::input) walk: &'a mut Walk<'run, 'v>,
    /// Whether normalizing gets this far.
    pub(in crate::input) normalizes: bool,
}

/// One call of a type's generated code.
pub struct FieldReads<'a, 'd, 'run, 'v> {
    request: ReadRequest<'a, 'd>,
    checking: Option<Checking<'a, 'run, 'v>>,
    outcome: Attempts,
}

#[derive(Default)]
pub(super) struct Attempts {
    /// `None` if nothing could be tried.
    pub(super) last: Option<Result<(), Misread>>,
    /// The places whose types are not known to be `Deserialize`.
    pub(super) untried: Vec<usize>,
}

/// A type's generated code.
pub type ReadFields = fn(&mut FieldReads<'_, '_, '_, '_>);

pub(super) fn call<'a>(
    read: ReadFields,
    request: ReadRequest<'a, '_>,
    checking: Option<Checking<'a, '_, '_>>,
) -> Attempts {
    let mut reads = FieldReads {
        request,
        checking,
        outcome: Attempts::default(),
    };
    read(&mut reads);
    reads.outcome
}

impl<'d> FieldReads<'_, 'd, '_, '_> {
    /// `None` for the value as a whole.
    pub fn variant(&self) -> Option<usize> {
        match self.request {
            ReadRequest::Whole(_) => None,
            ReadRequest::Fields(variant, _) => Some(variant),
        }
    }

    /// The value as a whole, if it is asked for and can be read.
    pub(crate) fn whole<'x, T>(&mut self, read: Read<'x, T>) -> Option<T>
    where
        'd: 'x,
    {
        let ReadRequest::Whole(reader) = self.request else {
            return None;
        };
        self.attempt(read, reader)
    }

    /// The value at `place`, if it is asked for and can be had.
    pub fn field<'x, T>(&mut self, place: usize, read: Read<'x, T>, default: Make<T>) -> Option<T>
    where
        'd: 'x,
    {
        match self.source(place)? {
            Some(_) if read.is_none() => {
                self.outcome.untried.push(place);
                None
            }
            Some(reader) => self.attempt(read, reader),
            None => Some(default?()),
        }
    }

    pub fn is_checking(&self) -> bool {
        self.checking.is_some()
    }

    pub fn is_defaulted(&self, place: usize) -> bool {
        matches!(self.source(place), Some(None))
    }

    /// Set if the fields are to be normalized.
    pub fn depth(&self) -> Option<Depth> {
        self.checking
            .as_ref()
            .filter(|it| it.normalizes)
            .map(|_| Depth::ROOT)
    }

    pub fn check<'x>(&mut self, rules: &mut dyn FnMut(&Self, &mut Walk<'_, 'x>)) {
        if let Some(checking) = self.checking.take() {
            temporary(checking.walk, &mut |walk| rules(self, walk));
        }
    }

    fn source(&self, place: usize) -> Option<Option<Reader<'d, 'd>>> {
        let ReadRequest::Fields(_, fields) = self.request else {
            return None;
        };
        fields
            .iter()
            .find(|(wanted, _)| *wanted == place)
            .map(|(_, reader)| *reader)
    }

    fn attempt<'x, T>(&mut self, read: Read<'x, T>, reader: Reader<'x, 'x>) -> Option<T> {
        let (value, outcome) = match reader.attempt(read?) {
            Ok(value) => (Some(value), Ok(())),
            Err(misread) => (None, Err(misread)),
        };
        self.outcome.last = Some(outcome);
        value
    }
}
