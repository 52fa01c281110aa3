//! Templates by key and locale: the user's, and those that ship with the library.

mod catalog;
mod directory;
mod error;
mod file_name;
mod properties;
pub(super) mod shipped;
mod warnings;

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::locale::{AcceptLanguage, Locale};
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
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads `ValidationMessages.properties`, `ValidationMessages_de_CH.properties` and their
    /// like from a directory. If there is none, it reads Spring's `messages*.properties`.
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

    #[inline]
    fn embed(&mut self, tag: &str, text: &[u8]) -> Result<(), MessagesError> {
        let origin = || BundleOrigin::Text(crate::value::head(tag).to_owned());
        Locale::exact(tag)
            .ok_or(BundleFault::Locale)
            .and_then(|locale| Arc::make_mut(&mut self.embedded).add(&origin(), locale, text))
            .map_err(|fault| fault.within(origin()))
    }

    /// What has loaded but is probably a mistake, each with its file and line: a file whose name
    /// is nearly a bundle's, a directory without bundles, a key that is given twice and the like.
    ///
    /// ```
    /// use validate_core::Messages;
    ///
    /// let messages = Messages::new().with_properties("de", "min = zu klein\nmin = zu wenig")?;
    /// assert_eq!(
    ///     messages.warnings(),
    ///     ["the bundle for the locale \"de\": line 2: `min` replaces the entry in line 1"]
    /// );
    /// # Ok::<(), validate_core::MessagesError>(())
    /// ```
    #[inline]
    pub fn warnings(&self) -> Vec<String> {
        let bundles = self.current();
        let loaded = bundles.loaded.as_deref().map_or(&[][..], Catalog::warnings);
        [loaded, bundles.embedded.warnings()].concat()
    }

    /// Reads the directory again, if there is one. Every clone sees the new texts, and other
    /// threads can go on rendering meanwhile.
    ///
    /// ```
    /// use std::fs;
    /// use validate_core::Messages;
    ///
    /// let directory = std::env::temp_dir().join(format!("bundles-{}", std::process::id()));
    /// fs::create_dir(&directory)?;
    /// let messages = Messages::from_dir(&directory)?;
    /// assert_eq!(messages.best_locale("sv"), None);
    ///
    /// fs::write(directory.join("ValidationMessages_sv.properties"), "not_blank = får inte vara tomt")?;
    /// messages.reload()?;
    /// assert_eq!(messages.best_locale("sv").as_deref(), Some("sv"));
    /// # fs::remove_dir_all(directory)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`Messages::from_dir`]. The old texts then stay.
    #[inline]
    pub fn reload(&self) -> Result<(), MessagesError> {
        self.directory.as_deref().map_or(Ok(()), Directory::reload)
    }

    /// The best locale for an `Accept-Language` header, among those of these bundles, the shipped
    /// languages and English, as a tag fit for `Content-Language`.
    ///
    /// It is `None` if the header accepts none of them, or is malformed.
    #[inline]
    pub fn best_locale(&self, accept_language: &str) -> Option<String> {
        let header = AcceptLanguage::parse(accept_language)?;
        let best = Bundles::best_locale(Some(&self.current()), &Locale::ENGLISH, &header)?;
        Some(best.as_str().to_owned())
    }

    pub(super) fn current(&self) -> Bundles<'_> {
        Bundles {
            embedded: &self.embedded,
            loaded: self.directory.as_deref().map(Directory::current),
        }
    }
}

impl fmt::Debug for Messages {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Messages")
            .field("locales", &self.current().locales())
            .finish_non_exhaustive()
    }
}

/// The user's texts at one moment, so that a reload never changes them within a message.
pub(super) struct Bundles<'a> {
    embedded: &'a Catalog,
    loaded: Option<Current<Catalog>>,
}

impl Bundles<'_> {
    #[inline]
    fn locales(&self) -> Vec<&Locale> {
        let loaded = self.loaded.as_deref().map_or(&[][..], Catalog::locales);
        self.embedded.locales().iter().chain(loaded).collect()
    }

    /// The entry nearest to `locale` for the key that has these parts between its dots.
    pub(super) fn get(&self, key: &[&str], locale: &Locale) -> Option<&Template> {
        let mut nearest = None;
        self.embedded.find_nearer(key, locale, &mut nearest);
        if let Some(loaded) = &self.loaded {
            loaded.find_nearer(key, locale, &mut nearest);
        }
        Some(nearest?.1)
    }

    /// Whether any key, in any locale, starts with this text.
    pub(super) fn has_prefix(&self, prefix: &str) -> bool {
        self.embedded.has_prefix(prefix)
            || matches!(&self.loaded, Some(loaded) if loaded.has_prefix(prefix))
    }

    #[inline]
    fn has_texts_in(&self, locale: &Locale) -> bool {
        self.embedded.has_texts_in(locale)
            || matches!(&self.loaded, Some(loaded) if loaded.has_texts_in(locale))
    }

    /// Negotiates over every locale that has texts. `*` prefers `default`.
    #[inline]
    pub(super) fn best_locale(
        bundles: Option<&Self>,
        default: &Locale,
        header: &AcceptLanguage,
    ) -> Option<Locale> {
        let own = bundles.map(Self::locales).unwrap_or_default();
        let shipped = shipped::LANGUAGES.iter().map(|language| &language.locale);
        let mut available = vec![default, &Locale::ENGLISH];
        available.extend(own.iter().copied().chain(shipped.clone()));
        let mut best = header.best(&available)?;

        // A language without a bundle has none of the application's texts; its regional bundle does.
        let serves = |locale: &&Locale| best.distance_in_language(locale).is_some();
        if !own.iter().any(serves) {
            // The root bundle is likely to be in English or the default language. It gives way
            // only to what the reader has asked for in other words: `en-US` for a bare `en`.
            let root_serves =
                own.contains(&&Locale::ROOT) && !shipped.clone().any(|locale| locale == best);
            let is_bare = header.reader_of(best) == Some(best);
            let has_texts = |locale: &Locale| bundles.is_some_and(|all| all.has_texts_in(locale));
            let region = header.best_region(best, &own, has_texts);
            best = region
                .filter(|region| !root_serves || is_bare && region.is_likely_region())
                .unwrap_or(best);
        }
        // An old code is only the answer to a client that uses it.
        let reader = header.reader_of(best);
        Some(
            match reader.filter(|reader| reader.language() == best.language()) {
                Some(_) => best.clone(),
                None => best.modern(),
            },
        )
    }
}
