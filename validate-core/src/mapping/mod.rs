//! Adds, replaces and switches off the rules of `#[validate(mappable)]` types at run time, from
//! code, TOML, JSON or Jakarta's `constraint-mappings` XML. Start at [`Mappings`].

// Every source becomes the same `model`, through `read` or from code. `check` turns that into plans,
// which `run` carries out when the code of a mappable type asks for them.

mod check;
mod describe;
mod mappings;
mod model;
mod read;
#[doc(hidden)]
pub(crate) mod run;

pub use crate::notation::{Arguments, MappingError};
pub use mappings::Mappings;
pub use model::{Edit, Mappable, Mapping, Rule};
