//! What several fuzz targets share.

pub mod grammar;
pub mod input;
pub mod mapping;
pub mod message;
