//! Checks as a careful person would write them. They give a verdict and build no report.

#[inline]
pub fn size(text: &str, min: usize, max: usize) -> bool {
    if text.len() <= max && text.len() >= min * 4 {
        true
    } else {
        (min..=max).contains(&text.chars().count())
    }
}

#[inline]
pub fn user_name(text: &str) -> bool {
    let [first, rest @ ..] = text.as_bytes() else {
        return false;
    };
    first.is_ascii_lowercase()
        && rest
            .iter()
            .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
}

#[inline]
pub fn sku(text: &str) -> bool {
    matches!(
        text.as_bytes(),
        [
            b'A'..=b'Z',
            b'A'..=b'Z',
            b'A'..=b'Z',
            b'-',
            b'0'..=b'9',
            b'0'..=b'9',
            b'0'..=b'9',
            b'0'..=b'9'
        ]
    )
}

/// Plain ASCII addresses only.
#[inline]
pub fn email(text: &str) -> bool {
    let (mut in_domain, mut previous) = (false, b'.');
    for byte in text.bytes() {
        let fits = match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' => true,
            b'.' => previous != b'.' && previous != b'@',
            b'@' => previous != b'.' && !std::mem::replace(&mut in_domain, true),
            b'-' => previous != b'@',
            b'_' | b'+' => !in_domain,
            _ => false,
        };
        if !fits {
            return false;
        }
        previous = byte;
    }
    in_domain && previous.is_ascii_alphanumeric() && text.len() <= 254
}
