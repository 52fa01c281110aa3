//! Verdicts and failures, the gate before an async rule, and the future itself.

use std::convert::Infallible;
use std::error::Error;
use std::io;
use std::sync::Arc;

use validate_core::AsyncError;
use validate_core::prelude::*;

use super::registry::{Free, Registry, assert_run, finish, poll, spawned, suspend, verdict};
use crate::support::{NOTHING, found};

#[derive(Validate)]
struct Signup {
    #[async_constraint(Free)]
    #[size(max = 8)]
    name: String,
    #[min(18)]
    age: u8,
    #[async_constraint(Free, code = "nick", when = self.age < 99)]
    nick: Option<String>,
}

fn signup(name: &str, age: u8, nick: Option<&str>) -> Signup {
    Signup {
        name: name.into(),
        age,
        nick: nick.map(Into::into),
    }
}

#[test]
fn violations_keep_the_order_of_declaration() {
    assert_run(signup("al", 18, Some("a")).validation(), &[], &["al", "a"]);
    assert_run(
        signup("taken", 17, Some("taken2")).validation(),
        &["name free", "age min", "nick nick"],
        &["taken", "taken2"],
    );
}

#[test]
fn null_and_a_false_condition_ask_nothing() {
    assert_run(signup("al", 18, None).validation(), &[], &["al"]);
    assert_run(signup("al", 99, Some("taken")).validation(), &[], &["al"]);
}

#[test]
fn a_rule_is_awaited_only_if_the_other_rules_of_its_field_hold() {
    let too_long = signup("taken, too long", 18, Some("a"));
    assert_run(too_long.validation(), &["name size"], &["a"]);
}

#[test]
fn a_second_async_rule_waits_for_the_first_to_hold() {
    #[derive(Validate)]
    struct Twice(
        #[validate(async_constraint(Free), async_constraint(Free, code = "again"))] String,
    );

    assert_run(Twice("al".into()).validation(), &[], &["al", "al"]);
    assert_run(Twice("taken".into()).validation(), &["free"], &["taken"]);
}

#[test]
fn a_failure_wins_over_violations_and_keeps_its_source() {
    let (signup, registry) = (signup("taken", 17, Some("down")), Registry::default());
    let error = finish(signup.validation().state(&registry).run_async()).unwrap_err();
    assert!(error.source().unwrap().is::<io::Error>());
    let AsyncError::Failed(source) = error else {
        panic!("a failure came back as {error}");
    };
    let source = source.downcast::<io::Error>().unwrap();
    assert_eq!(source.kind(), io::ErrorKind::NotConnected);
}

#[test]
fn nothing_is_asked_after_a_failure() {
    assert_run(
        signup("down", 18, Some("a")).validation(),
        &["failed"],
        &["down"],
    );
}

#[test]
fn a_plain_run_reports_the_rule_that_it_cannot_await() {
    let signup = signup("al", 17, None);
    assert_eq!(found(signup.validate()), ["name async_required", "age min"]);
    assert_eq!(found(signup.validation().run()), found(signup.validate()));
    assert_eq!(found([signup].validate())[0], "[0].name async_required");
}

#[test]
fn the_future_is_send_and_takes_its_state_from_the_validator() {
    let validator = Validator::builder().state(Registry::default()).build();
    let task = async move {
        let signup = signup("taken", 18, None);
        signup.validation().using(&validator).run_async().await
    };
    assert_eq!(verdict(spawned(task)), ["name free"]);
}

#[test]
fn one_property_or_one_value_is_awaited_too() {
    let signup = signup("taken", 17, Some("taken2"));
    let name = signup.validation().property("name").unwrap();
    assert_run(name, &["name free"], &["taken"]);
    let task = async move {
        let (name, registry) = (signup.name, Registry::default());
        let run = Signup::validate_value("name", &name).unwrap();
        run.state(&registry).run_async().await
    };
    assert_eq!(verdict(spawned(task)), ["name free"]);
}

