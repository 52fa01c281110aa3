#![deny(deprecated)]

use validate_core::prelude::*;

#[derive(Validate)]
struct Post {
    #[size(10)]
    tags: Vec<String>,
    #[length(10)]
    title: String,
    #[range(10)]
    stars: u8,
}

fn main() {}
