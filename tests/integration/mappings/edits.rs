//! Replacing and switching off, within one mapping and across several.

use validate_core::prelude::*;

use super::{Address, Customer, Strict, TOML, lines, loaded, mapped, registered, validator};
use crate::support::{NOTHING, found};

#[derive(Validate)]
#[validate(mappable)]
#[check(self.tags.is_empty(), code = "untagged")]
struct Post {
    #[size(min = 9)]
    #[pattern("[0-9]+", code = "digits_only")]
    #[pattern("x.*")]
    title: String,
    #[each(not_blank, size(min = 2))]
    tags: Vec<String>,
    #[valid]
    address: Address,
}

fn check(validator: &Validator) -> Vec<String> {
    found(validator.validate(&Post {
        title: "abc".into(),
        tags: vec![String::new()],
        address: Address::default(),
    }))
}

#[test]
fn a_name_switches_off_all_its_rules_and_a_code_only_one() {
    let validator = mapped::<Post>(
        "remove = 'untagged'\nfields.title.remove = 'pattern'\nfields.tags.remove = 'each.size'\nfields.address.remove = 'valid'",
    );
    assert_eq!(check(&validator), ["title size", "tags[0] not_blank"]);
    let validator =
        mapped::<Post>("fields.title.remove = 'digits_only'\nfields.tags.remove = 'each'");
    assert_eq!(
        check(&validator),
        [
            "title size",
            "title pattern",
            "address.zip not_null",
            "untagged"
        ]
    );
    assert_eq!(check(&mapped::<Post>("ignore_attributes = true")), NOTHING);
}

#[test]
fn a_replacement_stands_where_the_first_of_its_name_stood() {
    let validator = mapped::<Post>(
        "fields.title.replace = { size = { max = 1, code = 'long' } }\nfields.tags.replace = { each = { size = { min = 5, code = 'short' } } }",
    );
    assert_eq!(
        check(&validator)[..5],
        [
            "title long",
            "title digits_only",
            "title pattern",
            "tags[0] not_blank",
            "tags[0] short"
        ]
    );
}

#[test]
fn a_second_valid_joins_the_first() {
    let only_address = "ignore_attributes = true\nfields.address = { ignore_attributes = false, add = ['valid', 'valid'] }";
    assert_eq!(
        check(&mapped::<Post>(only_address)),
        ["address.zip not_null"]
    );
}

#[test]
fn a_later_mapping_edits_what_an_earlier_one_added() {
    let mut mappings = loaded::<Post>("ignore_attributes = true\nfields.tags.add = { each = [{ size = 1 }, 'not_empty', 'email'] }").unwrap();
    let later = r#"{ "version": 1, "types": { "T": { "fields": { "tags": {
        "remove": "each.email", "replace": { "each": { "size": { "min": 7, "code": "seven" } } }
    } } } } }"#;
    mappings.load_json("later.json", later).unwrap();
    assert_eq!(
        check(&validator(mappings)),
        ["tags[0] seven", "tags[0] not_empty"]
    );
}

#[test]
fn a_failed_load_changes_nothing() {
    let mut mappings = loaded::<Post>("fields.title.remove = 'size'").unwrap();
    let before = check(&validator(mappings.clone()));
    let half_right = "version = 1\n[types.T]\nignore_attributes = true\nfields.title.add = 'email'\nfields.tags.add = 'email'";
    assert_eq!(
        mappings.load_toml("", half_right).unwrap_err().line(),
        Some(5)
    );
    assert_eq!(check(&validator(mappings)), before);
}

#[test]
fn violations_outlive_their_mappings() {
    let outcome = mapped::<Address>("fields.zip.replace = { not_null = { message = 'where?' } }")
        .validate(&Address::default());
    assert_eq!(lines(outcome), ["zip: where?"]);
}

#[test]
fn a_cascade_in_a_descriptor_leads_to_mapped_rules() {
    let mut mappings = registered();
    mappings.load_toml("", TOML).unwrap();
    let customer = validator(mappings).descriptor::<Customer>();
    assert_eq!(customer.constraints()[0].code(), "reachable");
    assert_eq!(
        customer
            .field("scores")
            .unwrap()
            .keys()
            .unwrap()
            .constraints()[0]
            .builtin(),
        None
    );
    let cascade = customer.field("home").unwrap().cascade().unwrap();
    assert_eq!(cascade.conversions(), [(DefaultGroup::ID, Strict::ID)]);
    let address = cascade.target().unwrap();
    let codes: Vec<_> = address
        .field("zip")
        .unwrap()
        .constraints()
        .iter()
        .map(|rule| rule.code())
        .collect();
    assert_eq!(codes, ["not_blank"]);
}

#[test]
fn a_valid_on_the_elements_joins_one_on_the_field() {
    #[derive(Validate)]
    #[validate(mappable)]
    struct Route {
        #[valid]
        stops: Vec<Option<Address>>,
    }

    let validator = mapped::<Route>("fields.stops.add = { each = ['valid', 'not_null'] }");
    let route = Route {
        stops: vec![Some(Address::default()), None],
    };
    assert_eq!(
        found(validator.validate(&route)),
        ["stops[0].zip not_null", "stops[1] not_null"]
    );
}

#[test]
fn a_type_that_is_not_mappable_cascades_into_mapped_rules() {
    #[derive(Validate)]
    struct Letter(#[valid] Vec<Address>);

    let letter = Letter(vec![Address {
        zip: Some("x".into()),
    }]);
    assert_eq!(
        found(mapped::<Address>("fields.zip.add = 'luhn'").validate(&letter)),
        ["[0].zip luhn"]
    );
}
