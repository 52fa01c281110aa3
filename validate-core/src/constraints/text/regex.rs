//! `regex`.

use std::fmt::{self, Debug, Display};

use super::declare::only_text;
use crate::constraints::declare::mapped;
use crate::engine::{ConstraintValidator, Context};
use crate::rule::Constraint;
use crate::value::Snapshot;

/// `#[regex(path = *SKU)]`: a regular expression that the program holds finds a match in the text.
///
/// The attribute calls the expression's own `is_match`, so it may come from any crate.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::Regex};
///
/// // Stands in for a regular expression of any crate.
/// struct HasDigit;
///
/// let rule = Regex::new(&HasDigit, |_, text| text.contains(char::is_numeric));
/// assert!(rule.accepts("B52"));
/// assert!(!rule.accepts("B"));
/// ```
pub struct Regex<'a, R: ?Sized, O = bool> {
    regex: &'a R,
    is_match: fn(&R, &str) -> O,
}

impl<'a, R: ?Sized, O: MatchOutcome> Regex<'a, R, O> {
    /// `is_match` returns a `bool`, or a `Result` of one. After an error the text fails, with that
    /// error as the parameter `error`.
    pub const fn new(regex: &'a R, is_match: fn(&R, &str) -> O) -> Self {
        Self { regex, is_match }
    }
}

/// What an `is_match` may return.
#[diagnostic::on_unimplemented(
    message = "`is_match` must return `bool` or `Result<bool, _>`, not `{Self}`"
)]
pub trait MatchOutcome {
    fn holds(self, ctx: &mut Context<'_>) -> bool;
}

impl MatchOutcome for bool {
    #[inline]
    fn holds(self, _ctx: &mut Context<'_>) -> bool {
        self
    }
}

/// An engine that backtracks may give up.
impl<E: Display> MatchOutcome for Result<bool, E> {
    fn holds(self, ctx: &mut Context<'_>) -> bool {
        self.unwrap_or_else(|error| {
            ctx.cannot_check().param("error", error.to_string());
            false
        })
    }
}

impl<R: ?Sized, O> Clone for Regex<'_, R, O> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: ?Sized, O> Copy for Regex<'_, R, O> {}

impl<R: ?Sized, O> Debug for Regex<'_, R, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Regex").finish_non_exhaustive()
    }
}

impl<R: ?Sized, O> Constraint for Regex<'_, R, O> {
    fn code(&self) -> &'static str {
        "regex"
    }

    fn message(&self) -> &'static str {
        "has the wrong format"
    }
}

impl<R: ?Sized, O: MatchOutcome> ConstraintValidator<str> for Regex<'_, R, O> {
    #[inline]
    fn is_valid(&self, text: &str, ctx: &mut Context<'_>) -> bool {
        (self.is_match)(self.regex, text).holds(ctx)
    }

    fn snapshot(&self, text: &str) -> Snapshot {
        Snapshot::text(text)
    }
}

only_text!(impl[R: ?Sized, O] for Regex<'_, R, O>, "`regex` does not apply to `{Field}`");
mapped!(Regex<'_, ()>, |args| Err(args.error(
    "it needs an expression that the program holds; write `pattern`, which matches the whole text"
))?);
