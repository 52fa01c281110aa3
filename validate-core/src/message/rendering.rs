//! Chooses the template of one message, and fills it in.

use std::borrow::Cow;
use std::fmt::{self, Write};
use std::ptr;

use super::bundle::{Bundles, shipped};
use super::expression::{Expression, Variables};
use super::java::{self, JavaAnnotation};
use super::limits::{CappedOutput, MAX_KEY_DEPTH, WorkBudget};
use super::spring;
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
    /// An entry under one of Spring's keys, which is a Java one with arguments.
    Spring(&'a Template),
}

impl<'a> TemplateSource<'a> {
    fn text(self) -> &'a str {
        match self {
            Self::Code(text) => text,
            Self::Bundle(template) | Self::Java(template) | Self::Spring(template) => {
                &template.source
            }
        }
    }

    fn has_arguments(self) -> bool {
        match self {
            Self::Code(text) => template::has_label_argument(text),
            Self::Bundle(template) | Self::Java(template) => template.has_arguments,
            Self::Spring(_) => true,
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

    #[inline]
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
        if let Some(message) = self.facts.message {
            return TemplateSource::Code(message);
        }
        match self.overriding_entry().or_else(|| self.own_translation()) {
            Some(entry) => entry,
            None => self.built_in(self.facts.built_in),
        }
    }

    /// The nearest of the translations that the constraint brings along.
    fn own_translation(&self) -> Option<TemplateSource<'a>> {
        let mut nearest = None;
        for &(tag, text) in self.facts.translations {
            let Some(distance) = self.locale.distance_in_language(&Locale::new(tag)) else {
                continue;
            };
            if nearest.is_none_or(|(least, _)| distance < least) {
                nearest = Some((distance, text));
            }
        }
        Some(TemplateSource::Code(nearest?.1))
    }

    fn overriding_entry(&self) -> Option<TemplateSource<'a>> {
        let (bundles, code) = (self.bundles?, self.facts.code);
        if let Some(entry) = self.field_entry(code).or_else(|| self.entry(&[code])) {
            return Some(TemplateSource::Bundle(entry));
        }
        let annotations = JavaAnnotation::of_code(self.facts.kind);
        for annotation in annotations {
            if let Some(entry) = self.java_entry(annotation, annotation.packages().0) {
                return Some(entry);
            }
        }
        if let Some(entry) = spring::message(self.facts, annotations, bundles, self.locale) {
            return Some(TemplateSource::Spring(entry));
        }
        let annotation = annotations.first()?;
        self.java_entry(annotation, annotation.packages().1)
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

    fn java_entry(
        &self,
        annotation: &JavaAnnotation,
        packages: &[&'static str],
    ) -> Option<TemplateSource<'a>> {
        for package in packages {
            if let Some(entry) = self.entry(&annotation.key(package)) {
                return Some(TemplateSource::Java(entry));
            }
        }
        None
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
        let entry = entry.or_else(|| self.java_entry(annotation, annotation.packages().0));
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
    /// Whether `{1}` is an argument and `''` one apostrophe, as in Spring.
    has_arguments: bool,
}

impl OpenTemplate<'_> {
    fn outermost(&self) -> TemplateSource<'_> {
        self.outer.map_or(self.source, Self::outermost)
    }

    fn contains(&self, source: TemplateSource<'_>) -> bool {
        ptr::eq(self.source.text(), source.text())
            || matches!(self.outer, Some(outer) if outer.contains(source))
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
            is_java: matches!(source, TemplateSource::Java(_) | TemplateSource::Spring(_))
                || matches!(outer, Some(outer) if outer.is_java),
            has_arguments: source.has_arguments(),
        };
        match source {
            TemplateSource::Code(text) => {
                for (piece, range) in template::pieces(text) {
                    self.piece(piece, &text[range], None, open)?;
                }
            }
            TemplateSource::Bundle(template)
            | TemplateSource::Java(template)
            | TemplateSource::Spring(template) => {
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
            Piece::Text if open.has_arguments => self.text_with_doubled_apostrophes(written),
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

    fn text_with_doubled_apostrophes(&mut self, mut text: &str) -> fmt::Result {
        while let Some(at) = text.find("''") {
            self.out.write_str(&text[..=at])?;
            text = &text[at + 2..];
        }
        self.out.write_str(text)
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
            locale: rendering.locale,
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
        if name == "field" {
            return match rendering.field_entry("label") {
                Some(label) => self.enter(TemplateSource::Bundle(label), open),
                None => Some(Meaning::Text(rendering.facts.subject())),
            };
        }
        match rendering.reference(name, open) {
            Some(source) => self.enter(source, open),
            None if open.has_arguments => self.argument(template::argument_number(name)?, open),
            None => None,
        }
    }

    /// Spring's `{0}` is the label, and the others are the constraint's attributes.
    fn argument(&mut self, number: usize, open: &OpenTemplate<'_>) -> Option<Meaning<'a>> {
        let Rendering {
            facts,
            locale,
            bundles,
        } = *self.rendering;
        if number > 0 {
            return spring::attribute(facts, number - 1).map(Meaning::Param);
        }
        let label = match (self.rendering.field_entry("label"), bundles) {
            (Some(label), _) => Some(TemplateSource::Bundle(label)),
            (None, Some(bundles)) => {
                let is_own_key = matches!(open.outermost(), TemplateSource::Bundle(_));
                spring::label(facts, bundles, locale, is_own_key).map(TemplateSource::Spring)
            }
            (None, None) => None,
        };
        let label = label.and_then(|label| self.enter(label, open));
        label.or(Some(Meaning::Text(facts.subject())))
    }

    /// A template to write inside `open`, unless that would never end or is past a limit.
    fn enter(
        &mut self,
        source: TemplateSource<'a>,
        open: &OpenTemplate<'_>,
    ) -> Option<Meaning<'a>> {
        self.budget.spend(source.text().len())?;
        (open.depth < MAX_KEY_DEPTH && !open.contains(source)).then_some(Meaning::Template(source))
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
            _ => write!(self.out, "{value}"),
        }
    }
}
