//! Searching, comparing and printing violations.

use std::cell::RefCell;

use validate_core::prelude::*;

use crate::support::found;

#[derive(Validate)]
#[check(false)]
struct Pair {
    #[validate(positive, min(1))]
    left: u8,
    #[positive]
    right: u8,
}

const ZEROS: Pair = Pair { left: 0, right: 0 };

#[test]
fn violations_are_found_by_path() {
    let violations = ZEROS.validate().unwrap_err();
    let at = |path| Vec::from_iter(violations.at(path).map(Violation::code));
    assert_eq!(at("left"), ["positive", "min"]);
    assert_eq!(at("right"), ["positive"]);
    assert_eq!(at("lef"), [""; 0]);
    assert_eq!(
        Vec::from_iter(violations.global().map(Violation::code)),
        ["check"]
    );
}

#[test]
fn violations_are_equal_if_path_code_and_message_are() {
    #[derive(Validate)]
    struct Alike {
        #[check(false, code = "a", message = "x")]
        #[check(false, code = "a", message = "x")]
        #[check(false, code = "b", message = "x")]
        #[check(false, code = "a", message = "y")]
        left: (),
        #[check(false, code = "a", message = "x")]
        right: (),
    }

    let alike = Alike {
        left: (),
        right: (),
    };
    let violations = alike.validate().unwrap_err();
    assert_eq!(
        Vec::from_iter(violations.iter().map(|other| *other == violations[0])),
        [true, true, false, false, false]
    );
}

#[test]
fn debug_shows_path_code_and_message_and_that_the_list_was_cut() {
    let validator = Validator::builder().max_violations(1).build();
    assert_eq!(
        format!("{:?}", validator.validate(&ZEROS).unwrap_err()),
        r#"[Violation { path: "left", code: "positive", message: "must be greater than 0" }, ..]"#
    );
}

#[test]
fn a_line_of_any_length_is_printed_whole() {
    #[derive(Validate)]
    struct Echo(
        #[custom(|text: &str| Err::<(), _>(text.to_owned()))]
        #[check(false)]
        String,
    );

    for text in (0..600).map(|length| "x".repeat(length)) {
        let expected = format!("{text}\nis invalid");
        assert_eq!(Echo(text).validate().unwrap_err().to_string(), expected);
    }
}

#[test]
fn a_separator_beyond_ascii_is_printed_as_it_is() {
    #[derive(Validate)]
    struct Seats(#[max(9, message = "${formatter.format('%,d', validatedValue)}")] u32);

    let violations = Seats(1234).validation().locale("fr").run().unwrap_err();
    assert_eq!(violations.to_string(), "1\u{202f}234");
}

#[test]
fn a_field_that_cannot_be_read_is_reported_once_and_so_is_its_neighbour() {
    #[derive(Validate)]
    struct Cells<'a> {
        #[validate(positive, max(9))]
        left: &'a RefCell<u8>,
        #[positive]
        right: &'a RefCell<u8>,
    }

    let cell = &RefCell::new(1);
    let _writer = cell.borrow_mut();
    let cells = Cells {
        left: cell,
        right: cell,
    };
    assert_eq!(
        found(cells.validate()),
        ["left inaccessible", "right inaccessible"]
    );
}
