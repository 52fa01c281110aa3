//! What a seller sends in: a form with every kind of input.

use chrono::NaiveDate;
use serde::Deserialize;
use validate_core::prelude::*;
use validate_web::{MediaType, Upload};

/// An item that is offered for a later auction.
#[derive(Deserialize, Validate)]
#[validate(stop_at_first)]
pub struct Consignment {
    #[not_blank]
    #[size(max = 60)]
    pub title: String,

    #[range(min = 50, max = 100_000)]
    pub estimate: u32,

    #[future]
    pub available: Option<NaiveDate>,

    #[size(min = 1, max = 2)]
    #[each(one_of("Clocks", "Instruments", "Maps", "Models"))]
    pub categories: Vec<String>,

    #[valid]
    pub pickup: Address,

    #[size(max = 2)]
    #[each(size(max = 500_000, code = "file_size"), constraint(MediaType::one_of(&["image/png", "image/jpeg"])))]
    pub photos: Vec<Upload>,

    pub restored: bool,

    #[assert_true]
    pub owner: bool,
}

#[derive(Deserialize, Validate)]
#[validate(stop_at_first)]
pub struct Address {
    #[pattern("[0-9]{4,5}")]
    pub postcode: String,
    #[not_blank]
    pub city: String,
}
