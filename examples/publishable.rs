//! Checks every package in a dependency graph against rules for publishing.
//!
//! `cargo metadata --format-version 1 | cargo run --example publishable`

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use serde::Deserialize;
use validate_core::prelude::*;

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize, Validate)]
struct Package {
    #[size(max = 64)]
    #[pattern("[A-Za-z][A-Za-z0-9_-]*")]
    name: String,
    version: String,
    #[size(max = 5)]
    #[each(size(
        max = 20,
        message = "\"${validatedValue}\" is longer than {max} characters"
    ))]
    keywords: Vec<String>,
    #[not_blank]
    description: Option<String>,
    #[not_blank(when = self.license_file.is_none())]
    license: Option<String>,
    license_file: Option<String>,
    #[validate(via = addresses)]
    #[each(email(
        require_tld,
        message = "\"${validatedValue}\" is not a well-formed address"
    ))]
    authors: Vec<String>,
}

/// The address of each `Name <address>`. An author need not give one.
fn addresses(authors: &[String]) -> Vec<Option<&str>> {
    authors.iter().map(|author| address(author)).collect()
}

fn address(author: &str) -> Option<&str> {
    match author.split_once('<') {
        Some((_, rest)) => Some(rest.split_once('>').map_or(author, |(address, _)| address)),
        None => author.contains('@').then_some(author),
    }
}

fn main() -> ExitCode {
    let usage = "usage: cargo metadata --format-version 1 | cargo run --example publishable";
    if io::stdin().is_terminal() {
        eprintln!("{usage}");
        return ExitCode::from(2);
    }
    let Metadata { packages } = match serde_json::from_reader(io::stdin().lock()) {
        Ok(metadata) => metadata,
        Err(error) => {
            eprintln!("error: this is not the output of `cargo metadata`: {error}\n{usage}");
            return ExitCode::from(2);
        }
    };

    let mut unfit = 0;
    for package in &packages {
        if let Err(violations) = package.validate() {
            unfit += 1;
            println!("{} {}", package.name, package.version);
            violations
                .iter()
                .for_each(|violation| println!("  {violation}"));
        }
    }
    println!("{} packages, {unfit} with findings", packages.len());
    ExitCode::SUCCESS
}
