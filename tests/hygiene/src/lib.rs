//! Generated code assumes nothing about the scope that it lands in.

#![cfg(test)]

mod shadowed {
    #![no_implicit_prelude]
    #![allow(
        dead_code,
        non_camel_case_types,
        reason = "these names exist only to be in the way"
    )]

    struct Result;
    struct Option;
    struct Ok;
    struct Err;
    struct Some;
    struct None;
    struct Default;
    struct Sized;
    struct bool;
    struct usize;
    struct str;
    mod core {}
    mod std {}

    #[derive(::rules::Group)]
    #[group(crate = ::rules, extends(Default))]
    pub struct Create;

    #[derive(::rules::Constraint)]
    #[constraint(crate = ::rules, target(::core::primitive::str), all(not_blank, any(size(max = self.most), email)))]
    pub struct Short {
        most: u8,
    }

    #[derive(::rules::Validate)]
    #[validate(crate = ::rules, group_sequence(Self, Create))]
    #[getter(twice, max(2))]
    pub struct Everything<T> {
        #[validate(not_null, constraint(Short { most: 1 }), pattern("[a-c]+"), pattern("(a|bc)+", message = "m"), email)]
        pub name: ::core::option::Option<::std::string::String>,
        #[validate(each(range(min = 1, max = self.count)), unique_elements, stop_at_first, sensitive)]
        pub items: ::std::vec::Vec<T>,
        #[validate(check(self.count > 0, payload(Create)), one_of(1, 2), decimal_max("2.5"), digits(integer = 1, fraction = 0))]
        pub count: u8,
    }

    #[::rules::validated(crate = ::rules)]
    pub trait Store {
        #[validated(check(id > 1), returns(max(9)), parameters_fn = check, descriptor_fn = rules)]
        fn get<N>(&self, #[min(1)] id: u8, #[max(1)] _n: &N) -> Outcome;

        #[validated(groups(Create), returns(max(9)))]
        async fn put(&self, #[valid] _all: &Everything<u8>) -> Outcome;
    }

    type Outcome = ::core::result::Result<u8, ::rules::Violations>;

    #[::rules::validated(crate = ::rules)]
    impl Store for () {
        #[validated(returns(max(8)))]
        fn get<N>(&self, id: u8, _: &N) -> Outcome {
            Outcome::Ok(id)
        }

        #[validated(returns(max(8)))]
        async fn put(&self, all: &Everything<u8>) -> Outcome {
            Outcome::Ok(all.count)
        }
    }

    impl<T> Everything<T> {
        fn twice(&self) -> u8 {
            self.count * 2
        }
    }
}

use rules::prelude::*;

fn codes(value: &impl Validate) -> Vec<String> {
    value
        .validate()
        .unwrap_err()
        .iter()
        .map(|violation| violation.code().to_owned())
        .collect()
}

#[test]
fn the_prelude_may_be_shadowed() {
    let everything = shadowed::Everything {
        name: None,
        items: vec![0],
        count: 2,
    };
    assert_eq!(
        codes(&everything),
        ["not_null", "not_blank", "range", "max"]
    );
}

#[test]
fn a_contract_needs_no_prelude() {
    assert_eq!(shadowed::Store::get(&(), 10, &0).unwrap_err().len(), 2);
    let violations = shadowed::Store::get(&(), 0, &2).unwrap_err();
    assert_eq!(violations.len(), 3);
}

#[test]
fn attributes_may_pass_through_macro_rules() {
    macro_rules! form {
        ($name:ident { $(#[$rule:meta] $field:ident: $ty:ty),* } $limit:expr, $inner:meta) => {
            #[derive(Validate)]
            #[validate(crate = rules)]
            struct $name {
                $(#[$rule] $field: $ty,)*
                #[validate(max($limit), $inner, check(self.own == 0 && ctx.state::<u8>().is_none()))]
                own: u8,
            }
        };
    }

    form!(Form { #[min(self.own, when = ctx.state::<u8>().is_none())] low: Option<u8> } 2 * 2, max(value = 3));
    assert_eq!(
        codes(&Form {
            low: Some(1),
            own: 5
        }),
        ["min", "max", "max", "check"]
    );
}

#[test]
fn users_names_do_not_collide_with_ours() {
    const VALUE: u8 = 1;

    #[derive(Validate)]
    #[validate(crate = rules)]
    enum Odd<'v> {
        #[check(ctx.is_empty() && walk < value)]
        Only {
            ctx: &'v str,
            #[max(VALUE)]
            walk: u8,
            value: u8,
        },
    }

    assert_eq!(
        codes(&Odd::Only {
            ctx: "",
            walk: 2,
            value: 1
        }),
        ["max", "check"]
    );
}

#[test]
fn other_derives_may_stand_beside_ours() {
    #[derive(serde::Deserialize, schemars::JsonSchema, Validate)]
    #[validate(crate = rules)]
    #[serde(rename_all = "camelCase", deny_unknown_fields)]
    struct User {
        #[length(min = 1)]
        #[email]
        #[serde(default, alias = "mail")]
        mail_address: String,
        #[validate(not_null, min(18))]
        age: Option<u8>,
    }

    assert_eq!(
        codes(&User {
            mail_address: String::new(),
            age: None
        }),
        ["length", "email", "not_null"]
    );
}

#[test]
fn a_namespaced_type_leaves_bare_attributes_alone() {
    #[derive(Validate)]
    #[validate(crate = rules, namespaced)]
    struct Packet {
        #[size(bits = 4)]
        #[validate(max(15))]
        nibble: u8,
    }

    assert_eq!(codes(&Packet { nibble: 16 }), ["max"]);
}
