//! Groups, inheritance, sequences, a redefined `Default` and conversions.

use std::cell::Cell;
use std::collections::BTreeMap;

use validate_core::GroupSequence;
use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Group)]
struct Basic;
#[derive(Group)]
struct Expensive;
#[derive(Group)]
struct Extra;
#[derive(Group)]
#[group(extends(Default, Basic))]
struct Create;
#[derive(Group)]
#[group(extends(Create))]
struct Import;
#[derive(Group)]
#[group(sequence(Basic, Expensive))]
struct Ordered;
#[derive(Group)]
#[group(sequence(Default, Ordered, Extra))]
struct Nested;

/// One field for each group. A rule fails if its field is false.
#[derive(Clone, Copy, Validate)]
struct Flags {
    #[assert_true]
    default: bool,
    #[assert_true(groups(Basic))]
    basic: bool,
    #[assert_true(groups(Expensive))]
    expensive: bool,
    #[assert_true(groups(Extra))]
    extra: bool,
}

const NONE: Flags = Flags {
    default: false,
    basic: false,
    expensive: false,
    extra: false,
};

fn paths(outcome: Result<(), Violations>) -> Vec<String> {
    outcome
        .err()
        .into_iter()
        .flatten()
        .map(|violation| violation.path().to_string())
        .collect()
}

fn under<G: Group>(value: &impl Validate) -> Vec<String> {
    paths(value.validation().group::<G>().run())
}

#[test]
fn a_run_without_a_group_validates_default() {
    assert_eq!(paths(NONE.validate()), ["default"]);
    assert_eq!(paths(NONE.validation().run()), ["default"]);
    assert_eq!(under::<Basic>(&NONE), ["basic"]);
}

#[test]
fn a_rule_runs_and_is_reported_once_however_many_of_its_groups_are_asked_for() {
    #[derive(Default, Validate)]
    struct Shared {
        calls: Cell<u8>,
        #[check({ self.calls.update(|calls| calls + 1); self.holds }, groups(Basic, Expensive, Default))]
        holds: bool,
    }

    let shared = Shared::default();
    assert_eq!(
        paths(
            shared
                .validation()
                .group::<Create>()
                .group::<Expensive>()
                .group::<Basic>()
                .run()
        ),
        ["holds"]
    );
    assert_eq!(shared.calls.get(), 1);
    let shared = Shared {
        holds: true,
        ..Shared::default()
    };
    assert_eq!(under::<Nested>(&shared), NOTHING);
    assert_eq!(shared.calls.get(), 1);
}

#[test]
fn inheritance_is_transitive() {
    assert_eq!(under::<Import>(&NONE), ["default", "basic"]);
}

#[test]
fn a_sequence_covers_the_whole_graph_before_its_next_step() {
    let later = Flags {
        basic: true,
        ..NONE
    };
    assert_eq!(under::<Ordered>(&[later, NONE]), ["[1].basic"]);
    assert_eq!(
        under::<Ordered>(&[later, later]),
        ["[0].expensive", "[1].expensive"]
    );
}

#[test]
fn sequences_nest() {
    assert_eq!(under::<Nested>(&NONE), ["default"]);
    assert_eq!(
        under::<Nested>(&Flags {
            default: true,
            ..NONE
        }),
        ["basic"]
    );
    assert_eq!(
        under::<Nested>(&Flags {
            default: true,
            basic: true,
            expensive: true,
            ..NONE
        }),
        ["extra"]
    );
}

#[test]
fn groups_and_sequences_asked_for_together_are_independent() {
    assert_eq!(
        paths(NONE.validation().group::<Ordered>().group::<Extra>().run()),
        ["extra", "basic"]
    );
    assert_eq!(
        paths(NONE.validation().group::<Nested>().group::<Ordered>().run()),
        ["default", "basic"]
    );
    assert_eq!(
        paths(
            NONE.validation()
                .group::<Ordered>()
                .group::<Extra>()
                .fail_fast()
                .run()
        ),
        ["extra"]
    );
}

#[test]
fn a_rule_already_reported_still_stops_its_sequence() {
    assert_eq!(
        paths(NONE.validation().group::<Basic>().group::<Ordered>().run()),
        ["basic"]
    );
}

