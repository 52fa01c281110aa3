//! Tests of the public API, as one binary so that it links once.

mod support;

mod attributes;
mod bounds;
mod exact_numbers;
mod custom_constraints;
mod generics;
mod groups;
mod layers;
mod messages;
mod paths;
mod sizes;
mod times;
mod limits;
mod paths;
mod runs;
