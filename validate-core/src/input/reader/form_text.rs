//! Booleans and numbers as the inputs of a form spell them.

use super::misread::Wanted;
use crate::input::document::Content;

/// The largest integer that a browser holds together with all below it.
const MAX_SAFE_INTEGER: f64 = 9_007_199_254_740_991.0;

pub(in crate::input) fn form_scalar(text: &str, wanted: Wanted) -> Option<Content> {
    match (wanted, text) {
        (Wanted::Bool, "on" | "true" | "1") => Some(Content::Bool(true)),
        (Wanted::Bool, "off" | "false" | "0") => Some(Content::Bool(false)),
        (Wanted::Float, _) => text.parse().ok().map(Content::Float),
        (Wanted::Integer(..), _)
            if text.parse::<i128>().is_ok() || text.parse::<u128>().is_ok() =>
        {
            Some(Content::integer(text))
        }
        // An input for whole numbers sends `1e3` and `7.0` as they were typed. With so few digits,
        // no fraction is rounded away.
        (Wanted::Integer(..), _) if text.len() <= 15 => {
            let number: f64 = text.parse().ok()?;
            let mantissa = text.split(['e', 'E']).next()?;
            let has_vanished = number == 0.0 && mantissa.contains(|it| ('1'..='9').contains(&it));
            let is_whole =
                number.fract() == 0.0 && number.abs() <= MAX_SAFE_INTEGER && !has_vanished;
            is_whole.then(|| Content::integer(&(number as i64).to_string()))
        }
        _ => None,
    }
}
