//! Sizes of text in each unit, and of every collection.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::sync::Arc;

use unicode_segmentation::UnicodeSegmentation;
use validate_core::constraints::{Size, UniqueElements, unit};
use validate_core::prelude::*;

#[test]
fn text_is_within_bounds_exactly_when_its_count_is() {
    let mut rng = fastrand::Rng::with_seed(1);
    let pieces = ["a", "é", "日", "😀", "e\u{301}", "🇩🇪", "\r\n"];
    for _ in 0..5000 {
        let (usual, rare) = (rng.choice(pieces).unwrap(), rng.choice(pieces).unwrap());
        let text: String = (0..rng.usize(..36))
            .map(|_| if rng.u8(..12) == 0 { rare } else { usual })
            .collect();
        let counts = [
            text.chars().count(),
            text.len(),
            text.encode_utf16().count(),
            text.graphemes(true).count(),
        ];
        let mut near = || {
            rng.choice(counts)
                .unwrap()
                .saturating_add_signed(rng.isize(-1..=1))
        };
        let (min, max) = (near(), near());
        for (size, valid) in [
            (Size::between(min, max), min..=max),
            (Size::at_least(min), min..=usize::MAX),
            (Size::at_most(max), 0..=max),
        ] {
            let verdicts = [
                size.accepts(text.as_str()),
                size.unit::<unit::Bytes>().accepts(text.as_str()),
                size.unit::<unit::Utf16>().accepts(text.as_str()),
                size.unit::<unit::Graphemes>().accepts(text.as_str()),
            ];
            assert_eq!(
                verdicts,
                counts.map(|count| valid.contains(&count)),
                "{text:?} in {valid:?}"
            );
        }
    }
}

#[test]
fn every_text_and_collection_has_a_size() {
    macro_rules! have_size_two {
        ($($kind:ty = $value:expr;)*) => {$({
            #[derive(Validate)]
            struct Holder(#[not_empty] #[size(min = 2, max = 2)] #[length(max = 1)] $kind);

            let violations = Holder($value).validate().unwrap_err();
            assert_eq!(violations.to_string(), "length must be at most 1", stringify!($kind));
        })*};
    }
    have_size_two! {
        &'static str = "日本";
        Box<str> = "日本".into();
        Arc<str> = "日本".into();
        Cow<'static, str> = "日本".into();
        Result<String, ()> = Ok("日本".into());
        compact_str::CompactString = "日本".into();
        [u8; 2] = [1, 2];
        Box<[u8]> = [1, 2].into();
        VecDeque<u8> = [1, 2].into();
        LinkedList<u8> = [1, 2].into();
        BinaryHeap<u8> = [1, 2].into();
        HashSet<u8> = [1, 2].into();
        BTreeSet<u8> = [1, 2].into();
        HashMap<u8, u8> = [(1, 1), (2, 2)].into();
        BTreeMap<u8, u8> = [(1, 1), (2, 2)].into();
        indexmap::IndexSet<u8> = [1, 2].into();
        indexmap::IndexMap<u8, u8> = [(1, 1), (2, 2)].into();
        smallvec::SmallVec<[u8; 2]> = [1, 2].into();
        bytes::Bytes = "é".into();
        bytes::BytesMut = "é".into();
    }
}

#[test]
fn ten_megabytes_are_counted_in_every_unit() {
    let text = "é".repeat(5_000_000);
    let exactly = Size::between(5_000_000, 5_000_000);
    assert!(exactly.accepts(text.as_str()) && exactly.unit::<unit::Utf16>().accepts(text.as_str()));
    assert!(!exactly.unit::<unit::Bytes>().accepts(text.as_str()));
    assert!(
        !Size::at_most(20)
            .unit::<unit::Graphemes>()
            .accepts(text.as_str())
    );
    assert!(
        Size::at_least(20)
            .unit::<unit::Graphemes>()
            .accepts(text.as_str())
    );
}

#[test]
fn a_duplicate_is_found_at_any_place_and_size() {
    for size in 2..40 {
        let distinct: Vec<usize> = (0..size).collect();
        assert!(UniqueElements.accepts(distinct.as_slice()));
        for place in 0..size - 1 {
            let mut repeated = distinct.clone();
            repeated[size - 1] = place;
            assert!(!UniqueElements.accepts(repeated.as_slice()));
        }
    }
}

#[test]
fn half_a_million_elements_are_told_apart() {
    let mut items: Vec<u32> = (0..500_000).collect();
    assert!(UniqueElements.accepts(items.as_slice()));
    items.push(0);
    assert!(!UniqueElements.accepts(items.as_slice()));
}
