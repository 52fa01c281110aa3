//! Serde's side of a [`Reader`].

use serde::de::value::MapDeserializer;
use serde::de::{Deserializer, Error, Expected, IntoDeserializer, Visitor};

use super::access::{Items, TaggedVariant};
use super::cursor::{ReadMode, Reader};
use super::misread::{Cause, Misread, Signature, Wanted};
use super::visitor_call::VisitorCall;
use crate::input::document::{Content, Syntax};

/// A newtype may hold itself.
const MAX_NEWTYPES: u8 = 16;

impl<'de> Reader<'_, 'de> {
    pub(super) fn give<V: Visitor<'de>>(
        self,
        wanted: Wanted,
        visitor: V,
    ) -> Result<V::Value, Misread> {
        match self.visitor_call(wanted, &visitor)? {
            VisitorCall::Unit => visitor.visit_unit(),
            VisitorCall::Bool(value) => visitor.visit_bool(value),
            VisitorCall::Unsigned(value) => visitor.visit_u64(value),
            VisitorCall::Signed(value) => visitor.visit_i64(value),
            VisitorCall::WideUnsigned(value) => visitor.visit_u128(value),
            VisitorCall::WideSigned(value) => visitor.visit_i128(value),
            VisitorCall::Float(value) => visitor.visit_f64(value),
            VisitorCall::Lent(text) => visitor.visit_borrowed_str(text),
            VisitorCall::Text(text) => visitor.visit_str(text),
            VisitorCall::Bytes(bytes) => visitor.visit_bytes(bytes),
            #[cfg(feature = "toml")]
            VisitorCall::Datetime(datetime) => {
                visitor.visit_map(toml_datetime::de::DatetimeDeserializer::new(datetime))
            }
            VisitorCall::List(elements) => {
                let mut items = Items::new(self, elements);
                let value = visitor.visit_seq(&mut items)?;
                if self.tried > 0 {
                    return Err(Cause::Unclear.into());
                }
                // TOML's deserializer passes over elements that are too many.
                if items.is_done() || (self.document.syntax == Syntax::Toml && !self.buffered) {
                    Ok(value)
                } else {
                    Err(Cause::Misfit(None).into())
                }
            }
            VisitorCall::Map(entries) => visitor.visit_map(Items::new(self, entries)),
        }
    }

    /// Fails if this is no reader of a value.
    pub(super) fn expect_value(
        self,
        wanted: Wanted,
        visitor: &dyn Expected,
    ) -> Result<(), Misread> {
        match self.mode {
            ReadMode::Value | ReadMode::Key | ReadMode::RestOfTuple => Ok(()),
            ReadMode::Absent | ReadMode::AbsentField(_) => Err(Misread::missing_field("")),
            ReadMode::Spy(_) => {
                let mut spied = Misread::new(None);
                spied.0.signature = Some(Signature {
                    wanted,
                    expecting: vec![visitor.to_string()],
                    optional: false,
                    type_name: "",
                });
                Err(spied)
            }
        }
    }
}

macro_rules! wanting {
    ($($method:ident($($argument:tt: $ty:ty),*) => $wanted:expr;)*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, $($argument: $ty,)* visitor: V) -> Result<V::Value, Misread> {
            self.give($wanted, visitor)
        }
    )*};
}

impl<'de> Deserializer<'de> for Reader<'_, 'de> {
    type Error = Misread;

