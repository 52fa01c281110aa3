//! From a `multipart/form-data` body to the fields and files of a form.

use std::convert::Infallible;

use bytes::Bytes;
use http::{StatusCode, header};
use validate_core::input::FormData;

use crate::received::{BodyKind, Fields, Received};

const MAX_PARTS: usize = 1000;

/// A body that is yet to be fetched.
pub(crate) struct MultipartBody {
    boundary: String,
}

/// Multer's own texts quote the input.
#[derive(Debug, thiserror::Error)]
enum BrokenBody {
    #[error("the Content-Type is not multipart/form-data")]
    OtherType,
    #[error("the Content-Type names no boundary")]
    NoBoundary,
    #[error("the body ends before its last boundary")]
    Truncated,
    #[error("a part has malformed headers")]
    Headers,
    #[error("a part has no name")]
    Nameless,
    #[error("it has too many parts")]
    TooManyParts,
}

impl From<multer::Error> for BrokenBody {
    fn from(error: multer::Error) -> Self {
        use multer::Error::*;
        match error {
            NoMultipart | DecodeContentType(_) => Self::OtherType,
            NoBoundary => Self::NoBoundary,
            IncompleteFieldData { .. } | IncompleteHeaders | IncompleteStream => Self::Truncated,
            _ => Self::Headers,
        }
    }
}

impl<T> From<BrokenBody> for Received<T> {
    fn from(error: BrokenBody) -> Self {
        match error {
            BrokenBody::OtherType => Self::refused(415, BodyKind::Multipart),
            BrokenBody::TooManyParts => Self::Refused {
                status: StatusCode::PAYLOAD_TOO_LARGE,
                detail: Some("The body has more parts than this server accepts."),
            },
            _ => Self::malformed(error),
        }
    }
}

impl MultipartBody {
    /// Whether a request with this content type has no such body, not even a broken one.
    #[cfg(feature = "axum")]
    pub(crate) fn is_absent(content_type: Option<&str>) -> bool {
        let boundary = content_type.map(multer::parse_boundary);
        matches!(boundary, None | Some(Err(multer::Error::NoMultipart)))
    }

    /// Refuses another content type before any of the body is fetched.
    pub(crate) fn announced_by<T>(content_type: Option<&str>) -> Result<Self, Received<T>> {
        match multer::parse_boundary(content_type.unwrap_or_default()) {
            Ok(boundary) => Ok(Self { boundary }),
            Err(error) => Err(BrokenBody::from(error).into()),
        }
    }

    pub(crate) async fn read<T>(self, body: Bytes) -> Received<T> {
        match self.parts(body).await {
            Ok((data, texts)) => Received::Form(data, texts),
            Err(error) => error.into(),
        }
    }

    async fn parts(self, body: Bytes) -> Result<(FormData, Fields), BrokenBody> {
        let stream = futures_util::stream::iter([Ok::<_, Infallible>(body)]);
        let mut parts = multer::Multipart::new(stream, self.boundary);
        let (mut data, mut texts) = (FormData::new(), Fields::new());
        while let Some(part) = parts.next_field().await? {
            if part.index() == MAX_PARTS {
                return Err(BrokenBody::TooManyParts);
            }
            let name = part.name().ok_or(BrokenBody::Nameless)?.to_owned();
            let Some(file_name) = part.file_name().map(str::to_owned) else {
                let text = part.text().await?;
                data.add_text(&name, &text);
                texts.push((name, text));
                continue;
            };
            let content_type = part.headers().get(header::CONTENT_TYPE);
            let content_type =
                content_type.map(|it| String::from_utf8_lossy(it.as_bytes()).into_owned());
            let bytes = part.bytes().await?;
            // This is how a browser sends a file input that was left empty.
            if !(file_name.is_empty() && bytes.is_empty()) {
                let file_name = Some(&*file_name).filter(|name| !name.is_empty());
                data.add_file(&name, file_name, content_type.as_deref(), &bytes);
            }
        }
        Ok((data, texts))
    }
}
