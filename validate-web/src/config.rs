//! What an application can change.

use std::fmt;
use std::sync::Arc;

use http::{HeaderValue, StatusCode};
use validate_core::Validator;

use crate::problem::{Format, Problem};

/// The validator, the status and the body of an application's [`Problem`]s.
///
/// It is a layer for axum's `Router::layer` and a middleware for actix-web's `wrap`. The extractors
/// work without it. A `Problem` that a handler makes itself, as with `?`, needs it to come out in
/// the request's language. Where several enclose a route, the innermost counts.
///
/// ```
/// use axum::{Router, routing::get};
/// use validate_core::{Messages, Validator, Violation, Violations};
/// use validate_web::{Config, Problem};
/// # use axum::{body::Body, http::Request};
/// # use tower_service::Service;
///
/// async fn sign_up() -> Result<(), Problem> {
///     Err(Violations::from(Violation::new("taken", "is taken").at("name")))?
/// }
///
/// let messages = Messages::new().with_properties("sv", "taken = är upptaget")?;
/// let config = Config::new()
///     .validator(Validator::builder().messages(messages).build())
///     .status(422);
/// let mut app: Router = Router::new().route("/", get(sign_up)).layer(config);
///
/// # tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
/// let request = Request::get("/").header("Accept-Language", "sv").body(Body::empty()).unwrap();
/// let response = app.call(request).await.unwrap();
/// assert_eq!(response.status(), 422);
/// assert_eq!(response.headers()["Content-Language"], "sv");
/// # });
/// # Ok::<(), validate_core::MessagesError>(())
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Config {
    pub(crate) validator: Option<Validator>,
    pub(crate) status: Option<StatusCode>,
    pub(crate) format: Option<Format>,
}

impl Config {
    /// The standard settings: status 400 and an RFC 9457 body.
    pub fn new() -> Self {
        Self::default()
    }

    /// Validates with this, and so with its messages, limits and state.
    ///
    /// Without one, the extractors take a `Validator` from axum's `Extension` or actix-web's
    /// `app_data`, and else [`Validator::current_default`].
    pub fn validator(mut self, validator: Validator) -> Self {
        self.validator = Some(validator);
        self
    }

    /// Answers invalid input with this status, a number or either framework's `StatusCode`.
    ///
    /// Input with broken syntax stays 400, a wrong content type 415 and too large a body 413.
    ///
    /// # Panics
    ///
    /// If it is not from 400 to 499.
    #[track_caller]
    pub fn status(mut self, status: impl TryInto<u16>) -> Self {
        let status = status.try_into().ok();
        let status = status.and_then(|code| StatusCode::from_u16(code).ok());
        assert!(
            status.is_some_and(|status| status.is_client_error()),
            "the status for invalid input must be from 400 to 499"
        );
        self.status = status;
        self
    }

    /// Writes the body of every problem with `write`, in place of RFC 9457's.
    ///
    /// ```
    /// use axum::{Router, body::to_bytes, routing::get};
    /// use validate_core::{Violation, Violations};
    /// use validate_web::{Config, Problem};
    /// # use axum::{body::Body, http::Request};
    /// # use tower_service::Service;
    ///
    /// async fn sign_up() -> Result<(), Problem> {
    ///     Err(Violations::from(Violation::new("taken", "is taken")))?
    /// }
    ///
    /// let config = Config::new().body("application/json", |problem| {
    ///     let codes: Vec<_> = problem.violations().iter().map(|v| v.code()).collect();
    ///     serde_json::json!({ "codes": codes }).to_string()
    /// });
    /// let mut app: Router = Router::new().route("/", get(sign_up)).layer(config);
    ///
    /// # tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
    /// let response = app.call(Request::new(Body::empty())).await.unwrap();
    /// assert_eq!(to_bytes(response.into_body(), 100).await.unwrap(), r#"{"codes":["taken"]}"#);
    /// # });
    /// ```
    ///
    /// # Panics
    ///
    /// If `content_type` cannot be the value of a header.
    pub fn body(
        mut self,
        content_type: &'static str,
        write: impl Fn(&Problem) -> String + Send + Sync + 'static,
    ) -> Self {
        self.format = Some(Format {
            content_type: HeaderValue::from_static(content_type),
            write: Arc::new(write),
        });
        self
    }
}

impl fmt::Debug for Config {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Config")
            .field("validator", &self.validator)
            .field("status", &self.status)
            .finish_non_exhaustive()
    }
}
