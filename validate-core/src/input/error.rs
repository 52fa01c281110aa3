//! All that is wrong with a document, and the two ways to show it.

use std::error::Error;
use std::fmt::{self, Write};

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use super::excerpt::{Excerpt, Position};
use crate::report::one_line::OneLine;
use crate::report::{Violation, Violations};

type OutsideFailure = Box<dyn Error + Send + Sync>;

/// All that is wrong with a document. It displays one problem a line, in the order of the document.
///
/// ```
/// # #[cfg(feature = "toml")] {
/// use validate_core::{Validate, input::Input};
///
/// #[derive(Debug, serde::Deserialize, Validate)]
/// struct Server {
///     #[range(min = 1, max = 64)]
///     workers: u8,
/// }
///
/// let error = Input::toml("workers = 0").named("app.toml").read::<Server>().unwrap_err();
/// assert_eq!(error.to_string(), "app.toml:1:11: workers: must be between 1 and 64");
/// assert_eq!(error.violations()[0].code(), "range");
/// # }
/// ```
#[derive(thiserror::Error)]
#[error(transparent)]
pub struct InputError(Box<Problems>);

#[derive(thiserror::Error)]
struct Problems {
    name: Option<String>,
    violations: Violations,
    /// One for each violation, or none at all.
    excerpts: Vec<Excerpt>,
    is_malformed: bool,
    #[source]
    failure: Option<OutsideFailure>,
}

impl InputError {
    pub(super) fn new(
        name: Option<String>,
        violations: Violations,
        excerpts: Vec<Excerpt>,
    ) -> Self {
        Self(Box::new(Problems {
            name,
            violations,
            excerpts,
            is_malformed: false,
            failure: None,
        }))
    }

    pub(super) fn malformed(mut self) -> Self {
        self.0.is_malformed = true;
        self
    }

    pub(super) fn caused_by(mut self, failure: OutsideFailure) -> Self {
        self.0.failure = Some(failure);
        self
    }

    /// The problems: first the values that could not be read, then the broken rules.
    pub fn violations(&self) -> &Violations {
        &self.0.violations
    }

    /// The problems, without their positions.
    pub fn into_violations(self) -> Violations {
        self.0.violations
    }

    /// Where one of [`violations`](Self::violations) is: at its value, at the name of an unknown
    /// field, or at the object that lacks a field.
    pub fn position(&self, violation: &Violation) -> Option<Position> {
        let list = &self.0.violations.list;
        let is_copy = |own: &Violation| own.path == violation.path && own == violation;
        let index = list
            .iter()
            .position(|own| std::ptr::eq(own, violation))
            .or_else(|| list.iter().position(is_copy))?;
        Some(self.0.excerpts.get(index)?.position)
    }

    /// Whether the syntax or the encoding is broken, so that no value could be looked at.
    pub fn is_malformed(&self) -> bool {
        self.0.is_malformed
    }

    /// What went wrong, if it is no fault of the document: the file could not be opened, or an
    /// async rule reached no verdict. This is also the error's [`source`](Error::source).
    ///
    /// ```
    /// # #[cfg(feature = "json")] {
    /// use validate_core::input::Input;
    ///
    /// let error = Input::file("no such file.json").unwrap_err();
    /// assert!(error.failure().is_some_and(|cause| cause.is::<std::io::Error>()));
    /// # }
    /// ```
    pub fn failure(&self) -> Option<&(dyn Error + Send + Sync + 'static)> {
        self.0.failure.as_deref()
    }

    /// Takes out the [`failure`](Self::failure).
    ///
    /// # Errors
    ///
    /// This error as it is, if the document is at fault.
    pub fn into_failure(mut self) -> Result<Box<dyn Error + Send + Sync>, Self> {
        self.0.failure.take().ok_or(self)
    }

