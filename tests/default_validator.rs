//! The default validator can be set once in a process, so this test has a process of its own.

use validate_core::prelude::*;

#[derive(Validate)]
struct Pair(#[positive] u8, #[positive] u8);

struct ByHand;

impl Validate for ByHand {
    fn validate(&self) -> Result<(), Violations> {
        Violations::result_of(["a", "b"].map(|code| Violation::new(code, "is wrong")))
    }
}

#[test]
fn the_default_is_set_once_and_then_used_everywhere() {
    assert_eq!(Pair(0, 0).validate().unwrap_err().len(), 2);
    Validator::set_default(Validator::builder().fail_fast(true).build()).unwrap();
    assert!(Validator::set_default(Validator::default()).is_err());

    assert_eq!(Pair(0, 0).validate().unwrap_err().len(), 1);
    assert_eq!(Valid::new(ByHand).err().unwrap().len(), 1);
    assert_eq!(Pair(0, 0).validation().run().unwrap_err().len(), 1);
    assert_eq!(
        Validator::current_default()
            .validate(&Pair(0, 0))
            .unwrap_err()
            .len(),
        1
    );
    assert_eq!(
        Validator::default()
            .validate(&Pair(0, 0))
            .unwrap_err()
            .len(),
        2
    );
}
