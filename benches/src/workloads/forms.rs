//! Three plain fields, and a sign-up form.

use std::sync::LazyLock;

use fastrand::Rng;
use regex::Regex;

use super::text::{self, LOWER};
use super::{POOL, by_hand, pool};
use crate::race::{BY_HAND, GARDE, OURS, Race, VALIDATOR};

#[derive(validate_core::Validate, garde::Validate)]
pub struct Plain {
    #[size(min = 2, max = 20)]
    #[garde(length(chars, min = 2, max = 20))]
    name: String,
    #[min(18)]
    #[garde(range(min = 18))]
    age: u32,
    #[not_null]
    #[garde(required)]
    id: Option<u64>,
}

#[derive(validator::Validate)]
struct ValidatorPlain {
    #[validate(length(min = 2, max = 20))]
    name: String,
    #[validate(range(min = 18))]
    age: u32,
    #[validate(required)]
    id: Option<u64>,
}

pub fn plain() -> Race {
    let make = |random: &mut Rng| Plain {
        name: text::word(random, LOWER, 3..=16),
        age: random.u32(18..99),
        id: Some(random.u64(..)),
    };
    let for_validator = |Plain { name, age, id }| ValidatorPlain { name, age, id };
    Race::new("three plain fields, valid", 0)
        .with(OURS, pool(POOL, make), super::ours)
        .with(
            VALIDATOR,
            pool(POOL, |random| for_validator(make(random))),
            super::validator,
        )
        .with(GARDE, pool(POOL, make), super::garde)
        .with(BY_HAND, pool(POOL, make), |plain| {
            usize::from(
                !(by_hand::size(&plain.name, 2, 20) && plain.age >= 18 && plain.id.is_some()),
            )
        })
}

#[derive(validate_core::Validate, garde::Validate)]
pub struct Signup {
    #[size(min = 3, max = 20)]
    #[pattern("[a-z][a-z0-9_]*")]
    #[garde(length(chars, min = 3, max = 20), pattern("^[a-z][a-z0-9_]*$"))]
    pub name: String,
    #[email]
    #[garde(email)]
    pub email: String,
    #[range(min = 18, max = 120)]
    #[garde(range(min = 18, max = 120))]
    pub age: u32,
    #[size(min = 8, max = 64)]
    #[garde(length(chars, min = 8, max = 64))]
    pub password: String,
}

static USER_NAME: LazyLock<Regex> = LazyLock::new(|| Regex::new("^[a-z][a-z0-9_]*$").unwrap());

#[derive(validator::Validate)]
pub struct ValidatorSignup {
    #[validate(length(min = 3, max = 20), regex(path = *USER_NAME))]
    name: String,
    #[validate(email)]
    email: String,
    #[validate(range(min = 18, max = 120))]
    age: u32,
    #[validate(length(min = 8, max = 64))]
    password: String,
}

impl From<Signup> for ValidatorSignup {
    fn from(
        Signup {
            name,
            email,
            age,
            password,
        }: Signup,
    ) -> Self {
        Self {
            name,
            email,
            age,
            password,
        }
    }
}

pub fn good(random: &mut Rng) -> Signup {
    Signup {
        name: text::user_name(random),
        email: text::email(random, LOWER),
        age: random.u32(18..99),
        password: text::word(random, LOWER, 10..=24),
    }
}

/// With three violations.
pub fn bad(random: &mut Rng) -> Signup {
    let good = good(random);
    Signup {
        name: good.name.to_uppercase(),
        email: good.email.replace('@', "."),
        age: random.u32(..18),
        ..good
    }
}

fn race(name: &str, violations: usize, make: fn(&mut Rng) -> Signup) -> Race {
    Race::new(name, violations * POOL)
        .with(OURS, pool(POOL, make), super::ours)
        .with(
            VALIDATOR,
            pool(POOL, |random| ValidatorSignup::from(make(random))),
            super::validator,
        )
        .with(GARDE, pool(POOL, make), super::garde)
}

pub fn valid() -> Race {
    race("sign-up form, valid", 0, good).with(BY_HAND, pool(POOL, good), |form| {
        let name = by_hand::size(&form.name, 3, 20) && by_hand::user_name(&form.name);
        usize::from(
            !(name
                && by_hand::email(&form.email)
                && (18..=120).contains(&form.age)
                && by_hand::size(&form.password, 8, 64)),
        )
    })
}

pub fn invalid() -> Race {
    race("sign-up form, three violations", 3, bad)
}

pub fn non_ascii() -> Race {
    race("sign-up form, non-ASCII password, valid", 0, |random| {
        Signup {
            password: text::word(random, text::WIDE, 10..=40),
            ..good(random)
        }
    })
}

pub fn rendered() -> Race {
    fn lines(outcome: Result<(), impl ToString>) -> usize {
        outcome.map_or_else(|error| error.to_string().lines().count(), |()| 0)
    }
    Race::new("sign-up form, three messages rendered", 3 * POOL)
        .with(OURS, pool(POOL, bad), |form| {
            lines(validate_core::Validate::validate(form))
        })
        .with(
            VALIDATOR,
            pool(POOL, |random| ValidatorSignup::from(bad(random))),
            |form| lines(validator::Validate::validate(form)),
        )
        .with(GARDE, pool(POOL, bad), |form| {
            lines(garde::Validate::validate(form))
        })
}
