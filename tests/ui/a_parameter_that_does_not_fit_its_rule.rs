use validate_core::prelude::*;

#[derive(Validate)]
struct Short<T>(#[size(max = 3)] T);

fn check() {
    let _ = Validate::validate(&Short(1_u8));
}

fn main() {}
