//! JSON Schema, OpenAPI and HTML form attributes, made from the [metadata](crate::metadata).
//!
//! None of them rejects a value that validation accepts: what they cannot say, they leave out.

// Each output reads its own share of these.
#[cfg_attr(not(feature = "full"), allow(dead_code))]
mod demands;
#[cfg(feature = "html")]
mod html;
#[cfg(any(feature = "schemars", feature = "utoipa"))]
#[cfg_attr(not(feature = "full"), allow(dead_code))]
mod json;
#[cfg(feature = "schemars")]
mod json_schema;
#[cfg(feature = "utoipa")]
mod openapi;
#[cfg(feature = "regex")]
mod pattern;
mod tidying;

#[cfg(feature = "html")]
pub use html::InputAttributes;
#[cfg(feature = "schemars")]
pub use json_schema::{json_schema_for, json_schema_with};
#[cfg(feature = "utoipa")]
pub use openapi::{OpenApiError, OpenApiRules};
