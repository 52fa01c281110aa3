//! What one step of a sequence may take for granted after another.

use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Group)]
struct Late;
#[derive(Group)]
#[group(extends(Default))]
struct Release;
#[derive(Group)]
#[group(sequence(Default, Late))]
struct Ordered;

#[derive(Validate)]
struct Part(#[positive] u8);

#[test]
fn a_later_step_checks_its_inherited_groups_in_objects_that_no_earlier_step_reached() {
    #[derive(Group)]
    #[group(sequence(Default, Release))]
    struct Widening;
    #[derive(Constraint)]
    #[constraint(target(Part), all(valid))]
    struct Sound;

    #[derive(Validate)]
    struct Kit(#[constraint(Sound, groups(Release))] Part);
    #[derive(Validate)]
    #[validate(group_sequence(Self, Release))]
    struct StagedKit(#[constraint(Sound, groups(Release))] Part);

    assert_eq!(found(Kit(Part(0)).validate()), NOTHING);
    assert_eq!(
        found(Kit(Part(0)).validation().group::<Widening>().run()),
        ["positive"]
    );
    assert_eq!(found(StagedKit(Part(0)).validate()), ["positive"]);
}

#[test]
fn no_getter_via_or_bound_runs_for_the_elements_of_a_later_step() {
    #[derive(Validate)]
    #[getter(tail, each(max(1)), groups(Late))]
    struct Series {
        #[not_empty]
        points: Vec<u8>,
        #[validate(via = |index| [self.points[*index]], each(max(1, groups(Late))))]
        marked: usize,
        #[each(max(self.points[0], groups(Late), when = self.points[0] > 0))]
        extra: [u8; 1],
    }

    impl Series {
        fn tail(&self) -> &[u8] {
            &self.points[1..]
        }
    }

    let run = |points| {
        found(
            Series {
                points,
                marked: 0,
                extra: [9],
            }
            .validation()
            .group::<Ordered>()
            .run(),
        )
    };
    assert_eq!(run(vec![]), ["points not_empty"]);
    assert_eq!(
        run(vec![2, 2]),
        ["marked[0] max", "extra[0] max", "tail[0] max"]
    );
}

#[test]
fn stop_at_first_holds_across_passes() {
    #[derive(Validate)]
    #[validate(group_sequence(Self, Late))]
    struct Kit(#[validate(stop_at_first, size(min = 2), valid)] Vec<Part>);
    #[derive(Validate)]
    struct Count(#[validate(stop_at_first, min(1), min(2, code = "late", groups(Late)))] u8);

    assert_eq!(found(Kit(vec![Part(0)]).validate()), ["size"]);
    assert_eq!(
        found(
            Count(0)
                .validation()
                .group::<Late>()
                .group::<Ordered>()
                .run()
        ),
        ["late"]
    );
}

#[test]
fn the_passes_of_a_types_own_sequence_keep_the_order_of_the_elements() {
    #[derive(Validate)]
    #[validate(group_sequence(Self, Late))]
    struct Kit(#[each(null, valid)] [Option<Part>; 2]);

    assert_eq!(
        found(Kit([Some(Part(0)), Some(Part(0))]).validate()),
        ["[0] null", "[0] positive", "[1] null", "[1] positive"]
    );
}
