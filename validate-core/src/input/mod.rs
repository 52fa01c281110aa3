//! Reads a document into a valid value, or says all that is wrong with it, and where.
//!
//! Start at [`Input`].

// Each format uses its own share of the document and the reader.
#![cfg_attr(
    not(all(feature = "form", feature = "json", feature = "toml", feature = "yaml")),
    allow(dead_code, unused_variables, clippy::uninhabited_references)
)]

#[doc(hidden)]
pub(crate) mod outline;

mod document;
mod error;
mod excerpt;
mod explain;
#[cfg(feature = "form")]
mod form;
#[doc(hidden)]
pub(crate) mod reader;
mod reading;
mod source;
mod syntax;

pub use error::InputError;
pub use excerpt::Position;
#[cfg(feature = "form")]
pub use form::FormData;
pub use reading::Input;
pub use source::InputSource;
