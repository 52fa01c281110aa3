use validate_core::prelude::*;

#[derive(Constraint)]
#[constraint(all(not_blank))]
struct NoTarget;

#[derive(Constraint)]
#[constraint(target(str))]
struct NoParts;

#[derive(Constraint)]
#[constraint(mesage = "x")]
struct Misspelt;

#[derive(Constraint)]
#[constraint(target(str), all(not_blank(groups(Default)), same_as(other), assert_true))]
struct WrongParts;

fn main() {}
