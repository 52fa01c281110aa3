use validate_core::prelude::*;

struct Slot<T>(T);

impl<T> Slot<T> {
    #[validated]
    fn new(#[not_null] value: T) -> Result<Self, Violations> {
        Ok(Self(value))
    }
}

fn main() {}
