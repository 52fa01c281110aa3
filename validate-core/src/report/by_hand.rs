//! Violations that a program builds and joins itself.

use std::borrow::Cow;
use std::fmt::Display;

use super::path::{Path, Segment};
use super::violation::{Detail, Violation};
use super::violations::Violations;
use crate::message::texts;
use crate::rule::{FIELD, Place, Role, SITE, Site, SiteKind};
use crate::value::{Snapshot, Value};

static NOWHERE: Place = Place {
    role: Role::Whole,
    ..FIELD
};

/// The site of every violation that no declared rule made. Its detail says all.
static BY_HAND: Site = Site {
    place: &NOWHERE,
    kind: SiteKind::Computed(""),
    ..SITE
};

impl Violation {
    /// A violation of the value as a whole. Bundles override `template` by its `code`.
    ///
    /// ```
    /// use validate_core::Violation;
    ///
    /// let taken = Violation::new("taken", "is taken by {owner}").at("email").with_param("owner", "ada");
    /// assert_eq!(taken.to_string(), "email: is taken by ada");
    /// assert_eq!(taken.code(), "taken");
    /// ```
    pub fn new(code: impl Into<Cow<'static, str>>, template: &'static str) -> Self {
        Self::by_hand(code.into(), template, None)
    }

    /// A violation whose message is `text` as it stands, in every language. It is never read as a
    /// template, so it may hold input.
    ///
    /// ```
    /// use validate_core::Violation;
    ///
    /// let said = Violation::from_text("upstream", "no unit {kg}").at("lines").index(2).key("unit");
    /// assert_eq!(said.to_string(), "lines[2][unit]: no unit {kg}");
    /// assert_eq!(said.path().to_pointer(), "/lines/2/unit");
    /// ```
    pub fn from_text(code: impl Into<Cow<'static, str>>, text: impl Into<String>) -> Self {
        Self::by_hand(code.into(), texts::INVALID, Some(text.into()))
    }

    #[inline]
    fn by_hand(code: Cow<'static, str>, built_in: &'static str, text: Option<String>) -> Self {
        let detail = Detail {
            built_in,
            code: Some(code),
            text,
            ..Detail::default()
        };
        Self {
            site: &BY_HAND,
            path: Path::default(),
            detail: Some(Box::new(detail)),
            value: Snapshot::default(),
            wording: None,
            provenance: Default::default(),
        }
    }

    /// Gives it a parameter, in place of an earlier one of that name.
    #[must_use]
    pub fn with_param(
        mut self,
        name: impl Into<Cow<'static, str>>,
        value: impl Into<Value>,
    ) -> Self {
        self.detail_mut().params.insert(name.into(), value.into());
        self
    }

    /// Adds a field at the end of the path.
    #[must_use]
    pub fn at(mut self, field: impl AsRef<str>) -> Self {
        self.path.append(Segment::name(field.as_ref()));
        self
    }

    /// Adds an element of a list at the end of the path.
    #[must_use]
    #[inline]
    pub fn index(mut self, index: usize) -> Self {
        self.path.append(Segment::Index(index));
        self
    }

    /// Adds an entry of a map at the end of the path.
    #[must_use]
    pub fn key(mut self, key: impl Display) -> Self {
        self.path.append(Segment::key(&key));
        self
    }
}

impl Violations {
    /// The verdict on a list that may be empty.
    ///
    /// ```
    /// use validate_core::{Violation, Violations};
    ///
    /// assert!(Violations::result_of([]).is_ok());
    /// let violations = Violations::result_of([Violation::new("closed", "is closed")]).unwrap_err();
    /// assert_eq!(violations.to_string(), "is closed");
    /// ```
    ///
    /// # Errors
    ///
    /// The violations, if there is one.
    pub fn result_of(list: impl IntoIterator<Item = Violation>) -> Result<(), Self> {
        let mut list = list.into_iter();
        let Some(first) = list.next() else {
            return Ok(());
        };
        let mut violations = Self::from(first);
        violations.extend(list);
        Err(violations)
    }

    /// Adds one at the end.
    #[inline]
    pub fn push(&mut self, mut violation: Violation) {
        if let Some(detail) = &mut violation.detail {
            self.truncated |= std::mem::take(&mut detail.more_may_follow);
        }
        self.list.push(violation);
    }

    /// Puts `field` in front of every path.
    ///
    /// ```
    /// use validate_core::{Violation, Violations};
    ///
    /// let address = Violations::from(Violation::new("unknown", "is not in use").at("zip"));
    /// let mut violations = Violations::from(Violation::new("taken", "is taken").at("email"));
    /// violations.extend(address.below("address"));
    /// assert_eq!(violations.to_string(), "email: is taken\naddress.zip: is not in use");
    /// ```
    #[must_use]
    pub fn below(mut self, field: impl AsRef<str>) -> Self {
        for violation in &mut self.list {
            violation.path.prepend(Segment::name(field.as_ref()));
        }
        self
    }
}

impl From<Violation> for Violations {
    #[inline]
    fn from(violation: Violation) -> Self {
        let mut violations = Self {
            list: Vec::new(),
            truncated: false,
            callee_at_fault: false,
        };
        violations.push(violation);
        violations
    }
}

/// Taking in a list that [is truncated](Violations::is_truncated) makes this one so too.
impl Extend<Violation> for Violations {
    fn extend<I: IntoIterator<Item = Violation>>(&mut self, more: I) {
        more.into_iter().for_each(|violation| self.push(violation));
    }
}
