//! A valid value allocates nothing. This replaces the allocator, so it is a binary of its own.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;
use std::sync::{Arc, Mutex};
use std::time::{Duration, SystemTime};

use validate_core::prelude::*;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });
thread_local!(static RELEASES: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator as it is.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        RELEASES.set(RELEASES.get() + 1);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(run: impl FnOnce() -> Result<(), Violations>) -> (usize, Result<(), Violations>) {
    let before = ALLOCATIONS.get();
    let outcome = run();
    (ALLOCATIONS.get() - before, outcome)
}

#[track_caller]
fn assert_free(run: impl FnOnce() -> Result<(), Violations>) {
    assert_eq!(allocations(run), (0, Ok(())));
}

#[test]
fn the_counter_sees_an_invalid_value() {
    #[derive(Validate)]
    struct Count(#[positive] u8);

    assert_ne!(allocations(|| Count(0).validate()).0, 0);
}

#[test]
fn built_in_rules_allocate_nothing() {
    #[derive(Validate)]
    struct Everything<'a> {
        #[validate(not_blank, size(max = 9), length(max = 9, unit = graphemes), pattern("[A-Z].*"), pattern("(?=.*ë)Z.+"))]
        name: &'a str,
        #[validate(email, contains("@"), ascii, no_control, pattern("[a-z@.]+"))]
        mail: &'a str,
        #[validate(decimal_min("0.01"), digits(integer = 3, fraction = 2), multiple_of(0.05), max(self.float * 100.0))]
        text: &'a str,
        #[validate(
            decimal_max("0.1"),
            digits(integer = 0, fraction = 1),
            multiple_of(0.1),
            finite,
            one_of(0.1, 0.2)
        )]
        float: f32,
        #[validate(range(min = 0.5, max = 2), digits(integer = 1, fraction = 2))]
        decimal: rust_decimal::Decimal,
        #[past]
        then: SystemTime,
        #[duration_max(Duration::from_secs(1))]
        wait: Duration,
        #[validate(hostname, domain)]
        host: &'a str,
        #[each(url(schemes("http", "https", "redis")))]
        urls: [&'a str; 3],
        #[ip_address]
        ip: &'a str,
        #[uuid(version = 4)]
        uuid: &'a str,
        #[credit_card(brands(visa))]
        card: &'a str,
        #[validate(isbn, ean)]
        book: &'a str,
        #[iban]
        iban: &'a str,
    }

    let everything = Everything {
        name: "Zoë",
        mail: "zoe@example.com",
        text: "9.95",
        float: 0.1,
        decimal: rust_decimal::Decimal::new(150, 2),
        then: SystemTime::UNIX_EPOCH,
        wait: Duration::ZERO,
        host: "example.com",
        urls: [
            "https://my-shop.example/köln?a=1",
            "http://10.0.0.1:8080",
            "redis://cache",
        ],
        ip: "2001:db8::1",
        uuid: "00000000-0000-4000-8000-000000000000",
        card: "4111 1111 1111 1111",
        book: "9780000000002",
        iban: "de89 3704 0044 0532 0130 00",
    };
    assert_free(|| everything.validate());
}

#[test]
fn a_pattern_too_large_for_a_table_allocates_only_until_it_is_warm() {
    #[derive(Validate)]
    struct Name(#[pattern(r"\p{L}{1,40}")] &'static str);

    assert_ne!(allocations(|| Name("Zoë").validate()).0, 0);
    assert_free(|| Name("Zoë").validate());
}

#[test]
fn many_shared_simple_structs_allocate_nothing() {
    #[derive(Validate)]
    struct Count(#[positive] u8);

    let counts: Vec<_> = (1..=100).map(Count).map(Arc::new).collect();
    let second_owner = counts.clone();
    assert_free(|| second_owner.validate());
}

#[derive(Group)]
#[group(extends(Default))]
struct Create;
#[derive(Group)]
struct Late;
#[derive(Group)]
#[group(sequence(Create, Late))]
struct Ordered;

#[derive(Constraint)]
#[constraint(target(str), all(any(email, size(max = self.0)), none(starts_with("x")), custom(with_param)))]
struct Short(usize);

fn with_param(text: &str, ctx: &mut Context) -> bool {
    ctx.param("length", text.len());
    true
}

#[derive(Validate)]
#[validate(group_sequence(Self, Late))]
#[getter(length, max(9, groups(Late)))]
struct Item {
    #[validate(
        sensitive,
        stop_at_first,
        constraint(Short(3)),
        not_empty(groups(Create))
    )]
    name: String,
}

impl Item {
    fn new() -> Self {
        Self { name: "abc".into() }
    }

    fn length(&self) -> usize {
        self.name.len()
    }
}

