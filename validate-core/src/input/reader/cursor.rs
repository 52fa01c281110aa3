//! A place in a document, and an attempt to read a value from it.

use std::any::type_name;
use std::rc::Rc;

use super::misread::{Cause, Misread, Signature, Wanted};
use crate::api::refusal::watch_refusals;
use crate::input::document::{Content, Document, NodeId};

/// A node as some field sees it.
#[derive(Clone)]
pub(in crate::input) struct View {
    pub(in crate::input) node: NodeId,
    /// Lists and maps in it of which only a part is seen.
    pub(in crate::input) edits: Vec<(NodeId, Rc<Content>)>,
    /// Whether serde reads it from a buffer, as below `flatten` or a tag. The format then cannot
    /// go by the type that is wanted.
    pub(in crate::input) buffered: bool,
}

impl View {
    pub(in crate::input) fn root() -> Self {
        Self {
            node: NodeId::ROOT,
            edits: Vec::new(),
            buffered: false,
        }
    }

    pub(in crate::input) fn of(&self, node: NodeId) -> Self {
        Self {
            node,
            edits: Vec::new(),
            buffered: self.buffered,
        }
    }

    /// The same, with `content` in place of that of `node`.
    pub(in crate::input) fn with(&self, node: NodeId, content: Content) -> Self {
        let mut view = self.clone();
        view.edits.retain(|(edited, _)| *edited != node);
        view.edits.push((node, Rc::new(content)));
        view
    }

    pub(in crate::input) fn content<'d>(&'d self, document: &'d Document<'_>) -> &'d Content {
        Reader::new(document, self, 0).content()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ReadMode {
    Value,
    Key,
    /// A tuple is read again, for the members that have not been tried.
    RestOfTuple,
    /// There is no value, which only an `Option` puts up with.
    Absent,
    /// A struct gets the field of this name alone, and without a value.
    AbsentField(&'static &'static str),
    /// Fails at once, with the [`Signature`] of the type. It counts the newtypes that it is in.
    Spy(u8),
}

/// The deserializer of one value of a document.
#[derive(Clone, Copy)]
pub struct Reader<'d, 'de> {
    pub(super) document: &'d Document<'d>,
    /// The text, if values may borrow from it.
    pub(super) lent: Option<&'de str>,
    pub(super) node: NodeId,
    edits: &'d [(NodeId, Rc<Content>)],
    pub(super) buffered: bool,
    pub(super) mode: ReadMode,
    /// How many elements or entries have been tried already.
    pub(super) tried: usize,
    /// How many causes are enough.
    limit: usize,
}

impl<'d, 'de: 'd> Reader<'d, 'de> {
    pub(in crate::input) fn new(document: &'d Document<'de>, view: &'d View, limit: usize) -> Self {
        Self {
            document,
            lent: match document.text {
                std::borrow::Cow::Borrowed(text) => Some(text),
                std::borrow::Cow::Owned(_) => None,
            },
            node: view.node,
            edits: &view.edits,
            buffered: view.buffered,
            mode: ReadMode::Value,
            tried: 0,
            limit,
        }
    }
}

