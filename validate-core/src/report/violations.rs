//! All that a run found.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Index;

use super::one_line::Lines;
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
    pub(crate) callee_at_fault: bool,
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
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Post {
    ///     #[each(not_blank, size(min = 2))]
    ///     tags: Vec<&'static str>,
    /// }
    ///
    /// let violations = Post { tags: vec!["a", ""] }.validate().unwrap_err();
    /// let codes: Vec<_> = violations.at("tags[1]").map(Violation::code).collect();
    /// assert_eq!(codes, ["not_blank", "size"]);
    /// ```
    #[inline]
    pub fn at<'a>(&'a self, path: &str) -> impl Iterator<Item = &'a Violation> + use<'a> {
        let path = path.to_owned();
        self.iter()
            .filter(move |violation| violation.path.to_string() == path)
    }

    /// Those about the validated value as a whole, whose path is empty.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// #[check(self.0 <= self.1, code = "order")]
    /// struct Span(u8, #[positive] u8);
    ///
    /// let violations = Span(5, 0).validate().unwrap_err();
    /// assert_eq!(Vec::from_iter(violations.global().map(Violation::code)), ["order"]);
    /// ```
    pub fn global(&self) -> impl Iterator<Item = &Violation> {
        self.iter().filter(|violation| violation.path.is_empty())
    }

    /// Whether the run stopped at `max_violations`, or gave up on finding every path to a shared
    /// invalid object, so that there may be more.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }

    /// Whether a `#[validated]` function broke its own promise, by its return value or its
    /// `invariant`. Otherwise the fault lies with whoever supplied the value.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[validated(returns(positive))]
    /// fn half(#[positive] number: u32) -> Result<u32, Violations> {
    ///     Ok(number / 2)
    /// }
    ///
    /// assert!(!half(0).unwrap_err().is_return_value());
    /// assert!(half(1).unwrap_err().is_return_value());
    /// ```
    pub fn is_return_value(&self) -> bool {
        self.callee_at_fault
    }

    /// Those of a `#[validated]` function by parameter, in the order of declaration. The last
    /// group has no name, and holds any that belong to no single parameter.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[validated(check(seats <= 4 || name.starts_with("Dr")))]
    /// fn book(#[not_blank] #[size(min = 2)] name: &str, seats: u8) -> Result<(), Violations> {
    ///     Ok(())
    /// }
    ///
    /// let violations = book(" ", 5).unwrap_err();
    /// let counts: Vec<_> = violations.by_parameter().map(|(name, all)| (name, all.len())).collect();
    /// assert_eq!(counts, [(Some("name"), 2), (None, 1)]);
    /// ```
    #[inline]
    pub fn by_parameter(&self) -> impl Iterator<Item = (Option<&str>, Vec<&Violation>)> {
        let mut groups = BTreeMap::<_, (_, Vec<_>)>::new();
        for violation in self {
            let place = violation.path.parameter();
            let position =
                place.and_then(|place| place.owner.places.iter().position(|other| other == place));
            let group = groups.entry(position.unwrap_or(usize::MAX)).or_default();
            group.0 = place.map(|place| place.name);
            group.1.push(violation);
        }
        groups.into_values()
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

    #[inline]
    fn into_iter(mut self) -> Self::IntoIter {
        if let (true, Some(last)) = (self.truncated, self.list.last_mut()) {
            last.detail_mut().more_may_follow = true;
        }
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
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = Lines::new(f);
        for (position, violation) in self.iter().enumerate() {
            if position > 0 {
                lines.end_line()?;
            }
            violation.write_line(&mut lines)?;
        }
        lines.flush()
    }
}

impl fmt::Debug for Violations {
    #[inline]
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
