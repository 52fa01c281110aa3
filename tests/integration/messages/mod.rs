//! Messages, from choosing a template to the rendered text.

mod bundle_files;
mod choosing;
mod expressions;
mod languages;
mod limits;
mod random_input;
mod spring;
mod templates;

use validate_core::Messages;
use validate_core::prelude::*;

#[derive(Validate)]
struct Bid {
    #[size(min = 5, max = 10)]
    bidder: String,
}

fn bid(bidder: &str) -> Bid {
    let bidder = bidder.to_owned();
    Bid { bidder }
}

/// A validator with a bundle for each of the locales.
fn with_bundles(bundles: &[(&str, &str)]) -> Validator {
    let add = |messages: Messages, (locale, text): &(&str, &str)| {
        messages.with_properties(locale, text).unwrap()
    };
    let messages = bundles.iter().fold(Messages::new(), add);
    Validator::builder().messages(messages).build()
}

fn first_message(validator: &Validator, value: &impl Validate) -> String {
    validator.validate(value).unwrap_err()[0].message()
}

/// The message for the bidder `J` under a root bundle.
fn message_with(bundle: &str) -> String {
    first_message(&with_bundles(&[("", bundle)]), &bid("J"))
}

/// The first violation of `value`, with `template` in place of its text.
fn violation_with(template: &str, value: &impl Validate) -> Violation {
    let code = value.validate().unwrap_err()[0].code().to_owned();
    let escaped = template.replace('\\', r"\\").replace(' ', r"\ ");
    let validator = with_bundles(&[("", &format!("{code}={escaped}"))]);
    validator.validate(value).unwrap_err()[0].clone()
}

fn render(template: &str, value: &impl Validate) -> String {
    violation_with(template, value).message()
}

#[track_caller]
fn assert_renders(value: &impl Validate, cases: &[(&str, &str)]) {
    for (template, expected) in cases {
        assert_eq!(render(template, value), *expected, "{template}");
    }
}

#[track_caller]
fn assert_left_as_written(value: &impl Validate, templates: &[&str]) {
    for template in templates {
        assert_eq!(render(template, value), *template);
    }
}
