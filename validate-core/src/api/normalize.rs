//! The trait that runs the steps of `#[normalize(…)]`.

use super::validate::Validate;
use crate::normalize::Depth;

/// Tidies a value by the steps of its `#[normalize(…)]` attributes. Every type that is [`Validate`]
/// has it; one without steps stays as it is.
///
/// [`Valid::new`](super::Valid::new) normalizes before it validates. `validate()` never does.
///
/// ```
/// use validate_core::{Normalize, Validate};
///
/// #[derive(Validate)]
/// struct Signup {
///     #[normalize(trim, lowercase)]
///     #[email]
///     email: String,
/// }
///
/// let mut signup = Signup { email: " Ada@Example.org ".into() };
/// assert!(signup.validate().is_err());
/// signup.normalize();
/// assert_eq!(signup.email, "ada@example.org");
/// ```
pub trait Normalize {
    /// Runs the steps of each field, in the order written.
    fn normalize(&mut self);
}

impl<T: Validate + ?Sized> Normalize for T {
    #[inline]
    fn normalize(&mut self) {
        self.__normalize(Depth::ROOT);
    }
}
