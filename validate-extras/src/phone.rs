//! Phone numbers.

use phonenumber::country::Id;
use phonenumber::metadata::{DATABASE, Metadata};
use validate_core::Context;

use crate::text_constraint::text_constraint;
use crate::texts::{self, Text};

/// Far more than any number needs. It bounds the parser's work.
const MAX_BYTES: usize = 250;

/// The text is one phone number that the `phonenumber` crate finds valid, and nothing else.
///
/// It is ASCII digits with spaces, dashes, dots, slashes or parentheses, and may end with an
/// extension: `x12`, `ext 12` or `ext. 12`.
///
/// ```
/// use validate_core::ConstraintValidator;
/// use validate_extras::Phone;
///
/// assert!(Phone::international().accepts("+41 44 668 18 00"));
/// assert!(!Phone::international().accepts("044 668 18 00"));
///
/// assert!(Phone::in_region("CH").accepts("044 668 18 00"));
/// assert!(Phone::in_region("CH").accepts("+44 20 7031 3000"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Phone<'a> {
    region: Option<&'a str>,
}

impl<'a> Phone<'a> {
    /// A number that starts with `+` and its country's calling code.
    pub const fn international() -> Self {
        Self { region: None }
    }

    /// Such a number, or one as it is written in a region, which is two capitals such as `"CH"`.
    ///
    /// If the region is not known, every text fails, with a message that says so.
    pub const fn in_region(region: &'a str) -> Self {
        Self {
            region: Some(region),
        }
    }

    fn text(self) -> Text {
        match self.region.map(known_region) {
            None => texts::INTERNATIONAL_PHONE,
            Some(Some(_)) => texts::PHONE,
            Some(None) => texts::UNKNOWN_REGION,
        }
    }

    fn holds_for(self, text: &str, ctx: &mut Context<'_>) -> bool {
        let region = match self.region.map(known_region) {
            Some(None) => {
                ctx.cannot_check();
                return false;
            }
            region => region.flatten(),
        };
        bare_number(text).is_some_and(|number| match number.strip_prefix('+') {
            Some(digits) => is_international(digits),
            None => region.is_some_and(|region| is_dialled_in(region, &number)),
        })
    }
}

text_constraint! {
    self: Phone<'_>,
    code: "phone",
    text: self.text(),
    params: |params| if let Some(region) = self.region {
        params.add("region", region);
    },
    holds: |text, ctx| self.holds_for(text, ctx),
}

fn known_region(region: &str) -> Option<&'static Metadata> {
    // Numbers of no country are listed under `001`.
    DATABASE
        .by_id(region)
        .filter(|_| region.parse::<Id>().is_ok())
}

/// Whether the digits after a `+` are a number, where a trunk prefix may be left in: `41 0 44…`.
fn is_international(digits: &str) -> bool {
    is_exactly(digits) || parses_as_valid(None, &format!("+{digits}"))
}

fn is_dialled_in(region: &Metadata, digits: &str) -> bool {
    let exit_code = region
        .international_prefix()
        .and_then(|code| code.find(digits));
    let abroad = exit_code
        .filter(|code| code.start() == 0)
        .map(|code| &digits[code.end()..]);
    let after_trunk = region
        .national_prefix()
        .and_then(|trunk| digits.strip_prefix(trunk));
    let is_national = |digits| is_exactly(&format!("{}{digits}", region.country_code()));
    abroad.is_some_and(is_international)
        || after_trunk.is_some_and(is_national)
        || is_national(digits)
        || parses_as_valid(region.id().parse().ok(), digits)
}

/// The parser takes off whatever looks like a trunk prefix, such as the 8 of `+7 800…`. Italy has
/// none, so there it reads every digit.
fn is_exactly(digits: &str) -> bool {
    parses_as_valid(Some(Id::IT), &format!("+{digits}"))
}

fn parses_as_valid(region: Option<Id>, number: &str) -> bool {
    phonenumber::parse(region, number).is_ok_and(|number| number.is_valid())
}

/// The `+` and the digits, if the text is written as a number is. The parser itself would pick a
/// number out of any text around it.
fn bare_number(text: &str) -> Option<String> {
    if text.len() > MAX_BYTES {
        return None;
    }
    let number = without_extension(text);
    let inner = number.strip_prefix('(').unwrap_or(number);
    let inner = inner
        .strip_prefix('+')
        .map_or(inner, |rest| rest.trim_start_matches(is_space));
    let is_digit = |c: char| c.is_ascii_digit();
    let is_well_written = inner.starts_with(|c| is_digit(c) || c == '(')
        && inner.ends_with(is_digit)
        && inner.chars().all(|c| is_digit(c) || is_separator(c));
    is_well_written.then(|| number.replace(is_separator, ""))
}

fn without_extension(text: &str) -> &str {
    let before_digits = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let before_space = before_digits.strip_suffix(' ').unwrap_or(before_digits);
    let number = ["ext.", "ext", "x"].into_iter().find_map(|mark| {
        let (number, end) =
            before_space.split_at_checked(before_space.len().checked_sub(mark.len())?)?;
        end.eq_ignore_ascii_case(mark).then_some(number)
    });
    match number {
        Some(number) if before_digits.len() < text.len() => number.trim_end_matches([' ', ',']),
        _ => text,
    }
}

/// With the spaces and dashes that word processors put in.
fn is_separator(character: char) -> bool {
    is_space(character)
        || matches!(
            character,
            '-' | '.' | '/' | '(' | ')' | '\u{2010}'..='\u{2015}'
        )
}

fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\u{A0}' | '\u{202F}')
}
