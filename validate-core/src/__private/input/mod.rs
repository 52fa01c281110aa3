//! What the code calls that the derive adds for `Input`.

mod outlines;
mod readable;
mod values;

pub use outlines::{cascaded_keys, first_keys, last_keys, outline};
pub use readable::{OnlySerializes, deserialize, readable};
pub use values::{defaults, whole};

pub use crate::input::outline::{
    FieldLayout, FieldReads, Framing, Outline, Placement, Read, RecordLayout, Style, VariantLayout,
};
