//! Letters that look the same in Latin, Greek and Cyrillic.
//!
//! Unicode's list of confusables is too wide for this: it would take the α of "TNFα" for an a.

use unicode_normalization::UnicodeNormalization;
use unicode_script::Script;

/// Each group is one shape: its Latin, Greek and Cyrillic letter, with `.` for none.
const SHAPES: &str = "AΑА BΒВ C.С EΕЕ HΗН IΙІ J.Ј KΚК MΜМ NΝ. OΟО PΡР S.Ѕ TΤТ XΧХ YΥУ ZΖ. .ΓГ .ΠП \
    .ΦФ a.а c.с e.е i.і j.ј oοо p.р s.ѕ x.х y.у Ə.Ә ə.ә Ɵ.Ө ɵ.ө .ΘӨ";

/// Latin letters that pass in a Greek or Cyrillic word, though the reverse is often meant.
const ONE_WAY: &str = "aα. iι. kκк nη. pρ. uυ. vν. xχ. yγ.";

/// Letters that only resemble each other, so that the twin is a guess.
const RESEMBLING: &str = "aα. iι. nη. pρ. uυ. vν. sς. oσ. h.һ .γү";

/// Letters that are typed or scanned for a subfield code, with the codes that they may be by
/// their shape or their sound.
const CODES: &str = "аa бb вbv гrg дd еe зz3 іi јj кk мm нhn оo пnp рpr сc ѕs тmt уyu хx ьb иui \
    αa βb γyg εe ηnh ιi κk μm νvn οo ρpr τt υuy χx";

pub const SCRIPTS: [Script; 3] = [Script::Latin, Script::Greek, Script::Cyrillic];

/// The letter of `script` that looks like `letter`.
pub fn twin(letter: char, script: Script) -> Option<char> {
    let one_way = ONE_WAY.split_ascii_whitespace().filter(|shape| shape.starts_with(letter));
    in_script(SHAPES.split_ascii_whitespace().chain(one_way), letter, script)
}

/// The letter of `script` that `letter` may have been meant to be.
pub fn near_twin(letter: char, script: Script) -> Option<char> {
    in_script(RESEMBLING.split_ascii_whitespace(), letter, script)
}

fn in_script<'a>(
    shapes: impl Iterator<Item = &'a str>,
    letter: char,
    script: Script,
) -> Option<char> {
    let column = SCRIPTS.iter().position(|&known| known == script)?;
    let shapes = shapes.filter(|shape| letter != '.' && shape.chars().any(|own| own == letter));
    shapes.filter_map(|shape| shape.chars().nth(column)).find(|&twin| twin != '.')
}

/// The Latin letter that `letter` looks like, or else itself.
pub fn latin(letter: char) -> char {
    twin(letter, Script::Latin).unwrap_or(letter)
}

/// Whether a letter both looks and sounds like its Latin twin, unlike the Cyrillic Р.
pub fn is_latin_by_sound_too(letter: char) -> bool {
    "аеіјкмотАЕІЈКМОТοΑΒΕΖΙΚΜΝΟΤ".contains(letter)
}

/// The accented Latin letter that shows as `letter` in a Greek or Cyrillic code page.
pub fn misread_letter(letter: char) -> Option<char> {
    let text = letter.to_string();
    [encoding_rs::WINDOWS_1253, encoding_rs::WINDOWS_1251].into_iter().find_map(|code_page| {
        match code_page.encode(&text) {
            (bytes, _, false) => {
                Some(char::from(bytes[0])).filter(|c| *c >= 'À' && c.is_alphabetic())
            }
            _ => None,
        }
    })
}

/// The ASCII codes that a subfield code may stand for, the likeliest first.
pub fn subfield_codes(code: char) -> Vec<char> {
    let lower = code.to_lowercase().next().unwrap_or(code);
    match CODES.split_ascii_whitespace().find_map(|entry| entry.strip_prefix(lower)) {
        Some(codes) if !lower.is_ascii() => codes.chars().collect(),
        // Full-width forms, from an East Asian keyboard, and letters that a dead key accented.
        _ => lower.nfkd().take(1).filter(char::is_ascii_alphanumeric).collect(),
    }
}

/// The digit that a character in a tag stands for.
pub fn digit(character: char) -> Option<char> {
    match latin(character) {
        'O' | 'o' => Some('0'),
        'I' | 'l' => Some('1'),
        other => other.nfkc().next().filter(char::is_ascii_digit),
    }
}

/// Replaces the base of a precomposed letter, and keeps its accents.
pub fn accented(letter: char, replace: impl Fn(char) -> Option<char>) -> Option<String> {
    let mut parts = letter.nfd();
    Some(std::iter::once(replace(parts.next()?)?).chain(parts).nfc().collect())
}
