//! When two texts are the same, though their code points differ.
//!
//! Every comparison starts from [`usual_characters`]. Headings then also ignore case and
//! non-sorting marks, and a search ignores accents and punctuation as well. What deletes a text as
//! the double of another asks for more: the same [`spelling`].

use std::borrow::Cow;
use std::cmp::Ordering;

use smallvec::SmallVec;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{decompose_canonical, decompose_compatible, is_combining_mark};

/// What every apostrophe, soft sign and alif is taken for.
pub const APOSTROPHE: char = '\'';
/// The ayn is another letter than the alif.
pub const AYN: char = 'ʻ';

pub fn is_direction_mark(character: char) -> bool {
    matches!(character,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{206f}'
    )
}

/// Direction marks, soft hyphens, joiners and spaces of no width.
pub fn has_no_width(character: char) -> bool {
    is_direction_mark(character)
        || matches!(character,
            '\u{ad}' | '\u{34f}' | '\u{180e}' | '\u{200b}'..='\u{200d}' | '\u{2060}'..='\u{2064}' | '\u{feff}'
        )
}

/// The one code point that stands for all of a sign's, or `None` if it adds nothing to the text.
fn usual_sign(character: char) -> Option<char> {
    Some(match character {
        ..'´' if !matches!(character, '\u{85}' | '\u{a0}' | '\u{ad}') => character,
        '’' | 'ʼ' | 'ʹ' | 'ʾ' | '′' | '´' | '᾽' | '᾿' | '׳' => APOSTROPHE,
        '‘' | 'ʿ' | 'ʽ' => AYN,
        '“' | '”' | 'ʺ' | '″' | '״' => '"',
        '\u{2010}' | '\u{2011}' | '־' => '-',
        '・' | '‧' => '·',
        'µ' => 'μ',
        // Persian and Arabic keyboards give different ones.
        'ک' => 'ك',
        'ی' => 'ي',
        '۰'..='۹' => char::from_u32(u32::from(character) - u32::from('۰') + u32::from('٠'))?,
        // Romanian ș and ț were long written with a cedilla.
        '\u{326}' => '\u{327}',
        // A tie over two letters, whole or in halves.
        '\u{fe20}' => '\u{361}',
        '\u{fe22}' => '\u{360}',
        '\u{fe21}' | '\u{fe23}' => return None,
        // The tatweel only stretches a word.
        'ـ' => return None,
        _ if has_no_width(character) => return None,
        _ if !character.is_ascii() && character.is_whitespace() => ' ',
        _ => character,
    })
}

/// Ligatures, the joined shapes of Arabic letters, Chinese radicals, and full or half widths.
fn is_shape_of_another(character: char) -> bool {
    matches!(character,
        'Ĳ' | 'ĳ' | '\u{2f00}'..='\u{2fdf}' | '\u{fb00}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}' | '\u{ff01}'..='\u{ffee}'
    )
}

fn usual_parts(character: char) -> SmallVec<[char; 4]> {
    let mut parts = SmallVec::new();
    let mut add = |part| {
        if let Some(usual) = usual_sign(part) {
            parts.push(usual);
        }
    };
    match is_shape_of_another(character) {
        _ if character.is_ascii() => add(character),
        true => decompose_compatible(character, add),
        false => decompose_canonical(character, add),
    }
    parts
}

/// Decomposed, without what has no width, and with one code point for each sign.
pub fn usual_characters(text: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    text.flat_map(usual_parts).nfd()
}

/// Equal for the same texts. It is for comparing, and never for writing.
pub fn comparable(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { usual_characters(text.chars()).collect() }
}

/// Normalising would make it the usual ideograph, and lose the shape in which a name is written.
pub fn is_variant_ideograph(character: char) -> bool {
    matches!(character, '\u{f900}'..='\u{faff}' | '\u{2f800}'..='\u{2fa1f}')
}

/// In NFC, but for variant ideographs.
pub fn composed(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for piece in text.split_inclusive(is_variant_ideograph) {
        let start = piece.trim_end_matches(is_variant_ideograph);
        out.extend(start.nfc());
        out.push_str(&piece[start.len()..]);
    }
    out
}

/// Equal for texts that differ at most in Unicode form and direction marks, so that one of them
/// can go. A variant may be there for the sake of another keyboard's letter.
pub fn spelling(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        text.into()
    } else {
        composed(&text.replace(is_direction_mark, "")).into()
    }
}

