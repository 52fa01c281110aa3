//! What a constraint can ask of the run, and tell it.

use std::any::Any;
use std::fmt::Display;
use std::time::SystemTime;

use super::env::{Env, Frame};
use super::memo::Memo;
use super::notes::{Draft, Notes, Own};
use crate::group::Scope;
use crate::report::{Key, Path, Segment};
use crate::rule::Params;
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
    pub(super) env: &'run Env<'run>,
    pub(super) frame: Frame<'run>,
    /// `None` in a context that is only lent as `&Context`.
    slot: Option<&'run mut Option<Notes>>,
    /// Whether the slot has this constraint's notes, and not an earlier one's. For a constraint
    /// that writes none, the compiler sees that this stays false and drops the whole context.
    pub(super) noted: bool,
    /// What the run knows about shared values, for the parts of a composed constraint.
    pub(super) memo: Option<&'run mut Option<Memo>>,
}

impl Env<'_> {
    /// A context that nobody reads the notes of.
    #[inline]
    pub(crate) fn silent_context(&self) -> Context<'_> {
        Context::new(
            self,
            Frame {
                silent: true,
                ..Frame::root(Scope::plain())
            },
            None,
        )
    }
}

impl<'run> Context<'run> {
    #[inline]
    pub(super) fn new(
        env: &'run Env<'run>,
        frame: Frame<'run>,
        slot: Option<&'run mut Option<Notes>>,
    ) -> Self {
        Self {
            env,
            frame,
            slot,
            noted: false,
            memo: None,
        }
    }

    /// The `T` given to the run with `state`, or else to its validator.
    pub fn state<T: Any>(&self) -> Option<&'run T> {
        self.env.state()
    }

    /// The time of this run. The clock is read once.
    pub fn now(&self) -> SystemTime {
        self.env.now()
    }

    /// How many seconds the clock's local time is ahead of UTC.
    pub fn utc_offset(&self) -> i32 {
        self.env.utc_offset()
    }

    /// Gives the message a further parameter.
    pub fn param(&mut self, name: &'static str, value: impl Into<Value>) -> &mut Self {
        if let Some(notes) = self.notes() {
            notes.params.add(name, value);
        }
        self
    }

    /// Starts a violation of the constraint's own making. If the constraint then fails, those that
    /// it added replace the default one; if it holds, they are dropped.
    pub fn violation(&mut self, template: &'static str) -> ViolationBuilder<'_> {
        let draft = Own {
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

    /// Makes the text of an error the built-in message.
    pub(crate) fn fail_with(&mut self, error: String) {
        if let Some(notes) = self.notes() {
            notes.error = Some(error);
        }
    }

    /// Whether anybody will read what a rule says beside its verdict.
    #[inline]
    pub(crate) fn takes_notes(&self) -> bool {
        self.slot.is_some() && !self.frame.silent
    }

    /// Where to write, unless nobody will read it.
    pub(super) fn notes(&mut self) -> Option<&mut Notes> {
        let slot = self.slot.as_deref_mut().filter(|_| !self.frame.silent)?;
        if !std::mem::replace(&mut self.noted, true) {
            *slot = Some(Notes::default());
        }
        slot.as_mut()
    }
}

/// A violation in the making, from [`Context::violation`].
#[must_use = "a violation counts only once `add()` is called"]
pub struct ViolationBuilder<'ctx> {
    notes: Option<&'ctx mut Notes>,
    draft: Own,
}

impl ViolationBuilder<'_> {
    /// Moves it down to a field. In a rule on a type, the field keeps its wire name and label.
    pub fn at(mut self, field: &str) -> Self {
        self.draft
            .path
            .append(Segment::Name(Box::new(Key::new(&field, 0))));
        self
    }

    /// Moves it down to an element of a list.
    pub fn index(mut self, index: usize) -> Self {
        self.draft.path.append(Segment::Index(index));
        self
    }

    /// Moves it down to an entry of a map.
    pub fn key(mut self, key: impl Display) -> Self {
        self.draft
            .path
            .append(Segment::Key(Box::new(Key::new(&key, 0))));
        self
    }

    /// Gives it a code of its own, under which bundles can override its template.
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
    pub fn add(self) {
        if let Some(notes) = self.notes {
            notes.drafts.push(Draft::Own(self.draft));
        }
    }
}
