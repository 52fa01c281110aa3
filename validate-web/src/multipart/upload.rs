//! A file that a client has sent.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, Unexpected, Visitor};
use validate_core::Measurable;

/// A file in a [`Multipart`](crate::Multipart) form. `size`, `length` and `not_empty` count its bytes.
///
/// ```
/// use validate_core::Validate;
/// use validate_web::Upload;
///
/// #[derive(Validate)]
/// struct Avatar(#[size(max = 2)] Upload);
///
/// let upload = Upload::new("né").with_file_name("me.txt");
/// assert_eq!(upload.file_name(), Some("me.txt"));
/// assert_eq!(Avatar(upload).validate().unwrap_err()[0].code(), "size");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Upload {
    bytes: Vec<u8>,
    file_name: Option<String>,
    content_type: Option<String>,
}

impl Upload {
    /// A file without a name or a type, as a test that calls a handler would make one.
    pub fn new(bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            bytes: bytes.into(),
            file_name: None,
            content_type: None,
        }
    }

    /// Gives it a [`file_name`](Self::file_name).
    #[must_use]
    pub fn with_file_name(mut self, file_name: impl Into<String>) -> Self {
        self.file_name = Some(file_name.into());
        self
    }

    /// Gives it a [`content_type`](Self::content_type).
    #[must_use]
    pub fn with_content_type(mut self, content_type: impl Into<String>) -> Self {
        self.content_type = Some(content_type.into());
        self
    }

    /// The content.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The content, without a copy.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// The name that the client gave. **It is the client's text, and may be `../../.profile`:** never
    /// use it as a path, and escape it in a page or a header.
    pub fn file_name(&self) -> Option<&str> {
        self.file_name.as_deref()
    }

    /// The media type that the client declared, which says nothing sure about the content.
    pub fn content_type(&self) -> Option<&str> {
        self.content_type.as_deref()
    }
}

impl Measurable for Upload {
    fn measure(&self) -> usize {
        self.bytes.len()
    }
}

/// It leaves out the content.
impl fmt::Debug for Upload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Upload")
            .field("file_name", &self.file_name)
            .field("content_type", &self.content_type)
            .field("size", &self.bytes.len())
            .finish()
    }
}

/// From a file of [`FormData`](validate_core::input::FormData). No text passes for one.
impl<'de> Deserialize<'de> for Upload {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(UploadVisitor)
    }
}

struct UploadVisitor;

impl<'de> Visitor<'de> for UploadVisitor {
    type Value = Upload;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a file")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Upload, A::Error> {
        let no_file = || A::Error::invalid_type(Unexpected::Map, &self);
        let (mut bytes, mut file_name, mut content_type) = (None, None, None);
        while let Some(key) = entries.next_key::<String>()? {
            match &*key {
                "bytes" => {
                    bytes = Some(
                        entries
                            .next_value::<FileContent>()
                            .map_err(|_| no_file())?
                            .0,
                    )
                }
                "file_name" => file_name = entries.next_value()?,
                "content_type" => content_type = entries.next_value()?,
                _ => return Err(no_file()),
            }
        }
        Ok(Upload {
            bytes: bytes.ok_or_else(no_file)?,
            file_name,
            content_type,
        })
    }
}

struct FileContent(Vec<u8>);

impl<'de> Deserialize<'de> for FileContent {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // Asked for bytes, a deserializer might make them of a text.
        deserializer.deserialize_any(FileContentVisitor)
    }
}

struct FileContentVisitor;

impl Visitor<'_> for FileContentVisitor {
    type Value = FileContent;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the content of a file")
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<FileContent, E> {
        Ok(FileContent(bytes.to_vec()))
    }
}
