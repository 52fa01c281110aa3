use validate_core::prelude::*;

type Done = Result<(), Violations>;

#[validated]
trait Service {
    fn call(&self, #[min(1)] _n: u8) -> Done {
        Ok(())
    }
}

struct Forgetful;

impl Service for Forgetful {
    fn call(&self, _n: u8) -> Done {
        Ok(())
    }
}

struct Demanding;

#[validated]
impl Service for Demanding {
    #[validated(check(n != 3))]
    fn call(&self, #[max(5)] n: u8) -> Done {
        let _ = n;
        Ok(())
    }
}

macro_rules! call {
    () => {
        fn call(&self, _n: u8) -> Done {
            Ok(())
        }
    };
}

struct Generated;

#[validated]
impl Service for Generated {
    call!();
}

#[validated(invariant)]
trait OptionOfAMethod {}

trait Unmarked {
    #[validated]
    fn call(&self, #[min(1)] n: u8) -> Done;
}

fn main() {}
