//! The character sets that a record declares in 100 `$a`.

use std::ops::Range;

use super::charset::DeclaredCharset;
use crate::record::{Record, Tag, Value};

/// ISO 10646 as the first set, and no other.
pub const UNICODE: &str = "50      ";

/// The value of 100 `$a`, and where in it the four sets stand, at two characters each.
fn find(record: &Record) -> Option<(Value, Range<usize>)> {
    let value = record.subfield(record.field(Tag::new("100")?)?, 'a')?.value;
    let text = record.text(value);
    // Bibliographic records have a longer value, with more in front.
    let start = if text.len() >= 34 { 26 } else { 13 };
    let sets = start..text.len().min(start + UNICODE.len());
    let is_coded = |byte: u8| matches!(byte, b'0'..=b'9' | b' ' | b'|' | b'#' | b'-');
    let written = text.get(sets.clone())?;
    (written.len() >= 2 && written.bytes().all(is_coded)).then_some((value, sets))
}

/// The four sets, as 100 `$a` has them.
pub(super) fn written(record: &Record) -> Option<&str> {
    find(record).map(|(value, sets)| &record.text(value)[sets])
}

pub(super) fn declared(record: &Record) -> DeclaredCharset {
    let sets = written(record).unwrap_or_default().as_bytes();
    match sets {
        _ if sets.chunks(2).take(2).any(|set| set == b"03") => DeclaredCharset::Iso5426,
        [b'0'..=b'9', b'0'..=b'9', ..] if !sets.chunks(2).any(|set| set == b"50") => {
            DeclaredCharset::OtherLegacy
        }
        _ => DeclaredCharset::UnicodeOrNothing,
    }
}

pub(super) fn declares_unicode(record: &Record) -> bool {
    written(record).is_some_and(|sets| sets.starts_with(UNICODE.trim_end()))
}

/// Where 100 `$a` declares other sets than Unicode, if the data goes beyond ASCII.
pub fn contradicting_utf8(record: &Record) -> Option<(Value, Range<usize>)> {
    let (value, sets) = find(record)?;
    let codes = record.text(value).as_bytes()[sets.clone()].chunks(2);
    // In a value of another length, the positions have slipped.
    let is_other = matches!(record.text(value).len(), 23 | 24 | 34..=36)
        && codes.clone().take(1).flatten().all(u8::is_ascii_digit)
        && codes.into_iter().all(|set| set != b"50");
    (is_other && is_beyond_ascii(record)).then_some((value, sets))
}

/// Of the data alone, without comments and delimiters.
pub(super) fn is_beyond_ascii(record: &Record) -> bool {
    record.has_byte(|byte| !byte.is_ascii())
        && record.fields().iter().any(|field| {
            let values = record.subfields(field).iter().map(|subfield| subfield.value);
            values.chain([field.value]).any(|value| !record.text(value).is_ascii())
        })
}

/// Makes 100 `$a` say UTF-8, if it has the positions for it, and tells whether that changed it.
pub fn declare_unicode(record: &mut Record) -> bool {
    !declares_unicode(record) && declare(record, UNICODE)
}

/// Likewise for any sets.
pub(super) fn declare(record: &mut Record, codes: &str) -> bool {
    let Some((value, sets)) = find(record) else { return false };
    let mut text = record.text(value).to_owned();
    text.replace_range(sets.clone(), &format!("{codes:0$.0$}", sets.len()));
    let is_changed = text != record.text(value);
    record.replace_subfield_value(value, &text);
    is_changed
}
