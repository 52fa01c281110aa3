//! Reads the kinds of argument that built-in rules take.

use std::time::Duration;

use crate::mapping::arguments::{Data, Node};
use crate::mapping::error::{Result, quoted};
use crate::mapping::run::Amount;
use crate::number::Number;

/// As in an attribute, a number in quotes is an exact decimal that prints as written.
pub(super) fn amount(node: &Node) -> Result<Amount> {
    let text = node.scalar()?;
    if Number::parse(text).is_none() {
        return node.at.refuse(format_args!(
            "{} is not a number; write one such as 18, 0.5 or \"10.00\"",
            quoted(text)
        ));
    }
    if matches!(node.data, Data::Text(_)) {
        return Ok(Amount::Decimal(text.into()));
    }
    if !text.contains(['.', 'e', 'E']) {
        return Ok(text
            .parse()
            .map_or_else(|_| Amount::Decimal(text.into()), Amount::Int));
    }
    match text.parse::<f64>() {
        Ok(float) if float.is_finite() => Ok(Amount::Float(float)),
        _ => node.at.refuse(format_args!(
            "{} is too large for a float; put it in quotes",
            quoted(text)
        )),
    }
}

pub(super) fn count(node: &Node) -> Result<u64> {
    let text = node.whole_number()?;
    text.parse().or_else(|_| {
        node.at.refuse(format_args!(
            "{} is not a count; write a whole number such as 5",
            quoted(text)
        ))
    })
}

/// Whole numbers with units, as in `1h30m`.
pub(super) fn duration(node: &Node) -> Result<Duration> {
    let text = node.scalar()?;
    parse_duration(text).ok_or_else(|| {
        node.at.error(format_args!(
            "{} is not a duration; write whole numbers with the units d, h, m, s, ms, us or ns, as in \"1h30m\"",
            quoted(text)
        ))
    })
}

pub(super) fn parse_duration(text: &str) -> Option<Duration> {
    const SECOND: u128 = 1_000_000_000;
    let (mut rest, mut nanos) = (text, 0_u128);
    loop {
        let (amount, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit())?);
        let (unit, after) = after.split_at(
            after
                .find(|c: char| c.is_ascii_digit())
                .unwrap_or(after.len()),
        );
        let unit = match unit.trim() {
            "d" => 86_400 * SECOND,
            "h" => 3600 * SECOND,
            "m" => 60 * SECOND,
            "s" => SECOND,
            "ms" => 1_000_000,
            "us" | "µs" => 1000,
            "ns" => 1,
            _ => return None,
        };
        nanos = nanos.checked_add(amount.parse::<u128>().ok()?.checked_mul(unit)?)?;
        if after.is_empty() {
            return Some(Duration::new(
                (nanos / SECOND).try_into().ok()?,
                (nanos % SECOND) as u32,
            ));
        }
        rest = after;
    }
}

/// What the word in `node` stands for.
pub(super) fn word<T>(
    node: &Node,
    what: &str,
    words: &[&str],
    meaning: impl Fn(&str) -> Option<T>,
) -> Result<T> {
    let name = node.name()?;
    meaning(&name.text).ok_or_else(|| name.unknown(what, words))
}
