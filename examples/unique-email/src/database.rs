//! A SQLite database that async code can ask.

use std::sync::{Arc, Mutex, PoisonError};

use rusqlite::Connection;

#[derive(Debug, thiserror::Error)]
pub enum DatabaseError {
    #[error("the database is closed")]
    Closed,
    #[error(transparent)]
    Sqlite(#[from] rusqlite::Error),
    #[error(transparent)]
    Task(#[from] tokio::task::JoinError),
}

/// Its clones share one connection.
#[derive(Clone)]
pub struct Database(Arc<Mutex<Option<Connection>>>);

impl Database {
    pub fn in_memory() -> Result<Self, DatabaseError> {
        let connection = Connection::open_in_memory()?;
        // Two sign-ups can both pass validation before either is stored, so the table has the last word.
        connection.execute(
            "CREATE TABLE users (email TEXT NOT NULL UNIQUE COLLATE NOCASE)",
            [],
        )?;
        Ok(Self(Arc::new(Mutex::new(Some(connection)))))
    }

    pub async fn has_user(&self, email: &str) -> Result<bool, DatabaseError> {
        let (sql, email) = (
            "SELECT EXISTS (SELECT 1 FROM users WHERE email = ?1)",
            email.to_owned(),
        );
        self.query(move |connection| connection.query_row(sql, [email], |row| row.get(0)))
            .await
    }

    /// Returns the new user's number.
    pub async fn add_user(&self, email: String) -> Result<i64, DatabaseError> {
        let sql = "INSERT INTO users VALUES (?1) RETURNING rowid";
        self.query(move |connection| connection.query_row(sql, [email], |row| row.get(0)))
            .await
    }

    pub fn close(&self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
    }

    /// SQLite blocks, so it runs beside the runtime's own threads.
    async fn query<T: Send + 'static>(
        &self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T> + Send + 'static,
    ) -> Result<T, DatabaseError> {
        let shared = Arc::clone(&self.0);
        let run = move || {
            let connection = shared.lock().unwrap_or_else(PoisonError::into_inner);
            Ok(query(connection.as_ref().ok_or(DatabaseError::Closed)?)?)
        };
        tokio::task::spawn_blocking(run).await?
    }
}
