//! Tests of the public API, as one binary so that it links once.

mod support;

mod attributes;
mod generics;
mod layers;
mod paths;
