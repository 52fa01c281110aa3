//! Two threads that share one validator, against two that have one each.

use std::hint::black_box;
use std::time::Instant;

use benches::race::median;
use benches::workloads::forms::{self, Signup};
use validate_core::{Messages, Validator};

use super::{header, ratio, row, time};

const CALLS: usize = 50_000;

type Work = fn(&Validator, &Signup) -> usize;

fn validator() -> Validator {
    let messages = Messages::new()
        .with_properties("", "email = is no address")
        .expect("a bundle");
    Validator::builder().messages(messages).build()
}

pub fn report() {
    let count: Work = |validator, form| {
        validator
            .validate(form)
            .map_or_else(|violations| violations.len(), |()| 0)
    };
    let render: Work = |validator, form| {
        validator
            .validate(form)
            .map_or_else(|violations| violations.to_string().lines().count(), |()| 0)
    };
    let random = &mut fastrand::Rng::with_seed(1);
    let (good, bad) = (forms::good(random), forms::bad(random));
    let (first, second) = (validator(), validator());

    header(&[
        "two threads, with a bundle",
        "a validator each",
        "one shared",
        "shared / each",
    ]);
    for (name, form, work, expected) in [
        ("valid", &good, count, 0),
        ("three violations", &bad, count, 3),
        ("three messages rendered", &bad, render, 3),
    ] {
        let turn = |validators: [&Validator; 2]| {
            let start = Instant::now();
            std::thread::scope(|scope| {
                for validator in validators {
                    scope.spawn(move || {
                        (0..CALLS)
                            .for_each(|_| assert_eq!(work(validator, black_box(form)), expected))
                    });
                }
            });
            start.elapsed().as_nanos() as f64 / CALLS as f64
        };
        let (each, shared): (Vec<_>, Vec<_>) = (0..15)
            .map(|_| (turn([&first, &second]), turn([&first, &first])))
            .unzip();
        let (each, shared) = (median(each), median(shared));
        row(name, &[time(each), time(shared), ratio(shared / each)]);
    }
}
