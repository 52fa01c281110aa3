//! The times of `jiff`.

use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime, civil};

use super::calendar::UnixTime;
use super::temporal::{Kind, temporal};
use crate::value::{Date, TimeOfDay};

temporal! {
    impl[] Timestamp => |instant| Kind::Instant(unix_time(*instant), 0);
    impl[] ZonedDateTime => |zoned| Kind::Instant(unix_time(zoned.timestamp()), zoned.offset().seconds());
    impl[] civil::DateTime => |local| Kind::DateTime(date(local.date()), time(local.time()));
    impl[] civil::Date => |local| Kind::Date(date(*local));
    impl[] civil::ISOWeekDate => |local| Kind::Date(date(local.date()));
    impl[] civil::Time => |local| Kind::Time(time(*local));
}

#[inline]
fn unix_time(instant: Timestamp) -> UnixTime {
    UnixTime::new(instant.as_second(), instant.subsec_nanosecond())
}

#[inline]
fn date(date: civil::Date) -> Date {
    Date {
        year: date.year().into(),
        month: date.month() as u8,
        day: date.day() as u8,
    }
}

#[inline]
fn time(time: civil::Time) -> TimeOfDay {
    TimeOfDay {
        hour: time.hour() as u8,
        minute: time.minute() as u8,
        second: time.second() as u8,
        nanosecond: time.subsec_nanosecond() as u32,
    }
}

pub(super) fn system_offset(unix_seconds: i64) -> Option<i32> {
    let instant = Timestamp::from_second(unix_seconds).ok()?;
    // Unlike `try_system`, this remembers a failed search, and answers with UTC.
    Some(TimeZone::system().to_offset(instant).seconds())
}
