use validate_core::prelude::*;

struct Limits;

fn is_free(_name: &str, _limits: &Limits) -> Result<(), String> {
    Ok(())
}

#[derive(Validate)]
struct Account {
    #[custom(is_free)]
    name: String,
}

fn main() {}