    /// The problems as a compiler shows them: each with its line, and the place marked.
    ///
    /// What is in or below a `sensitive` field is masked. If the syntax is broken and the type has
    /// such a field, no line is shown.
    ///
    /// ```
    /// # #[cfg(feature = "toml")] {
    /// use validate_core::{Validate, input::Input};
    ///
    /// #[derive(Debug, serde::Deserialize, Validate)]
    /// struct Login {
    ///     #[validate(sensitive, size(min = 12))]
    ///     password: String,
    /// }
    ///
    /// let error = Input::toml("password = 'hunter2'").read::<Login>().unwrap_err();
    /// assert!(error.report().contains("1 | password = ***"));
    /// # }
    /// ```
    pub fn report(&self) -> String {
        let drawn = self
            .0
            .in_order()
            .map(|(violation, excerpt)| self.0.draw(violation, excerpt));
        let mut parts: Vec<_> = drawn.collect();
        if self.0.violations.is_truncated() {
            parts.push("note: stopped here; there may be more".into());
        }
        parts.join("\n\n")
    }
}

impl Problems {
    fn in_order(&self) -> impl Iterator<Item = (&Violation, Option<&Excerpt>)> {
        let with_excerpt = |(index, violation)| (violation, self.excerpts.get(index));
        let mut all: Vec<_> = self
            .violations
            .iter()
            .enumerate()
            .map(with_excerpt)
            .collect();
        all.sort_by_key(|(_, excerpt): &(_, Option<&Excerpt>)| excerpt.map(|it| it.position));
        all.into_iter()
    }

    fn draw(&self, violation: &Violation, excerpt: Option<&Excerpt>) -> String {
        let (title, hint) = (
            Level::ERROR.primary_title(headline(violation)),
            hint(violation),
        );
        let mut origin = String::new();
        let _never_fails = OneLine(&mut origin).write_str(self.name.as_deref().unwrap_or("input"));
        origin.extend(excerpt.map(|it| format!(":{}", it.position)));
        let (group, margin) = match excerpt {
            Some(Excerpt {
                position,
                line: Some((line, meant)),
            }) => {
                let mark = AnnotationKind::Primary.span(meant.clone()).label(hint);
                let snippet = Snippet::source(line)
                    .line_start(position.line())
                    .annotation(mark);
                (title.element(snippet), position.line().to_string().len())
            }
            _ => (
                title.elements(hint.map(|hint| Level::NOTE.message(hint))),
                1,
            ),
        };
        // A snippet's own origin would count the column in a line that is cut and masked.
        let mut drawn = Renderer::plain().render(&[group]);
        let after_title = drawn.find('\n').unwrap_or(drawn.len());
        drawn.insert_str(after_title, &format!("\n{:margin$}--> {origin}", ""));
        drawn
    }
}

/// `path: message` on one line, by the names in the document.
fn headline(violation: &Violation) -> String {
    let mut line = violation.path().to_wire();
    if !line.is_empty() {
        line.push_str(": ");
    }
    let _never_fails = OneLine(&mut line).write_str(&violation.message());
    line
}

/// What the parameters of a value that could not be read add to its message.
fn hint(violation: &Violation) -> Option<String> {
    if !matches!(
        violation.code(),
        "malformed" | "missing" | "invalid_type" | "unknown_field"
    ) {
        return None;
    }
    let param = |name| violation.param(name);
    let hints = [
        param("expected").map(|expected| format!("expected {expected}")),
        param("reason").map(|reason| reason.to_string()),
        param("suggestion").map(|meant| format!("did you mean `{meant}`?")),
    ];
    let (hints, mut line) = (
        hints.into_iter().flatten().collect::<Vec<_>>(),
        String::new(),
    );
    let _never_fails = OneLine(&mut line).write_str(&hints.join("; "));
    (!line.is_empty()).then_some(line)
}

impl fmt::Display for Problems {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (violation, excerpt)) in self.in_order().enumerate() {
            if index > 0 {
                f.write_char('\n')?;
            }
            if let Some(name) = &self.name {
                write!(OneLine(&mut *f), "{name}:")?;
            }
            match (excerpt, &self.name) {
                (Some(excerpt), _) => write!(f, "{}: ", excerpt.position)?,
                (None, Some(_)) => f.write_char(' ')?,
                (None, None) => {}
            }
            f.write_str(&headline(violation))?;
            if let Some(hint) = hint(violation) {
                write!(f, " ({hint})")?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Problems {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// As it displays, since that is what `unwrap` and a failing `main` print.
impl fmt::Debug for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
