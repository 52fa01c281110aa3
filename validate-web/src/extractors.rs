//! The types that handlers name. Each framework's module makes them extractors.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

/// Extracts the framework's `Json`, `Form`, `Query` or `Path`, or this crate's `Multipart`, and
/// validates what is in it.
///
/// Async rules are awaited. A request that is refused never reaches the handler and is answered
/// with a [`Problem`](crate::Problem), unless the handler takes a `Result<Validated<_>, Problem>`.
///
/// With axum the value must be `Send` and `Sync`, since async rules borrow it while they wait.
///
/// ```
/// use axum::{Json, body::Body, extract::FromRequest, http::Request};
/// use validate_core::Validate;
/// use validate_web::Validated;
///
/// #[derive(serde::Deserialize, Validate)]
/// struct Bid {
///     #[min(10)]
///     price: u32,
/// }
///
/// async fn place(Validated(Json(bid)): Validated<Json<Bid>>) -> String {
///     format!("you bid {}", bid.price)
/// }
///
/// # tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
/// // As axum does before it calls the handler.
/// let extract = |body| {
///     let request = Request::post("/").header("Content-Type", "application/json");
///     Validated::<Json<Bid>>::from_request(request.body(Body::from(body)).unwrap(), &())
/// };
/// assert_eq!(place(extract(r#"{"price": 12}"#).await.unwrap()).await, "you bid 12");
/// assert!(extract(r#"{"price": 4}"#).await.is_err_and(|problem| problem.status() == 400));
/// # });
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Validated<E>(pub E);

/// As [`Validated`], for the group or sequence `G` in place of `Default`.
///
/// ```
/// use axum::Json;
/// use validate_core::prelude::*;
/// use validate_web::ValidatedFor;
///
/// #[derive(Group)]
/// #[group(extends(Default))]
/// struct Update;
///
/// #[derive(serde::Deserialize, Validate)]
/// struct User {
///     #[not_null(groups(Update))]
///     id: Option<u64>,
/// }
///
/// async fn update(ValidatedFor(Json(user), _): ValidatedFor<Update, Json<User>>) {
///     assert!(user.id.is_some());
/// }
/// ```
pub struct ValidatedFor<G, E>(pub E, pub PhantomData<fn() -> G>);

impl<G, E> ValidatedFor<G, E> {
    /// Wraps a value without checking it, as a test that calls a handler would.
    pub fn new(extracted: E) -> Self {
        Self(extracted, PhantomData)
    }
}

impl<G, E: fmt::Debug> fmt::Debug for ValidatedFor<G, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ValidatedFor").field(&self.0).finish()
    }
}

impl<E> Deref for Validated<E> {
    type Target = E;

    fn deref(&self) -> &E {
        &self.0
    }
}

impl<G, E> Deref for ValidatedFor<G, E> {
    type Target = E;

    fn deref(&self) -> &E {
        &self.0
    }
}
