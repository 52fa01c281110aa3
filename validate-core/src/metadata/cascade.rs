//! `valid`: the link from one descriptor to the next.

use super::tree::{Cascade, Descriptor};
use crate::group::GroupId;

impl Cascade {
    /// The descriptor of the type inside all wrappers and collections. It is built at each call,
    /// so a recursive type can be followed as far as one likes.
    ///
    /// There is none for a `dyn Validate` or a tuple, nor behind `via`, `getter` or `keys`.
    #[inline]
    pub fn target(&self) -> Option<Descriptor> {
        Some(self.target.0()?.select(self.selection.clone()))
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
