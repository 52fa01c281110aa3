//! `async` functions, and functions that return a future.

use std::cell::Cell;
use std::error::Error;
use std::panic::catch_unwind;
use std::pin::Pin;
use std::sync::LazyLock;

use validate_core::AsyncError;
use validate_core::prelude::*;

use super::refused;
use crate::async_rules::registry::{Free, Registry, finish, poll, spawned, suspend, verdict};
use crate::support::NOTHING;

static VALIDATOR: LazyLock<Validator> =
    LazyLock::new(|| Validator::builder().state(Registry::default()).build());

#[derive(Debug, Validate)]
struct Signup {
    #[async_constraint(Free)]
    name: &'static str,
}

#[test]
fn an_async_function_without_async_rules_needs_only_from_violations() {
    #[validated(returns(size(max = limit)))]
    async fn echo(#[not_blank] text: &str, limit: usize) -> Result<&str, Violations> {
        suspend().await;
        if let Some(rest) = text.strip_prefix('!') {
            return Ok(rest);
        }
        Ok(text)
    }
    assert_eq!(spawned(echo("!a", 1)), Ok("a"));
    assert_eq!(refused(spawned(echo(" ", 1))), ["echo.text not_blank"]);
    assert_eq!(
        refused(spawned(echo("!ab", 1))),
        ["echo.<return value> size"]
    );
}

#[test]
fn async_rules_of_parameters_are_awaited_before_the_body() {
    #[validated(using = VALIDATOR, check(nick != signup.name))]
    async fn register(
        #[valid] signup: Signup,
        #[async_constraint(Free)]
        #[size(max = 6)]
        nick: &str,
    ) -> Result<Signup, AsyncError> {
        Ok(signup)
    }
    let call = |name, nick| verdict(spawned(register(Signup { name }, nick)));
    assert_eq!(call("al", "a"), NOTHING);
    assert_eq!(
        call("taken", "taken"),
        [
            "register.signup.name free",
            "register.nick free",
            "register.<cross-parameter> check"
        ]
    );
    assert_eq!(call("al", "taken up"), ["register.nick size"]);
    assert_eq!(call("taken", "down"), ["failed"]);
    assert!(poll(register(Signup { name: "al" }, "a"), 1).is_none());
}

#[test]
fn a_failure_is_never_taken_for_violations() {
    #[validated(using = VALIDATOR)]
    async fn register(#[valid] signup: &Signup) -> anyhow::Result<()> {
        Ok(())
    }
    let error = |name| finish(register(&Signup { name })).unwrap_err();
    assert!(error("taken").is::<Violations>());
    assert!(matches!(
        error("down").downcast(),
        Ok(AsyncError::Failed(_))
    ));
}

#[test]
fn an_error_type_with_no_room_for_a_failure_reports_the_rule() {
    #[validated(using = VALIDATOR)]
    async fn register(#[valid] signup: Signup) -> Result<(), Violations> {
        Ok(())
    }
    let outcome = spawned(register(Signup { name: "al" }));
    assert_eq!(refused(outcome), ["register.signup.name async_required"]);
}

#[test]
fn the_future_stays_send_where_arguments_are_not_sync_and_errors_not_send() {
    #[derive(Validate)]
    struct Counter {
        #[validate(via = Cell::get, max(1))]
        count: Cell<u8>,
        #[async_constraint(Free)]
        name: String,
    }

    #[validated(using = VALIDATOR, returns(valid))]
    async fn bump(#[valid] counter: Counter) -> Result<Counter, Box<dyn Error>> {
        suspend().await;
        counter.count.update(|count| count + 1);
        Ok(counter)
    }
    let call = |count, name: &str| {
        let counter = Counter {
            count: Cell::new(count),
            name: name.into(),
        };
        spawned(async { bump(counter).await.err().map(|error| error.to_string()) })
    };
    assert_eq!(call(0, "al"), None);
    assert_eq!(call(0, "taken").unwrap(), "bump.counter.name: is taken");
    assert!(
        call(1, "al")
            .unwrap()
            .starts_with("bump.<return value>.count: ")
    );
}

#[test]
fn a_method_takes_the_validator_from_self_and_awaits_rules_after_the_body() {
    #[derive(Validate)]
    struct Service {
        validator: Validator,
        #[async_constraint(Free)]
        name: String,
    }

    impl Service {
        #[validated(using = self.validator, invariant, returns(async_constraint(Free)))]
        async fn rename(&mut self, name: &str) -> Result<String, AsyncError> {
            Ok(std::mem::replace(&mut self.name, name.into()))
        }

        #[validated(returns(not_empty))]
        async fn name_mut(&mut self) -> Result<&mut String, Violations> {
            Ok(&mut self.name)
        }
    }
    let mut service = Service {
        validator: VALIDATOR.clone(),
        name: "al".into(),
    };
    let Err(AsyncError::Invalid(violations)) = finish(service.rename("taken")) else {
        panic!("a broken invariant went through");
    };
    assert_eq!(violations.to_string(), "rename.name: is taken");
    assert!(violations.is_return_value());
    assert_eq!(
        verdict(finish(service.rename("al"))),
        ["rename.<return value> free"]
    );
    finish(service.name_mut()).unwrap().clear();
    assert_eq!(
        refused(finish(service.name_mut())),
        ["name_mut.<return value> not_empty"]
    );
}

