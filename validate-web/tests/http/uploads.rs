use crate::app::BODY_LIMIT;
use crate::client::{Call, SECRET, form, post};

fn text(name: &str, value: &str) -> String {
    format!("--b\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n{value}\r\n")
}

fn file(name: &str, file_name: &str, content_type: &str, content: &str) -> String {
    format!(
        "--b\r\nContent-Disposition: form-data; name=\"{name}\"; filename=\"{file_name}\"\r\n\
         Content-Type: {content_type}\r\n\r\n{content}\r\n"
    )
}

fn body(parts: &[String]) -> String {
    parts.concat() + "--b--\r\n"
}

fn multipart(path: &str, body: &str) -> Call {
    post(path, body).header("content-type", "multipart/form-data; boundary=b")
}

fn listing(parts: &[String]) -> Call {
    multipart("/listings", &body(parts))
}

#[test]
fn texts_are_a_form_and_files_are_as_declared() {
    let reply = listing(&[
        text("title", "a&b=c é"),
        file("photos", "../a.png", "Image/PNG; x=1", "é\r\n"),
        text("used", "on"),
        file("manual", "empty.txt", "text/plain", ""),
    ]);
    assert_eq!(
        reply.send().ok(),
        r#"a&b=c é true [(Some("../a.png"), Some("Image/PNG; x=1"), [195, 169, 13, 10])] Some(0)"#
    );
}

#[test]
fn a_file_input_that_was_left_empty_is_absent() {
    let empty = |name| file(name, "", "application/octet-stream", "");
    let reply = listing(&[text("title", "a"), empty("photos"), empty("manual")]);
    assert_eq!(reply.send().ok(), "a false [] None");
    assert_eq!(
        multipart("/avatars", &body(&[empty("image")]))
            .send()
            .errors(),
        ["image: missing"]
    );
}

#[test]
fn rules_see_each_file() {
    let reply = listing(&[
        text("used", "perhaps"),
        file("photos", SECRET, "text/html", "a"),
        file("photos", "b", "image/png", "ééé"),
        file("photos", "c", "image/png,text/html", "c"),
    ]);
    assert_eq!(
        reply.send().errors(),
        [
            "used: invalid_type",
            "title: missing",
            "photos: size",
            "photos[0]: media_type",
            "photos[1]: size",
            "photos[2]: media_type"
        ]
    );
    let reply = listing(&[text("title", "a"), file("photos", "a", "text/html", "")]);
    assert_eq!(
        reply.language("de").send().each(400, "message"),
        ["muss eine Datei vom Typ image/* sein"]
    );
}

#[test]
fn a_text_is_no_file_and_a_file_no_text() {
    let image = || file("image", "a", "image/png", "a");
    let errors = |parts: &[String]| multipart("/avatars", &body(parts)).send().errors();
    assert_eq!(errors(&[text("image", "a.png")]), ["image: invalid_type"]);
    assert_eq!(errors(&[text("image.bytes", "a")]), ["image: invalid_type"]);
    assert_eq!(errors(&[image(), image()]), ["image: malformed"]);
    assert_eq!(
        listing(&[file("title", "a", "text/plain", "a")])
            .send()
            .errors(),
        ["title: invalid_type"]
    );
    assert_eq!(multipart("/avatars", &body(&[image()])).send().ok(), "1");
}

#[test]
fn a_body_that_is_cut_anywhere_is_a_400() {
    let whole = body(&[
        text("title", SECRET),
        file("photos", "a", "image/png", "abc"),
    ]);
    for length in (0..whole.trim_end().len()).rev().step_by(7) {
        let reply = multipart("/custom/listings", &whole[..length]).send();
        assert_eq!(reply.errors(), [": malformed"], "{length}");
        assert_eq!(
            reply.problem(400)["detail"],
            "The request cannot be read: the body ends before its last boundary."
        );
    }
}

#[test]
fn a_part_needs_a_name_and_a_body_a_boundary() {
    let nameless = multipart("/listings", "--b\r\nX: y\r\n\r\na\r\n--b--\r\n");
    assert_eq!(nameless.send().errors(), [": malformed"]);
    let unbounded = post("/listings", "a").header("content-type", "multipart/form-data");
    assert_eq!(unbounded.send().errors(), [": malformed"]);
    let problem = form("/listings", "title=a").send().problem(415);
    assert_eq!(
        problem["detail"],
        "The Content-Type must be multipart/form-data."
    );
}

#[test]
fn the_size_and_the_number_of_parts_are_bounded() {
    listing(&[text("title", &"a".repeat(BODY_LIMIT))])
        .send()
        .problem(413);

    let with_parts = |count: usize| {
        multipart(
            "/roomy/listings",
            &body(&[text("title", "a"), text("x", "").repeat(count - 1)]),
        )
    };
    with_parts(1000).send().ok();
    let problem = with_parts(1001).send().problem(413);
    assert_eq!(
        problem["detail"],
        "The body has more parts than this server accepts."
    );
}
