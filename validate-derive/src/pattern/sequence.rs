//! Recognizes ASCII classes in a row, of which at most one repeats a varying number of times.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use regex_syntax::hir::{Class, Hir, HirKind, Look, Repetition};

/// The most bytes outside the run. Each is a lookup of its own in the optimized program.
const MAX_FIXED: usize = 64;
/// The most classes. Each takes 256 bytes.
const MAX_CLASSES: usize = 16;

/// A set of ASCII characters, one bit each.
type AsciiSet = u128;

#[derive(Default)]
pub(super) struct Sequence {
    classes: Vec<AsciiSet>,
    head: Vec<u8>,
    run: Option<Run>,
    tail: Vec<u8>,
}

#[derive(Clone, Copy)]
struct Run {
    class: u8,
    min: u32,
    max: Option<u32>,
}

impl Run {
    const EMPTY: Self = Self {
        class: 0,
        min: 0,
        max: Some(0),
    };
}

impl Sequence {
    pub(super) fn new(whole: &Hir) -> Option<Self> {
        let mut parts = match whole.kind() {
            HirKind::Concat(parts) => parts.as_slice(),
            _ => std::slice::from_ref(whole),
        };
        // The whole text must match in any case.
        let is =
            |part: Option<&Hir>, look| part.is_some_and(|part| *part.kind() == HirKind::Look(look));
        while is(parts.first(), Look::Start) {
            parts = &parts[1..];
        }
        while is(parts.last(), Look::End) {
            parts = &parts[..parts.len() - 1];
        }
        let mut sequence = Self::default();
        parts.iter().try_for_each(|part| sequence.push(part))?;
        Some(sequence)
    }

    fn push(&mut self, part: &Hir) -> Option<()> {
        match part.kind() {
            HirKind::Empty => Some(()),
            HirKind::Literal(literal) => literal
                .0
                .iter()
                .try_for_each(|&byte| self.push_fixed(range(byte, byte)?)),
            HirKind::Class(_) => self.push_fixed(ascii_set(part)?),
            HirKind::Capture(capture) => self.push(&capture.sub),
            HirKind::Concat(parts) => parts.iter().try_for_each(|part| self.push(part)),
            HirKind::Repetition(repetition) => self.push_repetition(repetition),
            HirKind::Look(_) | HirKind::Alternation(_) => None,
        }
    }

    fn push_repetition(
        &mut self,
        &Repetition {
            min, max, ref sub, ..
        }: &Repetition,
    ) -> Option<()> {
        if max == Some(min) && min as usize <= MAX_FIXED {
            return (0..min).try_for_each(|_| self.push(sub));
        }
        let class = self.class(ascii_set(sub)?)?;
        self.run
            .replace(Run { class, min, max })
            .is_none()
            .then_some(())
    }

    fn push_fixed(&mut self, set: AsciiSet) -> Option<()> {
        let class = self.class(set)?;
        let side = if self.run.is_some() {
            &mut self.tail
        } else {
            &mut self.head
        };
        side.push(class);
        (self.head.len() + self.tail.len() <= MAX_FIXED).then_some(())
    }

    fn class(&mut self, set: AsciiSet) -> Option<u8> {
        let index = self
            .classes
            .iter()
            .position(|known| *known == set)
            .unwrap_or_else(|| {
                self.classes.push(set);
                self.classes.len() - 1
            });
        (index < MAX_CLASSES).then_some(index as u8)
    }
}

/// The characters of a part that matches exactly one, if all are ASCII.
fn ascii_set(part: &Hir) -> Option<AsciiSet> {
    match part.kind() {
        HirKind::Literal(literal) => match *literal.0 {
            [byte] => range(byte, byte),
            _ => None,
        },
        HirKind::Class(Class::Unicode(class)) => {
            ascii_set(&Hir::class(Class::Bytes(class.to_byte_class()?)))
        }
        HirKind::Class(Class::Bytes(class)) => class.iter().try_fold(0, |set, bytes| {
            Some(set | range(bytes.start(), bytes.end())?)
        }),
        HirKind::Capture(capture) => ascii_set(&capture.sub),
        _ => None,
    }
}

fn range(first: u8, last: u8) -> Option<AsciiSet> {
    last.is_ascii()
        .then(|| (AsciiSet::MAX << first) & (AsciiSet::MAX >> (127 - last)))
}

fn members(set: &AsciiSet) -> [u8; 256] {
    let mut members = [0; 256];
    for (byte, member) in members[..128].iter_mut().enumerate() {
        *member = (set >> byte & 1) as u8;
    }
    members
}

impl ToTokens for Sequence {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let classes = self
            .classes
            .iter()
            .map(|set| Literal::byte_string(&members(set)));
        let (head, tail) = (
            Literal::byte_string(&self.head),
            Literal::byte_string(&self.tail),
        );
        let Run { class, min, max } = self.run.unwrap_or(Run::EMPTY);
        let min = Literal::u32_unsuffixed(min);
        let max = max.map_or(quote!(::core::primitive::usize::MAX), |max| {
            Literal::u32_unsuffixed(max).into_token_stream()
        });
        tokens.extend(quote!(__validate::__private::matchers::ClassSequence {
            classes: &[#(#classes),*],
            head: #head,
            run: #class,
            min: #min,
            max: #max,
            tail: #tail,
        }));
    }
}

#[cfg(test)]
impl Sequence {
    /// What the tokens evaluate to.
    pub(super) fn leak(self) -> validate_core::__private::matchers::ClassSequence {
        let Run { class, min, max } = self.run.unwrap_or(Run::EMPTY);
        let (min, max) = (min as usize, max.map_or(usize::MAX, |max| max as usize));
        validate_core::__private::matchers::ClassSequence {
            classes: self
                .classes
                .iter()
                .map(|set| &*Box::leak(Box::new(members(set))))
                .collect::<Vec<_>>()
                .leak(),
            head: self.head.leak(),
            run: class,
            min,
            max,
            tail: self.tail.leak(),
        }
    }
}
