//! The three formats, as they were first released and as people save them.

use validate_core::{MappingError, Mappings, prelude::*};

use super::{Address, Customer, JSON, Severe, TOML, XML, lines, registered, validator};
use crate::support::found;

const FILES: [(&str, &str); 3] = [("m.toml", TOML), ("m.json", JSON), ("m.XML", XML)];

fn load(name: &str, bytes: impl AsRef<[u8]>) -> Result<Mappings, MappingError> {
    let (directory, mut mappings) = (tempfile::tempdir().unwrap(), registered());
    let path = directory.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    mappings.load(path).map(|()| mappings)
}

#[track_caller]
fn assert_reads_as_version_1(name: &str, bytes: impl AsRef<[u8]>) {
    let validator = validator(load(name, bytes).unwrap());
    let customer = Customer {
        first_name: "Jo-Anne".into(),
        email: None,
        credit: 10.5,
        scores: [("q1".into(), 11), ("x".into(), 1)].into(),
        home: Some(Box::new(Address { zip: None })),
    };
    assert_eq!(
        lines(validator.validate(&customer)),
        [
            "first_name: Länge: 2 bis 5",
            "first_name: must match \"[a-z]*\"",
            "credit: must be less than 10.50",
            "scores[x].<map key>: must start with q",
            "scores[q1]: must be less than or equal to 10",
            "home.zip: must not be blank",
        ],
        "{name}"
    );
    let homeless = Customer {
        first_name: "Jo".into(),
        ..Customer::default()
    };
    assert_eq!(
        lines(validator.validate(&homeless)),
        ["email: is needed without a home"]
    );
    let in_second_step = validator
        .validate(&Customer {
            email: Some("jo".into()),
            ..homeless
        })
        .unwrap_err();
    assert!(in_second_step[0].code() == "email" && in_second_step[0].has_payload::<Severe>());
}

#[test]
fn version_1_of_each_format_is_read() {
    for (name, text) in FILES {
        assert_reads_as_version_1(name, text);
    }
}

#[test]
fn marks_utf_16_and_line_ends_change_nothing() {
    for (name, text) in FILES {
        let marked = format!("\u{FEFF}{text}");
        assert_reads_as_version_1(name, &marked);
        for text in [text, &marked] {
            for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
                assert_reads_as_version_1(
                    name,
                    text.encode_utf16().flat_map(bytes).collect::<Vec<_>>(),
                );
            }
        }
        assert_reads_as_version_1(name, text.replace('\n', "\r\n"));
        assert_reads_as_version_1(name, text.replace('\n', "\r"));
    }
}

#[test]
fn a_whole_number_may_end_in_point_zero() {
    let json = JSON.replace(r#""version": 1"#, r#""version": 1.0"#);
    assert_reads_as_version_1("m.json", json.replace(r#""max": 5"#, r#""max": 5.0"#));
}

fn latin_1(text: &str) -> Vec<u8> {
    text.chars()
        .map(|character| u8::try_from(character).unwrap())
        .collect()
}

#[test]
fn a_legacy_encoding_is_read_only_where_it_is_declared() {
    let declared = XML.replace("UTF-8", "ISO-8859-1");
    assert_reads_as_version_1("m.xml", latin_1(&declared));

    let refusal = |name, bytes: &[u8]| {
        load(name, bytes)
            .map_err(|error| (error.line(), error.reason().to_owned()))
            .unwrap_err()
    };
    assert_eq!(
        refusal("m.toml", &latin_1(TOML)),
        (
            Some(9),
            "this line is not UTF-8; save the file as UTF-8".into()
        )
    );
    assert_eq!(
        refusal("m.xml", declared.as_bytes()).1,
        "the file declares windows-1252, but is UTF-8; correct the declaration"
    );
    assert!(
        refusal("m.xml", XML.replace("UTF-8", "EBCDIC").as_bytes())
            .1
            .starts_with("`EBCDIC` is not a known encoding")
    );
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let error = registered().load("no/such/limits.toml").unwrap_err();
    assert_eq!((error.file(), error.line()), ("no/such/limits.toml", None));
    assert!(std::error::Error::source(&error).is_some());
    assert_eq!(
        load("m.yaml", "").unwrap_err().reason(),
        "the name of a mapping ends in `.toml`, `.json` or `.xml`"
    );
}

#[test]
fn xml_ignores_the_attributes_of_a_bean_unless_it_says_otherwise() {
    let check = |bean: &str| {
        let mappings = load(
            "m.xml",
            format!(
                "<constraint-mappings><bean class='Customer' {bean}</bean></constraint-mappings>"
            ),
        );
        found(validator(mappings.unwrap()).validate(&Customer::default()))
    };
    assert!(check(">").is_empty());
    assert_eq!(
        check("><field name='email' ignore-annotations='false'/>"),
        ["email not_null"]
    );
    assert_eq!(
        check("ignore-annotations='false'><field name='email'/>"),
        ["first_name not_blank", "email not_null"]
    );
    assert_eq!(
        check("ignore-annotations='false'><field name='email' ignore-annotations='true'/>"),
        ["first_name not_blank"]
    );
}

#[test]
fn hibernate_validators_annotations_keep_their_defaults() {
    #[derive(Validate)]
    #[validate(mappable)]
    struct Book {
        isbn: String,
        page_count: i32,
        home_url: String,
        loan: std::time::Duration,
    }

    let xml = "<constraint-mappings><bean class='Book'>
        <field name='isbn'><constraint annotation='org.hibernate.validator.constraints.ISBN'/></field>
        <field name='pageCount'><constraint annotation='Range'><element name='max'>900</element></constraint></field>
        <field name='homeURL'><constraint annotation='URL'><element name='protocol'>https</element></constraint></field>
        <field name='loan'><constraint annotation='DurationMin'><element name='days'>1</element></constraint></field>
    </bean></constraint-mappings>";
    let mut mappings = Mappings::new().with_type::<Book>();
    mappings.load_xml("", xml).unwrap();
    let book = Book {
        isbn: "0-8044-2957-X".into(),
        page_count: -1,
        home_url: "http://a".into(),
        loan: std::time::Duration::from_secs(86_399),
    };
    assert_eq!(
        found(validator(mappings).validate(&book)),
        [
            "isbn isbn",
            "page_count range",
            "home_url url",
            "loan duration_min"
        ]
    );
}