impl<'d> Reader<'d, '_> {
    pub(super) fn content(&self) -> &'d Content {
        let edit = self.edits.iter().find(|(node, _)| *node == self.node);
        edit.map_or_else(
            || self.document.tree.content(self.node),
            |(_, content)| content,
        )
    }

    pub(super) fn child(self, node: NodeId, mode: ReadMode) -> Self {
        Self {
            node,
            mode,
            tried: 0,
            ..self
        }
    }

    /// For reading a value again. If that looked for causes too, each level would double the time.
    pub(super) fn unexplained(self) -> Self {
        Self { limit: 0, ..self }
    }

    /// Whether this is a key of a struct that has a `flatten`, and so was read as a name.
    pub(super) fn is_name_of_field(&self) -> bool {
        let parent = self
            .document
            .tree
            .parent(self.node)
            .map(|(parent, _)| parent);
        self.edits.iter().any(|(edited, _)| Some(*edited) == parent)
    }

    pub(in crate::input) fn as_key(self) -> Self {
        self.child(self.node, ReadMode::Key)
    }

    pub(in crate::input) fn absent(self) -> Self {
        self.child(self.node, ReadMode::Absent)
    }

    pub(in crate::input) fn spy(self) -> Self {
        self.child(self.node, ReadMode::Spy(0))
    }

    /// An `Option` of what `read` reads.
    pub(crate) fn optional<T>(
        self,
        read: impl Fn(Self) -> Result<T, Misread>,
    ) -> Result<Option<T>, Misread> {
        match self.mode {
            ReadMode::Spy(_) => read(self).map(Some).map_err(Misread::of_an_option),
            ReadMode::Absent => Ok(None),
            _ if self.is_null() => Ok(None),
            _ => read(self).map(Some),
        }
    }

    /// A `Vec` of what `read` reads.
    pub(crate) fn list<T>(
        self,
        read: impl Fn(Self) -> Result<T, Misread>,
    ) -> Result<Vec<T>, Misread> {
        let (ReadMode::Value, Content::List(elements)) = (self.mode, self.content()) else {
            return Err(Misread::unclear());
        };
        let element = |&node| read(self.child(node, ReadMode::Value));
        elements.iter().map(element).collect()
    }

    /// Reads a value. If that fails, it finds what else is wrong in it, as far as serde can tell.
    #[inline]
    pub(in crate::input) fn attempt<T>(
        self,
        read: impl Fn(Self) -> Result<T, Misread>,
    ) -> Result<T, Misread> {
        read(self)
            .map_err(|first| self.go_on(first, type_name::<T>(), &|reader| read(reader).err()))
    }

    #[cold]
    fn go_on(
        self,
        first: Misread,
        type_name: &'static str,
        read: &dyn Fn(Self) -> Option<Misread>,
    ) -> Misread {
        let mut misread = first.at(self.node);
        let found = &mut *misread.0;
        if let ReadMode::Spy(_) = self.mode {
            return misread;
        }
        found.signature = read(self.spy()).and_then(|spied| spied.0.signature);
        if let Some(signature) = &mut found.signature {
            let outermost = type_name.trim_start_matches("core::option::Option<");
            let path = outermost.split(['<', '>']).next().unwrap_or_default();
            signature.type_name = path.rsplit("::").next().unwrap_or_default();
            if let (Wanted::Struct(names), true) = (signature.wanted, outermost.contains('<')) {
                let is_missed = |name: &&'static &str| {
                    let failed = read(
                        self.child(self.node, ReadMode::AbsentField(name))
                            .unexplained(),
                    );
                    failed.is_some_and(|it| matches!(it.0.cause, Some(Cause::Missing(""))))
                };
                found.not_optional = names.iter().filter(is_missed).copied().collect();
            }
        }
        if let (Some(Cause::Custom(message)), 1..) = (&found.cause, self.limit) {
            let refused = watch_refusals(|| read(self.unexplained())).1;
            // An untagged enum may have got over a refusal, and failed for another reason.
            if let Some(refused) = refused.filter(|it| message.starts_with(&it.to_string())) {
                found.cause = Some(Cause::Refused(refused));
            }
        }
        let (resumable, mode) = match &found.signature {
            Some(signature) if signature.is_tuple() => (true, ReadMode::RestOfTuple),
            signature => (
                signature
                    .as_ref()
                    .is_some_and(Signature::has_independent_parts),
                self.mode,
            ),
        };
        while let Some(tried) = found
            .resume_at
            .take()
            .filter(|_| resumable && found.count < self.limit)
        {
            // A cause of the container itself may only come of what is left out.
            if let Some(Misread(next)) = read(Self {
                tried,
                mode,
                ..self
            })
            .filter(|it| it.0.cause.is_none())
            {
                found.count += next.count;
                found.resume_at = next.resume_at.filter(|&next| next > tried);
                found.inside.extend(next.inside);
            }
        }
        misread
    }
}
