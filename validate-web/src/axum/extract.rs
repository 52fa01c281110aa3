//! [`Validated`] and [`ValidatedFor`] as axum's extractors.

use axum::extract::{
    FromRequest, FromRequestParts, OptionalFromRequest, OptionalFromRequestParts, Request,
};
use http::request::Parts;
use validate_core::{DefaultGroup, Group};

use super::exchange;
use super::sources::{BodySource, HeadSource, OptionalBodySource, OptionalHeadSource};
use crate::extractors::{Validated, ValidatedFor};
use crate::problem::Problem;

impl<G: Group, E: BodySource, S: Send + Sync + 'static> FromRequest<S> for ValidatedFor<G, E> {
    type Rejection = Problem;

    async fn from_request(request: Request, state: &S) -> Result<Self, Problem> {
        let exchange = exchange(request.headers(), request.extensions());
        let received = E::receive(request).await;
        let value = exchange.admit::<G, _>(received, state).await?;
        Ok(Self::new(E::wrap(value)))
    }
}

impl<G: Group, E: HeadSource, S: Send + Sync + 'static> FromRequestParts<S> for ValidatedFor<G, E> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Problem> {
        let exchange = exchange(&parts.headers, &parts.extensions);
        let received = E::receive(parts).await;
        let value = exchange.admit::<G, _>(received, state).await?;
        Ok(Self::new(E::wrap(value)))
    }
}

impl<G: Group, E: OptionalBodySource, S: Send + Sync + 'static> OptionalFromRequest<S>
    for ValidatedFor<G, E>
{
    type Rejection = Problem;

    async fn from_request(request: Request, state: &S) -> Result<Option<Self>, Problem> {
        if E::is_absent(request.headers()) {
            return Ok(None);
        }
        <Self as FromRequest<S>>::from_request(request, state)
            .await
            .map(Some)
    }
}

impl<G: Group, E: OptionalHeadSource, S: Send + Sync + 'static> OptionalFromRequestParts<S>
    for ValidatedFor<G, E>
{
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Option<Self>, Problem> {
        let exchange = exchange(&parts.headers, &parts.extensions);
        let Some(received) = E::receive_if_present(parts).await else {
            return Ok(None);
        };
        let value = exchange.admit::<G, _>(received, state).await?;
        Ok(Some(Self::new(E::wrap(value))))
    }
}

type ForDefault<E> = ValidatedFor<DefaultGroup, E>;

impl<E: BodySource, S: Send + Sync + 'static> FromRequest<S> for Validated<E> {
    type Rejection = Problem;

    async fn from_request(request: Request, state: &S) -> Result<Self, Problem> {
        let valid = <ForDefault<E> as FromRequest<S>>::from_request(request, state).await?;
        Ok(Self(valid.0))
    }
}

impl<E: HeadSource, S: Send + Sync + 'static> FromRequestParts<S> for Validated<E> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Problem> {
        let valid =
            <ForDefault<E> as FromRequestParts<S>>::from_request_parts(parts, state).await?;
        Ok(Self(valid.0))
    }
}

impl<E: OptionalBodySource, S: Send + Sync + 'static> OptionalFromRequest<S> for Validated<E> {
    type Rejection = Problem;

    async fn from_request(request: Request, state: &S) -> Result<Option<Self>, Problem> {
        let valid = Option::<ForDefault<E>>::from_request(request, state).await?;
        Ok(valid.map(|valid| Self(valid.0)))
    }
}

impl<E: OptionalHeadSource, S: Send + Sync + 'static> OptionalFromRequestParts<S> for Validated<E> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Option<Self>, Problem> {
        let valid = Option::<ForDefault<E>>::from_request_parts(parts, state).await?;
        Ok(valid.map(|valid| Self(valid.0)))
    }
}
