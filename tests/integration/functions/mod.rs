//! `#[validated]`.

mod awaiting;
mod parameters;
mod promises;
mod results;
mod traits;
mod untouched;

use validate_core::prelude::*;

#[derive(Clone, Debug, PartialEq, Validate)]
struct User {
    #[email]
    email: String,
}

fn user(email: &str) -> User {
    User {
        email: email.into(),
    }
}

/// Each violation as `path code`; empty if the call went through.
fn refused<T>(outcome: Result<T, Violations>) -> Vec<String> {
    crate::support::found(outcome.map(drop))
}
