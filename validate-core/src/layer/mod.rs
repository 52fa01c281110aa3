//! How to look into wrappers and collections.

mod container;
mod foreign;
mod wrapper;

pub use container::{Collection, Container, Keyed, Listed, Map, Single, Unlisted};
pub use wrapper::{Opened, Wrapper};
