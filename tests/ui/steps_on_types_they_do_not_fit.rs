use validate_core::prelude::*;

struct Name(String);

fn double(number: &mut u8) {
    *number *= 2;
}

#[derive(Validate)]
struct Signup {
    #[normalize(trim)]
    age: u8,
    #[normalize(lowercase)]
    name: Name,
    #[normalize(empty_to_none)]
    nick: String,
    #[normalize(with(double))]
    city: String,
    #[normalize(nested)]
    other: Name,
}

fn main() {}
