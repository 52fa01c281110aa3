use validate_core::prelude::*;

struct Plain;

fn counts(_: &u8) -> usize {
    0
}

#[derive(Validate)]
struct Wrong {
    #[check(self.a)]
    a: u8,
    #[min(1, when = 1)]
    b: u8,
    #[min(1, message = 1)]
    c: u8,
    #[custom(counts)]
    d: u8,
    #[constraint(Plain)]
    e: u8,
    #[max(self.missing)]
    f: u8,
}

const DIGITS: u8 = 3;

#[derive(Validate)]
struct Unlike {
    #[pattern(DIGITS)]
    #[same_as(count)]
    text: String,
    count: usize,
}

fn main() {}
