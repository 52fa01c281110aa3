//! Prints one result in four languages, with labels and one text from `examples/i18n`.
//!
//! `cargo run --example languages [DIRECTORY]`

use std::path::PathBuf;
use std::process::ExitCode;

use validate_core::Messages;
use validate_core::prelude::*;

#[derive(Validate)]
struct Signup {
    #[size(min = 3, max = 20)]
    name: String,
    #[email(message = "{labelled.email}")]
    email: String,
    #[min(18, message = "{labelled.min}")]
    age: u8,
}

fn main() -> ExitCode {
    let directory = std::env::args_os().nth(1).map_or_else(
        || concat!(env!("CARGO_MANIFEST_DIR"), "/examples/i18n").into(),
        PathBuf::from,
    );
    let validator = match Messages::from_dir(directory) {
        Ok(messages) => Validator::builder().messages(messages).build(),
        Err(error) => {
            eprintln!("{error}");
            return ExitCode::FAILURE;
        }
    };

    let signup = Signup {
        name: "Jo".into(),
        email: "jo.example.org".into(),
        age: 17,
    };
    let violations = validator
        .validate(&signup)
        .expect_err("every field is wrong");
    for locale in ["en", "de", "ja", "zh"] {
        println!("{locale}");
        for violation in violations.iter() {
            println!("  {}", violation.message_in(locale));
        }
    }
    ExitCode::SUCCESS
}
