//! `valid`: the link from one descriptor to the next.

use std::fmt;
use std::sync::Arc;

use super::describer::{Describer, Link};
use super::descriptor::Descriptor;
use super::selection::Selection;
use crate::group::GroupId;

/// One `valid`.
#[derive(Clone, Debug)]
pub struct Cascade {
    /// The first that leads anywhere is the target.
    pub(super) links: Vec<Link>,
    pub(super) conversions: &'static [(GroupId, GroupId)],
    pub(super) conditional: bool,
    pub(super) selection: Selection,
    pub(super) editor: Option<Editor>,
}

impl Cascade {
    /// The descriptor of the type inside all wrappers and collections. It is built at each call,
    /// so a recursive type can be followed as far as one likes.
    ///
    /// There is none for a `dyn Validate` or a tuple, nor behind `via`, `getter` or `keys`.
    pub fn target(&self) -> Option<Descriptor> {
        let describer = self.links.iter().find_map(|link| link());
        let declared = describer.map(Describer::finish)?;
        let edited = match &self.editor {
            Some(editor) => declared.edited(editor),
            None => declared,
        };
        Some(edited.select(self.selection.clone()))
    }

    /// The pairs of `convert(From => To)`.
    pub fn conversions(&self) -> &'static [(GroupId, GroupId)] {
        self.conversions
    }

    /// Whether a `when`, its own or one around it, decides on it.
    pub fn is_conditional(&self) -> bool {
        self.conditional
    }
}

/// Changes descriptors as they are built, for rules that are not declared on the type.
#[derive(Clone)]
pub(crate) struct Editor(pub(crate) Arc<dyn Fn(&mut Descriptor) + Send + Sync>);

impl Editor {
    pub(super) fn edit(&self, descriptor: &mut Descriptor) {
        self.0(descriptor);
    }
}

impl fmt::Debug for Editor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Editor")
    }
}
