//! What a run hands back.

mod by_hand;
pub(crate) mod one_line;
mod path;
mod path_forms;
#[cfg(feature = "serde")]
mod path_parser;
#[cfg(feature = "serde")]
mod serialized;
mod violation;
mod violations;

pub(crate) use path::{Key, Segment};
pub use path::{Node, Path};
#[cfg(feature = "mapping")]
pub(crate) use violation::Origin;
pub use violation::Violation;
pub(crate) use violation::{Detail, Tag};
pub use violations::Violations;
