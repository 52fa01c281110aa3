//! JSON, with the line of each value. A raw value is a slice of the text, which tells where it is.

use std::collections::HashSet;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::limits::check_depth;
use super::source::SourceText;
use crate::notation::{At, Datum, DatumValue, LoadFindings, Name, Result, quoted};

pub(super) fn parse(source: &SourceText, findings: &LoadFindings) -> Result<Datum> {
    let root = serde_json::from_str(&source.text).map_err(|error| {
        let (start, line) = source.line(error.line());
        let offset = start + error.column().saturating_sub(1).min(line.len());
        let (before, after) = source.text.as_bytes().split_at(offset);
        let hint = match (before.trim_ascii_end(), after) {
            ([.., b','], [b'}' | b']', ..]) => "; no comma may follow the last entry",
            (_, [b'#', ..] | [b'/', b'/' | b'*', ..]) => "; JSON has no comments",
            _ => "",
        };
        source.malformed(offset..offset, malformed(&error) + hint)
    })?;
    let at = position(root, source);
    datum(root, source, 1, findings)?.ok_or_else(|| at.error("the file says nothing"))
}

/// A `null` is a mistake that can be read past. It is left out, and so is what holds nothing else.
fn datum(
    raw: &RawValue,
    source: &SourceText,
    depth: usize,
    findings: &LoadFindings,
) -> Result<Option<Datum>> {
    let at = position(raw, source);
    check_depth(depth, at)?;
    let inner = |raw| datum(raw, source, depth + 1, findings);
    let content = match raw.get().as_bytes().first() {
        Some(b'n') => findings.keep(at.refuse("`null` means nothing here; leave the entry out")),
        Some(b'"') => Some(DatumValue::Text(read(raw, at)?)),
        Some(b'[') => {
            let items = read::<Vec<_>>(raw, at)?.into_iter().map(inner);
            given(items.collect::<Result<_>>()?).map(DatumValue::List)
        }
        Some(b'{') => {
            let (mut entries, mut seen) = (Vec::new(), HashSet::new());
            for (key, value) in read::<JsonMembers<'_>>(raw, at)?.0 {
                let at = position(key, source);
                let name = Name::new(read::<String>(key, at)?, at);
                if seen.insert(name.text.clone()) {
                    entries.push(inner(value)?.map(|value| (name, value)));
                } else {
                    findings.mistake(
                        name.at
                            .error(format_args!("{} is given twice", quoted(&name.text))),
                    );
                }
            }
            given(entries).map(DatumValue::Table)
        }
        _ => Some(DatumValue::Bare(raw.get().into())),
    };
    Ok(content.map(|content| Datum { content, at }))
}

fn given<T>(items: Vec<Option<T>>) -> Option<Vec<T>> {
    let has_any = items.is_empty() || items.iter().any(Option::is_some);
    has_any.then(|| items.into_iter().flatten().collect())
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
