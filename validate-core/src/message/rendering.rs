//! Chooses the template of one message, and fills it in.

use std::borrow::Cow;
use std::fmt::{self, Write};
use std::ptr;

use super::bundle::{Bundles, shipped};
use super::expression::{Expression, Variables};
use super::java::{self, JavaAnnotation};
use super::limits::{CappedOutput, MAX_KEY_DEPTH, WorkBudget};
use super::locale::Separators;
use super::template::{self, Piece, Template};
use super::{Locale, MessageFacts, texts};
use crate::value::{Repr, Value};

/// One message in one locale.
pub(super) struct Rendering<'a> {
    pub(super) facts: &'a MessageFacts<'a>,
    pub(super) locale: &'a Locale,
    bundles: Option<&'a Bundles<'a>>,
}

/// A template, by where it came from.
#[derive(Clone, Copy)]
enum TemplateSource<'a> {
    /// The program's own text. Scanning it is quicker than finding it in a cache.
    Code(&'a str),
    Bundle(&'a Template),
    /// An entry under a Java key, which may name attributes of the Java annotation.
    Java(&'a Template),
}

impl<'a> TemplateSource<'a> {
    fn text(self) -> &'a str {
        match self {
            Self::Code(text) => text,
            Self::Bundle(template) | Self::Java(template) => &template.source,
        }
    }
}

impl<'a> Rendering<'a> {
    pub(super) fn new(
        facts: &'a MessageFacts<'a>,
        bundles: Option<&'a Bundles<'a>>,
        locale: &'a Locale,
    ) -> Self {
        Self {
            facts,
            locale,
            bundles,
        }
    }

    pub(super) fn template(&self) -> &'a str {
        self.choose().text()
    }

    pub(super) fn write(&self, out: &mut dyn Write) -> fmt::Result {
        let mut writer = TemplateWriter {
            rendering: self,
            out: CappedOutput::new(out),
            budget: WorkBudget::FULL,
        };
        let result = writer.template(self.choose(), None);
        if writer.out.is_cut { Ok(()) } else { result }
    }

    fn choose(&self) -> TemplateSource<'a> {
        let MessageFacts { code, kind, .. } = *self.facts;
        if let Some(message) = self.facts.message {
            return TemplateSource::Code(message);
        }
        let overridden = self.bundles.and_then(|_| {
            let entry = self.field_entry(code).or_else(|| self.entry(&[code]));
            entry.map(TemplateSource::Bundle).or_else(|| {
                JavaAnnotation::of_code(kind).find_map(|annotation| self.java_entry(annotation))
            })
        });
        overridden.unwrap_or_else(|| self.built_in(self.facts.built_in))
    }

    fn entry(&self, key: &[&str]) -> Option<&'a Template> {
        self.bundles?.get(key, self.locale)
    }

    /// `prefix.Type.field`, else `prefix.field`; for a rule on a type, `prefix.Type`.
    fn field_entry(&self, prefix: &str) -> Option<&'a Template> {
        let MessageFacts { owner, field, .. } = *self.facts;
        field
            .and_then(|field| self.entry(&[prefix, owner, field]))
            .or_else(|| self.entry(&[prefix, field.unwrap_or(owner)]))
    }

    fn java_entry(&self, annotation: &JavaAnnotation) -> Option<TemplateSource<'a>> {
        let entry = annotation.keys().find_map(|key| self.entry(&key));
        entry.map(TemplateSource::Java)
    }

    fn built_in(&self, english: &'a str) -> TemplateSource<'a> {
        shipped::translate(english, self.locale)
            .map_or(TemplateSource::Code(english), TemplateSource::Bundle)
    }

    fn param(&self, name: &str, open: &OpenTemplate<'_>) -> Option<Cow<'a, Value>> {
        let MessageFacts { kind, params, .. } = *self.facts;
        params.get(name).map(Cow::Borrowed).or_else(|| {
            let attribute = open.is_java.then(|| java::attribute(kind, name, params));
            let stand_in = attribute.flatten().or(java::absent_bound(kind, name));
            stand_in.map(Cow::Owned)
        })
    }

    /// The template that a key leads to, unless it is open already.
    fn reference(&self, key: &str, open: &OpenTemplate<'_>) -> Option<TemplateSource<'a>> {
        let is_new = |source: &TemplateSource<'_>| !open.contains(*source);
        let Some(annotation) = JavaAnnotation::of_key(key) else {
            return self
                .entry(&[key])
                .map(TemplateSource::Bundle)
                .filter(is_new);
        };
        // An entry that names its own Java key wraps the built-in text.
        let entry = self.entry(&[key]).map(TemplateSource::Java);
        let entry = entry.or_else(|| self.java_entry(annotation));
        entry.filter(is_new).or_else(|| {
            let MessageFacts { kind, built_in, .. } = *self.facts;
            let is_own = annotation.code == kind && texts::position(built_in).is_some();
            Some(self.built_in(if is_own { built_in } else { annotation.text }))
        })
    }
}

/// A template that is being written, and those that led to it.
struct OpenTemplate<'a> {
    source: TemplateSource<'a>,
    outer: Option<&'a OpenTemplate<'a>>,
    depth: usize,
    is_java: bool,
}

impl OpenTemplate<'_> {
    fn contains(&self, source: TemplateSource<'_>) -> bool {
        std::iter::successors(Some(self), |open| open.outer)
            .any(|open| ptr::eq(open.source.text(), source.text()))
    }
}

