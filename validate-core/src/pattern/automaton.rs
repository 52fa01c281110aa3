//! Tells in linear time whether a text starts with a match.
//!
//! It takes two of the `regex` crate's engines. That crate's own choice among all of them serves
//! searches and captures, and would add a tenth to a cold build.

use std::fmt;

use regex_automata::Input;
use regex_automata::hybrid::dfa::{self, DFA};
use regex_automata::nfa::thompson::pikevm::{self, PikeVM};
use regex_automata::nfa::thompson::{Compiler, NFA, WhichCaptures};
use regex_automata::util::pool::Pool;
use regex_syntax::hir::{Hir, Look};

pub(super) struct Automaton {
    /// Builds its states as texts reach them. `None` if even a few would not fit its cache.
    fast: Option<DFA>,
    /// Takes over where that gives up: at a Unicode `\b` beyond ASCII, or if its cache thrashes.
    sure: PikeVM,
    caches: Pool<Caches>,
}

#[derive(Default)]
struct Caches {
    fast: Option<dfa::Cache>,
    sure: Option<pikevm::Cache>,
}

impl Automaton {
    /// `None` if it would take more than `size_limit` bytes.
    #[inline]
    pub(super) fn new(prefix: Hir, size_limit: Option<usize>) -> Option<Self> {
        let config = NFA::config()
            .nfa_size_limit(size_limit)
            .which_captures(WhichCaptures::Implicit);
        let anchored = Hir::concat(vec![Hir::look(Look::Start), prefix]);
        let nfa = Compiler::new()
            .configure(config)
            .build_from_hir(&anchored)
            .ok()?;
        let config = DFA::config()
            .unicode_word_boundary(true)
            .minimum_cache_clear_count(Some(3))
            .minimum_bytes_per_state(Some(10));
        Some(Self {
            fast: DFA::builder()
                .configure(config)
                .build_from_nfa(nfa.clone())
                .ok(),
            sure: PikeVM::new_from_nfa(nfa).ok()?,
            caches: Pool::new(Caches::default),
        })
    }

    #[inline]
    pub(super) fn matches_start_of(&self, text: &str) -> bool {
        let (input, caches) = (Input::new(text).earliest(true), &mut *self.caches.get());
        let verdict = self.fast.as_ref().and_then(|fast| {
            let cache = caches.fast.get_or_insert_with(|| fast.create_cache());
            Some(fast.try_search_fwd(cache, &input).ok()?.is_some())
        });
        verdict.unwrap_or_else(|| {
            let cache = caches.sure.get_or_insert_with(|| self.sure.create_cache());
            self.sure.is_match(cache, input)
        })
    }
}

impl fmt::Debug for Automaton {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Automaton").finish_non_exhaustive()
    }
}
