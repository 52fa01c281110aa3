//! Which files of a directory are bundles, and which look as if they were meant to be.

use std::path::Path;

/// What the name of a bundle starts with.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum BaseName {
    /// `ValidationMessages`
    Standard,
    /// `messages`
    Spring,
}

impl BaseName {
    #[inline]
    fn lowercase(self) -> &'static str {
        match self {
            Self::Standard => "validationmessages",
            Self::Spring => "messages",
        }
    }

    /// What stands for the locale in the name of a bundle; empty for the root bundle.
    #[inline]
    pub(super) fn tag_in(self, path: &Path) -> Option<String> {
        let name = lowercase_name(path);
        let stem = name.strip_suffix(".properties")?;
        match stem.strip_prefix(self.lowercase())? {
            "" => Some(String::new()),
            suffix => suffix.strip_prefix(['_', '-']).map(str::to_owned),
        }
    }
}

/// For a file that is not read, why not, if its author will have expected it to be.
#[inline]
pub(super) fn why_passed_over(path: &Path) -> Option<&'static str> {
    if BaseName::Spring.tag_in(path).is_some() {
        return Some(
            "`messages*.properties` count only where there is no `ValidationMessages*.properties`",
        );
    }
    let name = lowercase_name(path);
    let is_spare_copy = name.starts_with(['.', '#'])
        || ["~", ".bak", ".orig"].iter().any(|end| name.ends_with(end));
    let letters: Vec<u8> = name.bytes().filter(u8::is_ascii_alphabetic).collect();
    let starts_like =
        |base: BaseName, typos| starts_nearly(&letters, base.lowercase().as_bytes(), typos);
    let is_near = starts_like(BaseName::Standard, 2)
        || starts_like(BaseName::Spring, 1) && (name.contains(".prop") || name.ends_with("ties"));
    (is_near && !is_spare_copy).then_some(
        "a bundle is named like `ValidationMessages.properties`, \
         `ValidationMessages_de_CH.properties` or `messages_de.properties`",
    )
}

#[inline]
fn lowercase_name(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().to_ascii_lowercase()
}

/// Whether `text` starts with `word`, but for so many letters that are wrong, extra, left out or
/// swapped.
#[inline]
fn starts_nearly(text: &[u8], word: &[u8], typos: u8) -> bool {
    let same = text.iter().zip(word).take_while(|(a, b)| a == b).count();
    let (text, word) = (&text[same..], &word[same..]);
    let goes_on = |(in_text, in_word): (usize, usize)| {
        let rests = text.get(in_text..).zip(word.get(in_word..));
        rests.is_some_and(|(text, word)| starts_nearly(text, word, typos - 1))
    };
    let is_swap = matches!((text, word), ([a, b, ..], [c, d, ..]) if a == d && b == c);
    word.is_empty()
        || typos > 0
            && ([(1, 1), (1, 0), (0, 1)].into_iter().any(goes_on) || is_swap && goes_on((2, 2)))
}
