//! The first validation in a new process, which is when the peers compile their patterns.

use std::process::Command;
use std::time::Instant;

use benches::race::{GARDE, OURS, VALIDATOR, median};
use benches::workloads::{self, forms};

use super::{header, row, time};

pub const FLAG: &str = "--first-call";

pub fn report() {
    let libraries = [OURS, VALIDATOR, GARDE];
    let program = std::env::current_exe().expect("the path of this program");
    let once = |library| -> f64 {
        let output = Command::new(&program)
            .args([FLAG, library])
            .output()
            .expect("this program starts");
        String::from_utf8_lossy(&output.stdout)
            .trim()
            .parse()
            .expect("a time")
    };
    let rounds: Vec<_> = (0..21).map(|_| libraries.map(once)).collect();
    header(&["", OURS, VALIDATOR, GARDE]);
    row(
        "first sign-up form in a process",
        &[0, 1, 2].map(|library| time(median(rounds.iter().map(|round| round[library]).collect()))),
    );
}

/// Runs in the new process, and prints nanoseconds.
pub fn measure(library: &str) {
    let make = || forms::good(&mut fastrand::Rng::with_seed(1));
    let (form, for_validator) =
        std::hint::black_box((make(), forms::ValidatorSignup::from(make())));
    let start = Instant::now();
    let violations = match library {
        OURS => workloads::ours(&form),
        GARDE => workloads::garde(&form),
        _ => workloads::validator(&for_validator),
    };
    let elapsed = start.elapsed();
    assert_eq!(violations, 0);
    println!("{}", elapsed.as_nanos());
}
