//! A time as a calendar shows it, whichever crate it came from.

use std::fmt;

/// A date, a time of day or both, with the offset from UTC if it is an instant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Moment {
    pub(crate) date: Option<Date>,
    pub(crate) time: Option<TimeOfDay>,
    pub(crate) offset_seconds: Option<i32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Date {
    pub(crate) year: i64,
    pub(crate) month: u8,
    pub(crate) day: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct TimeOfDay {
    pub(crate) hour: u8,
    pub(crate) minute: u8,
    pub(crate) second: u8,
    pub(crate) nanosecond: u32,
}

/// ISO 8601.
impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Date { year, month, day }) = self.date {
            let sign = if year < 0 { "-" } else { "" };
            write!(f, "{sign}{:04}-{month:02}-{day:02}", year.unsigned_abs())?;
        }
        if let Some(time) = self.time {
            let separator = if self.date.is_some() { "T" } else { "" };
            write!(
                f,
                "{separator}{:02}:{:02}:{:02}",
                time.hour, time.minute, time.second
            )?;
            match time.nanosecond {
                0 => {}
                nanos if nanos % 1_000_000 == 0 => write!(f, ".{:03}", nanos / 1_000_000)?,
                nanos if nanos % 1_000 == 0 => write!(f, ".{:06}", nanos / 1_000)?,
                nanos => write!(f, ".{nanos:09}")?,
            }
        }
        match self.offset_seconds {
            None => Ok(()),
            Some(0) => f.write_str("Z"),
            Some(offset) => {
                let sign = if offset < 0 { '-' } else { '+' };
                let seconds = offset.unsigned_abs();
                write!(f, "{sign}{:02}:{:02}", seconds / 3600, seconds / 60 % 60)?;
                match seconds % 60 {
                    0 => Ok(()),
                    rest => write!(f, ":{rest:02}"),
                }
            }
        }
    }
}
