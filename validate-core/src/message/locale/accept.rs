//! The `Accept-Language` header of RFC 9110.

use std::cmp::Reverse;

use super::{Distance, Locale};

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

/// The available locale that the header likes best; of equals, the first.
pub(crate) fn negotiate<'a>(header: &str, available: &[&'a Locale]) -> Option<&'a Locale> {
    let ranges = parse(header)?;
    let ranked = available
        .iter()
        .filter(|locale| ***locale != Locale::ROOT)
        .filter_map(|locale| Some((rank(locale, &ranges)?, *locale)));
    ranked.min_by_key(|(rank, _)| *rank).map(|(_, best)| best)
}

fn rank(offered: &Locale, ranges: &[LanguageRange]) -> Option<Rank> {
    let ranked = |place: usize, distance| {
        let weight = ranges[place].weight;
        (weight > 0).then_some((Reverse(weight), place, distance))
    };
    let named = || {
        let places = ranges.iter().enumerate();
        places.filter_map(|(place, range)| Some((place, range.locale.as_ref()?)))
    };

    // A range covers the tags that extend it, and the most specific range may refuse them.
    let covering = named()
        .filter(|(_, wanted)| offered.extends(wanted))
        .min_by_key(|(_, wanted)| Reverse(wanted.length));
    let covered = match covering {
        Some((place, _)) => Some(ranked(place, Distance::Root)?),
        None => None,
    };
    let by_fallback =
        named().filter_map(|(place, wanted)| ranked(place, wanted.distance_in_language(offered)?));
    by_fallback.chain(covered).min().or_else(|| {
        let wildcard = ranges.iter().position(|range| range.locale.is_none())?;
        ranked(wildcard, Distance::Root)
    })
}

fn parse(header: &str) -> Option<Vec<LanguageRange>> {
    let items = header.split(',').map(str::trim_ascii);
    let items = items.filter(|item| !item.is_empty()).take(MAX_RANGES);
    items.map(parse_range).collect()
}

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

fn is_language_range(tag: &str) -> bool {
    tag.split(['-', '_']).enumerate().all(|(place, subtag)| {
        let fits = |byte: u8| byte.is_ascii_alphabetic() || place > 0 && byte.is_ascii_digit();
        (1..=8).contains(&subtag.len()) && subtag.bytes().all(fits)
    })
}

fn parse_weight(text: &str) -> Option<u16> {
    let number = text.strip_prefix(['q', 'Q'])?.strip_prefix('=')?;
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    if !matches!(whole, "0" | "1") || fraction.len() > 3 {
        return None;
    }
    let thousandths = format!("{whole}{fraction:0<3}").parse().ok()?;
    (thousandths <= 1000).then_some(thousandths)
}
