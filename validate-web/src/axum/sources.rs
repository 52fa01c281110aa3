//! Fetches the parts of a request from axum.

use axum::body::{Body, Bytes};
use axum::extract::path::ErrorKind;
use axum::extract::rejection::{JsonRejection, PathRejection};
use axum::extract::{Form, FromRequest, FromRequestParts, Json, Path, Query, Request};
use http::request::Parts;
use http::{HeaderMap, header};
use serde::de::{DeserializeOwned, IgnoredAny};
use validate_core::Validate;

#[cfg(feature = "multipart")]
use crate::multipart::{Multipart, MultipartBody};
use crate::received::{BodyKind, Fields, Received};

/// An extractor that can be validated.
pub trait Source {
    type Value: DeserializeOwned + Validate + Send + Sync;

    fn wrap(value: Self::Value) -> Self;
}

/// One that takes the body.
pub trait BodySource: Source {
    fn receive(request: Request) -> impl Future<Output = Received<Self::Value>> + Send;
}

/// One that leaves the body to another.
pub trait HeadSource: Source {
    fn receive(parts: &mut Parts) -> impl Future<Output = Received<Self::Value>> + Send;
}

/// One that takes the body, and that axum has an optional form of.
pub trait OptionalBodySource: BodySource {
    fn is_absent(headers: &HeaderMap) -> bool;
}

/// One that leaves the body, and that axum has an optional form of.
pub trait OptionalHeadSource: HeadSource {
    fn receive_if_present(
        parts: &mut Parts,
    ) -> impl Future<Output = Option<Received<Self::Value>>> + Send;
}

macro_rules! sources {
    ($($source:ident)*) => {$(
        impl<T: DeserializeOwned + Validate + Send + Sync> Source for $source<T> {
            type Value = T;

            fn wrap(value: T) -> Self {
                Self(value)
            }
        }
    )*};
}

sources!(Json Form Query Path);
#[cfg(feature = "multipart")]
sources!(Multipart);

impl<T: DeserializeOwned + Validate + Send + Sync> BodySource for Json<T> {
    async fn receive(request: Request) -> Received<T> {
        if !is_json(request.headers()).await {
            return Received::refused(415, BodyKind::Json);
        }
        match Bytes::from_request(request, &()).await {
            Ok(body) => Received::Json(body.into()),
            Err(rejection) => Received::refused(rejection.status().as_u16(), BodyKind::Json),
        }
    }
}

/// Asks axum, with a request that has nothing but the content type.
async fn is_json(headers: &HeaderMap) -> bool {
    let Some(content_type) = headers.get(header::CONTENT_TYPE) else {
        return false;
    };
    if content_type == "application/json" {
        return true;
    }
    let mut request = Request::new(Body::empty());
    request
        .headers_mut()
        .insert(header::CONTENT_TYPE, content_type.clone());
    let answer = Json::<IgnoredAny>::from_request(request, &()).await;
    !matches!(answer, Err(JsonRejection::MissingJsonContentType(_)))
}

impl<T: DeserializeOwned + Validate + Send + Sync> OptionalBodySource for Json<T> {
    fn is_absent(headers: &HeaderMap) -> bool {
        !headers.contains_key(header::CONTENT_TYPE)
    }
}

impl<T: DeserializeOwned + Validate + Send + Sync> BodySource for Form<T> {
    async fn receive(request: Request) -> Received<T> {
        match Form::from_request(request, &()).await {
            Ok(Form(fields)) => Received::fields(fields),
            Err(rejection) => Received::refused(rejection.status().as_u16(), BodyKind::Form),
        }
    }
}

#[cfg(feature = "multipart")]
impl<T: DeserializeOwned + Validate + Send + Sync> BodySource for Multipart<T> {
    async fn receive(request: Request) -> Received<T> {
        let parts = match MultipartBody::announced_by(content_type(request.headers())) {
            Ok(parts) => parts,
            Err(refusal) => return refusal,
        };
        match Bytes::from_request(request, &()).await {
            Ok(body) => parts.read(body).await,
            Err(rejection) => Received::refused(rejection.status().as_u16(), BodyKind::Multipart),
        }
    }
}

#[cfg(feature = "multipart")]
impl<T: DeserializeOwned + Validate + Send + Sync> OptionalBodySource for Multipart<T> {
    fn is_absent(headers: &HeaderMap) -> bool {
        MultipartBody::is_absent(content_type(headers))
    }
}

#[cfg(feature = "multipart")]
fn content_type(headers: &HeaderMap) -> Option<&str> {
    headers.get(header::CONTENT_TYPE)?.to_str().ok()
}

impl<T: DeserializeOwned + Validate + Send + Sync> HeadSource for Query<T> {
    async fn receive(parts: &mut Parts) -> Received<T> {
        match Query::try_from_uri(&parts.uri) {
            Ok(Query(fields)) => Received::fields(fields),
            Err(rejection) => Received::refused(rejection.status().as_u16(), BodyKind::Form),
        }
    }
}

impl<T: DeserializeOwned + Validate + Send + Sync> HeadSource for Path<T> {
    async fn receive(parts: &mut Parts) -> Received<T> {
        match Path::from_request_parts(parts, &()).await {
            Ok(Path(value)) => Received::Path(value),
            Err(rejection) => refused_path(rejection, parts).await,
        }
    }
}

impl<T: DeserializeOwned + Validate + Send + Sync> OptionalHeadSource for Path<T> {
    async fn receive_if_present(parts: &mut Parts) -> Option<Received<T>> {
        match Path::from_request_parts(parts, &()).await {
            Ok(Path(value)) => Some(Received::Path(value)),
            Err(rejection) => match error_kind(&rejection) {
                Some(ErrorKind::WrongNumberOfParameters { got: 0, .. }) => None,
                _ => Some(refused_path(rejection, parts).await),
            },
        }
    }
}

async fn refused_path<T>(rejection: PathRejection, parts: &mut Parts) -> Received<T> {
    if rejection.status().is_server_error() {
        return Received::Misrouted(rejection.body_text().into());
    }
    if let Some(ErrorKind::InvalidUtf8InPathParam { key }) = error_kind(&rejection) {
        return Received::Malformed {
            field: Some(key.clone()),
            reason: "it is not UTF-8".into(),
        };
    }
    let parameters = Path::<Fields>::from_request_parts(parts, &()).await;
    Received::UnfitPath(parameters.map(|Path(fields)| fields).unwrap_or_default())
}

fn error_kind(rejection: &PathRejection) -> Option<&ErrorKind> {
    match rejection {
        PathRejection::FailedToDeserializePathParams(failure) => Some(failure.kind()),
        _ => None,
    }
}
