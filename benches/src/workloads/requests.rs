//! A request of ordinary shape: built-in rules, a function, a list and two levels of small structs.

use fastrand::Rng;
use validator::{Validate as _, ValidationError};

use super::text::{self, DIGITS, LOWER};
use super::{POOL, pool};
use crate::race::{GARDE, OURS, Race, VALIDATOR};

#[derive(validate_core::Validate, garde::Validate)]
pub struct Request {
    #[size(min = 3, max = 40)]
    #[custom(is_free)]
    #[garde(length(chars, min = 3, max = 40), custom(is_free_for_garde))]
    name: String,
    #[each(size(min = 1, max = 20))]
    #[garde(inner(length(chars, min = 1, max = 20)))]
    tags: Vec<String>,
    #[url]
    #[garde(url)]
    homepage: Option<String>,
    #[valid]
    #[garde(dive)]
    owner: Owner,
}

#[derive(validate_core::Validate, garde::Validate)]
struct Owner {
    #[range(min = 18, max = 120)]
    #[garde(range(min = 18, max = 120))]
    age: u32,
    #[valid]
    #[garde(dive)]
    address: Address,
}

#[derive(validate_core::Validate, garde::Validate)]
struct Address {
    #[size(min = 1, max = 40)]
    #[garde(length(chars, min = 1, max = 40))]
    city: String,
    #[size(min = 4, max = 10)]
    #[garde(length(chars, min = 4, max = 10))]
    zip: String,
}

fn is_free(name: &str) -> bool {
    !matches!(name, "admin" | "root")
}

fn is_free_for_garde(name: &str, (): &()) -> garde::Result {
    let error = || garde::Error::new("is reserved");
    is_free(name).then_some(()).ok_or_else(error)
}

#[derive(validator::Validate)]
struct ValidatorRequest {
    #[validate(length(min = 3, max = 40), custom(function = is_free_for_validator))]
    name: String,
    #[validate(custom(function = each_tag_fits))]
    tags: Vec<String>,
    #[validate(url)]
    homepage: Option<String>,
    #[validate(nested)]
    owner: ValidatorOwner,
}

#[derive(validator::Validate)]
struct ValidatorOwner {
    #[validate(range(min = 18, max = 120))]
    age: u32,
    #[validate(nested)]
    address: ValidatorAddress,
}

#[derive(validator::Validate)]
struct ValidatorAddress {
    #[validate(length(min = 1, max = 40))]
    city: String,
    #[validate(length(min = 4, max = 10))]
    zip: String,
}

fn is_free_for_validator(name: &str) -> Result<(), ValidationError> {
    let error = || ValidationError::new("reserved");
    is_free(name).then_some(()).ok_or_else(error)
}

/// validator has no rule for the elements of a list.
fn each_tag_fits(tags: &[String]) -> Result<(), ValidationError> {
    let fits = |tag: &String| (1..=20).contains(&tag.chars().count());
    let error = || ValidationError::new("length");
    tags.iter().all(fits).then_some(()).ok_or_else(error)
}

impl From<Request> for ValidatorRequest {
    fn from(request: Request) -> Self {
        let Owner { age, address } = request.owner;
        let Address { city, zip } = address;
        Self {
            name: request.name,
            tags: request.tags,
            homepage: request.homepage,
            owner: ValidatorOwner {
                age,
                address: ValidatorAddress { city, zip },
            },
        }
    }
}

pub fn good(random: &mut Rng) -> Request {
    let [host, page] = [4..=10, 3..=12].map(|length| text::word(random, LOWER, length));
    Request {
        name: text::word(random, LOWER, 6..=20),
        tags: (0..random.usize(2..=4))
            .map(|_| text::word(random, LOWER, 3..=10))
            .collect(),
        homepage: Some(format!("https://{host}.example/{page}")),
        owner: Owner {
            age: random.u32(18..99),
            address: Address {
                city: text::word(random, LOWER, 4..=14),
                zip: text::word(random, DIGITS, 5..=5),
            },
        },
    }
}

/// With one violation: of the function, in the list, or on either nested level.
pub fn bad(random: &mut Rng) -> Request {
    let mut request = good(random);
    match random.u8(..4) {
        0 => request.name = "admin".into(),
        1 => request.tags[1].clear(),
        2 => request.owner.age = random.u32(..18),
        _ => request.owner.address.zip.truncate(2),
    }
    request
}

fn race(name: &str, violations: usize, make: fn(&mut Rng) -> Request) -> Race {
    Race::new(name, violations * POOL)
        .with(OURS, pool(POOL, make), super::ours)
        .with(
            VALIDATOR,
            pool(POOL, |random| ValidatorRequest::from(make(random))),
            super::validator,
        )
        .with(GARDE, pool(POOL, make), super::garde)
}

pub fn valid() -> Race {
    race("ordinary request, valid", 0, good)
}

pub fn invalid() -> Race {
    race("ordinary request, one violation", 1, bad)
}
