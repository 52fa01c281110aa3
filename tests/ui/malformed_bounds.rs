use validate_core::Validate;

#[derive(Validate)]
struct Bounds {
    #[decimal_min("1,50")]
    comma: f64,
    #[decimal_max("1.5", inclusive = "no")]
    quoted_flag: f64,
    #[size(max = 2.5)]
    fractional_size: String,
    #[size(1..5)]
    rust_range: String,
    #[size(max = 5, unit = byte)]
    unknown_unit: String,
    #[range(min = 0, exclusive_min = true)]
    bound_as_flag: u8,
    #[max(1 / 0)]
    no_result: u8,
    #[duration_min(30)]
    bare_seconds: std::time::Duration,
    #[one_of("a", 1)]
    mixed: String,
}

fn main() {}
