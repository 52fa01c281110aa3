//! Mapped rules take part in a run as declared ones do.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

use validate_core::mapping::{Edit, Mapping, Rule};
use validate_core::{Messages, Validation, prelude::*};

use super::{HasPrefix, InTurn, Strict, in_full, lines, loaded, mapped, registered, validator};
use crate::support::found;

struct Secret(String);

#[derive(Validate, Clone)]
struct Part {
    #[positive]
    #[max(5, groups(Strict))]
    count: i8,
}

mod declared {
    use super::*;

    #[derive(Validate, serde::Serialize)]
    #[serde(rename_all = "camelCase")]
    #[getter(total, max(3), min(100, groups(Strict)))]
    pub struct Order {
        #[size(min = 9, groups(Strict))]
        #[size(min = 5, groups(Default, Strict))]
        #[ascii]
        #[constraint(HasPrefix { prefix: "O".into() }, code = "prefix")]
        pub order_name: String,
        #[validate(sensitive, via = |secret| &secret.0)]
        #[size(min = 8, message = "${validatedValue} is short")]
        #[serde(skip)]
        pub(super) token: Secret,
        #[validate(stop_at_first)]
        #[min(5)]
        #[min(6)]
        pub count: u8,
        #[size(min = 3)]
        #[valid]
        #[serde(skip)]
        pub(super) parts: Vec<Part>,
    }

    impl Order {
        fn total(&self) -> usize {
            self.order_name.len() * 4
        }
    }
}

mod changed {
    use super::*;

    #[derive(Validate, serde::Serialize)]
    #[validate(mappable)]
    #[serde(rename_all = "camelCase")]
    #[getter(total, max(300))]
    pub struct Order {
        #[size(max = 1)]
        #[ascii]
        pub order_name: String,
        #[validate(sensitive, via = |secret| &secret.0)]
        #[serde(skip)]
        pub(super) token: Secret,
        #[validate(stop_at_first)]
        pub count: u8,
        #[serde(skip)]
        pub(super) parts: Vec<Part>,
    }

    impl Order {
        fn total(&self) -> usize {
            self.order_name.len() * 4
        }
    }
}

const ORDER: &str = r#"
    fields.order_name.replace = [
        { size = { min = 9, groups = "Strict" } },
        { size = { min = 5, groups = ["Default", "Strict"] } },
    ]
    fields.order_name.add = [{ has_prefix = { prefix = "O", code = "prefix" } }]
    fields.token.add = [{ size = { min = 8, message = "${validatedValue} is short" } }]
    fields.count.add = [{ min = 5 }, { min = 6 }]
    fields.parts.add = [{ size = 3 }, "valid"]
    fields.total.replace = [{ max = 3 }]
    fields.total.add = [{ min = { value = 100, groups = "Strict" } }]
"#;

macro_rules! order {
    ($module:ident) => {
        $module::Order {
            order_name: "ä".into(),
            token: Secret("abc".into()),
            count: 1,
            parts: vec![Part { count: 0 }, Part { count: 9 }],
        }
    };
}

#[test]
fn every_kind_of_run_gives_what_the_attributes_would() {
    fn runs<T: Validate + 'static>(order: &T, validator: &Validator) -> Vec<Vec<String>> {
        let run = || -> Validation<'_, &T> { order.validation().using(validator) };
        let value = |field, value: &String| {
            T::validate_value(field, value)
                .unwrap()
                .using(validator)
                .run()
        };
        let outcomes = [
            validator.validate(order),
            run().group::<Strict>().run(),
            run().group::<Strict>().group::<DefaultGroup>().run(),
            run().group::<InTurn>().run(),
            run().group::<Strict>().group::<InTurn>().run(),
            run().fail_fast().run(),
            run().property("order_name").unwrap().run(),
            run().property("parts").unwrap().run(),
            run().property("total").unwrap().run(),
            value("order_name", &"ö".into()),
            T::validate_value("token", &Secret("x".into()))
                .unwrap()
                .using(validator)
                .run(),
        ];
        assert!(outcomes.iter().all(Result::is_err));
        outcomes.map(in_full).into()
    }

    let bundle = "min.Order.count = {field} is too low\nlabel.count = The count\nascii.order_name = plain letters";
    let builder =
        || Validator::builder().messages(Messages::new().with_properties("", bundle).unwrap());
    let with_mappings = builder()
        .mappings(loaded::<changed::Order>(ORDER).unwrap())
        .build();
    let expected = runs(&order!(declared), &builder().build());
    assert!(
        expected[0]
            .iter()
            .any(|line| line.contains("The count is too low"))
    );
    assert_eq!(runs(&order!(changed), &with_mappings), expected);
}

