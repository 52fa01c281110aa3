//! Runs the rules of a function, before or after its body.

use crate::api::Validator;
use crate::engine::{AsyncError, AsyncRun, Run, Settings, Walk, run_plain};
use crate::group::GroupId;
use crate::report::{Segment, Violations};
use crate::rule::{Place, Role};

/// The checks on one side of a function's body.
pub struct Call<'a> {
    /// The first place that they look at, which tells the function and the side.
    first: &'static Place,
    settings: &'a Settings,
    groups: &'static [GroupId],
}

impl<'a> Call<'a> {
    #[inline(always)]
    pub fn new(
        first: &'static Place,
        using: Option<&'a Validator>,
        groups: &'static [GroupId],
    ) -> Self {
        Self {
            first,
            settings: settings_of(using),
            groups,
        }
    }

    /// Checks the `Default` group.
    #[inline(always)]
    pub fn check<'v>(self, rules: impl FnOnce(&mut Walk<'_, 'v>)) -> Result<(), Violations> {
        run_plain(self.settings, rules).map_err(|violations| blame(violations, self.first))
    }

    /// Checks the groups that the function names.
    pub fn check_groups<'v>(
        self,
        mut rules: impl FnMut(&mut Walk<'_, 'v>),
    ) -> Result<(), Violations> {
        let outcome = self.run().now(&mut rules);
        outcome.map_err(|violations| blame(violations, self.first))
    }

    /// Begins checks that may meet async rules, and `awaits` them or reports `async_required`.
    #[inline]
    pub fn start<'v>(&self, awaits: bool) -> AsyncRun<'a, 'v> {
        self.run().start_async(awaits)
    }

    /// The outcome of [`Self::start`].
    #[inline]
    pub fn finish(&self, run: &mut AsyncRun<'_, '_>) -> Result<(), AsyncError> {
        run.finish().map_err(|error| match error {
            AsyncError::Invalid(violations) => blame(violations, self.first).into(),
            failure => failure,
        })
    }

    #[inline]
    fn run(&self) -> Run<'a> {
        let mut run = Run::new(self.settings);
        for &group in self.groups {
            run.scope.request(group);
        }
        run
    }
}

#[inline(always)]
pub(super) fn settings_of(using: Option<&Validator>) -> &Settings {
    using.map_or_else(|| Validator::default_settings(), Validator::settings)
}

/// Puts the function's name before each path, and notes whose fault they are.
#[cold]
#[inline(never)]
fn blame(mut violations: Violations, first: &'static Place) -> Violations {
    for violation in &mut violations.list {
        violation.path.prepend(Segment::Function(first));
    }
    violations.callee_at_fault = !matches!(first.role, Role::Parameter | Role::CrossParameter);
    violations
}
