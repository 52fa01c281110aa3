//! Reads files into [`Mapping`]s. TOML and JSON share one [`layout`]; XML has Jakarta's.

mod json;
mod layout;
mod source;
mod toml;
mod xml;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::error::{At, MappingError, Result};
use super::model::{Kind, Mapping, Rule};
use source::Source;

const MAX_BYTES: usize = 1 << 20;
const MAX_RULES: usize = 2000;

/// How deep tables, lists and elements may nest.
const MAX_DEPTH: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Toml,
    Json,
    Xml,
}

/// Reads no more of a file than it takes to see that it is too large.
pub(super) fn open(path: &Path) -> Result<(Format, Vec<u8>)> {
    let format = match path
        .extension()
        .unwrap_or_default()
        .to_ascii_lowercase()
        .to_str()
    {
        Some("toml") => Format::Toml,
        Some("json") => Format::Json,
        Some("xml") => Format::Xml,
        _ => {
            return Err(MappingError::of_file(
                "the name of a mapping ends in `.toml`, `.json` or `.xml`",
            ));
        }
    };
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(MappingError::unreadable)?;
    Ok((format, bytes))
}

pub(super) fn mappings(format: Format, bytes: &[u8]) -> Result<Vec<Mapping>> {
    if bytes.len() > MAX_BYTES {
        return Err(MappingError::of_file(
            "a mapping has at most 1 MiB; split it into several files",
        ));
    }
    let source = Source::decode(bytes, format)?;
    let mappings = match format {
        Format::Toml => layout::mappings(toml::parse(&source)?),
        Format::Json => layout::mappings(json::parse(&source)?),
        Format::Xml => xml::mappings(&source),
    }?;
    let mut room = MAX_RULES;
    for (_, edit) in mappings.iter().flat_map(|mapping| &mapping.edits) {
        count_rules(&edit.replace, &mut room)?;
        count_rules(&edit.add, &mut room)?;
    }
    Ok(mappings)
}

fn count_rules(rules: &[Rule], room: &mut usize) -> Result<()> {
    for rule in rules {
        let too_many = || {
            rule.name.at.error(format_args!(
                "a file has at most {MAX_RULES} rules; split it into several files"
            ))
        };
        *room = room.checked_sub(1).ok_or_else(too_many)?;
        if let Kind::Within(_, inner) | Kind::TypeArgument(_, inner) = &rule.kind {
            count_rules(inner, room)?;
        }
    }
    Ok(())
}

fn check_depth(depth: usize, at: At) -> Result<()> {
    if depth > MAX_DEPTH {
        return at.refuse(format_args!(
            "a mapping nests at most {MAX_DEPTH} levels deep"
        ));
    }
    Ok(())
}
