//! What is known about a message before it is rendered.

use crate::rule::Params;
use crate::value::Snapshot;

/// Everything that choosing and rendering the template of one violation needs.
pub(crate) struct MessageFacts<'a> {
    /// The violation's code: the first keys to look for.
    pub(crate) code: &'a str,
    /// The constraint's own code, which `code = "…"` does not change. It picks the Java key.
    pub(crate) kind: &'static str,
    /// The rule's own `message`, which wins over bundles.
    pub(crate) message: Option<&'a str>,
    /// The constraint's built-in English template.
    pub(crate) built_in: &'static str,
    /// That template in the languages that the constraint brings along.
    pub(crate) translations: &'static [(&'static str, &'static str)],
    /// The type, or function, that declares the field.
    pub(crate) owner: &'a str,
    /// The field; `None` for a rule on the type.
    pub(crate) field: Option<&'a str>,
    pub(crate) params: &'a Params,
    pub(crate) value: &'a Snapshot,
}

impl<'a> MessageFacts<'a> {
    /// What the message is about: the field, else the type.
    pub(super) fn subject(&self) -> &'a str {
        self.field.unwrap_or(self.owner)
    }
}
