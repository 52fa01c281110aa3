//! The steps on text. Each gives `None`, and allocates nothing, if the text is tidy already.

use std::borrow::Cow;

use super::reach::{HolderMut, holders};

/// Text that can be replaced, or a holder of such text.
#[diagnostic::on_unimplemented(
    message = "this step changes text, and cannot change `{Self}`",
    note = "it takes `String`, `Box<str>` and `Cow<str>`, also in an `Option`, a `Box`, a list or the values of a map; for another type, write `with(f)` or `nested`"
)]
pub trait Texts {
    fn tidy(&mut self, step: fn(&str) -> Option<String>);
}

macro_rules! texts {
    ($($(#[$feature:meta])* $text:ty),*) => {$(
        $(#[$feature])*
        #[diagnostic::do_not_recommend]
        impl Texts for $text {
            #[inline]
            fn tidy(&mut self, step: fn(&str) -> Option<String>) {
                if let Some(tidied) = step(self) {
                    *self = tidied.into();
                }
            }
        }
    )*};
}
texts!(
    String,
    Box<str>,
    Cow<'_, str>,
    #[cfg(feature = "compact_str")]
    compact_str::CompactString
);

macro_rules! texts_within {
    ([$($generics:tt)*] $holder:ty $(, $($_way:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Texts for $holder where T: Texts {
            fn tidy(&mut self, step: fn(&str) -> Option<String>) {
                self.change_each(|held| held.tidy(step));
            }
        }
    };
}
holders!(texts_within);
texts_within!([T] Option<T>);

#[inline]
pub fn trim(text: &str) -> Option<String> {
    let trimmed = text.trim();
    (trimmed.len() < text.len()).then(|| trimmed.to_owned())
}

#[inline]
pub fn collapse_spaces(text: &str) -> Option<String> {
    let is_word = |word: &str| !word.is_empty() && !word.contains(char::is_whitespace);
    let is_tidy = text.is_empty() || text.split(' ').all(is_word);
    (!is_tidy).then(|| text.split_whitespace().collect::<Vec<_>>().join(" "))
}

#[inline]
pub fn lowercase(text: &str) -> Option<String> {
    let is_tidy = text.chars().all(|c| c.to_lowercase().eq([c]));
    (!is_tidy).then(|| text.to_lowercase())
}

#[inline]
pub fn uppercase(text: &str) -> Option<String> {
    let is_tidy = text.chars().all(|c| c.to_uppercase().eq([c]));
    (!is_tidy).then(|| text.to_uppercase())
}

#[cfg(feature = "nfc")]
pub fn nfc(text: &str) -> Option<String> {
    use unicode_normalization::{UnicodeNormalization, is_nfc};

    (!is_nfc(text)).then(|| text.nfc().collect())
}
