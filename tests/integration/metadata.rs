//! What descriptors say about a type.

#![allow(dead_code, reason = "the types are only described")]

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use serde_json::json;
use validate_core::metadata::{
    Combinator, ConstraintDescriptor, Descriptor, Encoding, FieldKind, Tagging, ValueKind,
    ValueType, WireStep,
};
use validate_core::prelude::*;

#[derive(Group)]
struct Basic;
#[derive(Group)]
struct Costly;
#[derive(Group)]
#[group(extends(Default, Basic))]
struct Create;
#[derive(Group)]
#[group(sequence(Basic, Costly))]
struct Ordered;

struct Severe;

const MAX_TAGS: usize = 5;

#[derive(Validate)]
struct Address {
    #[not_null]
    #[size(max = 5, groups(Basic))]
    #[ascii(groups(Costly))]
    zip: Option<String>,
}

#[derive(Validate)]
#[serde(rename_all = "camelCase")]
#[check(self.limit > 0)]
#[getter(total, min(0))]
struct Signup {
    #[size(min = 3, max = 20, payload(Severe))]
    #[not_blank(code = "empty", message = "say something", groups(Basic))]
    user_name: String,
    #[size(max = MAX_TAGS)]
    #[each(not_blank)]
    #[each(size(max = self.limit), ascii, when = self.limit > 1)]
    tags: Vec<String>,
    #[keys(alphanumeric)]
    #[custom(|_: &HashMap<String, u8>| true)]
    scores: HashMap<String, u8>,
    #[valid(convert(Default => Ordered))]
    address: Option<Box<Address>>,
    limit: usize,
}

impl Signup {
    fn total(&self) -> i32 {
        0
    }
}

fn codes(rules: &[ConstraintDescriptor]) -> Vec<&str> {
    rules.iter().map(ConstraintDescriptor::code).collect()
}

fn codes_of(descriptor: &Descriptor, field: &str) -> String {
    codes(descriptor.field(field).unwrap().constraints()).join(" ")
}

fn below(descriptor: &Descriptor, field: &str) -> Option<Descriptor> {
    descriptor.field(field).unwrap().cascade().unwrap().target()
}

#[test]
fn a_field_has_its_names_and_its_rules_in_order() {
    let name = Signup::descriptor().field("user_name").unwrap().clone();
    assert_eq!(name.wire_name(), Some("userName"));
    let [size, not_blank] = name.constraints() else {
        panic!("{name:?}");
    };
    assert_eq!(size.param("min").unwrap().to_string(), "3");
    assert_eq!(
        size.template(),
        Some("size must be between {min} and {max}")
    );
    assert_eq!(size.groups(), [DefaultGroup::ID]);
    assert!(size.has_payload::<Severe>() && !not_blank.has_payload::<Severe>());
    assert_eq!(
        (not_blank.code(), not_blank.builtin()),
        ("empty", Some("not_blank"))
    );
    assert_eq!(not_blank.template(), Some("say something"));
    assert_eq!(not_blank.groups(), [Basic::ID]);
}

#[test]
fn getters_own_rules_and_fields_without_rules_are_listed() {
    let signup = Signup::descriptor();
    let names: Vec<_> = signup.fields().iter().map(|field| field.name()).collect();
    assert_eq!(
        names,
        ["user_name", "tags", "scores", "address", "limit", "total"]
    );
    assert_eq!(signup.field("total").unwrap().kind(), FieldKind::Getter);
    assert_eq!(codes(signup.constraints()), ["check"]);
    assert!(signup.field("userName").is_none());
}

