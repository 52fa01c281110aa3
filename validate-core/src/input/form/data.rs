//! A form that has been taken apart already.

use std::fmt;
use std::sync::Arc;

/// The decoded fields and the files of a form, for [`Input::form_data`](crate::input::Input::form_data).
///
/// ```
/// use validate_core::Validate;
/// use validate_core::input::{FormData, Input};
///
/// #[derive(serde::Deserialize, Validate)]
/// struct Order {
///     sizes: Vec<u8>,
///     gift: bool,
/// }
///
/// let mut data = FormData::new();
/// data.add_text("sizes", "42");
/// let order: Order = Input::form_data(data).read()?;
/// assert_eq!((order.sizes, order.gift), (vec![42], false));
/// # Ok::<(), validate_core::input::InputError>(())
/// ```
#[derive(Clone, Default)]
pub struct FormData {
    /// All of it as `application/x-www-form-urlencoded`, with no value for a file.
    pub(in crate::input) encoded: String,
    pub(in crate::input) files: Vec<FormFile>,
}

#[derive(Clone)]
pub(in crate::input) struct FormFile {
    /// Where its empty value stands in the encoded form.
    pub(super) offset: usize,
    pub(super) file_name: Option<Box<str>>,
    pub(super) content_type: Option<Box<str>>,
    pub(super) bytes: Arc<[u8]>,
}

impl FormData {
    /// An empty form.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the value of an input.
    pub fn add_text(&mut self, name: &str, value: &str) {
        if !self.encoded.is_empty() {
            self.encoded.push('&');
        }
        self.encoded
            .extend(form_urlencoded::byte_serialize(name.as_bytes()));
        self.encoded.push('=');
        self.encoded
            .extend(form_urlencoded::byte_serialize(value.as_bytes()));
    }

    /// Adds a file. It deserializes as a map of `file_name`, `content_type` and `bytes`; the first
    /// two are text or null.
    pub fn add_file(
        &mut self,
        name: &str,
        file_name: Option<&str>,
        content_type: Option<&str>,
        bytes: &[u8],
    ) {
        self.add_text(name, "");
        self.files.push(FormFile {
            offset: self.encoded.len(),
            file_name: file_name.map(Box::from),
            content_type: content_type.map(Box::from),
            bytes: bytes.into(),
        });
    }
}

/// Leaves out the content, which may be sensitive.
impl fmt::Debug for FormData {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FormData")
            .field("files", &self.files.len())
            .finish_non_exhaustive()
    }
}
