use validate_core::prelude::*;

#[derive(Group)]
#[group(extends(Egg))]
struct Hen;

#[derive(Group)]
#[group(extends(Hen))]
struct Egg;

fn main() {}
