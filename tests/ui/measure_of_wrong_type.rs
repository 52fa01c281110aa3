use std::time::SystemTime;

use validate_core::Validate;

#[derive(Validate)]
struct Misfits {
    #[size(max = 5)]
    number: u32,
    #[size(max = 5, unit = bytes)]
    list: Vec<String>,
    #[min(1)]
    flag: Option<bool>,
    #[range(min = 1)]
    time: SystemTime,
    #[past]
    text: String,
    #[unique_elements]
    floats: Vec<f64>,
    #[one_of("a", "b")]
    code: u8,
    #[assert_true]
    bit: u8,
}

fn main() {}
