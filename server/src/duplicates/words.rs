//! Prints of searchable text, which has one space between its words.

use xxhash_rust::xxh3::xxh3_64;

/// Odd, so that multiplying by it loses nothing.
pub const RADIX: u64 = 0x9e37_79b9_7f4a_7c15;

pub fn words(text: &str) -> std::str::SplitAsciiWhitespace<'_> {
    text.split_ascii_whitespace()
}

pub fn letters(text: &str) -> impl DoubleEndedIterator<Item = char> + Clone {
    text.chars().filter(|&letter| letter != ' ')
}

pub fn word_hash(word: &str) -> u64 {
    xxh3_64(word.as_bytes())
}

pub fn followed_by(hash: u64, next: u64) -> u64 {
    hash.wrapping_mul(RADIX).wrapping_add(next)
}

/// The same wherever the spaces are.
pub fn spelling_hash(text: &str) -> u64 {
    letters(text).fold(0, |hash, letter| followed_by(hash, letter.into()))
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// In digits, or a Roman one such as kings and parts have.
pub fn is_numeral(word: &str) -> bool {
    has_digit(word) || word.chars().all(|letter| "ivxιχіх".contains(letter))
}

/// The same in any order of the words, but for that of the numbers among them.
pub fn unordered_hash<'a>(words: impl Iterator<Item = &'a str>) -> u64 {
    let (sum, numbers) = words.fold((0_u64, 0), |(sum, numbers), word| match has_digit(word) {
        true => (sum, followed_by(numbers, word_hash(word))),
        false => (sum.wrapping_add(word_hash(word)), numbers),
    });
    followed_by(numbers, sum)
}