pub fn is_same_text(one: &str, other: &str) -> bool {
    text_order(one, other).is_eq()
}

/// That of the [`comparable`] texts, without making them.
pub fn text_order(one: &str, other: &str) -> Ordering {
    if one == other {
        return Ordering::Equal;
    }
    let shared = one.bytes().zip(other.bytes()).take_while(|(a, b)| a == b).count();
    if let (Some(a @ ..0x80), Some(b @ ..0x80)) =
        (one.as_bytes().get(shared), other.as_bytes().get(shared))
    {
        return a.cmp(b);
    }
    // No accent moves past an ASCII character.
    let start = one.as_bytes()[..shared].iter().rposition(u8::is_ascii).unwrap_or(0);
    usual_characters(one[start..].chars()).cmp(usual_characters(other[start..].chars()))
}

/// Equal for the same texts, and seldom for others. It reads the first letter and the last two.
#[inline]
pub fn hash_of_ends(text: &str) -> u32 {
    let [first, before_last, last] = match *text.as_bytes() {
        [first @ ..0x80, .., before_last @ ..0x80, last @ ..0x80] => [first, before_last, last],
        [first, last] if first < 0x80 => [first, first, last],
        [only] => [only, 0, only],
        _ => unusual_ends(text),
    };
    (first as u32) << 16 | (before_last as u32) << 8 | last as u32
}

/// Of each letter its lowest byte, whatever its accents.
#[inline(never)]
fn unusual_ends(text: &str) -> [u8; 3] {
    let is_letter = |part: &char| part.is_ascii() || !is_combining_mark(*part);
    let first = text.chars().find_map(|character| match character.is_ascii() {
        true => Some(character),
        false => usual_parts(character).iter().copied().find(is_letter),
    });
    let (mut ends, mut free) = ([first.unwrap_or_default() as u8, 0, 0], 2);
    for character in text.chars().rev() {
        for letter in usual_parts(character).iter().rev().filter(|part| is_letter(part)) {
            ends[free] = *letter as u8;
            free -= 1;
            if free == 0 {
                return ends;
            }
        }
    }
    ends
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::notation::strategies::seeded;

    #[test]
    fn the_code_points_of_one_sign_are_the_same_text() {
        for (one, other) in [
            ("Nîmes", "Ni\u{302}mes"),
            ("Gorʹkij", "Gor'kij"),
            ("Maʻarrī", "Maʿarri\u{304}"),
            ("کریمی", "كريمي"),
            ("مصطفى", "مصطـــفى\u{200f}"),
            ("ＮＨＫ", "NHK"),
            ("ｶﾞﾗｽ", "ガラス"),
            ("Iași", "Iaşi"),
            ("T\u{fe20}s\u{fe21}vetaeva", "T\u{361}svetaeva"),
            ("צ׳כוב", "צ'כוב"),
        ] {
            assert!(is_same_text(one, other), "{one}");
            assert_eq!(hash_of_ends(one), hash_of_ends(other), "{one}");
        }
    }

    #[test]
    fn what_a_reader_tells_apart_is_another_text() {
        for (one, other) in [
            ("Nîmes", "Nimes"),
            ("Roe", "ROE"),
            ("ʿAlī", "ʾAlī"),
            ("カラス", "ガラス"),
            ("يسري", "يسرى"),
            ("CO₂", "CO2"),
            ("Псков", "Пскoв"),
            ("\u{98}Le \u{9c}Havre", "Le Havre"),
        ] {
            assert!(!is_same_text(one, other), "{one}");
        }
    }

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn every_form_of_a_text_is_the_same(text in "[a1 éșйά한ﬁﻻ’ＡـĲ\u{200e}\u{301}\u{323}\u{326}\u{34f}]{0,9}", end in "[aé\u{323}\u{200e}]{0,2}") {
            for form in [text.nfc().collect(), text.nfd().collect(), comparable(&text)] {
                prop_assert!(is_same_text(&text, &form));
                prop_assert_eq!(hash_of_ends(&text), hash_of_ends(&form));
            }
            let other = format!("{}{end}", text.chars().take(4).collect::<String>());
            prop_assert_eq!(text_order(&text, &other), comparable(&text).cmp(&comparable(&other)));
        }
    }
}
