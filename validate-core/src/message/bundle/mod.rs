//! Templates by key and locale: the user's, and those that ship with the library.

mod catalog;
mod directory;
mod error;
mod properties;
pub(super) mod shipped;

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use smallvec::SmallVec;

use super::locale::{self, Locale};
use super::sharded::Current;
use super::template::Template;
use catalog::Catalog;
use directory::Directory;
pub use error::MessagesError;
use error::{BundleFault, BundleOrigin};

/// Message bundles: templates by key and locale, in Java's `.properties` syntax.
///
/// Clones are cheap, and share a directory's texts.
///
/// ```
/// use validate_core::Messages;
///
/// let messages = Messages::new().with_properties("sv", "not_blank = får inte vara tomt")?;
/// assert_eq!(messages.best_locale("sv-FI, en;q=0.5").as_deref(), Some("sv"));
/// # Ok::<(), validate_core::MessagesError>(())
/// ```
#[derive(Clone, Default)]
pub struct Messages {
    embedded: Arc<Catalog>,
    directory: Option<Arc<Directory>>,
}

impl Messages {
    /// No bundles yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads `ValidationMessages.properties`, `ValidationMessages_de_CH.properties` and their
    /// like from a directory.
    ///
    /// # Errors
    ///
    /// If the directory or a bundle cannot be read, a bundle is malformed, its name holds no
    /// language tag, or two bundles are for the same locale.
    pub fn from_dir(path: impl AsRef<Path>) -> Result<Self, MessagesError> {
        Ok(Self {
            embedded: Arc::default(),
            directory: Some(Arc::new(Directory::open(path.as_ref())?)),
        })
    }

    /// Adds a bundle for a locale, where `""` is the root. Its entries replace those that the
    /// same locale already has.
    ///
    /// `text` is a string, or the bytes of a file in UTF-8, UTF-16 or Windows-1252.
    ///
    /// # Errors
    ///
    /// If `locale` is not a language tag, or the text is malformed.
    pub fn with_properties(
        mut self,
        locale: &str,
        text: impl AsRef<[u8]>,
    ) -> Result<Self, MessagesError> {
        self.embed(locale, text.as_ref())?;
        Ok(self)
    }

    fn embed(&mut self, tag: &str, text: &[u8]) -> Result<(), MessagesError> {
        Locale::exact(tag)
            .ok_or(BundleFault::Locale)
            .and_then(|locale| Arc::make_mut(&mut self.embedded).add(locale, text))
            .map_err(|fault| fault.within(BundleOrigin::Text(crate::value::head(tag).to_owned())))
    }

    /// Reads the directory again, if there is one. Every clone sees the new texts, and other
    /// threads can go on rendering meanwhile.
    ///
    /// # Errors
    ///
    /// As [`Messages::from_dir`]. The old texts then stay.
    pub fn reload(&self) -> Result<(), MessagesError> {
        self.directory.as_deref().map_or(Ok(()), Directory::reload)
    }

    /// The best locale for an `Accept-Language` header, among those of these bundles, the shipped
    /// languages and English, as a tag fit for `Content-Language`.
    ///
    /// It is `None` if the header accepts none of them, or is malformed.
    pub fn best_locale(&self, accept_language: &str) -> Option<String> {
        Bundles::best_locale(Some(&self.current()), &Locale::ENGLISH, accept_language)
    }

    pub(super) fn current(&self) -> Bundles<'_> {
        Bundles {
            embedded: &self.embedded,
            loaded: self.directory.as_deref().map(Directory::current),
        }
    }
}

impl fmt::Debug for Messages {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Messages")
            .field("locales", &Vec::from_iter(self.current().locales()))
            .finish_non_exhaustive()
    }
}

/// The user's texts at one moment, so that a reload never changes them within a message.
pub(super) struct Bundles<'a> {
    embedded: &'a Catalog,
    loaded: Option<Current<Catalog>>,
}

impl Bundles<'_> {
    fn catalogs(&self) -> impl Iterator<Item = &Catalog> {
        let loaded = self.loaded.as_deref();
        [self.embedded].into_iter().chain(loaded)
    }

    fn locales(&self) -> impl Iterator<Item = &Locale> {
        self.catalogs().flat_map(Catalog::locales)
    }

    /// The entry nearest to `locale` for the key that has these parts between its dots.
    pub(super) fn get(&self, parts: &[&str], locale: &Locale) -> Option<&Template> {
        let mut key = SmallVec::<[u8; 128]>::new();
        for part in parts {
            key.extend_from_slice(part.as_bytes());
            key.push(b'.');
        }
        key.pop();
        self.catalogs()
            .flat_map(|catalog| catalog.get(&key))
            .filter_map(|(offered, template)| Some((locale.distance(offered)?, template)))
            .min_by_key(|(distance, _)| *distance)
            .map(|(_, template)| template)
    }

    /// Negotiates over every locale that has texts. `*` prefers `default`.
    pub(super) fn best_locale(
        bundles: Option<&Self>,
        default: &Locale,
        header: &str,
    ) -> Option<String> {
        let mut available = vec![default, &Locale::ENGLISH];
        if let Some(bundles) = bundles {
            available.extend(bundles.locales());
        }
        available.extend(shipped::LANGUAGES.iter().map(|language| &language.locale));
        locale::negotiate(header, &available).map(|best| best.as_str().to_owned())
    }
}
