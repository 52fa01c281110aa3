use validate_web::Config;

use crate::client::json;

const LOW_BID: &str = r#"{"bidder": "Johnny", "price": 1}"#;

#[test]
fn the_status_and_the_validator_can_be_changed() {
    let reply = json("/custom/bids", LOW_BID).language("sv").send();
    assert_eq!(reply.problem(422)["title"], "Unprocessable Content");
    assert_eq!(reply.each(422, "message"), ["minst 10"]);
}

#[test]
fn the_status_covers_wrong_types_but_not_broken_syntax() {
    assert_eq!(
        json("/custom/bids", "[]").send().each(422, "code"),
        ["invalid_type"]
    );
    assert_eq!(
        json("/custom/bids", "{").send().each(400, "code"),
        ["malformed"]
    );
}

#[test]
fn the_status_may_be_of_either_framework() {
    let axum = Config::new().status(axum::http::StatusCode::CONFLICT);
    let actix = Config::new().status(actix_web::http::StatusCode::CONFLICT);
    assert_eq!(format!("{axum:?}"), format!("{actix:?}"));
}

#[test]
#[should_panic = "from 400 to 499"]
fn the_status_must_blame_the_client() {
    let _ = Config::new().status(200);
}

#[test]
fn the_innermost_config_writes_the_body() {
    for path in ["/terse/bids", "/terse/by-hand"] {
        let reply = json(path, LOW_BID).language("de").send();
        assert_eq!(reply.body, "400 muss größer oder gleich 10 sein");
        assert_eq!(reply.content_type, "text/plain");
        assert_eq!(reply.vary, "Accept-Language");
    }
}

#[test]
fn a_handlers_own_problem_follows_the_config_and_the_request() {
    let reply = json("/custom/by-hand", LOW_BID).language("de").send();
    assert_eq!(
        reply.each(422, "message"),
        ["muss größer oder gleich 10 sein"]
    );
    assert_eq!(reply.content_language, "de");
}

#[test]
fn without_a_config_it_claims_no_language() {
    let reply = json("/by-hand", LOW_BID).language("de").send();
    assert_eq!(
        reply.each(400, "message"),
        ["must be greater than or equal to 10"]
    );
    assert_eq!(reply.content_language, "");
}

#[test]
fn a_handlers_own_status_and_headers_stay() {
    let reply = json("/custom/conflict", LOW_BID).language("de").send();
    assert_eq!(
        reply.each(409, "message"),
        ["muss größer oder gleich 10 sein"]
    );
    assert_eq!(reply.vary, "Accept-Language, Cookie");
    assert_eq!(reply.content_encoding, "", "it was that of the old body");
}
