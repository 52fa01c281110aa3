//! Times of every crate, against clocks in every kind of zone.

use std::time::{Duration, SystemTime};

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc};
use validate_core::prelude::*;
use validate_core::{Clock, FixedClock, SystemClock, ToValue};

#[derive(Validate)]
struct Tenses<T> {
    #[past]
    #[past_or_present]
    #[future]
    #[future_or_present]
    time: T,
}

fn tense<T>(time: T, clock: FixedClock) -> &'static str
where
    Tenses<T>: Validate,
{
    let validator = Validator::builder().clock(clock).build();
    let violations = validator.validate(&Tenses { time }).unwrap_err();
    match violations.iter().map(Violation::code).collect::<Vec<_>>()[..] {
        ["future", "future_or_present"] => "past",
        ["past", "future"] => "present",
        ["past", "past_or_present"] => "future",
        ref codes => panic!("no tense fails {codes:?}"),
    }
}

/// A clock in the zone of an RFC 3339 time.
fn clock(text: &str) -> FixedClock {
    let now = DateTime::parse_from_rfc3339(text).unwrap();
    FixedClock::with_offset(now.into(), now.offset().local_minus_utc())
}

fn in_every_crate(
    local: NaiveDateTime,
) -> (NaiveDateTime, jiff::civil::DateTime, time::PlainDateTime) {
    let nanos = local.and_utc().timestamp_nanos_opt().unwrap().into();
    let utc = time::UtcDateTime::from_unix_timestamp_nanos(nanos).unwrap();
    (
        local,
        local.to_string().parse().unwrap(),
        time::PlainDateTime::new(utc.date(), utc.time()),
    )
}

#[test]
fn a_date_is_present_all_of_the_local_day() {
    let (chrono, jiff, time) = in_every_crate("2024-03-01T00:00:00".parse().unwrap());
    for zone in ["Z", "+14:00", "-12:00", "+05:45", "-03:30"] {
        for (now, expected) in [
            ("2024-02-29T23:59:59.999999999", "future"),
            ("2024-03-01T00:00:00", "present"),
            ("2024-03-01T23:59:59.999999999", "present"),
            ("2024-03-02T00:00:00", "past"),
        ] {
            let clock = clock(&format!("{now}{zone}"));
            let tenses = [
                tense(chrono.date(), clock),
                tense(jiff.date(), clock),
                tense(jiff.date().iso_week_date(), clock),
                tense(time.date(), clock),
            ];
            assert_eq!(tenses, [expected; 4], "at {now}{zone}");
        }
    }
}

#[test]
fn times_without_a_zone_are_compared_with_local_time() {
    let clock = clock("2024-01-01T00:30:00+09:00");
    for (local, expected) in [
        ("2024-01-01T00:29:59.999999999", "past"),
        ("2024-01-01T00:30:00", "present"),
        ("2024-01-01T00:30:00.000000001", "future"),
    ] {
        let (chrono, jiff, time) = in_every_crate(local.parse().unwrap());
        assert_eq!(
            [tense(chrono, clock), tense(jiff, clock), tense(time, clock)],
            [expected; 3]
        );
        let of_day = [
            tense(chrono.time(), clock),
            tense(jiff.time(), clock),
            tense(time.time(), clock),
        ];
        assert_eq!(of_day, [expected; 3]);
    }
}

#[test]
fn instants_ignore_zones_on_both_sides_of_the_epoch() {
    for now in [
        "2024-06-15T12:00:00-07:00",
        "1969-12-31T23:59:59.5Z",
        "1970-01-01T00:00:00Z",
    ] {
        let clock = clock(now);
        for (shift, expected) in [(-1, "past"), (0, "present"), (1, "future")] {
            let utc = DateTime::<Utc>::from(clock.now()) + TimeDelta::nanoseconds(shift);
            let system = SystemTime::from(utc);
            let jiff = jiff::Timestamp::try_from(system).unwrap();
            let time = time::OffsetDateTime::from(system);
            let tenses = [
                tense(system, clock),
                tense(utc, clock),
                tense(
                    utc.with_timezone(&FixedOffset::east_opt(3600).unwrap()),
                    clock,
                ),
                tense(jiff, clock),
                tense(
                    jiff::ZonedDateTime::new(jiff, jiff::tz::TimeZone::fixed(jiff::tz::offset(-5))),
                    clock,
                ),
                tense(
                    time.to_offset(time::UtcOffset::from_hms(5, 45, 0).unwrap()),
                    clock,
                ),
                tense(time.to_utc(), clock),
                tense(time::Timestamp::from(time), clock),
            ];
            assert_eq!(tenses, [expected; 8], "{shift} ns from {now}");
        }
    }
}

#[test]
fn a_leap_second_lies_between_its_neighbours() {
    let leap: DateTime<Utc> = "2016-12-31T23:59:60.5Z".parse().unwrap();
    for (now, expected) in [
        ("2016-12-31T23:59:59.9Z", "future"),
        ("2017-01-01T00:00:00Z", "past"),
    ] {
        assert_eq!(
            [tense(leap, clock(now)), tense(leap.naive_utc(), clock(now))],
            [expected; 2]
        );
    }
    assert_eq!(leap.to_value().to_string(), "2016-12-31T23:59:60.500Z");
    assert_eq!(leap.time().to_value().to_string(), "23:59:60.500");
}

