//! `valid`: the link from one descriptor to the next.

use std::borrow::Cow;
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
    pub(super) conversions: Cow<'static, [(GroupId, GroupId)]>,
    pub(super) conditional: bool,
    pub(super) selection: Selection,
    pub(super) editor: Option<Editor>,
}

impl Cascade {
    /// The descriptor of the type inside all wrappers and collections. It is built at each call,
    /// so a recursive type can be followed as far as one likes.
    ///
    /// There is none for a `dyn Validate` or a tuple, nor behind `via`, `getter` or `keys`.
    #[inline]
    pub fn target(&self) -> Option<Descriptor> {
        let describer = self.links.iter().find_map(|link| link())?;
        let edited = match &self.editor {
            Some(editor) => editor.finish(describer),
            None => describer.finish(),
        };
        Some(edited.select(self.selection.clone()))
    }

    /// The pairs of `convert(From => To)`.
    #[inline]
    pub fn conversions(&self) -> &[(GroupId, GroupId)] {
        &self.conversions
    }

    /// Whether a `when`, its own or one around it, decides on it.
    #[inline]
    pub fn is_conditional(&self) -> bool {
        self.conditional
    }
}

/// Changes descriptors as they are built, for rules that are not declared on the type.
#[derive(Clone)]
pub(crate) struct Editor(pub(crate) Arc<dyn Fn(&mut Describer) + Send + Sync>);

impl Editor {
    /// The edited descriptor, whose cascades lead to edited ones too.
    #[inline]
    pub(crate) fn finish(&self, mut describer: Describer) -> Descriptor {
        self.0(&mut describer);
        let mut descriptor = describer.finish();
        descriptor
            .all_rules()
            .for_each(|rules| rules.hand_down(self));
        descriptor
    }
}

impl fmt::Debug for Editor {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Editor")
    }
}
