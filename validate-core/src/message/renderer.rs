//! The settings that rendering depends on.

use std::fmt;
use std::sync::Arc;

use super::bundle::Bundles;
use super::locale::{AcceptLanguage, Separators};
use super::rendering::Rendering;
use super::{Locale, Message, MessageFacts, MessageInterpolator, Messages};

#[derive(Default)]
pub(crate) struct Renderer {
    pub(crate) messages: Option<Messages>,
    pub(crate) locale: Option<Locale>,
    pub(crate) interpolator: Option<Arc<dyn MessageInterpolator>>,
}

impl Renderer {
    /// Built-in English.
    pub(crate) const PLAIN: Self = Self {
        messages: None,
        locale: None,
        interpolator: None,
    };

    /// Renders a message, in `locale` if one is given.
    pub(crate) fn write(
        &self,
        facts: &MessageFacts<'_>,
        locale: Option<&Locale>,
        out: &mut dyn fmt::Write,
    ) -> fmt::Result {
        let bundles = self.bundles();
        let locale = locale.unwrap_or(self.own_locale());
        let rendering = Rendering::new(facts, bundles.as_ref(), locale);
        match &self.interpolator {
            Some(interpolator) => out.write_str(&interpolator.interpolate(&Message(rendering))),
            None => rendering.write(out),
        }
    }

    /// The template that is chosen, unrendered.
    #[inline]
    pub(crate) fn template(&self, facts: &MessageFacts<'_>, locale: Option<&Locale>) -> String {
        let bundles = self.bundles();
        let rendering =
            Rendering::new(facts, bundles.as_ref(), locale.unwrap_or(self.own_locale()));
        rendering.template().to_owned()
    }

    /// The best locale for an `Accept-Language` header, else this renderer's own.
    #[inline]
    pub(crate) fn best_locale(&self, accept_language: &str) -> String {
        let header = AcceptLanguage::parse(accept_language);
        self.negotiate(header.as_ref()).as_str().to_owned()
    }

    /// As [`Self::best_locale`], but with the reader's region if that writes numbers differently.
    #[inline]
    pub(crate) fn message_locale(&self, accept_language: &str) -> String {
        let header = AcceptLanguage::parse(accept_language);
        let best = self.negotiate(header.as_ref());
        let reader_of = |locale: &Locale| header.as_ref()?.reader_of(locale);
        let differs = |locale: &Locale| Separators::of(locale) != Separators::of(&best);
        let locale = match (reader_of(&best), reader_of(&best.bare())) {
            (Some(reader), _) => Some(reader.clone()),
            // A reader of `de-CH` whom `de-DE` serves would not find its texts by their own tag.
            (None, reader) => reader.map(|reader| best.with_numbers_of(reader.region())),
        };
        let locale = locale.filter(differs);
        locale.as_ref().unwrap_or(&best).as_str().to_owned()
    }

    #[inline]
    fn negotiate(&self, header: Option<&AcceptLanguage>) -> Locale {
        let own = Some(self.own_locale()).filter(|own| **own != Locale::ROOT);
        let own = own.unwrap_or(&Locale::ENGLISH);
        header
            .and_then(|header| Bundles::best_locale(self.bundles().as_ref(), own, header))
            .unwrap_or_else(|| own.clone())
    }

    fn own_locale(&self) -> &Locale {
        self.locale.as_ref().unwrap_or(&Locale::ENGLISH)
    }

    fn bundles(&self) -> Option<Bundles<'_>> {
        self.messages.as_ref().map(Messages::current)
    }
}
