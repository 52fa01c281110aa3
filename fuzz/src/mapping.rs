//! What holds for a mapping in any format. The types are those that the seeds name.

use std::collections::BTreeMap;
use std::time::Duration;

use validate_core::{MappingError, Mappings, prelude::*};

#[derive(Group)]
struct Strict;

#[derive(Group)]
#[group(sequence(Default, Strict))]
struct InTurn;

struct Severe;

#[derive(Constraint)]
#[constraint(target(Customer), all(not_null))]
struct Reachable;

#[derive(Constraint)]
#[constraint(target(str), all(starts_with(&self.prefix)))]
struct HasPrefix {
    prefix: String,
}

#[derive(Validate, Default)]
#[validate(mappable)]
struct Customer {
    #[validate(size(max = 20), not_blank, rename = "firstName")]
    first_name: String,
    #[not_null]
    email: Option<String>,
    credit: f64,
    timeout: Duration,
    scores: BTreeMap<String, u8>,
    home: Option<Box<Address>>,
}

#[derive(Validate, Default)]
#[validate(mappable)]
struct Address {
    #[not_null]
    zip: Option<String>,
}

/// A file is refused in one line and changes nothing, or gives rules that run and render.
pub fn check(load: impl Fn(&mut Mappings) -> Result<(), MappingError>) {
    let mut mappings = Mappings::new()
        .with_type::<Customer>()
        .with_type::<Address>()
        .with_group::<Strict>()
        .with_group::<InTurn>()
        .with_payload::<Severe>("Severe")
        .with_constraint::<Customer, _>("reachable", |_| Ok(Reachable))
        .with_constraint::<str, _>("has_prefix", |args| {
            Ok(HasPrefix {
                prefix: args.required("prefix")?,
            })
        });
    let outcome = load(&mut mappings);
    let validator = Validator::builder().mappings(mappings).build();
    let customer = Customer {
        scores: [("é".into(), 200)].into(),
        home: Some(Box::default()),
        ..Customer::default()
    };
    let found = lines(validator.validate(&customer));

    if let Err(error) = outcome {
        assert!(error.line().is_some_and(|line| line > 0), "{error}");
        assert!(
            !error.reason().is_empty() && !error.reason().contains(['\n', '\r']),
            "{error:?}"
        );
        assert_eq!(found, lines(customer.validate()));
    } else {
        let run = || customer.validation().using(&validator);
        assert_eq!(lines(run().fail_fast().run()).len(), found.len().min(1));
        assert!(found.is_empty() || run().group::<InTurn>().run().is_err());
    }
}

fn lines(outcome: Result<(), Violations>) -> Vec<String> {
    outcome
        .err()
        .into_iter()
        .flatten()
        .map(|violation| violation.to_string())
        .collect()
}
