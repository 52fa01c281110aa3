//! What a mapping has written, as data that knows its line, and the errors that point there.
//!
//! Constraints read their arguments from this, so it stands below them and apart from `mapping`.

mod amount;
mod arguments;
mod datum;
mod error;
mod findings;
mod hints;

pub(crate) use amount::Amount;
pub use arguments::Arguments;
pub(crate) use datum::{Datum, DatumValue, Name};
pub use error::MappingError;
pub(crate) use error::{At, Result};
pub(crate) use findings::LoadFindings;
pub(crate) use hints::{camel_case, quoted};
