//! What the code that `#[validated]` generates calls.

mod arguments;
mod checks;
mod handover;
mod returns;

pub use arguments::{newtype, own};
pub use checks::Call;
pub use handover::{Handover, TraitMethod};
pub use returns::{Returns, breach, refuse};
