//! What else a letter of another script may stand for than its twin.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_script::Script;

use super::letter::ScriptLetter;
use crate::rules::Certainty;
use crate::rules::look_alikes::{accented, misread_letter, twin};

const TURKIC_LETTERS: &str = "үөәғқңұһҗҮӨӘҒҚҢҰҺҖ";
/// Macedonian too.
const SERBIAN_LETTERS: &str = "ђјљњћџѓќЂЈЉЊЋЏЃЌ";
const NOT_SERBIAN: &str = "ыэяюьъщёєіїЫЭЯЮЬЪЩЁЄІЇ";

/// A Latin letter, then what it may have been typed for.
const CYRILLIC_RIVALS: &str = "YҮ yү ƟѲ ɵѳ ΘѲ xкс XКС BБ HХ PП pп CЦ cц jй JЙ IӀ iї öө ÖӨ äә ÄӘ";
const GREEK_RIVALS: &str = "xξ XΞ PΠ pπ nν vβ yυ";
/// In a text with [`TURKIC_LETTERS`], these come first.
const TURKIC_RIVALS: &str = "KҚ kқ OӨ oө yү";

const UKRAINIAN_VOWELS: &str = "аеєиіоуюяАЕЄИІОУЮЯaeiouy";

fn turkic_rival(text: &str, letter: char) -> Option<&'static str> {
    let rival = TURKIC_RIVALS.split(' ').find_map(|entry| entry.strip_prefix(letter))?;
    text.contains(|c| TURKIC_LETTERS.contains(c)).then_some(rival)
}

/// After a vowel, a soft sign or an apostrophe, Ukrainian mostly has ї, which is typed as i too.
fn may_precede_yi(before: &str) -> bool {
    let stem = before.trim_end_matches(['\'', '’', 'ʼ', '‘', '`', '´', 'ʹ', '"']);
    match stem.len() < before.len() {
        true => stem.ends_with(char::is_alphabetic),
        false => stem.ends_with(|c| UKRAINIAN_VOWELS.contains(c) || "ьъЬЪ".contains(c)),
    }
}

/// For the letter at `bytes`.
pub fn rival(text: &str, bytes: Range<usize>, script: Script) -> Option<&'static str> {
    let (before, letter) = (&text[..bytes.start], &text[bytes]);
    if script == Script::Cyrillic {
        if letter == "I" && may_precede_yi(before) && !before.ends_with(char::is_lowercase) {
            return Some("Ї");
        }
        if let Some(rival) = letter.parse().ok().and_then(|letter| turkic_rival(text, letter)) {
            return Some(rival);
        }
    }
    let rivals = match script {
        Script::Cyrillic => CYRILLIC_RIVALS,
        Script::Greek => GREEK_RIVALS,
        _ => return None,
    };
    rivals.split(' ').find_map(|entry| entry.strip_prefix(letter))
}

/// How sure it is that the letter at `index` stands for its twin in `script`.
pub fn certainty_of_twin(
    text: &str,
    letters: &[ScriptLetter],
    index: usize,
    script: Script,
) -> Certainty {
    let (letter, _) = letters[index].composed(text);
    let before = &text[..letters[index].bytes.start];
    let is_in_doubt = match (script, letter) {
        // Grόnberg is Grünberg in a Greek code page, and Muсoz is Muñoz in a Cyrillic one.
        (Script::Latin, _) if letter.nfd().count() > 1 => return Certainty::Possible,
        // Latin alphabets write these as ə and ɵ, or as ä and ö.
        (Script::Latin, 'Ә' | 'ә' | 'Ө' | 'ө') => return Certainty::Possible,
        (Script::Latin, _) => {
            // But in Βaron no Â can have stood before the vowel.
            let starts_syllable = index == 0
                && "ΒΚΜΝΤВКМНТ".contains(letter)
                && letters.get(1).is_some_and(|next| "aeiou".contains(next.character));
            misread_letter(letter).is_some() && !starts_syllable
        }
        // The languages of the Caucasus have a letter of their own that is typed as I.
        (Script::Cyrillic, 'I') if index > 0 => return Certainty::Possible,
        // Only Macedonian has a letter that looks like S; elsewhere it is meant, as in МакSим.
        (Script::Cyrillic, 'S' | 's') => return Certainty::Possible,
        (Script::Cyrillic, 'i' | 'I') if may_precede_yi(before) => return Certainty::Possible,
        // A word may start with ї too.
        (Script::Cyrillic, 'i') => index == 0,
        // The Kazakh ө, or the fita of old Russian.
        (Script::Cyrillic, 'Ɵ' | 'ɵ' | 'Θ') => return Certainty::Possible,
        // The Chuvash ç, or a stress mark, which a heading may not want.
        (Script::Cyrillic, _) if has_no_whole_twin(letter, script) => return Certainty::Possible,
        // Kazakh, Kyrgyz, Mongolian and Tatar have ү, ө and ә, and Belarusian has ў.
        (Script::Cyrillic, 'Y' | 'ö' | 'Ö' | 'ä' | 'Ä' | 'ÿ' | 'Ÿ' | 'è' | 'È' | 'ì' | 'Ì') =>
        {
            return Certainty::Possible;
        }
        (Script::Cyrillic, _) if turkic_rival(text, letter).is_some() => {
            return Certainty::Possible;
        }
        // Where there is no ј, it stands for й.
        (Script::Cyrillic, 'j' | 'J')
            if letters.iter().any(|l| NOT_SERBIAN.contains(l.character)) =>
        {
            return Certainty::Possible;
        }
        // An x may be meant as it sounds: Маxим. Serbian is typed in both scripts: Bеоград.
        (Script::Cyrillic, 'I' | 'y' | 'x' | 'X' | 'B' | 'H' | 'P') => true,
        (Script::Cyrillic, 'c' | 'C' | 'p') => text.contains(|c| SERBIAN_LETTERS.contains(c)),
        // These look like one letter, and sound like another: Παpαδάκης.
        (Script::Greek, 'n' | 'p' | 'x' | 'y') => return Certainty::Possible,
        (Script::Greek, _) if has_no_whole_twin(letter, script) => return Certainty::Possible,
        // A first letter is typed on the wrong keyboard, where these keys give other letters.
        (Script::Greek, 'u' | 'v') => index == 0,
        (Script::Greek, 'P') => true,
        // Inside a word it may be meant as it sounds: ΝΑXΟΣ.
        (Script::Greek, 'X') => index > 0,
        _ => false,
    };
    // Several letters at one end may be a part of the name, to be read as Latin: Евроpa, Macом.
    let may_be_part = script != Script::Latin
        && letters.chunk_by(|one, next| one.script == next.script).count() == 2
        && letters.iter().filter(|letter| letter.script != script).count() > 1;
    // As in ВИТАМИНC.
    let may_be_symbol = index + 1 == letters.len() && letter.is_uppercase();
    // In xΙστορία the x may be a subfield code that has lost its $.
    let may_be_prefix = letter.is_lowercase()
        && letters.get(index + 1).is_some_and(|next| next.character.is_uppercase());
    if is_in_doubt || may_be_part || may_be_symbol || may_be_prefix {
        Certainty::Likely
    } else {
        Certainty::Certain
    }
}

/// Whether the twin needs a combining accent, as no letter of an alphabet does.
fn has_no_whole_twin(letter: char, script: Script) -> bool {
    accented(letter, |base| twin(base, script)).is_some_and(|new| new.chars().count() > 1)
}
