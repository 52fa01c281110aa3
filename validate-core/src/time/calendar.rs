//! From an instant to the proleptic Gregorian calendar, over the whole range of `SystemTime`.

use std::time::SystemTime;

use crate::value::{Date, TimeOfDay};

const NANOS_PER_SECOND: u32 = 1_000_000_000;
const SECONDS_PER_DAY: i64 = 86_400;

/// An instant, counted from 1970-01-01T00:00:00Z.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct UnixTime {
    /// Rounded down.
    pub(super) seconds: i64,
    /// A second or more only within a leap second, as chrono has it.
    pub(super) nanos: u32,
}

impl From<SystemTime> for UnixTime {
    #[inline]
    fn from(time: SystemTime) -> Self {
        match time.duration_since(SystemTime::UNIX_EPOCH) {
            Ok(after) => Self {
                seconds: 0_i64.saturating_add_unsigned(after.as_secs()),
                nanos: after.subsec_nanos(),
            },
            Err(before) => {
                let before = before.duration();
                Self::new(
                    0_i64.saturating_sub_unsigned(before.as_secs()),
                    -(before.subsec_nanos() as i32),
                )
            }
        }
    }
}

impl UnixTime {
    /// `nanos` is less than a second, of either sign.
    #[inline]
    pub(super) fn new(seconds: i64, nanos: i32) -> Self {
        Self {
            seconds: seconds.saturating_sub((nanos < 0).into()),
            nanos: nanos.rem_euclid(NANOS_PER_SECOND as i32) as u32,
        }
    }

    /// What a calendar and a clock show that are `offset` seconds ahead of UTC.
    #[inline]
    pub(super) fn local(self, offset: i32) -> (Date, TimeOfDay) {
        let seconds = self.seconds.rem_euclid(SECONDS_PER_DAY) + i64::from(offset);
        let days = self.seconds.div_euclid(SECONDS_PER_DAY) + seconds.div_euclid(SECONDS_PER_DAY);
        (
            date(days),
            time_of_day(seconds.rem_euclid(SECONDS_PER_DAY) as u32, self.nanos),
        )
    }
}

/// A leap second, whose `nanos` are a second or more, becomes second 60.
#[inline]
pub(super) fn time_of_day(seconds: u32, nanos: u32) -> TimeOfDay {
    TimeOfDay {
        hour: (seconds / 3600) as u8,
        minute: (seconds / 60 % 60) as u8,
        second: (seconds % 60 + nanos / NANOS_PER_SECOND) as u8,
        nanosecond: nanos % NANOS_PER_SECOND,
    }
}

/// Years are taken to start in March, which puts each leap day at the end of its period.
#[inline]
fn date(days_since_epoch: i64) -> Date {
    const MARCH_2000: i64 = 11_017;
    const FOUR_CENTURIES: i64 = 146_097;
    const CENTURY: i64 = 36_524;
    const FOUR_YEARS: i64 = 1_461;
    const YEAR: i64 = 365;

    let days = days_since_epoch - MARCH_2000;
    let mut year = 2000 + 400 * days.div_euclid(FOUR_CENTURIES);
    let mut days = days.rem_euclid(FOUR_CENTURIES);
    for (length, years, last) in [(CENTURY, 100, 3), (FOUR_YEARS, 4, 24), (YEAR, 1, 3)] {
        let periods = (days / length).min(last);
        year += periods * years;
        days -= periods * length;
    }
    // From March on, every five months have 153 days.
    let months = (5 * days + 2) / 153;
    Date {
        year: year + i64::from(months >= 10),
        month: ((months + 2) % 12 + 1) as u8,
        day: (days - (153 * months + 2) / 5 + 1) as u8,
    }
}