#[test]
fn repeats_do_not_count_against_the_limit_and_look_alikes_are_no_repeats() {
    #[derive(Validate)]
    struct Roles(#[each(min(5, groups(Basic)))] std::collections::BTreeSet<u8>);

    let validator = Validator::builder().max_violations(3).build();
    let violations = Roles([1, 2].into())
        .validation()
        .group::<Basic>()
        .group::<Ordered>()
        .using(&validator)
        .run()
        .unwrap_err();
    assert_eq!((violations.len(), violations.is_truncated()), (2, false));
}

#[test]
fn descents_belong_to_no_group() {
    #[derive(Validate)]
    struct Outer(
        #[validate(valid, keys(min(1, groups(Basic))), each(null(groups(Basic))))]
        BTreeMap<u8, Flags>,
    );

    assert_eq!(
        under::<Basic>(&Outer([(0, NONE)].into())),
        ["[0].basic", "[0].<map key>", "[0]"]
    );
}

#[derive(Clone, Copy, Validate)]
#[validate(group_sequence(Basic, Self, Expensive))]
struct Staged {
    #[assert_true(groups(Expensive))]
    expensive: bool,
    #[valid]
    below: Option<Flags>,
    #[assert_true]
    default: bool,
    #[assert_true(groups(Basic))]
    basic: bool,
}

const STAGED: Staged = Staged {
    expensive: false,
    below: None,
    default: false,
    basic: true,
};

#[test]
fn a_redefined_default_takes_its_steps_in_order() {
    assert_eq!(
        paths(
            Staged {
                basic: false,
                ..STAGED
            }
            .validate()
        ),
        ["basic"]
    );
    assert_eq!(paths(STAGED.validate()), ["default"]);
    assert_eq!(
        paths(
            Staged {
                default: true,
                ..STAGED
            }
            .validate()
        ),
        ["expensive"]
    );
}

#[test]
fn objects_below_a_redefined_default_get_default_once_and_do_not_stop_it() {
    let staged = Staged {
        below: Some(NONE),
        default: true,
        ..STAGED
    };
    assert_eq!(paths(staged.validate()), ["expensive", "below.default"]);
    assert_eq!(paths(staged.validation().fail_fast().run()), ["expensive"]);
    assert_eq!(
        paths(
            Staged {
                basic: false,
                ..staged
            }
            .validate()
        ),
        ["below.default", "basic"]
    );
}

#[test]
fn a_redefined_default_holds_wherever_default_is_validated() {
    let staged = Staged {
        default: true,
        ..STAGED
    };
    assert_eq!(under::<Import>(&staged), ["expensive"]);
    assert_eq!(
        under::<Import>(&Staged {
            basic: false,
            ..staged
        }),
        ["basic"]
    );
    assert_eq!(under::<Nested>(&staged), ["expensive"]);
    assert_eq!(
        paths(STAGED.validation().property("expensive").unwrap().run()),
        ["expensive"]
    );
    assert_eq!(
        paths(Staged::validate_value("expensive", &false).unwrap().run()),
        ["expensive"]
    );
    assert_eq!(under::<Basic>(&staged), NOTHING);
    assert_eq!(
        paths(
            STAGED
                .validation()
                .group::<DefaultGroup>()
                .group::<Expensive>()
                .run()
        ),
        ["expensive", "default"]
    );
}

#[test]
fn the_value_can_choose_its_sequence() {
    #[derive(Validate)]
    #[validate(group_sequence_with = Self::steps)]
    struct Car {
        #[positive]
        seats: u8,
        #[assert_true(groups(Expensive))]
        insured: bool,
    }

    impl Car {
        fn steps(&self, sequence: &mut GroupSequence) {
            if self.seats != 1 {
                sequence.then::<Ordered>();
            }
        }
    }

    let outcomes = [0, 1, 2].map(|seats| {
        paths(
            Car {
                seats,
                insured: false,
            }
            .validate(),
        )
    });
    assert_eq!(outcomes, [vec!["seats"], vec![], vec!["insured"]]);
}

#[test]
fn conversions_apply_to_each_inherited_group_and_do_not_chain() {
    #[derive(Validate)]
    struct Outer(#[valid(convert(Default => Basic, Basic => Extra))] Flags);

    assert_eq!(paths(Outer(NONE).validate()), ["basic"]);
    assert_eq!(under::<Import>(&Outer(NONE)), ["basic", "extra"]);
    assert_eq!(under::<Expensive>(&Outer(NONE)), ["expensive"]);
}

#[test]
fn a_converted_sequence_runs_for_each_object_on_its_own() {
    #[derive(Validate)]
    struct Outer(#[valid(convert(Default => Ordered))] BTreeMap<char, Vec<Flags>>);

    let outer = Outer(
        [(
            'a',
            vec![
                NONE,
                Flags {
                    basic: true,
                    ..NONE
                },
            ],
        )]
        .into(),
    );
    assert_eq!(
        paths(outer.validate()),
        ["[a][0].basic", "[a][1].expensive"]
    );
}

#[test]
fn a_sequence_crosses_a_converted_cascade_inside_a_map() {
    #[derive(Validate)]
    struct Outer {
        #[each(valid(convert(Basic => Extra, Expensive => Default)))]
        map: BTreeMap<char, Staged>,
        #[assert_true(groups(Expensive))]
        own: bool,
    }

    let outer = |below| Outer {
        map: [(
            'a',
            Staged {
                below: Some(below),
                ..STAGED
            },
        )]
        .into(),
        own: false,
    };
    assert_eq!(under::<Ordered>(&outer(NONE)), ["map[a].below.extra"]);
    assert_eq!(
        under::<Ordered>(&outer(Flags {
            extra: true,
            ..NONE
        })),
        ["map[a].below.default", "map[a].default", "own"]
    );
}

#[test]
fn a_getter_is_not_called_unless_one_of_its_rules_is_due() {
    #[derive(Validate)]
    #[getter(first, max(0), groups(Expensive))]
    struct List(#[not_empty(groups(Basic))] Vec<u8>);

    impl List {
        fn first(&self) -> u8 {
            self.0[0]
        }
    }

    assert_eq!(
        found(List(vec![]).validation().group::<Ordered>().run()),
        ["not_empty"]
    );
    assert_eq!(
        found(List(vec![1]).validation().group::<Ordered>().run()),
        ["first max"]
    );
}
