//! Parsed bundles in memory.

use std::cmp::Ordering;

use super::error::{BundleFault, BundleOrigin};
use super::{properties, warnings};
use crate::message::locale::{Distance, Locale};
use crate::message::template::Template;

#[derive(Clone, Default)]
pub(super) struct Catalog {
    /// In the order of their keys, so that one search finds a key in all locales.
    entries: Vec<CatalogEntry>,
    locales: Vec<Locale>,
    warnings: Vec<String>,
}

#[derive(Clone)]
struct CatalogEntry {
    key: String,
    /// A place in `locales`.
    locale: usize,
    template: Template,
}

impl Catalog {
    /// Adds the entries of a `.properties` file. Of two with one key, the later stays.
    #[inline]
    pub(super) fn add(
        &mut self,
        origin: &BundleOrigin,
        locale: Locale,
        file: &[u8],
    ) -> Result<(), BundleFault> {
        let properties = properties::parse_with_lines(&properties::decode(file)?)?;
        let found = warnings::of_bundle(&locale, file, &properties).into_iter();
        self.warnings
            .extend(found.map(|warning| format!("{origin}: {warning}")));

        let known = self.locales.iter().position(|known| *known == locale);
        let locale = known.unwrap_or_else(|| {
            self.locales.push(locale);
            self.locales.len() - 1
        });
        // The newest come first, where sorting leaves them and `dedup_by` keeps them.
        let added = properties.into_iter().rev().map(|property| CatalogEntry {
            key: property.key,
            locale,
            template: Template::parse(property.text),
        });
        self.entries.splice(..0, added);
        self.entries
            .sort_by(|a, b| (&a.key, a.locale).cmp(&(&b.key, b.locale)));
        self.entries
            .dedup_by(|a, b| a.locale == b.locale && a.key == b.key);
        Ok(())
    }

    /// Replaces `nearest` if there is an entry for `key` that is nearer to `reader`.
    pub(super) fn find_nearer<'a>(
        &'a self,
        key: &[&str],
        reader: &Locale,
        nearest: &mut Option<(Distance, &'a Template)>,
    ) {
        for entry in self.starting_at(key) {
            if compare(&entry.key, key).is_ne() {
                break;
            }
            match (reader.distance(&self.locales[entry.locale]), *nearest) {
                (Some(distance), Some((known, _))) if known <= distance => {}
                (Some(distance), _) => *nearest = Some((distance, &entry.template)),
                (None, _) => {}
            }
        }
    }

    pub(super) fn has_prefix(&self, prefix: &str) -> bool {
        matches!(self.starting_at(&[prefix]), [next, ..] if next.key.starts_with(prefix))
    }

    /// The entries from `key` on.
    fn starting_at(&self, key: &[&str]) -> &[CatalogEntry] {
        let is_before = |entry: &CatalogEntry| compare(&entry.key, key).is_lt();
        &self.entries[self.entries.partition_point(is_before)..]
    }

    #[inline]
    pub(super) fn locales(&self) -> &[Locale] {
        &self.locales
    }

    #[inline]
    pub(super) fn has_texts_in(&self, locale: &Locale) -> bool {
        let mut entries = self.entries.iter();
        entries.any(|entry| self.locales[entry.locale] == *locale)
    }

    #[inline]
    pub(super) fn warn(&mut self, warning: String) {
        self.warnings.push(warning);
    }

    #[inline]
    pub(super) fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// Compares a key to the one that has these parts between its dots, without joining them.
fn compare(key: &str, mut parts: &[&str]) -> Ordering {
    let mut key = key.as_bytes();
    while let [part, later @ ..] = parts {
        let (start, rest) = key.split_at(part.len().min(key.len()));
        match (start.cmp(part.as_bytes()), rest, later) {
            (Ordering::Equal, _, []) => return rest.len().cmp(&0),
            (Ordering::Equal, [b'.', rest @ ..], _) => (key, parts) = (rest, later),
            (Ordering::Equal, _, _) => return rest.cmp(b".".as_slice()),
            (order, ..) => return order,
        }
    }
    Ordering::Greater
}
