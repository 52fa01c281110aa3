//! What is timed. Each workload is a [`Race`](crate::race::Race) over a seeded pool of values.

mod by_hand;
pub mod constraints;
pub mod features;
pub mod forms;
pub mod orders;
pub mod requests;
mod text;

use validator::{ValidationErrors, ValidationErrorsKind};

use crate::race::Race;

const POOL: usize = 256;

/// The workloads of the headline table.
pub fn headline() -> Vec<Race> {
    vec![
        requests::valid(),
        requests::invalid(),
        forms::plain(),
        forms::valid(),
        forms::invalid(),
        forms::rendered(),
        orders::valid(),
        orders::invalid(),
    ]
}

/// The same values each time, so that every runner gets its own copy of one pool.
fn pool<T>(size: usize, mut make: impl FnMut(&mut fastrand::Rng) -> T) -> Vec<T> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..size).map(|_| make(&mut random)).collect()
}

#[inline]
pub fn ours(value: &impl validate_core::Validate) -> usize {
    value
        .validate()
        .map_or_else(|violations| violations.len(), |()| 0)
}

#[inline]
pub fn garde(value: &impl garde::Validate<Context = ()>) -> usize {
    value
        .validate()
        .map_or_else(|report| report.iter().count(), |()| 0)
}

#[inline]
pub fn validator(value: &impl validator::Validate) -> usize {
    value
        .validate()
        .map_or_else(|errors| count(&errors), |()| 0)
}

fn count(errors: &ValidationErrors) -> usize {
    let of_field = |kind: &ValidationErrorsKind| match kind {
        ValidationErrorsKind::Field(errors) => errors.len(),
        ValidationErrorsKind::Struct(errors) => count(errors),
        ValidationErrorsKind::List(elements) => elements.values().map(|errors| count(errors)).sum(),
    };
    errors.errors().values().map(of_field).sum()
}

#[cfg(test)]
mod tests {
    #[test]
    fn all_runners_find_the_same_violations() {
        for race in [
            super::headline(),
            super::constraints::all(),
            super::features::all(),
        ]
        .iter()
        .flatten()
        {
            race.runners.iter().for_each(|runner| race.lap(runner));
        }
    }
}
