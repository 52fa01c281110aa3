//! One rule that did not hold.

use std::borrow::Cow;
use std::fmt::{self, Write};
use std::sync::Arc;

use super::one_line::Lines;
use super::path::{Path, Segment};
use super::provenance::Provenance;
use crate::message::{Locale, MessageFacts, Wording, plain, texts};
use crate::rule::{Constraint, Params, Payload, Role, Site, SiteKind};
use crate::value::{Kept, Snapshot, Value};

/// One rule that did not hold. Its message is rendered when you ask for it, in any language.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// struct Person {
///     #[min(18)]
///     age: u8,
/// }
///
/// let violations = Person { age: 17 }.validate().unwrap_err();
/// let violation = &violations[0];
/// assert_eq!(violation.path().to_string(), "age");
/// assert_eq!(violation.code(), "min");
/// assert_eq!(violation.message(), "must be greater than or equal to 18");
/// assert_eq!(violation.param("value").unwrap().to_string(), "18");
/// assert_eq!(violation.invalid_value().unwrap().to_string(), "17");
/// ```
#[derive(Clone)]
pub struct Violation {
    pub(crate) site: &'static Site,
    pub(crate) path: Path,
    /// `None` if the site says it all.
    pub(crate) detail: Option<Box<Detail>>,
    pub(crate) value: Snapshot,
    /// `None` for the built-in English texts.
    pub(crate) wording: Option<Arc<Wording>>,
    pub(crate) provenance: Provenance,
}

/// What a constraint said at run time.
#[derive(Clone, Default)]
pub(crate) struct Detail {
    /// The constraint's own code.
    pub(crate) kind: &'static str,
    pub(crate) built_in: &'static str,
    pub(crate) translations: &'static [(&'static str, &'static str)],
    /// These two win over the site's.
    pub(crate) code: Option<Cow<'static, str>>,
    pub(crate) message: Option<Cow<'static, str>>,
    /// A message that is complete, in place of `built_in` and of bundles.
    pub(crate) text: Option<String>,
    pub(crate) params: Params,
    pub(crate) origin: Option<Arc<Origin>>,
    /// Whether it was the last of a truncated list, so that a list which takes it in is one too.
    pub(crate) more_may_follow: bool,
}

/// A rule that was added at run time. It shares its site with others, so this is its identity.
#[cfg_attr(not(feature = "mapping"), allow(dead_code))]
pub(crate) struct Origin {
    pub(crate) payload: Vec<Payload>,
}

impl Detail {
    pub(crate) fn of(constraint: &dyn Constraint) -> Self {
        Self {
            kind: constraint.code(),
            built_in: constraint.message(),
            translations: constraint.translations(),
            params: Params::of(constraint),
            ..Self::default()
        }
    }
}

impl Violation {
    /// Where the rule did not hold.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The rule's `code`, or else its name, such as `size`.
    pub fn code(&self) -> &str {
        let own = self
            .detail
            .as_ref()
            .and_then(|detail| detail.code.as_deref());
        own.or(self.site.options.code)
            .unwrap_or_else(|| self.kind())
    }

    /// The message, in the language of the run.
    pub fn message(&self) -> String {
        self.render(None)
    }

    /// The message, in the best language there is for `locale`, such as `de-CH`.
    ///
    /// ```
    /// use validate_core::{Messages, prelude::*};
    ///
    /// #[derive(Validate)]
    /// struct Age(#[min(18)] u8);
    ///
    /// let messages = Messages::new().with_properties("sv", "min = måste vara minst {value}")?;
    /// let violations = Validator::builder().messages(messages).build().validate(&Age(9)).unwrap_err();
    /// assert_eq!(violations[0].message_in("sv-FI"), "måste vara minst 18");
    /// assert_eq!(violations[0].message_in("tlh"), "must be greater than or equal to 18");
    /// # Ok::<(), validate_core::MessagesError>(())
    /// ```
    pub fn message_in(&self, locale: &str) -> String {
        self.render(Some(&Locale::new(locale)))
    }

    /// The template that [`message`](Self::message) renders.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Age(#[min(18, message = "must be {value} or older")] u8);
    ///
    /// let violations = Age(7).validate().unwrap_err();
    /// assert_eq!(violations[0].template(), "must be {value} or older");
    /// assert_eq!(violations[0].message(), "must be 18 or older");
    /// ```
    #[inline]
    pub fn template(&self) -> String {
        if let Some(text) = self.text() {
            let escape = |c| matches!(c, '\\' | '{' | '}' | '$').then_some('\\');
            return text
                .chars()
                .flat_map(|c| escape(c).into_iter().chain([c]))
                .collect();
        }
        self.with_facts(|wording, facts| wording.template(facts))
    }

