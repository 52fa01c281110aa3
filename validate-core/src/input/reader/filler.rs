//! A plain value of any kind, for a member of a tuple that has been tried already. The tuple is
//! dropped before anything sees it.

use std::iter::empty;

use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{Deserializer, Visitor};

use super::misread::Misread;

pub(super) struct Filler;

macro_rules! give {
    ($($($method:ident)* => $visit:ident($($value:expr)?);)*) => {$(
        give!(each $visit ($($value)?) $($method)*);
    )*};
    (each $visit:ident $arguments:tt $($method:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misread> {
            visitor.$visit $arguments
        }
    )*};
}

impl<'de> Deserializer<'de> for Filler {
    type Error = Misread;

    give! {
        deserialize_bool => visit_bool(false);
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
        deserialize_f32 deserialize_f64 => visit_u8(1);
        deserialize_char deserialize_str deserialize_string => visit_borrowed_str("1");
        deserialize_option => visit_none();
        deserialize_seq => visit_seq(SeqDeserializer::new(empty::<()>()));
        deserialize_map => visit_map(MapDeserializer::new(empty::<((), ())>()));
    }

    /// No struct is made up, since a `Valid` around it would run its rules.
    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Misread> {
        Err(Misread::unclear())
    }

    serde::forward_to_deserialize_any! {
        bytes byte_buf unit unit_struct newtype_struct tuple tuple_struct struct enum identifier
        ignored_any
    }
}
