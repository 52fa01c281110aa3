//! What `#[validated]` is put on: a function, a trait or an `impl`.

mod contract;
mod items;
mod options;
mod output;
mod parameter;
mod presence;

pub(crate) use contract::Contract;
pub(crate) use items::{Method, Validated};
pub(crate) use output::Timing;
pub(crate) use parameter::{Parameter, Sees};
