//! The constraints behind `check` and `same_as`.

use crate::message::texts;
use crate::rule::{Constraint, Params};
use crate::value::Value;

pub struct Condition;

impl Constraint for Condition {
    fn code(&self) -> &'static str {
        "check"
    }
}

/// Holds the name of the other field.
pub struct SameAs(pub &'static str);

impl Constraint for SameAs {
    fn code(&self) -> &'static str {
        "same_as"
    }

    fn message(&self) -> &'static str {
        texts::SAME_AS
    }

    fn params(&self, params: &mut Params) {
        params.add("other", Value::from_static(self.0));
    }
}

/// `==`, with an error in terms of the rule.
#[diagnostic::on_unimplemented(
    message = "`same_as` cannot compare `{Self}` with `{Other}`",
    label = "this needs `{Self}: PartialEq<{Other}>`",
    note = "derive `PartialEq`, or compare the fields in a `check(…)`"
)]
pub trait Comparable<Other: ?Sized> {
    fn equals(&self, other: &Other) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T: PartialEq<Other> + ?Sized, Other: ?Sized> Comparable<Other> for T {
    #[inline]
    fn equals(&self, other: &Other) -> bool {
        self == other
    }
}
