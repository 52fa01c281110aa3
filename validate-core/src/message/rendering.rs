//! Chooses the template of one message, and fills it in.

use std::borrow::Cow;
use std::fmt::{self, Write};
use std::ptr;

use super::bundle::{Bundles, shipped};
use super::expression::{Expression, Scope};
use super::java::{self, Annotation};
use super::limits::{Bounded, Budget, MAX_KEY_DEPTH};
use super::locale::Separators;
use super::template::{self, Piece, Template};
use super::{Locale, Request, texts};
use crate::value::{Repr, Value};

/// One message in one locale.
pub(super) struct Rendering<'a> {
    pub(super) request: &'a Request<'a>,
    pub(super) locale: &'a Locale,
    bundles: Option<&'a Bundles<'a>>,
}

/// A template, by where it came from.
#[derive(Clone, Copy)]
enum Source<'a> {
    /// The program's own text. Scanning it is quicker than finding it in a cache.
    Code(&'a str),
    Bundle(&'a Template),
    /// An entry under a Java key, which may name attributes of the Java annotation.
    Java(&'a Template),
}

impl<'a> Source<'a> {
    fn text(self) -> &'a str {
        match self {
            Self::Code(text) => text,
            Self::Bundle(template) | Self::Java(template) => &template.source,
        }
    }
}

impl<'a> Rendering<'a> {
    pub(super) fn new(
        request: &'a Request<'a>,
        bundles: Option<&'a Bundles<'a>>,
        locale: &'a Locale,
    ) -> Self {
        Self {
            request,
            locale,
            bundles,
        }
    }

    pub(super) fn template(&self) -> &'a str {
        self.choose().text()
    }

    pub(super) fn write(&self, out: &mut dyn Write) -> fmt::Result {
        let mut writer = Writer {
            rendering: self,
            out: Bounded::new(out),
            budget: Budget::FULL,
        };
        let result = writer.template(self.choose(), None);
        if writer.out.is_cut { Ok(()) } else { result }
    }

    fn choose(&self) -> Source<'a> {
        let Request { code, kind, .. } = *self.request;
        if let Some(message) = self.request.message {
            return Source::Code(message);
        }
        let overridden = self.bundles.and_then(|_| {
            let entry = self.field_entry(code).or_else(|| self.entry(&[code]));
            entry.map(Source::Bundle).or_else(|| {
                Annotation::of_code(kind).find_map(|annotation| self.java_entry(annotation))
            })
        });
        overridden.unwrap_or_else(|| self.built_in(self.request.built_in))
    }

    fn entry(&self, key: &[&str]) -> Option<&'a Template> {
        self.bundles?.get(key, self.locale)
    }

    /// `prefix.Type.field`, else `prefix.field`; for a rule on a type, `prefix.Type`.
    fn field_entry(&self, prefix: &str) -> Option<&'a Template> {
        let Request { owner, field, .. } = *self.request;
        field
            .and_then(|field| self.entry(&[prefix, owner, field]))
            .or_else(|| self.entry(&[prefix, field.unwrap_or(owner)]))
    }

    fn java_entry(&self, annotation: &Annotation) -> Option<Source<'a>> {
        let entry = annotation.keys().find_map(|key| self.entry(&key));
        entry.map(Source::Java)
    }

    fn built_in(&self, english: &'a str) -> Source<'a> {
        shipped::translate(english, self.locale).map_or(Source::Code(english), Source::Bundle)
    }

    fn param(&self, name: &str, open: &Open<'_>) -> Option<Cow<'a, Value>> {
        let Request { kind, params, .. } = *self.request;
        params.get(name).map(Cow::Borrowed).or_else(|| {
            let attribute = open.is_java.then(|| java::attribute(kind, name, params));
            let stand_in = attribute.flatten().or(java::absent_bound(kind, name));
            stand_in.map(Cow::Owned)
        })
    }

    /// The template that a key leads to, unless it is open already.
    fn reference(&self, key: &str, open: &Open<'_>) -> Option<Source<'a>> {
        let is_new = |source: &Source<'_>| !open.contains(*source);
        let Some(annotation) = Annotation::of_key(key) else {
            return self.entry(&[key]).map(Source::Bundle).filter(is_new);
        };
        // An entry that names its own Java key wraps the built-in text.
        let entry = self.entry(&[key]).map(Source::Java);
        let entry = entry.or_else(|| self.java_entry(annotation));
        entry.filter(is_new).or_else(|| {
            let Request { kind, built_in, .. } = *self.request;
            let is_own = annotation.code == kind && texts::position(built_in).is_some();
            Some(self.built_in(if is_own { built_in } else { annotation.text }))
        })
    }
}

/// A template that is being written, and those that led to it.
struct Open<'a> {
    source: Source<'a>,
    outer: Option<&'a Open<'a>>,
    depth: usize,
    is_java: bool,
}

impl Open<'_> {
    fn contains(&self, source: Source<'_>) -> bool {
        std::iter::successors(Some(self), |open| open.outer)
            .any(|open| ptr::eq(open.source.text(), source.text()))
    }
}

