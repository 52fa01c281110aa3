use std::collections::HashSet;
use std::sync::Arc;

use validate_core::prelude::*;

#[derive(Validate)]
#[normalize(trim)]
struct Misspelled {
    #[normalize]
    a: String,
    #[normalize(lowercse, trim(" "), with)]
    b: String,
}

#[derive(Validate)]
struct Unchangeable<'a> {
    #[normalize(trim)]
    number: Option<u8>,
    #[normalize(lowercase)]
    borrowed: &'a str,
    #[normalize(trim)]
    set: HashSet<String>,
    #[normalize(empty_to_none)]
    not_optional: String,
    #[normalize(with(String::clear))]
    other_type: Vec<u8>,
    #[normalize(nested)]
    shared: Vec<Arc<Misspelled>>,
}

fn main() {}
