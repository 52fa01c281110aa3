#![deny(deprecated)]

use validate_core::prelude::*;

#[derive(Validate)]
#[regex("[ \t]+", skip)]
struct Token {
    #[regex("[a-z]+")]
    word: String,
}

fn main() {}
