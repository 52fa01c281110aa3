//! Parses attributes, without knowing what they mean.

mod args;
pub(crate) mod serde;
pub(crate) mod tokens;

pub(crate) use args::{Arg, Args, comma_separated, ungroup};
