//! [`Validated`] and [`ValidatedFor`] around actix-web's extractors.

use actix_web::dev::Payload;
use actix_web::web::{Form, Json, Path, Query};
use actix_web::{Error, FromRequest, HttpRequest};
use serde::de::DeserializeOwned;
use validate_core::{DefaultGroup, Group, Validate};

use super::{LocalFuture, exchange, json_body};
use crate::extractors::{Validated, ValidatedFor};
#[cfg(feature = "multipart")]
use crate::multipart::{Multipart, MultipartBody};
use crate::problem::Problem;
use crate::received::{BodyKind, Fields, Received};

/// An extractor that can be validated.
pub trait Source: 'static {
    type Value: DeserializeOwned + Validate;

    fn wrap(value: Self::Value) -> Self;

    /// Takes the payload at once, if it needs it.
    fn receive(
        request: &HttpRequest,
        payload: &mut Payload,
    ) -> impl Future<Output = Received<Self::Value>> + 'static;
}

impl<T: DeserializeOwned + Validate + 'static> Source for Json<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self(value)
    }

    fn receive(
        request: &HttpRequest,
        payload: &mut Payload,
    ) -> impl Future<Output = Received<T>> + 'static {
        let body = json_body::fetch(request, payload);
        async {
            match body.await {
                Ok(body) => Received::Json(body),
                Err(error) => Received::refused(status(&error), BodyKind::Json),
            }
        }
    }
}

#[cfg(feature = "multipart")]
impl<T: DeserializeOwned + Validate + 'static> Source for Multipart<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self(value)
    }

    fn receive(
        request: &HttpRequest,
        payload: &mut Payload,
    ) -> impl Future<Output = Received<T>> + 'static {
        let content_type = request.headers().get(actix_web::http::header::CONTENT_TYPE);
        let parts = MultipartBody::announced_by(content_type.and_then(|it| it.to_str().ok()));
        let body = actix_web::web::Bytes::from_request(request, payload);
        async {
            match parts {
                Ok(parts) => match body.await {
                    Ok(body) => parts.read(body).await,
                    Err(error) => Received::refused(status(&error), BodyKind::Multipart),
                },
                Err(refusal) => refusal,
            }
        }
    }
}

impl<T: DeserializeOwned + Validate + 'static> Source for Form<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self(value)
    }

    fn receive(
        request: &HttpRequest,
        payload: &mut Payload,
    ) -> impl Future<Output = Received<T>> + 'static {
        let form = Form::<Fields>::from_request(request, payload);
        async { fields(form.await.map(Form::into_inner)) }
    }
}

impl<T: DeserializeOwned + Validate + 'static> Source for Query<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self(value)
    }

    fn receive(
        request: &HttpRequest,
        _: &mut Payload,
    ) -> impl Future<Output = Received<T>> + 'static {
        let query = Query::<Fields>::extract(request);
        async { fields(query.await.map(Query::into_inner)) }
    }
}

impl<T: DeserializeOwned + Validate + 'static> Source for Path<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self::from(value)
    }

    fn receive(
        request: &HttpRequest,
        _: &mut Payload,
    ) -> impl Future<Output = Received<T>> + 'static {
        // `web::Path` would hand its error to the application's handler, and make it a 404.
        let path = request.match_info();
        std::future::ready(match path.load().map_err(|error| error.to_string()) {
            Ok(value) => Received::Path(value),
            Err(error) if is_misrouted(&error) => Received::Misrouted(error.into()),
            Err(_) => {
                let names = path.iter().map(|(name, _)| name.to_owned());
                let decoded: Vec<String> = path.load().unwrap_or_default();
                Received::UnfitPath(names.zip(decoded).collect())
            }
        })
    }
}

/// The router tells its own faults from the client's only by their text.
fn is_misrouted(error: &str) -> bool {
    error.starts_with("wrong number of parameters") || error.starts_with("unsupported type")
}

fn fields<T>(extracted: Result<Fields, Error>) -> Received<T> {
    match extracted {
        Ok(fields) => Received::fields(fields),
        Err(error) => Received::refused(status(&error), BodyKind::Form),
    }
}

fn status(error: &Error) -> u16 {
    error.as_response_error().status_code().as_u16()
}

fn extract<G: Group, E: Source, V: 'static>(
    request: &HttpRequest,
    payload: &mut Payload,
    wrap: fn(E) -> V,
) -> LocalFuture<Result<V, Problem>> {
    let (exchange, received) = (exchange(request), E::receive(request, payload));
    Box::pin(async move {
        let value = exchange.admit::<G, _>(received.await, &()).await?;
        Ok(wrap(E::wrap(value)))
    })
}

impl<E: Source> FromRequest for Validated<E> {
    type Error = Problem;
    type Future = LocalFuture<Result<Self, Problem>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        extract::<DefaultGroup, E, Self>(request, payload, Self)
    }
}

impl<G: Group, E: Source> FromRequest for ValidatedFor<G, E> {
    type Error = Problem;
    type Future = LocalFuture<Result<Self, Problem>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        extract::<G, E, Self>(request, payload, Self::new)
    }
}
