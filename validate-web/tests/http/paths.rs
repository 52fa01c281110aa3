use crate::app::AXUM;
use crate::client::{SECRET, get, json};

const BID: &str = r#"{"bidder": "Johnny", "price": 10}"#;

#[test]
fn a_path_is_validated_beside_a_body() {
    assert_eq!(json("/lots/7", BID).send().ok(), "10 for lot 7");
    assert_eq!(json("/lots/0", BID).send().errors(), ["id: min"]);
}

#[test]
fn a_segment_that_does_not_parse_is_named() {
    assert_eq!(
        json(&format!("/lots/{SECRET}"), BID).send().errors(),
        ["id: invalid_type"]
    );
}

#[test]
fn a_segment_that_axum_cannot_decode_is_named() {
    assert_eq!(
        json("/lots/%FF", BID).send_to(&AXUM).errors(),
        ["id: malformed"]
    );
}

#[test]
fn a_type_that_does_not_fit_the_route_is_the_servers_fault() {
    let problem = get("/misrouted/1").send().problem(500);
    assert_eq!(problem.as_object().unwrap().len(), 3);
}

#[test]
fn a_path_without_names_is_explained_by_position() {
    assert_eq!(
        get("/pairs/0/x").send().errors(),
        ["[1]: invalid_type", "[0]: min"]
    );
    assert_eq!(get("/years/x").send().errors(), [": invalid_type"]);
    assert_eq!(get("/years/2e3").send().errors(), [": invalid_type"]);
}

#[test]
fn a_path_is_normalized() {
    assert_eq!(get("/codes/ab").send().ok(), "AB");
}
