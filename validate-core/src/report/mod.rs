//! What a run hands back.

mod by_hand;
pub(crate) mod one_line;
mod path;
mod path_forms;
#[cfg(feature = "serde")]
mod path_parser;
mod provenance;
#[cfg(feature = "serde")]
mod serialized;
mod violation;
mod violations;

pub(crate) use path::{Key, Segment};
pub use path::{Node, Path};
pub(crate) use provenance::{OrderStep, Pending, Provenance};
pub(crate) use violation::Detail;
#[cfg(feature = "mapping")]
pub(crate) use violation::Origin;
pub use violation::Violation;
pub use violations::Violations;
