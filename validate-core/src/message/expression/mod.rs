//! The subset of Jakarta Expression Language inside `${…}`.
//!
//! An expression compiles to a flat list of instructions for a stack, so that running it never recurses.
//! Whatever fails gives `None`, and the template then shows the expression as written.

mod evaluate;
mod format;
mod instruction;
mod operand;
mod parser;
mod quantity;

use std::cell::RefCell;
use std::rc::Rc;

pub(super) use evaluate::Variables;
use instruction::Instruction;

use super::limits::WorkBudget;

/// How many expressions from the program's own templates a thread remembers.
const CACHED: usize = 1024;

/// A parsed expression. One that is malformed has no instructions, and fails when it is evaluated.
#[derive(Clone)]
pub(super) struct Expression(Vec<Instruction>);

impl Expression {
    pub(super) fn parse(source: &str) -> Self {
        Self(parser::parse(source).unwrap_or_default())
    }

    /// Parses once for each thread, so that threads share nothing.
    pub(super) fn cached(source: &str) -> Rc<Self> {
        // In the order of their sources.
        thread_local!(static CACHE: RefCell<Vec<(String, Rc<Expression>)>> = RefCell::default());
        let parse = || Rc::new(Self::parse(source));
        let cached = CACHE.try_with(|cache| {
            let mut cache = cache.borrow_mut();
            let place = match cache.binary_search_by(|(known, _)| known.as_str().cmp(source)) {
                Ok(place) => return Rc::clone(&cache[place].1),
                Err(_) if cache.len() == CACHED => {
                    cache.clear();
                    0
                }
                Err(place) => place,
            };
            let parsed = parse();
            cache.insert(place, (source.to_owned(), Rc::clone(&parsed)));
            parsed
        });
        // The cache is gone while its thread ends.
        cached.unwrap_or_else(|_| parse())
    }

    #[inline]
    pub(super) fn is_malformed(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn evaluate(
        &self,
        variables: &Variables<'_>,
        budget: &mut WorkBudget,
    ) -> Option<String> {
        evaluate::run(&self.0, variables, budget)
    }
}
