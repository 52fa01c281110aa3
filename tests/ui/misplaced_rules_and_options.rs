use validate_core::prelude::*;

#[derive(Validate)]
#[size(max = 3)]
#[validate(sensitive)]
struct List {
    #[getter(len, min(1))]
    #[validate(exhaustive)]
    #[each(check(true))]
    #[each(not_blank, groups(Default))]
    #[valid(message = "x")]
    #[validate(any(null, not_empty))]
    items: Vec<String>,
    #[validate(skip, min(1))]
    count: u8,
    #[same_as(cuont)]
    again: u8,
    #[validate(via = u8::count_ones)]
    bits: u8,
}

#[derive(Validate)]
enum Shape {
    #[not_null]
    Dot,
}

#[derive(Validate)]
#[validate(exhaustive)]
struct Forgetful {
    name: String,
}

#[derive(Validate)]
union Either {
    byte: u8,
}

fn main() {}
