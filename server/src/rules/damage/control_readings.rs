//! What control characters were, if a Windows code page was read as Latin-1.

use std::ops::Range;

use encoding_rs::{Encoding, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1256};
use unicode_normalization::UnicodeNormalization;
use unicode_script::{Script, UnicodeScript};

/// What old systems put in place of a letter that they lacked.
const SUBSTITUTE: char = '\u{1a}';
/// So many characters on either side choose the code page.
const NEIGHBOURS: usize = 100;

/// A control that some code page has a letter for, or that stands for a lost one.
pub fn may_be_letter(character: char) -> bool {
    character == SUBSTITUTE || matches!(character, '\u{80}'..='\u{87}' | '\u{8a}'..='\u{9f}')
}

pub struct ControlReadings {
    /// The likeliest first, and no text twice.
    pub all: Vec<(&'static Encoding, String)>,
    /// Whether there is no reason to think of another than the first.
    pub is_clear: bool,
}

impl ControlReadings {
    pub fn of(text: &str, run: &Range<usize>) -> Self {
        let (hidden, after) = (&text[run.clone()], &text[run.end..]);
        let mut before: Vec<_> = text[..run.start].chars().rev().take(NEIGHBOURS).collect();
        before.reverse();
        let around = before.into_iter().chain(after.chars().take(NEIGHBOURS));
        let letters: String = around.nfc().filter(|c| c.is_alphabetic()).collect();
        let has = |script| letters.chars().any(|letter| letter.script() == script);
        let lacks_letters = |page: &'static Encoding| page.encode(&letters).2;
        let pages = match () {
            _ if has(Script::Cyrillic) => vec![WINDOWS_1251, WINDOWS_1252],
            _ if has(Script::Arabic) => vec![WINDOWS_1256, WINDOWS_1252],
            _ if lacks_letters(WINDOWS_1252) && !lacks_letters(WINDOWS_1250) => {
                vec![WINDOWS_1250, WINDOWS_1252]
            }
            // The byte of Œ is the Polish Ś too, which does not stand before these vowels.
            _ if hidden.ends_with('\u{8c}') && after.starts_with(['u', 'i', 'U', 'I']) => {
                vec![WINDOWS_1252]
            }
            _ => vec![WINDOWS_1252, WINDOWS_1250],
        };
        let mut all: Vec<_> =
            pages.iter().filter_map(|&page| Some((page, read(hidden, page)?))).collect();
        let is_in_every_page = all.len() == pages.len();
        all.dedup_by(|one, other| one.1 == other.1);
        let is_foreign = letters.chars().any(|letter| letter.script() != Script::Latin);
        let is_odd = |meant: &str| {
            (is_foreign && meant.contains(char::is_alphabetic))
                || (meant.ends_with('€') && after.starts_with(char::is_alphabetic))
        };
        let is_clear = is_in_every_page && matches!(&all[..], [(_, meant)] if !is_odd(meant));
        Self { all, is_clear }
    }
}

fn read(hidden: &str, page: &'static Encoding) -> Option<String> {
    let meant = |control: char| {
        let byte = u8::try_from(control).ok().filter(|_| may_be_letter(control))?;
        let meant = page.decode_without_bom_handling(&[byte]).0.chars().next();
        meant.filter(|&meant| meant != control)
    };
    hidden.chars().map(meant).collect()
}
