//! Which rules run when only a part could be read, and the options of a run.

use std::collections::{BTreeMap, HashSet};

use serde::Deserialize;
use validate_core::input::Input;
use validate_core::prelude::*;

use super::{error, listed, problems};

fn never<T>(_: &T) -> bool {
    panic!("this rule has seen a made-up value")
}

#[derive(Deserialize, Validate)]
struct Line {
    #[min(1)]
    count: u8,
    sku: String,
}

#[test]
fn a_rule_runs_only_if_all_that_it_sees_was_read() {
    #[derive(Deserialize, Validate)]
    #[custom(never)]
    #[getter(total, custom(never))]
    struct Order {
        #[check(never(self))]
        password: String,
        #[same_as(password)]
        again: String,
        #[same_as(pin)]
        pin_again: u8,
        pin: u8,
        #[custom(never)]
        #[valid]
        lines: Vec<Line>,
    }
    impl Order {
        fn total(&self) -> usize {
            self.lines.len()
        }
    }
    assert_eq!(
        problems::<Order>(
            r#"{"password": "a", "again": "b", "pin_again": 1, "lines": [{"count": 0}]}"#
        ),
        [
            "/again same_as",
            "/lines/0/count min",
            "/lines/0/sku missing",
            "/pin missing"
        ]
    );
}

#[test]
fn what_was_read_whole_has_all_its_rules() {
    #[derive(Deserialize, Validate)]
    #[check(self.0 < self.1)]
    struct Span(u8, u8);
    #[derive(Deserialize, Validate)]
    struct Plan {
        #[valid]
        spans: Vec<Span>,
        #[unique_elements]
        days: Vec<u8>,
    }
    assert_eq!(
        problems::<Plan>(r#"{"spans": [[2, ""], [2, 1]], "days": [1, 1]}"#),
        [
            "/days unique_elements",
            "/spans/0/1 invalid_type",
            "/spans/1 check"
        ]
    );
}

#[test]
fn elements_and_keys_are_checked_beside_those_that_failed() {
    type Grid = Option<Vec<Vec<u8>>>;
    #[derive(Deserialize, Validate)]
    struct Board {
        #[each(size(max = 1), each(max(5)))]
        grid: Grid,
        #[keys(size(max = 1))]
        #[each(max(5))]
        scores: BTreeMap<String, u8>,
        #[keys(size(max = 1))]
        lone: BTreeMap<String, bool>,
        #[each(max(5))]
        color: [u8; 3],
        #[each(max(5))]
        set: HashSet<u8>,
        #[each(valid)]
        lines: Vec<Option<Line>>,
    }
    let text = r#"{
        "grid": [0, [1, "", 6], [6, 1]], "scores": {"aa": "", "bb": 6}, "lone": {"aa": 1},
        "color": ["", 6, 1], "set": ["", 6], "lines": [null, {"count": 0}, {"count": 0, "sku": ""}]
    }"#;
    assert_eq!(
        problems::<Board>(text),
        [
            "/color/0 invalid_type",
            "/color/1 max",
            "/grid/0 invalid_type",
            "/grid/1/1 invalid_type",
            "/grid/1/2 max",
            "/grid/2 size",
            "/grid/2/0 max",
            "/lines/1/count min",
            "/lines/1/sku missing",
            "/lines/2/count min",
            "/lone/aa invalid_type",
            "/lone/aa size",
            "/scores/aa invalid_type",
            "/scores/aa size",
            "/scores/bb max",
            "/scores/bb size",
            "/set/0 invalid_type",
            "/set/1 max",
        ]
    );
}

