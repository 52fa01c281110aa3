//! Each function returns one `path code: message` a line, or nothing for a valid value.

use std::time::{Duration, SystemTime};

use validate_core::FixedClock;
use validate_core::prelude::*;
use wasm_bindgen::prelude::wasm_bindgen;

#[derive(Validate)]
struct Signup {
    #[size(min = 3, max = 20)]
    #[pattern("[a-z][a-z0-9_]*")]
    name: String,
    #[email]
    email: String,
    #[range(min = 18, max = 120)]
    age: u32,
}

#[derive(Validate)]
struct Birth {
    #[past]
    at: SystemTime,
}

#[derive(Constraint)]
#[constraint(message = "is over", target(SystemTime), none(past))]
struct NotOver;

#[derive(Validate)]
struct Offer {
    #[constraint(NotOver)]
    ends: SystemTime,
    #[check(ctx.utc_offset() == self.zone)]
    zone: i32,
}

#[derive(Validate)]
struct Shop {
    #[not_blank(when = ctx.utc_offset() != 0)]
    zone: &'static str,
    #[custom(|opened: &SystemTime, ctx: &Context| *opened > ctx.now() - HOUR)]
    opened: Option<SystemTime>,
}

const HOUR: Duration = Duration::from_secs(3600);

#[wasm_bindgen]
pub fn signup(name: String, email: String, age: u32) -> String {
    lines(Signup { name, email, age }.validate())
}

#[wasm_bindgen]
pub fn birth(at: f64) -> String {
    lines(Birth { at: time(at) }.validate())
}

#[wasm_bindgen]
pub fn birth_by_own_clock(at: f64, now: f64) -> String {
    let validator = Validator::builder().clock(FixedClock::utc(time(now)));
    lines(validator.build().validate(&Birth { at: time(at) }))
}

#[wasm_bindgen]
pub fn offer(ends: f64, zone: i32) -> String {
    let ends = time(ends);
    lines(Offer { ends, zone }.validate())
}

#[wasm_bindgen]
pub fn shop(opened: Option<f64>) -> String {
    let (zone, opened) = ("", opened.map(time));
    lines(Shop { zone, opened }.validate())
}

fn time(unix_seconds: f64) -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_secs_f64(unix_seconds)
}

fn lines(outcome: Result<(), Violations>) -> String {
    let line =
        |found: Violation| format!("{} {}: {}\n", found.path(), found.code(), found.message());
    outcome.err().into_iter().flatten().map(line).collect()
}