    wanting! {
        deserialize_any() => Wanted::Any;
        deserialize_ignored_any() => Wanted::Ignored;
        deserialize_bool() => Wanted::Bool;
        deserialize_i8() => Wanted::Integer(8, true);
        deserialize_i16() => Wanted::Integer(16, true);
        deserialize_i32() => Wanted::Integer(32, true);
        deserialize_i64() => Wanted::Integer(64, true);
        deserialize_i128() => Wanted::Integer(128, true);
        deserialize_u8() => Wanted::Integer(8, false);
        deserialize_u16() => Wanted::Integer(16, false);
        deserialize_u32() => Wanted::Integer(32, false);
        deserialize_u64() => Wanted::Integer(64, false);
        deserialize_u128() => Wanted::Integer(128, false);
        deserialize_f64() => Wanted::Float;
        deserialize_char() => Wanted::Text;
        deserialize_str() => Wanted::Text;
        deserialize_string() => Wanted::Text;
        deserialize_identifier() => Wanted::Identifier;
        deserialize_unit() => Wanted::Unit;
        deserialize_unit_struct(_: &'static str) => Wanted::Unit;
        deserialize_seq() => Wanted::List;
        deserialize_tuple(len: usize) => Wanted::Tuple(len);
        deserialize_tuple_struct(_: &'static str, len: usize) => Wanted::Tuple(len);
        deserialize_map() => Wanted::Map;
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misread> {
        let is_checked =
            matches!(self.document.syntax, Syntax::Json | Syntax::Yaml) && !self.buffered;
        match self.visitor_call(Wanted::Float, &visitor)? {
            VisitorCall::Float(value)
                if is_checked && value.is_finite() && (value as f32).is_infinite() =>
            {
                Err(Cause::Misfit(None).into())
            }
            _ => self.give(Wanted::Float, visitor),
        }
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misread> {
        if self.document.syntax == Syntax::Json && !self.buffered {
            match self.visitor_call(Wanted::Bytes, &visitor)? {
                VisitorCall::Lent(text) => return visitor.visit_borrowed_bytes(text.as_bytes()),
                VisitorCall::Text(text) => return visitor.visit_bytes(text.as_bytes()),
                _ => {}
            }
        }
        self.give(Wanted::Bytes, visitor)
    }

    fn deserialize_byte_buf<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misread> {
        self.deserialize_bytes(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misread> {
        match self.mode {
            ReadMode::Spy(_) => visitor.visit_some(self).map_err(Misread::of_an_option),
            ReadMode::Absent => visitor.visit_none(),
            _ if self.is_null() => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Misread> {
        // A format's own types, such as `RawValue`, speak to its deserializer by such names.
        let is_private = name.starts_with('$') || name.starts_with("__yaml");
        match self.mode {
            ReadMode::Spy(depth) if depth < MAX_NEWTYPES && !is_private => {
                let expecting = (&visitor as &dyn Expected).to_string();
                let inner = self.child(self.node, ReadMode::Spy(depth + 1));
                visitor.visit_newtype_struct(inner).map_err(|mut spied| {
                    if let Some(signature) = &mut spied.0.signature {
                        signature.expecting.push(expecting);
                        signature.optional = false;
                    }
                    spied
                })
            }
            ReadMode::Spy(_) | ReadMode::Absent => self.give(Wanted::Any, visitor),
            #[cfg(feature = "json")]
            _ if name.starts_with("$serde_json") && self.document.syntax == Syntax::Json => {
                let (span, text) = (self.document.tree.span(self.node), &self.document.text);
                match self.lent {
                    Some(lent) => serde_json::Deserializer::from_str(&lent[span])
                        .deserialize_newtype_struct(name, visitor),
                    None => serde_json::Deserializer::from_reader(text[span].as_bytes())
                        .deserialize_newtype_struct(name, visitor),
                }
                .map_err(Misread::custom)
            }
            _ => visitor.visit_newtype_struct(self),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Misread> {
        #[cfg(feature = "toml")]
        if serde_spanned::de::is_spanned(name) && self.document.syntax == Syntax::Toml {
            self.expect_value(Wanted::Any, &"")?;
            let span = self.document.tree.span(self.node);
            return visitor.visit_map(serde_spanned::de::SpannedDeserializer::new(self, span));
        }
        let _ = name;
        if let ReadMode::AbsentField(&field) = self.mode {
            // Twice, so that no value comes of it.
            let entries = [(field, self.absent()); 2];
            return visitor.visit_map(MapDeserializer::new(entries.into_iter()));
        }
        self.give(Wanted::Struct(fields), visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Misread> {
        self.expect_value(Wanted::Enum(variants), &visitor)?;
        let is_variant = |name: &str| variants.contains(&name);
        match (
            self.content(),
            self.document.variant(self.node, self.content(), is_variant),
        ) {
            (Content::Foreign, _) => Err(Cause::Unclear.into()),
            // In a buffer, YAML's `1` and `no` are no longer text.
            (_, Some((name, None))) if self.buffered && self.document.string(name).is_none() => {
                Err(Cause::UnknownVariant(variants).into())
            }
            (_, Some((name, content))) => {
                visitor.visit_enum(TaggedVariant::new(self, name, content))
            }
            (_, None) => Err(Cause::UnknownVariant(variants).into()),
        }
    }
}

impl<'de> IntoDeserializer<'de, Misread> for Reader<'_, 'de> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