#[test]
fn fail_fast_gives_the_first_violation_in_order_and_asks_no_further() {
    let run =
        |signup: Signup, found, asked| assert_run(signup.validation().fail_fast(), found, asked);
    run(signup("taken", 17, Some("a")), &["name free"], &["taken"]);
    run(signup("al", 17, Some("a")), &["age min"], &["al"]);
    run(
        signup("al", 18, Some("taken")),
        &["nick nick"],
        &["al", "taken"],
    );
    run(signup("taken, too long", 18, None), &["name size"], &[]);
}

#[test]
fn max_violations_ends_the_questions() {
    let validator = Validator::builder().max_violations(2).build();
    let all = ["taken1", "a", "taken2", "taken3"].map(|name| signup(name, 18, None));
    let registry = Registry::default();
    let run = all.validation().using(&validator).state(&registry);
    let Err(AsyncError::Invalid(violations)) = finish(run.run_async()) else {
        panic!("taken names went through");
    };
    assert!(violations.is_truncated());
    assert_eq!(found(Err(violations)), ["[0].name free", "[2].name free"]);
    assert_eq!(registry.asked(), ["taken1", "a", "taken2"]);
}

#[test]
fn a_violation_has_its_value_locale_and_what_the_rule_told_the_context() {
    #[derive(Constraint)]
    #[constraint(message = "over {limit}")]
    struct Quota {
        limit: u8,
    }

    impl AsyncConstraintValidator<u8> for Quota {
        type Error = Infallible;

        async fn is_valid(&self, used: &u8, ctx: &mut Context<'_>) -> Result<bool, Infallible> {
            suspend().await;
            if *used == 9 {
                ctx.violation("{by} over {limit}")
                    .at("used")
                    .param("by", used - self.limit)
                    .add();
            }
            Ok(*used <= self.limit)
        }
    }

    #[derive(Validate)]
    struct Usage {
        #[async_constraint(Quota { limit: self.limit })]
        disk: u8,
        #[async_constraint(Quota { limit: 2 })]
        mail: u8,
        #[validate(sensitive, async_constraint(Quota { limit: 2 }))]
        secret: u8,
        #[min(5)]
        limit: u8,
    }

    let usage = Usage {
        disk: 5,
        mail: 9,
        secret: 3,
        limit: 4,
    };
    let Err(AsyncError::Invalid(all)) = finish(usage.validation().locale("de").run_async()) else {
        panic!("an exceeded quota went through");
    };
    assert_eq!(all[0].to_string(), "disk: over 4");
    assert_eq!(all[0].invalid_value().unwrap().to_string(), "5");
    assert_eq!(all[1].to_string(), "mail.used: 7 over 2");
    assert!(all[2].invalid_value().is_none());
    assert_ne!(all[3].message(), all[3].message_in("en"));
}

#[test]
fn dropping_the_future_part_way_releases_all_and_spoils_nothing() {
    #[derive(Constraint)]
    struct Holds {
        token: Arc<()>,
    }

    impl AsyncConstraintValidator<str> for Holds {
        type Error = io::Error;

        async fn is_valid(&self, name: &str, ctx: &mut Context<'_>) -> io::Result<bool> {
            let _connection = Arc::clone(&self.token);
            Free.is_valid(name, ctx).await
        }
    }

    #[derive(Validate)]
    struct Names {
        #[each(async_constraint(Holds { token: Arc::clone(&self.token) }))]
        all: [&'static str; 3],
        token: Arc<()>,
    }

    let all = ["a", "taken", "c"];
    let (names, registry) = (
        Names {
            all,
            token: Arc::new(()),
        },
        Registry::default(),
    );
    for polls in 0..=3 {
        assert!(poll(names.validation().state(&registry).run_async(), polls).is_none());
        assert_eq!(registry.asked(), all[..polls]);
        assert_eq!(Arc::strong_count(&names.token), 1);
    }
    assert_run(names.validation(), &["all[1] holds"], &all);
}

#[test]
fn a_type_without_async_rules_is_done_at_the_first_poll() {
    #[derive(Validate)]
    struct Count(#[positive] u8);

    let at_once = |count| verdict(poll(Count(count).validation().run_async(), 1).unwrap());
    assert_eq!(at_once(1), NOTHING);
    assert_eq!(at_once(0), ["positive"]);
}
