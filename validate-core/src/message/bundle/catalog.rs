//! Parsed bundles in memory.

use std::collections::HashMap;

use super::error::BundleFault;
use super::properties;
use crate::encoding;
use crate::message::Locale;
use crate::message::template::Template;

/// The key comes before the locale, so that a search through all fallbacks hashes once.
#[derive(Clone, Default)]
pub(super) struct Catalog {
    entries: HashMap<Vec<u8>, Vec<(Locale, Template)>>,
    locales: Vec<Locale>,
}

impl Catalog {
    /// Adds the entries of a `.properties` file. Of two with one key, the later stays.
    pub(super) fn add(&mut self, locale: Locale, file: &[u8]) -> Result<(), BundleFault> {
        for (key, text) in properties::parse(&encoding::decode(file)?)? {
            let versions = self.entries.entry(key.into_bytes()).or_default();
            versions.retain(|(known, _)| *known != locale);
            versions.push((locale.clone(), Template::parse(text)));
        }
        if !self.locales.contains(&locale) {
            self.locales.push(locale);
        }
        Ok(())
    }

    pub(super) fn get(&self, key: &[u8]) -> &[(Locale, Template)] {
        self.entries.get(key).map_or(&[], Vec::as_slice)
    }

    pub(super) fn locales(&self) -> &[Locale] {
        &self.locales
    }
}
