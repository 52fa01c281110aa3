//! The rules, written once. The form's attributes and the OpenAPI schema are derived from them.

use chrono::{DateTime, Days, Local, NaiveDate};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use validate_core::prelude::*;

const LARGE_PRICE: u32 = 1000;
const LARGE_BID_DAYS: u64 = 30;

/// An offer for the lot.
#[derive(Clone, Deserialize, Serialize, ToSchema, Validate)]
#[validate(stop_at_first)]
#[custom(large_bids_expire_soon, code = "large_bid")]
pub struct Bid {
    #[not_blank]
    #[size(min = 5, max = 10)]
    pub bidder: String,

    #[not_null]
    #[future]
    pub expires: Option<NaiveDate>,

    #[not_null]
    #[digits(integer = 6, fraction = 2)]
    #[decimal_min("10.00")]
    pub price: Option<Decimal>,
}

fn large_bids_expire_soon(bid: &Bid, ctx: &mut Context) -> bool {
    let latest = DateTime::<Local>::from(ctx.now()).date_naive() + Days::new(LARGE_BID_DAYS);
    ctx.param("price", LARGE_PRICE)
        .param("days", LARGE_BID_DAYS);
    bid.price <= Some(LARGE_PRICE.into()) || bid.expires <= Some(latest)
}
