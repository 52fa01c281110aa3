use serde_json::json;

use crate::app::AXUM;
use crate::client::{SECRET, json};

#[test]
fn a_valid_body_reaches_the_handler() {
    let reply = json("/bids", json!({"bidder": "Johnny", "price": 10})).send();
    assert_eq!(reply.ok(), "Johnny bids 10");
}

#[test]
fn an_invalid_body_is_a_problem_document() {
    let reply = json("/bids", json!({"bidder": SECRET, "price": 4})).send();
    let expected = json!({
        "type": "about:blank",
        "title": "Bad Request",
        "status": 400,
        "errors": [
            {
                "path": "bidder",
                "pointer": "/bidder",
                "code": "size",
                "message": "size must be between 5 and 10",
                "params": {"min": 5, "max": 10},
            },
            {
                "path": "price",
                "pointer": "/price",
                "code": "min",
                "message": "must be greater than or equal to 10",
                "params": {"value": 10},
            },
        ],
    });
    assert_eq!(reply.problem(400), expected);
    assert_eq!(reply.content_language, "en");
    assert_eq!(reply.vary, "Accept-Language");
}

#[test]
fn paths_have_wire_names_and_pointers_are_escaped() {
    let order = json!({"lineItems": [{"bidder": "Johnny", "price": 1}], "stock": {"a/b~c": 10}});
    let reply = json("/orders", order).send();
    assert_eq!(
        reply.errors(),
        ["lineItems[0].price: min", "stock[a/b~c]: max"]
    );
    assert_eq!(
        reply.each(400, "pointer"),
        ["/lineItems/0/price", "/stock/a~1b~0c"]
    );
}

#[test]
fn a_template_may_ask_for_the_value() {
    let reply = json("/orders", json!({"coupon": "${1+1}"})).send();
    assert_eq!(reply.each(400, "message"), ["${1+1} is too long"]);
}

#[test]
fn the_type_of_the_extractor_chooses_the_group() {
    let user = json!({"name": "ada"});
    assert_eq!(json("/ambient/users", &user).send().ok(), "created ada");
    assert_eq!(
        json("/ambient/users/update", &user).send().errors(),
        ["id: not_null"]
    );
    let reply = json("/ambient/users/update", json!({"id": 7, "name": "ada"})).send();
    assert_eq!(reply.ok(), "updated Some(7)");
}

#[test]
fn async_rules_are_awaited_with_the_validators_state() {
    let reply = json("/ambient/users", json!({"name": "admin"})).send();
    assert_eq!(reply.errors(), ["name: unclaimed"]);
}

#[test]
fn rules_see_the_state_of_an_axum_router() {
    let reply = json("/stateful/users", json!({"name": "root"})).send_to(&AXUM);
    assert_eq!(reply.errors(), ["name: unclaimed"]);
}

#[test]
fn an_async_rule_that_fails_is_a_500_that_discloses_nothing() {
    let reply = json("/users", json!({"name": "ada"})).send();
    let expected = json!({"type": "about:blank", "title": "Internal Server Error", "status": 500});
    assert_eq!(reply.problem(500), expected);
}

#[test]
fn a_list_that_was_cut_says_so() {
    let order = json!({"stock": {"a": 10, "b": 10, "c": 10, "d": 10}});
    let problem = json("/ambient/orders", order).send().problem(400);
    assert_eq!(problem["errors"].as_array().unwrap().len(), 3);
    assert_eq!(problem["truncated"], true);
}
