//! Reads a JSON file of orders, and lists all that is wrong with it.
//!
//! `cargo run --example orders` checks the shipped sample. Give a path, or `-` for standard input,
//! to check your own. It then exits with 0 if they are valid, 1 if not, and 2 if they cannot be read.

use std::ffi::OsStr;
use std::io::{self, Read};
use std::process::ExitCode;
use std::{env, fs};

use serde::Deserialize;
use validate_core::input::Input;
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
    let path = env::args_os().nth(1);
    let input = match path.as_deref().map(open) {
        Some(Ok(input)) => input,
        Some(Err(error)) => {
            eprintln!("{error}");
            return ExitCode::from(2);
        }
        None => {
            eprintln!(
                "checking the sample; for your own orders, give a path, or `-` for standard input"
            );
            Input::json(include_str!("sample.json")).named("sample.json")
        }
    };
    let error = match input.read::<Vec<Order>>() {
        Ok(orders) => {
            println!("{} orders, all valid", orders.len());
            return ExitCode::SUCCESS;
        }
        Err(error) => error,
    };
    println!("{error}");
    if error.violations().is_truncated() {
        println!("stopped there; there may be more");
    }
    match path {
        // The sample is meant to have mistakes, so showing them is a success.
        None => ExitCode::SUCCESS,
        Some(_) if error.is_malformed() => ExitCode::from(2),
        Some(_) => ExitCode::FAILURE,
    }
}

/// Whatever its name, the file is read as JSON.
fn open(path: &OsStr) -> Result<Input<'static>, String> {
    let mut bytes = Vec::new();
    let (name, read) = if path == "-" {
        (
            "standard input".into(),
            io::stdin().read_to_end(&mut bytes).map(|_| bytes),
        )
    } else {
        (path.to_string_lossy(), fs::read(path))
    };
    let bytes = read.map_err(|error| format!("cannot read {name}: {error}"))?;
    Ok(Input::json(bytes).named(name))
}
