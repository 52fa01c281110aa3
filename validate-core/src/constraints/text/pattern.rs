//! `pattern`.

use validate_syntax::pattern::{PatternError, PatternFlags};

use super::declare::only_text;
use crate::constraints::declare::{demands, mapped};
use crate::engine::{ConstraintValidator, Context};
#[cfg(feature = "mapping")]
use crate::notation::{Arguments, Datum, MappingError};
use crate::pattern::{CompiledPattern, Matcher};
use crate::rule::{Constraint, Params};
use crate::value::{Snapshot, Value};

/// `#[pattern("[a-z]+", flags(case_insensitive))]`: the whole text matches, in linear time.
///
/// The syntax is that of the `regex` crate, but `\d`, `\w`, `\s` and `\b` are ASCII unless
/// [`PatternFlags::UNICODE`] is set, `.` matches neither `\n` nor `\r`, and a pattern may start
/// with look-aheads.
///
/// ```
/// use validate_core::{ConstraintValidator, constraints::Pattern};
///
/// let password = Pattern::new(r"(?=.*\d)(?!.*\s).{8,}")?;
/// assert!(password.accepts("tr0ub4dor"));
/// assert!(!password.accepts("troubador"));
/// # Ok::<(), validate_core::constraints::PatternError>(())
/// ```
///
/// The type parameters are for the attribute, which compiles a literal pattern with the program.
#[derive(Clone, Copy, Debug)]
pub struct Pattern<M = CompiledPattern, R = Box<str>> {
    regexp: R,
    flags: PatternFlags,
    pub(super) matcher: M,
}

impl Pattern {
    /// Compiles a pattern.
    ///
    /// # Errors
    ///
    /// If the pattern is malformed, has a back-reference or a look-around other than up to 32
    /// leading look-aheads, nests more than 64 levels deep, is longer than 64 KiB, or has a part
    /// that compiles to more than 10 MiB.
    #[inline]
    pub fn new(regexp: &str) -> Result<Self, PatternError> {
        Self::with_flags(regexp, PatternFlags::NONE)
    }

    /// Compiles a pattern with flags.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    #[inline]
    pub fn with_flags(regexp: &str, flags: PatternFlags) -> Result<Self, PatternError> {
        let matcher = CompiledPattern::new(regexp, flags)?;
        Ok(Self {
            regexp: regexp.into(),
            flags,
            matcher,
        })
    }

    /// Compiles `regexp` with the `flags` among the arguments of a mapping.
    #[cfg(feature = "mapping")]
    pub(super) fn read(regexp: &Datum, args: &mut Arguments) -> Result<Self, MappingError> {
        let mut flags = PatternFlags::NONE;
        for flag in args.items("flags") {
            let name = flag.word("a flag", &validate_syntax::pattern::FLAG_NAMES)?;
            flags = flags | PatternFlags::from_name(name).unwrap_or_default();
        }
        let text = regexp.scalar()?;
        Self::with_flags(text, flags).map_err(|error| regexp.at.error(error).caused_by(text))
    }
}

impl<M> Pattern<M, &'static str> {
    #[doc(hidden)]
    pub const fn __from_matcher(regexp: &'static str, flags: PatternFlags, matcher: M) -> Self {
        Self {
            regexp,
            flags,
            matcher,
        }
    }
}

/// The text of a pattern. That of a literal is not copied for a message.
pub trait PatternSource: AsRef<str> {
    fn to_param(&self) -> Value;
}

impl PatternSource for &'static str {
    #[inline]
    fn to_param(&self) -> Value {
        Value::from_static(self)
    }
}

impl PatternSource for Box<str> {
    #[inline]
    fn to_param(&self) -> Value {
        self.as_ref().into()
    }
}

impl<M, R: PatternSource> Constraint for Pattern<M, R> {
    fn code(&self) -> &'static str {
        "pattern"
    }

    fn message(&self) -> &'static str {
        "must match \"{regexp}\""
    }

    fn params(&self, params: &mut Params) {
        params.add("regexp", self.regexp.to_param());
        if self.flags != PatternFlags::NONE {
            params.add(
                "flags",
                self.flags
                    .names()
                    .map(Value::from_static)
                    .collect::<Value>(),
            );
        }
    }

    demands!(|rule| [Demand::Pattern(rule.regexp.as_ref().into(), rule.flags)]);
}

impl<M: Matcher, R: PatternSource> ConstraintValidator<str> for Pattern<M, R> {
    // Only the caller knows the matcher's data, which is what makes it fast.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_valid(&self, text: &str, _ctx: &mut Context<'_>) -> bool {
        self.matcher.is_match(text)
    }

    fn snapshot(&self, text: &str) -> Snapshot {
        Snapshot::text(text)
    }
}

only_text!(impl[M, R] for Pattern<M, R>, "`pattern` does not apply to `{Field}`");
mapped!(Pattern, |args| Test::on(Pattern::read(
    &args.require("regexp")?,
    args
)?));
