//! Bounds how often a form is read.

use super::data::FormFile;
use crate::input::syntax::Rejection;

/// A form is read this often whatever its size,
const FREE_ROUNDS: usize = 16;
/// then until so many values have been read in all,
const MAX_WORK: usize = 1_000_000;
/// and never more often than this.
const MAX_ROUNDS: usize = 1000;

/// A round that changes one value in so many gets on, as in a long list of like rows,
const BRISK: usize = 200;
/// and its work counts that many times less.
const DISCOUNT: usize = 8;

pub(super) struct RetryBudget {
    rounds: usize,
    work: usize,
    /// Each round copies the files.
    file_work: usize,
}

impl RetryBudget {
    pub(super) fn new(files: &[FormFile]) -> Self {
        Self {
            rounds: 0,
            work: 0,
            file_work: files.iter().map(|file| file.bytes.len() / 1000).sum(),
        }
    }

    /// Counts a round that has read so many `values`, and fails if it was the last.
    pub(super) fn spend(&mut self, values: usize, changes: usize) -> Result<(), Rejection> {
        let discount = if changes >= values / BRISK {
            DISCOUNT
        } else {
            1
        };
        self.rounds += 1;
        self.work += values / discount + self.file_work;
        if self.rounds < FREE_ROUNDS || (self.rounds < MAX_ROUNDS && self.work <= MAX_WORK) {
            return Ok(());
        }
        Err(Rejection {
            offset: 0,
            limit: Some("the form has too many values whose types are found only by trial".into()),
        })
    }
}
