//! Tests of the public API, as one binary so that it links once.

mod support;

mod attributes;
mod bounds;
mod custom_constraints;
mod exact_numbers;
mod generics;
mod groups;
mod layers;
mod limits;
mod messages;
mod paths;
mod paths;
mod runs;
mod sizes;
mod times;
