//! The times of `time`.

use time::{OffsetDateTime, PlainDateTime, Timestamp, UtcDateTime, UtcOffset};

use super::calendar::UnixTime;
use super::temporal::{Kind, temporal};
use crate::value::{Date, TimeOfDay};

temporal! {
    impl[] OffsetDateTime => |zoned| instant(*zoned);
    impl[] UtcDateTime => |utc| instant((*utc).into());
    impl[] Timestamp => |timestamp| instant(timestamp.to_utc().into());
    impl[] PlainDateTime => |local| Kind::DateTime(date(local.date()), time(local.time()));
    impl[] time::Date => |local| Kind::Date(date(*local));
    impl[] time::Time => |local| Kind::Time(time(*local));
}

#[inline]
fn instant(instant: OffsetDateTime) -> Kind {
    let unix_time = UnixTime {
        seconds: instant.unix_timestamp(),
        nanos: instant.nanosecond(),
    };
    Kind::Instant(unix_time, instant.offset().whole_seconds())
}

#[inline]
fn date(date: time::Date) -> Date {
    let (year, month, day) = date.to_calendar_date();
    Date {
        year: year.into(),
        month: month.into(),
        day,
    }
}

#[inline]
fn time(time: time::Time) -> TimeOfDay {
    let (hour, minute, second, nanosecond) = time.as_hms_nano();
    TimeOfDay {
        hour,
        minute,
        second,
        nanosecond,
    }
}

pub(super) fn system_offset(unix_seconds: i64) -> Option<i32> {
    let instant = OffsetDateTime::from_unix_timestamp(unix_seconds).ok()?;
    Some(UtcOffset::local_offset_at(instant).ok()?.whole_seconds())
}
