//! Each mistake is refused on loading, with its file, its line and what to write.

use validate_core::constraints::{Email, NotNull};
use validate_core::mapping::{Edit, Mapping, Rule};

use super::{Address, Customer, JSON, TOML, XML, loaded, registered};

#[test]
fn a_mistake_in_a_rule_says_what_to_write() {
    let cases = [
        (
            "fields.frist_name.add = 'email'",
            "`frist_name` is not a field of `Customer`; did you mean `first_name`?",
        ),
        (
            "feilds = {}",
            "`feilds` is not known in `T`; did you mean `fields`?",
        ),
        (
            "fields.email.add = 'not_nul'",
            "`not_nul` is not a built-in or registered rule; did you mean `not_null`?",
        ),
        (
            "fields.email.add = { size = { maxx = 3 } }",
            "`maxx` is not known in `size`; did you mean `max`?",
        ),
        (
            "fields.email.add = { has_prefix = { prefx = 'a' } }",
            "`prefx` is not known in `has_prefix`; did you mean `prefix`?",
        ),
        (
            "fields.email.add = 'has_prefix'",
            "`has_prefix`: `prefix` is missing",
        ),
        (
            "fields.email.add = { not_null = true }",
            "`not_null` takes no value without a name",
        ),
        (
            "fields.email.add = { min = 1, message = 'a' }",
            "`message` is an argument, and goes in the table of its rule",
        ),
        (
            "fields.email.add = { size = { min = 3, max = 2 } }",
            "`size`: `min` is greater than `max`, so no value is valid",
        ),
        (
            "fields.email.add = { size = -1 }",
            "`-1` is not a count; write a whole number such as 5",
        ),
        (
            "fields.email.add = { size = { max = 1, unit = 'byte' } }",
            "`byte` is not a unit; did you mean `bytes`?",
        ),
        (
            "fields.credit.add = { max = '1,5' }",
            "`1,5` is not a number; write one such as 18, 0.5 or \"10.00\"",
        ),
        (
            "fields.credit.add = { max = nan }",
            "`nan` is not a number; write one such as 18, 0.5 or \"10.00\"",
        ),
        (
            "fields.credit.add = { range = { min = 1, exclusive_max = 1 } }",
            "`range`: nothing lies between these bounds, so no value is valid",
        ),
        (
            "fields.credit.add = { multiple_of = 0 }",
            "`multiple_of`: the step cannot be zero, and has at most 38 significant digits",
        ),
        (
            "fields.credit.add = { one_of = [1, 'a'] }",
            "`one_of`: its values are all text or all numbers",
        ),
        (
            "fields.email.add = { url = 'https://' }",
            "`url`: expected a scheme alone, such as \"https\"",
        ),
        (
            "fields.email.add = { check = 'true' }",
            "`check` runs code, so a mapping cannot add it; register a constraint and use its name",
        ),
        (
            "fields.email.add = { null = { groups = 'Strikt' } }",
            "`Strikt` is not a registered group; did you mean `Strict`?",
        ),
        (
            "fields.email.add = { null = { groups = 'InTurn' } }",
            "`InTurn` is a sequence, and only a plain group can stand here",
        ),
        (
            "fields.credit.add = 'email'",
            "`email` does not apply to `Customer.credit`; it is for `str`",
        ),
        (
            "fields.credit.add = { each = 'null' }",
            "`each` does not apply to `Customer.credit`; it is for collections and maps",
        ),
        (
            "fields.scores.add = 'positive'",
            "`positive` does not apply to `Customer.scores`; it fits the elements, so put it in `each`",
        ),
        (
            "fields.scores.add = { keys = 'past' }",
            "`past` does not apply to the keys of `Customer.scores`; it is for dates and times",
        ),
        (
            "fields.email.add = 'valid'",
            "`valid` does not apply to `Customer.email`; it is for types that implement `Validate`",
        ),
        (
            "add = 'not_blank'",
            "`not_blank` does not apply to `Customer`; it is for `str`",
        ),
        (
            "fields.first_name.remove = 'siez'",
            "`siez` is not among the rules of `Customer.first_name`; did you mean `size`?",
        ),
        (
            "fields.credit.replace = { max = 1 }",
            "`max` is not among the rules of `Customer.credit`; there is none",
        ),
        (
            "group_sequence = ['Self', 'Default']",
            "this sequence is what `Default` means for the type, so it cannot hold `Default`",
        ),
    ];
    for (toml, reason) in cases {
        assert_eq!(loaded::<Customer>(toml).unwrap_err(), reason);
    }
    assert!(
        loaded::<Customer>("group_sequence = ['Strict']")
            .unwrap_err()
            .starts_with("a group sequence needs `Self`")
    );
}

