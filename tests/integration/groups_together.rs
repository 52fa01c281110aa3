//! Several groups or sequences asked for in one run.

use validate_core::prelude::*;

use crate::support::found;

#[derive(Group)]
struct First;
#[derive(Group)]
struct Second;

#[derive(Validate)]
struct Three {
    #[positive]
    default: u8,
    #[positive(groups(First))]
    first: u8,
    #[positive(groups(Second))]
    second: u8,
}

#[test]
fn a_group_beside_default_is_checked_though_default_holds() {
    let three = Three {
        default: 1,
        first: 0,
        second: 0,
    };
    let run = three.validation().group::<DefaultGroup>().group::<First>();
    assert_eq!(found(run.run()), ["first positive"]);
}

#[test]
fn a_sequence_that_stops_does_not_stop_the_next() {
    #[derive(Group)]
    #[group(sequence(First, Default))]
    struct Stops;
    #[derive(Group)]
    #[group(sequence(Default, Second))]
    struct GoesOn;

    let three = Three {
        default: 1,
        first: 0,
        second: 0,
    };
    assert_eq!(
        found(three.validation().group::<Stops>().group::<GoesOn>().run()),
        ["first positive", "second positive"]
    );
}
