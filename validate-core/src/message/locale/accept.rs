//! The `Accept-Language` header of RFC 9110.

use std::cmp::Reverse;

use super::Locale;
use super::fallback::Distance;

/// How many languages of a header are considered.
const MAX_RANGES: usize = 100;

/// One item of the header.
struct LanguageRange {
    /// `None` is `*`.
    locale: Option<Locale>,
    /// The q-value, in thousandths.
    weight: u16,
}

/// The best is the least: by weight, by place in the header, and then by how near the match is.
type Rank = (Reverse<u16>, usize, Distance);

/// The languages that a header names, in its order.
pub(crate) struct AcceptLanguage(Vec<LanguageRange>);

impl AcceptLanguage {
    /// `None` if the header is malformed.
    #[inline]
    pub(crate) fn parse(header: &str) -> Option<Self> {
        let items = header.split(',').map(str::trim_ascii);
        let mut ranges = Vec::new();
        for item in items.filter(|item| !item.is_empty()).take(MAX_RANGES) {
            ranges.push(parse_range(item)?);
        }
        Some(Self(ranges))
    }

    /// The available locale that the header likes best; of equals, the first.
    #[inline]
    pub(crate) fn best<'a>(&self, available: &[&'a Locale]) -> Option<&'a Locale> {
        let ranked = available
            .iter()
            .filter(|locale| ***locale != Locale::ROOT)
            .filter_map(|locale| Some((self.rank(locale)?, *locale)));
        ranked.min_by_key(|(rank, _)| *rank).map(|(_, best)| best)
    }

    /// Of the available regions of `language` that have texts and are not refused, the best that the
    /// header names, else the language's most likely one, else the first.
    #[inline]
    pub(crate) fn best_region<'a>(
        &self,
        language: &Locale,
        available: &[&'a Locale],
        has_texts: impl Fn(&Locale) -> bool,
    ) -> Option<&'a Locale> {
        let regions = available.iter().copied().filter(|locale| {
            let refusal = self
                .covering(locale)
                .filter(|place| self.0[*place].weight == 0);
            locale.extends(language) && refusal.is_none() && has_texts(locale)
        });
        regions.min_by_key(|locale| {
            let rank = self.rank_by_fallback(locale);
            (rank.is_none(), rank, !locale.is_likely_region())
        })
    }

    /// The tag in the header that likes `offered` best, of those that fall back to it.
    #[inline]
    pub(crate) fn reader_of(&self, offered: &Locale) -> Option<&Locale> {
        let (_, place, _) = self.rank_by_fallback(offered)?;
        self.0[place].locale.as_ref()
    }

    #[inline]
    fn rank(&self, offered: &Locale) -> Option<Rank> {
        let covered = match self.covering(offered) {
            Some(place) => Some(self.ranked(place, Distance::ROOT)?),
            None => None,
        };
        let named = self.rank_by_fallback(offered).into_iter().chain(covered);
        named.chain(self.rank_by_kin(offered)).min().or_else(|| {
            let wildcard = self.0.iter().position(|range| range.locale.is_none())?;
            self.ranked(wildcard, Distance::ROOT)
        })
    }

    #[inline]
    fn rank_by_fallback(&self, offered: &Locale) -> Option<Rank> {
        let rank = |(place, wanted): (usize, &Locale)| {
            self.ranked(place, wanted.distance_in_language(offered)?)
        };
        self.named().filter_map(rank).min()
    }

    /// A bare language reaches the regions of those that it falls back to: `nb` does `no-NO`.
    #[inline]
    fn rank_by_kin(&self, offered: &Locale) -> Option<Rank> {
        let language = Some(offered.bare()).filter(|language| language != offered)?;
        let kin = self.named().filter(|(_, wanted)| {
            let is_other = wanted.modern() != language.modern() && **wanted == wanted.bare();
            wanted.distance_in_language(&language).is_some() && is_other
        });
        kin.filter_map(|(place, _)| self.ranked(place, Distance::ROOT))
            .min()
    }

    /// A range covers the tags that extend it, and the most specific range may refuse them.
    #[inline]
    fn covering(&self, offered: &Locale) -> Option<usize> {
        let offered = offered.modern();
        let covering = self
            .named()
            .filter(|(_, wanted)| offered.extends(&wanted.modern()));
        let most_specific = covering.min_by_key(|(_, wanted)| Reverse(wanted.length));
        most_specific.map(|(place, _)| place)
    }

    #[inline]
    fn ranked(&self, place: usize, distance: Distance) -> Option<Rank> {
        let weight = self.0[place].weight;
        (weight > 0).then_some((Reverse(weight), place, distance))
    }

    #[inline]
    fn named(&self) -> impl Iterator<Item = (usize, &Locale)> {
        let places = self.0.iter().enumerate();
        places.filter_map(|(place, range)| Some((place, range.locale.as_ref()?)))
    }
}

#[inline]
fn parse_range(item: &str) -> Option<LanguageRange> {
    let (tag, weight) = match item.split_once(';') {
        Some((tag, weight)) => (tag.trim_ascii(), parse_weight(weight.trim_ascii())?),
        None => (item, 1000),
    };
    let locale = match tag {
        "*" => None,
        _ if is_language_range(tag) => Some(Locale::new(tag)),
        _ => return None,
    };
    Some(LanguageRange { locale, weight })
}

#[inline]
fn is_language_range(tag: &str) -> bool {
    tag.split(['-', '_']).enumerate().all(|(place, subtag)| {
        let fits = |byte: u8| byte.is_ascii_alphabetic() || place > 0 && byte.is_ascii_digit();
        (1..=8).contains(&subtag.len()) && subtag.bytes().all(fits)
    })
}

#[inline]
fn parse_weight(text: &str) -> Option<u16> {
    let number = text.strip_prefix(['q', 'Q'])?.strip_prefix('=')?;
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    if !matches!(whole, "0" | "1") || fraction.len() > 3 {
        return None;
    }
    let thousandths = format!("{whole}{fraction:0<3}").parse().ok()?;
    (thousandths <= 1000).then_some(thousandths)
}
