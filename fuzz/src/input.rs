//! No document makes `Input` panic, and the verdict is serde's and `validate()`'s.

#[path = "../../tests/integration/input/shop.rs"]
#[allow(dead_code)]
mod shop;

pub use shop::Format;
use validate_core::input::Input;

pub fn check(format: Format, bytes: &[u8]) {
    match std::str::from_utf8(bytes) {
        // What looks like another encoding is decoded, which serde alone does not do.
        Ok(text) if !text.starts_with('\u{FEFF}') && !text.contains('\0') => {
            drop(format.check(text))
        }
        _ => drop(
            Input::json(bytes)
                .read::<shop::Shop>()
                .map_err(|error| error.report()),
        ),
    }
}
