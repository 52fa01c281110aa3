//! JSON Schema and OpenAPI, held against validation by the `jsonschema` crate.

#![allow(dead_code, reason = "the fields are read by serde and by the rules")]

mod agreement;
mod input_side;
mod keywords;
mod openapi;
mod patterns;
mod trial;
