use validate_core::prelude::*;

#[derive(Validate)]
struct Link {
    #[url(any_scheme, schemes("https"))]
    target: String,
    #[range(min = 'z', max = 'a')]
    initial: char,
}

fn main() {}
