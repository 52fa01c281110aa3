//! What loads, but is probably a mistake.

use std::collections::{HashMap, HashSet};

use super::properties::Property;
use crate::encoding;
use crate::message::Locale;
use crate::message::expression::Expression;
use crate::message::java::JavaAnnotation;
use crate::message::template::{self, Piece};

/// The warnings about one bundle, in the order of its lines.
#[inline]
pub(super) fn of_bundle(locale: &Locale, file: &[u8], properties: &[Property]) -> Vec<String> {
    let mut warnings = Vec::new();
    if !locale.has_plausible_language() {
        warnings.push(format!(
            "`{}` is not the code of a language, as `de` and `ja` are, so no request will ask for it",
            locale.language()
        ));
    }
    let stray_lines = encoding::stray_lines(file);
    let first_parts = properties
        .iter()
        .filter_map(|found| found.key.split('.').next());
    let first_parts: HashSet<&str> = first_parts.collect();
    let mut seen = HashMap::new();
    for Property { key, text, lines } in properties {
        let line = *lines.start();
        let mut warn = |what: String| warnings.push(format!("line {line}: {what}"));
        let shown = key.escape_debug();

        if let Some(earlier) = seen.insert(key, line) {
            warn(format!("`{shown}` replaces the entry in line {earlier}"));
        }
        if lines
            .clone()
            .any(|line| stray_lines.binary_search(&line).is_ok())
        {
            warn(format!(
                "`{shown}` is not UTF-8, as other lines are, and is read as Windows-1252"
            ));
        }
        if text.starts_with('\u{A0}') {
            warn(format!(
                "the text of `{shown}` starts with a no-break space"
            ));
        }
        let quoted = text
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        if quoted.is_some_and(|inner| !inner.contains('"')) {
            warn(format!(
                "the quotes around the text of `{shown}` are part of it"
            ));
        }
        // Spring's label for a field `email` has the key of our message for the rule `email`.
        let mut spring_keys = JavaAnnotation::of_code(key)
            .iter()
            .map(JavaAnnotation::simple_name);
        if let Some(hidden) = spring_keys.find(|name| first_parts.contains(name)) {
            warn(format!(
                "`{key}` is the message of every `{key}` rule, and hides those under `{hidden}`; \
                 for the label of a field, write `label.{key}`"
            ));
        }
        for (piece, range) in template::pieces(text) {
            let written = &text[range];
            if let Some(reason) = why_left_as_written(piece, written) {
                warn(format!(
                    "`{}` is shown as written: {reason}",
                    written.escape_debug()
                ));
            }
        }
    }
    warnings
}

#[inline]
fn why_left_as_written(piece: Piece, written: &str) -> Option<&'static str> {
    match piece {
        Piece::Text => None,
        Piece::Name => {
            let name = &written[1..written.len() - 1];
            let has_format = matches!(name.as_bytes(), [b'0'..=b'9', b',', b'a'..=b'z' | b' ', ..]);
            (has_format && template::argument_number(name).is_none())
                .then_some("of the formats of an argument, only `number` is known")
        }
        Piece::Expression => {
            let source = template::expression_source(written);
            let may_be_a_key = source
                .chars()
                .all(|c| c.is_alphanumeric() || "._-".contains(c));
            let is_name = may_be_a_key || template::argument_number(source).is_some();
            (!is_name && Expression::parse(source).is_malformed())
                .then_some("it is not an expression that can be evaluated")
        }
    }
}
