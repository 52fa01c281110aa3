//! `regex`, which asks an expression that the program holds.

use std::sync::{Arc, LazyLock};

use regex::Regex;
use validate_core::prelude::*;

use crate::text_support::assert_rule;

static DIGITS: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\d\d").unwrap());

struct Settings {
    sku: Regex,
}

fn settings() -> Arc<Settings> {
    Arc::new(Settings {
        sku: DIGITS.clone(),
    })
}

#[test]
fn a_match_may_be_anywhere_and_the_expression_may_be_any() {
    let (found, missing) = (["12", "a\n12b", "١٢"], ["", "1a2"]);
    assert_rule!([regex(path = *DIGITS)], found, missing);
    assert_rule!([regex(DIGITS)], found, missing);
    assert_rule!([regex(settings().sku)], found, missing);
}

#[test]
fn the_expression_may_come_from_the_value_or_the_run() {
    #[derive(Validate)]
    struct Column {
        format: Regex,
        #[each(regex(self.format))]
        cells: Vec<Option<&'static str>>,
        #[regex(ctx.state::<Settings>().unwrap().sku)]
        sku: &'static str,
    }
    let column = Column {
        format: Regex::new("^a").unwrap(),
        cells: vec![Some("ab"), None, Some("ba")],
        sku: "x",
    };
    let settings = settings();

    let violations = column.validation().state(&*settings).run().unwrap_err();
    assert_eq!(
        violations.to_string(),
        "cells[2]: has the wrong format\nsku: has the wrong format"
    );
    assert_eq!(violations[0].code(), "regex");
    assert_eq!(violations[0].message_in("de"), "hat das falsche Format");
    assert_eq!(violations[0].invalid_value().unwrap().to_string(), "ba");
}

#[test]
fn an_engine_that_gives_up_fails_the_text_with_its_cause() {
    struct Backtracking;

    impl Backtracking {
        fn is_match(&self, text: &str) -> Result<bool, &'static str> {
            match text.len() {
                ..4 => Ok(text == "a"),
                _ => Err("too many steps"),
            }
        }
    }

    #[derive(Validate)]
    struct Word(#[regex(Backtracking)] &'static str);

    assert_eq!(Word("a").validate(), Ok(()));
    assert_eq!(Word("b").validate().unwrap_err()[0].param("error"), None);
    assert_eq!(
        Word("aaaa").validate().unwrap_err()[0].param("error"),
        Some("too many steps".into())
    );
}

#[test]
#[deny(deprecated)]
fn a_lexer_keeps_its_attribute_on_variants() {
    #[derive(Validate)]
    enum Token {
        #[regex(r"[ \t]+", logos::skip, priority = 2)]
        Space,
        #[regex(path = *DIGITS)]
        Code(&'static str),
    }

    #[expect(deprecated, reason = "with no sign of a lexer, the macro warns")]
    mod doubtful {
        #[derive(validate_core::Validate)]
        pub(super) enum Token {
            #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
            Number(#[max(9)] u8),
        }
    }

    assert_eq!(Token::Space.validate(), Ok(()));
    assert_eq!(Token::Code("1").validate().unwrap_err()[0].code(), "regex");
    assert_eq!(
        doubtful::Token::Number(10).validate().unwrap_err()[0].code(),
        "max"
    );
}
