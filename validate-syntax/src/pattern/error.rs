//! Why a pattern is refused.

use std::fmt;

use regex_syntax::ast::Span;

/// Why a pattern cannot be compiled.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PatternError(Mistake);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Mistake {
    /// `position` counts characters, from 1.
    Syntax {
        problem: String,
        position: usize,
    },
    TooLarge,
}

/// The error for a pattern that is too long, or compiles to too much.
pub const TOO_LARGE: PatternError = PatternError(Mistake::TooLarge);

impl PatternError {
    pub(super) fn at(regexp: &str, span: &Span, problem: impl ToString) -> Self {
        Self(Mistake::Syntax {
            problem: problem.to_string(),
            position: regexp[..span.start.offset].chars().count() + 1,
        })
    }
}

impl fmt::Display for PatternError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Mistake::Syntax { problem, position } => {
                write!(f, "invalid pattern at character {position}: {problem}")
            }
            Mistake::TooLarge => f.write_str(
                "the pattern is too large; in place of a long repetition such as `{1,5000}`, \
                 write `+` and limit the length with `size`",
            ),
        }
    }
}

impl std::error::Error for PatternError {}
