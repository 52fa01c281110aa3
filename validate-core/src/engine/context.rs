//! What a constraint can ask of the run, and tell it.

use std::marker::PhantomData;
use std::time::SystemTime;

use crate::time::{Clock, SystemClock};

/// What a constraint can ask of the run, and tell it.
#[derive(Default)]
pub struct Context<'run>(PhantomData<&'run ()>);

impl Context<'_> {
    /// The time of this run.
    pub fn now(&self) -> SystemTime {
        SystemClock.now()
    }

    /// How many seconds the clock's local time is ahead of UTC.
    pub fn utc_offset(&self) -> i32 {
        SystemClock.utc_offset(self.now())
    }
}
