//! The first line is a template, and the next two are the entries `a` and `b`. Its message is
//! bounded and discloses no secret, and a rejected text is never rendered.

#![no_main]

use std::time::SystemTime;

use validate_core::{Messages, prelude::*};
use validate_fuzz::message::entry;

#[derive(Validate)]
struct Form<'a> {
    #[size(max = 0, code = "any")]
    #[size(max = 0, message = "<${validatedValue}>")]
    text: &'a str,
    #[range(min = 5, max = 10.5, code = "any")]
    float: f64,
    #[min(5, code = "any")]
    integer: i128,
    #[future(code = "any")]
    time: SystemTime,
    #[not_null(code = "any")]
    absent: Option<u8>,
    #[size(min = 5, code = "any")]
    list: [u8; 2],
    #[validate(sensitive, each(size(max = 0, code = "any")))]
    secrets: [&'a str; 2],
}

libfuzzer_sys::fuzz_target!(|input: &str| check(input));

fn check(input: &str) {
    let entries = ["any", "a", "b"].into_iter().zip(input.split('\n'));
    let bundle: String = entries.map(|(key, text)| entry(key, text)).collect();
    let messages = Messages::new().with_properties("", bundle).unwrap();
    let validator = Validator::builder()
        .messages(messages)
        .locale("de-CH")
        .build();
    let text: String = "é".chars().chain(input.chars()).take(256).collect();
    let form = Form {
        text: &text,
        float: -1234.995,
        integer: i128::MIN,
        time: SystemTime::UNIX_EPOCH,
        absent: None,
        list: [1, 2],
        secrets: ["1", "another secret"],
    };
    let violations = validator.validate(&form).unwrap_err();
    let messages: Vec<_> = violations.iter().map(Violation::message).collect();

    assert!(messages.iter().all(|message| message.len() <= 1_000_000));
    assert_eq!(messages[1], format!("<{text}>"));
    assert_eq!(messages[7], messages[8]);
    let template = input.split('\n').next().unwrap();
    if !template.contains(['{', '\\']) {
        assert_eq!(messages[0], template);
    }
}
