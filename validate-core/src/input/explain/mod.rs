//! Says what is wrong with a document that has failed. A valid one never comes here.

mod elements;
mod expected;
mod faults;
mod locate;
mod masks;
mod refine;
mod rules;
mod secrets;
mod trail;

use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;

use super::document::{Document, NodeId, Syntax, Tree};
use super::error::InputError;
use super::excerpt::{Masks, excerpts};
use super::outline::{Assignments, Outline};
use super::reader::{Misread, Reader, View};
use super::syntax::{Rejection, SyntaxFault};
use crate::engine::Run;
use crate::message::Wording;
use crate::report::{Path, Violation, Violations};
use faults::Faults;
pub(super) use faults::malformed;
use locate::Locator;
use refine::Refiner;
#[cfg(feature = "form")]
pub(super) use refine::refine;
use rules::{PartialRun, Visited};
use secrets::{Secrets, has_secrets};
use trail::{Stretch, Trail};

/// Reads the root of a document, and drops the value.
pub(super) type ReadRoot<'de> = for<'d> fn(Reader<'d, 'de>) -> Result<(), Misread>;

/// What is known of an input beside its text.
pub(super) struct Inquiry<'a> {
    pub(super) syntax: Syntax,
    pub(super) name: Option<String>,
    pub(super) hides_unknown_names: bool,
    /// Whether async rules are awaited, if the whole document can be read.
    pub(super) awaits: bool,
    pub(super) run: Run<'a>,
    /// The tree of a form, which depends on the type and so cannot be parsed again.
    pub(super) fitted: Cell<Option<Tree>>,
}

