//! Random text.

use std::ops::RangeInclusive;

use fastrand::Rng;

pub const LOWER: &str = "abcdefghijklmnopqrstuvwxyz";
pub const DIGITS: &str = "0123456789";
pub const WIDE: &str = "éüßжя語本한";

pub fn word(random: &mut Rng, alphabet: &str, length: RangeInclusive<usize>) -> String {
    let alphabet: Vec<_> = alphabet.chars().collect();
    (0..random.usize(length))
        .map(|_| alphabet[random.usize(..alphabet.len())])
        .collect()
}

pub fn user_name(random: &mut Rng) -> String {
    word(random, LOWER, 1..=1) + &word(random, "abcdefghijklmnopqrstuvwxyz0123456789_", 4..=14)
}

pub fn email(random: &mut Rng, alphabet: &str) -> String {
    let [first, last, host] = [3..=8, 3..=9, 4..=10].map(|length| word(random, alphabet, length));
    format!("{first}.{last}@{host}.example")
}

pub fn sku(random: &mut Rng) -> String {
    format!(
        "{}-{}",
        word(random, LOWER, 3..=3).to_uppercase(),
        word(random, DIGITS, 4..=4)
    )
}
