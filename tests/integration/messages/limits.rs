use super::*;

const MAX_OUTPUT: usize = 1_000_000;

/// `size` leads through `levels` keys, each of which names the next `fan_out` times.
fn chain(levels: usize, fan_out: usize, leaf: &str) -> String {
    let link = |level| {
        format!(
            "k{level}={}\n",
            format!("{{k{}}}", level + 1).repeat(fan_out)
        )
    };
    let links: String = (1..levels).map(link).collect();
    format!("size={{k1}}\n{links}k{levels}={leaf}")
}

#[test]
fn keys_nest_64_deep() {
    assert_eq!(message_with(&chain(64, 1, "end")), "end");
    assert_eq!(message_with(&chain(20_000, 1, "end")), "{k65}");
}

#[test]
fn keys_that_double_at_each_level_stop() {
    assert_eq!(message_with(&chain(11, 2, "x")), "x".repeat(1024));
    for leaf in ["", "x", "${''}"] {
        assert!(
            message_with(&chain(60, 2, leaf)).ends_with("{k3}{k2}"),
            "{leaf}"
        );
    }
}

#[test]
fn output_is_cut_between_characters() {
    let message = message_with(&chain(60, 2, &"€".repeat(5000)));
    assert_eq!(message, "€".repeat(MAX_OUTPUT / 3));
    let message = render(&("x".repeat(MAX_OUTPUT - 1) + "{max}"), &bid("J"));
    assert_eq!(&message[MAX_OUTPUT - 2..], "x1");
}

#[test]
fn deep_expressions_are_left_as_written() {
    for (open, close) in [
        ("(", ")"),
        ("- -", ""),
        ("true?", ":0"),
        ("false?0:", ""),
        ("formatter.format(", ")"),
    ] {
        let nested = |depth| format!("${{{}1{}}}", open.repeat(depth), close.repeat(depth));
        assert_eq!(render(&nested(40), &bid("J")), "1", "{open}");
        assert_left_as_written(&bid("J"), &[&nested(400), &nested(20_000)]);
    }
}

#[test]
fn the_deepest_expression_fits_the_stack_below_the_deepest_key() {
    let leaf = format!("${{{}true{}}}", "false or (".repeat(49), ")".repeat(49));
    assert_eq!(message_with(&chain(64, 1, &leaf)), "true");
}

#[test]
fn a_long_flat_expression_does_not_nest() {
    assert_eq!(
        render(&format!("${{0{}}}", "+1".repeat(4000)), &bid("J")),
        "4000"
    );
}

#[test]
fn widths_and_the_work_of_an_expression_are_bounded() {
    assert_eq!(
        render("${formatter.format('%1000d', 1)}", &bid("J")).len(),
        1000
    );
    let growing = format!(
        "${{{}'a'{}}}",
        "formatter.format('%1$s%1$s',".repeat(60),
        ")".repeat(60)
    );
    assert_left_as_written(
        &bid("J"),
        &[
            "${formatter.format('%1001d', 1)}",
            "${formatter.format('%.99999999999999999999f', 1.0)}",
            &growing,
        ],
    );
}

#[test]
fn endless_openings_are_left_as_written() {
    for opening in ["{", "${", "${'", "${'\"${\"", "{a}"] {
        assert_left_as_written(&bid("J"), &[&opening.repeat(50_000)]);
    }
}
