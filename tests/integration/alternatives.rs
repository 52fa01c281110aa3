//! What counts as a verdict in `any`, `none` and `single_violation`.

use std::cell::RefCell;

use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[test]
fn a_part_that_cannot_be_checked_neither_holds_nor_fails() {
    #[derive(Constraint)]
    #[constraint(target(RefCell<u8>), none(min(5)))]
    struct Small;
    #[derive(Constraint)]
    #[constraint(target(RefCell<u8>), any(min(5), max(1)))]
    struct Extreme;
    #[derive(Constraint)]
    #[constraint(target(RefCell<u8>), all(min(5)), single_violation)]
    struct Large;

    #[derive(Default, Validate)]
    struct Dials(
        #[constraint(Small)] RefCell<u8>,
        #[constraint(Extreme)] RefCell<u8>,
        #[constraint(Large)] RefCell<u8>,
    );

    let dials = Dials::default();
    assert_eq!(found(dials.validate()), ["2 large"]);
    let _writing = [&dials.0, &dials.1, &dials.2].map(RefCell::borrow_mut);
    assert_eq!(
        found(dials.validate()),
        ["0 inaccessible", "1 inaccessible", "2 inaccessible"]
    );
}

#[test]
fn a_part_that_holds_decides_though_another_cannot_be_checked() {
    #[derive(Constraint)]
    #[constraint(target(RefCell<u8>), any(min(5), custom(|_: &RefCell<u8>| true)))]
    struct Excused;
    #[derive(Constraint)]
    #[constraint(target(RefCell<u8>), none(min(5), custom(|_: &RefCell<u8>| true)))]
    struct Banned;

    #[derive(Default, Validate)]
    struct Dial(#[validate(constraint(Excused), constraint(Banned))] RefCell<u8>);

    let dial = Dial::default();
    let _writing = dial.0.borrow_mut();
    assert_eq!(found(dial.validate()), ["banned"]);
}

#[test]
fn an_object_that_is_too_deep_to_judge_does_not_pass_for_invalid() {
    #[derive(Validate)]
    struct Sample(#[positive] u8);
    #[derive(Constraint)]
    #[constraint(target(Sample), none(valid))]
    struct Faulty;
    #[derive(Validate)]
    struct Test(#[constraint(Faulty)] Sample);

    assert_eq!(found(Test(Sample(0)).validate()), NOTHING);
    assert_eq!(found(Test(Sample(1)).validate()), ["faulty"]);
    let shallow = Validator::builder().max_depth(1).build();
    assert_eq!(found(shallow.validate(&Test(Sample(1)))), ["too_deep"]);
}

#[test]
fn a_part_whose_condition_is_false_is_no_way_to_pass_any() {
    #[derive(Constraint)]
    #[constraint(target(str), any(email(when = self.by_mail), starts_with("+", when = self.by_phone)))]
    struct Contact {
        by_mail: bool,
        by_phone: bool,
    }

    let accepted = |by_mail, by_phone| {
        ["a@b", "+1", "x"].map(|text| Contact { by_mail, by_phone }.accepts(text))
    };
    assert_eq!(accepted(true, true), [true, true, false]);
    assert_eq!(accepted(true, false), [true, false, false]);
    assert_eq!(accepted(false, true), [false, true, false]);
    assert_eq!(accepted(false, false), [false; 3]);
}

#[test]
fn a_search_that_gave_up_is_no_verdict() {
    struct Backtracking;

    impl Backtracking {
        fn is_match(&self, text: &str) -> Result<bool, &'static str> {
            match text.len() {
                ..6 => Ok(text.contains("admin")),
                _ => Err("too many steps"),
            }
        }
    }

    #[derive(Constraint)]
    #[constraint(target(str), none(regex(Backtracking)))]
    struct Harmless;
    #[derive(Constraint)]
    #[constraint(target(str), any(constraint(Harmless), starts_with("#")))]
    struct HarmlessOrComment;
    #[derive(Validate)]
    struct Line(#[constraint(HarmlessOrComment)] &'static str);

    assert_eq!(found(Line("ada").validate()), NOTHING);
    assert_eq!(found(Line("admin").validate()), ["harmless_or_comment"]);
    assert_eq!(found(Line("# admin").validate()), NOTHING);
    let violations = Line("an admin").validate().unwrap_err();
    assert_eq!(violations[0].param("error"), Some("too many steps".into()));
    assert_eq!(found(Err(violations)), ["regex"]);
    assert!(!Harmless.accepts("an admin"));
}

#[test]
#[cfg(unix)]
fn a_path_that_cannot_be_read_is_no_verdict() {
    #[derive(Constraint)]
    #[constraint(target(std::path::Path), none(directory, not_directory))]
    struct Unused;
    #[derive(Validate)]
    struct Output(#[constraint(Unused)] std::path::PathBuf);

    let folder = tempfile::tempdir().unwrap();
    let output = |name| found(Output(folder.path().join(name)).validate());
    std::os::unix::fs::symlink("loop", folder.path().join("loop")).unwrap();
    assert_eq!(output("new"), NOTHING);
    assert_eq!(output("."), ["unused"]);
    assert_eq!(output("loop"), ["directory"]);
}

#[test]
fn none_judges_the_object_in_a_run_for_one_property_too() {
    #[derive(Validate)]
    struct Sample(#[positive] u8);
    #[derive(Constraint)]
    #[constraint(target(Sample), none(valid, all(not_null, valid)))]
    struct Faulty;
    #[derive(Validate)]
    struct Test {
        #[constraint(Faulty)]
        sample: Sample,
    }

    let run = |sample| {
        let test = Test { sample };
        found(test.validation().property("sample").unwrap().run())
    };
    assert_eq!(run(Sample(0)), NOTHING);
    assert_eq!(run(Sample(1)), ["sample faulty"]);
}

#[test]
fn a_rule_that_cannot_check_fails_with_its_cause_whatever_it_returns() {
    fn unsure(_: &str, ctx: &mut Context) -> bool {
        ctx.cannot_check().violation("no list").code("list").add();
        ctx.violation("no key").code("key").add();
        ctx.violation("no spare key").code("key").add();
        true
    }
    fn listed(_: &str, ctx: &mut Context) -> Result<(), Violations> {
        ctx.cannot_check();
        Err(Violation::new("down", "the list is out of reach").into())
    }
    #[derive(Constraint)]
    #[constraint(target(str), none(custom(listed)))]
    struct Unlisted;
    #[derive(Validate)]
    struct Names {
        #[custom(unsure)]
        first: &'static str,
        #[constraint(Unlisted)]
        last: &'static str,
    }

    let (first, last) = ("Ada", "Lovelace");
    let violations = Names { first, last }.validate().unwrap_err();
    assert_eq!(violations[3].message(), "the list is out of reach");
    assert_eq!(
        found(Err(violations)),
        ["first list", "first key", "first key", "last down"]
    );
    assert!(!Unlisted.accepts(last));
}
