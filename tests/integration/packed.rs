//! `#[repr(packed)]`, whose fields cannot be borrowed.

use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Clone, Copy, Validate)]
struct Port(#[min(1024)] u16);

#[derive(Validate)]
#[repr(C, packed)]
#[check(self.version > 0)]
struct Header {
    version: u8,
    #[max(1500)]
    #[custom(|length: &u32| length.is_multiple_of(4))]
    length: u32,
    #[same_as(length)]
    echo: u32,
    #[valid]
    port: Port,
    #[each(positive)]
    hops: [u16; 2],
    _not_copy: String,
}

#[test]
fn rules_see_copies_of_the_fields() {
    let header = |version, length, port, hop| Header {
        version,
        length,
        echo: 8,
        port: Port(port),
        hops: [1, hop],
        _not_copy: String::new(),
    };
    assert_eq!(found(header(1, 8, 8080, 1).validate()), NOTHING);
    assert_eq!(
        found(header(0, 1501, 80, 0).validate()),
        [
            "length max",
            "length custom",
            "echo same_as",
            "port min",
            "hops[1] positive",
            "check"
        ]
    );
}

#[test]
fn a_struct_with_only_built_in_rules_derives_too() {
    #[derive(Validate)]
    #[repr(C, packed(2))]
    struct Sample(#[max(9)] u8, #[max(9)] u64);

    assert_eq!(found(Sample(1, 10).validate()), ["1 max"]);
}

#[test]
fn a_field_that_is_sure_to_be_aligned_need_not_be_copy() {
    #[derive(Validate)]
    #[repr(C, packed)]
    struct Tag(#[positive] u16);
    #[derive(Validate)]
    #[repr(C, packed)]
    struct Frame(#[max(9)] u32, #[valid] Tag);
    #[derive(Validate)]
    #[repr(C, packed(8))]
    struct Label(#[not_blank] String, #[same_as(0)] String);

    assert_eq!(found(Frame(10, Tag(0)).validate()), ["0 max", "1 positive"]);
    assert_eq!(
        found(Label(" ".into(), "a".into()).validate()),
        ["0 not_blank", "1 same_as"]
    );
}

#[test]
fn a_step_changes_the_field_and_a_bound_may_copy_another() {
    #[derive(Validate)]
    #[repr(C, packed)]
    struct Window {
        limit: u32,
        #[normalize(with(|size: &mut u32| *size &= !3))]
        #[max({ self.limit })]
        size: u32,
    }

    let size = |size| Valid::new(Window { limit: 8, size }).map(|window| window.size);
    assert_eq!(size(11), Ok(8));
    assert_eq!(found(size(12).map(drop)), ["size max"]);
}
