//! What a constraint can ask of the run, and tell it.

use std::any::Any;
use std::fmt::{self, Display};
use std::time::SystemTime;

use super::env::Env;
use super::frame::Frame;
use crate::engine::findings::{Draft, Fault, LazyLog, Notes, OwnViolation};
use crate::report::{Path, Segment, Violations};
use crate::rule::Params;
use crate::time::MAY_LACK_CLOCK;
use crate::value::Value;

/// What a constraint can ask of the run, and tell it.
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Validate)]
/// #[custom(ends_after_start)]
/// struct Shift {
///     start: u8,
///     end: u8,
/// }
///
/// fn ends_after_start(shift: &Shift, ctx: &mut Context) -> bool {
///     if shift.end <= shift.start {
///         ctx.violation("must be after {start}").at("end").param("start", shift.start).add();
///     }
///     shift.end > shift.start
/// }
///
/// let violations = Shift { start: 9, end: 8 }.validate().unwrap_err();
/// assert_eq!(violations.to_string(), "end: must be after 9");
/// ```
pub struct Context<'run> {
    pub(in crate::engine) env: &'run Env<'run>,
    pub(in crate::engine) frame: &'run Frame<'run>,
    pub(in crate::engine) depth: u32,
    /// `None` where nobody reads what is noted.
    pub(in crate::engine) log: Option<&'run mut LazyLog>,
    /// Whether the log has this constraint's notes, and not an earlier one's. For a constraint
    /// that writes none, the compiler sees that this stays false and drops the whole context.
    pub(in crate::engine) noted: bool,
    /// Whether parts run on the value itself. A user's code might run them on a temporary.
    pub(in crate::engine) is_composed: bool,
}

impl fmt::Debug for Context<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").finish_non_exhaustive()
    }
}

impl<'run> Context<'run> {
    #[inline]
    pub(in crate::engine) fn new(
        env: &'run Env<'run>,
        frame: &'run Frame<'run>,
        depth: u32,
        log: Option<&'run mut LazyLog>,
    ) -> Self {
        Self {
            env,
            frame,
            depth,
            log,
            noted: false,
            is_composed: false,
        }
    }

    /// The `T` given to the run with `state`, or else to its validator.
    pub fn state<T: Any>(&self) -> Option<&'run T> {
        self.env.state(self.frame.options.states)
    }

    /// The time of this run. The clock is read once.
    #[inline]
    pub fn now(&self) -> SystemTime {
        self.env.now()
    }

    /// How many seconds the clock's local time is ahead of UTC.
    #[inline]
    pub fn utc_offset(&self) -> i32 {
        self.env.utc_offset()
    }

    /// Gives the message a further parameter.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// fn fits(text: &str, ctx: &mut Context) -> bool {
    ///     ctx.param("excess", text.len().saturating_sub(3));
    ///     text.len() <= 3
    /// }
    ///
    /// #[derive(Validate)]
    /// struct Code(#[custom(fits, message = "is {excess} too long")] &'static str);
    ///
    /// assert_eq!(Code("ABCDE").validate().unwrap_err().to_string(), "is 2 too long");
    /// ```
    pub fn param(&mut self, name: &'static str, value: impl Into<Value>) -> &mut Self {
        if let Some(notes) = self.notes() {
            notes.params.add(name, value);
        }
        self
    }

    /// Starts a violation of the constraint's own making. If the constraint then fails, those that
    /// it added replace the default one; if it holds, they are dropped.
    #[inline]
    pub fn violation(&mut self, template: &'static str) -> ViolationBuilder<'_> {
        let draft = OwnViolation {
            template,
            code: None,
            params: Params::default(),
            path: Path::default(),
        };
        ViolationBuilder {
            notes: self.notes(),
            draft,
        }
    }

    /// Says that the value could not be judged. The rule then fails whatever it returns, and
    /// `none(…)` does not turn that into a pass. Give the cause afterwards, with
    /// [`violation`](Self::violation) or [`param`](Self::param): inside `any` and `none`, the text
    /// of an error that a `custom` function returns is not kept.
    ///
    /// ```
    /// use validate_core::prelude::*;
    ///
    /// struct Staff(Vec<&'static str>);
    ///
    /// fn is_staff(name: &str, ctx: &mut Context) -> bool {
    ///     let Some(staff) = ctx.state::<Staff>() else {
    ///         ctx.cannot_check().violation("cannot be checked without the staff list").add();
    ///         return false;
    ///     };
    ///     staff.0.contains(&name)
    /// }
    ///
    /// #[derive(Constraint)]
    /// #[constraint(target(str), none(custom(is_staff)))]
    /// struct Outsider;
    ///
    /// #[derive(Validate)]
    /// struct Auditor(#[constraint(Outsider)] &'static str);
    ///
    /// let violations = Auditor("ada").validate().unwrap_err();
    /// assert_eq!(violations.to_string(), "cannot be checked without the staff list");
    /// ```
    #[inline]
    pub fn cannot_check(&mut self) -> &mut Self {
        if let Some(notes) = self.open_notes() {
            notes.unchecked = true;
        }
        self
    }

    /// Makes the text of an error the built-in message.
    pub(crate) fn fail_with(&mut self, error: String) {
        if let Some(notes) = self.notes() {
            notes.error = Some(error);
        }
    }

    /// Reports these in place of the constraint's own violation.
    #[inline]
    pub(crate) fn fail_with_all(&mut self, violations: Violations) {
        let is_read = self.takes_notes();
        for violation in violations {
            if is_read || violation.provenance.unchecked {
                self.draft(Draft::Returned(violation));
            }
        }
    }

    /// If the rule has asked for a time that nobody could tell, that is reported whatever it returns.
    #[inline]
    pub(in crate::engine) fn note_lack_of_clock(&mut self) {
        if MAY_LACK_CLOCK && self.env.take_lack_of_clock() {
            self.draft(Draft::Part(Fault::NoClock.into()));
        }
    }

    /// Whether anybody will read what a rule says beside its verdict.
    #[inline]
    pub(crate) fn takes_notes(&self) -> bool {
        self.log
            .as_deref()
            .is_some_and(|log| !self.frame.silent || (self.noted && log.has_unchecked_notes()))
    }

    pub(in crate::engine) fn draft(&mut self, draft: Draft) {
        if let Some(notes) = self.open_notes() {
            notes.drafts.push(draft);
        }
    }

    /// Where to write, unless nobody will read it.
    fn notes(&mut self) -> Option<&mut Notes> {
        self.takes_notes().then(|| self.open_notes())?
    }

    fn open_notes(&mut self) -> Option<&mut Notes> {
        let slot = &mut self.log.as_deref_mut()?.open(self.env.settings).notes;
        if !std::mem::replace(&mut self.noted, true) {
            *slot = Some(Notes::default());
        }
        slot.as_mut()
    }
}

