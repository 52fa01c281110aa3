use serde_json::{Value, json};

use crate::app::{ACTIX, BODY_LIMIT};
use crate::client::{SECRET, json, post};

const BID: &str = r#"{"bidder": "Johnny", "price": 10}"#;

#[track_caller]
fn errors_of(order: Value) -> Vec<String> {
    json("/orders", order).send().errors()
}

#[test]
fn a_value_of_the_wrong_type_has_the_shape_of_a_violation() {
    let reply = json("/bids", json!({"bidder": "Johnny", "price": SECRET})).send();
    let expected = json!([{
        "path": "price",
        "pointer": "/price",
        "code": "invalid_type",
        "message": "has the wrong type or format",
        "params": {"expected": "a whole number from 0 to 4294967295"},
    }]);
    assert_eq!(reply.problem(400)["errors"], expected);
}

#[test]
fn a_number_out_of_range_and_a_wrong_root_are_of_the_wrong_type() {
    assert_eq!(
        errors_of(json!({"stock": {"a": 256}})),
        ["stock[a]: invalid_type"]
    );
    assert_eq!(errors_of(json!(SECRET)), [": invalid_type"]);
}

#[test]
fn a_missing_field_is_named() {
    let reply = json("/orders", json!({"lineItems": [{"bidder": "Johnny"}]})).send();
    assert_eq!(reply.errors(), ["lineItems[0].price: missing"]);
    assert_eq!(reply.each(400, "pointer"), ["/lineItems/0/price"]);
    assert_eq!(errors_of(json!({"payment": {}})), ["payment.kind: missing"]);
}

