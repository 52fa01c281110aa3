//! What an implementation promises, reported together with what its trait does.

use std::panic::catch_unwind;
use std::sync::LazyLock;

use validate_core::AsyncError;
use validate_core::prelude::*;

use super::{User, refused, user};
use crate::async_rules::registry::{Free, Registry, finish, poll, spawned, suspend, verdict};
use crate::support::NOTHING;

const OWN: &str = "echo.<return value> ascii";
const INHERITED: &str = "echo.<return value> size";

/// For an `echo` whose implementation promises `ascii`, and whose trait a size of at most 2.
#[track_caller]
fn assert_both_are_reported(echo: impl Fn(&'static str) -> Result<&'static str, Violations>) {
    assert_eq!(refused(echo("äää")), [OWN, INHERITED]);
    assert_eq!(refused(echo("ä")), [OWN]);
    assert_eq!(refused(echo("aaa")), [INHERITED]);
    assert_eq!(echo("a"), Ok("a"));
    assert!(echo("ä").unwrap_err().is_return_value());
}

#[test]
fn both_are_reported_and_the_implementations_come_first() {
    #[validated]
    trait Echo {
        #[validated(returns(size(max = limit)))]
        fn echo<'a>(&self, text: &'a str, limit: usize) -> Result<&'a str, Violations>;
    }
    #[validated]
    impl Echo for str {
        #[validated(returns(ascii))]
        #[tracing::instrument(skip(self))]
        fn echo<'a>(&self, text: &'a str, _limit: usize) -> Result<&'a str, Violations> {
            Ok(text)
        }
    }
    #[validated]
    impl Echo for () {
        #[validated(returns(ascii))]
        fn echo<'a>(&self, text: &'a str, _: usize) -> Result<&'a str, Violations> {
            Ok(text)
        }
    }
    assert_both_are_reported(|text| "".echo(text, 2));
    assert_both_are_reported(|text| (&() as &dyn Echo).echo(text, 2));
}

