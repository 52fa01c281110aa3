use validate_core::Validate;

#[derive(Validate)]
struct Bounds {
    #[size(min = 5, max = 2 * 2)]
    reversed_size: String,
    #[range(min = 1.5, max = 1)]
    reversed_range: f64,
    #[range(exclusive_min = 1, max = 1)]
    empty_range: f64,
    #[size]
    no_size: String,
    #[range()]
    no_range: u8,
    #[min]
    no_min: u8,
    #[length(min = -1)]
    negative: String,
    #[digits(integer = 3)]
    half_of_digits: f64,
    #[multiple_of(0.0)]
    zero_step: u8,
    #[range(min = 0, exclusive_min = 0)]
    two_minimums: u8,
    #[one_of()]
    no_choice: u8,
}

fn main() {}