impl Inquiry<'_> {
    /// The value has been read, and breaks rules.
    #[cold]
    pub(super) fn broken_rules(
        self,
        text: Cow<'_, str>,
        outline: &Outline,
        mut violations: Violations,
    ) -> InputError {
        let (document, parsed) = self.parse(text);
        if parsed.is_err() {
            return InputError::new(self.name, violations, Vec::new());
        }
        let assignments = Assignments::new(&document);
        let mut secrets = Secrets::find(&document, &assignments, outline);
        let mut locator = Locator::new(&document, &assignments, &secrets);
        let nodes: Vec<_> = violations
            .list
            .iter_mut()
            .map(|it| locator.locate(it, outline))
            .collect();
        let more_secrets = locator.more_secrets;
        secrets.add(&more_secrets, &document.tree);
        self.with_excerpts(violations, &nodes, &document, &secrets)
    }

    /// The format's deserializer has refused the document.
    #[cold]
    pub(super) fn unread<'de>(
        mut self,
        text: Cow<'de, str>,
        outline: &Outline,
        rejection: Rejection,
        read: ReadRoot<'de>,
    ) -> InputError {
        let (mut document, parsed) = match rejection.limit {
            Some(reason) => (
                self.document(text, Tree::default()),
                Err(SyntaxFault::at(rejection.offset, reason)),
            ),
            None => self.parse(text),
        };
        let parsed = parsed.and_then(|()| document.syntax.check_nesting(&document.tree));
        let blanks = elements::add_blanks(&mut document.tree);
        let assignments = Assignments::new(&document);
        let mut secrets = Secrets::find(&document, &assignments, outline);
        if let Err(broken) = parsed {
            let mut trail = Trail::new(&document, &secrets);
            broken.node.inspect(|&node| trail.go(node, Stretch::Names));
            return self.malformed(
                &document.text,
                broken,
                Path::of(trail.steps),
                has_secrets(outline),
            );
        }

        let (root, limit) = (View::root(), self.limit());
        let mut faults = Faults {
            document: &document,
            secrets: &secrets,
            hides_unknown_names: self.hides_unknown_names,
            limit,
            found: Vec::new(),
            refused: Vec::new(),
        };
        let mut broken = None;
        if let Err(mut misread) = read(Reader::new(&document, &root, limit)) {
            let mut refiner = Refiner {
                document: &document,
                assignments: &assignments,
                limit,
                found: 0,
            };
            refiner.refine(&mut misread, &root, outline);
            let partial = PartialRun {
                document: &document,
                assignments: &assignments,
                secrets: &secrets,
                blanks: &blanks,
            };
            broken = self.check_parts(&partial, &misread, outline).err();
            faults.collect(misread, outline);
        }
        let Faults {
            mut found,
            mut refused,
            ..
        } = faults;
        if found.is_empty() && refused.is_empty() {
            found.push(where_serde_stopped(&document, &secrets, rejection.offset));
        }
        let is_truncated = broken.as_ref().is_some_and(Violations::is_truncated);
        let is_due = |it: &Violation| !(self.awaits && it.code() == "async_required");
        refused.extend(broken.into_iter().flat_map(|all| all.list).filter(is_due));
        let mut locator = Locator::new(&document, &assignments, &secrets);
        found.truncate(limit);
        for mut violation in refused.into_iter().take(limit - found.len()) {
            let node = locator.locate(&mut violation, outline);
            found.push((violation, node));
        }
        let (list, nodes): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        let mut violations = self.worded(list);
        violations.truncated |= is_truncated;
        let more_secrets = locator.more_secrets;
        secrets.add(&more_secrets, &document.tree);
        self.with_excerpts(violations, &nodes, &document, &secrets)
    }

    fn check_parts(
        &mut self,
        run: &PartialRun<'_>,
        misread: &Misread,
        outline: &Outline,
    ) -> Result<(), Violations> {
        let root = Visited {
            view: &View::root(),
            misread: Some(misread),
            normalizes: true,
        };
        self.run
            .now_on_parts(&mut |walk| run.cascade(walk, root, outline))
    }

    /// The input as a whole cannot be read.
    pub(super) fn malformed(
        self,
        text: &str,
        broken: SyntaxFault,
        path: Path,
        has_secrets: bool,
    ) -> InputError {
        let mut violation = malformed(&broken.reason);
        violation.path = path;
        let masks = if has_secrets {
            Masks::All
        } else {
            Masks::Spans(Vec::new())
        };
        let excerpts = excerpts(
            text,
            std::slice::from_ref(&(broken.offset..broken.offset)),
            &masks,
        );
        let violations = self.worded(vec![violation]);
        InputError::new(self.name, violations, excerpts).malformed()
    }

    fn limit(&self) -> usize {
        let settings = self.run.settings;
        if settings.fail_fast {
            1
        } else {
            settings.max_violations.max(1)
        }
    }

    fn parse<'de>(&self, text: Cow<'de, str>) -> (Document<'de>, Result<(), SyntaxFault>) {
        let mut tree = self.fitted.take().unwrap_or_default();
        let parsed = self.syntax.parse(&text, &mut tree);
        (self.document(text, tree), parsed)
    }

    fn document<'de>(&self, text: Cow<'de, str>, tree: Tree) -> Document<'de> {
        let syntax = self.syntax;
        Document { syntax, text, tree }
    }

    /// Gives violations the bundles and the language of the run.
    pub(super) fn worded(&self, mut list: Vec<Violation>) -> Violations {
        let settings = self.run.settings;
        let wording =
            Wording::new(settings.renderer.as_ref(), self.run.locale.as_ref()).map(Arc::new);
        list.iter_mut()
            .for_each(|violation| violation.wording.clone_from(&wording));
        Violations {
            truncated: list.len() >= settings.max_violations,
            callee_at_fault: false,
            list,
        }
    }

    fn with_excerpts(
        self,
        violations: Violations,
        nodes: &[NodeId],
        document: &Document<'_>,
        secrets: &Secrets,
    ) -> InputError {
        let span = |&node: &NodeId| -> Range<usize> { document.tree.span(node) };
        let spans: Vec<_> = nodes.iter().map(span).collect();
        let excerpts = excerpts(
            &document.text,
            &spans,
            &Masks::Spans(masks::secret_spans(document, secrets)),
        );
        InputError::new(self.name, violations, excerpts)
    }
}

/// For a refusal that only the format's own deserializer understands: the value that it stopped in.
fn where_serde_stopped(
    document: &Document<'_>,
    secrets: &Secrets,
    offset: usize,
) -> (Violation, NodeId) {
    let (tree, mut last) = (&document.tree, NodeId::ROOT);
    tree.for_all_in(NodeId::ROOT, &mut |node| {
        if (tree.span(last).start..=offset).contains(&tree.span(node).start) {
            last = node;
        }
    });
    let mut trail = Trail::new(document, secrets);
    trail.go(last, Stretch::Names);
    let mut violation = faults::invalid_type(expected::ANOTHER);
    violation.path = Path::of(trail.steps);
    (violation, last)
}
