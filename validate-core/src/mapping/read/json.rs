//! JSON, with the line of each value. A raw value is a slice of the text, which tells where it is.

use std::collections::HashSet;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::limits::check_depth;
use super::source::SourceText;
use crate::notation::{At, Content, Datum, Name, Result, quoted};

pub(super) fn parse(source: &SourceText) -> Result<Datum> {
    let root = serde_json::from_str(&source.text)
        .map_err(|error| At::line(error.line().max(1)).error(malformed(&error)))?;
    datum(root, source, 1)
}

fn datum(raw: &RawValue, source: &SourceText, depth: usize) -> Result<Datum> {
    let at = position(raw, source);
    check_depth(depth, at)?;
    let content = match raw.get().as_bytes().first() {
        Some(b'"') => Content::Text(read(raw, at)?),
        Some(b'[') => {
            let items = read::<Vec<_>>(raw, at)?.into_iter();
            Content::List(
                items
                    .map(|item| datum(item, source, depth + 1))
                    .collect::<Result<_>>()?,
            )
        }
        Some(b'{') => Content::Table(table(read(raw, at)?, source, depth)?),
        Some(b'n') => return at.refuse("`null` means nothing here; leave the entry out"),
        _ => Content::Bare(raw.get().into()),
    };
    Ok(Datum { content, at })
}

fn table(
    members: JsonMembers<'_>,
    source: &SourceText,
    depth: usize,
) -> Result<Vec<(Name, Datum)>> {
    let mut seen = HashSet::new();
    let entry = |(key, value)| {
        let at = position(key, source);
        let name: String = read(key, at)?;
        if !seen.insert(name.clone()) {
            return at.refuse(format_args!("{} is given twice", quoted(&name)));
        }
        Ok((Name::new(name, at), datum(value, source, depth + 1)?))
    };
    members.0.into_iter().map(entry).collect()
}

fn position(raw: &RawValue, source: &SourceText) -> At {
    source.at(raw.get().as_ptr().addr() - source.text.as_ptr().addr())
}

fn read<'a, T: Deserialize<'a>>(raw: &'a RawValue, at: At) -> Result<T> {
    serde_json::from_str(raw.get()).map_err(|error| at.error(malformed(&error)))
}

fn malformed(error: &serde_json::Error) -> String {
    let text = error.to_string();
    let reason = text
        .rsplit_once(" at line ")
        .map_or(&*text, |(reason, _)| reason);
    format!("malformed JSON: {reason}")
}

/// The members of an object in their order, repeated ones too.
#[derive(Default)]
struct JsonMembers<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'de> Deserialize<'de> for JsonMembers<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> Visitor<'de> for JsonMembers<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(
        mut self,
        mut object: A,
    ) -> std::result::Result<Self, A::Error> {
        while let Some(member) = object.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