#[derive(Validate)]
struct Holder {
    #[validate(keys(not_blank), valid(convert(Default => Ordered)))]
    hashed: HashMap<String, Item>,
    #[each(each(valid))]
    sorted: BTreeMap<u8, Vec<Item>>,
    #[valid]
    shared: [Rc<RefCell<Item>>; 2],
    #[valid]
    owned: Vec<Arc<Mutex<Item>>>,
}

#[test]
fn cascades_groups_state_and_composition_allocate_nothing() {
    let shared = Rc::new(RefCell::new(Item::new()));
    let holder = Holder {
        hashed: (0..100).map(|key| (key.to_string(), Item::new())).collect(),
        sorted: [(0, vec![Item::new()])].into(),
        shared: [Rc::clone(&shared), shared],
        owned: (0..100)
            .map(|_| Arc::new(Mutex::new(Item::new())))
            .collect(),
    };
    let validator = Validator::builder().locale("de").state(1_u8).build();
    assert_free(|| holder.validate());
    assert_free(|| validator.validate(&holder));
    assert_free(|| {
        holder
            .validation()
            .group::<Create>()
            .state(&2_u8)
            .locale("de-CH")
            .fail_fast()
            .using(&validator)
            .run()
    });
    assert_free(|| holder.validation().group::<Ordered>().run());
    assert_free(|| holder.validation().property("hashed").unwrap().run());
}

#[test]
fn a_valid_call_allocates_nothing() {
    #[derive(Validate)]
    struct Count(#[positive] u8);

    #[validated(check(count.0 < 9), groups(Default), returns(valid))]
    fn grouped(#[valid] count: Count) -> Result<Count, Violations> {
        Ok(count)
    }
    #[validated(returns(not_empty))]
    fn plain(#[email] address: &str) -> Result<&str, Violations> {
        Ok(address)
    }
    #[validated]
    async fn awaiting(#[valid] count: Count) -> Result<u8, validate_core::AsyncError> {
        Ok(count.0)
    }
    #[validated]
    trait Counter {
        #[validated(returns(max(9)))]
        fn count(&self) -> Result<u8, Violations>;
    }
    #[validated]
    impl Counter for u8 {
        #[validated(returns(min(1)))]
        fn count(&self) -> Result<u8, Violations> {
            Ok(*self)
        }
    }
    assert_free(|| (&1_u8 as &dyn Counter).count().map(drop));
    assert_free(|| grouped(Count(1)).map(drop));
    assert_free(|| plain("a@b").map(drop));
    assert_free(|| {
        let mut context = std::task::Context::from_waker(std::task::Waker::noop());
        let polled = std::pin::pin!(awaiting(Count(1))).poll(&mut context);
        assert!(matches!(polled, std::task::Poll::Ready(Ok(1))));
        Ok(())
    });
}

#[derive(Validate)]
#[validate(mappable)]
struct Mapped {
    #[size(max = 1)]
    name: String,
    prices: HashMap<String, f64>,
    parent: Option<Box<Mapped>>,
}

fn mapped_validator(message: usize) -> Validator {
    let toml = format!(
        r#"version = 1
        [types.Mapped.fields]
        name.replace = [{{ size = {{ max = 9, message = "{message}" }} }}]
        name.add = ["not_blank", {{ pattern = "[a-z]+" }}, {{ contains = "o" }}, {{ one_of = ["bob"] }}]
        prices.add = [{{ keys = ["ascii"] }}, {{ each = [{{ decimal_min = "0.01" }}] }}]
        parent.add = ["valid"]"#
    );
    let mut mappings = validate_core::Mappings::new().with_type::<Mapped>();
    mappings.load_toml("mapped.toml", toml).unwrap();
    Validator::builder().mappings(mappings).build()
}

#[test]
fn mapped_rules_allocate_nothing() {
    let value = |parent| Mapped {
        name: "bob".into(),
        prices: [("tea".into(), 2.5)].into(),
        parent,
    };
    let (validator, value) = (mapped_validator(0), value(Some(Box::new(value(None)))));
    // The first match of a pattern sets up its cache.
    validator.validate(&value).unwrap();
    assert_free(|| validator.validate(&value));
}

#[test]
fn loading_mappings_again_and_again_leaks_nothing() {
    let invalid = Mapped {
        name: "far too long".into(),
        prices: HashMap::new(),
        parent: None,
    };
    let held_after = |round| {
        assert!(mapped_validator(round).validate(&invalid).is_err());
        ALLOCATIONS.get().wrapping_sub(RELEASES.get())
    };
    let first = held_after(0);
    assert!((1..20).all(|round| held_after(round) == first));
}

#[test]
fn tidy_text_is_normalized_for_free() {
    #[derive(Validate)]
    struct Names(
        #[normalize(trim, collapse_spaces, lowercase, nfc, empty_to_none)] Vec<Option<String>>,
        #[normalize(uppercase)] std::borrow::Cow<'static, str>,
    );

    let names = Names(vec![Some("zoë de vries".into())], "ÉCOLE 42".into());
    assert_free(|| Valid::new(names).map(drop));
}
