//! What the attribute leaves as it was, and what it tells about a function.

use std::cell::RefCell;
use std::panic::Location;
use std::sync::{Arc, Mutex};

use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Metadata, Subscriber};
use validate_core::metadata::{FieldKind, ValueKind};
use validate_core::prelude::*;

use super::{User, refused};

/// Notes each span as its name and its fields.
#[derive(Default)]
struct Spans(Mutex<Vec<String>>);

impl Subscriber for Spans {
    fn enabled(&self, _: &Metadata<'_>) -> bool {
        true
    }

    fn new_span(&self, span: &Attributes<'_>) -> Id {
        let span = format!("{}{}", span.metadata().name(), span.fields());
        self.0.lock().unwrap().push(span);
        Id::from_u64(1)
    }

    fn record(&self, _: &Id, _: &Record<'_>) {}
    fn record_follows_from(&self, _: &Id, _: &Id) {}
    fn event(&self, _: &Event<'_>) {}
    fn enter(&self, _: &Id) {}
    fn exit(&self, _: &Id) {}
}

#[test]
fn tracing_instruments_it_in_either_order_and_in_an_impl() {
    #[tracing::instrument(err)]
    #[validated(returns(max(1)))]
    fn above(#[min(1)] n: u8) -> Result<u8, Violations> {
        Ok(n)
    }
    #[validated(returns(max(1)))]
    #[tracing::instrument(skip(secret))]
    async fn below(#[min(1)] n: u8, secret: &str) -> Result<u8, Violations> {
        Ok(n + u8::from(secret.is_empty()))
    }
    #[validated]
    trait Service {
        fn call(&self, #[min(1)] n: u8) -> Result<u8, Violations>;
    }
    #[validated]
    impl Service for () {
        #[tracing::instrument(skip(self))]
        fn call(&self, n: u8) -> Result<u8, Violations> {
            Ok(n)
        }
    }

    let spans = Arc::new(Spans::default());
    tracing::subscriber::with_default(Arc::clone(&spans), || {
        // The attribute that expands last is outermost, so only the second call has a span.
        assert_eq!(refused(above(0)), ["above.n min"]);
        assert_eq!(refused(above(2)), ["above.<return value> max"]);
        let outcome = crate::async_rules::registry::finish(below(1, ""));
        assert_eq!(refused(outcome), ["below.<return value> max"]);
        assert_eq!(().call(1), Ok(1));
    });
    assert_eq!(
        *spans.0.lock().unwrap(),
        ["above{n}", "below{n}", "call{n}"]
    );
}

#[test]
fn visibility_attributes_and_the_signature_stay() {
    mod inner {
        use validate_core::prelude::*;

        /// Who called.
        #[validated]
        #[track_caller]
        pub(super) fn caller(#[min(1)] _n: u8) -> Result<u32, Violations> {
            #![expect(unused_mut)]
            let mut line = super::Location::caller().line();
            Ok(line)
        }
    }
    assert_eq!(inner::caller(1), Ok(line!()));
    let pointer: fn(u8) -> Result<u32, Violations> = inner::caller;
    assert_eq!(refused(pointer(0)), ["caller._n min"]);
}

#[test]
fn arguments_are_dropped_in_the_usual_order() {
    struct Noisy<'a>(u8, &'a RefCell<Vec<u8>>);

    impl Drop for Noisy<'_> {
        fn drop(&mut self) {
            self.1.borrow_mut().push(self.0);
        }
    }

    #[validated(check(a.0 < b.0), returns(min(1)))]
    fn sum(a: Noisy, b: Noisy, _: Noisy) -> Result<u8, Violations> {
        let local = Noisy(0, a.1);
        Ok(a.0 + b.0 + local.0)
    }
    let order = RefCell::default();
    assert_eq!(
        sum(Noisy(1, &order), Noisy(2, &order), Noisy(3, &order)),
        Ok(3)
    );
    assert_eq!(order.into_inner(), [0, 3, 2, 1]);
}

#[test]
fn descriptor_fn_describes_parameters_checks_and_the_result() {
    const PAGE: usize = 50;

    #[validated(descriptor_fn = search_rules, check(from <= to), returns(size(max = PAGE), valid))]
    fn search(
        #[size(min = 2)] name: &str,
        #[max(to)] from: u32,
        to: u32,
        _: impl Send,
    ) -> Result<Vec<User>, Violations> {
        Ok(vec![super::user(name)])
    }
    assert_eq!(
        refused(search("ab", 0, 0, ())),
        ["search.<return value>[0].email email"]
    );

    let rules = search_rules();
    assert_eq!(rules.name(), "search");
    assert_eq!(rules.constraints()[0].code(), "check");
    let names: Vec<_> = rules.fields().iter().map(|field| field.name()).collect();
    assert_eq!(names, ["name", "from", "to", "arg3", "<return value>"]);
    let [name, from, .., result] = rules.fields() else {
        panic!("fields are missing");
    };
    assert_eq!(name.kind(), FieldKind::Parameter);
    assert_eq!(name.value_type().unwrap().kind(), ValueKind::Text);
    assert_eq!(
        name.constraints()[0].param("min").unwrap().as_i64(),
        Some(2)
    );
    assert!(from.constraints()[0].param("value").is_none());
    assert_eq!(result.kind(), FieldKind::ReturnValue);
    assert_eq!(
        result.constraints()[0].param("max").unwrap().as_i64(),
        Some(50)
    );
    assert_eq!(result.cascade().unwrap().target().unwrap().name(), "User");
}
