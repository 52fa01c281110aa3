//! A mapped rule does exactly what the attribute does, also on awkward values.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};

use validate_core::prelude::*;

use super::{in_full, mapped};
use crate::support::{NOTHING, found};

#[derive(Clone, Validate)]
struct Part(#[positive] u8);

/// Asserts that a field gives `$expected` with the attribute, and all the same with the mapping.
macro_rules! assert_alike {
    (#[$attribute:meta] $ty:ty, $rules:literal, $value:expr, $expected:expr) => {{
        #[derive(Validate)]
        struct Declared {
            #[$attribute]
            field: $ty,
        }
        #[derive(Validate)]
        #[validate(mappable)]
        struct Changed {
            field: $ty,
        }

        let validator = mapped::<Changed>(concat!("fields.field.add = ", $rules));
        let declared = Declared { field: $value }.validate();
        assert_eq!(found(declared.clone()), $expected);
        assert_eq!(
            in_full(validator.validate(&Changed { field: $value })),
            in_full(declared)
        );
    }};
}

#[test]
fn keys_that_have_only_debug_are_named_in_paths() {
    assert_alike!(
        #[validate(each(null), valid, keys(null))] BTreeMap<(u8, u8), Part>,
        "[{ each = 'null' }, 'valid', { keys = 'null' }]",
        [((1, 2), Part(0))].into(),
        ["field[(1, 2)] null", "field[(1, 2)] positive", "field[(1, 2)].<map key> null"]
    );
}

#[test]
fn null_is_seen_at_any_layer() {
    assert_alike!(
        #[validate(not_null, not_empty, each(not_null))] Option<Rc<RefCell<Option<Vec<Option<u8>>>>>>,
        "['not_null', 'not_empty', { each = 'not_null' }]",
        Some(Rc::default()),
        ["field not_null", "field not_empty"]
    );
}

#[test]
fn a_value_that_cannot_be_read_is_inaccessible() {
    let cell = Rc::new(RefCell::new(vec![Part(1)]));
    let _writing = cell.borrow_mut();
    assert_alike!(
        #[validate(size(max = 9), each(not_null), valid)] Rc<RefCell<Vec<Part>>>,
        "[{ size = { max = 9 } }, { each = 'not_null' }, 'valid']",
        Rc::clone(&cell),
        ["field inaccessible"]
    );
}

#[test]
fn a_graph_that_shares_its_lists_at_every_level_is_walked_once() {
    #[derive(Validate)]
    #[validate(mappable)]
    #[check(ctx.state::<AtomicUsize>().unwrap().fetch_add(1, Ordering::Relaxed) < 200)]
    struct Level {
        left: Rc<Vec<Level>>,
        right: Rc<Vec<Level>>,
    }

    let level = |below: Rc<_>| Level {
        left: Rc::clone(&below),
        right: below,
    };
    let top = (1..60).fold(level(Rc::default()), |below, _| level(Rc::new(vec![below])));
    for rule in ["'valid'", "{ each = ['not_null', 'valid'] }"] {
        let validator = mapped::<Level>(&format!(
            "fields.left.add = {rule}\nfields.right.add = {rule}"
        ));
        let visits = AtomicUsize::new(0);
        assert_eq!(
            found(
                top.validation()
                    .using(&validator)
                    .state(&visits)
                    .fail_fast()
                    .run()
            ),
            NOTHING
        );
        assert!(visits.into_inner() >= 60);
    }
}