#[test]
fn a_repeated_field_is_named() {
    let reply = json("/bids", r#"{"bidder": "Johnny", "price": 10, "price": 11}"#).send();
    assert_eq!(reply.errors(), ["price: malformed"]);
}

#[test]
fn an_unknown_variant_is_not_repeated() {
    assert_eq!(
        errors_of(json!({"shipping": SECRET})),
        ["shipping: invalid_type"]
    );
    assert_eq!(
        errors_of(json!({"shipping": {SECRET: 1}})),
        ["shipping: invalid_type"]
    );
    assert_eq!(
        errors_of(json!({"payment": {"kind": SECRET}})),
        ["payment.kind: invalid_type"]
    );
}

#[test]
fn an_unknown_field_is_located_and_not_repeated() {
    let reply = json("/orders", format!("{{\n\"{SECRET}\": 1}}")).send();
    assert_eq!(reply.errors(), ["***: unknown_field"]);
    assert_eq!(reply.problem(400)["errors"][0]["params"]["line"], 2);

    let buffered = json!({"payment": {"kind": "Card", "number": "1", SECRET: 1}});
    assert_eq!(errors_of(buffered), ["payment.***: unknown_field"]);
    assert_eq!(
        errors_of(json!({format!("`{SECRET}`"): 1})),
        ["***: unknown_field"]
    );
}

#[test]
fn a_value_that_reads_like_an_error_of_serde_is_not_taken_for_one() {
    let order = json!({"shipping": format!("missing field `{SECRET}`")});
    assert_eq!(errors_of(order), ["shipping: invalid_type"]);
}

#[test]
fn map_keys_are_cut_and_escaped() {
    let reply = json("/orders", json!({"stock": {"é".repeat(2000): "x"}})).send();
    assert_eq!(
        reply.each(400, "pointer"),
        [format!("/stock/{}", "é".repeat(256))]
    );

    let reply = json("/orders", json!({"stock": {"a/~\n": "x"}})).send();
    assert_eq!(reply.each(400, "pointer"), ["/stock/a~1~0\n"]);
    assert_eq!(reply.each(400, "path"), ["stock[a/~\\n]"]);
}

#[test]
fn keys_below_a_sensitive_field_are_hidden() {
    let order = json!({"wallets": {"ada": [{"pinCodes": {SECRET: "x"}}]}});
    assert_eq!(
        errors_of(order),
        ["wallets[ada][0].pinCodes[***]: invalid_type"]
    );
    let order = json!({"wallets": {"ada": [{"pinCodes": {SECRET: 1}}]}});
    assert_eq!(errors_of(order), ["wallets[ada][0].pinCodes[***]: min"]);
}

#[test]
fn broken_syntax_has_its_path_and_position() {
    let reply = json("/bids", format!("{{\n  \"price\": {SECRET}}}")).send();
    assert_eq!(reply.errors(), ["price: malformed"]);
    assert_eq!(
        reply.problem(400)["errors"][0]["params"],
        json!({"line": 2, "column": 12})
    );
}

#[test]
fn an_empty_or_unfinished_body_is_malformed() {
    for body in ["", " ", "{", r#"{"bidder": "Johnny","#] {
        assert_eq!(
            json("/bids", body).send().errors(),
            [": malformed"],
            "{body}"
        );
    }
}

#[test]
fn nothing_but_white_space_may_follow_the_value() {
    assert_eq!(
        json("/bids", format!("{BID} {SECRET}")).send().errors(),
        [": malformed"]
    );
    assert_eq!(
        json("/bids", format!("{BID}\r\n")).send().ok(),
        "Johnny bids 10"
    );
}

#[test]
fn deep_nesting_is_malformed() {
    let reply = json("/orders", format!(r#"{{"anything": {}"#, "[".repeat(5000))).send();
    assert_eq!(reply.each(400, "code"), ["malformed"]);
}

#[test]
fn a_valid_inside_a_body_reports_its_own_violations() {
    let order =
        json!({"proven": [{"bidder": "Johnny", "price": 10}, {"bidder": SECRET, "price": 1}]});
    let reply = json("/orders", order).language("de").send();
    assert_eq!(
        reply.errors(),
        ["proven[1].bidder: size", "proven[1].price: min"]
    );
    assert_eq!(
        reply.each(400, "message")[1],
        "muss größer oder gleich 10 sein"
    );
}

#[test]
fn a_refusal_that_serde_got_over_is_not_blamed_for_a_later_fault() {
    let order = r#"{"either": {"bidder": "J", "price": 1}, "shipping": "owl"}"#;
    assert_eq!(
        json("/orders", order).send().errors(),
        ["shipping: invalid_type"]
    );
}

#[test]
fn json_may_have_a_suffix_and_parameters() {
    for content_type in [
        "application/vnd.bid+json",
        "Application/JSON; charset=utf-8",
    ] {
        let reply = post("/bids", BID)
            .header("content-type", content_type)
            .send();
        assert_eq!(reply.ok(), "Johnny bids 10");
    }
}

#[test]
fn another_content_type_is_a_415() {
    let expected = json!({
        "type": "about:blank",
        "title": "Unsupported Media Type",
        "status": 415,
        "detail": "The Content-Type must be application/json.",
    });
    assert_eq!(post("/bids", BID).send().problem(415), expected);
    let reply = post("/custom/bids", BID)
        .header("content-type", "text/plain")
        .send();
    assert_eq!(reply.problem(415), expected);
}

#[test]
fn a_body_over_the_frameworks_limit_is_a_413() {
    let padded = |length| format!("{BID:length$}");
    assert_eq!(
        json("/bids", padded(BODY_LIMIT)).send().ok(),
        "Johnny bids 10"
    );
    let problem = json("/custom/bids", padded(BODY_LIMIT + 1))
        .send()
        .problem(413);
    assert_eq!(problem["title"], "Content Too Large");
}

#[test]
fn one_answer_has_every_problem() {
    let order = json!({"lineItems": [{"bidder": "J", "price": true}, {}], "stock": {"a": 10}});
    assert_eq!(
        errors_of(order),
        [
            "lineItems[0].price: invalid_type",
            "lineItems[1].bidder: missing",
            "lineItems[1].price: missing",
            "lineItems[0].bidder: size",
            "stock[a]: max"
        ]
    );
}

#[test]
fn well_formed_json_is_never_malformed() {
    for order in [
        r#"{"payment": {"kind": null}}"#,
        r#"{"shipping": 5}"#,
        r#"{"corner": [1, 2, 3]}"#,
        r#"{"floors": {"top": 1}}"#,
        r#"{"total": 1e999}"#,
    ] {
        assert_eq!(
            json("/custom/orders", order).send().each(422, "code"),
            ["invalid_type"],
            "{order}"
        );
    }
}

#[test]
fn a_byte_order_mark_is_skipped() {
    assert_eq!(
        json("/bids", format!("\u{FEFF}{BID}")).send().ok(),
        "Johnny bids 10"
    );
}

#[test]
fn keys_are_hidden_under_any_name_of_a_sensitive_field() {
    let errors = |wallet: Value| errors_of(json!({"wallets": {"ada": [wallet]}}));
    assert_eq!(
        errors(json!({"pins": {SECRET: "x"}})),
        ["wallets[ada][0].pins[***]: invalid_type"]
    );
    assert_eq!(
        errors(json!({"pins": {}, "backups": {SECRET: "x"}})),
        ["wallets[ada][0].backups[***]: invalid_type"]
    );
    for name in ["pins", "backups", "spare", "pin_codes"] {
        let broken = format!(r#"{{"wallets": {{"ada": [{{"{name}": {{"{SECRET}": ?"#);
        assert_eq!(
            json("/orders", broken).send().each(400, "code"),
            ["malformed"]
        );
    }
}

#[test]
fn the_json_config_of_actix_web_holds() {
    let send = |body: String| post("/lenient/bids", body).send_to(&ACTIX);
    assert_eq!(send(BID.into()).ok(), "Johnny bids 10");
    assert_eq!(send("{".into()).errors(), [": malformed"]);
    send(" ".repeat(BODY_LIMIT + 1)).problem(409);
}

#[test]
fn a_body_with_a_content_encoding_is_decoded_by_the_framework() {
    let send = |body| {
        json("/bids", body)
            .header("content-encoding", "identity")
            .send()
    };
    assert_eq!(send(BID).ok(), "Johnny bids 10");
    assert_eq!(send(r#"{"price": ?"#).errors(), ["price: malformed"]);
}
