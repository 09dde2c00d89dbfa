//! Words in which a letter of another script passes for one of their own.

mod doubt;
mod letter;
mod meant;

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;
use unicode_script::{Script, UnicodeScript};

use super::Certainty;
use super::look_alikes::{SCRIPTS, accented, misread_letter, near_twin, twin};
use doubt::{certainty_of_twin, rival};
use letter::ScriptLetter;

/// No real word is longer.
const LONGEST_WORD: usize = 200;

pub struct MixedWord {
    pub word: Range<usize>,
    /// The script that the word is meant to be in.
    pub script: Script,
    /// Each foreign letter that has a twin, with that twin.
    pub twins: Vec<(Range<usize>, String)>,
    /// How sure it is that the twins mend the word.
    pub certainty: Certainty,
    /// For a Latin word: its foreign letters, as they were if it was read in the wrong code page.
    pub misread: Vec<(Range<usize>, String)>,
    /// The twins again, but with the other letter that some of them may stand for. Empty if none may.
    pub rivals: Vec<(Range<usize>, String)>,
}

fn script_of(letter: char) -> Option<Script> {
    match letter {
        'a'..='z' | 'A'..='Z' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ɏ' => Some(Script::Latin),
        'Α'..='ώ' => Some(Script::Greek),
        'Ѐ'..='џ' => Some(Script::Cyrillic),
        '\0'..='\u{bf}' | '\u{300}'..='\u{36f}' => None,
        _ => Some(letter.script())
            .filter(|script| SCRIPTS.contains(script) && letter.is_alphabetic()),
    }
}

/// `budget` is how many more words may be examined; no record needs many.
pub fn mixed_words(text: &str, budget: &mut usize) -> Vec<MixedWord> {
    let mut found = Vec::new();
    let (mut start, mut first, mut is_mixed) = (0, None, false);
    for (at, character) in text.char_indices().chain([(text.len(), ' ')]) {
        match script_of(character) {
            Some(script) if first.is_none() => (start, first) = (at, Some(script)),
            Some(script) => is_mixed |= first != Some(script),
            None if !character.is_ascii() && is_combining_mark(character) => {}
            None => {
                if is_mixed && at - start <= LONGEST_WORD && *budget > 0 {
                    *budget -= 1;
                    found.extend(examine(text, start..at));
                }
                (first, is_mixed) = (None, false);
            }
        }
    }
    found
}

/// The word taken to be in one script.
struct WordReading {
    script: Script,
    foreign: usize,
    /// How many of the foreign letters have no twin, and how many only a near one.
    unmatched: usize,
    guessed: usize,
    twins: Vec<(Range<usize>, String)>,
}

fn examine(text: &str, word: Range<usize>) -> Option<MixedWord> {
    let written = &text[word.clone()];
    let letter = |(at, character): (usize, char)| {
        let start = word.start + at;
        Some(ScriptLetter {
            bytes: start..start + character.len_utf8(),
            character,
            script: script_of(character)?,
        })
    };
    let letters: Vec<_> = written.char_indices().filter_map(letter).collect();
    if meant::is_meant(written, &letters) {
        return None;
    }
    let mut readings = Vec::from(SCRIPTS.map(|script| read_as(&letters, script)));
    readings.retain(|reading| reading.foreign < letters.len());
    readings.sort_by_key(|reading| (reading.unmatched, reading.guessed, reading.foreign));
    let mut readings = readings.into_iter();
    let WordReading { script, foreign, unmatched, guessed, twins } = readings.next()?;
    let has_rival =
        readings.next().is_some_and(|rival| rival.unmatched == 0 && rival.foreign < foreign * 2);
    // With letters that have no twin, as in "αtocopherol", the mixture is probably meant.
    let is_slip = unmatched == 0 || (twins.len() > unmatched && foreign * 2 < letters.len());
    if !is_slip {
        return None;
    }
    let strangers = || letters.iter().enumerate().filter(|(_, letter)| letter.script != script);
    let certainty = match unmatched + guessed == 0 && !has_rival {
        true => strangers().map(|(at, _)| certainty_of_twin(text, &letters, at, script)).min()?,
        false => Certainty::Possible,
    };
    // One letter does not show a word's script, and Greek letters are symbols in any.
    let native = letters.len() - foreign;
    let is_clear = native >= 2 && (script != Script::Greek || native > foreign);
    let certainty = if is_clear { certainty } else { certainty.min(Certainty::Likely) };
    let misread = strangers().map(|(_, letter)| {
        let (whole, bytes) = letter.composed(text);
        Some((bytes, misread_letter(whole).filter(|_| script == Script::Latin)?.to_string()))
    });
    let misread = misread.collect::<Option<_>>().unwrap_or_default();
    let rival_of = |(bytes, twin): &(Range<usize>, String)| {
        (
            bytes.clone(),
            rival(text, bytes.clone(), script).map_or_else(|| twin.clone(), String::from),
        )
    };
    let rivals = Some(twins.iter().map(rival_of).collect::<Vec<_>>());
    let rivals = rivals.filter(|rivals| *rivals != twins && certainty < Certainty::Certain);
    Some(MixedWord { word, script, twins, certainty, misread, rivals: rivals.unwrap_or_default() })
}

fn read_as(letters: &[ScriptLetter], script: Script) -> WordReading {
    let mut reading =
        WordReading { script, foreign: 0, unmatched: 0, guessed: 0, twins: Vec::new() };
    let is_small_native = |index: usize| {
        letters.get(index).is_some_and(|l| l.script == script && l.character.is_lowercase())
    };
    for (index, letter) in letters.iter().enumerate().filter(|(_, letter)| letter.script != script)
    {
        // A symbol stands first, last after the name of a substance, or among capitals.
        let is_last_alpha = index + 1 == letters.len() && letter.character == 'α';
        let is_in_running_text = index > 0
            && !is_last_alpha
            && (is_small_native(index - 1) || is_small_native(index + 1));
        let sure = accented(letter.character, |base| twin(base, script));
        let near = || {
            accented(letter.character, |base| near_twin(base, script))
                .filter(|_| is_in_running_text)
        };
        let is_sure = sure.is_some();
        let found = sure.or_else(near);
        reading.foreign += 1;
        reading.unmatched += usize::from(found.is_none());
        reading.guessed += usize::from(found.is_some() && !is_sure);
        reading.twins.extend(found.map(|twin| (letter.bytes.clone(), twin)));
    }
    reading
}
