//! The handlers of the form.

use axum::extract::{Extension, Form, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{Html, IntoResponse, Redirect, Response};
use validate_core::Validator;
use validate_web::{Problem, Validated};

use crate::auction::Auction;
use crate::bid::Bid;
use crate::language::Words;
use crate::page;

pub async fn show(
    State(auction): State<Auction>,
    Extension(validator): Extension<Validator>,
    headers: HeaderMap,
) -> Response {
    respond(Words::best(&validator, &headers), &auction, None)
}

pub async fn submit(
    State(auction): State<Auction>,
    Extension(validator): Extension<Validator>,
    headers: HeaderMap,
    outcome: Result<Validated<Form<Bid>>, Problem>,
) -> Response {
    match outcome {
        Ok(Validated(Form(bid))) => {
            auction.place(bid);
            Redirect::to("/").into_response()
        }
        // Not this form at all, or too large to be read.
        Err(problem) if problem.violations().is_empty() => problem.into_response(),
        Err(problem) => respond(Words::best(&validator, &headers), &auction, Some(&problem)),
    }
}

fn respond(words: &Words, auction: &Auction, problem: Option<&Problem>) -> Response {
    let status = problem.map_or(StatusCode::OK, |_| StatusCode::BAD_REQUEST);
    let headers = [
        (header::CONTENT_LANGUAGE, words.language),
        (header::VARY, "Accept-Language"),
    ];
    let page = page::render(words, &auction.highest(), problem);
    (status, headers, Html(page.into_string())).into_response()
}
