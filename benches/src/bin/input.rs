//! Reading JSON with `Input`, beside doing it by hand, `serde_json` with garde, and eserde.
//!
//! `cargo run --release -p benches --features input --bin input`

use std::fmt::Write;
use std::hint::black_box;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use benches::race::median;
use validate_core::Validate;
use validate_core::input::Input;

macro_rules! orders {
    ($module:ident, $($derive:path),+; $name:meta; $email:meta; $lines:meta; $sku:meta; $count:meta; $price:meta) => {
        #[allow(dead_code)]
        mod $module {
            #[derive($($derive),+)]
            pub struct Order {
                #[$name]
                customer: String,
                #[$email]
                email: String,
                #[$lines]
                lines: Vec<Line>,
            }

            #[derive($($derive),+)]
            pub struct Line {
                #[$sku]
                sku: String,
                #[$count]
                count: u32,
                #[$price]
                price: f64,
            }
        }
    };
}

orders!(ours, serde::Deserialize, validate_core::Validate;
    size(min = 2, max = 40); email; valid;
    size(min = 3, max = 12); range(min = 1, max = 999); range(min = 0.0, max = 1e6));
orders!(with_garde, serde::Deserialize, garde::Validate;
    garde(length(chars, min = 2, max = 40)); garde(email); garde(dive);
    garde(length(chars, min = 3, max = 12)); garde(range(min = 1, max = 999)); garde(range(min = 0.0, max = 1e6)));
orders!(with_eserde, eserde::Deserialize; doc = "-"; doc = "-"; doc = "-"; doc = "-"; doc = "-"; doc = "-");

const MB: usize = 1_000_000;
const ORDER_BYTES: usize = 200;

/// Orders of about `bytes` in all. The `problems` are spread evenly: in turn a value of the wrong
/// type, a missing field and a broken rule.
fn document(bytes: usize, problems: usize) -> String {
    let (orders, mut text) = (bytes / ORDER_BYTES, String::from("["));
    let mut placed = 0;
    for order in 0..orders {
        let mut count = r#""count": 12, "#;
        if placed * orders < problems * (order + 1) {
            count = [r#""count": "12", "#, "", r#""count": 0, "#][placed % 3];
            placed += 1;
        }
        let separator = if order == 0 { "" } else { "," };
        let _ = writeln!(
            text,
            r#"{separator}{{"customer": "Customer {order:06}", "email": "customer{order:06}@example.com", "lines": [{{"sku": "PEN-0042", {count}"price": 1.95}}, {{"sku": "INK-0007", "count": 3, "price": 24.5}}], "gift": false}}"#
        );
    }
    text + "]"
}

/// Each returns how many problems it has found.
type Contender = (&'static str, fn(&str) -> usize);

const CONTENDERS: [Contender; 5] = [
    ("by hand", |text| {
        match serde_json::from_str::<Vec<ours::Order>>(text) {
            Ok(orders) => orders.validate().map_or_else(|all| all.len(), |()| 0),
            Err(_) => 1,
        }
    }),
    ("Input", |text| count(Input::json(text))),
    ("Input, with a copy of the text", |text| {
        count(Input::json(text.to_owned()))
    }),
    ("serde_json and garde", |text| {
        match serde_json::from_str::<Vec<with_garde::Order>>(text) {
            Ok(orders) => {
                garde::Validate::validate(&orders).map_or_else(|all| all.iter().count(), |()| 0)
            }
            Err(_) => 1,
        }
    }),
    ("eserde, without rules", |text| {
        eserde::json::from_str::<Vec<with_eserde::Order>>(text).map_or_else(|all| all.len(), |_| 0)
    }),
];

fn count(input: Input<'_>) -> usize {
    input
        .read::<Vec<ours::Order>>()
        .map_or_else(|error| error.violations().len(), |_| 0)
}

/// The median seconds of each piece of work. They take turns, so that all meet the same noise.
fn seconds(work: &[(Contender, &str)], rounds: usize) -> Vec<f64> {
    let mut samples = vec![Vec::new(); work.len()];
    for _ in 0..rounds {
        for (((_, read), text), samples) in work.iter().zip(&mut samples) {
            let (laps, start) = ((100_000 / text.len()).max(1), Instant::now());
            (0..laps).for_each(|_| _ = black_box(read(black_box(text))));
            samples.push(start.elapsed().as_secs_f64() / laps as f64);
        }
    }
    samples.into_iter().map(median).collect()
}

/// The most memory that a process has held which reads such a document once. Only Linux tells.
fn peak_megabytes(bytes: usize) -> Option<f64> {
    let child = Command::new(env::current_exe().ok()?)
        .arg(bytes.to_string())
        .output()
        .ok()?;
    let status = String::from_utf8(child.stdout).ok()?;
    let peak = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(peak.trim().trim_end_matches(" kB").parse::<f64>().ok()? / 1000.0)
}

fn main() {
    if let Some(bytes) = env::args().nth(1).and_then(|bytes| bytes.parse().ok()) {
        assert_eq!(count(Input::json(document(bytes, 1000))), 1000);
        return print!(
            "{}",
            fs::read_to_string("/proc/self/status").unwrap_or_default()
        );
    }

    println!(
        "| document | read with | problems found | time, ms | to a valid one by hand |\n|---|---|---|---|---|"
    );
    for (bytes, problems, rounds) in [(600, 3, 201), (MB, 1000, 41), (10 * MB, 1000, 11)] {
        let texts = [document(bytes, 0), document(bytes, problems)];
        let work: Vec<_> = texts
            .iter()
            .flat_map(|text| CONTENDERS.map(|it| (it, text.as_str())))
            .collect();
        assert_eq!(
            texts.each_ref().map(|text| count(Input::json(text))),
            [0, problems]
        );
        let times = seconds(&work, rounds);
        for (index, (((name, read), text), time)) in work.iter().zip(&times).enumerate() {
            let present = if index < CONTENDERS.len() {
                0
            } else {
                problems
            };
            println!(
                "| {} bytes, {present} problems | {name} | {} | {:.4} | {:.2} |",
                text.len(),
                read(text),
                time * 1000.0,
                time / times[0]
            );
        }
    }
    for bytes in [MB, 10 * MB] {
        if let Some(peak) = peak_megabytes(bytes) {
            println!(
                "peak memory for {} MB with 1000 problems: {peak:.1} MB",
                bytes / MB
            );
        }
    }
}
