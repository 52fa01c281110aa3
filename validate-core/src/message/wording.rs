//! How the violations of one run are worded.

use std::fmt;

use super::sharded::{Current, Sharded};
use super::{Locale, MessageFacts, Renderer};

/// A validator's renderer, and the run's own locale. The violations of a run share one, so that
/// threads which share a validator never count references in the same place.
pub(crate) struct Wording {
    renderer: Option<Current<Renderer>>,
    locale: Option<Locale>,
}

impl Wording {
    /// Built-in English.
    pub(crate) fn plain() -> &'static Self {
        static PLAIN: Wording = Wording {
            renderer: None,
            locale: None,
        };
        &PLAIN
    }

    /// `None` if it would be [`Self::plain`].
    pub(crate) fn new(
        renderer: Option<&Sharded<Renderer>>,
        locale: Option<&Locale>,
    ) -> Option<Self> {
        let wording = Self {
            renderer: renderer.map(Sharded::current),
            locale: locale.cloned(),
        };
        (renderer.is_some() || locale.is_some()).then_some(wording)
    }

    /// Renders a message, in `locale` if one is given.
    #[inline]
    pub(crate) fn write(
        &self,
        facts: &MessageFacts<'_>,
        locale: Option<&Locale>,
        out: &mut dyn fmt::Write,
    ) -> fmt::Result {
        self.renderer()
            .write(facts, locale.or(self.locale.as_ref()), out)
    }

    /// The template that is chosen, unrendered.
    #[inline]
    pub(crate) fn template(&self, facts: &MessageFacts<'_>) -> String {
        self.renderer().template(facts, self.locale.as_ref())
    }

    pub(crate) fn renderer(&self) -> &Renderer {
        static PLAIN: Renderer = Renderer::PLAIN;
        self.renderer.as_deref().unwrap_or(&PLAIN)
    }
}
