//! What a type would have taken, as far as a form can oblige.

use crate::input::document::Content;
use crate::input::reader::{Cause, MisreadParts, Wanted, form_scalar};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Need {
    Bool,
    Integer,
    Float,
    /// A list of any length.
    List,
    Tuple,
    /// A struct, or a map of any keys.
    Object,
    Other,
}

impl Need {
    /// By what the type asks a deserializer for.
    pub(super) fn of(found: &MisreadParts) -> Self {
        let Some(signature) = &found.signature else {
            return Self::said(found);
        };
        match signature.wanted {
            Wanted::Bool => Self::Bool,
            Wanted::Integer(..) => Self::Integer,
            Wanted::Float => Self::Float,
            Wanted::List => Self::List,
            Wanted::Tuple(_) => Self::Tuple,
            Wanted::Struct(_) => Self::Object,
            Wanted::Map | Wanted::Any => Self::expecting(signature.innermost()),
            _ => Self::Other,
        }
    }

    /// By the words of the visitor that failed, which is all that comes out of serde's buffer.
    pub(super) fn said(found: &MisreadParts) -> Self {
        match &found.cause {
            Some(Cause::Misfit(Some(said))) => Self::expecting(said),
            _ => Self::Other,
        }
    }

    fn expecting(said: &str) -> Self {
        let opens = |openings: &[&str]| openings.iter().any(|opening| said.starts_with(opening));
        match said.trim_start_matches("a nonzero ") {
            "a boolean" => Self::Bool,
            "u8" | "u16" | "u32" | "u64" | "usize" | "i8" | "i16" | "i32" | "i64" | "isize" => {
                Self::Integer
            }
            "f32" | "f64" => Self::Float,
            "a sequence" | "a set" => Self::List,
            _ if opens(&["a tuple of", "an array of", "tuple struct "]) => Self::Tuple,
            _ if opens(&["a map", "struct "]) => Self::Object,
            _ => Self::Other,
        }
    }

    /// The boolean or number that `text` spells, if that is what is needed.
    pub(super) fn scalar(self, text: &str) -> Option<Content> {
        match self {
            Self::Bool => form_scalar(text, Wanted::Bool),
            Self::Integer => form_scalar(text, Wanted::Integer(128, true)),
            Self::Float => form_scalar(text, Wanted::Float),
            _ => None,
        }
    }
}
