//! How problems are shown.

use serde::Deserialize;
use validate_core::Validate;
use validate_core::input::Input;

use super::{error, listed};

#[derive(Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Config {
    host: Option<String>,
    #[range(min = 1, max = 64)]
    workers: u8,
    port: u16,
}

const CONFIG: &str = "# app\nworkers = 0\nport = 'http'\nhots = 'a'\n";

#[test]
fn problems_display_in_the_order_of_the_document() {
    assert_eq!(
        error::<Config>(Input::toml(CONFIG).named("app.toml")).to_string(),
        "app.toml:2:11: workers: must be between 1 and 64\n\
         app.toml:3:8: port: has the wrong type or format (expected a whole number from 0 to 65535)\n\
         app.toml:4:1: hots: is not a known field (did you mean `host`?)"
    );
}

#[test]
fn a_report_marks_each_place() {
    assert_eq!(
        error::<Config>(Input::yaml("workers: 0\nport: http\n").named("app.yaml")).report(),
        "\
error: workers: must be between 1 and 64
 --> app.yaml:1:10
  |
1 | workers: 0
  |          ^

error: port: has the wrong type or format
 --> app.yaml:2:7
  |
2 | port: http
  |       ^^^^ expected a whole number from 0 to 65535"
    );
}

#[test]
fn a_report_cuts_long_lines_and_shows_no_controls() {
    let text = format!(
        "{{\"host\": \"{}\u{9B}\", \"port\": 1, \"workers\": 0}}",
        "é".repeat(9000)
    );
    let report = error::<Config>(Input::json(&text)).report();
    assert!(
        report.len() < 500 && report.contains("input:1:9037") && !report.contains('\u{9B}'),
        "{report}"
    );
}

#[test]
fn unknown_names_can_be_hidden() {
    let error = error::<Config>(Input::toml(CONFIG).hide_unknown_names());
    assert!(
        error
            .to_string()
            .ends_with("4:1: ***: is not a known field"),
        "{error}"
    );
}

#[test]
fn yaml_is_read_by_the_type_that_is_wanted_and_through_aliases() {
    let text = "- &base\n  host: 1234\n  workers: 0x41\n  port: '80'\n- <<: *base\n  port: 80\n";
    let error = error::<Vec<Config>>(Input::yaml(text));
    let lines: Vec<_> = error
        .violations()
        .iter()
        .map(|it| error.position(it).unwrap().line())
        .collect();
    assert_eq!(
        listed(&error),
        [
            "/0/port invalid_type",
            "/0/workers range",
            "/1/workers range"
        ]
    );
    assert_eq!(lines, [4, 3, 3]);
}

#[test]
fn a_malformed_line_is_shown() {
    let report = error::<Config>(Input::toml("port = http")).report();
    assert!(report.contains("1 | port = http"), "{report}");
}
