//! Rules on a type or variant that wait for its fields.

use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Validate)]
struct Parts(#[min(1)] u32);

#[derive(Validate)]
#[check(self.total < 100, code = "large")]
#[check(self.total / self.parts.0 > 2, after_fields, code = "thin")]
#[check(self.total % self.parts.0 == 0, after_fields, code = "uneven")]
struct Split {
    total: u32,
    #[valid]
    parts: Parts,
}

fn split(total: u32, parts: u32) -> Split {
    Split {
        total,
        parts: Parts(parts),
    }
}

#[test]
fn it_waits_for_what_lies_below_the_fields() {
    assert_eq!(found(split(9, 3).validate()), NOTHING);
    assert_eq!(found(split(100, 0).validate()), ["parts min", "large"]);
}

#[test]
fn other_rules_on_the_type_do_not_hold_it_back() {
    assert_eq!(
        found(split(100, 60).validate()),
        ["large", "thin", "uneven"]
    );
}

#[test]
fn other_objects_do_not_hold_it_back() {
    assert_eq!(
        found([split(9, 0), split(2, 1)].validate()),
        ["[0].parts min", "[1] thin"]
    );
}

#[test]
fn a_variant_waits_for_its_own_fields() {
    #[derive(Validate)]
    enum Share {
        #[check(total / parts > 2, after_fields)]
        Split {
            total: u32,
            #[min(1)]
            parts: u32,
        },
    }

    assert_eq!(
        found(Share::Split { total: 1, parts: 0 }.validate()),
        ["parts min"]
    );
    assert_eq!(
        found(Share::Split { total: 1, parts: 1 }.validate()),
        ["check"]
    );
}

#[test]
fn a_field_that_failed_in_an_earlier_pass_still_holds_it_back() {
    #[derive(Group)]
    #[group(sequence(Default))]
    struct Again;

    let outcome = split(9, 0)
        .validation()
        .group::<DefaultGroup>()
        .group::<Again>()
        .run();
    assert_eq!(found(outcome), ["parts min"]);
}

#[test]
fn a_shared_field_that_failed_before_still_holds_it_back() {
    #[derive(Validate)]
    #[check(10 / self.0.0 > 2, after_fields)]
    struct Sharing(#[valid] std::rc::Rc<Parts>);

    let none = std::rc::Rc::new(Parts(0));
    assert_eq!(
        found([Sharing(none.clone()), Sharing(none)].validate()),
        ["[0] min", "[1] min"]
    );
}

#[test]
fn a_step_in_which_it_was_held_back_ends_the_sequence() {
    use std::convert::Infallible;

    use crate::async_rules::registry::{finish, verdict};

    #[derive(Constraint)]
    struct Known;

    impl AsyncConstraintValidator<u8> for Known {
        type Error = Infallible;

        async fn is_valid(&self, id: &u8, _: &mut Context<'_>) -> Result<bool, Infallible> {
            Ok(*id < 9)
        }
    }

    #[derive(Validate)]
    struct Payer(#[validate(positive, async_constraint(Known))] u8);
    #[derive(Group)]
    struct Shares;
    #[derive(Validate)]
    #[validate(group_sequence(Self, Shares))]
    #[check(self.people > 0, after_fields, code = "nobody")]
    #[check(100 / self.people > 9, groups(Shares), code = "thin")]
    struct Bill {
        people: u8,
        #[valid]
        payer: Payer,
    }

    let run = |people, payer| {
        let payer = Payer(payer);
        verdict(finish(Bill { people, payer }.validation().run_async()))
    };
    assert_eq!(run(0, 0), ["payer positive"]);
    assert_eq!(run(0, 9), ["payer known"]);
    assert_eq!(run(0, 1), ["nobody"]);
    assert_eq!(run(50, 1), ["thin"]);
    assert_eq!(run(5, 1), NOTHING);
}