#[test]
fn without_valid_no_rule_below_runs() {
    #[derive(Deserialize, Validate)]
    struct Draft {
        line: Line,
        #[valid(when = self.is_final)]
        other: Line,
        is_final: bool,
    }
    assert_eq!(
        problems::<Draft>(r#"{"line": {"count": 0}, "other": {"count": 0}, "is_final": false}"#),
        ["/line/sku missing", "/other/sku missing"]
    );
}

#[derive(Group)]
struct Costly;

#[derive(Group)]
#[group(sequence(Default, Costly))]
struct InOrder;

#[derive(Deserialize, Validate)]
struct Account {
    #[min(1, groups(Costly))]
    #[max(5)]
    level: u8,
    id: u8,
}

#[test]
fn groups_and_conversions_hold() {
    let faulty = r#"{"level": 0}"#;
    assert_eq!(problems::<Account>(faulty), ["/id missing"]);
    assert_eq!(
        listed(&error::<Account>(Input::json(faulty).group::<Costly>())),
        ["/id missing", "/level min"]
    );

    #[derive(Deserialize, Validate)]
    struct Bank(#[valid(convert(Default => Costly))] Account);
    assert_eq!(problems::<Bank>(faulty), ["/id missing", "/level min"]);
}

#[test]
fn a_value_that_was_not_read_fails_the_first_step() {
    let in_order = |text| listed(&error::<Account>(Input::json(text).group::<InOrder>()));
    assert_eq!(in_order(r#"{"level": 0, "id": 1}"#), ["/level min"]);
    assert_eq!(in_order(r#"{"level": 0}"#), ["/id missing"]);
    assert_eq!(in_order(r#"{"level": 6}"#), ["/id missing", "/level max"]);

    #[derive(Deserialize, Validate)]
    #[validate(group_sequence(Self, Costly))]
    struct Stepped {
        #[custom(never, groups(Costly))]
        #[max(5)]
        level: u8,
        id: u8,
    }
    assert_eq!(problems::<Stepped>(r#"{"level": 1}"#), ["/id missing"]);
    assert_eq!(
        problems::<Stepped>(r#"{"level": 6}"#),
        ["/id missing", "/level max"]
    );
}

#[test]
fn values_are_normalized_before_their_rules() {
    #[derive(Deserialize, Validate)]
    struct Name {
        #[normalize(trim)]
        #[size(max = 1)]
        text: String,
        id: u8,
    }
    #[derive(Deserialize, Validate)]
    struct Names {
        #[normalize(nested)]
        #[valid]
        tidy: Vec<Name>,
        #[valid]
        raw: Name,
        #[normalize(trim)]
        #[each(size(max = 1))]
        tags: Vec<String>,
    }
    let name: Name = Input::json(r#"{"text": " a ", "id": 1}"#).read().unwrap();
    assert_eq!(name.text, "a");
    assert_eq!(
        problems::<Names>(
            r#"{"tidy": [{"text": " a "}, {"text": " a ", "id": 1}], "raw": {"text": " a "}, "tags": [" a ", 1]}"#
        ),
        [
            "/raw/id missing",
            "/raw/text size",
            "/tags/1 invalid_type",
            "/tidy/0/id missing"
        ]
    );
}

#[test]
fn the_limits_of_the_validator_hold() {
    let text = format!("[{}1]", r#"{"count": 0},"#.repeat(2000));
    let all = error::<Vec<Line>>(Input::json(&text));
    assert_eq!(
        (all.violations().len(), all.violations().is_truncated()),
        (1000, true)
    );

    let three = Validator::builder().max_violations(3).build();
    let error = error::<Vec<Line>>(Input::json(r#"[{"count": 0}, {"count": 0}]"#).using(&three));
    assert_eq!(
        (error.violations().len(), error.violations().is_truncated()),
        (3, true)
    );
    assert!(error.report().ends_with("there may be more"));
}

#[test]
fn fail_fast_gives_what_serde_comes_upon_first() {
    let validator = Validator::builder().fail_fast(true).build();
    let error = error::<Line>(Input::json(r#"{"sku": 1}"#).using(&validator));
    assert_eq!(listed(&error), ["/sku invalid_type"]);
}

#[test]
fn a_deep_document_is_explained_to_the_bottom() {
    #[derive(Deserialize, Validate)]
    struct Link {
        #[min(1)]
        n: u8,
        #[valid]
        next: Option<Box<Link>>,
    }
    let text = r#"{"n": 0, "next": "#.repeat(126) + "{}" + &"}".repeat(126);
    assert_eq!(problems::<Link>(&text).len(), 127);
}

#[test]
fn a_mapping_has_its_say() {
    #[derive(Deserialize, Validate)]
    #[validate(mappable)]
    struct Seat {
        row: u8,
        id: u8,
    }
    let mut mappings = validate_core::Mappings::new().with_type::<Seat>();
    mappings
        .load_toml(
            "limits.toml",
            "version = 1\n[types.Seat.fields]\nrow.add = [{ max = 3 }]",
        )
        .unwrap();
    let validator = Validator::builder().mappings(mappings).build();
    let error = error::<Seat>(Input::json(r#"{"row": 4}"#).using(&validator));
    assert_eq!(listed(&error), ["/id missing", "/row max"]);
}

struct Taken(Option<&'static str>);

#[derive(Constraint)]
struct Free;

impl AsyncConstraintValidator<str> for Free {
    type Error = std::io::Error;

    async fn is_valid(&self, name: &str, ctx: &mut Context<'_>) -> Result<bool, Self::Error> {
        let taken = ctx.state::<Taken>().and_then(|it| it.0);
        Ok(taken.ok_or(std::io::ErrorKind::TimedOut)? != name)
    }
}

#[test]
fn async_rules_wait_until_all_is_read() {
    #[derive(Debug, Deserialize, Validate)]
    struct Signup {
        #[async_constraint(Free)]
        name: String,
        #[min(18)]
        age: u8,
    }
    fn sendable<F: Send>(future: F) -> F {
        future
    }
    let runtime = tokio::runtime::Builder::new_current_thread()
        .build()
        .unwrap();
    let read = |text, taken| {
        runtime.block_on(sendable(
            Input::json(text)
                .state(&Taken(taken))
                .read_async::<Signup>(),
        ))
    };

    assert_eq!(
        read(r#"{"name": "a", "age": 18}"#, Some("b")).unwrap().age,
        18
    );
    let taken = read(r#"{"name": "a", "age": 1}"#, Some("a")).unwrap_err();
    assert_eq!(listed(&taken), ["/age min", "/name free"]);
    assert_eq!(
        listed(&read(r#"{"name": "a"}"#, Some("a")).unwrap_err()),
        ["/age missing"]
    );
    let down = read(r#"{"name": "a", "age": 18}"#, None).unwrap_err();
    assert!(taken.failure().is_none() && down.failure().is_some());
}
