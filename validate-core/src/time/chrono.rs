//! The times of `chrono`.

use chrono::{
    DateTime, Datelike, Local, NaiveDate, NaiveDateTime, NaiveTime, Offset, TimeZone, Timelike,
};

use super::calendar::{UnixTime, time_of_day};
use super::temporal::{Kind, temporal};
use crate::value::{Date, TimeOfDay};

temporal! {
    // `naive_local` would panic near the ends of the range.
    impl[Tz: TimeZone] DateTime<Tz> => |instant| Kind::Instant(
        UnixTime { seconds: instant.timestamp(), nanos: instant.timestamp_subsec_nanos() },
        instant.offset().fix().local_minus_utc(),
    );
    impl[] NaiveDateTime => |local| Kind::DateTime(date(local.date()), time(local.time()));
    impl[] NaiveDate => |local| Kind::Date(date(*local));
    impl[] NaiveTime => |local| Kind::Time(time(*local));
}

#[inline]
fn date(date: NaiveDate) -> Date {
    Date {
        year: date.year().into(),
        month: date.month() as u8,
        day: date.day() as u8,
    }
}

#[inline]
fn time(time: NaiveTime) -> TimeOfDay {
    time_of_day(time.num_seconds_from_midnight(), time.nanosecond())
}

pub(super) fn system_offset(unix_seconds: i64) -> Option<i32> {
    let utc = DateTime::from_timestamp(unix_seconds, 0)?.naive_utc();
    Some(Local.offset_from_utc_datetime(&utc).local_minus_utc())
}
