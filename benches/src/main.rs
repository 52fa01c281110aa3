//! Prints every figure of `docs/performance.md`, and draws its chart.
//!
//! `cargo run --release` takes all sections; name some to take only those. `headline:request` takes
//! the rows of that section whose name has that text, and `--once` times one build in place of three.

mod report;

use std::process::ExitCode;

use report::{Selection, build_time, first_call, scaling, speed, threads};

type Section = (&'static str, fn(&Selection));

/// They time this program, so it must be optimized.
const RUN_TIME: [Section; 6] = [
    ("headline", speed::headline),
    ("constraints", speed::constraints),
    ("features", |_| speed::features()),
    ("first-call", |_| first_call::report()),
    ("threads", |_| threads::report()),
    ("scaling", |_| scaling::report()),
];
const BUILD_TIME: [Section; 2] = [
    ("build", build_time::report),
    ("binary", build_time::binary_size),
];

fn main() -> ExitCode {
    let mut arguments: Vec<_> = std::env::args().skip(1).collect();
    if let [flag, library] = &arguments[..]
        && flag == first_call::FLAG
    {
        first_call::measure(library);
        return ExitCode::SUCCESS;
    }
    let once = arguments.extract_if(.., |flag| flag == "--once").count() > 0;
    let sections = || RUN_TIME.iter().chain(&BUILD_TIME);
    let names: Vec<_> = sections().map(|&(name, _)| name).collect();
    if arguments.is_empty() {
        arguments.extend(names.iter().map(ToString::to_string));
    }
    for argument in &arguments {
        let (wanted, rows) = argument.split_once(':').unwrap_or((argument, ""));
        let Some((name, section)) = sections().find(|(name, _)| *name == wanted) else {
            eprintln!(
                "usage: cargo run --release -- [--once] [SECTION[:ROW]]...\nsections: {}",
                names.join(", ")
            );
            return ExitCode::FAILURE;
        };
        if cfg!(debug_assertions) && RUN_TIME.iter().any(|(timed, _)| timed == name) {
            eprintln!("`{name}` needs `--release`");
            return ExitCode::FAILURE;
        }
        println!("\n## {name}\n");
        let builds = if once { 1 } else { 3 };
        section(&Selection { rows, builds });
    }
    ExitCode::SUCCESS
}
