//! [`Validated`] and [`ValidatedFor`] around actix-web's extractors.

use actix_web::dev::Payload;
use actix_web::error::JsonPayloadError;
use actix_web::web::{Form, Json, Path, Query};
use actix_web::{Error, FromRequest, HttpRequest};
use serde::de::DeserializeOwned;
use validate_core::{DefaultGroup, Group, Validate};

use super::{LocalFuture, exchange};
use crate::extractors::{Validated, ValidatedFor};
use crate::problem::Problem;
use crate::read::{self, Fields, Media, Reading, Tracked};

/// One of actix-web's extractors.
pub trait Source: 'static {
    type Value: Validate;

    fn wrap(value: Self::Value) -> Self;

    /// Takes the payload at once, if it needs it.
    fn read(
        request: &HttpRequest,
        payload: &mut Payload,
    ) -> impl Future<Output = Reading<Self::Value>> + 'static;
}

impl<T: DeserializeOwned + Validate + 'static> Source for Json<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self(value)
    }

    fn read(
        request: &HttpRequest,
        payload: &mut Payload,
    ) -> impl Future<Output = Reading<T>> + 'static {
        let json = Json::<Tracked<T>>::from_request(request, payload);
        async {
            match json.await {
                Ok(Json(Tracked(value))) => Reading::Complete(value),
                Err(error) => match error.as_error() {
                    Some(JsonPayloadError::Deserialize(cause)) => {
                        read::json(status(&error), Some(cause))
                    }
                    _ => read::json(status(&error), None),
                },
            }
        }
    }
}

impl<T: DeserializeOwned + Validate + 'static> Source for Form<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self(value)
    }

    fn read(
        request: &HttpRequest,
        payload: &mut Payload,
    ) -> impl Future<Output = Reading<T>> + 'static {
        let form = Form::<Fields>::from_request(request, payload);
        async { fields(form.await.map(Form::into_inner)) }
    }
}

impl<T: DeserializeOwned + Validate + 'static> Source for Query<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self(value)
    }

    fn read(request: &HttpRequest, _: &mut Payload) -> impl Future<Output = Reading<T>> + 'static {
        let query = Query::<Fields>::extract(request);
        async { fields(query.await.map(Query::into_inner)) }
    }
}

impl<T: DeserializeOwned + Validate + 'static> Source for Path<T> {
    type Value = T;

    fn wrap(value: T) -> Self {
        Self::from(value)
    }

    fn read(request: &HttpRequest, _: &mut Payload) -> impl Future<Output = Reading<T>> + 'static {
        // `web::Path` would hand its error to the application's handler, and make it a 404.
        std::future::ready(match request.match_info().load() {
            Ok(Tracked(value)) => Reading::Complete(value),
            Err(error) => read::path(Some(error.to_string()).filter(|e| is_misrouted(e)), None),
        })
    }
}

/// The router tells its own faults from the client's only by their text.
fn is_misrouted(error: &str) -> bool {
    error.starts_with("wrong number of parameters") || error.starts_with("unsupported type")
}

fn fields<T: DeserializeOwned>(extracted: Result<Fields, Error>) -> Reading<T> {
    match extracted {
        Ok(fields) => read::fields(fields),
        Err(error) => Reading::refused(status(&error), Media::Form),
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
    let (exchange, reading) = (exchange(request), E::read(request, payload));
    Box::pin(async move {
        let value = exchange.admit::<G, _>(reading.await, &()).await?;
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
