//! What several fuzz targets share.

pub mod grammar;
pub mod mapping;
pub mod message;
