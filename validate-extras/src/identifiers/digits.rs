//! Reading an identifier as people write it.

/// The values of exactly `N` digits, between which single `separators` may stand.
pub(super) fn digits<const N: usize>(text: &str, separators: &[u8]) -> Option<[u8; N]> {
    values(text, separators).filter(|values| values.iter().all(|value| *value <= 9))
}

/// As [`digits`], with capital letters too. Each counts as its distance from `0` in ASCII.
///
/// All zeros are refused: they have right check digits under any weights, and are never issued.
pub(super) fn values<const N: usize>(text: &str, separators: &[u8]) -> Option<[u8; N]> {
    let mut values = [0; N];
    let mut slots = values.iter_mut();
    for group in text.as_bytes().split(|byte| separators.contains(byte)) {
        if group.is_empty() {
            return None;
        }
        for byte in group {
            let (b'0'..=b'9' | b'A'..=b'Z') = byte else {
                return None;
            };
            *slots.next()? = byte - b'0';
        }
    }
    (slots.next().is_none() && values != [0; N]).then_some(values)
}

/// Whether the digit after the weighed ones is what `check` makes of their weighted sum.
pub(super) fn has_check_digit(values: &[u8], weights: &[u32], check: fn(u32) -> u32) -> bool {
    let products = weights.iter().zip(values);
    let sum = products.map(|(weight, value)| weight * u32::from(*value));
    check(sum.sum()) == u32::from(values[weights.len()])
}

/// The remainder by 11, where 10 is written as 0.
pub(super) fn remainder_digit(sum: u32) -> u32 {
    sum % 11 % 10
}
