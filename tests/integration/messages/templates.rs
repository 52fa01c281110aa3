use super::*;

#[test]
fn names_and_escapes_are_replaced() {
    assert_renders(
        &bid("J"),
        &[
            ("{min}–{max} Zeichen", "5–10 Zeichen"),
            ("{field} costs ${max}", "bidder costs $10"),
            (r"\{min\} \$\{1\} \\{min} \d", r"{min} ${1} \5 \d"),
            (r"\${max}", "$10"),
            ("{ {min} } {{max}}", "{ 5 } {10}"),
            ("it''s '{min}'", "it''s '5'"),
            ("${it's} {min}", "${it's} 5"),
        ],
    );
}

#[test]
fn unknown_names_and_unbalanced_braces_are_left() {
    let templates = [
        "{nothing}",
        "{}",
        "{ min }",
        "{min",
        "}{",
        "${",
        "${}",
        "$",
        "\\",
    ];
    assert_left_as_written(&bid("J"), &templates);
}

#[test]
fn bounds_of_any_size_print_in_full() {
    #[derive(Validate)]
    struct Stock {
        #[min(self.least)]
        count: i64,
        least: i64,
    }
    for least in (-2..1100).chain([i64::MAX]) {
        let violations = Stock { count: -5, least }.validate().unwrap_err();
        let expected = format!("must be greater than or equal to {least}");
        assert_eq!(violations[0].message(), expected);
    }
}

#[test]
fn entries_nest_and_parameters_go_first() {
    let bundle = "size={a}, {a}, ${b}\na=<{b}>\nb={min}\nmin=shadowed";
    assert_eq!(message_with(bundle), "<5>, <5>, $5");
}

#[test]
fn a_cycle_is_left_as_written() {
    assert_eq!(message_with("size={a}\na=A{b}\nb=B{a}"), "AB{a}");
    assert_eq!(message_with("size=x{size}"), "x{size}");
    assert_eq!(
        message_with("size={field}\nlabel.bidder=a {field}"),
        "a {field}"
    );
}

#[test]
fn labels_go_from_specific_to_general() {
    let general = "size={field}\nlabel.bidder=Name";
    assert_eq!(message_with(general), "Name");
    assert_eq!(
        message_with(&format!("{general}\nlabel.Bid.bidder=Buyer")),
        "Buyer"
    );
}

#[test]
fn values_and_parameters_are_never_rendered_again() {
    #[derive(Validate)]
    struct Note {
        #[contains("{field} ${1 + 1}")]
        text: &'static str,
    }
    for text in ["${2 * 3}", "{value}", r"\{ %s \\"] {
        let template = "{value}|${validatedValue}|${formatter.format('%s', validatedValue)}";
        let expected = format!("{{field}} ${{1 + 1}}|{text}|{text}");
        assert_eq!(render(template, &Note { text }), expected);
    }
}

#[test]
fn an_interpolator_wraps_or_replaces_rendering() {
    use validate_core::{Message, MessageInterpolator};

    struct Verbose;
    impl MessageInterpolator for Verbose {
        fn interpolate(&self, message: &Message<'_>) -> String {
            let (owner, field) = (message.owner(), message.field().unwrap());
            let (code, locale, template) = (message.code(), message.locale(), message.template());
            let (min, value) = (
                message.params().get("min").unwrap(),
                message.invalid_value().unwrap(),
            );
            format!("{message}|{owner}.{field}|{code}|{locale}|{template}|{min}|{value}")
        }
    }
    let messages = Messages::new()
        .with_properties("de", "size=ab {min}")
        .unwrap();
    let validator = Validator::builder()
        .messages(messages)
        .message_interpolator(Verbose)
        .build();
    assert_eq!(
        validator.validate(&bid("J")).unwrap_err()[0].message_in("DE_at"),
        "ab 5|Bid.bidder|size|de-AT|ab {min}|5|J"
    );
}
