use validate_core::prelude::*;

struct Manual;

// A cascade would never call this, so it must not compile.
impl Validate for Manual {
    fn validate(&self) -> Result<(), Violations> {
        Ok(())
    }
}

fn main() {}
