//! The clock and the zone of a JavaScript host.

use std::time::{Duration, SystemTime};

use js_sys::Date;

/// `None` before 1970, which a `SystemTime` cannot hold here.
pub(super) fn now() -> Option<SystemTime> {
    let millis = Date::now();
    (millis >= 0.0).then(|| SystemTime::UNIX_EPOCH + Duration::from_millis(millis as u64))
}

pub(super) fn system_offset(unix_seconds: i64) -> Option<i32> {
    let date = Date::new(&(unix_seconds as f64 * 1000.0).into());
    let minutes_behind = date.get_timezone_offset();
    (!minutes_behind.is_nan()).then(|| (minutes_behind * -60.0).round() as i32)
}
