//! Why a mapping was refused, and where.

use std::fmt::{Display, Write};
use std::panic::Location;

use crate::report::one_line::OneLine;

/// Why a mapping was refused. It displays as `file:line: reason`.
#[derive(Debug, thiserror::Error)]
#[error("{file}{}: {reason}", line.map(|line| format!(":{line}")).unwrap_or_default())]
pub struct MappingError {
    file: String,
    line: Option<usize>,
    reason: String,
    source: Option<std::io::Error>,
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

    pub(crate) fn of_file(reason: impl Display) -> Self {
        Self {
            file: String::new(),
            line: None,
            // The parsers quote the file in their own messages.
            reason: on_one_line(reason),
            source: None,
        }
    }

    pub(crate) fn unreadable(source: std::io::Error) -> Self {
        let error = Self::of_file(format_args!("cannot read the file: {source}"));
        Self {
            source: Some(source),
            ..error
        }
    }

    pub(crate) fn in_file(self, file: impl Display) -> Self {
        Self {
            file: file.to_string(),
            ..self
        }
    }
}

fn on_one_line(text: impl Display) -> String {
    let mut line = String::new();
    let _ = write!(OneLine(&mut line), "{text}");
    line
}

pub(crate) type Result<T> = std::result::Result<T, MappingError>;

/// Where something was written.
#[derive(Clone, Copy, Debug)]
pub(crate) struct At {
    /// Empty in a file that is being loaded, whose name is added on the way out.
    source_file: &'static str,
    line: usize,
}

impl At {
    pub(crate) fn line(line: usize) -> Self {
        Self {
            source_file: "",
            line,
        }
    }

    #[track_caller]
    pub(crate) fn caller() -> Self {
        let caller = Location::caller();
        Self {
            source_file: caller.file(),
            line: caller.line() as usize,
        }
    }

    pub(crate) fn error(self, reason: impl Display) -> MappingError {
        let error = MappingError::of_file(reason).in_file(self.source_file);
        MappingError {
            line: Some(self.line),
            ..error
        }
    }

    pub(crate) fn refuse<T>(self, reason: impl Display) -> Result<T> {
        Err(self.error(reason))
    }
}
