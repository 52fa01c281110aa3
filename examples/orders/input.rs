//! Reads JSON as people save it.

use std::ffi::OsString;
use std::io::{self, Read};
use std::path::PathBuf;
use std::{fmt, fs};

use serde::de::DeserializeOwned;

pub enum Source {
    Sample,
    StandardInput,
    File(PathBuf),
}

impl Source {
    pub fn from_argument(argument: Option<OsString>) -> Self {
        match argument {
            None => Self::Sample,
            Some(dash) if dash == "-" => Self::StandardInput,
            Some(path) => Self::File(path.into()),
        }
    }

    pub fn is_sample(&self) -> bool {
        matches!(self, Self::Sample)
    }

    fn read(&self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        match self {
            Self::Sample => Ok(include_bytes!("sample.json").into()),
            Self::StandardInput => io::stdin().read_to_end(&mut bytes).map(|_| bytes),
            Self::File(path) => fs::read(path),
        }
    }

    pub fn read_json<T: DeserializeOwned>(&self) -> Result<T, String> {
        let text = decode(
            &self
                .read()
                .map_err(|error| format!("cannot read {self}: {error}"))?,
        );
        let text = text.ok_or_else(|| {
            format!("{self} is malformed: it is neither UTF-8 nor UTF-16; save it as UTF-8")
        })?;
        serde_json::from_str(&text).map_err(|error| format!("{self} is malformed: {error}"))
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sample => f.write_str("the sample"),
            Self::StandardInput => f.write_str("standard input"),
            Self::File(path) => path.display().fmt(f),
        }
    }
}

/// JSON starts with an ASCII character, so a zero byte tells UTF-16 even without a byte-order mark.
fn decode(bytes: &[u8]) -> Option<String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| match bytes.as_chunks() {
        (pairs, []) => {
            String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()).ok()
        }
        _ => None,
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    }?;
    Some(text.trim_start_matches('\u{FEFF}').to_owned())
}