struct Writer<'a> {
    rendering: &'a Rendering<'a>,
    out: Bounded<'a>,
    budget: Budget,
}

/// What a `{name}` stands for.
enum Meaning<'a> {
    Param(Cow<'a, Value>),
    Text(&'a str),
    Template(Source<'a>),
}

impl<'a> Writer<'a> {
    fn template(&mut self, source: Source<'_>, outer: Option<&Open<'_>>) -> fmt::Result {
        let open = &Open {
            source,
            outer,
            depth: outer.map_or(0, |outer| outer.depth + 1),
            is_java: matches!(source, Source::Java(_)) || outer.is_some_and(|outer| outer.is_java),
        };
        match source {
            Source::Code(text) => {
                for (piece, range) in template::pieces(text) {
                    self.piece(piece, &text[range], None, open)?;
                }
            }
            Source::Bundle(template) | Source::Java(template) => {
                for (piece, range, parsed) in &template.pieces {
                    let written = &template.source[range.clone()];
                    self.piece(*piece, written, parsed.as_ref(), open)?;
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn piece(
        &mut self,
        piece: Piece,
        written: &str,
        parsed: Option<&Expression>,
        open: &Open<'_>,
    ) -> fmt::Result {
        match piece {
            Piece::Text => self.out.write_str(written),
            Piece::Name => {
                let name = &written[1..written.len() - 1];
                match self.rendering.request.params.get(name) {
                    Some(value) => self.value(value),
                    None => self.name(name, written, open),
                }
            }
            Piece::Expression => self.expression(written, parsed, open),
        }
    }

    fn name(&mut self, name: &str, written: &str, open: &Open<'_>) -> fmt::Result {
        match self.resolve(name, open) {
            Some(meaning) => self.meaning(meaning, open),
            None => self.out.write_str(written),
        }
    }

    fn expression(
        &mut self,
        written: &str,
        parsed: Option<&Expression>,
        open: &Open<'_>,
    ) -> fmt::Result {
        let source = template::expression_source(written);
        // Names go first, so that `${value}` is a price in dollars.
        if let Some(meaning) = self.resolve(source, open) {
            self.out.write_str("$")?;
            return self.meaning(meaning, open);
        }
        let rendering = self.rendering;
        let scope = Scope {
            param: &|name| rendering.param(name, open),
            value: rendering.request.value,
            separators: Separators::of(rendering.locale),
        };
        let budget = &mut self.budget;
        let text = budget.spend(source.len()).and_then(|()| match parsed {
            Some(expression) => expression.evaluate(&scope, budget),
            None => Expression::cached(source).evaluate(&scope, budget),
        });
        self.out.write_str(text.as_deref().unwrap_or(written))
    }

    fn resolve(&mut self, name: &str, open: &Open<'_>) -> Option<Meaning<'a>> {
        let rendering = self.rendering;
        if let Some(value) = rendering.param(name, open) {
            return Some(Meaning::Param(value));
        }
        self.budget.spend(Budget::LOOKUP)?;
        let source = if name == "field" {
            let Request { owner, field, .. } = *rendering.request;
            let Some(label) = rendering.field_entry("label") else {
                return Some(Meaning::Text(field.unwrap_or(owner)));
            };
            Some(Source::Bundle(label)).filter(|label| !open.contains(*label))?
        } else {
            rendering.reference(name, open)?
        };
        self.budget.spend(source.text().len())?;
        (open.depth < MAX_KEY_DEPTH).then_some(Meaning::Template(source))
    }

    fn meaning(&mut self, meaning: Meaning<'_>, open: &Open<'_>) -> fmt::Result {
        match meaning {
            Meaning::Param(value) => self.value(&value),
            Meaning::Text(text) => self.out.write_str(text),
            Meaning::Template(source) => self.template(source, Some(open)),
        }
    }

    fn value(&mut self, value: &Value) -> fmt::Result {
        match &value.0 {
            Repr::Text(text) | Repr::Decimal(text) => self.out.write_str(text),
            // Most bounds are small, and `write!` takes longer to start than to print them.
            Repr::Int(small @ 0..1000) => {
                let digit = |place| char::from(b'0' + (small / place % 10) as u8);
                for place in [100, 10] {
                    if *small >= place {
                        self.out.write_char(digit(place))?;
                    }
                }
                self.out.write_char(digit(1))
            }
            _ => write!(self.out, "{value}"),
        }
    }
}
