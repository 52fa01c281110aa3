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

#[test]
fn each_line_has_its_own_encoding() {
    let file = ["size=Größe {a}\r".as_bytes(), b"# gepr\xFCft\r\na=f\xFCr"].concat();
    let messages = Messages::new().with_properties("", file).unwrap();
    assert_eq!(message(&messages, "en"), "Größe für");
    let [warning] = &messages.warnings()[..] else {
        panic!("{:?}", messages.warnings());
    };
    assert!(warning.contains("line 3: `a` is not UTF-8"), "{warning}");
}

#[test]
fn a_byte_order_mark_does_not_hold_for_comments() {
    let file = ["\u{FEFF}size=Größe\n".as_bytes(), b" # gepr\xFCft"].concat();
    let messages = Messages::new().with_properties("", file).unwrap();
    assert_eq!(message(&messages, "en"), "Größe");
}

/// The bundles of a directory, and their warnings without the directory's path.
fn load(files: &[(&str, &[u8])]) -> (Messages, Vec<String>) {
    let directory = directory(files);
    let messages = Messages::from_dir(directory.path()).unwrap();
    let prefix = directory.path().to_str().unwrap();
    let shorten = |warning: &String| warning.strip_prefix(prefix).unwrap()[1..].to_owned();
    let warnings = messages.warnings().iter().map(shorten).collect();
    (messages, warnings)
}

#[test]
fn springs_files_are_read_where_there_are_no_others() {
    let spring: [(_, &[u8]); 2] = [
        ("messages.properties", b"Size=root"),
        ("messages_de.properties", b"Size=de"),
    ];
    let (messages, warnings) = load(&spring);
    assert_eq!(
        [message(&messages, "fr"), message(&messages, "de")],
        ["root", "de"]
    );
    assert_eq!(warnings, [""; 0]);

    let (messages, warnings) = load(&[spring[1], (ROOT, b"Size=standard")]);
    assert_eq!(message(&messages, "de"), "standard");
    assert!(
        warnings[0].starts_with("messages_de.properties: not read"),
        "{warnings:?}"
    );

    let (messages, warnings) = load(&[spring[0], ("messages_de copy.properties", b"")]);
    assert_eq!(message(&messages, "de"), "root");
    assert!(warnings[0].contains("not a language tag"), "{warnings:?}");
}

#[test]
fn a_name_that_is_nearly_a_bundles_is_warned_of() {
    for name in [
        "ValidationMessage_de.properties",
        "ValidationMessages.de.properties",
        "ValidationMessagesDE.properties",
        "ValidationMessages_de.properties.txt",
        "ValidationMessages_de.propertis",
        "ValidationMessages (1).properties",
        "validation-messages_de.properties",
        "ValdiationMesages.properties",
        "message_de.properties",
        "ValidationMessages_jp.properties",
        "ValidationMessages_german.properties",
    ] {
        let (_, warnings) = load(&[(ROOT, b""), (name, b"")]);
        assert!(
            matches!(&warnings[..], [only] if only.starts_with(name)),
            "{name}: {warnings:?}"
        );
    }
    for name in [
        "application.properties",
        "messages.json",
        "validation.xml",
        "ValidationMessages.properties~",
        "ValidationMessages_fil.properties",
        "ValidationMessages_iw.properties",
    ] {
        assert_eq!(load(&[(ROOT, b""), (name, b"")]).1, [""; 0], "{name}");
    }
}

#[test]
fn a_directory_without_bundles_is_warned_of_until_it_has_one() {
    let directory = directory(&[("labels.properties", b"")]);
    let messages = Messages::from_dir(directory.path()).unwrap();
    assert!(messages.warnings()[0].contains("found no bundle"));
    fs::write(directory.path().join(ROOT), "").unwrap();
    messages.reload().unwrap();
    assert_eq!(messages.warnings(), [""; 0]);
}

#[test]
fn entries_that_cannot_be_meant_are_warned_of_by_line() {
    let bundle = b"a=1\nb=${1 +} ${min} ${a.b}\na=\\\n2\nc={1,choice,0#x} {1,number}\nemail=Address\nEmail.guest.email=x\nd=\"x\"\ne=\\u00A0x";
    let (_, warnings) = load(&[(ROOT, bundle)]);
    let starts = [
        "line 2: `${1 +}` is shown as written",
        "line 3: `a` replaces the entry in line 1",
        "line 5: `{1,choice,0#x}` is shown as written",
        "line 6: `email` is the message of every `email` rule",
        "line 8: the quotes around the text of `d`",
        "line 9: the text of `e` starts with a no-break space",
    ];
    assert_eq!(warnings.len(), starts.len(), "{warnings:#?}");
    for (warning, start) in warnings.iter().zip(starts) {
        assert!(
            warning.starts_with(&format!("{ROOT}: {start}")),
            "{warning}"
        );
    }
}