#[test]
fn computed_bounds_are_known_unless_they_need_a_run() {
    let signup = Signup::descriptor();
    let tags = signup.field("tags").unwrap();
    assert_eq!(
        tags.constraints()[0].param("max").unwrap().as_i64(),
        Some(5)
    );
    assert_eq!(tags.constraints()[0].builtin(), Some("size"));
    let elements = tags.elements().unwrap().constraints().iter();
    let seen: Vec<_> = elements
        .map(|it| (it.code(), it.is_conditional(), it.is_dynamic()))
        .collect();
    assert_eq!(
        seen,
        [
            ("not_blank", false, false),
            ("size", true, true),
            ("ascii", true, false)
        ]
    );

    let scores = signup.field("scores").unwrap();
    assert_eq!(
        codes(scores.keys().unwrap().constraints()),
        ["alphanumeric"]
    );
    assert!(!scores.constraints()[0].is_dynamic());
}

#[test]
fn a_bound_is_not_evaluated_past_the_when_that_guards_it() {
    fn limit() -> Option<u8> {
        None
    }
    #[derive(Validate)]
    struct Guarded(#[max(limit().unwrap(), when = limit().is_some())] u8);

    assert!(Guarded::descriptor().fields()[0].constraints()[0].is_dynamic());
}

#[test]
fn a_group_filter_follows_inheritance_sequences_and_conversions() {
    let zip = |descriptor: Descriptor| codes_of(&descriptor, "zip");
    assert_eq!(zip(Address::descriptor()), "not_null size ascii");
    assert_eq!(
        zip(Address::descriptor().for_group::<Create>()),
        "not_null size"
    );
    assert_eq!(
        zip(Address::descriptor().for_group::<Ordered>()),
        "size ascii"
    );
    let signup = Signup::descriptor().for_group::<DefaultGroup>();
    assert_eq!(zip(below(&signup, "address").unwrap()), "size ascii");
}

#[test]
fn a_redefined_default_holds_for_own_rules_alone() {
    #[derive(Validate)]
    #[validate(group_sequence(Self, Basic))]
    struct Parcel {
        #[positive(groups(Basic))]
        #[max(9, groups(Costly))]
        weight: u8,
        #[valid]
        to: Address,
    }

    let parcel = Parcel::descriptor().for_group::<DefaultGroup>();
    assert_eq!(
        parcel.group_sequence().unwrap(),
        [DefaultGroup::ID, Basic::ID]
    );
    assert_eq!(codes_of(&parcel, "weight"), "positive");
    assert_eq!(codes_of(&below(&parcel, "to").unwrap(), "zip"), "not_null");
}

#[test]
fn cascades_lead_through_layers_generics_and_recursion() {
    #[derive(Validate)]
    struct Page<T> {
        #[valid]
        items: Vec<Arc<T>>,
        #[valid]
        next: Option<Box<Self>>,
        #[each(valid)]
        locked: HashMap<String, Mutex<Address>>,
        #[valid]
        anything: Box<dyn Validate>,
    }

    let page = Page::<Signup>::descriptor();
    let third = below(&below(&page, "next").unwrap(), "next").unwrap();
    assert_eq!(third.name(), "Page");
    assert_eq!(below(&third, "items").unwrap().name(), "Signup");
    let locked = page.field("locked").unwrap().elements().unwrap();
    assert_eq!(locked.cascades()[0].target().unwrap().name(), "Address");
    assert!(below(&page, "anything").is_none());
    assert_eq!(Vec::<Option<Signup>>::descriptor().name(), "Signup");
}

#[test]
fn variants_have_wire_names_fields_and_rules() {
    #[derive(Validate)]
    #[serde(tag = "kind", content = "data", rename_all = "snake_case")]
    enum Payment {
        InCash,
        #[check(*limit > 0)]
        ByCard {
            #[size(max = *limit)]
            number: String,
            #[serde(with = "digits")]
            limit: u8,
        },
    }

    let payment = Payment::descriptor();
    let card = &payment.variants()[1];
    assert_eq!((card.name(), card.wire_name()), ("ByCard", "by_card"));
    assert_eq!(card.tagging(), Tagging::Adjacent("kind", "data"));
    assert_eq!(codes(card.constraints()), ["check"]);
    let fields: Vec<_> = payment.fields_of("ByCard").collect();
    assert_eq!(
        fields[0].wire_path(),
        [WireStep::Key("data"), WireStep::Key("number")]
    );
    assert!(fields[0].constraints()[0].is_dynamic());
    assert_eq!(fields[1].encoding(), Encoding::Custom);
}

#[test]
fn a_composed_constraint_shows_its_parts() {
    #[derive(Constraint)]
    #[constraint(target(str), all(not_null, size(max = self.len), any(ascii, email)))]
    struct Postcode {
        len: usize,
    }
    #[derive(Validate)]
    struct Letter(#[constraint(Postcode { len: 4 }, groups(Basic))] Option<String>);

    let letter = Letter::descriptor().for_group::<Basic>();
    let rule = &letter.fields()[0].constraints()[0];
    assert_eq!((rule.code(), rule.builtin()), ("postcode", None));
    assert_eq!(codes(rule.parts()), ["not_null", "size", "any"]);
    assert_eq!(rule.parts()[1].param("max").unwrap().as_i64(), Some(4));
    assert_eq!(rule.parts()[1].groups(), [Basic::ID]);
    assert_eq!(
        rule.parts()[2].composition().unwrap().combinator(),
        Combinator::Any
    );
    let certain = letter.fields()[0].rules().guaranteed();
    assert_eq!(codes(certain.constraints()), ["not_null", "size", "any"]);
}

#[test]
fn the_field_settles_the_type_parameters_of_a_constraint() {
    #[derive(Constraint)]
    struct AtMost<T>(T);
    impl<T: PartialOrd> ConstraintValidator<T> for AtMost<T> {
        fn is_valid(&self, value: &T, _: &mut Context) -> bool {
            *value <= self.0
        }
    }
    #[derive(Validate)]
    struct Limits(
        #[constraint(AtMost(Default::default()))] i8,
        #[each(constraint(AtMost(5_000_000_000)))] Vec<u64>,
    );

    assert_eq!(codes_of(&Limits::descriptor(), "0"), "at_most");
}

#[test]
fn value_types_see_through_standard_wrappers_only() {
    mod own {
        pub struct Option<T>(T);
    }
    fn read<T: ?Sized>() -> (ValueKind, bool) {
        (
            ValueType::of::<T>().kind(),
            ValueType::of::<T>().is_nullable(),
        )
    }

    assert_eq!(
        read::<&mut Arc<Mutex<Option<Cow<str>>>>>(),
        (ValueKind::Text, true)
    );
    assert_eq!(read::<std::num::NonZeroU8>(), (ValueKind::Integer, false));
    assert_eq!(read::<[Option<u8>; 2]>(), (ValueKind::List, false));
    assert_eq!(read::<own::Option<String>>(), (ValueKind::Other, false));
    assert_eq!(read::<(String, Option<u8>)>(), (ValueKind::Other, false));
    let map = ValueType::of::<HashMap<(u8, fn() -> u8), [f32; 2]>>();
    assert_eq!(map.key(), Some(ValueType::of::<(u8, fn() -> u8)>()));
    assert_eq!(
        map.element().unwrap().element(),
        Some(ValueType::of::<f32>())
    );
}

#[test]
fn a_descriptor_serializes_even_if_its_type_is_recursive() {
    #[derive(Validate)]
    struct Node {
        #[size(max = 2)]
        #[valid(convert(Default => Basic))]
        children: Vec<Node>,
    }

    let node = serde_json::to_value(Node::descriptor()).unwrap();
    let children = &node["fields"][0];
    assert_eq!(children["wire_path"], json!(["children"]));
    assert_eq!(children["value_type"]["kind"], "list");
    assert_eq!(children["constraints"][0]["params"], json!({"max": 2}));
    assert_eq!(
        children["cascades"],
        json!([{"target": node["type_name"], "conversions": [["Default", "Basic"]], "conditional": false}])
    );
}
