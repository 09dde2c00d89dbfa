//! Text reduced to what counts when names are compared or searched.

use std::sync::LazyLock;

use caseless::Caseless;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::record::same_text::{APOSTROPHE, AYN, usual_characters};

/// The end of the Latin, Greek and Cyrillic blocks, whose letters are folded by table. That saves
/// 45% of the instructions of `check`.
const TABLE_END: char = '\u{530}';

static FOLDED: LazyLock<Vec<String>> = LazyLock::new(|| {
    ('\0'..TABLE_END).map(|letter| caseless(std::iter::once(letter)).collect()).collect()
});

fn caseless(text: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    let spaced = text.map(|c| if c.is_whitespace() { ' ' } else { c });
    // The non-sorting marks are controls too.
    usual_characters(spaced.filter(|c| !c.is_control())).default_case_fold().nfd()
}

fn is_common_mark(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{483}'..='\u{489}')
}

/// Appends `text` decomposed and case-folded, without unseen characters or surplus spaces.
pub fn push_folded(out: &mut String, text: &str) {
    let start = out.len();
    if !push_by_table(out, text) {
        out.truncate(start);
        let folded: String = caseless(text.chars()).collect();
        out.push_str(&folded.split_whitespace().collect::<Vec<_>>().join(" "));
    }
}

/// False if the text needs the full algorithm: for another script, for surplus spaces, or to put
/// two accents in order.
fn push_by_table(out: &mut String, text: &str) -> bool {
    let (start, mut rest, mut after_space) = (out.len(), text, true);
    loop {
        let (plain, others) = rest.split_at(plain_length(rest.as_bytes(), after_space));
        after_space = plain.as_bytes().last().map_or(after_space, |&last| last == b' ');
        out.push_str(plain);
        let Some(character) = others.chars().next() else { break };
        rest = &others[character.len_utf8()..];
        match FOLDED.get(character as usize).map(String::as_str) {
            Some(" ") => return false,
            // The iota below is an accent until it is folded.
            _ if character == '\u{345}' => return false,
            Some(_) if is_common_mark(character) && out.ends_with(is_common_mark) => return false,
            Some("") => continue,
            Some(folded) => out.push_str(folded),
            None if character == '’' => out.push(APOSTROPHE),
            None => return false,
        }
        after_space = false;
    }
    out[start..].make_ascii_lowercase();
    !after_space || text.is_empty()
}

/// How many of the first bytes are printable ASCII, and no second space.
fn plain_length(bytes: &[u8], after_space: bool) -> usize {
    let mut least = b' ' + u8::from(after_space);
    let is_plain = |&&byte: &&u8| {
        (std::mem::replace(&mut least, b' ' + u8::from(byte == b' '))..=b'~').contains(&byte)
    };
    bytes.iter().take_while(is_plain).count()
}

/// Appends `text` for searching: folded, without accents, with one space between words.
pub fn push_searchable(out: &mut String, text: &str) {
    let start = out.len();
    push_folded(out, text);
    if out[start..].bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b' ') {
        return;
    }
    for character in out.split_off(start).chars() {
        match character {
            'a'..='z' | '0'..='9' => out.push(character),
            // These have a stroke or a ligature that Unicode does not take apart.
            'ø' => out.push('o'),
            'ł' => out.push('l'),
            'đ' => out.push('d'),
            'ı' => out.push('i'),
            // Egyptian print leaves the dots off a final yeh.
            'ى' => out.push('ي'),
            'æ' => out.push_str("ae"),
            'œ' => out.push_str("oe"),
            _ if !character.is_ascii() && is_combining_mark(character) => {}
            _ if character.is_alphanumeric() && character != AYN => out.push(character),
            _ => out.extend((out.len() > start && !out.ends_with(' ')).then_some(' ')),
        }
    }
    out.truncate(start + out[start..].trim_end().len());
}

/// The same as it is typed without its apostrophes and ayns, if it has any: "Sadi" for "Saʻdī".
pub fn searchable_unbroken(text: &str) -> Option<String> {
    if text.is_ascii() && !text.contains(APOSTROPHE) {
        return None;
    }
    let folded = folded(text);
    let signs = [APOSTROPHE, AYN, '"'];
    folded.contains(signs).then(|| searchable(&folded.replace(signs, "")))
}

pub fn searchable(text: &str) -> String {
    let mut out = String::new();
    push_searchable(&mut out, text);
    out
}

pub fn folded(text: &str) -> String {
    let mut out = String::new();
    push_folded(&mut out, text);
    out
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::notation::strategies::seeded;

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn the_table_agrees_with_the_full_algorithm(text in "[aZ ßșʹĳÉİΣςᾳЙ’東\t\u{a0}\u{98}\u{ad}\u{200f}\u{301}\u{323}\u{345}]{0,8}") {
            let full: String = caseless(text.chars()).collect();
            prop_assert_eq!(folded(&text), full.split_whitespace().collect::<Vec<_>>().join(" "));
        }
    }
}
