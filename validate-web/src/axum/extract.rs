//! [`Validated`] and [`ValidatedFor`] around axum's extractors.

use std::error::Error;

use axum::extract::path::ErrorKind;
use axum::extract::rejection::{JsonRejection, PathRejection};
use axum::extract::{Form, FromRequest, FromRequestParts, Json, Path, Query, Request};
use http::request::Parts;
use serde::de::DeserializeOwned;
use validate_core::{DefaultGroup, Group, Validate};

use super::exchange;
use crate::extractors::{Validated, ValidatedFor};
use crate::problem::Problem;
use crate::read::{self, Fields, Media, Reading, Tracked};

/// One of axum's extractors.
pub trait Source {
    type Value: Validate + Send + Sync;

    fn wrap(value: Self::Value) -> Self;
}

/// One that takes the body.
pub trait BodySource: Source {
    fn read(request: Request) -> impl Future<Output = Reading<Self::Value>> + Send;
}

/// One that leaves the body to another.
pub trait HeadSource: Source {
    fn read(parts: &mut Parts) -> impl Future<Output = Reading<Self::Value>> + Send;
}

macro_rules! sources {
    ($($source:ident)*) => {$(
        impl<T: Validate + Send + Sync> Source for $source<T> {
            type Value = T;

            fn wrap(value: T) -> Self {
                Self(value)
            }
        }
    )*};
}

sources!(Json Form Query Path);

impl<T: DeserializeOwned + Validate + Send + Sync> BodySource for Json<T> {
    async fn read(request: Request) -> Reading<T> {
        match Json::from_request(request, &()).await {
            Ok(Json(Tracked(value))) => Reading::Complete(value),
            Err(rejection) => read::json(rejection.status().as_u16(), json_error(&rejection)),
        }
    }
}

fn json_error(rejection: &JsonRejection) -> Option<&serde_json::Error> {
    let mut causes = std::iter::successors(rejection.source(), |&cause| cause.source());
    causes.find_map(|cause| {
        let with_path = cause.downcast_ref().map(serde_path_to_error::Error::inner);
        with_path.or(cause.downcast_ref())
    })
}

impl<T: DeserializeOwned + Validate + Send + Sync> BodySource for Form<T> {
    async fn read(request: Request) -> Reading<T> {
        match Form::<Fields>::from_request(request, &()).await {
            Ok(Form(fields)) => read::fields(fields),
            Err(rejection) => Reading::refused(rejection.status().as_u16(), Media::Form),
        }
    }
}

impl<T: DeserializeOwned + Validate + Send + Sync> HeadSource for Query<T> {
    async fn read(parts: &mut Parts) -> Reading<T> {
        match Query::<Fields>::try_from_uri(&parts.uri) {
            Ok(Query(fields)) => read::fields(fields),
            Err(rejection) => Reading::refused(rejection.status().as_u16(), Media::Form),
        }
    }
}

impl<T: DeserializeOwned + Validate + Send + Sync> HeadSource for Path<T> {
    async fn read(parts: &mut Parts) -> Reading<T> {
        match Path::from_request_parts(parts, &()).await {
            Ok(Path(Tracked(value))) => Reading::Complete(value),
            Err(rejection) => {
                let misrouted = rejection.status().is_server_error();
                read::path(
                    misrouted.then(|| rejection.body_text()),
                    undecodable(&rejection),
                )
            }
        }
    }
}

fn undecodable(rejection: &PathRejection) -> Option<&str> {
    match rejection {
        PathRejection::FailedToDeserializePathParams(failure) => match failure.kind() {
            ErrorKind::InvalidUtf8InPathParam { key } => Some(key),
            _ => None,
        },
        _ => None,
    }
}

impl<G: Group, E: BodySource, S: Send + Sync + 'static> FromRequest<S> for ValidatedFor<G, E> {
    type Rejection = Problem;

    async fn from_request(request: Request, state: &S) -> Result<Self, Problem> {
        let exchange = exchange(request.headers(), request.extensions());
        let reading = E::read(request).await;
        let value = exchange.admit::<G, _>(reading, state).await?;
        Ok(Self::new(E::wrap(value)))
    }
}

impl<G: Group, E: HeadSource, S: Send + Sync + 'static> FromRequestParts<S> for ValidatedFor<G, E> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Problem> {
        let exchange = exchange(&parts.headers, &parts.extensions);
        let reading = E::read(parts).await;
        let value = exchange.admit::<G, _>(reading, state).await?;
        Ok(Self::new(E::wrap(value)))
    }
}

impl<E: BodySource, S: Send + Sync + 'static> FromRequest<S> for Validated<E> {
    type Rejection = Problem;

    async fn from_request(request: Request, state: &S) -> Result<Self, Problem> {
        let valid = ValidatedFor::<DefaultGroup, E>::from_request(request, state).await?;
        Ok(Self(valid.0))
    }
}

impl<E: HeadSource, S: Send + Sync + 'static> FromRequestParts<S> for Validated<E> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Problem> {
        let valid = ValidatedFor::<DefaultGroup, E>::from_request_parts(parts, state).await?;
        Ok(Self(valid.0))
    }
}
