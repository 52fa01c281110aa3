//! Why a bundle could not be loaded.

use std::fmt;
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
#[derive(Debug)]
pub struct MessagesError {
    origin: BundleOrigin,
    fault: BundleFault,
}

impl fmt::Display for MessagesError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.origin)?;
        match &self.fault {
            BundleFault::Io(error) => error.fmt(f),
            BundleFault::Malformed { line, reason } => write!(f, "line {line}: {reason}"),
            BundleFault::Locale => {
                f.write_str("the locale is not a language tag such as `de` or `de_CH`")
            }
            BundleFault::Duplicate(locale) => write!(
                f,
                "another file in the directory is for the locale {locale:?} too"
            ),
            BundleFault::NotAFile => f.write_str("not a regular file"),
        }
    }
}

impl std::error::Error for MessagesError {}

impl MessagesError {
    /// The file or directory at fault; `None` for a bundle that was given as text.
    #[inline]
    pub fn path(&self) -> Option<&Path> {
        match &self.origin {
            BundleOrigin::Path(path) => Some(path),
            BundleOrigin::Text(_) => None,
        }
    }

    /// The malformed line, counted from 1.
    #[inline]
    pub fn line(&self) -> Option<usize> {
        match self.fault {
            BundleFault::Malformed { line, .. } => Some(line),
            _ => None,
        }
    }
}

#[derive(Debug)]
pub(super) enum BundleOrigin {
    Path(PathBuf),
    /// The locale that the text was given for.
    Text(String),
}

impl fmt::Display for BundleOrigin {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Path(path) => path.display().fmt(f),
            Self::Text(locale) => write!(f, "the bundle for the locale {locale:?}"),
        }
    }
}

#[derive(Debug)]
pub(super) enum BundleFault {
    Io(io::Error),
    Malformed { line: usize, reason: &'static str },
    Locale,
    Duplicate(String),
    NotAFile,
}

impl BundleFault {
    #[inline]
    pub(super) fn within(self, origin: BundleOrigin) -> MessagesError {
        MessagesError {
            origin,
            fault: self,
        }
    }
}

impl From<DecodeError> for BundleFault {
    #[inline]
    fn from(DecodeError { line, reason }: DecodeError) -> Self {
        Self::Malformed { line, reason }
    }
}

impl From<io::Error> for BundleFault {
    #[inline]
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
