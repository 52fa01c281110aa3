//! What `Default` stands for in a type that redefines it.

use smallvec::SmallVec;

use crate::group::{Group, GroupId};

/// The steps that `Default` stands for, chosen by a `group_sequence_with` function. The type's own
/// `Default` rules are the first.
///
/// ```
/// use validate_core::{GroupSequence, prelude::*};
///
/// #[derive(Group)]
/// struct Rental;
///
/// #[derive(Validate)]
/// #[validate(group_sequence_with = steps)]
/// struct Car {
///     rented: bool,
///     #[assert_true(groups(Rental))]
///     insured: bool,
/// }
///
/// fn steps(car: &Car, sequence: &mut GroupSequence) {
///     if car.rented {
///         sequence.then::<Rental>();
///     }
/// }
///
/// assert!(Car { rented: false, insured: false }.validate().is_ok());
/// assert!(Car { rented: true, insured: false }.validate().is_err());
/// ```
#[derive(Debug)]
pub struct GroupSequence(pub(in crate::engine) SmallVec<[GroupId; 12]>);

impl GroupSequence {
    /// Adds a step, which runs only if all before it held.
    pub fn then<G: Group>(&mut self) -> &mut Self {
        self.0.push(G::ID);
        self
    }
}
