//! [`Config`] as a layer.

use std::pin::Pin;
use std::task::{Context, Poll};

use axum::response::Response;
use http::Request;
use tower_layer::Layer;
use tower_service::Service;

use crate::config::Config;
use crate::problem::Problem;

impl<S> Layer<S> for Config {
    type Service = Configured<S>;

    fn layer(&self, inner: S) -> Configured<S> {
        Configured {
            config: self.clone(),
            inner,
        }
    }
}

/// Hands a [`Config`] to the extractors, and applies it to the problems that handlers make.
#[derive(Clone, Debug)]
pub struct Configured<S> {
    config: Config,
    inner: S,
}

impl<S, B> Service<Request<B>> for Configured<S>
where
    S: Service<Request<B>, Response = Response, Future: Send + 'static>,
{
    type Response = Response;
    type Error = S::Error;
    type Future = Pin<Box<dyn Future<Output = Result<Response, S::Error>> + Send>>;

    fn poll_ready(&mut self, cx: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(cx)
    }

    fn call(&mut self, mut request: Request<B>) -> Self::Future {
        request.extensions_mut().insert(self.config.clone());
        let exchange = super::exchange(request.headers(), request.extensions());
        let response = self.inner.call(request);
        Box::pin(async move {
            let mut response = response.await?;
            let problem = response.extensions().get::<Problem>();
            let status = response.status().as_u16();
            if let Some(problem) = problem.and_then(|problem| exchange.adopt(problem, status)) {
                super::write(problem, &mut response);
            }
            Ok(response)
        })
    }
}
