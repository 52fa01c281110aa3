//! Times several ways to do the same work in turn, so that all meet the same noise.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 41;
const TURN: Duration = Duration::from_millis(2);

pub const OURS: &str = "ours";
pub const VALIDATOR: &str = "validator";
pub const GARDE: &str = "garde";
pub const BY_HAND: &str = "by hand";

/// One piece of work, with everyone who does it.
pub struct Race {
    pub name: String,
    /// How many violations each must find in the pool.
    expected: usize,
    pub runners: Vec<Runner>,
}

pub struct Runner {
    pub name: &'static str,
    pool_size: usize,
    /// Goes through the pool once, and returns how many violations it found.
    lap: Box<dyn Fn() -> usize>,
}

impl Race {
    pub fn new(name: impl Into<String>, expected: usize) -> Self {
        Self {
            name: name.into(),
            expected,
            runners: Vec::new(),
        }
    }

    /// Enters `count`, which returns the number of violations of one value.
    pub fn with<T: 'static>(
        mut self,
        name: &'static str,
        pool: Vec<T>,
        count: impl Fn(&T) -> usize + 'static,
    ) -> Self {
        let pool_size = pool.len();
        let lap = Box::new(move || pool.iter().map(|value| count(black_box(value))).sum());
        self.runners.push(Runner {
            name,
            pool_size,
            lap,
        });
        self
    }

    /// Runs one lap of `runner`.
    ///
    /// # Panics
    ///
    /// If it finds another number of violations than it should.
    pub fn lap(&self, runner: &Runner) {
        assert_eq!(
            (runner.lap)(),
            self.expected,
            "{}: {}",
            self.name,
            runner.name
        );
    }

    fn time(&self, runner: &Runner, laps: u32) -> Duration {
        let start = Instant::now();
        (0..laps).for_each(|_| self.lap(runner));
        start.elapsed()
    }

    /// Each runner's median time for one value, in nanoseconds.
    pub fn run(&self) -> Times {
        let laps_in_a_turn = |runner| {
            self.lap(runner);
            (TURN.as_nanos() / self.time(runner, 1).as_nanos().max(1)).max(1) as u32
        };
        let laps: Vec<_> = self.runners.iter().map(laps_in_a_turn).collect();
        let mut samples = vec![Vec::new(); self.runners.len()];
        for _ in 0..ROUNDS {
            for ((runner, &laps), samples) in self.runners.iter().zip(&laps).zip(&mut samples) {
                samples.push(
                    self.time(runner, laps).as_nanos() as f64
                        / f64::from(laps)
                        / runner.pool_size as f64,
                );
            }
        }
        Times(
            self.runners
                .iter()
                .map(|runner| runner.name)
                .zip(samples.into_iter().map(median))
                .collect(),
        )
    }
}

pub struct Times(pub Vec<(&'static str, f64)>);

impl Times {
    pub fn of(&self, runner: &str) -> Option<f64> {
        self.0
            .iter()
            .find_map(|&(name, time)| (name == runner).then_some(time))
    }

    pub fn faster_peer(&self) -> Option<f64> {
        [VALIDATOR, GARDE]
            .into_iter()
            .filter_map(|peer| self.of(peer))
            .reduce(f64::min)
    }
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}
