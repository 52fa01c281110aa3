//! The types that a mapping can be about.

use crate::api::Validate;
use crate::mapping::describe::descriptor_under;
use crate::mapping::run::{Plans, Surface};
use crate::metadata::Descriptor;

/// A type whose rules [`Mappings`](crate::Mappings) can change. `#[validate(mappable)]` implements
/// it.
///
/// ```
/// use validate_core::{Mappings, Validate};
///
/// #[derive(Validate)]
/// #[validate(mappable)]
/// struct Seats(#[max(4)] u32);
///
/// let mut mappings = Mappings::new().with_type::<Seats>();
/// assert!(mappings.load_toml("open.toml", "version = 1\ntypes.Seats.ignore_attributes = true").is_ok());
/// ```
///
/// Without that option, a type cannot be registered:
///
/// ```compile_fail,E0277
/// #[derive(validate_core::Validate)]
/// struct Fixed(#[max(4)] u32);
///
/// validate_core::Mappings::new().with_type::<Fixed>();
/// ```
#[diagnostic::on_unimplemented(
    message = "the rules of `{Self}` cannot be mapped",
    note = "add `#[validate(mappable)]` to the type"
)]
pub trait Mappable: Validate {
    #[doc(hidden)]
    fn __surface() -> Surface;
}

/// A [`Mappable`] type, as a value.
#[derive(Clone, Copy)]
pub(in crate::mapping) struct MappableType {
    pub(in crate::mapping) surface: Surface,
    /// Its rules as these plans leave them.
    pub(in crate::mapping) describe: fn(&Plans) -> Descriptor,
}

impl MappableType {
    pub(in crate::mapping) fn of<T: Mappable>() -> Self {
        Self {
            surface: T::__surface(),
            describe: descriptor_under::<T>,
        }
    }
}
