//! Check digits of any scheme that is a weighted sum.

mod mod10;
mod mod11;
mod positions;

pub use mod10::Mod10;
pub use mod11::Mod11;
