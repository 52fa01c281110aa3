//! Parses attributes, without knowing what they mean.

mod args;
mod receiver;
pub(crate) mod serde;
pub(crate) mod tokens;

pub(crate) use args::{Arg, Args, comma_separated, ungroup};
pub(crate) use receiver::replace_self;
