//! Which layer of a field a rule sees.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap, VecDeque};
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock};

use validate_core::prelude::*;
use validate_core::{Container, Listed, Opened, Wrapper};

use crate::support::{NOTHING, found};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Validate)]
struct Item {
    #[positive]
    n: i8,
}

const BAD: Item = Item { n: 0 };

#[test]
fn rules_look_through_wrappers_and_aliases() {
    type Deep = Option<Arc<RwLock<Option<Box<String>>>>>;

    #[derive(Validate)]
    struct Wrapped<'a> {
        #[validate(not_null, size(max = 1))]
        deep: Deep,
        #[size(max = 1)]
        cow: Cow<'a, str>,
        #[each(max(1))]
        cell: Rc<RefCell<&'a mut [u8; 1]>>,
        #[max(1)]
        result: Result<u8, ()>,
    }

    let deep = Some(Arc::new(RwLock::new(Some(Box::new("ab".into())))));
    let mut array = [2];
    let mut wrapped = Wrapped {
        deep,
        cow: "ab".into(),
        cell: Rc::new(RefCell::new(&mut array)),
        result: Ok(2),
    };
    assert_eq!(
        found(wrapped.validate()),
        ["deep size", "cow size", "cell[0] max", "result max"]
    );
    wrapped.deep = Some(Arc::default());
    wrapped.result = Err(());
    assert_eq!(
        found(wrapped.validate()),
        ["deep not_null", "cow size", "cell[0] max"]
    );
}

#[test]
fn none_at_any_layer_is_null() {
    #[derive(Validate)]
    struct Patch(
        #[validate(not_null, not_blank, not_empty, email)] Option<Option<String>>,
        #[null] Box<Option<Option<u8>>>,
    );

    assert_eq!(
        found(Patch(Some(None), Box::new(Some(None))).validate()),
        ["0 not_null", "0 not_blank", "0 not_empty"]
    );
}

#[test]
fn valid_goes_through_any_nesting() {
    trait Shape: Validate {}
    impl Shape for Item {}

    #[derive(Validate)]
    struct Nest {
        #[valid]
        maps: Option<VecDeque<HashMap<u8, Box<[Item]>>>>,
        #[valid]
        pairs: Vec<(String, Item)>,
        #[valid]
        set: BTreeSet<Item>,
        #[valid]
        any: Box<dyn Validate + Send>,
        #[valid]
        shapes: Vec<Arc<dyn Shape>>,
    }

    let nest = Nest {
        maps: Some([[(7, [BAD].into())].into()].into()),
        pairs: vec![(String::new(), BAD)],
        set: [BAD].into(),
        any: Box::new(BAD),
        shapes: vec![Arc::new(BAD)],
    };
    let paths = [
        "maps[0][7][0].n",
        "pairs[0].1.n",
        "set[].n",
        "any.n",
        "shapes[0].n",
    ];
    assert_eq!(
        found(nest.validate()),
        paths.map(|path| format!("{path} positive"))
    );
    assert_eq!(found([Item { n: 1 }, BAD].validate()), ["[1].n positive"]);
}

struct Patch<T>(Option<T>);

impl<T> Wrapper for Patch<T> {
    type Inner = T;

    fn open(&self) -> Opened<'_, T> {
        self.0.as_ref().map_or(Opened::Null, Opened::Value)
    }
}

struct Pair<T>(T, T);

impl<T> Container for Pair<T> {
    type Element = T;
    type Layout = Listed;

    fn elements(&self) -> impl Iterator<Item = &T> {
        [&self.0, &self.1].into_iter()
    }
}

#[test]
fn users_wrappers_and_collections_mix_with_the_standard_ones() {
    #[derive(Validate)]
    struct Mixed {
        #[valid]
        items: Vec<Pair<Patch<Pair<Item>>>>,
        #[validate(size(max = 1), each(not_null, max(1)))]
        numbers: Patch<Pair<Patch<u8>>>,
    }

    let mixed = Mixed {
        items: vec![Pair(Patch(None), Patch(Some(Pair(Item { n: 1 }, BAD))))],
        numbers: Patch(Some(Pair(Patch(None), Patch(Some(2))))),
    };
    assert_eq!(
        found(mixed.validate()),
        [
            "items[0][1][1].n positive",
            "numbers size",
            "numbers[0] not_null",
            "numbers[1] max"
        ]
    );
}

#[test]
fn a_type_can_be_a_wrapper_and_derive_validate() {
    #[derive(Validate)]
    struct Address(#[email] String);

    impl Wrapper for Address {
        type Inner = str;

        fn open(&self) -> Opened<'_, str> {
            Opened::Value(&self.0)
        }
    }

    #[derive(Validate)]
    struct Contact(#[validate(valid, size(max = 1))] Address);

    assert_eq!(
        found(Contact(Address("ab".into())).validate()),
        ["email", "size"]
    );
}

#[test]
fn a_cell_that_is_being_written_is_inaccessible_once() {
    #[derive(Validate)]
    struct Busy {
        #[validate(not_null, size(max = 0), valid)]
        items: RefCell<Vec<Item>>,
    }

    let busy = Busy {
        items: RefCell::default(),
    };
    assert_eq!(found(busy.validate()), NOTHING);
    let _writing = busy.items.borrow_mut();
    assert_eq!(found(busy.validate()), ["items inaccessible"]);
}

#[test]
fn a_poisoned_lock_is_read_all_the_same() {
    let lock = Mutex::new(BAD);
    let panicked = std::panic::catch_unwind(|| {
        let _guard = lock.lock();
        std::panic::resume_unwind(Box::new(()));
    });
    assert!(panicked.is_err() && lock.is_poisoned());
    assert_eq!(found(lock.validate()), ["n positive"]);
}

#[test]
fn a_users_rule_keeps_the_value_behind_a_lock() {
    #[derive(Validate)]
    struct Guarded(#[custom(str::is_empty)] Mutex<String>);

    let violations = Guarded(Mutex::new("x".into())).validate().unwrap_err();
    assert_eq!(violations[0].invalid_value().unwrap().to_string(), "x");
}
