//! Why a bundle could not be loaded.

use std::io;
use std::path::{Path, PathBuf};

use crate::encoding::DecodeError;

/// Why a bundle could not be loaded. It displays the file, the line and the cause.
///
/// ```
/// use validate_core::Messages;
///
/// let error = Messages::new().with_properties("de", "a = 1\nb = C:\\users").unwrap_err();
/// assert_eq!(error.line(), Some(2));
/// ```
#[derive(Debug, thiserror::Error)]
#[error("{origin}: {fault}")]
pub struct MessagesError {
    origin: Origin,
    fault: Fault,
}

impl MessagesError {
    /// The file or directory at fault; `None` for a bundle that was given as text.
    pub fn path(&self) -> Option<&Path> {
        match &self.origin {
            Origin::Path(path) => Some(path),
            Origin::Text(_) => None,
        }
    }

    /// The malformed line, counted from 1.
    pub fn line(&self) -> Option<usize> {
        match self.fault {
            Fault::Malformed { line, .. } => Some(line),
            _ => None,
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Origin {
    #[error("{}", .0.display())]
    Path(PathBuf),
    #[error("the bundle for the locale {0:?}")]
    Text(String),
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("line {line}: {reason}")]
    Malformed { line: usize, reason: &'static str },
    #[error("the locale is not a language tag such as `de` or `de_CH`")]
    Locale,
    #[error("another file in the directory is for the locale {0:?} too")]
    Duplicate(String),
    #[error("not a regular file")]
    NotAFile,
}

impl Fault {
    pub(super) fn within(self, origin: Origin) -> MessagesError {
        MessagesError {
            origin,
            fault: self,
        }
    }
}

impl From<DecodeError> for Fault {
    fn from(DecodeError { line, reason }: DecodeError) -> Self {
        Self::Malformed { line, reason }
    }
}
