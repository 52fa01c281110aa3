use validate_core::prelude::*;

struct Name(String);

#[derive(Validate)]
struct Signup {
    #[normalize(lowercase)]
    name: Name,
    #[normalize(nested)]
    other: Name,
}

fn main() {}
