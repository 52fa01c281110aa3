//! One request, from what was read to a value or a problem, whatever the framework.

use std::any::Any;

use http::StatusCode;
use validate_core::{AsyncError, Group, Validate, Validator, Violation, Violations};

use crate::config::Config;
use crate::problem::{Cause, Problem, Style};
use crate::read::{Fault, Reading};

/// What a request and its application say about the answer.
pub(crate) struct Exchange {
    config: Config,
    accept_language: String,
}

impl Exchange {
    /// `ambient` is a validator that the application offers apart from its `config`.
    pub(crate) fn new<'a>(
        config: Option<&Config>,
        ambient: Option<&Validator>,
        accept_language: impl Iterator<Item = &'a [u8]>,
    ) -> Self {
        let mut config = config.cloned().unwrap_or_default();
        config.validator = config.validator.or_else(|| ambient.cloned());
        // Several lines of a header are one list (RFC 9110, section 5.3).
        let lines: Vec<_> = accept_language.map(String::from_utf8_lossy).collect();
        Self {
            config,
            accept_language: lines.join(","),
        }
    }

    /// The value, if it was read whole and is valid for `G`. Its rules can see `state`.
    pub(crate) async fn admit<G: Group, T: Validate>(
        &self,
        reading: Reading<T>,
        state: &(impl Any + Sync),
    ) -> Result<T, Problem> {
        let problem = match reading {
            Reading::Complete(value) => match self.validate::<G>(&value, state).await {
                Ok(()) => return Ok(value),
                Err(error) => error.into(),
            },
            Reading::Fields {
                value,
                faults,
                truncated,
                input,
            } => {
                let verdict = match &value {
                    Some(value) => self.validate::<G>(value, state).await,
                    None => Ok(()),
                };
                let problem = match (value, verdict) {
                    (Some(value), Ok(())) if faults.is_empty() => return Ok(value),
                    (_, Ok(())) => self.invalid::<T>(faults, None, truncated),
                    (_, Err(AsyncError::Invalid(violations))) if !faults.is_empty() => {
                        self.invalid::<T>(faults, Some(violations), truncated)
                    }
                    (_, Err(error)) => error.into(),
                };
                problem.with_input(input)
            }
            Reading::Misfit(fault) => self.invalid::<T>(vec![fault], None, false),
            Reading::Malformed(fault) => Problem::new(Cause::Malformed(
                fault.into_violations::<T>(self.validator()).0,
            )),
            Reading::Refused { status, detail } => Problem::new(Cause::Refused { status, detail }),
            Reading::Misrouted(error) => Problem::new(Cause::Internal(error.into())),
        };
        Err(problem.with_style(self.style()))
    }

    /// A problem that a handler made and sent with `status`, as this request should see it. It is
    /// `None` if the problem has met its request before.
    pub(crate) fn adopt(&self, problem: &Problem, status: u16) -> Option<Problem> {
        if problem.locale().is_some() {
            return None;
        }
        let mut style = self.style();
        if status != problem.status() {
            style.invalid_status = StatusCode::from_u16(status).ok();
        }
        Some(problem.clone().with_style(style))
    }

    async fn validate<G: Group>(
        &self,
        value: &impl Validate,
        state: &(impl Any + Sync),
    ) -> Result<(), AsyncError> {
        let run = value.validation().using(self.validator());
        run.group::<G>().state(state).run_async().await
    }

    /// Joins `faults` with what a run found in the rest of the value.
    fn invalid<T: Validate>(
        &self,
        faults: Vec<Fault>,
        rest: Option<Violations>,
        mut truncated: bool,
    ) -> Problem {
        truncated |= rest.as_ref().is_some_and(Violations::is_truncated);
        let rest = rest.into_iter().flatten();
        let rest: Vec<_> = rest.filter(|found| stands(found, &faults)).collect();

        let mut violations = Vec::new();
        for fault in faults {
            let (found, has_more) = fault.into_violations::<T>(self.validator());
            violations.extend(found);
            truncated |= has_more;
        }
        violations.extend(rest);
        Problem::new(Cause::Invalid {
            violations,
            truncated,
        })
    }

    fn style(&self) -> Style {
        Style {
            locale: self.validator().best_locale(&self.accept_language),
            invalid_status: self.config.status,
            format: self.config.format.clone(),
        }
    }

    fn validator(&self) -> &Validator {
        let configured = self.config.validator.as_ref();
        configured.unwrap_or_else(|| Validator::current_default())
    }
}

/// The run saw no value in the faulty fields, so what it says of them, or of the whole, is void.
fn stands(violation: &Violation, faults: &[Fault]) -> bool {
    let path = violation.path().to_wire();
    !path.is_empty() && faults.iter().all(|fault| fault.field() != Some(&path))
}
