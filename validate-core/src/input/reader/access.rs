//! Hands out the parts of a list, a map or a variant, and notes which one failed.

use serde::de::{
    Deserialize, DeserializeSeed, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor,
};

use super::cursor::{ReadMode, Reader};
use super::filler::Filler;
use super::misread::{Cause, Misread, Wanted};
use crate::input::document::{Content, MapEntry, NodeId, Syntax};

/// The elements or entries of a container.
pub(super) struct Items<'d, 'de, T> {
    reader: Reader<'d, 'de>,
    items: &'d [T],
    next: usize,
}

impl<'d, 'de, T: Copy> Items<'d, 'de, T> {
    pub(super) fn new(reader: Reader<'d, 'de>, items: &'d [T]) -> Self {
        let next = if reader.mode == ReadMode::RestOfTuple {
            0
        } else {
            reader.tried
        };
        Self {
            reader,
            items,
            next,
        }
    }

    pub(super) fn is_done(&self) -> bool {
        self.next >= self.items.len()
    }

    fn advance(&mut self) -> Result<Option<T>, Misread> {
        let item = self.items.get(self.next).copied();
        self.next += usize::from(item.is_some());
        match item {
            // No value is made of what is left of a container.
            None if self.reader.tried > 0 => Err(Cause::Unclear.into()),
            item => Ok(item),
        }
    }

    fn read<V>(
        &self,
        node: NodeId,
        mode: ReadMode,
        read: impl FnOnce(Reader<'d, 'de>) -> Result<V, Misread>,
    ) -> Result<V, Misread> {
        read(self.reader.child(node, mode))
            .map_err(|misread| misread.at(node).in_container(Some(self.next)))
    }
}

/// Unlike a seed, a type can be asked again after it has failed.
fn by_type<'de, T: Deserialize<'de>>(reader: Reader<'_, 'de>) -> Result<T, Misread> {
    reader.attempt(T::deserialize)
}

impl<'de> SeqAccess<'de> for Items<'_, 'de, NodeId> {
    type Error = Misread;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Misread> {
        let element = self.advance()?;
        element
            .map(|node| self.read(node, ReadMode::Value, |it| seed.deserialize(it)))
            .transpose()
    }

    fn next_element<T: Deserialize<'de>>(&mut self) -> Result<Option<T>, Misread> {
        let Some(node) = self.advance()? else {
            return Ok(None);
        };
        if self.next > self.reader.tried {
            return self.read(node, ReadMode::Value, by_type).map(Some);
        }
        // A tuple asks for a member only once it has those before it.
        T::deserialize(Filler)
            .or_else(|_| T::deserialize(self.reader.child(node, ReadMode::Value).unexplained()))
            .map(Some)
            .map_err(|_| Cause::Unclear.into())
    }
}

impl Items<'_, '_, MapEntry> {
    fn value(&self) -> Result<NodeId, Misread> {
        let entry = self
            .next
            .checked_sub(1)
            .and_then(|last| self.items.get(last));
        entry
            .map(|entry| entry.value)
            .ok_or_else(|| Cause::Unclear.into())
    }
}

impl<'de> MapAccess<'de> for Items<'_, 'de, MapEntry> {
    type Error = Misread;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Misread> {
        let entry = self.advance()?;
        entry
            .map(|entry| self.read(entry.key, ReadMode::Key, |it| seed.deserialize(it)))
            .transpose()
    }

    fn next_key<K: Deserialize<'de>>(&mut self) -> Result<Option<K>, Misread> {
        let entry = self.advance()?;
        entry
            .map(|entry| self.read(entry.key, ReadMode::Key, by_type))
            .transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Misread> {
        self.read(self.value()?, ReadMode::Value, |it| seed.deserialize(it))
    }

    fn next_value<V: Deserialize<'de>>(&mut self) -> Result<V, Misread> {
        self.read(self.value()?, ReadMode::Value, by_type)
    }

    fn next_entry<K: Deserialize<'de>, V: Deserialize<'de>>(
        &mut self,
    ) -> Result<Option<(K, V)>, Misread> {
        match self.next_key() {
            Ok(Some(key)) => Ok(Some((key, self.next_value()?))),
            Ok(None) => Ok(None),
            Err(of_key) if of_key.0.inside.is_empty() => Err(of_key),
            Err(of_key) => Err(of_key.and(self.next_value::<V>().err())),
        }
    }
}

/// An externally tagged variant.
pub(super) struct TaggedVariant<'d, 'de> {
    reader: Reader<'d, 'de>,
    name: NodeId,
    content: Option<NodeId>,
}

impl<'d, 'de> TaggedVariant<'d, 'de> {
    pub(super) fn new(reader: Reader<'d, 'de>, name: NodeId, content: Option<NodeId>) -> Self {
        Self {
            reader,
            name,
            content,
        }
    }

    fn read<V>(
        self,
        read: impl FnOnce(Reader<'d, 'de>) -> Result<V, Misread>,
    ) -> Result<V, Misread> {
        let Some(node) = self.content else {
            return Err(Cause::Misfit(Some("this choice with its content".into())).into());
        };
        read(self.reader.child(node, ReadMode::Value))
            .map_err(|misread| misread.at(node).in_container(None))
    }
}

impl<'de> EnumAccess<'de> for TaggedVariant<'_, 'de> {
    type Error = Misread;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self), Misread> {
        Ok((
            seed.deserialize(self.reader.child(self.name, ReadMode::Key))?,
            self,
        ))
    }
}

impl<'de> VariantAccess<'de> for TaggedVariant<'_, 'de> {
    type Error = Misread;

    fn unit_variant(self) -> Result<(), Misread> {
        let (document, buffered) = (self.reader.document, self.reader.buffered);
        let is_toml = document.syntax == Syntax::Toml;
        match self.content.map(|node| document.tree.content(node)) {
            None | Some(Content::Null) => Ok(()),
            // TOML has no null.
            Some(Content::Map(entries)) if entries.is_empty() && (is_toml || buffered) => Ok(()),
            Some(Content::List(elements)) if elements.is_empty() && is_toml && !buffered => Ok(()),
            Some(_) => Err(Cause::Misfit(Some("this choice without content".into())).into()),
        }
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Misread> {
        self.read(|reader| seed.deserialize(reader))
    }

    fn newtype_variant<T: Deserialize<'de>>(self) -> Result<T, Misread> {
        self.read(by_type)
    }

    fn tuple_variant<V: Visitor<'de>>(self, len: usize, visitor: V) -> Result<V::Value, Misread> {
        self.read(|reader| reader.give(Wanted::Tuple(len), visitor))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Misread> {
        self.read(|reader| {
            let document = reader.document;
            // TOML's deserializer allows a variant no other fields.
            if let (Syntax::Toml, Content::Map(entries), false) =
                (document.syntax, reader.content(), reader.buffered)
            {
                let mut names = entries.iter().map(|entry| document.spelling(entry.key));
                if let Some(name) = names.find(|name| !fields.contains(name)) {
                    return Err(Misread::unknown_field(name, fields));
                }
            }
            reader.give(Wanted::Struct(fields), visitor)
        })
    }
}
