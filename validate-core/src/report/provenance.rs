//! What a run notes about a violation on its way out.

use std::num::NonZero;

use super::path::Key;

#[derive(Clone, Default)]
pub(crate) struct Provenance {
    /// Its place in the order of a single pass, innermost first. Only the passes of a type's own
    /// sequence note it.
    #[expect(
        clippy::box_collection,
        reason = "most violations have none, and should stay small"
    )]
    pub(crate) order: Option<Box<Vec<OrderStep>>>,
    /// Set on a placeholder for an async rule that has not been awaited.
    pub(crate) pending: Option<Pending>,
    /// How many steps its path had at the outermost `stop_at_first` field that it has left.
    pub(crate) first_only: Option<NonZero<u32>>,
    /// Whether the run has returned through an `each`, `keys` or `valid`.
    pub(crate) descended: bool,
    /// Whether it has returned through a `valid`.
    pub(crate) cascaded: bool,
    /// Whether it is about the value that its rule saw, and has no snapshot of it yet.
    pub(crate) wants_value: bool,
    /// Whether it comes from a rule on a type that named no field.
    pub(crate) about_type: bool,
    /// Whether it says that something could not be checked.
    pub(crate) unchecked: bool,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum OrderStep {
    /// The position of a declared rule, and of a mapped one among those before it.
    Rule(usize, usize),
    Position(usize),
    Key(Key),
}

impl OrderStep {
    pub(crate) fn declared(site: usize) -> Self {
        Self::Rule(site, usize::MAX)
    }
}

impl Provenance {
    pub(crate) fn note_order(&mut self, step: OrderStep) {
        self.order.get_or_insert_default().push(step);
    }

    /// Outermost first.
    pub(crate) fn order(&self) -> impl Iterator<Item = &OrderStep> {
        self.order
            .as_deref()
            .map_or(&[][..], Vec::as_slice)
            .iter()
            .rev()
    }

    pub(crate) fn forget_order(&mut self) {
        self.order = None;
    }
}

/// Which async rule a placeholder stands for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Pending(NonZero<u32>);

impl Pending {
    /// Those of a shared value, which have their placeholders at another path.
    pub(crate) const ELSEWHERE: Self = Self(NonZero::<u32>::MAX);

    #[inline]
    pub(crate) fn rule(position: usize) -> Self {
        Self(NonZero::<u32>::MIN.saturating_add(position as u32))
    }

    /// The rule's position on the agenda.
    #[inline]
    pub(crate) fn position(self) -> Option<usize> {
        (self != Self::ELSEWHERE).then_some(self.0.get() as usize - 1)
    }
}