#[test]
fn panic_tells_a_failure_from_violations() {
    #[validated(panic, using = VALIDATOR)]
    async fn claim(#[async_constraint(Free)] _name: &str) {}

    let message = |name| {
        let panic = catch_unwind(|| finish(claim(name))).unwrap_err();
        *panic.downcast::<String>().unwrap()
    };
    assert_eq!(message("taken"), "claim._name: is taken");
    assert!(message("down").starts_with("an async constraint could not be checked"));
}

#[test]
fn a_function_may_spell_its_future_out() {
    #[validated(returns(max(2)))]
    fn opaque(#[min(1)] n: u8) -> impl Future<Output = Result<u8, Violations>> + Send {
        let next = n + 1;
        async move { Ok(next) }
    }
    #[validated(returns(max(2)))]
    fn boxed(#[min(1)] n: u8) -> Pin<Box<dyn Future<Output = Result<u8, Violations>> + Send>> {
        Box::pin(async move { Ok(n + 1) })
    }
    assert_eq!((spawned(opaque(1)), spawned(boxed(1))), (Ok(2), Ok(2)));
    assert_eq!(refused(spawned(opaque(0))), ["opaque.n min"]);
    assert_eq!(refused(spawned(opaque(2))), ["opaque.<return value> max"]);
    assert_eq!(refused(spawned(boxed(0))), ["boxed.n min"]);
    assert_eq!(refused(spawned(boxed(2))), ["boxed.<return value> max"]);
}

#[test]
fn traits_take_contracts_in_each_style_of_async() {
    #[validated(using = VALIDATOR)]
    trait Native: Sync {
        async fn plain(&self, #[async_constraint(Free)] name: &str) -> Result<u8, AsyncError>;

        #[validated(returns(min(1)))]
        fn sendable(
            &self,
            #[async_constraint(Free)] name: &str,
        ) -> impl Future<Output = Result<u8, AsyncError>> + Send;
    }

    #[validated]
    impl Native for u8 {
        async fn plain(&self, _: &str) -> Result<u8, AsyncError> {
            Ok(*self)
        }

        async fn sendable(&self, _: &str) -> Result<u8, AsyncError> {
            Ok(*self)
        }
    }

    #[validated(using = VALIDATOR)]
    #[async_trait::async_trait]
    trait Boxed: Send + Sync {
        #[validated(returns(min(1)))]
        async fn claim(&self, #[async_constraint(Free)] name: &str) -> Result<u8, AsyncError>;
    }

    #[async_trait::async_trait]
    #[validated]
    impl Boxed for u8 {
        #[validated(returns(max(1)))]
        async fn claim(&self, _: &str) -> Result<u8, AsyncError> {
            Ok(*self)
        }
    }

    fn generic(native: &'static impl Native, name: &'static str) -> Vec<String> {
        verdict(spawned(native.sendable(name)))
    }
    assert_eq!(verdict(spawned(1.plain("taken"))), ["plain.name free"]);
    assert_eq!(generic(&1, "taken"), ["sendable.name free"]);
    assert_eq!(generic(&0, "al"), ["sendable.<return value> min"]);
    let claim = |boxed: &'static dyn Boxed, name| verdict(spawned(boxed.claim(name)));
    assert_eq!(claim(&1, "al"), NOTHING);
    assert_eq!(claim(&1, "taken"), ["claim.name free"]);
    assert_eq!(claim(&0, "al"), ["claim.<return value> min"]);
    assert_eq!(claim(&2, "al"), ["claim.<return value> max"]);
}

#[test]
fn a_method_of_a_foreign_async_trait_takes_rules_of_its_own() {
    #[async_trait::async_trait]
    trait Greeter {
        async fn greet(&self, name: String) -> Result<String, Violations>;
    }

    #[async_trait::async_trait]
    impl Greeter for char {
        #[validated(returns(size(max = 3)))]
        async fn greet(&self, #[not_blank] name: String) -> Result<String, Violations> {
            Ok(format!("{name}{self}"))
        }
    }
    let greet = |name: &str| spawned('!'.greet(name.into()));
    assert_eq!(greet("al").unwrap(), "al!");
    assert_eq!(refused(greet("")), ["greet.name not_blank"]);
    assert_eq!(refused(greet("bob")), ["greet.<return value> size"]);
}
