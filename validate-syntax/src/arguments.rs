//! Which arguments make sense. Each check gives the reason why one does not.

use std::cmp::Ordering;

/// The words that `unit` takes.
pub const UNITS: [&str; 4] = ["chars", "bytes", "utf16", "graphemes"];

/// The words that `brands` takes.
pub const CARD_BRANDS: [&str; 5] = ["visa", "mastercard", "amex", "diners", "discover"];

/// The mistake of `email` with `flags` alone.
pub const FLAGS_WITHOUT_PATTERN: &str = "`flags` are for a pattern: add `regexp`, or remove them";

/// The mistake of `url` with both.
pub const SCHEMES_AND_ANY: &str = "give `schemes` or `any_scheme`, not both";

/// An argument that is a whole number, of which only some are allowed.
#[derive(Clone, Copy, Debug)]
pub struct AllowedNumbers {
    /// Whether a number is one of them.
    pub contains: fn(u64) -> bool,
    /// Says which they are.
    pub expected: &'static str,
}

/// The `port` of `url`.
pub const PORTS: AllowedNumbers = AllowedNumbers {
    contains: |port| port <= 65_535,
    expected: "a port is a number up to 65535",
};

/// The `version` of `uuid`.
pub const UUID_VERSIONS: AllowedNumbers = AllowedNumbers {
    contains: |version| matches!(version, 1..=8),
    expected: "the version of a UUID is a number from 1 to 8",
};

/// The `length` of `ean`.
pub const EAN_LENGTHS: AllowedNumbers = AllowedNumbers {
    contains: |length| matches!(length, 8 | 13),
    expected: "the `length` of `ean` is 8 or 13",
};

/// The `length` of `isbn`.
pub const ISBN_LENGTHS: AllowedNumbers = AllowedNumbers {
    contains: |length| matches!(length, 10 | 13),
    expected: "the `length` of `isbn` is 10 or 13",
};

/// Checks one of the `schemes` of `url`.
pub fn check_scheme(text: &str) -> Result<(), &'static str> {
    let is_inner = |byte: u8| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte);
    match text.as_bytes() {
        [first, ..] if first.is_ascii_alphabetic() && text.bytes().all(is_inner) => Ok(()),
        _ => Err("expected a scheme alone, such as \"https\""),
    }
}

/// The mistake of a `host` of `url` that is none.
pub const NOT_A_HOST: &str = "expected a host alone, such as \"example.com\" or \"[::1]\"";

/// Catches a whole URL, a port and a wildcard, none of which a host would ever equal.
pub fn check_host(text: &str) -> Result<(), &'static str> {
    match text.as_bytes() {
        [b'[', .., b']'] => Ok(()),
        [] => Err(NOT_A_HOST),
        _ if text.bytes().any(|byte| b":/@*?# ".contains(&byte)) => Err(NOT_A_HOST),
        _ => Ok(()),
    }
}

/// Checks the step of `multiple_of`, which is a well-formed number.
pub fn check_step(number: &str) -> Result<(), &'static str> {
    // The digits without the zeros at either end must fit a `u128`.
    let (mut digits, mut zeros) = (0_u128, 0);
    for byte in number.bytes() {
        match byte {
            b'e' | b'E' => break,
            b'0' if digits > 0 => zeros += 1,
            b'1'..=b'9' => {
                digits = 10_u128
                    .checked_pow(zeros + 1)
                    .and_then(|shift| digits.checked_mul(shift)?.checked_add((byte - b'0').into()))
                    .ok_or("the step of `multiple_of` has at most 38 significant digits")?;
                zeros = 0;
            }
            _ => {}
        }
    }
    match digits {
        0 => Err("the step of `multiple_of` cannot be zero"),
        _ => Ok(()),
    }
}

/// Checks that something lies between two bounds, given their names and, if known, their order.
pub fn check_bounds(lower: &str, order: Option<Ordering>, upper: &str) -> Result<(), String> {
    let relation = match order {
        Some(Ordering::Greater) => "is greater than",
        Some(Ordering::Equal) if (lower, upper) != ("min", "max") => "equals",
        _ => return Ok(()),
    };
    Err(format!(
        "`{lower}` {relation} `{upper}`, so no value is valid"
    ))
}

#[cfg(test)]
mod tests {
    use super::check_step;

    #[test]
    fn only_the_significant_digits_of_a_step_count() {
        let zeros = "0".repeat(60);
        for step in [
            "5",
            "-0.05",
            "1e400",
            &format!("0.{zeros}25{zeros}"),
            &"9".repeat(38),
        ] {
            assert_eq!(check_step(step), Ok(()), "{step}");
        }
        for step in ["0", "-0.00", "0e5", &format!("1{zeros}1"), &"9".repeat(39)] {
            assert!(check_step(step).is_err(), "{step}");
        }
    }
}
