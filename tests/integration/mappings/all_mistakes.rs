//! One load reports every mistake of a file, in the order of its lines and in its own words.

use validate_core::{MappingError, Mappings};

use super::{JSON, TOML, XML, registered};

fn all(error: &MappingError) -> impl Iterator<Item = &MappingError> {
    std::iter::once(error).chain(error.others())
}

/// Each mistake stands on a line that has the mark `!!`, and there are as many as marks.
#[track_caller]
fn assert_marked(text: &str, load: fn(&mut Mappings, String) -> Result<(), MappingError>) {
    let marks = text
        .lines()
        .zip(1..)
        .flat_map(|(line, number)| line.matches("!!").map(move |_| Some(number)));
    let error = load(&mut registered(), text.replace("!!", "")).unwrap_err();
    let lines: Vec<_> = all(&error).map(MappingError::line).collect();
    assert_eq!(lines, Vec::from_iter(marks), "{error:#?}");
    assert!(all(&error).all(|mistake| mistake.file() == "file"));
}

#[test]
fn of_toml() {
    let toml = r#"version = 1
        !!colour = "red"
        [types.Customer.fields]
        email.add = [!!"not_blnk", "email", !!{ size = { maxx = 3 } }]
        !!emial.add = [!!"positiv", "positive"]
        credit.add = [{ range = { min = 1, groups = [!!"Strikt", !!"Lax"] } }, !!5]
        credit.remove = [!!"max"]
        first_name = { !!ignore = true, replace = [!!{ size = -1 }] }
        scores.add = [{ each = [!!"email", { max = !!"x" }] }]
        !![types.Adress.fields]
        zip.add = [!!"not_nul"]
        [[types.Address.fields.zip.add]]
        size.min = !!"few"
        size.max = !!"many""#;
    assert_marked(toml, |mappings, text| mappings.load_toml("file", text));
}

#[test]
fn of_broken_toml() {
    let toml = "version = 1\na = !!\nb = 2\nc = !!yes\n";
    assert_marked(toml, |mappings, text| mappings.load_toml("file", text));
}

#[test]
fn of_json() {
    let json = r#"{ "version": 1, "types": { "Customer": { "fields": {
        "email": { "add": [!!"not_blnk"] },
        "credit": { "add": [{ "max": !!null }] },
        !!"email": {},
        "home": { "add": { "valid": { "convert": { !!"Lax": !!"Strikt" } } } }
    } } } }"#;
    assert_marked(json, |mappings, text| mappings.load_json("file", text));
}

#[test]
fn what_other_formats_allow_is_named_in_json() {
    for (json, hint) in [
        ("{ \"version\": 1,\n}", "no comma may follow the last entry"),
        ("// limits\n{}", "no comments"),
    ] {
        let error = registered().load_json("file", json).unwrap_err();
        assert!(error.reason().ends_with(hint), "{error}");
    }
}

#[test]
fn of_xml() {
    let xml = r#"<constraint-mappings><bean class="Customer" !!colour="red">
        <field name="scores"><container-element-type type-argument-index="1">
            !!<constraint annotation="Email"/>
        </container-element-type>
            !!<constraint annotation="NotBlanc"/>
            !!<vaild/>
        </field>
        <field name=!!"emial"><constraint annotation="Size">
            <element name="min">!!few</element>
            <element name="max">!!many</element>
        </constraint></field>
        <class>!!<constraint/></class>
    </bean></constraint-mappings>"#;
    assert_marked(xml, |mappings, text| mappings.load_xml("file", text));
}

#[test]
fn checking_stops_after_very_many_mistakes() {
    let keys: String = (0..20_000)
        .map(|number| format!("k{number} = 1\n"))
        .collect();
    let error = registered()
        .load_toml("file", format!("version = 1\n{keys}"))
        .unwrap_err();
    assert_eq!((error.line(), error.others().len()), (Some(2), 2000));
    assert_eq!(
        error.others()[1999].to_string(),
        "file: checking stopped after 2000 mistakes"
    );
}

#[test]
fn xml_is_answered_in_its_own_words() {
    let cases = [
        (
            "scores",
            "<constraint annotation='Positive'/>",
            "`Positive` does not apply to `Customer.scores`; it fits the elements, so put it in `<container-element-type>`",
        ),
        (
            "email",
            "<container-element-type/>",
            "`<container-element-type>` does not apply to `Customer.email`; it is for collections and maps, and the constraints of an `Optional` go outside it",
        ),
        (
            "email",
            "<valid/>",
            "`<valid/>` does not apply to `Customer.email`; it is for types that implement `Validate`",
        ),
        (
            "email",
            "<constraint annotation='NotBlanc'/>",
            "write `NotBlank` in place of `NotBlanc`",
        ),
        (
            "email",
            "<constraint annotation='URL'><element name='protocoll'>a</element></constraint>",
            "`protocoll` is not known in `URL`; did you mean `protocol`?",
        ),
        (
            "email",
            "<constraint annotation='Luhn'><element name='startIndex'>1</element></constraint>",
            "`startIndex` is not known in `Luhn`; there is none",
        ),
    ];
    for (field, rule, end) in cases {
        let xml = format!(
            "<constraint-mappings><bean class='Customer'><field name='{field}'>{rule}</field></bean></constraint-mappings>"
        );
        let error = registered().load_xml("file", xml).unwrap_err();
        assert!(error.reason().ends_with(end), "{error}");
    }
}

#[test]
fn an_invisible_character_is_named_wherever_it_breaks_a_file() {
    type Load = fn(&mut Mappings, String) -> Result<(), MappingError>;
    let formats: [(&str, Load); 3] = [
        (TOML, |mappings, text| mappings.load_toml("file", text)),
        (JSON, |mappings, text| mappings.load_json("file", text)),
        (XML, |mappings, text| mappings.load_xml("file", text)),
    ];
    let characters = [
        ('\u{A0}', "a no-break space, U+00A0"),
        ('\u{200B}', "a zero-width space, U+200B"),
    ];
    let mut unnamed = Vec::new();
    for (text, load) in formats {
        let mut refused = 0;
        for (round, (offset, _)) in text.char_indices().step_by(3).enumerate() {
            let (character, name) = characters[round % 2];
            let broken = format!("{}{character}{}", &text[..offset], &text[offset..]);
            if let Err(error) = load(&mut registered(), broken) {
                refused += 1;
                // A comment or CDATA section that has lost its end is found only at the end of the file.
                let is_unclosed = error.line() == Some(text.lines().count() + 1);
                if !is_unclosed && !all(&error).any(|mistake| mistake.reason().contains(name)) {
                    unnamed.push(error.to_string());
                }
            }
        }
        assert!(refused > 50, "{refused}");
    }
    assert!(unnamed.is_empty(), "{unnamed:#?}");
}

#[test]
fn an_invisible_character_is_named_in_an_argument_that_the_error_does_not_quote() {
    for rule in [
        "{ url = 'https\u{A0}' }",
        "{ url = { host = 'example.org\u{A0}' } }",
        "{ url = { port = '443\u{A0}' } }",
        "{ uuid = '4\u{A0}' }",
    ] {
        let file = format!("version = 1\ntypes.Address.fields.zip.add = {rule}");
        let error = registered().load_toml("file", file).unwrap_err();
        assert!(error.reason().contains("U+00A0"), "{error}");
    }
}