/// A violation in the making, from [`Context::violation`].
///
/// ```
/// use validate_core::prelude::*;
///
/// fn no_digit(text: &str, ctx: &mut Context) -> bool {
///     let Some(position) = text.find(char::is_numeric) else { return true };
///     ctx.violation("is a digit").index(position).code("digit").add();
///     false
/// }
///
/// #[derive(Validate)]
/// struct Name(#[custom(no_digit)] &'static str);
///
/// let violations = Name("R2").validate().unwrap_err();
/// assert_eq!((violations[0].code(), &*violations.to_string()), ("digit", "[1]: is a digit"));
/// ```
#[must_use = "a violation counts only once `add()` is called"]
pub struct ViolationBuilder<'ctx> {
    notes: Option<&'ctx mut Notes>,
    draft: OwnViolation,
}

impl fmt::Debug for ViolationBuilder<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ViolationBuilder")
            .field("template", &self.draft.template)
            .finish_non_exhaustive()
    }
}

impl ViolationBuilder<'_> {
    /// Moves it down to a field. In a rule on a type, the field keeps its wire name and label.
    #[inline]
    pub fn at(mut self, field: &str) -> Self {
        self.draft.path.append(Segment::name(field));
        self
    }

    /// Moves it down to an element of a list.
    #[inline]
    pub fn index(mut self, index: usize) -> Self {
        self.draft.path.append(Segment::Index(index));
        self
    }

    /// Moves it down to an entry of a map.
    pub fn key(mut self, key: impl Display) -> Self {
        self.draft.path.append(Segment::key(&key));
        self
    }

    /// Gives it a code of its own, under which bundles can override its template.
    #[inline]
    pub fn code(mut self, code: &'static str) -> Self {
        self.draft.code = Some(code);
        self
    }

    /// Gives its message a parameter, beside those of the constraint.
    pub fn param(mut self, name: &'static str, value: impl Into<Value>) -> Self {
        self.draft.params.add(name, value);
        self
    }

    /// Adds it.
    #[inline]
    pub fn add(self) {
        if let Some(notes) = self.notes {
            notes.drafts.push(Draft::Own(Box::new(self.draft)));
        }
    }
}
