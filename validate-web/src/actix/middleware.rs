//! [`Config`] as a middleware.

use std::future::{Ready, ready};

use actix_web::body::EitherBody;
use actix_web::dev::{Service, ServiceRequest, ServiceResponse, Transform, forward_ready};
use actix_web::{Error, HttpMessage};

use super::LocalFuture;
use crate::config::Config;
use crate::problem::Problem;

impl<S, B> Transform<S, ServiceRequest> for Config
where
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Error = Error, Future: 'static>,
{
    type Response = ServiceResponse<EitherBody<B>>;
    type Error = Error;
    type Transform = Configured<S>;
    type InitError = ();
    type Future = Ready<Result<Configured<S>, ()>>;

    fn new_transform(&self, inner: S) -> Self::Future {
        ready(Ok(Configured {
            config: self.clone(),
            inner,
        }))
    }
}

/// Hands a [`Config`] to the extractors, and applies it to the problems that handlers make.
#[derive(Debug)]
pub struct Configured<S> {
    config: Config,
    inner: S,
}

impl<S, B> Service<ServiceRequest> for Configured<S>
where
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Error = Error, Future: 'static>,
{
    type Response = ServiceResponse<EitherBody<B>>;
    type Error = Error;
    type Future = LocalFuture<Result<Self::Response, Error>>;

    forward_ready!(inner);

    fn call(&self, request: ServiceRequest) -> Self::Future {
        request.extensions_mut().insert(self.config.clone());
        let response = self.inner.call(request);
        Box::pin(async move {
            let (request, response) = response.await?.into_parts();
            let status = response.status().as_u16();
            let adopted = (response.extensions().get::<Problem>())
                .and_then(|problem| super::exchange(&request).adopt(problem, status));
            let response = match adopted {
                Some(problem) => super::write(problem, response).map_into_right_body(),
                None => response.map_into_left_body(),
            };
            Ok(ServiceResponse::new(request, response))
        })
    }
}
