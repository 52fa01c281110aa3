//! Finds the text of the secrets in a document.

use std::collections::HashSet;
use std::ops::Range;

use super::secrets::Secrets;
use crate::input::document::{Document, NodeId, Syntax};

/// What must not be shown, in order.
pub(super) fn secret_spans(document: &Document<'_>, secrets: &Secrets) -> Vec<Range<usize>> {
    if secrets.is_empty() {
        return Vec::new();
    }
    let (tree, text) = (&document.tree, &*document.text);
    let is_leaf = |&node: &NodeId| !tree.content(node).is_container();
    let leaf = |node| (tree.span(node), secrets.contains(node));
    let mut leaves: Vec<_> = tree.ids().filter(is_leaf).map(leaf).collect();
    leaves.push((text.len()..text.len(), false));
    leaves.sort_unstable_by_key(|(span, is_secret)| (span.start, span.end, !is_secret));
    leaves.dedup_by_key(|(span, _)| span.clone());

    let keys = tree
        .ids()
        .filter(|&node| secrets.contains(node) && tree.is_key(node));
    let mut masker = GapMasker {
        document,
        keys: keys.map(|key| document.spelling(key)).collect(),
        spans: Vec::new(),
    };
    let (mut passed, mut follows_secret) = (0, false);
    for (span, is_secret) in leaves {
        masker.mask(passed..span.start, follows_secret || is_secret);
        (passed, follows_secret) = (passed.max(span.end), is_secret);
        if is_secret && !span.is_empty() {
            masker.spans.push(span);
        }
    }
    masker.spans
}

/// Masks what stands between the keys and the scalars of a document.
struct GapMasker<'a> {
    document: &'a Document<'a>,
    /// Those that are secrets.
    keys: HashSet<&'a str>,
    spans: Vec<Range<usize>>,
}

impl GapMasker<'_> {
    fn mask(&mut self, gap: Range<usize>, is_beside_secret: bool) {
        let is_bare = |it: char| it.is_alphanumeric() || matches!(it, '_' | '-');
        let mut rest = self.document.text.get(gap.clone()).unwrap_or_default();
        while let Some(first) = rest.chars().next() {
            let after = &rest[first.len_utf8()..];
            let up_to = |ends: &dyn Fn(char) -> bool| {
                first.len_utf8() + after.find(ends).unwrap_or(after.len())
            };
            let (len, is_masked) = match (self.document.syntax, first) {
                // Without quotes, a password that begins so is a comment, a tag or an anchor.
                (Syntax::Toml | Syntax::Yaml, '#') => {
                    (up_to(&|it| matches!(it, '\r' | '\n')), is_beside_secret)
                }
                (Syntax::Yaml, '!' | '&') => (up_to(&char::is_whitespace), is_beside_secret),
                // TOML repeats the key of a table wherever it adds to it.
                (Syntax::Toml, '"' | '\'') => (
                    rest.rfind(first).map_or(1, |last| last + 1),
                    !self.keys.is_empty(),
                ),
                (Syntax::Toml, _) if is_bare(first) => {
                    let len = up_to(&|it| !is_bare(it));
                    (len, self.keys.contains(&rest[..len]))
                }
                // So does a form with a name, for each of its values.
                (Syntax::Form, _) if !matches!(first, '&' | '=') => (
                    up_to(&|it| matches!(it, '&' | '=')),
                    is_beside_secret && !self.keys.is_empty(),
                ),
                _ => (first.len_utf8(), false),
            };
            let start = gap.end - rest.len();
            self.spans.extend(is_masked.then_some(start..start + len));
            rest = &rest[len..];
        }
    }
}
