use validate_core::Validate;

const YES: bool = true;
const HALF: f64 = 0.5;

#[derive(Validate)]
struct Bounds {
    #[min(YES)]
    number: u8,
    #[size(max = HALF)]
    text: String,
    #[duration_min(HALF)]
    wait: std::time::Duration,
}

fn main() {}
