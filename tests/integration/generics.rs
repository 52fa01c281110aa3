//! Rules on fields of generic types get the bounds that they need, and no more.

use std::collections::{BTreeMap, HashMap};

use validate_core::prelude::*;
use validate_core::{Opened, Wrapper};

use crate::support::{NOTHING, found};

#[derive(Validate)]
struct Item(#[positive] i8);

struct NoTraits;

#[test]
fn a_rule_on_a_parameter_sees_through_what_it_turns_out_to_be() {
    #[derive(Validate)]
    struct Generic<N, S, P> {
        #[validate(min(1), range(max = 5))]
        number: N,
        #[validate(not_blank, size(max = 1), pattern("a"), email)]
        text: Option<S>,
        #[not_null]
        present: P,
    }

    let generic = Generic {
        number: Some(0.5),
        text: Some(Box::new(String::from("ab"))),
        present: Some(None::<u8>),
    };
    assert_eq!(
        found(generic.validate()),
        [
            "number min",
            "text size",
            "text pattern",
            "text email",
            "present not_null"
        ]
    );
}

#[test]
fn a_parameter_that_no_rule_sees_needs_no_trait() {
    #[derive(Validate)]
    struct Page<'a, T, U: ?Sized> {
        #[validate(not_empty, size(max = 2))]
        items: Vec<T>,
        #[not_null]
        first: Option<T>,
        _other: &'a U,
    }

    let page: Page<NoTraits, str> = Page {
        items: vec![],
        first: None,
        _other: "",
    };
    assert_eq!(
        found(page.validate()),
        ["items not_empty", "first not_null"]
    );
}

#[test]
fn each_and_keys_work_on_parameters_and_aliases() {
    type Grid<T> = Vec<Vec<T>>;

    #[derive(Validate)]
    struct Tables<T, C, M, K, V> {
        #[each(size(max = 0), each(min(1)))]
        grid: Grid<T>,
        #[each(each(max(0)))]
        any: C,
        #[validate(keys(not_blank), each(valid))]
        map: M,
        #[validate(keys(min(1)), each(not_blank), size(max = 0))]
        spelled: HashMap<K, V>,
    }

    let tables = Tables {
        grid: vec![vec![0]],
        any: Some([[1]]),
        map: BTreeMap::from([(" ", Item(0))]),
        spelled: [(0, "")].into(),
    };
    assert_eq!(
        found(tables.validate()),
        [
            "grid[0] size",
            "grid[0][0] min",
            "any[0][0] max",
            "map[ ].<map key> not_blank",
            "map[ ] positive",
            "spelled[0].<map key> min",
            "spelled[0] not_blank",
            "spelled size"
        ]
    );
}

#[test]
fn cascades_reach_generic_and_recursive_types() {
    #[derive(Validate)]
    struct Positive<T>(#[positive] T);

    #[derive(Validate)]
    struct Tree<T, N> {
        #[valid]
        value: Option<Box<T>>,
        #[valid]
        weight: Positive<N>,
        #[valid]
        children: Vec<Tree<T, N>>,
    }

    let leaf = Tree {
        value: Some(Box::new(Item(0))),
        weight: Positive(0),
        children: vec![],
    };
    let tree = Tree {
        value: None,
        weight: Positive(1),
        children: vec![leaf],
    };
    assert_eq!(
        found(tree.validate()),
        ["children[0].value positive", "children[0].weight positive"]
    );
}

#[test]
fn a_users_constraint_and_an_associated_type_get_their_bounds() {
    #[derive(Constraint)]
    struct Never;

    impl ConstraintValidator<NoTraits> for Never {
        fn is_valid(&self, _: &NoTraits, _: &mut Context) -> bool {
            false
        }
    }

    #[derive(Validate)]
    struct Row<T, I: Iterator> {
        #[each(constraint(Never))]
        cells: Vec<Option<T>>,
        #[max(0)]
        next: I::Item,
    }

    let row = Row::<_, std::ops::Range<u8>> {
        cells: vec![None, Some(NoTraits)],
        next: 1,
    };
    assert_eq!(found(row.validate()), ["cells[1] never", "next max"]);
}

#[test]
fn bound_replaces_what_would_be_inferred() {
    #[derive(Validate)]
    #[validate(bound = "T: Validate")]
    struct Folder<T>(#[valid] Vec<Entry<T>>);

    #[derive(Validate)]
    #[validate(bound = "T: Validate")]
    enum Entry<T> {
        File(#[valid] T),
        Folder(#[valid] Folder<T>),
    }

    assert_eq!(found(Folder::<Item>(vec![]).validate()), NOTHING);
    assert_eq!(
        found(Entry::Folder(Folder(vec![Entry::File(Item(0))])).validate()),
        ["[0] positive"]
    );
}

#[test]
fn not_null_beside_valid_sees_null_in_any_wrapper() {
    #[derive(Validate)]
    struct Maybe<T>(#[valid] Option<T>);

    impl<T> Wrapper for Maybe<T> {
        type Inner = T;

        fn open(&self) -> Opened<'_, T> {
            self.0.as_ref().map_or(Opened::Null, Opened::Value)
        }
    }

    #[derive(Validate)]
    struct Required<T, U>(
        #[validate(not_null, valid)] Maybe<T>,
        #[validate(not_null, valid)] U,
    );

    let required = |first, second| Required(Maybe(first), Valid::new(second).unwrap());
    assert_eq!(
        found(required(Some(Item(0)), Some(Item(1))).validate()),
        ["0 positive"]
    );
    assert_eq!(
        found(required(None, None).validate()),
        ["0 not_null", "1 not_null"]
    );
}
