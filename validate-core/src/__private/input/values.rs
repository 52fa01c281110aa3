//! Whole values, which are normalized and validated through their trait.

use crate::api::Validate;
use crate::input::outline::{FieldReads, Make, Read};

pub fn whole<'x, 'd: 'x, T: Validate>(reads: &mut FieldReads<'_, 'd, '_, '_>, read: Read<'x, T>) {
    if let Some(value) = reads.whole(read) {
        let value = normalized(reads, value);
        reads.check(&mut |_, walk| T::__walk(&value, walk));
    }
}

/// The value that a struct's `#[serde(default)]` takes absent fields from.
pub fn defaults<T: Validate>(reads: &FieldReads<'_, '_, '_, '_>, default: Make<T>) -> Option<T> {
    let default = default.filter(|_| reads.is_checking())?;
    Some(normalized(reads, default()))
}

fn normalized<T: Validate>(reads: &FieldReads<'_, '_, '_, '_>, mut value: T) -> T {
    if let Some(depth) = reads.depth() {
        T::__normalize(&mut value, depth);
    }
    value
}
