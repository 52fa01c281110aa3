//! Why a mapping was refused, and where.

use std::fmt::{Display, Write};
use std::panic::Location;

use super::hints::unseen_character;
use crate::report::one_line::OneLine;

/// Why a mapping was refused. It displays as `file:line: reason`.
///
/// It is the first mistake in the file, and has the [`others`](Self::others).
///
/// ```
/// let mut mappings = validate_core::Mappings::new();
/// let error = mappings.load_toml("limits.toml", "version = 1\n[types.Booking]").unwrap_err();
/// assert_eq!((error.file(), error.line()), ("limits.toml", Some(2)));
/// assert!(error.reason().contains("`Booking`"));
/// ```
#[derive(Debug, thiserror::Error)]
#[error("{file}{}: {reason}", line.map(|line| format!(":{line}")).unwrap_or_default())]
pub struct MappingError {
    file: String,
    line: Option<usize>,
    reason: Box<str>,
    source: Option<std::io::Error>,
    others: Vec<Self>,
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

    /// The further mistakes of the file, in the order of their lines.
    ///
    /// ```
    /// use validate_core::{Mappings, prelude::*};
    ///
    /// #[derive(Validate)]
    /// #[validate(mappable)]
    /// struct Booking {
    ///     seats: u32,
    /// }
    ///
    /// let file = "version = 1
    ///     types.Booking.fields.seats.add = ['positiv']
    ///     types.Booking.fields.rows.add = ['positive']";
    /// let error = Mappings::new().with_type::<Booking>().load_toml("limits.toml", file).unwrap_err();
    /// assert_eq!(error.line(), Some(2));
    /// assert_eq!(error.others()[0].line(), Some(3));
    /// ```
    pub fn others(&self) -> &[Self] {
        &self.others
    }

    pub(super) fn with_others(self, others: Vec<Self>) -> Self {
        Self { others, ..self }
    }

    /// Adds to the end of the reason.
    pub(crate) fn and(mut self, more: impl Display) -> Self {
        self.reason = on_one_line(format_args!("{}{more}", self.reason)).into();
        self
    }

    /// Names a character that cannot be seen, if the text at fault has one.
    pub(crate) fn caused_by(self, text: &str) -> Self {
        match unseen_character(text) {
            Some(unseen) => self.and(format_args!("; the cause may be {unseen}")),
            None => self,
        }
    }

    pub(crate) fn of_file(reason: impl Display) -> Self {
        Self {
            file: String::new(),
            line: None,
            // The parsers quote the file in their own messages.
            reason: on_one_line(reason).into(),
            source: None,
            others: Vec::new(),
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
#[derive(Clone, Copy, Debug, PartialEq)]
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

    pub(super) fn number(self) -> usize {
        self.line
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
