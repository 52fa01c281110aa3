//! [`Validate`] for tuples.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use super::validate::{Validate, validate};
use crate::engine::walk::{Walk, member};
#[cfg(feature = "__input")]
use crate::input::outline::Outline;
use crate::normalize::Depth;
use crate::report::Violations;

/// What a tuple may hold to be validated: types with rules, and plain data beside them, as in
/// `(String, Address)`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be validated as part of a tuple",
    note = "add `#[derive(Validate)]` to the type"
)]
pub trait TupleMember {
    #[inline]
    fn walk_member<'v>(&'v self, _walk: &mut Walk<'_, 'v>) {}

    #[inline]
    fn normalize_member(&mut self, _depth: Depth) {}

    #[cfg(feature = "__input")]
    fn outline_member() -> Outline
    where
        Self: Sized,
    {
        Outline::opaque()
    }
}

impl<T: Validate + ?Sized> TupleMember for T {
    #[inline]
    fn walk_member<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
        self.__walk(walk);
    }

    #[inline]
    fn normalize_member(&mut self, depth: Depth) {
        self.__normalize(depth);
    }

    #[cfg(feature = "__input")]
    fn outline_member() -> Outline
    where
        Self: Sized,
    {
        T::__outline()
    }
}

macro_rules! plain_members {
    ($($plain:ty),*) => {$(
        impl TupleMember for $plain {}
        impl TupleMember for Option<$plain> {}
        impl TupleMember for Vec<$plain> {}
    )*};
}
plain_members!(
    String, &str, bool, char, f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128,
    usize
);

/// Rarer plain data, which is not worth an impl for each way to hold it.
macro_rules! rare_members {
    ($($(#[$feature:meta])* $plain:ty,)*) => {$($(#[$feature])* impl TupleMember for $plain {})*};
}
rare_members! {
    (),
    Box<str>,
    Rc<str>,
    Arc<str>,
    Cow<'_, str>,
    std::net::IpAddr,
    std::path::PathBuf,
    std::time::Duration,
    std::time::SystemTime,
    #[cfg(feature = "chrono")] chrono::NaiveDate,
    #[cfg(feature = "chrono")] chrono::NaiveDateTime,
    #[cfg(feature = "chrono")] chrono::DateTime<chrono::Utc>,
    #[cfg(feature = "jiff")] jiff::Timestamp,
    #[cfg(feature = "jiff")] jiff::civil::Date,
    #[cfg(feature = "rust_decimal")] rust_decimal::Decimal,
    #[cfg(feature = "time")] time::Date,
    #[cfg(feature = "time")] time::OffsetDateTime,
    #[cfg(feature = "url")] url::Url,
    #[cfg(feature = "uuid")] uuid::Uuid,
}

macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($member:ident $position:tt)*] $next:ident $next_position:tt $($rest:tt)*) => {
        tuples!(impl $($member $position)* $next $next_position);
        tuples!([$($member $position)* $next $next_position] $($rest)*);
    };
    (impl $($member:ident $position:tt)*) => {
        impl<$($member: TupleMember),*> Validate for ($($member,)*) {
            fn validate(&self) -> Result<(), Violations> {
                validate(self)
            }

            #[inline]
            fn __walk<'v>(&'v self, walk: &mut Walk<'_, 'v>) {
                $(member($position, walk, |walk| self.$position.walk_member(walk));)*
            }

            #[cfg(feature = "__input")]
            fn __outline() -> Outline {
                Outline::tuple(vec![$($member::outline_member()),*])
            }

            #[inline]
            fn __normalize(&mut self, depth: Depth) {
                $(self.$position.normalize_member(depth);)*
            }
        }
    };
}
tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
