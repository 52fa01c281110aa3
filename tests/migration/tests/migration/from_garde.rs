use std::collections::BTreeMap;

use validate_core::Violations;

use crate::found;

#[derive(garde::Validate)]
struct Line {
    #[garde(range(min = 1))]
    count: u8,
}

#[derive(garde::Validate)]
struct Order {
    #[garde(inner(length(min = 2)))]
    note: Option<String>,
    #[garde(dive)]
    lines: Vec<Option<Line>>,
    #[garde(dive)]
    extras: BTreeMap<String, Line>,
}

#[test]
fn a_report_keeps_its_paths_and_messages() {
    let order = Order {
        note: Some("x".into()),
        lines: vec![None, Some(Line { count: 0 })],
        extras: [("a.b".into(), Line { count: 0 })].into(),
    };
    let report = garde::Validate::validate(&order).unwrap_err();
    let violations = Violations::from(report.clone());
    assert_eq!(violations.to_string(), report.to_string().trim_end());
    let pointers: Vec<_> = violations.iter().map(|it| it.path().to_pointer()).collect();
    assert_eq!(pointers, ["/extras/a.b/count", "/lines/1/count", "/note"]);
}

#[test]
fn an_empty_report_is_still_an_error() {
    assert_eq!(found(Err(garde::Report::new())), ["invalid"]);
}

#[test]
fn a_custom_function_may_return_its_errors() {
    fn refuse(_: &str) -> garde::Result {
        Err(garde::Error::new("is not {field}"))
    }

    #[derive(validate_core::Validate)]
    struct Moved {
        #[custom(refuse)]
        name: String,
        #[custom(garde::Validate::validate)]
        line: Line,
    }

    let moved = Moved {
        name: String::new(),
        line: Line { count: 0 },
    };
    let outcome = validate_core::Validate::validate(&moved);
    assert_eq!(outcome.as_ref().unwrap_err()[0].message(), "is not {field}");
    assert_eq!(found(outcome), ["name custom", "line.count invalid"]);
}
