//! Checks a configuration file, and shows each problem with its line.
//!
//! `cargo run --example config --features config` checks the shipped sample. Give the path of a
//! TOML, YAML or JSON file to check your own. It then exits with 1 unless that is valid.

use std::env;
use std::net::IpAddr;
use std::process::ExitCode;

use serde::Deserialize;
use validate_core::input::Input;
use validate_core::prelude::*;

#[derive(Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Config {
    host: IpAddr,
    port: u16,
    #[range(min = 1, max = 64)]
    workers: u8,
    #[serde(default)]
    log: Level,
    #[valid]
    database: Database,
}

#[derive(Debug, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Level {
    Error,
    #[default]
    Info,
    Debug,
}

#[derive(Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Database {
    #[not_blank]
    user: String,
    #[validate(sensitive, size(min = 12))]
    password: String,
}

fn main() -> ExitCode {
    let path = env::args_os().nth(1);
    let input = match &path {
        Some(path) => Input::file(path),
        None => Ok(Input::toml(include_str!("sample.toml")).named("sample.toml")),
    };
    match input.and_then(Input::read) {
        Ok(Config {
            host,
            port,
            workers,
            log,
            database,
        }) => {
            println!(
                "{workers} workers on {host}:{port} as {}, logging {log:?}",
                database.user
            );
            ExitCode::SUCCESS
        }
        Err(error) => {
            println!("{}", error.report());
            // The sample is meant to have mistakes, so showing them is a success.
            ExitCode::from(u8::from(path.is_some()))
        }
    }
}
