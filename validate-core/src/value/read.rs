//! Reads a serialized [`Value`] back.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, SeqAccess, Visitor};

use super::{Repr, Value};

/// Reads one value. What was serialized as its text, such as a time, stays text.
#[derive(Clone, Copy, Default)]
pub(crate) struct ValueSeed {
    depth: usize,
}

const MAX_DEPTH: usize = 32;

impl<'de> DeserializeSeed<'de> for ValueSeed {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident: $scalar:ty),*) => {$(
        fn $visit<E: Error>(self, value: $scalar) -> Result<Value, E> {
            Ok(value.into())
        }
    )*};
}

impl<'de> Visitor<'de> for ValueSeed {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a boolean, a number, text or a list of those")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        if self.depth == MAX_DEPTH {
            return Err(Error::custom(format_args!(
                "a parameter is nested more than {MAX_DEPTH} levels deep"
            )));
        }
        let inner = Self {
            depth: self.depth + 1,
        };
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Value(Repr::List(items)))
    }
}
