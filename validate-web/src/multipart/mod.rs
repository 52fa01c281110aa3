//! Forms with files.

mod body;
mod media_type;
mod upload;

use std::ops::Deref;

pub(crate) use body::MultipartBody;
pub use media_type::MediaType;
pub use upload::Upload;

/// A `multipart/form-data` body, for [`Validated`](crate::Validated) to extract.
///
/// Text parts are read as the fields of a form, and files as [`Upload`]s. The whole body is kept in
/// memory, up to the framework's limit, and may have 1,000 parts.
///
/// ```
/// use validate_core::Validate;
/// use validate_web::{MediaType, Multipart, Upload, Validated};
///
/// #[derive(serde::Deserialize, Validate)]
/// struct Listing {
///     #[not_blank]
///     title: String,
///     #[size(max = 3)]
///     #[each(size(max = 1_000_000), constraint(MediaType::one_of(&["image/*"])))]
///     photos: Vec<Upload>,
/// }
///
/// async fn create(Validated(Multipart(listing)): Validated<Multipart<Listing>>) -> String {
///     format!("{} with {} photos", listing.title, listing.photos.len())
/// }
///
/// let listing = Multipart(Listing { title: "Sextant".into(), photos: vec![Upload::new("…")] });
/// assert_eq!(listing.validate().unwrap_err()[0].code(), "media_type");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Multipart<T>(pub T);

impl<T> Deref for Multipart<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
