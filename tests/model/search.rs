//! Looks for a case on which the engine and the interpreter differ.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, panic, thread};

use crate::case::{Case, Outcome};
use crate::generate::{self, Shape};
use crate::shrink::shrink;
use crate::{engine, interpreter};

const FIXED_SEEDS: u64 = 3000;

/// A case takes about a millisecond, so one that takes this long waits for a lock.
const PATIENCE: Duration = Duration::from_secs(60);

/// Panics with the first such case.
pub fn for_a_difference(shape: Shape) {
    let (starting, started) = mpsc::channel();
    let search = thread::spawn(move || {
        let (first, seconds) = (setting("MODEL_SEED"), setting("MODEL_SECONDS"));
        let end = Instant::now() + Duration::from_secs(seconds);
        let seeds = (first..).take_while(|seed| seed - first < FIXED_SEEDS || Instant::now() < end);
        let mut compared = 0;
        for seed in seeds {
            starting.send(seed).unwrap();
            let case = generate::case(seed, shape);
            match compare(&case) {
                Ok(done) => compared += u64::from(done),
                Err(_) => {
                    let case = shrink(case, |case| compare(case).is_err());
                    return Err(format!(
                        "seed {seed}:\n{case}\n{}",
                        compare(&case).unwrap_err()
                    ));
                }
            }
        }
        Ok(compared)
    });
    let mut seed = 0;
    loop {
        match started.recv_timeout(PATIENCE) {
            Ok(next) => seed = next,
            Err(RecvTimeoutError::Timeout) => {
                panic!("seed {seed} never ends:\n{}", generate::case(seed, shape));
            }
            Err(RecvTimeoutError::Disconnected) => break,
        }
    }
    match search.join().unwrap() {
        Ok(compared) => println!("{shape:?}: {compared} graphs agree, up to seed {seed}"),
        Err(difference) => panic!("{difference}"),
    }
}

fn setting(name: &str) -> u64 {
    env::var(name).map_or(0, |text| text.parse().expect(name))
}

/// Whether the case could be compared, or else the difference.
fn compare(case: &Case) -> Result<bool, String> {
    let Some(model) = interpreter::run(case) else {
        return Ok(false);
    };
    let engine = panic::catch_unwind(|| engine::run(case)).map_err(|_| "the engine panics")?;
    if engine.violations != model.violations {
        return Err(format!(
            "model:  {:?}\nengine: {:?}",
            lines(&model),
            lines(&engine)
        ));
    }
    match engine.calls.difference(&model.calls).next() {
        Some((node, call)) => Err(format!(
            "the engine runs {call:?} of #{node}, which is not due"
        )),
        None => Ok(true),
    }
}

fn lines(outcome: &Outcome) -> Vec<String> {
    outcome
        .violations
        .iter()
        .map(|(path, code)| format!("{path} {code}"))
        .collect()
}
