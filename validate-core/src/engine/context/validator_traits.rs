//! The traits that decide whether a value meets a constraint.

use std::error::Error;

use super::env::Env;
use super::frame::Frame;
use super::handle::Context;
use crate::engine::findings::LazyLog;
use crate::engine::settings::Settings;
use crate::rule::Constraint;
use crate::value::Snapshot;

/// Decides whether a `T` meets a constraint.
///
/// Implement it for the innermost type, such as `str`. A rule finds that layer through `Option`,
/// `String` and every other [`Wrapper`](crate::Wrapper).
///
/// ```
/// use validate_core::prelude::*;
///
/// #[derive(Constraint)]
/// #[constraint(message = "must start with {prefix}")]
/// struct HasPrefix {
///     prefix: &'static str,
/// }
///
/// impl ConstraintValidator<str> for HasPrefix {
///     fn is_valid(&self, value: &str, _ctx: &mut Context) -> bool {
///         value.starts_with(self.prefix)
///     }
/// }
///
/// #[derive(Validate)]
/// struct Order {
///     #[constraint(HasPrefix { prefix: "ORD-" })]
///     id: Option<String>,
/// }
///
/// let violations = Order { id: Some("17".into()) }.validate().unwrap_err();
/// assert_eq!(violations.to_string(), "id: must start with ORD-");
/// assert!(HasPrefix { prefix: "ORD-" }.accepts("ORD-17"));
/// ```
pub trait ConstraintValidator<T: ?Sized>: Constraint {
    /// Whether `value` meets the constraint.
    fn is_valid(&self, value: &T, ctx: &mut Context<'_>) -> bool;

    /// Whether a missing value does, where the `T` is inside an `Option`. By default it does.
    #[inline]
    fn is_null_valid(&self, ctx: &mut Context<'_>) -> bool {
        let _ = ctx;
        true
    }

    /// What a violation keeps of `value`. By default, `#[constraint(…)]` keeps what it can of the
    /// standard types.
    fn snapshot(&self, value: &T) -> Snapshot {
        let _ = value;
        Snapshot::default()
    }

    /// Checks one value, with no struct around it, on the system's clock and with no state.
    #[inline]
    fn accepts(&self, value: &T) -> bool {
        let (env, mut log) = (Env::new(Settings::standard()), LazyLog::new());
        let mut ctx = Context::new(&env, Frame::SILENT, 0, Some(&mut log));
        // A silent context takes no note but that of a fault.
        self.is_valid(value, &mut ctx) && !ctx.noted && !env.lacked_clock()
    }
}

/// Decides whether a `T` meets a constraint, by asking something that takes time and may fail.
///
/// Put it on a field with `#[async_constraint(…)]`, and start the run with
/// [`run_async`](crate::Validation::run_async). Null passes.
///
/// ```
/// use std::convert::Infallible;
/// use validate_core::{AsyncError, prelude::*};
///
/// #[derive(Constraint)]
/// #[constraint(message = "is taken")]
/// struct Free;
///
/// impl AsyncConstraintValidator<str> for Free {
///     type Error = Infallible;
///
///     async fn is_valid(&self, name: &str, _: &mut Context<'_>) -> Result<bool, Infallible> {
///         Ok(name != "ada")
///     }
/// }
///
/// #[derive(Validate)]
/// struct Name(#[async_constraint(Free)] &'static str);
///
/// # let run = std::pin::pin!(async {
/// let outcome = Name("ada").validation().run_async().await;
/// assert!(matches!(outcome, Err(AsyncError::Invalid(found)) if found[0].code() == "free"));
/// # });
/// # assert!(run.poll(&mut std::task::Context::from_waker(std::task::Waker::noop())).is_ready());
/// ```
pub trait AsyncConstraintValidator<T: ?Sized>: Constraint + Send + Sync {
    /// Why there is no verdict. It comes back as [`AsyncError::Failed`](crate::AsyncError::Failed).
    type Error: Into<Box<dyn Error + Send + Sync>>;

    /// Whether `value` meets the constraint. Implement it as an `async fn`.
    ///
    /// # Errors
    ///
    /// When no verdict can be reached. An invalid value is `Ok(false)`.
    fn is_valid(
        &self,
        value: &T,
        ctx: &mut Context<'_>,
    ) -> impl Future<Output = Result<bool, Self::Error>> + Send;
}