#[test]
fn the_descriptor_is_what_the_attributes_would_give() {
    let fields = |descriptor| serde_json::to_value(descriptor).unwrap()["fields"].take();
    let descriptor = mapped::<changed::Order>(ORDER).descriptor::<changed::Order>();
    assert_eq!(
        descriptor
            .field("parts")
            .unwrap()
            .cascade()
            .unwrap()
            .target()
            .unwrap()
            .name(),
        "Part"
    );
    assert_eq!(fields(descriptor), fields(declared::Order::descriptor()));
}

#[test]
fn other_validators_keep_the_declared_rules() {
    let _ = mapped::<changed::Order>(ORDER);
    assert_eq!(found(order!(changed).validate()), ["order_name ascii"]);
}

#[test]
fn a_redefined_default_reports_in_the_order_of_the_fields() {
    #[derive(Validate)]
    #[validate(mappable, group_sequence(Self, Strict))]
    struct Form {
        first: u8,
        #[min(1)]
        second: u8,
        third: Part,
        #[min(1, groups(Strict))]
        fourth: u8,
    }

    let form = Form {
        first: 0,
        second: 0,
        third: Part { count: 0 },
        fourth: 0,
    };
    let validator = mapped::<Form>(
        "fields.third.add = 'valid'\nfields.first.add = 'positive'\nfields.second.add = 'negative'",
    );
    assert_eq!(
        found(validator.validate(&form)),
        [
            "first positive",
            "second min",
            "second negative",
            "third.count positive"
        ]
    );

    let reversed = mapped::<Form>("group_sequence = ['Strict', 'Self']");
    assert_eq!(found(reversed.validate(&form)), ["fourth min"]);
    assert_eq!(
        reversed.descriptor::<Form>().group_sequence().unwrap(),
        [Strict::ID, DefaultGroup::ID]
    );

    let without =
        mapped::<Form>("ignore_attributes = true\nfields.fourth.ignore_attributes = false");
    assert!(without.validate(&form).is_ok());
    assert!(
        Form::validate_value("fourth", &0_u8)
            .unwrap()
            .using(&without)
            .run()
            .is_ok()
    );
}

#[test]
fn enums_newtypes_borrowed_and_generic_fields_take_rules() {
    #[derive(Validate)]
    #[validate(mappable)]
    enum Payment<'a, T> {
        Card {
            number: &'a str,
            notes: Vec<Cow<'a, str>>,
        },
        Bank {
            number: String,
            extra: Option<T>,
            bare: T,
        },
        Cash(u32),
    }
    type Plain = Payment<'static, Option<u8>>;

    let validator = mapped::<Plain>(
        r#"
        fields.number.add = "not_blank"
        fields."Card.number".add = "luhn"
        fields.notes.add = { each = { has_prefix = "x" } }
        fields.extra.add = "not_null"
        fields."Cash.0".add = "positive"
        "#,
    );
    let local = String::from(" ");
    let card: Payment<'_, u8> = Payment::Card {
        number: &local,
        notes: vec![Cow::Borrowed(&local)],
    };
    assert_eq!(
        found(validator.validate(&card)),
        ["number not_blank", "number luhn", "notes[0] has_prefix"]
    );
    let bank = Plain::Bank {
        number: String::new(),
        extra: None,
        bare: None,
    };
    assert_eq!(
        found(validator.validate(&bank)),
        ["number not_blank", "extra not_null"]
    );
    assert_eq!(found(validator.validate(&Plain::Cash(0))), ["positive"]);
    assert_eq!(
        loaded::<Plain>("fields.bare.add = 'not_null'").unwrap_err(),
        "`not_null` does not apply to `Payment.Bank.bare`; it is for fields whose type is known"
    );
}