#[test]
fn the_calendar_agrees_with_chrono() {
    let mut rng = fastrand::Rng::with_seed(1);
    let four_centuries = (0..146_100).step_by(7).map(|day| day * 86_400);
    for seconds in
        four_centuries.chain((0..5000).map(|_| rng.i64(-62_000_000_000..250_000_000_000)))
    {
        let zone = FixedOffset::east_opt((seconds % 1439) as i32 * 60).unwrap();
        let time = DateTime::from_timestamp(seconds, 0)
            .unwrap()
            .with_timezone(&zone);
        assert_eq!(
            time.to_value().to_string(),
            time.to_rfc3339_opts(chrono::SecondsFormat::Secs, true)
        );
    }
}

#[test]
fn the_ends_of_each_range_compare_and_print() {
    let now = clock("2024-06-15T12:00:00+14:00");
    let far_east = FixedOffset::east_opt(86_399).unwrap();
    let latest = DateTime::<Utc>::MAX_UTC.with_timezone(&far_east);
    let past = [
        tense(DateTime::<Utc>::MIN_UTC, now),
        tense(NaiveDate::MIN, now),
        tense(NaiveTime::MIN, now),
        tense(jiff::Timestamp::MIN, now),
        tense(time::Timestamp::MIN, now),
        tense(
            time::PlainDateTime::MIN.assume_offset(time::UtcOffset::from_hms(23, 0, 0).unwrap()),
            now,
        ),
    ];
    assert_eq!(past, ["past"; 6]);
    let future = [
        tense(latest, now),
        tense(jiff::Timestamp::MAX, now),
        tense(time::Timestamp::MAX, now),
    ];
    assert_eq!(future, ["future"; 3]);
    assert!(
        latest
            .to_value()
            .to_string()
            .starts_with("262143-01-01T23:59:58")
    );
}

#[test]
#[cfg(unix)]
fn extreme_system_times_work_as_value_and_as_clock() {
    let latest = SystemTime::UNIX_EPOCH + Duration::new(i64::MAX as u64, 999_999_999);
    let earliest = SystemTime::UNIX_EPOCH - Duration::from_secs(1 << 63);
    assert_eq!(tense(latest, FixedClock::utc(earliest)), "future");
    assert_eq!(tense(earliest, FixedClock::utc(latest)), "past");
    assert_eq!(
        tense(NaiveDate::MAX, FixedClock::with_offset(latest, i32::MAX)),
        "past"
    );
    assert_eq!(
        tense(NaiveDate::MIN, FixedClock::with_offset(earliest, i32::MIN)),
        "future"
    );
    assert_eq!(
        latest.to_value().to_string(),
        "292277026596-12-04T15:30:07.999999999Z"
    );
    assert!(SystemClock.utc_offset(latest).abs() < 86_400);
}

/// A process reads its zone once, so the test runs itself again in a zone that it knows.
#[test]
#[cfg(unix)]
fn the_system_clock_follows_the_system_zone() {
    const ZONE: &str = "EST5EDT,M3.2.0,M11.1.0";
    if std::env::var("TZ").is_ok_and(|zone| zone == ZONE) {
        assert_eq!(
            SystemClock.utc_offset(clock("2024-01-15T12:00:00Z").now()),
            -5 * 3600
        );
        assert_eq!(
            SystemClock.utc_offset(clock("2024-07-15T12:00:00Z").now()),
            -4 * 3600
        );
        return;
    }
    let output = std::process::Command::new(std::env::current_exe().unwrap())
        .arg("the_system_clock_follows_the_system_zone")
        .env("TZ", ZONE)
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("ok. 1 passed"), "{report}");
}

#[test]
fn a_range_takes_times_of_its_own_type() {
    #[derive(Validate)]
    enum Booking {
        Stay {
            from: NaiveDate,
            #[range(exclusive_min = from, max = NaiveDate::from_ymd_opt(2030, 1, 1).unwrap())]
            until: Option<NaiveDate>,
        },
        Call {
            #[range(min = jiff::civil::time(9, 0, 0, 0), exclusive_max = jiff::civil::time(17, 0, 0, 0))]
            at: jiff::civil::Time,
        },
    }

    let from: NaiveDate = "2024-06-15".parse().unwrap();
    assert!(
        Booking::Stay {
            from,
            until: from.succ_opt()
        }
        .validate()
        .is_ok()
    );
    let violations = Booking::Stay {
        from,
        until: Some(from),
    }
    .validate()
    .unwrap_err();
    assert_eq!(
        violations.to_string(),
        "until: must be greater than 2024-06-15 and at most 2030-01-01"
    );
    let violations = Booking::Call {
        at: jiff::civil::time(17, 0, 0, 0),
    }
    .validate()
    .unwrap_err();
    assert_eq!(
        violations.to_string(),
        "at: must be at least 09:00:00 and less than 17:00:00"
    );
    assert_eq!(
        violations[0].invalid_value().unwrap().to_string(),
        "17:00:00"
    );
}

/// A process has one time zone, so the test starts itself again in another.
#[cfg(unix)]
#[test]
fn the_system_clock_is_in_the_systems_zone() {
    const ZONE: &str = "IST-5:30";
    if std::env::var("TZ").as_deref() == Ok(ZONE) {
        return assert_eq!(SystemClock.utc_offset(SystemTime::now()), 19_800);
    }
    let output = std::process::Command::new(std::env::current_exe().unwrap())
        .arg("the_system_clock_is_in_the_systems_zone")
        .env("TZ", ZONE)
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("ok. 1 passed"), "{report}");
}
