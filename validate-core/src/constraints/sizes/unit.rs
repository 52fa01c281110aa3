//! What [`Size`](super::Size) and [`Length`](super::Length) count.

pub(super) use sealed::TextUnit;

#[cfg(feature = "__schema")]
use crate::demand::SizeUnit;

/// The elements of a collection, or the code points of text.
///
/// ```
/// use validate_core::{constraints::{Size, unit::Natural}, prelude::*};
///
/// let two: Size<Natural> = Size::between(2, 2);
/// assert!(two.accepts("é😀") && two.accepts(&[7, 8][..]));
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Natural {}

/// `unit = chars`: the code points of text.
///
/// ```
/// use validate_core::{constraints::{Size, unit::Chars}, prelude::*};
///
/// assert!(Size::between(2, 2).unit::<Chars>().accepts("é😀"));
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Chars {}

/// `unit = bytes`: the bytes of text in UTF-8.
///
/// ```
/// use validate_core::{constraints::{Size, unit::Bytes}, prelude::*};
///
/// assert!(Size::between(6, 6).unit::<Bytes>().accepts("é😀"));
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Bytes {}

/// `unit = utf16`: the code units of text in UTF-16, as Java and JavaScript count.
///
/// ```
/// use validate_core::{constraints::{Size, unit::Utf16}, prelude::*};
///
/// assert!(Size::between(3, 3).unit::<Utf16>().accepts("é😀"));
/// ```
#[derive(Clone, Copy, Debug)]
pub enum Utf16 {}

/// `unit = graphemes`: the extended grapheme clusters of text, as a reader counts.
///
/// ```
/// use validate_core::{constraints::{Size, unit::Graphemes}, prelude::*};
///
/// assert!(Size::between(1, 1).unit::<Graphemes>().accepts("e\u{301}"));
/// ```
#[cfg(feature = "graphemes")]
#[derive(Clone, Copy, Debug)]
pub enum Graphemes {}

mod sealed {
    pub trait TextUnit {
        /// As the attribute spells it.
        const NAME: &str;

        #[cfg(feature = "__schema")]
        const IN_SCHEMAS: super::SizeUnit;

        /// The most bytes that one unit takes. Each takes at least one.
        const MAX_BYTES: usize;

        /// The size of `text`, or any number from `enough` on if it is that large.
        fn count(text: &str, enough: usize) -> usize;

        /// Counts only if the length in bytes does not settle it.
        #[inline]
        fn within(text: &str, min: usize, max: usize) -> bool {
            let surely_min = match min {
                0 => 0,
                _ => (min - 1).saturating_mul(Self::MAX_BYTES).saturating_add(1),
            };
            text.len() >= min
                && ((surely_min..=max).contains(&text.len()) || Self::counts_within(text, min, max))
        }

        #[cold]
        #[inline(never)]
        fn counts_within(text: &str, min: usize, max: usize) -> bool {
            if text.len() > max.saturating_mul(Self::MAX_BYTES) {
                return false;
            }
            let enough = if text.len() <= max { min } else { max + 1 };
            (min..=max).contains(&Self::count(text, enough))
        }
    }
}

impl TextUnit for Chars {
    const NAME: &str = "chars";
    #[cfg(feature = "__schema")]
    const IN_SCHEMAS: SizeUnit = SizeUnit::Natural;
    const MAX_BYTES: usize = 4;

    #[inline]
    fn count(text: &str, _enough: usize) -> usize {
        if is_short_ascii(text.as_bytes()) {
            text.len()
        } else {
            text.chars().count()
        }
    }
}

/// Two overlapping loads cover the names and passwords whose length leaves a minimum in doubt.
#[inline]
fn is_short_ascii(bytes: &[u8]) -> bool {
    fn ends_are_ascii<const N: usize>(bytes: &[u8]) -> bool {
        let high_bits = |chunk: Option<&[u8; N]>| {
            chunk.map_or(0, |chunk| chunk.iter().fold(0, |bits, byte| bits | byte))
        };
        (high_bits(bytes.first_chunk()) | high_bits(bytes.last_chunk())).is_ascii()
    }
    match bytes.len() {
        2..4 => ends_are_ascii::<2>(bytes),
        4..8 => ends_are_ascii::<4>(bytes),
        8..16 => ends_are_ascii::<8>(bytes),
        16..32 => ends_are_ascii::<16>(bytes),
        _ => false,
    }
}

impl TextUnit for Bytes {
    const NAME: &str = "bytes";
    #[cfg(feature = "__schema")]
    const IN_SCHEMAS: SizeUnit = SizeUnit::Bytes;
    const MAX_BYTES: usize = 1;

    #[inline]
    fn count(text: &str, _enough: usize) -> usize {
        text.len()
    }
}

impl TextUnit for Utf16 {
    const NAME: &str = "utf16";
    #[cfg(feature = "__schema")]
    const IN_SCHEMAS: SizeUnit = SizeUnit::Utf16;
    const MAX_BYTES: usize = 3;

    #[inline]
    fn count(text: &str, _enough: usize) -> usize {
        let surrogate_pairs = text.bytes().filter(|byte| *byte >= 0xF0).count();
        text.chars().count() + surrogate_pairs
    }
}

#[cfg(feature = "graphemes")]
impl TextUnit for Graphemes {
    const NAME: &str = "graphemes";
    #[cfg(feature = "__schema")]
    const IN_SCHEMAS: SizeUnit = SizeUnit::Graphemes;
    const MAX_BYTES: usize = usize::MAX;

    #[inline]
    fn count(text: &str, enough: usize) -> usize {
        unicode_segmentation::UnicodeSegmentation::graphemes(text, true)
            .take(enough)
            .count()
    }
}
