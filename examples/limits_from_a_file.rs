//! An operator changes a limit in a file, with no rebuild.
//!
//! `cargo run --example limits_from_a_file --features mapping [-- FILE]`

use std::process::ExitCode;

use validate_core::{Mappings, prelude::*};

#[derive(Validate)]
#[validate(mappable)]
struct Booking {
    #[range(min = 1, max = 4)]
    seats: u32,
    note: Option<String>,
}

fn main() -> ExitCode {
    let default = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/limits.toml");
    let file = std::env::args_os().nth(1).unwrap_or(default.into());
    let mut mappings = Mappings::new().with_type::<Booking>();
    if let Err(error) = mappings.load(file) {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    let validator = Validator::builder().mappings(mappings).build();

    for (seats, note) in [(6, None), (9, Some("by the window, away from the door"))] {
        let booking = Booking {
            seats,
            note: note.map(String::from),
        };
        println!("{seats} seats");
        report("as compiled", booking.validate());
        report("with the file", validator.validate(&booking));
    }
    ExitCode::SUCCESS
}

fn report(rules: &str, outcome: Result<(), Violations>) {
    match outcome {
        Ok(()) => println!("  {rules}: valid"),
        Err(violations) => violations
            .iter()
            .for_each(|violation| println!("  {rules}: {violation}")),
    }
}
