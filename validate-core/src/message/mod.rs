//! Turns what a violation knows into text, in any language.

mod request;
pub(crate) mod texts;

pub(crate) use request::Request;
