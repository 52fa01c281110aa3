#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(
    not(any(feature = "actix", feature = "axum")),
    allow(
        dead_code,
        unused_imports,
        reason = "only a framework starts an exchange"
    )
)]

#[cfg(feature = "actix")]
mod actix;
#[cfg(feature = "axum")]
mod axum;
mod config;
mod exchange;
mod extractors;
#[cfg(feature = "multipart")]
mod multipart;
mod problem;
mod received;

pub use config::Config;
pub use extractors::{Validated, ValidatedFor};
#[cfg(feature = "multipart")]
pub use multipart::{MediaType, Multipart, Upload};
pub use problem::Problem;