#[test]
fn both_are_reported_from_every_kind_of_future() {
    type Outcome = Result<&'static str, Violations>;

    #[validated]
    trait Native {
        #[validated(returns(size(max = 2)))]
        async fn echo(text: &'static str) -> Outcome;
    }
    #[validated]
    impl Native for () {
        #[validated(returns(ascii))]
        fn echo(text: &'static str) -> impl Future<Output = Outcome> {
            std::future::ready(Ok(text))
        }
    }
    assert_both_are_reported(|text| spawned(<() as Native>::echo(text)));

    #[validated]
    trait Opaque {
        #[validated(returns(size(max = 2)))]
        fn echo(text: &'static str) -> impl Future<Output = Outcome> + Send + 'static;
    }
    #[validated]
    impl Opaque for () {
        #[validated(returns(ascii))]
        async fn echo(text: &'static str) -> Outcome {
            suspend().await;
            Ok(text)
        }
    }
    assert_both_are_reported(|text| spawned(<() as Opaque>::echo(text)));

    #[async_trait::async_trait]
    #[validated]
    trait Boxed: Sync {
        #[validated(returns(size(max = 2)))]
        async fn echo(&self, text: &'static str) -> Outcome;
    }
    #[validated]
    #[async_trait::async_trait]
    impl Boxed for () {
        #[validated(returns(ascii))]
        async fn echo(&self, text: &'static str) -> Outcome {
            suspend().await;
            Ok(text)
        }
    }
    assert_both_are_reported(|text| spawned((&() as &dyn Boxed).echo(text)));
}

#[test]
fn a_panic_has_both() {
    #[validated(panic)]
    trait Digits {
        #[validated(returns(size(max = 1)))]
        fn digits() -> Vec<u8>;
    }
    #[validated(panic)]
    impl Digits for () {
        #[validated(returns(each(max(9))))]
        fn digits() -> Vec<u8> {
            vec![1, 10]
        }
    }
    let panic = catch_unwind(<()>::digits).unwrap_err();
    assert_eq!(
        panic.downcast_ref::<String>().unwrap(),
        "digits.<return value>[1]: must be less than or equal to 9\n\
         digits.<return value>: size must be at most 1"
    );
}

#[test]
fn an_invariant_that_both_promise_is_reported_once() {
    #[validated]
    trait Rename: Validate {
        #[validated(invariant, returns(max(1)))]
        fn rename(&mut self, to: &str) -> Result<usize, Violations>;
    }
    #[validated]
    impl Rename for User {
        #[validated(invariant)]
        fn rename(&mut self, to: &str) -> Result<usize, Violations> {
            self.email = to.into();
            Ok(to.len())
        }
    }
    assert_eq!(
        refused(user("a@b").rename("none")),
        ["rename.email email", "rename.<return value> max"]
    );
}

#[test]
fn the_limits_of_the_validator_hold_for_the_two_together() {
    #[validated]
    trait Digits {
        #[validated(using = self.validator(), returns(each(min(20))))]
        fn digits(&self) -> Result<[u8; 2], Violations>;

        fn validator(&self) -> &Validator;
    }
    #[validated]
    impl Digits for Validator {
        #[validated(using = self.validator(), returns(each(max(9))))]
        fn digits(&self) -> Result<[u8; 2], Violations> {
            Ok([10, 11])
        }

        fn validator(&self) -> &Validator {
            self
        }
    }
    let found = |validator: Validator| {
        let violations = validator.digits().unwrap_err();
        (violations.len(), violations.is_truncated())
    };
    let builder = Validator::builder;
    assert_eq!(found(builder().build()), (4, false));
    assert_eq!(found(builder().max_violations(3).build()), (3, true));
    assert_eq!(found(builder().fail_fast(true).build()).0, 1);
}

#[test]
fn a_nested_call_keeps_its_own_violations() {
    mod inner {
        #[validate_core::validated]
        pub trait Count {
            fn count(&self, depth: u8) -> Result<u8, validate_core::Violations>;
        }
    }
    #[validated]
    trait Count {
        #[validated(returns(max(5)))]
        fn count(&self, depth: u8) -> Result<u8, Violations>;
    }
    #[validated]
    impl inner::Count for () {
        #[validated(returns(max(0)))]
        fn count(&self, depth: u8) -> Result<u8, Violations> {
            Ok(depth + 1)
        }
    }
    #[validated]
    impl Count for () {
        #[validated(returns(max(4)))]
        fn count(&self, depth: u8) -> Result<u8, Violations> {
            assert_eq!(refused(inner::Count::count(self, 0)).len(), 1);
            if matches!(depth, 1 | 2) {
                assert_eq!(refused(Count::count(self, 0)).len(), 2);
                assert!(catch_unwind(|| Count::count(&(), 9)).is_err());
            }
            Ok([9, 1, 5][usize::from(depth)])
        }
    }
    assert_eq!(Count::count(&(), 1), Ok(1));
    assert_eq!(refused(Count::count(&(), 2)).len(), 1);
}

static VALIDATOR: LazyLock<Validator> =
    LazyLock::new(|| Validator::builder().state(Registry::default()).build());

#[validated(using = VALIDATOR)]
trait Suggest {
    #[validated(returns(async_constraint(Free)))]
    async fn suggest(&self) -> Result<&str, AsyncError>;
}

#[validated]
impl Suggest for str {
    #[validated(returns(size(max = 3)))]
    async fn suggest(&self) -> Result<&str, AsyncError> {
        suspend().await;
        Ok(self)
    }
}

#[test]
fn an_async_rule_of_the_trait_loses_nothing_by_failing() {
    let size = "suggest.<return value> size";
    assert_eq!(
        verdict(spawned("taken".suggest())),
        [size, "suggest.<return value> free"]
    );
    let Err(AsyncError::Invalid(violations)) = finish("down".suggest()) else {
        panic!("the size is wrong");
    };
    assert!(violations.is_truncated());
    assert_eq!(refused::<()>(Err(violations)), [size]);
}

#[test]
fn a_dropped_call_leaves_nothing_to_the_next() {
    for polls in 1..=2 {
        assert!(poll("taken".suggest(), polls).is_none());
        assert_eq!(verdict(finish("al".suggest())), NOTHING);
    }
}

#[test]
fn an_implementation_refuses_by_itself_where_the_trait_cannot_for_it() {
    #[validated]
    trait Echo {
        #[validated(returns(size(max = 2)))]
        fn echo(&self) -> Result<&str, Violations>;
    }
    #[validated]
    impl Echo for str {
        #[validated(returns(ascii))]
        fn echo(&self) -> Result<&str, Violations> {
            Ok(self)
        }
    }
    assert_eq!(refused("äää".__unchecked_echo()), [OWN]);

    #[validated]
    impl Echo for String {
        #[validated(returns(ascii))]
        #[tracing::instrument(err)]
        fn echo(&self) -> Result<&str, Violations> {
            Ok(self)
        }
    }
    assert_eq!(refused(String::from("äää").echo()), [OWN]);
}