#[test]
fn each_format_gives_the_file_and_the_line() {
    let toml = |from, to| {
        registered()
            .load_toml("m.toml", TOML.replace(from, to))
            .unwrap_err()
            .to_string()
    };
    let json = |from, to| {
        registered()
            .load_json("m.json", JSON.replace(from, to))
            .unwrap_err()
            .to_string()
    };
    let xml = |from, to| {
        registered()
            .load_xml("m.xml", XML.replace(from, to))
            .unwrap_err()
            .to_string()
    };
    let cases = [
        (
            toml("types.Address", "types.Adress"),
            "m.toml:25: `Adress` is not a registered type; did you mean `Address`?",
        ),
        (toml("[a-z]*", "[a-z"), "m.toml:10: "),
        (toml("max = 10", "max = "), "m.toml:20: malformed TOML: "),
        (
            toml("version = 1", "version = 2\nnovelty = 1"),
            "m.toml:2: this release reads version 1 of the format, not `2`",
        ),
        (
            toml("version = 1", ""),
            "m.toml:1: the file must say which `version` of the format it has, which is 1",
        ),
        (
            json("\"inclusive\"", "\"inclusiv\""),
            "m.json:16: `inclusiv` is not known in `decimal_max`; did you mean `inclusive`?",
        ),
        (
            json("\"credit\"", "\"email\""),
            "m.json:16: `email` is given twice",
        ),
        (json("10 }", "10, }"), "m.json:17: malformed JSON: "),
        (
            xml("firstName", "fistName"),
            "m.xml:16: `fistName` is not a field of `Customer`; did you mean `first_name`?",
        ),
        (
            xml("NotBlank", "NotBlanc"),
            "m.xml:22: `not_blanc` is not a built-in or registered rule; did you mean `not_blank`?",
        ),
        (
            xml("UNICODE_CASE", "CANON_EQ"),
            "m.xml:25: `canon_eq` is not a flag; expected one of ",
        ),
        (
            xml("<valid/>", "<vaild/>"),
            "m.xml:47: `vaild` is not a child of `<field>`; did you mean `valid`?",
        ),
        (
            xml("<valid/>", "valid"),
            "m.xml:47: `<field>` takes no text such as `valid`",
        ),
        (xml("<valid/>", "<valid>"), "m.xml:49: malformed XML: "),
        (
            xml("<class>", "<method name='pay'/><class>"),
            "m.xml:9: `<method>` is not supported; put the rules of a function in `#[validated]`",
        ),
        (
            xml("<class>", "<class ignore-annotation='true'>"),
            "m.xml:9: `ignore-annotation` is not an attribute of `<class>`; did you mean `ignore-annotations`?",
        ),
        (
            xml(" type-argument-index=\"1\"", ""),
            "m.xml:40: for a map, `type-argument-index` is 0 (the keys) or 1 (the values)",
        ),
        (
            xml("geo.Address", "geo.Customer"),
            "m.xml:57: this is the second `<bean>` for `Customer`",
        ),
        (
            xml("\"3.0\"", "\"9.9\""),
            "m.xml:6: `9.9` is not a known version; ",
        ),
    ];
    for (error, start) in cases {
        assert!(
            error.starts_with(start),
            "{error}\ndoes not start with\n{start}"
        );
    }
}

#[test]
fn a_mistake_in_code_points_at_its_line() {
    let (rule, line) = (Rule::new(Email::new()), line!());
    let error = registered()
        .apply(Mapping::of::<Customer>().field("credit", Edit::new().adding(rule)))
        .unwrap_err();
    assert_eq!((error.file(), error.line()), (file!(), Some(line as usize)));

    let each = Edit::new().adding(Rule::each([Rule::new(NotNull)]).message("lost"));
    let error = registered()
        .apply(Mapping::of::<Customer>().field("scores", each))
        .unwrap_err();
    assert_eq!(
        error.reason(),
        "`each` reports nothing itself, so it takes no message, code, groups or payload"
    );
}

#[test]
fn a_name_for_two_types_is_refused() {
    let error = registered()
        .with_type_named::<Address>("Customer")
        .load_toml("", TOML)
        .unwrap_err();
    assert_eq!(
        error.reason(),
        "two types are registered as `Customer`; register one under another name"
    );
}
