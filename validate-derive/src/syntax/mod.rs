//! Parses attributes, without knowing what they mean.

mod args;

pub(crate) use args::{Arg, Args, ungroup};
