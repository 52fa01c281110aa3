//! An order with many nested lines.

use std::sync::LazyLock;

use fastrand::Rng;
use regex::Regex;
use validator::Validate as _;

use super::text::{self, LOWER};
use super::{by_hand, pool};
use crate::race::{BY_HAND, GARDE, OURS, Race, VALIDATOR};

const ORDERS: usize = 4;
const LINES: usize = 1000;

#[derive(validate_core::Validate, garde::Validate)]
pub struct Order {
    #[valid]
    #[garde(dive)]
    lines: Vec<Line>,
}

#[derive(validate_core::Validate, garde::Validate)]
struct Line {
    #[pattern(r"[A-Z]{3}-\d{4}")]
    #[garde(pattern("^[A-Z]{3}-[0-9]{4}$"))]
    sku: String,
    #[range(min = 1, max = 999)]
    #[garde(range(min = 1, max = 999))]
    quantity: u32,
    #[size(min = 1, max = 40)]
    #[garde(length(chars, min = 1, max = 40))]
    note: String,
}

static SKU: LazyLock<Regex> = LazyLock::new(|| Regex::new("^[A-Z]{3}-[0-9]{4}$").unwrap());

#[derive(validator::Validate)]
struct ValidatorOrder {
    #[validate(nested)]
    lines: Vec<ValidatorLine>,
}

#[derive(validator::Validate)]
struct ValidatorLine {
    #[validate(regex(path = *SKU))]
    sku: String,
    #[validate(range(min = 1, max = 999))]
    quantity: u32,
    #[validate(length(min = 1, max = 40))]
    note: String,
}

/// If `flawed`, each tenth line has one violation, of each rule in turn.
pub fn order(random: &mut Rng, lines: usize, flawed: bool) -> Order {
    let line = |position| {
        let mut line = Line {
            sku: text::sku(random),
            quantity: random.u32(1..=999),
            note: text::word(random, LOWER, 5..=30),
        };
        match position % 30 {
            0 if flawed => line.sku.make_ascii_lowercase(),
            10 if flawed => line.quantity = 0,
            20 if flawed => line.note.clear(),
            _ => {}
        }
        line
    };
    Order {
        lines: (0..lines).map(line).collect(),
    }
}

fn race(name: &str, flawed: bool) -> Race {
    let make = |random: &mut Rng| order(random, LINES, flawed);
    let for_validator = |random: &mut Rng| {
        let lines = make(random).lines.into_iter().map(
            |Line {
                 sku,
                 quantity,
                 note,
             }| ValidatorLine {
                sku,
                quantity,
                note,
            },
        );
        ValidatorOrder {
            lines: lines.collect(),
        }
    };
    Race::new(name, if flawed { ORDERS * LINES / 10 } else { 0 })
        .with(OURS, pool(ORDERS, make), super::ours)
        .with(VALIDATOR, pool(ORDERS, for_validator), super::validator)
        .with(GARDE, pool(ORDERS, make), super::garde)
}

pub fn valid() -> Race {
    let holds = |line: &Line| {
        by_hand::sku(&line.sku)
            && (1..=999).contains(&line.quantity)
            && by_hand::size(&line.note, 1, 40)
    };
    race("order of 1,000 lines, valid", false).with(
        BY_HAND,
        pool(ORDERS, |random| order(random, LINES, false)),
        move |order| order.lines.iter().filter(|line| !holds(line)).count(),
    )
}

pub fn invalid() -> Race {
    race("order of 1,000 lines, one in ten invalid", true)
}
