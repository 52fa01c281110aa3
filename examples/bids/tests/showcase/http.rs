use serde_json::{Value, json};

use crate::{client, in_days, start};

fn submit(fields: [(&str, &str); 3]) -> String {
    let (_server, url) = start();
    let mut response = client().post(url).send_form(fields).unwrap();
    assert_eq!(response.status(), 400);
    response.body_mut().read_to_string().unwrap()
}

fn place(url: &str, language: &str, bid: &Value) -> (u16, Value) {
    let request = client().post(format!("{url}/api/bids"));
    let request = request
        .content_type("application/json")
        .header("accept-language", language);
    let mut response = request.send(bid.to_string()).unwrap();
    let body = serde_json::from_reader(response.body_mut().as_reader()).unwrap();
    (response.status().as_u16(), body)
}

fn get(url: String) -> Value {
    let mut response = client().get(url).call().unwrap();
    serde_json::from_reader(response.body_mut().as_reader()).unwrap()
}

#[track_caller]
fn assert_beside(page: &str, field: &str, message: &str) {
    assert!(
        page.contains(&format!(r#"id="{field}-errors"><p>{message}</p>"#)),
        "{page}"
    );
}

#[test]
fn letters_for_a_price_are_one_error_among_the_others() {
    let page = submit([("bidder", "J"), ("expires", "soon"), ("price", "ten")]);
    assert_beside(
        &page,
        "bidder",
        "A name has 5 to 10 characters, so &quot;J&quot; needs 4 more",
    );
    assert_beside(&page, "expires", "Must be a date, such as 2031-12-24");
    assert_beside(&page, "price", "Must be a number, such as 12.50");
    assert!(page.contains(r#"value="ten""#));
}

#[test]
fn markup_in_a_message_is_escaped() {
    let page = submit([
        ("bidder", "<script>alert(1)"),
        ("expires", ""),
        ("price", ""),
    ]);
    let message =
        "A name has 5 to 10 characters, so &quot;&lt;script&gt;alert(1)&quot; needs 6 fewer";
    assert_beside(&page, "bidder", message);
    assert!(!page.contains("<script>"));
}

#[test]
fn the_json_endpoint_has_the_same_rules_and_messages() {
    let (_server, url) = start();
    let (status, problem) = place(&url, "fr", &json!({"bidder": "J", "price": 4.99}));
    assert_eq!(status, 400);
    let errors = problem["errors"].as_array().unwrap().iter();
    let messages: Vec<_> = errors.map(|error| &error["message"]).collect();
    let expected = [
        "Un nom compte de 5 à 10 caractères : il en faut 4 de plus à « J »",
        "Veuillez remplir ce champ",
        "Les enchères partent de 10,00, soit 5,01 de plus que votre offre",
    ];
    assert_eq!(messages, expected);

    let bid = json!({"bidder": "Johnny", "expires": in_days(7), "price": "10.00"});
    assert_eq!(place(&url, "en", &bid), (201, bid.clone()));
    assert_eq!(get(format!("{url}/api/bids")), json!([bid]));
}

#[test]
fn one_answer_has_every_problem() {
    let (_server, url) = start();
    let (status, problem) = place(&url, "en", &json!({"bidder": "J", "price": true}));
    let errors = problem["errors"].as_array().unwrap().iter();
    let found = Value::from_iter(errors.map(|error| json!([error["path"], error["code"]])));
    let expected = json!([
        ["price", "invalid_type"],
        ["bidder", "size"],
        ["expires", "not_null"]
    ]);
    assert_eq!((status, found), (400, expected));
}

#[test]
fn the_openapi_document_has_the_rules() {
    let (_server, url) = start();
    let document = get(format!("{url}/api/openapi.json"));
    let bid = &document["components"]["schemas"]["Bid"];
    assert_eq!(bid["properties"]["bidder"]["minLength"], 5);
    assert_eq!(bid["properties"]["bidder"]["maxLength"], 10);
    assert_eq!(bid["required"], json!(["bidder", "expires", "price"]));
}
