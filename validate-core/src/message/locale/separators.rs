//! How a locale writes numbers.

use super::{Locale, cldr};

/// What goes before the fraction, and between groups of three digits.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Separators {
    pub(crate) decimal: char,
    pub(crate) group: char,
}

impl Separators {
    const ENGLISH: Self = Self {
        decimal: '.',
        group: ',',
    };

    pub(crate) fn of(locale: &Locale) -> Self {
        if *locale == Locale::ENGLISH {
            return Self::ENGLISH;
        }
        let locale = locale.modern();
        let (script, region) = (locale.named_script(), locale.region_of_numbers());
        for subtags in &[[script, region], [script, ""], ["", region], ["", ""]] {
            let mut tag = Locale::known(locale.language());
            tag.push(subtags[0]);
            tag.push(subtags[1]);
            for &(decimal, group, tags) in cldr::SEPARATORS {
                if tag.is_among(tags) {
                    return Self { decimal, group };
                }
            }
        }
        Self::ENGLISH
    }
}
