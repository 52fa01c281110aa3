//! The handlers of the forms.

use axum::extract::{Extension, Form, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{Html, IntoResponse, Redirect, Response};
use maud::Markup;
use validate_core::Validator;
use validate_web::{Multipart, Problem, Validated};

use crate::auction::Auction;
use crate::bid::Bid;
use crate::consignment::Consignment;
use crate::language::Words;
use crate::pages;

pub async fn show_bids(
    State(auction): State<Auction>,
    Extension(validator): Extension<Validator>,
    headers: HeaderMap,
) -> Response {
    let words = Words::best(&validator, &headers);
    respond(
        StatusCode::OK,
        words,
        pages::bid::form(words, &auction.highest(), None),
    )
}

pub async fn place_bid(
    State(auction): State<Auction>,
    Extension(validator): Extension<Validator>,
    headers: HeaderMap,
    outcome: Result<Validated<Form<Bid>>, Problem>,
) -> Response {
    let words = Words::best(&validator, &headers);
    match outcome {
        Ok(Validated(Form(bid))) => {
            auction.place(bid);
            Redirect::to("/").into_response()
        }
        Err(problem) => refuse(words, problem, |problem| {
            pages::bid::form(words, &auction.highest(), problem)
        }),
    }
}

pub async fn show_consignment(
    Extension(validator): Extension<Validator>,
    headers: HeaderMap,
) -> Response {
    let words = Words::best(&validator, &headers);
    respond(StatusCode::OK, words, pages::consignment::form(words, None))
}

/// Shows what has arrived, and keeps nothing.
pub async fn consign(
    Extension(validator): Extension<Validator>,
    headers: HeaderMap,
    outcome: Result<Validated<Multipart<Consignment>>, Problem>,
) -> Response {
    let words = Words::best(&validator, &headers);
    match outcome {
        Ok(item) => respond(
            StatusCode::OK,
            words,
            pages::consignment::receipt(words, &item),
        ),
        Err(problem) => refuse(words, problem, |problem| {
            pages::consignment::form(words, problem)
        }),
    }
}

fn refuse(
    words: &Words,
    problem: Problem,
    form: impl FnOnce(Option<&Problem>) -> Markup,
) -> Response {
    // Not this form at all, or too large to be read.
    if problem.violations().is_empty() {
        return problem.into_response();
    }
    respond(StatusCode::BAD_REQUEST, words, form(Some(&problem)))
}

fn respond(status: StatusCode, words: &Words, page: Markup) -> Response {
    let headers = [
        (header::CONTENT_LANGUAGE, words.language),
        (header::VARY, "Accept-Language"),
    ];
    (status, headers, Html(page.into_string())).into_response()
}
