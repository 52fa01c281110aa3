use crate::app::BODY_LIMIT;
use crate::client::{SECRET, form, get, json};

#[test]
fn a_form_is_decoded_and_validated() {
    let reply = form("/form", "bidder=J%C3%BCrgen+K&price=10").send();
    assert_eq!(reply.ok(), "Jürgen K bids 10");
    let reply = form("/form", "bidder=&price=9").send();
    assert_eq!(reply.errors(), ["bidder: size", "price: min"]);
}

#[test]
fn a_query_is_decoded_and_validated() {
    let reply = get("/search?text=a%26b&page=2&by=post").send();
    assert_eq!(
        reply.ok(),
        r#"Search { text: Some("a&b"), page: Some(2), by: Some(Post) }"#
    );
    assert_eq!(get("/search?page=51").send().errors(), ["page: range"]);
    assert_eq!(get("/search").send().errors(), [": check"]);
}

#[test]
fn an_empty_field_is_none() {
    let reply = form("/search", "text=ab&page=&by=").send();
    assert_eq!(
        reply.ok(),
        r#"Search { text: Some("ab"), page: None, by: None }"#
    );
    let reply = get("/search?text=&page=1").send();
    assert_eq!(reply.ok(), "Search { text: None, page: Some(1), by: None }");
}

#[test]
fn a_required_number_that_is_empty_or_absent_is_missing() {
    for body in ["bidder=Johnny&price=", "bidder=Johnny"] {
        assert_eq!(form("/form", body).send().errors(), ["price: missing"]);
    }
}

#[test]
fn letters_for_a_number_are_reported_once() {
    let reply = form("/form", format!("bidder=Johnny&price={SECRET}")).send();
    assert_eq!(reply.errors(), ["price: invalid_type"]);
}

#[test]
fn a_repeated_field_is_named() {
    let reply = form("/form", "bidder=Johnny&price=10&price=11").send();
    assert_eq!(reply.errors(), ["price: malformed"]);
}

#[test]
fn unreadable_fields_and_broken_rules_come_together() {
    let reply = get(&format!("/search?text=a&page=x&by={SECRET}")).send();
    assert_eq!(
        reply.errors(),
        ["page: invalid_type", "by: invalid_type", "text: size"]
    );
}

#[test]
fn a_rule_on_the_whole_says_nothing_while_a_field_is_unreadable() {
    assert_eq!(
        get("/search?page=x").send().errors(),
        ["page: invalid_type"]
    );
}

#[test]
fn unreadable_fields_are_reported_up_to_max_violations() {
    let query: Vec<_> = (0..100).map(|n| format!("k{n}=x")).collect();
    let reply = get(&format!("/counts?{}", query.join("&"))).send();
    assert_eq!(reply.errors().len(), 100);

    let reply = get(&format!("/ambient/counts?{}", query.join("&"))).send();
    assert_eq!(reply.errors().len(), 3);
    assert_eq!(reply.problem(400)["truncated"], true);
}

#[test]
fn a_handler_can_take_the_outcome_and_what_was_typed() {
    let page = form("/search", "page=sieben").language("de").send().ok();
    let (shown, debug) = page.split_once(" Problem").unwrap();
    assert_eq!(
        shown,
        r#"Some("sieben") ["hat den falschen Typ oder das falsche Format"] []"#
    );
    assert!(!debug.contains("sieben"), "{debug}");

    let page = form("/search", "page=").send().ok();
    assert!(
        page.starts_with(r#"Some("") [] ["must ask for something"]"#),
        "{page}"
    );
}

#[test]
fn a_form_keeps_the_frameworks_415_and_413() {
    let problem = json("/form", "{}").send().problem(415);
    assert_eq!(
        problem["detail"],
        "The Content-Type must be application/x-www-form-urlencoded."
    );
    form("/form", "a".repeat(BODY_LIMIT + 1))
        .send()
        .problem(413);
}

#[test]
fn a_form_is_read_as_a_browser_sends_it() {
    let reply = form("/alerts", "lots%5B%5D=3&daily=on&id=7").send();
    assert_eq!(
        reply.ok(),
        "Alert { lots: [3], daily: true, lot: Lot { id: 7 } }"
    );
    let reply = form("/alerts", "id=7").send();
    assert_eq!(
        reply.ok(),
        "Alert { lots: [], daily: false, lot: Lot { id: 7 } }"
    );
}

#[test]
fn an_input_with_several_values_keeps_them_and_has_their_errors() {
    let reply = form("/alerts", "lots[]=0&lots[]=2&lots[]=0&id=0").send();
    assert_eq!(
        reply.ok(),
        r#"["0", "2", "0"] ["must be greater than or equal to 1"]"#
    );
}
