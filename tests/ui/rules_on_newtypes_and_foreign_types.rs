use std::cell::Cell;

use validate_core::prelude::*;

struct Name(String);

struct Names(Vec<String>);

fn is_free(name: &str) -> bool {
    name != "root"
}

#[derive(Validate)]
struct Account {
    #[size(max = 20)]
    name: Name,
    #[custom(is_free)]
    login: Name,
    #[each(not_blank)]
    aliases: Names,
    #[valid]
    owner: Name,
    #[min(1)]
    visits: Cell<u32>,
    #[email]
    address: std::net::IpAddr,
}

#[derive(Validate)]
enum Contact {
    Mail(#[email] Name),
}

fn main() {}
