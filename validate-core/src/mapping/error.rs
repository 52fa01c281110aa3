//! Why a mapping was refused, and where.

use std::fmt::{self, Display, Write};
use std::panic::Location;

use crate::report::one_line::OneLine;
use crate::value::head;

/// Why a mapping was refused. It displays as `file:line: reason`.
#[derive(Debug)]
pub struct MappingError {
    file: String,
    line: Option<usize>,
    reason: String,
    source: Option<std::io::Error>,
}

impl std::error::Error for MappingError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.source.as_ref().map(|source| source as _)
    }
}

impl MappingError {
    /// The name of the file; for a mapping written in Rust, of the source file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, counted from 1, unless the file as a whole is at fault.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What is wrong, without the file and the line.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    pub(super) fn of_file(reason: impl Display) -> Self {
        Self {
            file: String::new(),
            line: None,
            // The parsers quote the file in their own messages.
            reason: fmt::from_fn(|f| write!(OneLine(f), "{reason}")).to_string(),
            source: None,
        }
    }

    pub(super) fn unreadable(source: std::io::Error) -> Self {
        let error = Self::of_file(format_args!("cannot read the file: {source}"));
        Self {
            source: Some(source),
            ..error
        }
    }

    pub(super) fn in_file(self, file: impl Display) -> Self {
        Self {
            file: file.to_string(),
            ..self
        }
    }
}

impl Display for MappingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: {}", self.file, self.reason),
            None => write!(f, "{}: {}", self.file, self.reason),
        }
    }
}

pub(super) type Result<T> = std::result::Result<T, MappingError>;

/// Where something was written.
#[derive(Clone, Copy, Debug)]
pub(super) struct At {
    /// Empty in a file that is being loaded, whose name is added on the way out.
    source_file: &'static str,
    line: usize,
}

impl At {
    pub(super) fn line(line: usize) -> Self {
        Self {
            source_file: "",
            line,
        }
    }

    #[track_caller]
    pub(super) fn caller() -> Self {
        let caller = Location::caller();
        Self {
            source_file: caller.file(),
            line: caller.line() as usize,
        }
    }

    pub(super) fn error(self, reason: impl Display) -> MappingError {
        let error = MappingError::of_file(reason).in_file(self.source_file);
        MappingError {
            line: Some(self.line),
            ..error
        }
    }

    pub(super) fn refuse<T>(self, reason: impl Display) -> Result<T> {
        Err(self.error(reason))
    }
}

/// Text from a mapping as an error shows it: short, and on one line.
pub(super) fn quoted(text: &str) -> String {
    let mut shown = String::from("`");
    for character in head(text).chars() {
        match character {
            '"' | '\'' | '\\' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    shown + "`"
}

/// "did you mean `x`?" if one of the names is close, else the list of them.
pub(super) fn suggest<S: AsRef<str>>(written: &str, names: impl IntoIterator<Item = S>) -> String {
    let names: Vec<_> = names.into_iter().collect();
    if let Some(name) = nearest(written, &names) {
        return format!("did you mean {}?", quoted(name));
    }
    let mut listed: Vec<_> = names.iter().map(|name| quoted(name.as_ref())).collect();
    listed.sort_unstable();
    listed.dedup();
    match &listed[..] {
        [] => "there is none".into(),
        [only] => format!("expected {only}"),
        _ => format!("expected one of {}", listed.join(", ")),
    }
}

pub(super) fn nearest<'a>(written: &str, names: &'a [impl AsRef<str>]) -> Option<&'a str> {
    let written = head(written).to_lowercase();
    let tolerance = (written.chars().count() / 3).max(1);
    let distance = |name| strsim::osa_distance(&written, &head(name).to_lowercase());
    let distances = names
        .iter()
        .map(|name| (distance(name.as_ref()), name.as_ref()));
    let close = distances.filter(|(distance, _)| *distance <= tolerance);
    close.min().map(|(_, name)| name)
}
