//! Malformed fields of ISO 2709 as text: `997 {asis}Steen, C.$1440`.
//!
//! After the mark nothing is guessed. The field divides as it does in ISO 2709, where the first
//! two characters are indicators, whatever they are.

use std::ops::Range;

use super::head::{Head, WrittenCharacter};
use crate::record::{Field, Record, Storage, Style};

pub const MARK: &str = "{asis}";

fn has_indicators(characters: usize, has_subfields: bool) -> bool {
    characters == 2 || (characters > 2 && has_subfields)
}

/// Reads the head in `source[body]`, if it starts with the mark.
pub(super) fn read(source: &str, body: Range<usize>, style: Style) -> Option<Head> {
    let text = source[body.clone()].strip_prefix(MARK)?;
    let start = body.start + MARK.len();
    let end = start + text.find('$').unwrap_or(text.trim_end_matches(' ').len());
    let has_subfields = source[end..body.end].starts_with('$');
    let next = |mark: &WrittenCharacter| WrittenCharacter::at(source, mark.span.end as usize..end);
    let marks: Vec<_> =
        std::iter::successors(WrittenCharacter::at(source, start..end), next).take(3).collect();
    let indicators = has_indicators(marks.len(), has_subfields)
        .then(|| [marks[0].indicator(), marks[1].indicator()]);
    let rest = indicators.map_or(start, |[_, second]| second.span.end as usize)..end;
    let end = if has_subfields { end } else { body.end };
    Some(Head { indicators, rest, end, style: Style { is_as_is: true, ..style } })
}

/// Whether a field needs the mark to be read back, or to be let into an export again.
pub(super) fn is_needed(record: &Record, field: &Field) -> bool {
    // Only ISO 2709 can take back a malformed field, unless it is a local control field.
    let is_markup = matches!(record.storage, Storage::Markup { .. });
    let is_from_export =
        record.is_from_export(field) && (!is_markup || field.tag.is_local() && field.is_control());
    if !is_from_export || field.tag.is_control() || !record.is_malformed(field) {
        return false;
    }
    if field.is_control() && field.tag.number().is_none() {
        return !field.tag.is_local();
    }
    let indicators = field.indicators.map_or(0, |pair| pair.len());
    let characters = indicators + record.text(field.value).chars().take(3).count();
    has_indicators(characters, field.has_subfields()) == field.indicators.is_some()
        && !(field.tag.is_local() && field.value.is_empty())
}
