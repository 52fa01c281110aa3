//! Forms that are rare one by one, and that must compile all the same.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Display;
use std::path::PathBuf;
use std::sync::Mutex;

use validate_core::Validation;
use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Validate)]
struct Item {
    #[min(1)]
    count: u8,
}

const BAD: Item = Item { count: 0 };

#[test]
fn keys_without_display_are_named_by_debug() {
    #[derive(Debug, PartialEq, Eq, Hash)]
    enum Color {
        Blue,
        Red,
    }

    #[derive(Validate)]
    struct Maps {
        #[valid]
        colors: HashMap<Color, Item>,
        #[each(min(1))]
        cells: Option<BTreeMap<(u8, u8), u8>>,
        #[keys(null)]
        #[valid]
        files: BTreeMap<PathBuf, Vec<Item>>,
        #[validate(sensitive, valid)]
        secret: HashMap<Color, Item>,
    }

    let maps = Maps {
        colors: [(Color::Red, BAD), (Color::Blue, BAD)].into(),
        cells: Some([((1, 2), 0)].into()),
        files: [("a.txt".into(), vec![BAD])].into(),
        secret: [(Color::Red, BAD)].into(),
    };
    assert_eq!(
        found(maps.validate()),
        [
            "colors[Blue].count min",
            "colors[Red].count min",
            "cells[(1, 2)] min",
            "files[a.txt].<map key> null",
            "files[a.txt][0].count min",
            "secret[***].count min",
        ]
    );
}

#[test]
fn the_error_of_a_custom_function_may_borrow() {
    fn echo(text: &str) -> Result<(), &str> {
        Err(text)
    }
    fn opaque(text: &str, _: &mut Context) -> Result<(), impl Display> {
        Err(text.len())
    }
    fn reads(_: &str, ctx: &Context) -> bool {
        ctx.state::<u8>().is_some()
    }

    #[derive(Validate)]
    struct Note(#[validate(custom(echo), custom(opaque), custom(reads))] Option<String>);

    let violations = Note(Some("abc".into())).validate().unwrap_err();
    assert_eq!(violations.to_string(), "abc\n3\nis invalid");
}

#[test]
fn a_constraint_for_text_sees_through_a_parameter() {
    #[derive(Constraint)]
    #[allow(clippy::upper_case_acronyms)]
    struct SKU {
        prefix: char,
    }

    impl ConstraintValidator<str> for SKU {
        fn is_valid(&self, text: &str, _: &mut Context) -> bool {
            text.starts_with(self.prefix)
        }
    }

    #[derive(Validate)]
    struct Line<T> {
        #[constraint(SKU { prefix: 'a' })]
        bare: T,
        #[each(constraint(SKU { prefix: 'b' }))]
        many: Vec<Option<Box<T>>>,
    }

    #[validated]
    fn look_up<T>(#[constraint(SKU { prefix: 'a' })] sku: &T) -> Result<(), Violations> {
        Ok(())
    }

    let text = || String::from("x");
    let many = vec![None, Some(Box::new(text()))];
    assert_eq!(
        found(Line { bare: text(), many }.validate()),
        ["bare sku", "many[1] sku"]
    );
    let many = vec![Some(Box::new(Some("b")))];
    assert_eq!(found(Line { bare: None, many }.validate()), NOTHING);
    assert_eq!(found(look_up(&text())), ["look_up.sku sku"]);
}

#[test]
fn not_null_beside_valid_takes_any_validated_type() {
    #[derive(Validate)]
    struct Envelope<T> {
        #[not_null]
        #[valid]
        body: T,
    }

    let check = |body: &dyn Validate| found(Envelope { body }.validate());
    assert_eq!(check(&BAD), ["body.count min"]);
    assert_eq!(check(&Some(BAD)), ["body.count min"]);
    assert_eq!(check(&None::<Item>), ["body not_null"]);
    assert_eq!(check(&Some(Mutex::new(None::<Item>))), ["body not_null"]);
    assert_eq!(check(&vec![None::<Item>]), NOTHING);
}

#[test]
fn tuples_hold_plain_data_and_their_own_owner() {
    #[derive(Validate)]
    struct Tree<T> {
        #[valid]
        file: (PathBuf, uuid::Uuid, Item),
        #[valid]
        children: Vec<(T, Tree<T>)>,
    }

    let tree = |children| Tree {
        file: (PathBuf::new(), uuid::Uuid::nil(), BAD),
        children,
    };
    assert_eq!(
        found(tree(vec![(BAD, tree(Vec::new()))]).validate()),
        [
            "file.2.count min",
            "children[0].0.count min",
            "children[0].1.file.2.count min"
        ]
    );
}

#[test]
fn a_format_string_reads_the_fields_of_a_variant() {
    #[derive(Validate)]
    enum Cell {
        #[check(format!("{{x}}{text:>width$}") == "{x}  a")]
        Padded { text: char, width: usize },
    }

    let check = |width| found(Cell::Padded { text: 'a', width }.validate());
    assert_eq!(check(3), NOTHING);
    assert_eq!(check(2), ["check"]);
}

#[test]
fn a_prepared_run_takes_any_number_of_short_lived_states() {
    #[derive(Validate)]
    #[check(ctx.state::<u8>() == Some(&1) && ctx.state::<i8>() == Some(&6))]
    #[check(ctx.state::<()>().is_none())]
    struct Needy;

    fn finish<'a>(run: Validation<'a, &'a Needy>) -> Result<(), Violations> {
        let local = 6_i8;
        run.state(&local).run()
    }

    let run = || Needy.validation().state(&1_u8);
    assert_eq!(found(finish(run())), NOTHING);
    assert_eq!(
        found(finish(
            run().state(&2_u16).state(&3_u32).state(&4_u64).state(&5_i8)
        )),
        NOTHING
    );
}

#[test]
fn the_error_of_a_prepared_run_can_be_unwrapped() {
    assert_eq!(
        BAD.validation().property("size").unwrap_err().known(),
        ["count"]
    );
}

#[deny(deprecated)]
mod deprecated {
    #[deprecated]
    #[derive(validate_core::Validate)]
    struct Old(#[min(1)] u8);

    #[test]
    #[allow(deprecated)]
    fn a_deprecated_type_derives_without_a_warning() {
        assert!(validate_core::Validate::validate(&Old(0)).is_err());
    }
}
