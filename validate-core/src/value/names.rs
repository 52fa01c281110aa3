//! A fixed room for the names of parameters that are made at run time.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::snapshot::ShortText;

/// `name` as `'static` text, while there is room. A program meets few names, and input that brings
/// many cannot make the room grow.
#[inline]
pub(crate) fn lasting(name: Cow<'static, str>) -> Cow<'static, str> {
    static ROOM: [OnceLock<ShortText>; 256] = [const { OnceLock::new() }; 256];

    let Cow::Owned(made) = &name else {
        return name;
    };
    let kept = ShortText::new(made).and_then(|short| {
        ROOM.iter()
            .map(|slot| slot.get_or_init(|| short.clone()).as_str())
            .find(|kept| kept == made)
    });
    kept.map_or(name, Cow::Borrowed)
}
