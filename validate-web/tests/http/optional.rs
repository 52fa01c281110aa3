//! `Option<Validated<_>>`, which only axum can tell from an invalid value.

use crate::app::AXUM;
use crate::client::{Call, json, post};

#[track_caller]
fn assert_gives(call: Call, expected: &str) {
    assert_eq!(call.send_to(&AXUM).ok(), expected);
}

#[test]
fn what_is_absent_is_none() {
    assert_gives(post("/optional", ""), "None None");
    assert_gives(post("/optional/1999", ""), "Some(1999) None");
    assert_gives(
        json("/optional", r#"{"bidder": "Johnny", "price": 10}"#),
        "None Some(10)",
    );
    assert_gives(json("/optional-upload", "{}"), "false");
}

#[test]
fn what_is_there_must_be_valid() {
    let errors = |call: Call| call.send_to(&AXUM).errors();
    assert_eq!(errors(post("/optional/0", "")), [": min"]);
    assert_eq!(errors(post("/optional/x", "")), [": invalid_type"]);
    assert_eq!(
        errors(json("/optional", r#"{"bidder": "Johnny", "price": 1}"#)),
        ["price: min"]
    );
    assert_eq!(errors(json("/optional", "")), [": malformed"]);
    let upload =
        post("/optional-upload", "--b--").header("content-type", "multipart/form-data; boundary=b");
    assert_eq!(errors(upload), ["image: missing"]);
    post("/optional", "a")
        .header("content-type", "text/plain")
        .send_to(&AXUM)
        .problem(415);
}
