//! Names and values, each with its line.

use std::any::type_name;
use std::fmt::Display;
use std::str::FromStr;
use std::time::Duration;

use super::amount::Amount;
use super::error::{At, MappingError, Result};
use super::hints::{quoted, suggest};
use crate::number::Number;

/// A name, and where it was written.
#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub(crate) text: String,
    pub(crate) at: At,
}

impl Name {
    pub(crate) fn new(text: impl Into<String>, at: At) -> Self {
        Self {
            text: text.into(),
            at,
        }
    }

    /// The error for a name that is none of the `known` ones.
    pub(crate) fn unknown<S: AsRef<str>>(
        &self,
        what: impl Display,
        known: impl IntoIterator<Item = S>,
    ) -> MappingError {
        let known: Vec<_> = known.into_iter().collect();
        let known: Vec<_> = known.iter().map(S::as_ref).collect();
        let (name, hint) = (quoted(&self.text), suggest(&self.text, &known));
        self.at.error(format_args!("{name} is not {what}; {hint}"))
    }
}

/// A value in a mapping.
#[derive(Clone, Debug)]
pub(crate) struct Datum {
    pub(crate) content: DatumValue,
    pub(crate) at: At,
}

#[derive(Clone, Debug)]
pub(crate) enum DatumValue {
    /// In quotes.
    Text(String),
    /// As written, without quotes: a number, a boolean, or anything in XML.
    Bare(String),
    List(Vec<Datum>),
    Table(Vec<(Name, Datum)>),
}

impl Datum {
    pub(crate) fn scalar(&self) -> Result<&str> {
        match &self.content {
            DatumValue::Text(text) | DatumValue::Bare(text) => Ok(text),
            _ => self.at.refuse("expected a single value here"),
        }
    }

    /// Whether a part of it is on this line.
    pub(super) fn spans(&self, line: Option<usize>) -> bool {
        let in_items = |items: &[Self]| items.iter().any(|item| item.spans(line));
        Some(self.at.number()) == line
            || matches!(&self.content, DatumValue::List(items) if in_items(items))
    }

    /// Without the `.0` that some programs write after every number.
    pub(crate) fn whole_number(&self) -> Result<&str> {
        self.scalar()
            .map(|text| text.strip_suffix(".0").unwrap_or(text))
    }

    pub(crate) fn name(&self) -> Result<Name> {
        Ok(Name::new(self.scalar()?, self.at))
    }

    pub(crate) fn parse<T: FromStr<Err: Display>>(&self) -> Result<T> {
        let text = self.scalar()?;
        text.parse().map_err(|error| {
            let ty = type_name::<T>().rsplit("::").next().unwrap_or_default();
            self.at
                .error(format_args!("{} is not a `{ty}`: {error}", quoted(text)))
        })
    }

    /// As in an attribute, a number in quotes is an exact decimal that prints as written.
    pub(crate) fn amount(&self) -> Result<Amount> {
        let text = self.scalar()?;
        if Number::parse(text).is_none() {
            return self.at.refuse(format_args!(
                "{} is not a number; write one such as 18, 0.5 or \"10.00\"",
                quoted(text)
            ));
        }
        if matches!(self.content, DatumValue::Text(_)) {
            return Ok(Amount::Decimal(text.into()));
        }
        if !text.contains(['.', 'e', 'E']) {
            return Ok(text
                .parse()
                .map_or_else(|_| Amount::Decimal(text.into()), Amount::Int));
        }
        match text.parse::<f64>() {
            Ok(float) if float.is_finite() => Ok(Amount::Float(float)),
            _ => self.at.refuse(format_args!(
                "{} is too large for a float; put it in quotes",
                quoted(text)
            )),
        }
    }

    pub(crate) fn count(&self) -> Result<u64> {
        let text = self.whole_number()?;
        text.parse().or_else(|_| {
            self.at.refuse(format_args!(
                "{} is not a count; write a whole number such as 5",
                quoted(text)
            ))
        })
    }

    /// Whole numbers with units, as in `1h30m`.
    pub(crate) fn duration(&self) -> Result<Duration> {
        let text = self.scalar()?;
        parse_duration(text).ok_or_else(|| {
        self.at.error(format_args!(
            "{} is not a duration; write whole numbers with the units d, h, m, s, ms, us or ns, as in \"1h30m\"",
            quoted(text)
        ))
    })
    }

    /// The one of `words` that it is.
    pub(crate) fn word(&self, what: &str, words: &[&'static str]) -> Result<&'static str> {
        let name = self.name()?;
        let word = words.iter().copied().find(|word| *word == name.text);
        word.ok_or_else(|| name.unknown(what, words))
    }

    /// The items of a list. Anything else is a list of one.
    pub(crate) fn into_items(self) -> Vec<Datum> {
        match self.content {
            DatumValue::List(items) => items,
            _ => vec![self],
        }
    }

    pub(crate) fn into_entries(self) -> Result<Vec<(Name, Datum)>> {
        match self.content {
            DatumValue::Table(entries) => Ok(entries),
            _ => self.at.refuse("expected a table of names and values here"),
        }
    }
}

fn parse_duration(text: &str) -> Option<Duration> {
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