    /// A parameter of the constraint, such as the `min` of `size`.
    #[inline]
    pub fn param(&self, name: &str) -> Option<Value> {
        self.params_in(&mut Params::default()).get(name).cloned()
    }

    /// All parameters of the constraint.
    pub fn params(&self) -> Params {
        self.params_in(&mut Params::default()).clone()
    }

    /// The rejected value, if it is a number, a boolean, a time or text (its first 256 code
    /// points), and not in or below a `sensitive` field.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// #[derive(Validate)]
    /// struct Login(#[size(min = 3)] &'static str, #[validate(sensitive, size(min = 8))] &'static str);
    ///
    /// let violations = Login("al", "secret").validate().unwrap_err();
    /// assert_eq!(violations[0].invalid_value().unwrap().as_str(), Some("al"));
    /// assert_eq!(violations[1].invalid_value(), None);
    /// ```
    pub fn invalid_value(&self) -> Option<Value> {
        self.value.value()
    }

    /// Whether the rule has `T` in its `payload(…)`.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// struct Warning;
    ///
    /// #[derive(Validate)]
    /// struct Dose(#[validate(max(10, payload(Warning)), max(20))] u8);
    ///
    /// let violations = Dose(25).validate().unwrap_err();
    /// assert!(violations[0].has_payload::<Warning>());
    /// assert!(!violations[1].has_payload::<Warning>());
    /// ```
    pub fn has_payload<T: ?Sized + 'static>(&self) -> bool {
        self.origin()
            .map_or(self.site.options.payload, |origin| &origin.payload)
            .iter()
            .any(|payload| payload.is::<T>())
    }

    /// The same for two violations of the same rule.
    pub(crate) fn rule_identity(&self) -> (*const Site, Option<*const Origin>) {
        (self.site, self.origin().map(std::ptr::from_ref))
    }

    /// The way to the outermost `stop_at_first` field that it lies in, innermost first.
    #[inline]
    pub(crate) fn first_only_field(&self) -> Option<&[Segment]> {
        self.path
            .outer_steps(self.provenance.first_only?.get() as usize - 1)
    }

    /// Puts it where `placeholder` stands.
    #[inline]
    pub(crate) fn move_below(&mut self, placeholder: &Self) {
        let below = self.path.steps() as u32;
        self.provenance.first_only = placeholder
            .provenance
            .first_only
            .map(|steps| steps.saturating_add(below));
        self.path.prepend_path(&placeholder.path);
    }

    fn origin(&self) -> Option<&Origin> {
        self.detail.as_ref()?.origin.as_deref()
    }

    /// Everything but the path and the value, in a form that needs no site.
    pub(crate) fn to_detail(&self) -> Detail {
        let options = self.site.options;
        let mut detail = match &self.detail {
            Some(detail) => Detail::clone(detail),
            None => Detail {
                kind: self.kind(),
                built_in: self.built_in(),
                translations: self.translations(),
                params: self.params(),
                ..Detail::default()
            },
        };
        detail.code = detail.code.or(options.code.map(Cow::Borrowed));
        detail.message = detail.message.or(options.message.map(Cow::Borrowed));
        detail
    }

    /// The detail, which is first made if the site said it all.
    #[inline]
    pub(crate) fn detail_mut(&mut self) -> &mut Detail {
        let detail = self.detail.take();
        let detail = detail.unwrap_or_else(|| Box::new(self.to_detail()));
        self.detail.insert(detail)
    }

    /// Drops the rejected value and masks the keys of maps, as `sensitive` asks.
    #[inline]
    pub(crate) fn hide_values(&mut self) {
        self.value = Snapshot(Kept::Hidden);
        self.path.hide_keys();
    }

    /// The message, if it needs no rendering. A rule's own `message` wins over it.
    #[inline]
    fn text(&self) -> Option<&str> {
        let detail = self.detail.as_deref()?;
        let is_reworded = detail.message.is_some() || self.site.options.message.is_some();
        detail.text.as_deref().filter(|_| !is_reworded)
    }

    fn kind(&self) -> &'static str {
        match (&self.detail, &self.site.kind) {
            (Some(detail), _) => detail.kind,
            (None, SiteKind::Constant(constraint)) => constraint.code(),
            (None, _) => "",
        }
    }

    fn built_in(&self) -> &'static str {
        match (&self.detail, &self.site.kind) {
            (Some(detail), _) => detail.built_in,
            (None, SiteKind::Constant(constraint)) => constraint.message(),
            (None, _) => texts::INVALID,
        }
    }

    fn translations(&self) -> &'static [(&'static str, &'static str)] {
        match (&self.detail, &self.site.kind) {
            (Some(detail), _) => detail.translations,
            (None, SiteKind::Constant(constraint)) => constraint.translations(),
            (None, _) => &[],
        }
    }

    /// The parameters. Those of a constant constraint are listed in `scratch`.
    #[inline]
    pub(super) fn params_in<'a>(&'a self, scratch: &'a mut Params) -> &'a Params {
        match (&self.detail, &self.site.kind) {
            (Some(detail), _) => return &detail.params,
            (None, SiteKind::Constant(constraint)) => constraint.params(scratch),
            (None, _) => {}
        }
        scratch
    }

    /// The type and the field that bundle keys and labels are about. For a rule on a newtype, that
    /// is the field which holds the newtype.
    fn subject(&self) -> (&str, Option<&str>) {
        let place = self.site.place;
        let innermost_field = self
            .path
            .segments()
            .rev()
            .find_map(|segment| match segment {
                Segment::Place(field) if field.role == Role::Newtype => None,
                Segment::Place(field) => Some((field.owner, field.name)),
                Segment::Name(name) => Some((place.owner, name.text.as_str())),
                _ => None,
            });
        match innermost_field {
            Some((owner, field)) if !self.provenance.about_type => (owner.name, Some(field)),
            _ => (place.owner.name, None),
        }
    }

    #[inline]
    fn own_message(&self) -> Option<&str> {
        let detail = self.detail.as_deref();
        let said = detail.and_then(|detail| detail.message.as_deref());
        said.or(self.site.options.message)
    }

    fn with_facts<R>(&self, answer: impl FnOnce(&Wording, &MessageFacts<'_>) -> R) -> R {
        let (owner, field) = self.subject();
        let mut scratch = Params::default();
        let facts = MessageFacts {
            code: self.code(),
            kind: self.kind(),
            message: self.own_message(),
            built_in: self.built_in(),
            translations: self.translations(),
            owner,
            field,
            params: self.params_in(&mut scratch),
            value: &self.value,
        };
        answer(self.wording.as_deref().unwrap_or(Wording::plain()), &facts)
    }

    fn write_message(&self, locale: Option<&Locale>, out: &mut dyn Write) -> fmt::Result {
        match self.text() {
            Some(text) => out.write_str(text),
            None => self.with_facts(|wording, facts| wording.write(facts, locale, out)),
        }
    }

    /// Writes the message into `buffer` and gives its length, if that takes no [`Wording`].
    fn write_plain(&self, buffer: &mut [u8]) -> Option<usize> {
        if self.wording.is_some() || self.text().is_some() {
            return None;
        }
        let template = self.own_message().unwrap_or_else(|| self.built_in());
        plain::write(template, self.params_in(&mut Params::default()), buffer)
    }

    pub(super) fn write_line(&self, out: &mut Lines<'_, '_>) -> fmt::Result {
        if let Some(name) = self.path.as_one_field() {
            out.write_str(name)?;
            out.write_str(": ")?;
        } else if !self.path.is_empty() {
            self.path.write(out)?;
            out.write_str(": ")?;
        }
        match self.write_plain(out.spare()) {
            Some(length) => out.advance(length),
            None => self.write_message(None, out)?,
        }
        Ok(())
    }

    fn render(&self, locale: Option<&Locale>) -> String {
        let mut buffer = [0; 128];
        let length = locale.map_or_else(|| self.write_plain(&mut buffer), |_| None);
        if let Some(Ok(message)) = length.map(|length| std::str::from_utf8(&buffer[..length])) {
            return message.to_owned();
        }
        let mut message = String::with_capacity(64);
        // Only a user's interpolator can fail here. What it wrote is still the best there is.
        let _ = self.write_message(locale, &mut message);
        message
    }
}

/// `path: message`, on one line: line breaks in keys and messages are escaped.
impl fmt::Display for Violation {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = Lines::new(f);
        self.write_line(&mut lines)?;
        lines.flush()
    }
}

impl fmt::Debug for Violation {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Violation")
            .field("path", &self.path)
            .field("code", &self.code())
            .field("message", &self.message())
            .finish()
    }
}

/// Two are equal if their paths, codes and messages read the same.
impl PartialEq for Violation {
    fn eq(&self, other: &Self) -> bool {
        self.path.nodes().eq(other.path.nodes())
            && self.code() == other.code()
            && self.message() == other.message()
    }
}

impl Eq for Violation {}

impl std::error::Error for Violation {}
