//! An async constraint that asks SQLite whether an address is taken: `cargo run -p unique-email`.

mod database;

use std::error::Error;

use validate_core::AsyncError;
use validate_core::prelude::*;

use crate::database::{Database, DatabaseError};

#[derive(Constraint)]
#[constraint(message = "is already registered")]
struct UniqueEmail;

impl AsyncConstraintValidator<str> for UniqueEmail {
    type Error = Box<dyn Error + Send + Sync>;

    async fn is_valid(&self, email: &str, ctx: &mut Context<'_>) -> Result<bool, Self::Error> {
        let database: &Database = ctx.state().ok_or("the run was given no database")?;
        Ok(!database.has_user(email).await?)
    }
}

#[derive(Validate)]
struct Signup {
    // The database is asked only about an address that is well-formed.
    #[email]
    #[async_constraint(UniqueEmail)]
    email: String,
}

async fn sign_up(database: Database, email: &str) -> Result<i64, AsyncError> {
    let signup = Signup {
        email: email.into(),
    };
    signup.validation().state(&database).run_async().await?;
    let added = database.add_user(signup.email).await;
    added.map_err(|error| AsyncError::Failed(error.into()))
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), DatabaseError> {
    let database = Database::in_memory()?;
    for email in ["ada@example.com", "ADA@example.com", "ada"] {
        report(email, tokio::spawn(sign_up(database.clone(), email)).await?);
    }
    database.close();
    let email = "bob@example.com";
    report(email, tokio::spawn(sign_up(database, email)).await?);
    Ok(())
}

fn report(email: &str, outcome: Result<i64, AsyncError>) {
    match outcome {
        Ok(number) => println!("{email:16} is user {number}"),
        Err(AsyncError::Invalid(violations)) => println!("{email:16} is refused: {violations}"),
        Err(AsyncError::Failed(cause)) => println!("{email:16} must try again: {cause}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    async fn in_task(database: &Database, email: &'static str) -> Result<i64, AsyncError> {
        tokio::spawn(sign_up(database.clone(), email))
            .await
            .unwrap()
    }

    #[tokio::test]
    async fn a_taken_address_is_a_violation() {
        let database = Database::in_memory().unwrap();
        assert_eq!(in_task(&database, "ada@example.com").await.unwrap(), 1);
        assert_eq!(in_task(&database, "bob@example.com").await.unwrap(), 2);
        let Err(AsyncError::Invalid(violations)) = in_task(&database, "ADA@example.com").await
        else {
            panic!("a taken address was not refused");
        };
        assert_eq!(violations.to_string(), "email: is already registered");
    }

    #[tokio::test]
    async fn a_closed_database_is_a_failure() {
        let database = Database::in_memory().unwrap();
        database.close();
        let signup = Signup {
            email: "ada@example.com".into(),
        };
        let task =
            tokio::spawn(async move { signup.validation().state(&database).run_async().await });
        let Err(AsyncError::Failed(cause)) = task.await.unwrap() else {
            panic!("a closed database gave a verdict");
        };
        assert!(matches!(cause.downcast_ref(), Some(DatabaseError::Closed)));
    }

    #[tokio::test]
    async fn a_malformed_address_never_reaches_the_database() {
        let database = Database::in_memory().unwrap();
        database.close();
        let Err(AsyncError::Invalid(violations)) = in_task(&database, "ada").await else {
            panic!("the database was asked");
        };
        assert_eq!(violations[0].code(), "email");
    }
}
