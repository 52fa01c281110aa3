//! The JSON endpoints, and their OpenAPI document.

use axum::extract::{Json, State};
use axum::http::StatusCode;
use utoipa::OpenApi;
use validate_core::schema::{OpenApiError, OpenApiRules};
use validate_web::Validated;

use crate::auction::Auction;
use crate::bid::Bid;

#[derive(OpenApi)]
#[openapi(info(title = "Bids"), paths(list, place))]
struct Api;

/// Lists the highest bids.
#[utoipa::path(
    get,
    path = "/api/bids",
    responses((status = OK, description = "The highest first", body = [Bid])),
)]
pub async fn list(State(auction): State<Auction>) -> Json<Vec<Bid>> {
    Json(auction.highest())
}

/// Places a bid.
#[utoipa::path(
    post,
    path = "/api/bids",
    request_body = Bid,
    responses(
        (status = CREATED, description = "The bid is placed", body = Bid),
        (
            status = BAD_REQUEST,
            description = "An RFC 9457 problem, with what is wrong under `errors`",
            content_type = "application/problem+json",
            body = Object,
        ),
    ),
)]
pub async fn place(
    State(auction): State<Auction>,
    Validated(Json(bid)): Validated<Json<Bid>>,
) -> (StatusCode, Json<Bid>) {
    auction.place(bid.clone());
    (StatusCode::CREATED, Json(bid))
}

/// The OpenAPI document, with the rules of [`Bid`] in its schema.
pub fn document() -> Result<utoipa::openapi::OpenApi, OpenApiError> {
    let mut document = Api::openapi();
    OpenApiRules::new().schema::<Bid>().apply(&mut document)?;
    Ok(document)
}
