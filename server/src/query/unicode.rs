//! Text in which a letter may be one character, or a letter and its accents.

use std::borrow::Cow;
use std::ops::Range;

use caseless::Caseless;
use unicode_normalization::char::is_combining_mark;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::record::has_byte;

/// In UTF-8, the first byte of the first character that composing can change.
const FIRST_ACCENT_BYTE: u8 = 0xcc;

#[inline]
pub fn composed(text: &str) -> Cow<'_, str> {
    let is_composed = !has_byte(text, |byte| byte >= FIRST_ACCENT_BYTE)
        || is_nfc_quick(text.chars()) == IsNormalized::Yes;
    if is_composed { text.into() } else { text.nfc().collect::<String>().into() }
}

/// Whether two texts differ only in case, accents and non-sorting marks.
pub fn is_like(one: &str, other: &str) -> bool {
    match one.is_ascii() && other.is_ascii() {
        true => one.eq_ignore_ascii_case(other),
        false => bare_letters(one).eq(bare_letters(other)),
    }
}

fn bare_letters(text: &str) -> impl Iterator<Item = char> {
    let letters = text.nfd().filter(|&each| !is_accent(each)).default_case_fold();
    // These have a stroke or a ligature that Unicode does not take apart.
    let parted = letters.flat_map(|letter| match letter {
        'ø' => [Some('o'), None],
        'ł' => [Some('l'), None],
        'đ' => [Some('d'), None],
        'ı' => [Some('i'), None],
        'æ' => [Some('a'), Some('e')],
        'œ' => [Some('o'), Some('e')],
        '\u{80}'..='\u{9f}' => [None, None],
        _ => [Some(letter), None],
    });
    parted.flatten()
}

/// With the vowel points of Hebrew and Arabic. The marks of other scripts make another word.
fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{6ff}' | '\u{1ab0}'..='\u{1aff}' | '\u{1dc0}'..='\u{1dff}' | '\u{fe20}'..='\u{fe2f}')
        && is_combining_mark(character)
}

/// A value composed for searching, which can give its parts back in the form that they had.
pub struct ComposedView<'a> {
    original: &'a str,
    pub text: Cow<'a, str>,
    /// Where each letter starts, composed and in the original; empty if the two are the same.
    letters: Vec<(usize, usize)>,
}

impl<'a> ComposedView<'a> {
    pub fn new(original: &'a str) -> Self {
        if composed(original) == original {
            return Self { original, text: original.into(), letters: Vec::new() };
        }
        let starts_letter = |character: char| {
            !is_combining_mark(character)
                && is_nfc_quick([character].into_iter()) != IsNormalized::Maybe
        };
        let starts = original.char_indices().skip(1).filter(|&(_, each)| starts_letter(each));
        let (mut text, mut letters, mut start) = (String::new(), vec![(0, 0)], 0);
        for end in starts.map(|(at, _)| at).chain([original.len()]) {
            text.extend(original[start..end].nfc());
            letters.push((text.len(), end));
            start = end;
        }
        Self { original, text: text.into(), letters }
    }

    /// Appends these bytes of the composed text, each whole letter as the original has it.
    pub fn push_original(&self, out: &mut String, range: Range<usize>) {
        let first = self.letters.partition_point(|&(at, _)| at < range.start);
        let end = self.letters.partition_point(|&(at, _)| at <= range.end);
        match self.letters.get(first..end).unwrap_or_default() {
            [first, .., last] => {
                out.push_str(&self.text[range.start..first.0]);
                out.push_str(&self.original[first.1..last.1]);
                out.push_str(&self.text[last.0..range.end]);
            }
            _ => out.push_str(&self.text[range]),
        }
    }
}
