//! What holds at one place in the value.

use super::states::State;
use crate::engine::graph::{Ancestors, HeldLock};
use crate::group::Scope;

/// What a run was given beside its validator and its groups.
#[derive(Clone, Copy)]
pub(crate) struct RunOptions<'a> {
    pub(in crate::engine) states: &'a [State<'a>],
    /// The one property to validate, if the run is for one.
    pub(in crate::engine) property: Option<&'a str>,
}

/// What holds at one place in the value. Frames live on the stack, each made from the one before.
#[derive(Clone, Copy)]
pub(crate) struct Frame<'a> {
    pub(in crate::engine) options: RunOptions<'a>,
    pub(in crate::engine) scope: &'a Scope,
    pub(in crate::engine) ancestors: Ancestors<'a>,
    pub(in crate::engine) locks: Option<&'a HeldLock<'a>>,
    /// Where the stack stood when the walk began to watch it; 0 until then.
    pub(in crate::engine) stack_base: usize,
    pub(in crate::engine) pass: OwnPass,
    /// Whether an earlier pass over the same object found a field invalid or undecided.
    pub(in crate::engine) fields_in_doubt: bool,
    /// Whether the memo must learn how deep the walk goes from here.
    pub(in crate::engine) measured: bool,
    pub(in crate::engine) sensitive: bool,
    /// Only the verdict counts, so no violation is built but a fault.
    pub(in crate::engine) silent: bool,
    #[cfg(feature = "__input")]
    pub(in crate::engine) extent: Extent,
}

impl Frame<'_> {
    /// Whether the value at hand is all there, as any is that does not come from a faulty document.
    #[inline]
    pub(in crate::engine) fn is_whole(&self) -> bool {
        #[cfg(feature = "__input")]
        return matches!(self.extent, Extent::Whole);
        #[cfg(not(feature = "__input"))]
        true
    }
}

impl Frame<'static> {
    /// Where a run for `Default`, with no options, begins.
    pub(in crate::engine) const ROOT: &'static Self = &Self {
        options: RunOptions {
            states: &[],
            property: None,
        },
        scope: Scope::PLAIN,
        ancestors: Ancestors::NONE,
        locks: None,
        stack_base: 0,
        pass: OwnPass::Whole,
        fields_in_doubt: false,
        measured: false,
        sensitive: false,
        silent: false,
        #[cfg(feature = "__input")]
        extent: Extent::Whole,
    };

    pub(super) const SILENT: &'static Self = &Self {
        silent: true,
        ..*Self::ROOT
    };
}

/// How much of the value at hand could be read from a document.
#[cfg(feature = "__input")]
#[derive(Clone, Copy)]
pub(crate) enum Extent {
    Whole,
    /// Some of its parts, so no pass over it is valid.
    Parts,
    /// Some elements of a field, which only this `valid`, or what is in this `each` or `keys`, may see.
    Inside(&'static crate::rule::Site),
}

/// Which of the current object's rules this pass is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OwnPass {
    Whole,
    /// The type redefines `Default`: this pass is for the other groups, and for the cascades.
    BesideDefault,
    /// A step of that redefined `Default`, which does not cascade.
    Step,
    /// The `after_fields` rules of the other groups, which wait for the steps too.
    AfterSteps,
}
