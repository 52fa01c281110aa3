//! Validates a JSON file of orders.
//!
//! `cargo run --example orders` checks the shipped sample. Give a path, or `-` for standard input,
//! to check your own. It then exits with 0 if they are valid, 1 if not, and 2 if they cannot be read.

mod input;

use std::process::ExitCode;

use serde::Deserialize;
use validate_core::prelude::*;

#[derive(Deserialize, Validate)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Order {
    #[pattern(r"ORD-\d{4,}")]
    id: String,
    #[not_null]
    #[email]
    customer_email: Option<String>,
    #[valid]
    ship_to: Address,
    #[size(min = 1, max = 100)]
    #[valid]
    lines: Vec<Line>,
    #[each(not_blank)]
    #[serde(default)]
    tags: Vec<String>,
}

#[derive(Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Address {
    #[not_blank]
    city: String,
    #[pattern("[A-Z]{2}", message = "must be a country code, such as CH")]
    country: String,
}

#[derive(Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Line {
    #[pattern(r"[A-Z]{3}-\d{4}")]
    sku: String,
    #[range(min = 1, max = 999)]
    quantity: i64,
    #[decimal_min("0.01")]
    #[digits(integer = 6, fraction = 2)]
    price: f64,
}

fn main() -> ExitCode {
    let source = input::Source::from_argument(std::env::args_os().nth(1));
    if source.is_sample() {
        eprintln!(
            "checking the sample; for your own orders, give a path, or `-` for standard input"
        );
    }
    let orders: Vec<Order> = match source.read_json() {
        Ok(orders) => orders,
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::from(2);
        }
    };

    let Err(violations) = orders.validate() else {
        println!("{} orders, all valid", orders.len());
        return ExitCode::SUCCESS;
    };
    println!("{violations}");
    let more = if violations.is_truncated() {
        " (stopped there; there may be more)"
    } else {
        ""
    };
    println!(
        "{} orders, {} violations{more}",
        orders.len(),
        violations.len()
    );
    // The sample is meant to have mistakes, so showing them is a success.
    if source.is_sample() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
