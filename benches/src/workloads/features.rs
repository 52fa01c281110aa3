//! What the peers do not have, beside a plain run of the same rules.

use validate_core::prelude::*;

use super::forms::{self, Signup};
use super::{POOL, pool};
use crate::race::{OURS, Race};

#[derive(Group)]
struct Basic;

#[derive(Group)]
struct Format;

#[derive(Group)]
#[group(extends(Basic, Format))]
struct Both;

#[derive(Group)]
#[group(sequence(Basic, Format))]
struct InOrder;

#[derive(Validate)]
struct Grouped {
    #[size(min = 3, max = 20, groups(Basic))]
    #[pattern("[a-z][a-z0-9_]*", groups(Format))]
    name: String,
    #[email(groups(Format))]
    email: String,
    #[range(min = 18, max = 120, groups(Basic))]
    age: u32,
    #[size(min = 8, max = 64, groups(Basic))]
    password: String,
}

#[derive(Validate)]
struct WithFunction {
    #[validate(size(min = 3, max = 20), pattern("[a-z][a-z0-9_]*"))]
    name: String,
    #[email]
    email: String,
    #[custom(|age: &u32| (18..=120).contains(age))]
    age: u32,
    #[size(min = 8, max = 64)]
    password: String,
}

#[validated]
fn sign_up(
    #[validate(size(min = 3, max = 20), pattern("[a-z][a-z0-9_]*"))] name: &str,
    #[email] email: &str,
    #[range(min = 18, max = 120)] age: u32,
    #[size(min = 8, max = 64)] password: &str,
) -> Result<(), Violations> {
    Ok(())
}

fn with_function() -> Vec<WithFunction> {
    let convert = |Signup {
                       name,
                       email,
                       age,
                       password,
                   }| WithFunction {
        name,
        email,
        age,
        password,
    };
    pool(POOL, |random| convert(forms::good(random)))
}

fn grouped() -> Vec<Grouped> {
    let convert = |Signup {
                       name,
                       email,
                       age,
                       password,
                   }| Grouped {
        name,
        email,
        age,
        password,
    };
    pool(POOL, |random| convert(forms::good(random)))
}

fn count(outcome: Result<(), Violations>) -> usize {
    outcome.map_or_else(|violations| violations.len(), |()| 0)
}

pub fn all() -> Vec<Race> {
    let (forms, validator) = (
        || pool(POOL, forms::good),
        Validator::builder().max_depth(8).build(),
    );
    let race = Race::new("sign-up form, valid", 0)
        .with(OURS, forms(), super::ours)
        .with("`validator.validate(&form)`", forms(), move |form| {
            count(validator.validate(form))
        })
        .with("`validation().run()`", forms(), |form| {
            count(form.validation().run())
        })
        .with("with one rule as `custom`", with_function(), super::ours)
        .with("as a `#[validated]` function", forms(), |form| {
            count(sign_up(&form.name, &form.email, form.age, &form.password))
        })
        .with("with two groups", grouped(), |form| {
            count(form.validation().group::<Both>().run())
        })
        .with("with a sequence of two", grouped(), |form| {
            count(form.validation().group::<InOrder>().run())
        });
    vec![race]
}
