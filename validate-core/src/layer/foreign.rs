//! Wrappers and collections from other crates.

#[cfg(feature = "bytes")]
super::wrapper::transparent! {
    impl[] bytes::Bytes => [u8];
    impl[] bytes::BytesMut => [u8];
}

#[cfg(feature = "compact_str")]
super::wrapper::transparent! {
    impl[] compact_str::CompactString => str;
}

#[cfg(feature = "smallvec")]
super::wrapper::transparent! {
    impl[A: smallvec::Array] smallvec::SmallVec<A> => [A::Item];
}

#[cfg(feature = "url")]
impl super::Wrapper for url::Url {
    type Inner = str;

    #[inline]
    fn open(&self) -> super::Opened<'_, str> {
        super::Opened::Value(self.as_str())
    }
}

#[cfg(feature = "indexmap")]
super::container::collections! {
    impl[T, S] indexmap::IndexSet<T, S> => super::Unlisted;
}

#[cfg(feature = "indexmap")]
super::container::maps! {
    impl[K, V, S] indexmap::IndexMap<K, V, S> => ordered: true;
}
