//! Forms and queries, read as a browser means them: an input that was left empty has no value.

use serde::de::value::{Error, MapDeserializer};
use serde::de::{DeserializeOwned, Deserializer, Error as _, IntoDeserializer, Visitor};

use super::Reading;
use super::fault::{self, Fault};

/// Names and values, decoded.
pub(crate) type Fields = Vec<(String, String)>;

/// Each fault costs another pass over the fields.
const MAX_FAULTS: usize = 32;

/// Serde stops at the first fault. To find the next, this reads again without the faulty field.
pub(crate) fn fields<T: DeserializeOwned>(input: Fields) -> Reading<T> {
    let mut faults: Vec<Fault> = Vec::new();
    let value = loop {
        let is_faulty = |name: &str| faults.iter().any(|fault| fault.field() == Some(name));
        let sound = input.iter().filter(|(name, _)| !is_faulty(name));
        let sound = sound.map(|(name, value)| (Text(name), Text(value)));
        let mut fault = match fault::deserialize(MapDeserializer::new(sound)) {
            Ok(value) => break Some(value),
            Err((fault, _)) => fault,
        };
        // What fails only for want of a field that was left out here is no further fault.
        if fault.field().map_or(!faults.is_empty(), is_faulty) {
            break None;
        }
        let sent = input.iter().find(|(name, _)| fault.field() == Some(name));
        if sent.is_some_and(|(_, value)| value.is_empty()) {
            fault.left_empty();
        }
        faults.push(fault);
        if sent.is_none() || faults.len() == MAX_FAULTS {
            break None;
        }
    };
    Reading::Fields {
        value,
        truncated: faults.len() == MAX_FAULTS,
        faults,
        input,
    }
}

/// A name or a value.
struct Text<'de>(&'de str);

impl<'de> IntoDeserializer<'de> for Text<'de> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! parse {
    ($($method:ident => $visit:ident,)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.$visit(self.0.parse().map_err(Error::custom)?)
        }
    )*};
}

impl<'de> Deserializer<'de> for Text<'de> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_borrowed_str(self.0)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.0 {
            "" => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _name: &'static str,
        _variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_enum(self.0.into_deserializer())
    }

    parse! {
        deserialize_bool => visit_bool,
        deserialize_i8 => visit_i8,
        deserialize_i16 => visit_i16,
        deserialize_i32 => visit_i32,
        deserialize_i64 => visit_i64,
        deserialize_i128 => visit_i128,
        deserialize_u8 => visit_u8,
        deserialize_u16 => visit_u16,
        deserialize_u32 => visit_u32,
        deserialize_u64 => visit_u64,
        deserialize_u128 => visit_u128,
        deserialize_f32 => visit_f32,
        deserialize_f64 => visit_f64,
    }

    serde::forward_to_deserialize_any! {
        char str string bytes byte_buf unit unit_struct seq tuple tuple_struct map struct
        identifier ignored_any
    }
}