struct TemplateWriter<'a> {
    rendering: &'a Rendering<'a>,
    out: CappedOutput<'a>,
    budget: WorkBudget,
}

/// What a `{name}` stands for.
enum Meaning<'a> {
    Param(Cow<'a, Value>),
    Text(&'a str),
    Template(TemplateSource<'a>),
}

impl<'a> TemplateWriter<'a> {
    fn template(
        &mut self,
        source: TemplateSource<'_>,
        outer: Option<&OpenTemplate<'_>>,
    ) -> fmt::Result {
        let open = &OpenTemplate {
            source,
            outer,
            depth: outer.map_or(0, |outer| outer.depth + 1),
            is_java: matches!(source, TemplateSource::Java(_))
                || outer.is_some_and(|outer| outer.is_java),
        };
        match source {
            TemplateSource::Code(text) => {
                for (piece, range) in template::pieces(text) {
                    self.piece(piece, &text[range], None, open)?;
                }
            }
            TemplateSource::Bundle(template) | TemplateSource::Java(template) => {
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
        open: &OpenTemplate<'_>,
    ) -> fmt::Result {
        match piece {
            Piece::Text => self.out.write_str(written),
            Piece::Name => {
                let name = &written[1..written.len() - 1];
                match self.rendering.facts.params.get(name) {
                    Some(value) => self.value(value),
                    None => self.name(name, written, open),
                }
            }
            Piece::Expression => self.expression(written, parsed, open),
        }
    }

    fn name(&mut self, name: &str, written: &str, open: &OpenTemplate<'_>) -> fmt::Result {
        match self.resolve(name, open) {
            Some(meaning) => self.meaning(meaning, open),
            None => self.out.write_str(written),
        }
    }

    fn expression(
        &mut self,
        written: &str,
        parsed: Option<&Expression>,
        open: &OpenTemplate<'_>,
    ) -> fmt::Result {
        let source = template::expression_source(written);
        // Names go first, so that `${value}` is a price in dollars.
        if let Some(meaning) = self.resolve(source, open) {
            self.out.write_str("$")?;
            return self.meaning(meaning, open);
        }
        let rendering = self.rendering;
        let variables = Variables {
            param: &|name| rendering.param(name, open),
            value: rendering.facts.value,
            separators: Separators::of(rendering.locale),
        };
        let budget = &mut self.budget;
        let text = budget.spend(source.len()).and_then(|()| match parsed {
            Some(expression) => expression.evaluate(&variables, budget),
            None => Expression::cached(source).evaluate(&variables, budget),
        });
        self.out.write_str(text.as_deref().unwrap_or(written))
    }

    fn resolve(&mut self, name: &str, open: &OpenTemplate<'_>) -> Option<Meaning<'a>> {
        let rendering = self.rendering;
        if let Some(value) = rendering.param(name, open) {
            return Some(Meaning::Param(value));
        }
        self.budget.spend(WorkBudget::LOOKUP)?;
        let source = if name == "field" {
            let MessageFacts { owner, field, .. } = *rendering.facts;
            let Some(label) = rendering.field_entry("label") else {
                return Some(Meaning::Text(field.unwrap_or(owner)));
            };
            Some(TemplateSource::Bundle(label)).filter(|label| !open.contains(*label))?
        } else {
            rendering.reference(name, open)?
        };
        self.budget.spend(source.text().len())?;
        (open.depth < MAX_KEY_DEPTH).then_some(Meaning::Template(source))
    }

    fn meaning(&mut self, meaning: Meaning<'_>, open: &OpenTemplate<'_>) -> fmt::Result {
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
