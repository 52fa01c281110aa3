//! The extractors, the response and the layer for axum.

mod extract;
mod layer;
mod sources;

use axum::body::Body;
use axum::response::{IntoResponse, Response};
use http::{Extensions, HeaderMap, header};

use crate::exchange::Exchange;
use crate::problem::Problem;

fn exchange(headers: &HeaderMap, extensions: &Extensions) -> Exchange {
    let languages = headers.get_all(header::ACCEPT_LANGUAGE).into_iter();
    let languages = languages.map(|line| line.as_bytes());
    Exchange::new(extensions.get(), extensions.get(), languages)
}

/// Makes `response` say `problem`, and leaves its other headers alone.
fn write(problem: Problem, response: &mut Response) {
    *response.status_mut() = problem.status_code();
    *response.body_mut() = Body::from(problem.body());
    let headers = response.headers_mut();
    for name in Problem::BODY_HEADERS {
        headers.remove(name);
    }
    for (name, value) in problem.headers() {
        headers.append(name, value);
    }
    response.extensions_mut().insert(problem);
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let mut response = Response::default();
        write(self, &mut response);
        response
    }
}
