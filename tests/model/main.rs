//! Holds the engine against a plain interpreter of the manual, on random graphs.
//!
//! A [`Case`] is plain data. `engine` builds it from the derived types of `subjects` and validates
//! it. `interpreter` works out the same from `tables`, which has the rules of those types as data.
//!
//! ```sh
//! cargo test --features full --test model                     # the fixed seeds
//! MODEL_SECONDS=600 cargo test --features full --test model   # and further ones, for ten minutes
//! MODEL_SEED=1234 cargo test --features full --test model     # start at another seed
//! ```

mod case;
mod engine;
mod finding;
mod generate;
mod interpreter;
mod latitude;
mod mappings;
mod place;
mod rule;
mod search;
mod shrink;
mod subjects;
mod tables;
mod value;
mod wrappers;

use std::collections::BTreeSet;

use generate::Shape;

#[test]
fn the_engine_agrees_with_the_model_on_graphs_without_cycles() {
    search::for_a_difference(Shape::Acyclic);
}

#[test]
fn the_engine_agrees_with_the_model_on_graphs_with_cycles() {
    search::for_a_difference(Shape::Cyclic);
}

/// Agreement says little unless the cases are varied.
#[test]
fn random_cases_break_every_rule_and_many_are_valid() {
    let cases = (0..3000).map(|seed| generate::case(seed, Shape::Acyclic));
    let outcomes: Vec<_> = cases.filter_map(|case| interpreter::run(&case)).collect();
    let valid = outcomes.iter().filter(|it| it.violations.is_empty());
    assert!(outcomes.len() > 2850, "too many cases are left out");
    assert!((750..2250).contains(&valid.count()));

    let violations = outcomes.iter().flat_map(|outcome| &outcome.violations);
    let seen: BTreeSet<_> = violations.map(|(_, code)| code.as_str()).collect();
    let faults = ["async_required", "inaccessible", "too_deep"];
    let unseen: Vec<_> = (tables::codes().into_iter().chain(faults))
        .filter(|code| !seen.contains(code))
        .collect();
    assert_eq!(unseen, [""; 0]);
}
