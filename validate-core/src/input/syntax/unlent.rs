//! Lets a type that may borrow be read from text that does not last, by lending it nothing.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor,
};

/// Wraps each of serde's roles. `'inner` is the lifetime that the wrapped one reads for.
pub(super) struct Unlent<'inner, T> {
    inner: T,
    /// The fields of the struct at hand. They last, and `toml::Spanned` insists on borrowing them.
    names: &'static [&'static str],
    lifetime: PhantomData<&'inner ()>,
}

impl<T> Unlent<'_, T> {
    #[inline]
    pub(super) fn seed(inner: T) -> Self {
        Self::new(inner, &[])
    }

    #[inline]
    fn new(inner: T, names: &'static [&'static str]) -> Self {
        Self {
            inner,
            names,
            lifetime: PhantomData,
        }
    }
}

impl<'de, 'inner, S: DeserializeSeed<'inner>> DeserializeSeed<'de> for Unlent<'inner, S> {
    type Value = S::Value;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<S::Value, D::Error> {
        self.inner
            .deserialize(Unlent::new(deserializer, self.names))
    }
}

macro_rules! ask {
    ($($method:ident($($argument:ident: $ty:ty),*))*) => {$(
        #[inline]
        fn $method<V: Visitor<'de>>(self, $($argument: $ty,)* visitor: V) -> Result<V::Value, Self::Error> {
            self.inner.$method($($argument,)* Unlent::new(visitor, self.names))
        }
    )*};
}

impl<'de, 'inner, D: Deserializer<'inner>> Deserializer<'de> for Unlent<'inner, D> {
    type Error = D::Error;

    ask! {
        deserialize_any() deserialize_bool() deserialize_char() deserialize_f32() deserialize_f64()
        deserialize_i8() deserialize_i16() deserialize_i32() deserialize_i64() deserialize_i128()
        deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64() deserialize_u128()
        deserialize_str() deserialize_string() deserialize_bytes() deserialize_byte_buf()
        deserialize_option() deserialize_unit() deserialize_seq() deserialize_map()
        deserialize_identifier() deserialize_ignored_any()
        deserialize_unit_struct(name: &'static str)
        deserialize_newtype_struct(name: &'static str)
        deserialize_tuple(len: usize)
        deserialize_tuple_struct(name: &'static str, len: usize)
        deserialize_enum(name: &'static str, variants: &'static [&'static str])
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        // Crates mark their private structs with `$`. No other needs the search.
        let names = if name.starts_with('$') { fields } else { &[] };
        self.inner
            .deserialize_struct(name, fields, Unlent::new(visitor, names))
    }

    #[inline]
    fn is_human_readable(&self) -> bool {
        self.inner.is_human_readable()
    }
}

macro_rules! visit {
    ($($method:ident($($value:ident: $ty:ty)?))*) => {$(
        #[inline]
        fn $method<E: Error>(self $(, $value: $ty)?) -> Result<V::Value, E> {
            self.inner.$method($($value)?)
        }
    )*};
    ($($method:ident: $role:ident)*) => {$(
        #[inline]
        fn $method<A: $role<'de>>(self, access: A) -> Result<V::Value, A::Error> {
            self.inner.$method(Unlent::new(access, self.names))
        }
    )*};
}

impl<'de, 'inner, V: Visitor<'inner>> Visitor<'de> for Unlent<'inner, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.expecting(f)
    }

    visit! {
        visit_bool(v: bool) visit_char(v: char) visit_f32(v: f32) visit_f64(v: f64)
        visit_i8(v: i8) visit_i16(v: i16) visit_i32(v: i32) visit_i64(v: i64) visit_i128(v: i128)
        visit_u8(v: u8) visit_u16(v: u16) visit_u32(v: u32) visit_u64(v: u64) visit_u128(v: u128)
        visit_string(v: String) visit_bytes(v: &[u8]) visit_byte_buf(v: Vec<u8>)
        visit_none() visit_unit()
    }

    visit! {
        visit_some: Deserializer visit_newtype_struct: Deserializer
        visit_seq: SeqAccess visit_map: MapAccess visit_enum: EnumAccess
    }

    #[inline]
    fn visit_str<E: Error>(self, text: &str) -> Result<V::Value, E> {
        match self.names.iter().find(|name| **name == text) {
            Some(name) => self.inner.visit_borrowed_str(name),
            None => self.inner.visit_str(text),
        }
    }
}

impl<'de, 'inner, A: SeqAccess<'inner>> SeqAccess<'de> for Unlent<'inner, A> {
    type Error = A::Error;

    #[inline]
    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.inner.next_element_seed(Unlent::seed(seed))
    }

    #[inline]
    fn size_hint(&self) -> Option<usize> {
        self.inner.size_hint()
    }
}

impl<'de, 'inner, A: MapAccess<'inner>> MapAccess<'de> for Unlent<'inner, A> {
    type Error = A::Error;

    #[inline]
    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.inner.next_key_seed(Unlent::new(seed, self.names))
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, A::Error> {
        self.inner.next_value_seed(Unlent::seed(seed))
    }

    #[inline]
    fn size_hint(&self) -> Option<usize> {
        self.inner.size_hint()
    }
}

impl<'de, 'inner, A: EnumAccess<'inner>> EnumAccess<'de> for Unlent<'inner, A> {
    type Error = A::Error;
    type Variant = Unlent<'inner, A::Variant>;

    #[inline]
    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, Self::Variant), A::Error> {
        let (name, variant) = self.inner.variant_seed(Unlent::seed(seed))?;
        Ok((name, Unlent::seed(variant)))
    }
}

impl<'de, 'inner, A: VariantAccess<'inner>> VariantAccess<'de> for Unlent<'inner, A> {
    type Error = A::Error;

    #[inline]
    fn unit_variant(self) -> Result<(), A::Error> {
        self.inner.unit_variant()
    }

    #[inline]
    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, A::Error> {
        self.inner.newtype_variant_seed(Unlent::seed(seed))
    }

    ask! {
        tuple_variant(len: usize)
        struct_variant(fields: &'static [&'static str])
    }
}
