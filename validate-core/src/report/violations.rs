//! All that a run found.

use std::fmt;
use std::ops::Index;

use super::violation::Violation;

/// All that a run found: a flat list, in the order of declaration, that is never empty.
///
/// It displays one `path: message` a line.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// #[check(self.from <= self.to, message = "must not end before it starts")]
/// struct Pages {
///     #[positive]
///     from: i32,
///     to: i32,
/// }
///
/// let violations = Pages { from: 0, to: -1 }.validate().unwrap_err();
/// assert_eq!(violations.to_string(), "from: must be greater than 0\nmust not end before it starts");
/// assert_eq!(violations.at("from").count(), 1);
/// assert_eq!(violations.global().count(), 1);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Violations {
    pub(crate) list: Vec<Violation>,
    pub(crate) truncated: bool,
}

impl Violations {
    /// How many there are: one or more.
    #[expect(clippy::len_without_is_empty, reason = "it is never empty")]
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Each violation, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, Violation> {
        self.list.iter()
    }

    /// Those whose path displays as `path`.
    pub fn at<'a>(&'a self, path: &str) -> impl Iterator<Item = &'a Violation> + use<'a> {
        let path = path.to_owned();
        self.iter()
            .filter(move |violation| violation.path.to_string() == path)
    }

    /// Those about the validated value as a whole, whose path is empty.
    pub fn global(&self) -> impl Iterator<Item = &Violation> {
        self.iter().filter(|violation| violation.path.is_empty())
    }

    /// Whether the run stopped at `max_violations`, so that there may be more.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }
}

impl Index<usize> for Violations {
    type Output = Violation;

    fn index(&self, index: usize) -> &Violation {
        &self.list[index]
    }
}

impl IntoIterator for Violations {
    type Item = Violation;
    type IntoIter = std::vec::IntoIter<Violation>;

    fn into_iter(self) -> Self::IntoIter {
        self.list.into_iter()
    }
}

impl<'a> IntoIterator for &'a Violations {
    type Item = &'a Violation;
    type IntoIter = std::slice::Iter<'a, Violation>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Violations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, violation) in self.iter().enumerate() {
            if position > 0 {
                f.write_str("\n")?;
            }
            violation.fmt(f)?;
        }
        Ok(())
    }
}

impl fmt::Debug for Violations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        list.entries(self);
        if self.truncated {
            list.finish_non_exhaustive()
        } else {
            list.finish()
        }
    }
}

impl std::error::Error for Violations {}

#[cfg(feature = "serde")]
impl serde::Serialize for Violations {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
