//! The example that the README runs reads files as people save them.

#[path = "../examples/orders/input.rs"]
#[expect(dead_code, reason = "only reading files is tested")]
mod input;

use input::Source;

fn read(bytes: impl IntoIterator<Item = u8>) -> Result<Vec<String>, String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, Vec::from_iter(bytes)).unwrap();
    Source::File(file.path().into()).read_json()
}

#[test]
fn every_unicode_encoding_reads_alike() {
    for text in [r#"["Zürich"]"#, "\u{FEFF}[\"Zürich\"]"] {
        let expected = Ok(vec!["Zürich".to_owned()]);
        assert_eq!(read(text.bytes()), expected);
        assert_eq!(
            read(text.encode_utf16().flat_map(u16::to_le_bytes)),
            expected
        );
        assert_eq!(
            read(text.encode_utf16().flat_map(u16::to_be_bytes)),
            expected
        );
    }
}

#[test]
fn a_missing_file_and_a_malformed_one_say_so() {
    let missing = Source::File("no such file".into())
        .read_json::<()>()
        .unwrap_err();
    assert!(
        missing.starts_with("cannot read no such file: "),
        "{missing}"
    );
    assert!(
        read(*b"[")
            .unwrap_err()
            .ends_with("is malformed: EOF while parsing a list at line 1 column 1")
    );
    assert!(
        read(*b"[\"Z\xFCrich\"]")
            .unwrap_err()
            .ends_with("save it as UTF-8")
    );
}
