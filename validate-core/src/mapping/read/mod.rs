//! Reads files into [`Mapping`]s. TOML and JSON share one [`layout`]; XML has Jakarta's.

mod json;
mod layout;
mod limits;
mod source;
mod toml;
mod xml;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::model::Mapping;
use crate::notation::{LoadFindings, MappingError, Result};
use limits::MAX_BYTES;
pub(super) use source::FileFormat;
use source::SourceText;

/// Reads no more of a file than it takes to see that it is too large.
pub(super) fn open(path: &Path) -> Result<(FileFormat, Vec<u8>)> {
    let format = match path
        .extension()
        .unwrap_or_default()
        .to_ascii_lowercase()
        .to_str()
    {
        Some("toml") => FileFormat::Toml,
        Some("json") => FileFormat::Json,
        Some("xml") => FileFormat::Xml,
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

/// Fails if the file cannot be read on, and notes any other mistake in `findings`.
pub(super) fn mappings(
    format: FileFormat,
    bytes: &[u8],
    findings: &LoadFindings,
) -> Result<Vec<Mapping>> {
    if bytes.len() > MAX_BYTES {
        return Err(MappingError::of_file(
            "a mapping has at most 1 MiB; split it into several files",
        ));
    }
    let source = SourceText::decode(bytes, format)?;
    let mappings = match format {
        FileFormat::Toml => layout::mappings(toml::parse(&source, findings)?, findings),
        FileFormat::Json => layout::mappings(json::parse(&source, findings)?, findings),
        FileFormat::Xml => xml::mappings(&source, findings),
    }?;
    limits::check_rule_count(&mappings)?;
    Ok(mappings)
}
