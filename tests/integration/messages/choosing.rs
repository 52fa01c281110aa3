use std::time::Duration;

use super::*;

const SIZE: &str = "jakarta.validation.constraints.Size.message";

#[test]
fn keys_go_from_specific_to_general() {
    let javax = SIZE.replace("jakarta", "javax");
    let keys = ["size.Bid.bidder", "size.bidder", "size", SIZE, &javax];
    for first in 0..keys.len() {
        let lines: Vec<_> = keys[first..]
            .iter()
            .map(|key| format!("{key}={key}"))
            .collect();
        assert_eq!(message_with(&lines.join("\n")), keys[first]);
    }
    assert_eq!(
        message_with("size.other=x"),
        "size must be between 5 and 10"
    );
}

#[test]
fn a_message_wins_and_a_code_changes_the_keys() {
    #[derive(Validate)]
    struct Form {
        #[size(min = 1, message = "own {min}")]
        #[size(min = 2, code = "short")]
        #[size(min = 3, code = "other")]
        name: &'static str,
    }
    let bundle = format!("size=code\nshort.name=short {{min}}\n{SIZE}=java");
    let violations = with_bundles(&[("", &bundle)])
        .validate(&Form { name: "" })
        .unwrap_err();
    assert_eq!(
        violations.to_string(),
        "name: own 1\nname: short 2\nname: java"
    );
    assert_eq!(violations[1].template(), "short {min}");
}

#[test]
fn a_rule_on_a_type_has_the_keys_of_the_type() {
    #[derive(Validate)]
    #[check(self.from <= self.to)]
    struct Period {
        from: u8,
        to: u8,
    }
    let message =
        |bundle| first_message(&with_bundles(&[("", bundle)]), &Period { from: 2, to: 1 });
    assert_eq!(message("check={field}?"), "Period?");
    assert_eq!(
        message("check=x\ncheck.Period={field}!\nlabel.Period=Stay"),
        "Stay!"
    );
}

#[test]
fn an_absent_bound_is_as_in_java() {
    #[derive(Validate)]
    struct Short(#[size(max = 1)] &'static str);
    #[derive(Validate)]
    struct Long(#[length(min = 9)] &'static str);

    assert_eq!(render("{min} {max} ${min + 1}", &Short("abc")), "0 1 1");
    assert_eq!(render("{min} {max}", &Long("abc")), "9 2147483647");
}

#[test]
fn java_keys_in_a_template_reach_the_built_in_texts() {
    assert_eq!(
        message_with("size={javax.validation.constraints.NotNull.message}"),
        "must not be null"
    );
    assert_eq!(
        message_with(&format!("{SIZE}={{field}}: {{{SIZE}}}")),
        "bidder: size must be between 5 and 10"
    );
    assert_eq!(
        message_with(&format!("size={{{SIZE}}}!\n{SIZE}=mine")),
        "mine!"
    );
}

#[test]
fn texts_for_java_find_the_attributes_of_their_annotations() {
    #[derive(Validate)]
    struct Parcel {
        #[decimal_min("1.50")]
        #[decimal_min("1", inclusive = false)]
        #[range(min = 2)]
        weight: u8,
        #[duration_max(Duration::from_secs(90_061))]
        transit: Duration,
        #[ean]
        #[credit_card]
        code: &'static str,
    }
    let bundle = "
        javax.validation.constraints.DecimalMin.message = ${inclusive == true ? 'from' : 'over'} {value}
        org.hibernate.validator.constraints.Range.message = {min}..{max}
        org.hibernate.validator.constraints.time.DurationMax.message = {days}d {hours}h ${minutes * 60 + seconds}s
        org.hibernate.validator.constraints.EAN.message = no {type}
        org.hibernate.validator.constraints.CreditCardNumber.message = no card";
    let parcel = Parcel {
        weight: 1,
        transit: Duration::MAX,
        code: "1",
    };
    let violations = with_bundles(&[("", bundle)]).validate(&parcel).unwrap_err();
    let messages: Vec<_> = violations.iter().map(Violation::message).collect();
    let expected = [
        "from 1.50",
        "over 1",
        "2..9223372036854775807",
        "1d 1h 61s",
        "no EAN13",
        "no card",
    ];
    assert_eq!(messages, expected);
}

#[test]
fn the_field_of_a_nested_violation_is_the_innermost_name_or_the_type() {
    fn blame(_: &Period, ctx: &mut Context) -> bool {
        ctx.violation("{field}").add();
        ctx.violation("{field}").at("nights").add();
        ctx.violation("{field}").at("season").add();
        false
    }

    #[derive(Validate)]
    struct Nights(#[positive(message = "{field}")] u8);
    #[derive(Validate)]
    #[check(false, message = "{field}")]
    #[custom(blame)]
    struct Period {
        #[valid]
        nights: Nights,
    }
    #[derive(Validate)]
    struct Booking {
        #[valid]
        stay: Period,
    }

    let stay = Period { nights: Nights(0) };
    let violations = Booking { stay }.validate().unwrap_err();
    assert_eq!(
        Vec::from_iter(violations.iter().map(Violation::message)),
        ["nights", "Period", "Period", "nights", "season"]
    );
}
