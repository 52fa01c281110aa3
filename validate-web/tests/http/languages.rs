use crate::client::{Call, json};

fn low_bid(path: &str) -> Call {
    json(path, r#"{"bidder": "Johnny", "price": 1}"#)
}

#[test]
fn messages_are_in_the_best_language() {
    let reply = low_bid("/bids")
        .language("tlh, fr;q=0.5, de-CH;q=0.8")
        .send();
    assert_eq!(
        reply.each(400, "message"),
        ["muss größer oder gleich 10 sein"]
    );
    assert_eq!(reply.content_language, "de");
    assert_eq!(reply.vary, "Accept-Language");
}

#[test]
fn several_header_lines_are_one_list() {
    let call = low_bid("/bids").language("fr;q=0.1").language("de;q=0.9");
    assert_eq!(call.language("it;q=0.2").send().content_language, "de");
}

#[test]
fn a_malformed_or_unknown_language_gives_the_default() {
    for header in [&b""[..], b"tlh", b"de;q=high", b";;;", b"d\xe9", b"de;q=0"] {
        let reply = low_bid("/bids").language(header).send();
        assert_eq!(
            reply.each(400, "message"),
            ["must be greater than or equal to 10"]
        );
        assert_eq!(reply.content_language, "en");
    }
}

#[test]
fn every_error_of_parsing_is_translated() {
    for body in [
        "{",
        r#"{"lineItems": [{}]}"#,
        r#"{"stock": 1}"#,
        r#"{"x": 1}"#,
    ] {
        let message = |language| {
            json("/orders", body)
                .language(language)
                .send()
                .each(400, "message")
        };
        assert_ne!(message("fr"), message("en"));
    }
}

#[test]
fn the_applications_bundles_add_languages_and_cover_errors_of_parsing() {
    let reply = low_bid("/ambient/bids").language("sv-FI").send();
    assert_eq!(reply.each(400, "message"), ["minst 10"]);
    assert_eq!(reply.content_language, "sv");

    let reply = json("/ambient/bids", r#"{"bidder": "Johnny"}"#)
        .language("sv")
        .send();
    assert_eq!(reply.each(400, "message"), ["Priset saknas"]);
}

#[test]
fn numbers_follow_the_region_and_the_header_names_the_language() {
    for (header, number) in [("es-MX,es;q=0.9", "1,000.0"), ("es-ES", "1.000,0")] {
        let reply = json("/orders", r#"{"total": 2000}"#)
            .language(header)
            .send();
        assert_eq!(reply.each(400, "message"), [number]);
        assert_eq!(reply.content_language, "es");
    }
}
