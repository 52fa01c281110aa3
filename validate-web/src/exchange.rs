//! One request, from what was received to a value or a problem, whatever the framework.

use std::any::Any;

use http::StatusCode;
use serde::de::DeserializeOwned;
use validate_core::input::{Input, InputError};
use validate_core::{Group, Node, Normalize, Validate, Validator, Violation};

use crate::config::Config;
use crate::problem::{Cause, Problem, Style};
use crate::received::{Fields, Received, form_data};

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
    pub(crate) async fn admit<G: Group, T: DeserializeOwned + Validate>(
        &self,
        received: Received<T>,
        state: &(impl Any + Sync),
    ) -> Result<T, Problem> {
        let outcome = match received {
            Received::Json(body) => self
                .read::<G, T>(Input::json(&body), state)
                .await
                .map_err(|error| Problem::of_json(error, self.validator())),
            Received::Form(data, texts) => {
                let outcome = self.read::<G, T>(Input::form_data(data), state).await;
                outcome.map_err(|error| Problem::from(error).with_input(texts))
            }
            Received::Path(mut value) => {
                value.normalize();
                let run = value.validation().using(self.validator());
                let verdict = run.group::<G>().state(state).run_async().await;
                verdict.map(|()| value).map_err(Problem::from)
            }
            Received::UnfitPath(parameters) => {
                Err(self.explain_path::<G, T>(&parameters, state).await)
            }
            Received::Malformed { field, reason } => {
                let path = field.as_deref().map(Node::Field).into_iter().collect();
                Err(Problem::malformed(
                    path,
                    None,
                    Some(reason),
                    self.validator(),
                ))
            }
            Received::Refused { status, detail } => {
                Err(Problem::new(Cause::Refused { status, detail }))
            }
            Received::Misrouted(error) => Err(Problem::internal(error)),
        };
        outcome.map_err(|problem| problem.with_style(self.style()))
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

    async fn read<'a, G: Group, T: DeserializeOwned + Validate>(
        &'a self,
        input: Input<'a>,
        state: &'a (impl Any + Sync),
    ) -> Result<T, InputError> {
        let input = input.hide_unknown_names().using(self.validator());
        input.group::<G>().state(state).read_async().await
    }

    /// The router has refused these parameters, and does not say which. They are read as a form: by
    /// name, or else by position, as a tuple or a single value takes them.
    async fn explain_path<G: Group, T: DeserializeOwned + Validate>(
        &self,
        parameters: &Fields,
        state: &(impl Any + Sync),
    ) -> Problem {
        let is_named = |violation: &Violation| {
            matches!(
                violation.path().nodes().next(),
                Some(Node::Field(_) | Node::Key(_))
            )
        };
        for by_name in [true, false] {
            let named = parameters
                .iter()
                .map(|(name, value)| (if by_name { &**name } else { "" }, &**value));
            let input = Input::form_data(form_data(named));
            match self.read::<G, T>(input, state).await.err() {
                Some(error) if !by_name || error.violations().iter().all(is_named) => {
                    return error.into();
                }
                Some(_) => {}
                None => break,
            }
        }
        Problem::misfit(self.validator())
    }

    fn style(&self) -> Style {
        Style {
            language: self.validator().best_locale(&self.accept_language),
            locale: self.validator().message_locale(&self.accept_language),
            invalid_status: self.config.status,
            format: self.config.format.clone(),
        }
    }

    fn validator(&self) -> &Validator {
        let configured = self.config.validator.as_ref();
        configured.unwrap_or_else(|| Validator::current_default())
    }
}
