//! No file makes loading panic, hang or read anything else.

use validate_core::{MappingError, Mappings};

use super::{Address, Customer, JSON, TOML, XML, lines, loaded, registered, validator};

type Load = fn(&mut Mappings, &[u8]) -> Result<(), MappingError>;

const FORMATS: [(&str, Load); 3] = [
    (TOML, |mappings, bytes| mappings.load_toml("file", bytes)),
    (JSON, |mappings, bytes| mappings.load_json("file", bytes)),
    (XML, |mappings, bytes| mappings.load_xml("file", bytes)),
];
const MIB: usize = 1 << 20;

fn refusal(format: usize, text: &str) -> String {
    FORMATS[format].1(&mut registered(), text.as_bytes())
        .unwrap_err()
        .reason()
        .into()
}

#[test]
fn a_mutated_file_loads_or_is_refused_with_a_line() {
    let mut random = fastrand::Rng::with_seed(7);
    let customer = Customer {
        scores: [("a".into(), 200)].into(),
        home: Some(Box::new(Address::default())),
        ..Customer::default()
    };
    for (text, load) in FORMATS {
        let words: Vec<_> = text
            .split_inclusive(|c: char| !c.is_alphanumeric() && c != '_')
            .collect();
        let mut accepted = 0;
        for _ in 0..700 {
            let mut pieces: Vec<_> = words.iter().map(|word| word.as_bytes().to_vec()).collect();
            for _ in 0..random.usize(1..4) {
                pieces[random.usize(..words.len())] = match random.u8(..4) {
                    0 => Vec::new(),
                    1 => vec![random.u8(..)],
                    _ => words[random.usize(..words.len())].into(),
                };
            }
            let mut mappings = registered();
            match load(&mut mappings, &pieces.concat()) {
                Ok(()) => {
                    accepted +=
                        usize::from(!lines(validator(mappings).validate(&customer)).is_empty())
                }
                Err(error) => assert!(error.file() == "file" && error.line().is_some(), "{error}"),
            }
        }
        assert!(accepted > 0, "no mutation got as far as a run");
    }
}

#[test]
fn deep_nesting_is_refused() {
    let nest = |open: &str, inner: &str, close: &str, depth| {
        format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
    };
    let in_field = |inner| {
        format!(
            "<constraint-mappings><bean class='Address'><field name='zip'>{inner}</field></bean></constraint-mappings>"
        )
    };
    let too_deep = "a mapping nests at most 32 levels deep";
    assert_eq!(
        refusal(0, &format!("a = {}", nest("[", "", "]", 40))),
        too_deep
    );
    let dotted = format!("{{ {}a = ", "a.".repeat(70));
    for toml in [
        nest("[", "", "]", 100_000),
        nest("{ a.", "a = 1", "}", 100_000),
        nest(&dotted, "1", "}", 70),
    ] {
        assert_eq!(refusal(0, &format!("a = {toml}")), too_deep);
    }
    assert_eq!(refusal(1, &nest("[", "", "]", 100_000)), too_deep);
    assert_eq!(
        refusal(
            2,
            &in_field(nest(
                "<container-element-type>",
                "",
                "</container-element-type>",
                20_000
            ))
        ),
        too_deep
    );
}

#[test]
fn a_rule_reaches_three_collections_deep() {
    #[derive(validate_core::Validate)]
    #[validate(mappable)]
    struct Grid(Vec<Vec<Vec<Vec<u8>>>>);

    let three =
        loaded::<Grid>("fields.0.add = { each = { each = { each = 'not_empty' } } }").unwrap();
    assert_eq!(
        lines(validator(three).validate(&Grid(vec![vec![vec![vec![]]]]))),
        ["[0][0][0]: must not be empty"]
    );
    let four =
        loaded::<Grid>("fields.0.add = { each = { each = { each = { each = 'positive' } } } }");
    assert_eq!(
        four.unwrap_err(),
        "a mapping reaches at most 3 collections deep, and not into keys"
    );
}

#[test]
fn entities_are_refused_before_they_are_read() {
    let directory = tempfile::tempdir().unwrap();
    let outside = directory.path().join("outside.txt");
    std::fs::write(&outside, "Address").unwrap();
    let doubling: String = (1..30)
        .map(|n| format!("<!ENTITY e{n} '&e{0};&e{0};'>", n - 1))
        .collect();
    for entities in [
        format!("<!ENTITY e0 'x'>{doubling}"),
        format!("<!ENTITY e29 SYSTEM 'file://{}'>", outside.display()),
    ] {
        let xml = format!(
            "<!DOCTYPE m [{entities}]><constraint-mappings><default-package>&e29;</default-package></constraint-mappings>"
        );
        assert_eq!(
            refusal(2, &xml),
            "a mapping cannot have a `DOCTYPE` or entities; remove it"
        );
    }
}

#[test]
fn a_file_has_at_most_one_mebibyte() {
    for (format, (text, load)) in FORMATS.into_iter().enumerate() {
        let full = format!("{text}{}", "\n".repeat(MIB - text.len()));
        load(&mut registered(), full.as_bytes()).unwrap();
        assert_eq!(
            refusal(format, &(full + "\n")),
            "a mapping has at most 1 MiB; split it into several files"
        );
    }
}

#[test]
fn a_long_name_gives_a_short_error_on_one_line() {
    let reason = loaded::<Customer>(&format!(
        "fields.email.add = \"a\\n{}\"",
        "b".repeat(500_000)
    ))
    .unwrap_err();
    assert!(reason.len() < 2000 && !reason.contains('\n'), "{reason}");
}

#[test]
fn a_line_break_that_the_parser_quotes_is_escaped() {
    assert_eq!(
        refusal(2, "<a/\n>"),
        r"malformed XML: expected '>' not '\n' at 1:4"
    );
}

#[test]
fn a_file_full_of_one_thing_is_refused() {
    let many = |piece: fn(usize) -> String| (0..50_000).map(piece).collect::<String>();
    let rules = format!("fields.email.replace = [{}]", many(|n| format!("'r{n}',")));
    assert_eq!(
        loaded::<Customer>(&rules).unwrap_err(),
        "a file has at most 2000 rules; split it into several files"
    );
    for attributes in [
        many(|n| format!(" a{n}=''")),
        many(|n| format!(" xmlns:a{n}='u'")),
    ] {
        assert_eq!(
            refusal(2, &format!("<constraint-mappings{attributes}/>")),
            "an element has at most 64 attributes"
        );
    }
    assert_eq!(
        refusal(2, &many(|n| format!("<a xmlns:a{n}=''>"))),
        "a file declares at most 1000 namespaces"
    );
}
