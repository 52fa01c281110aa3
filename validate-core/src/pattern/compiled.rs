//! Patterns that are compiled at run time.

use std::sync::{Arc, OnceLock};

use validate_syntax::pattern::{
    LookAhead, ParsedPattern, PatternError, PatternFlags, SIZE_LIMIT, TOO_LARGE,
};

use super::automaton::Automaton;
use super::matcher::Matcher;

/// A pattern that was compiled at run time.
#[derive(Clone, Debug)]
pub struct CompiledPattern {
    look_aheads: Vec<LookAhead<Arc<Automaton>>>,
    main: Arc<Automaton>,
}

impl CompiledPattern {
    #[inline]
    pub(crate) fn new(regexp: &str, flags: PatternFlags) -> Result<Self, PatternError> {
        Self::within(Some(SIZE_LIMIT), regexp, flags)
    }

    #[inline]
    fn within(
        size_limit: Option<usize>,
        regexp: &str,
        flags: PatternFlags,
    ) -> Result<Self, PatternError> {
        let compile = |prefix| {
            Automaton::new(prefix, size_limit)
                .map(Arc::new)
                .ok_or(TOO_LARGE)
        };
        let parsed = ParsedPattern::new(regexp, flags)?;
        let main = compile(parsed.main_to_end())?;
        let look_aheads = parsed
            .look_aheads
            .into_iter()
            .map(|LookAhead { negated, prefix }| {
                compile(prefix).map(|prefix| LookAhead { negated, prefix })
            });
        Ok(Self {
            look_aheads: look_aheads.collect::<Result<_, _>>()?,
            main,
        })
    }
}

impl Matcher for CompiledPattern {
    #[inline]
    fn is_match(&self, text: &str) -> bool {
        let holds = |ahead: &LookAhead<Arc<Automaton>>| {
            ahead.prefix.matches_start_of(text) != ahead.negated
        };
        self.main.matches_start_of(text) && self.look_aheads.iter().all(holds)
    }
}

/// A pattern in a `static`, compiled at its first use.
#[derive(Debug)]
pub struct LazyPattern {
    regexp: &'static str,
    flags: PatternFlags,
    size_limit: Option<usize>,
    compiled: OnceLock<CompiledPattern>,
}

impl LazyPattern {
    /// For a constant, whose text the macro cannot see. Its first use panics if it is malformed.
    #[inline]
    pub const fn unchecked(regexp: &'static str, flags: PatternFlags) -> Self {
        Self {
            regexp,
            flags,
            size_limit: Some(SIZE_LIMIT),
            compiled: OnceLock::new(),
        }
    }

    /// For a literal, whose syntax and size the macro has checked, so that nothing can fail.
    #[inline]
    pub const fn checked(regexp: &'static str, flags: PatternFlags) -> Self {
        Self {
            regexp,
            flags,
            size_limit: None,
            compiled: OnceLock::new(),
        }
    }
}

impl Matcher for &LazyPattern {
    #[inline]
    fn is_match(&self, text: &str) -> bool {
        let compile = || {
            CompiledPattern::within(self.size_limit, self.regexp, self.flags)
                .unwrap_or_else(|error| panic!("cannot compile `{}`: {error}", self.regexp))
        };
        self.compiled.get_or_init(compile).is_match(text)
    }
}
