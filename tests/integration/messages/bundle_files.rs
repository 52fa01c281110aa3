use std::path::Path;
use std::{fs, thread};

use super::*;

const ROOT: &str = "ValidationMessages.properties";

fn directory(files: &[(&str, &[u8])]) -> tempfile::TempDir {
    let directory = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        fs::write(directory.path().join(name), bytes).unwrap();
    }
    directory
}

fn message(messages: &Messages, locale: &str) -> String {
    let validator = Validator::builder()
        .messages(messages.clone())
        .locale(locale)
        .build();
    first_message(&validator, &bid("J"))
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn the_whole_properties_syntax_is_read() {
    for (bundle, expected) in [
        ("size:a", "a"),
        ("\t size \x0C a b ", "a b "),
        ("size = = a # b", "= a # b"),
        ("size", ""),
        ("\u{A0}size\u{A0}= a\u{A0}b", "a\u{A0}b"),
        ("size=a\nsize=b", "b"),
        ("# size=a \\\nsize=b\n! size=c", "b"),
        ("size=a \\\r\n   b\\\r  # c\rother=d", "a b# c"),
        ("si\\\n ze=a\\\n\nother=b", "a"),
        ("size=a\\", "a"),
        ("size=a\\\\\nother=b", "a\\"),
        (r"size=\ \t\n\q\u00e4\uD83D\uDE00", " \t\nqä😀"),
        ("size=\\u00\\\n  e4", "ä"),
        ("size={a:b c=}\na\\:b\\ c\\==d", "d"),
        (r"size=\{min\} \\{min\\}", "5 {min}"),
        ("\u{FEFF}a=b\n\u{FEFF}size={a}", "b"),
    ] {
        assert_eq!(message_with(bundle), expected, "{bundle:?}");
    }
}

#[test]
fn files_are_read_as_people_save_them() {
    let text = "size=Größe – 5 €\r\n";
    let marked = format!("\u{FEFF}{text}");
    for (name, bytes) in [
        ("ValidationMessages_de_CH.properties", text.as_bytes()),
        ("ValidationMessages_de-ch.properties", marked.as_bytes()),
        (
            "validationmessages_DE.PROPERTIES",
            &utf16(&marked, u16::to_le_bytes),
        ),
        (
            "ValidationMessages_de.properties",
            &utf16(&marked, u16::to_be_bytes),
        ),
        (ROOT, b"size=Gr\xF6\xDFe \x96 5 \x80"),
    ] {
        let directory = directory(&[(name, bytes), ("log.properties", br"\u")]);
        let messages = Messages::from_dir(directory.path()).unwrap();
        assert_eq!(message(&messages, "de-CH"), "Größe – 5 €", "{name}");
    }
}

#[test]
fn a_malformed_file_is_named_with_its_line() {
    let cases: [(&[u8], _, _); 8] = [
        (b"a=1\r\n\r\nb=C:\\users", 3, "four hexadecimal digits"),
        (b"a=1\\\n2\\\n\\u12", 3, "four hexadecimal digits"),
        (b"a=1\rb=\\uD83Dx", 2, "surrogate"),
        (b"a=\\uDE00", 1, "surrogate"),
        (b"\xEF\xBB\xBFa=1\nb=\xE4", 2, "UTF-8"),
        (b"\xFF\xFEa\0\n\0b", 2, "UTF-16"),
        (b"\xFF\xFE\x3D\xD8a\0", 1, "UTF-16"),
        (&utf16("a=1", u16::to_le_bytes), 1, "NUL"),
    ];
    for (bytes, line, cause) in cases {
        let directory = directory(&[(ROOT, bytes)]);
        let error = Messages::from_dir(directory.path()).unwrap_err();
        assert_eq!(error.line(), Some(line), "{error}");
        assert_eq!(error.path(), Some(&*directory.path().join(ROOT)));
        let error = error.to_string();
        assert!(
            error.contains(&format!("{ROOT}: line {line}: ")) && error.contains(cause),
            "{error}"
        );
    }
}

#[test]
fn a_bundle_that_cannot_be_placed_is_an_error() {
    let error = |path: &Path| Messages::from_dir(path).unwrap_err().to_string();
    let copy = directory(&[("ValidationMessages_de copy.properties", b"")]);
    assert!(error(copy.path()).contains("copy.properties: the locale is not a language tag"));
    assert!(error(&copy.path().join("absent")).contains("absent"));
    let twins = directory(&[
        ("ValidationMessages_de_CH.properties", b""),
        ("ValidationMessages_de-CH.properties", b""),
    ]);
    assert!(error(twins.path()).contains("another file"));
    let nested = directory(&[]);
    fs::create_dir(nested.path().join(ROOT)).unwrap();
    assert!(error(nested.path()).contains("not a regular file"));
    assert!(Messages::new().with_properties("size=x", "de").is_err());
}

#[test]
fn a_reload_reaches_clones_and_keeps_the_old_texts_on_an_error() {
    let directory = directory(&[(ROOT, b"size=old {a}\na=file")]);
    let file = directory.path().join(ROOT);
    let messages = Messages::from_dir(directory.path()).unwrap();
    let extended = messages.clone().with_properties("", "a=embedded").unwrap();

    fs::write(&file, "size=new {a}\na=file").unwrap();
    assert_eq!(message(&messages, "en"), "old file");
    messages.reload().unwrap();
    assert_eq!(message(&messages, "en"), "new file");
    assert_eq!(message(&extended, "en"), "new embedded");

    fs::write(&file, r"size=\u").unwrap();
    assert!(messages.reload().is_err());
    assert_eq!(message(&messages, "en"), "new file");
}

#[test]
fn threads_see_whole_versions_in_order_while_bundles_reload() {
    const LAST: u32 = 40;
    let version = |number| format!("size={{a}} {{b}}\na={number}\nb={number}");
    let directory = directory(&[(ROOT, version(0).as_bytes())]);
    let messages = Messages::from_dir(directory.path()).unwrap();
    let validator = Validator::builder().messages(messages.clone()).build();
    let seen = || {
        let message = first_message(&validator, &bid("J"));
        let (a, b) = message.split_once(' ').unwrap();
        assert_eq!(a, b);
        a.parse::<u32>().unwrap()
    };
    thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| assert!((0..2000).map(|_| seen()).is_sorted()));
        }
        for number in 1..=LAST {
            fs::write(directory.path().join(ROOT), version(number)).unwrap();
            messages.reload().unwrap();
            assert_eq!(scope.spawn(seen).join().unwrap(), number);
        }
    });
}