#[test]
fn a_mapped_cascade_ends_at_cycles_and_at_the_depth_limit() {
    #[derive(Validate, Default)]
    #[validate(mappable)]
    struct Node {
        id: u8,
        next: Option<Rc<RefCell<Node>>>,
    }

    let validator = mapped::<Node>("fields.next.add = 'valid'\nfields.id.add = { max = 5 }");
    let ring = Rc::new(RefCell::new(Node { id: 6, next: None }));
    ring.borrow_mut().next = Some(Rc::clone(&ring));
    assert_eq!(found(validator.validate(&ring)), ["id max"]);
    ring.borrow_mut().next = None;

    let link = |next, _| Node {
        id: 0,
        next: Some(Rc::new(RefCell::new(next))),
    };
    let chain = (0..1000).fold(Node::default(), link);
    assert_eq!(
        validator.validate(&chain).unwrap_err()[0].code(),
        "too_deep"
    );
}

#[test]
fn code_gives_any_constraint_on_any_layer() {
    #[derive(Constraint)]
    #[constraint(target(str), all(not_null, size(max = 2)))]
    struct Short;

    #[derive(Validate)]
    #[validate(mappable)]
    struct Trip {
        day: Option<jiff::civil::Date>,
        code: Option<String>,
        part: Part,
    }

    let from_2020 = validate_core::constraints::Range::at_least(jiff::civil::date(2020, 1, 1));
    let mapping = Mapping::of::<Trip>()
        .field(
            "day",
            Edit::new().adding(
                Rule::constraint::<jiff::civil::Date>(from_2020)
                    .message("too early: ${validatedValue}"),
            ),
        )
        .field("code", Edit::new().adding(Rule::constraint(Short)))
        .field(
            "part",
            Edit::new().adding(Rule::valid().convert::<DefaultGroup, Strict>()),
        );
    let mut mappings = registered();
    mappings.apply(mapping).unwrap();
    let validator = validator(mappings);
    let trip = Trip {
        day: Some(jiff::civil::date(2019, 1, 1)),
        code: None,
        part: Part { count: 6 },
    };
    assert_eq!(
        lines(validator.validate(&trip)),
        [
            "day: too early: 2019-01-01",
            "code: must not be null",
            "part.count: must be less than or equal to 5"
        ]
    );
    assert_eq!(
        validator
            .descriptor::<Trip>()
            .field("code")
            .unwrap()
            .constraints()[0]
            .parts()
            .len(),
        2
    );
}

#[test]
fn a_mapped_rule_gates_an_async_one_and_a_mapped_cascade_reaches_it() {
    #[derive(Constraint)]
    struct Taken;

    impl AsyncConstraintValidator<str> for Taken {
        type Error = std::convert::Infallible;

        async fn is_valid(&self, _: &str, _: &mut Context<'_>) -> Result<bool, Self::Error> {
            Ok(false)
        }
    }

    #[derive(Validate)]
    #[validate(mappable)]
    struct Account {
        #[async_constraint(Taken)]
        name: String,
        parent: Option<Box<Account>>,
    }

    let validator = mapped::<Account>("fields.name.add = 'not_blank'\nfields.parent.add = 'valid'");
    let parent = Account {
        name: "bob".into(),
        parent: None,
    };
    let account = Account {
        name: String::new(),
        parent: Some(Box::new(parent)),
    };
    let run = std::pin::pin!(account.validation().using(&validator).run_async());
    let polled = run.poll(&mut std::task::Context::from_waker(std::task::Waker::noop()));
    let std::task::Poll::Ready(Err(validate_core::AsyncError::Invalid(violations))) = polled else {
        panic!("expected violations, and got {polled:?}");
    };
    assert_eq!(
        found(Err(violations)),
        ["name not_blank", "parent.name taken"]
    );
}
