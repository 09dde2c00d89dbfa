//! `characterReference`: `&eacute;` or `&#233;`, left in the text by a web page or a form.

use std::ops::Range;

use crate::language::say;
use crate::notation::Edit;
use crate::record::{NON_SORTING_BEGIN, NON_SORTING_END, quoted};
use crate::rules::unusual::UnusualValue;
use crate::rules::{Certainty, Code, Fix, Report};

/// No reference is longer.
const LONGEST: usize = 34;

pub fn check(text: UnusualValue<'_>, report: &mut Report<'_>) {
    if memchr::memchr(b'&', text.text.as_bytes()).is_none() {
        return;
    }
    let found: Vec<_> =
        text.text.match_indices('&').filter_map(|(at, _)| read(text.text, at)).collect();
    let (Some((first, meant)), Some((last, _))) = (found.first(), found.last()) else { return };
    if text.is_coded() {
        return;
    }
    let message = || {
        let (written, meant) = (quoted(&text.text[first.clone()]), quoted(meant));
        say!("text-character-reference", written, place = text.place(), meant)
    };
    // A note may quote one, and a record in a small character set may need it.
    report.add(Code::CharacterReference, text.span(first.start..last.end), message).fixes(|| {
        let edit = |(bytes, meant): &(Range<usize>, String)| {
            Edit::replace(text.span(bytes.clone()), text.written(meant))
        };
        let edits = found.iter().map(edit).collect();
        [Fix { title: say!("fixes-write-characters"), edits, certainty: Certainty::Likely }]
    });
}

/// The reference that starts at `at`, with what it stands for.
fn read(text: &str, at: usize) -> Option<(Range<usize>, String)> {
    let end = at + text.as_bytes()[at..].iter().take(LONGEST).position(|&byte| byte == b';')? + 1;
    let (written, name) = (&text[at..end], &text[at + 1..end - 1]);
    let meant = match name.strip_prefix('#') {
        Some(digits) => numbered(digits, text)?.to_string(),
        None if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) => {
            html_escape::decode_html_entities(written).into_owned()
        }
        None => return None,
    };
    (meant != written).then_some((at..end, meant))
}

fn numbered(digits: &str, text: &str) -> Option<char> {
    let (digits, radix) = digits.strip_prefix(['x', 'X']).map_or((digits, 10), |hex| (hex, 16));
    let number = u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))?;
    let character = char::from_u32(number).filter(|_| number > 0)?;
    let is_mark = matches!(character, NON_SORTING_BEGIN | NON_SORTING_END)
        && ["#152;", "#x98;", "#x0098;"].iter().any(|opening| text.contains(opening));
    match u8::try_from(number) {
        // Browsers read these numbers as Windows-1252.
        Ok(byte @ 0x80..=0x9f) if !is_mark => {
            encoding_rs::WINDOWS_1252.decode_without_bom_handling(&[byte]).0.chars().next()
        }
        _ => Some(character),
    }
}
