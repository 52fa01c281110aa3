//! Async rules in groups and sequences.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use validate_core::prelude::*;

use super::registry::{Free, assert_run};
use crate::support::{NOTHING, found};

#[derive(Group)]
struct Remote;

#[derive(Group)]
struct Last;

#[derive(Group)]
#[group(sequence(Default, Remote, Last))]
struct Staged;

#[derive(Validate)]
struct Form {
    #[async_constraint(Free, groups(Last))]
    last: &'static str,
    #[async_constraint(Free, groups(Remote))]
    remote: &'static str,
    #[not_blank]
    local: &'static str,
}

fn form(local: &'static str, remote: &'static str, last: &'static str) -> Form {
    Form {
        last,
        remote,
        local,
    }
}

#[test]
fn only_the_groups_asked_for_are_awaited_or_missed() {
    let form = form("a", "taken1", "taken2");
    assert_run(form.validation(), &[], &[]);
    assert_eq!(found(form.validate()), NOTHING);
    assert_run(
        form.validation().group::<Remote>(),
        &["remote free"],
        &["taken1"],
    );
    assert_eq!(
        found(form.validation().group::<Staged>().run()),
        ["remote async_required"]
    );
}

#[test]
fn a_sequence_awaits_each_step_over_the_whole_graph_before_the_next() {
    let run = |forms: [Form; 2], found, asked| {
        assert_run(forms.validation().group::<Staged>(), found, asked)
    };
    run(
        [form("a", "r1", "l1"), form("a", "r2", "l2")],
        &[],
        &["r1", "r2", "l1", "l2"],
    );
    run(
        [form("a", "r1", "l1"), form(" ", "r2", "l2")],
        &["[1].local not_blank"],
        &[],
    );
    run(
        [form("a", "r1", "l1"), form("a", "taken", "l2")],
        &["[1].remote free"],
        &["r1", "taken"],
    );
    run(
        [form("a", "down", "l1"), form("a", "r2", "l2")],
        &["failed"],
        &["down"],
    );
}

#[test]
fn a_rule_in_a_group_and_in_a_sequence_is_awaited_once_and_stops_the_sequence() {
    let form = form("a", "taken", "l");
    let run = form.validation().group::<Staged>().group::<Remote>();
    assert_run(run, &["remote free"], &["taken"]);
}

#[derive(Validate)]
#[validate(group_sequence(Self, Remote, Last))]
struct Own {
    #[async_constraint(Free, groups(Last))]
    last: &'static str,
    #[async_constraint(Free, groups(Remote))]
    remote: &'static str,
    #[not_blank]
    local: &'static str,
}

fn own(local: &'static str, remote: &'static str, last: &'static str) -> Own {
    Own {
        last,
        remote,
        local,
    }
}

#[test]
fn the_sequence_of_a_type_goes_as_far_as_each_object_gets() {
    let all = [
        own("a", "r1", "taken1"),
        own(" ", "r2", "l2"),
        own("a", "taken3", "l3"),
        own("a", "r4", "l4"),
    ];
    assert_run(
        all.validation(),
        &["[0].last free", "[1].local not_blank", "[2].remote free"],
        &["r1", "taken3", "r4", "taken1", "l4"],
    );
}

#[test]
fn the_sequence_of_a_shared_object_is_finished_too() {
    let shared = Arc::new(own("a", "r", "taken"));
    let twice = [Arc::clone(&shared), shared];
    assert_run(
        twice.validation(),
        &["[0].last free", "[1].last free"],
        &["r", "taken"],
    );
}

#[test]
fn fail_fast_reports_an_earlier_object_whose_sequence_takes_longer() {
    let all = [own("a", "r", "taken1"), own("a", "taken2", "l")];
    assert_run(
        all.validation().fail_fast(),
        &["[0].last free"],
        &["r", "taken2", "taken1"],
    );
}

#[test]
fn a_conversion_may_lead_to_a_sequence() {
    #[derive(Validate)]
    struct Forms(#[valid(convert(Default => Staged))] [Form; 2]);

    let forms = Forms([form("a", "taken1", "l1"), form("a", "r2", "taken2")]);
    assert_run(
        forms.validation(),
        &["[0].remote free", "[1].last free"],
        &["taken1", "r2", "taken2"],
    );
}

#[test]
fn fail_fast_ends_though_a_sequence_that_it_cut_off_was_waiting() {
    let mut all: HashMap<_, _> = (1..100).map(|key| (key, own("a", "r", "l"))).collect();
    all.insert(0, own(" ", "r", "l"));
    assert_run(all.validation().fail_fast(), &["[0].local not_blank"], &[]);
}

#[test]
fn other_rules_are_called_once_if_no_step_waits_for_an_answer() {
    #[derive(Validate)]
    #[validate(group_sequence(Self, Remote))]
    struct Counted {
        #[check(self.calls.fetch_add(1, Ordering::Relaxed) < usize::MAX)]
        calls: AtomicUsize,
        #[not_blank]
        #[async_constraint(Free, groups(Remote))]
        name: &'static str,
    }

    let all = [" ", "taken"].map(|name| Counted {
        calls: AtomicUsize::new(0),
        name,
    });
    assert_run(
        all.validation(),
        &["[0].name not_blank", "[1].name free"],
        &["taken"],
    );
    assert_eq!(all.map(|counted| counted.calls.into_inner()), [1, 1]);
}

#[test]
fn a_step_waits_for_the_answers_about_a_shared_object_at_each_path() {
    #[derive(Validate)]
    struct Name(#[async_constraint(Free)] &'static str);
    #[derive(Validate)]
    #[custom(|_: &Holder| -> bool { panic!("the first step has failed") }, groups(Last))]
    struct Holder(#[valid] Arc<Name>);
    #[derive(Validate)]
    struct Holders(#[valid(convert(Default => Staged))] [Holder; 2]);

    let name = Arc::new(Name("taken"));
    let holders = Holders([Holder(Arc::clone(&name)), Holder(name)]);
    assert_run(holders.validation(), &["[0] free", "[1] free"], &["taken"]);
}
