//! An auction that takes bids from a form and as JSON, under one set of rules, and items
//! for sale from a form with files.

#![forbid(unsafe_code)]

mod api;
mod auction;
mod bid;
mod consignment;
mod forms;
mod language;
mod pages;

use std::error::Error;

use axum::routing::get;
use axum::{Extension, Json, Router};
use validate_web::Config;

use auction::Auction;

/// The whole application.
///
/// # Errors
///
/// If a message bundle is malformed, or the OpenAPI document lacks a schema.
pub fn app() -> Result<Router, Box<dyn Error>> {
    let validator = language::validator()?;
    Ok(Router::new()
        .route("/", get(forms::show_bids).post(forms::place_bid))
        .route(
            "/consignments",
            get(forms::show_consignment).post(forms::consign),
        )
        .route("/api/bids", get(api::list).post(api::place))
        .route("/api/openapi.json", get(Json(api::document()?)))
        .layer(Config::new().validator(validator.clone()))
        .layer(Extension(validator))
        .with_state(Auction::default()))
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/web.md")]
mod manual {}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/guide.md")]
mod guide {}
