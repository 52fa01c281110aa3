//! The translations of the built-in texts. Without the feature `locales` there are none.

use std::sync::OnceLock;

use super::properties;
use crate::message::template::Template;
use crate::message::{Locale, texts};

pub(super) struct ShippedLanguage {
    pub(super) locale: Locale,
    file: &'static str,
    /// In the order of [`texts::ALL`]; parsed at first use.
    templates: OnceLock<Vec<Option<Template>>>,
}

macro_rules! languages {
    ($($tag:literal)*) => {
        pub(super) static LANGUAGES: [ShippedLanguage; <[&str]>::len(&[$($tag),*])] = [$(ShippedLanguage {
            locale: Locale::known($tag),
            file: include_str!(concat!("../../../locales/", $tag, ".properties")),
            templates: OnceLock::new(),
        }),*];
    };
}

#[cfg(feature = "locales")]
languages!("ar" "cs" "de" "es" "fr" "it" "ja" "ko" "nl" "pl" "pt" "ru" "tr" "uk" "zh-CN" "zh-TW");
#[cfg(not(feature = "locales"))]
languages!();

/// The translation of a built-in text, which is known by its English wording.
#[inline]
pub(crate) fn translate(english: &str, locale: &Locale) -> Option<&'static Template> {
    if cfg!(not(feature = "locales")) || *locale == Locale::ENGLISH {
        return None;
    }
    let language = LANGUAGES
        .iter()
        .find(|language| locale.distance_in_language(&language.locale).is_some())?;
    language.templates()[texts::position(english)?].as_ref()
}

impl ShippedLanguage {
    #[inline]
    fn templates(&self) -> &[Option<Template>] {
        self.templates.get_or_init(|| {
            let entries = properties::parse(self.file).unwrap_or_default();
            let translate = |(name, _): &(&str, &str)| {
                let (_, text) = entries.iter().find(|(key, _)| key == name)?;
                Some(Template::parse(text.clone()))
            };
            texts::ALL.iter().map(translate).collect()
        })
    }
}

#[cfg(all(test, feature = "locales"))]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::message::template::{self, Piece};

    fn placeholders(text: &str) -> BTreeSet<&str> {
        let pieces = template::pieces(text).filter(|(piece, _)| *piece != Piece::Text);
        pieces.map(|(_, range)| &text[range]).collect()
    }

    #[test]
    fn every_language_has_every_key_with_the_same_parameters() {
        let names: Vec<_> = texts::ALL.iter().map(|(name, _)| *name).collect();
        for ShippedLanguage { locale, file, .. } in &LANGUAGES {
            let entries = properties::parse(file).unwrap();
            let keys: Vec<_> = entries.iter().map(|(key, _)| key.as_str()).collect();
            assert_eq!(keys, names, "{locale:?}");
            for (name, english) in texts::ALL {
                let text = translate(english, locale).unwrap().source.as_str();
                assert_eq!(
                    placeholders(text),
                    placeholders(english),
                    "{locale:?} {name}"
                );
                assert!(
                    text != *english || *name == "CUSTOM_ERROR",
                    "{locale:?} {name}"
                );
            }
        }
    }

    #[test]
    fn no_two_texts_have_one_wording() {
        for (position, (name, english)) in texts::ALL.iter().enumerate() {
            assert_eq!(texts::position(english), Some(position), "{name}");
        }
    }
}
