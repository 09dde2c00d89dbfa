//! What else a letter of another script may stand for than its twin.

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
const CYRILLIC_RIVALS: &str = "YҮ yү xкс XКС BБ HХ PП pп CЦ cц jй JЙ IӀ iї öө ÖӨ äә ÄӘ";
const GREEK_RIVALS: &str = "xξ XΞ PΠ pπ nν vβ yυ";

pub fn rival(letter: &str, script: Script) -> Option<&'static str> {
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
    let follows = |these: &str| index > 0 && these.contains(letters[index - 1].character);
    let is_in_doubt = match (script, letter) {
        // Grόnberg is Grünberg in a Greek code page, and Muсoz is Muñoz in a Cyrillic one.
        (Script::Latin, _) if letter.nfd().count() > 1 => return Certainty::Possible,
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
        // After a vowel Ukrainian mostly has ї, which is typed as i too: Киiв.
        (Script::Cyrillic, 'i') if follows("аеєиіоуюяАЕЄИІОУЮЯaeiouy") => {
            return Certainty::Possible;
        }
        // The Chuvash ç, or a stress mark, which a heading may not want.
        (Script::Cyrillic, _) if has_no_whole_twin(letter, script) => return Certainty::Possible,
        // Kazakh, Kyrgyz, Mongolian and Tatar have ү, ө and ә, and Belarusian has ў.
        (Script::Cyrillic, 'Y' | 'ö' | 'Ö' | 'ä' | 'Ä' | 'ÿ' | 'Ÿ' | 'è' | 'È' | 'ì' | 'Ì') =>
        {
            return Certainty::Possible;
        }
        (Script::Cyrillic, 'y') if text.contains(|c| TURKIC_LETTERS.contains(c)) => {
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
