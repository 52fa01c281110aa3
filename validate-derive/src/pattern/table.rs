//! Writes out the deterministic automaton of a pattern, if it is small.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use regex_automata::Anchored;
use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::DFA;
use regex_automata::nfa::thompson::{self, NFA, WhichCaptures};
use regex_automata::util::start;
use regex_syntax::hir::Hir;
use validate_syntax::pattern::{PatternError, SIZE_LIMIT, TOO_LARGE};

/// The most transitions. Macros run unoptimized, so this bounds build time as well as size.
const MAX_TRANSITIONS: usize = 4096;

const REJECT: u8 = 0;
const ACCEPT: u8 = 1;

pub(super) struct Table {
    start: u8,
    classes: [u8; 256],
    /// For each class, the successor of each state.
    successors: Vec<Vec<u8>>,
    at_end: Vec<u8>,
}

impl Table {
    /// The table that decides whether a text starts with `prefix`, or `None` if it would be large.
    pub(super) fn new(prefix: &Hir) -> Result<Option<Self>, PatternError> {
        let config = NFA::config()
            .nfa_size_limit(Some(SIZE_LIMIT))
            .which_captures(WhichCaptures::None);
        let nfa = thompson::Compiler::new()
            .configure(config)
            .build_from_hir(prefix)
            .map_err(|_| TOO_LARGE)?;
        // The table has about as many states, and is often far larger: do not even start.
        let is_hopeless =
            nfa.states().len() * nfa.byte_classes().alphabet_len() > 2 * MAX_TRANSITIONS;
        Ok(if is_hopeless {
            None
        } else {
            Self::explore(nfa)
        })
    }

    /// Takes every transition of the lazy automaton.
    fn explore(nfa: NFA) -> Option<Self> {
        // A cleared cache would give the states new names, so it is an error. So is a Unicode `\b`.
        let config = DFA::config().minimum_cache_clear_count(Some(0));
        let dfa = DFA::builder().configure(config).build_from_nfa(nfa).ok()?;
        let cache = &mut dfa.create_cache();
        let classes = dfa.byte_classes();
        let samples: Vec<u8> = classes
            .representatives(..)
            .filter_map(|unit| unit.as_u8())
            .collect();

        let mut states = States::default();
        let start = dfa
            .start_state(cache, &start::Config::new().anchored(Anchored::Yes))
            .ok()?;
        let mut table = Self {
            start: states.number(start)?,
            classes: std::array::from_fn(|byte| classes.get(byte as u8)),
            successors: vec![vec![REJECT, ACCEPT]; samples.len()],
            at_end: vec![REJECT, ACCEPT],
        };
        let mut done = 0;
        while let Some(&state) = states.found.get(done) {
            if states.found.len() * samples.len() > MAX_TRANSITIONS {
                return None;
            }
            for (row, &byte) in table.successors.iter_mut().zip(&samples) {
                row.push(states.number(dfa.next_state(cache, state, byte).ok()?)?);
            }
            let is_match = dfa.next_eoi_state(cache, state).ok()?.is_match();
            table.at_end.push(if is_match { ACCEPT } else { REJECT });
            done += 1;
        }
        Some(table)
    }
}

/// The undecided states, numbered from 2 in the order in which they are found.
#[derive(Default)]
struct States {
    found: Vec<LazyStateID>,
}

impl States {
    fn number(&mut self, state: LazyStateID) -> Option<u8> {
        if state.is_dead() {
            return Some(REJECT);
        }
        if state.is_match() {
            return Some(ACCEPT);
        }
        let known = self.found.iter().position(|found| *found == state);
        if known.is_none() {
            self.found.push(state);
        }
        u8::try_from(known.unwrap_or(self.found.len() - 1) + 2).ok()
    }
}

impl ToTokens for Table {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let start = self.start;
        let classes = Literal::byte_string(&self.classes);
        let successors = Literal::byte_string(&self.successors.concat());
        let at_end = Literal::byte_string(&self.at_end);
        tokens.extend(quote!(__validate::__private::matchers::TransitionTable {
            start: #start,
            classes: #classes,
            successors: #successors,
            at_end: #at_end,
        }));
    }
}

#[cfg(test)]
impl Table {
    /// What the tokens evaluate to.
    pub(super) fn leak(self) -> validate_core::__private::matchers::TransitionTable {
        validate_core::__private::matchers::TransitionTable {
            start: self.start,
            classes: Box::leak(Box::new(self.classes)),
            successors: self.successors.concat().leak(),
            at_end: self.at_end.leak(),
        }
    }
}
