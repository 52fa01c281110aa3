//! Any bytes load or name a line of theirs, and a text reads the same in every encoding.

#![no_main]

use validate_core::{Messages, prelude::*};
use validate_fuzz::message::{entry, literal};

#[derive(Validate)]
struct Name(#[size(min = 5)] &'static str);

libfuzzer_sys::fuzz_target!(|file: &[u8]| check(file));

fn check(file: &[u8]) {
    if let Err(line) = message(file) {
        let lines = file.split(|byte| b"\r\n".contains(byte)).count();
        assert!((1..=lines).contains(&line));
    }

    // Zero bytes are the sign of UTF-16 that has lost its mark.
    let text = String::from_utf8_lossy(file).replace('\0', "");
    let marked = format!("\u{FEFF}{text}");
    let utf16: Vec<_> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
    let expected = message(text.as_bytes());
    assert_eq!(message(marked.as_bytes()), expected);
    assert_eq!(message(&utf16), expected);
    let with_crlf = text.replace("\r\n", "\n").replace(['\r', '\n'], "\r\n");
    assert_eq!(message(with_crlf.as_bytes()), expected);

    assert_eq!(message(entry("size", &literal(&text)).as_bytes()), Ok(text));
}

/// The message of `size` under this bundle, or the line of the mistake in it.
fn message(file: &[u8]) -> Result<String, usize> {
    let messages = Messages::new()
        .with_properties("", file)
        .map_err(|error| error.line().unwrap())?;
    let validator = Validator::builder().messages(messages).build();
    Ok(validator.validate(&Name("J")).unwrap_err()[0].message())
}
