//! The extractors, the response and the middleware for actix-web.

mod extract;
mod json_body;
mod middleware;

use std::pin::Pin;

use actix_web::body::BoxBody;
use actix_web::http::StatusCode;
use actix_web::http::header::{self, HeaderName, HeaderValue};
use actix_web::web::Data;
use actix_web::{HttpMessage, HttpRequest, HttpResponse, ResponseError};

use crate::exchange::Exchange;
use crate::problem::Problem;

type LocalFuture<T> = Pin<Box<dyn Future<Output = T>>>;

fn exchange(request: &HttpRequest) -> Exchange {
    let extensions = request.extensions();
    let config = extensions.get().or_else(|| app_data(request));
    let languages = request.headers().get_all(header::ACCEPT_LANGUAGE);
    Exchange::new(
        config,
        app_data(request),
        languages.map(HeaderValue::as_bytes),
    )
}

fn app_data<T: 'static>(request: &HttpRequest) -> Option<&T> {
    let shared = || request.app_data().map(Data::get_ref);
    request.app_data().or_else(shared)
}

/// Makes `response` say `problem`, and leaves its other headers alone. Statuses and headers are
/// converted, since actix-web has its own version of the `http` crate.
fn write<B>(problem: Problem, response: HttpResponse<B>) -> HttpResponse {
    let mut response = response.set_body(BoxBody::new(problem.body()));
    *response.status_mut() = ResponseError::status_code(&problem);
    let headers = response.headers_mut();
    for name in Problem::BODY_HEADERS {
        headers.remove(name);
    }
    for (name, value) in problem.headers() {
        let name = HeaderName::from_bytes(name.as_ref());
        if let (Ok(name), Ok(value)) = (name, HeaderValue::from_bytes(value.as_bytes())) {
            headers.append(name, value);
        }
    }
    response.extensions_mut().insert(problem);
    response
}

impl ResponseError for Problem {
    fn status_code(&self) -> StatusCode {
        StatusCode::from_u16(self.status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR)
    }

    fn error_response(&self) -> HttpResponse {
        write(self.clone(), HttpResponse::new(StatusCode::OK))
    }
}
