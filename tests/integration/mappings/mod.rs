//! Rules that are changed at run time.

mod all_mistakes;
mod built_ins;
mod edits;
mod files;
mod hostile_files;
mod java;
mod like_attributes;
mod mistakes;
mod runs;
mod warnings;

use std::collections::BTreeMap;

use serde::Deserialize;
use validate_core::mapping::Mappable;
use validate_core::{Mappings, prelude::*};

const TOML: &str = include_str!("../../fixtures/mappings/version_1.toml");
const JSON: &str = include_str!("../../fixtures/mappings/version_1.json");
const XML: &str = include_str!("../../fixtures/mappings/version_1.xml");

#[derive(Group)]
struct Strict;

#[derive(Group)]
#[group(sequence(Default, Strict))]
struct InTurn;

struct Severe;

#[derive(Constraint)]
#[constraint(message = "must start with {prefix}")]
struct HasPrefix {
    prefix: String,
}

impl ConstraintValidator<str> for HasPrefix {
    fn is_valid(&self, text: &str, _: &mut Context) -> bool {
        text.starts_with(&self.prefix)
    }
}

#[derive(Constraint)]
struct Reachable;

impl ConstraintValidator<Customer> for Reachable {
    fn is_valid(&self, customer: &Customer, ctx: &mut Context) -> bool {
        ctx.violation("is needed without a home").at("email").add();
        customer.email.is_some() || customer.home.is_some()
    }
}

#[derive(Validate, Default, Deserialize)]
#[validate(mappable)]
#[serde(rename_all = "camelCase")]
struct Customer {
    #[size(max = 20)]
    #[not_blank]
    first_name: String,
    #[not_null]
    email: Option<String>,
    credit: f64,
    scores: BTreeMap<String, u8>,
    home: Option<Box<Address>>,
}

#[derive(Validate, Default, Deserialize)]
#[validate(mappable)]
struct Address {
    #[not_null]
    zip: Option<String>,
}

/// Knows all that the files in the tests name.
fn registered() -> Mappings {
    Mappings::new()
        .with_type::<Customer>()
        .with_type::<Address>()
        .with_group::<Strict>()
        .with_group::<InTurn>()
        .with_payload::<Severe>("Severe")
        .with_constraint("reachable", |_| Ok(Reachable))
        .with_constraint("has_prefix", |args| {
            Ok(HasPrefix {
                prefix: args.required("prefix")?,
            })
        })
}

fn validator(mappings: Mappings) -> Validator {
    Validator::builder().mappings(mappings).build()
}

/// The mappings with `toml` as the table of the type `T`.
fn loaded<T: Mappable>(toml: &str) -> Result<Mappings, String> {
    let mut mappings = registered().with_type_named::<T>("T");
    let outcome = mappings.load_toml("test.toml", format!("version = 1\n[types.T]\n{toml}"));
    outcome
        .map(|()| mappings)
        .map_err(|error| error.reason().into())
}

#[track_caller]
fn mapped<T: Mappable>(toml: &str) -> Validator {
    validator(loaded::<T>(toml).unwrap())
}

/// All that a user can read from each violation.
fn in_full(outcome: Result<(), Violations>) -> Vec<String> {
    let describe = |violation: Violation| {
        let (path, value) = (violation.path(), violation.invalid_value());
        let (json, severe) = (
            serde_json::to_string(&violation).unwrap(),
            violation.has_payload::<Severe>(),
        );
        format!(
            "{path} {json} {value:?} {severe} {} {}",
            violation.template(),
            violation.message_in("de")
        )
    };
    outcome.err().into_iter().flatten().map(describe).collect()
}

fn lines(outcome: Result<(), Violations>) -> Vec<String> {
    outcome
        .err()
        .into_iter()
        .flatten()
        .map(|violation| violation.to_string())
        .collect()
}
