//! Prints every figure of `docs/performance.md`, and draws its chart.
//!
//! `cargo run --release` takes all sections; name some to take only those.

mod report;

use std::process::ExitCode;

use report::{build_time, first_call, scaling, speed, threads};

const SECTIONS: [(&str, fn()); 7] = [
    ("headline", speed::headline),
    ("constraints", speed::constraints),
    ("features", speed::features),
    ("first-call", first_call::report),
    ("threads", threads::report),
    ("scaling", scaling::report),
    ("build", build_time::report),
];

fn main() -> ExitCode {
    let wanted: Vec<_> = std::env::args().skip(1).collect();
    if let [flag, library] = &wanted[..]
        && flag == first_call::FLAG
    {
        first_call::measure(library);
        return ExitCode::SUCCESS;
    }
    let names = SECTIONS.map(|(name, _)| name);
    if cfg!(debug_assertions) || wanted.iter().any(|name| !names.contains(&name.as_str())) {
        eprintln!("usage: cargo run --release -- [{}]...", names.join(" | "));
        return ExitCode::FAILURE;
    }
    for (name, section) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            println!("\n## {name}\n");
            section();
        }
    }
    ExitCode::SUCCESS
}
