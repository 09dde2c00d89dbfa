//! The bytes of one record to a [`Record`].

use std::borrow::Cow;
use std::ops::Range;

use super::damage::FrameDamage;
use super::directory::{Directory, LocatedField};
use super::{DELIMITER, FIELD_END, FieldShape};
use crate::exchange::Encoding;
use crate::exchange::transcode::transcode;
use crate::language::say;
use crate::record::{
    Field, FlawKind, Indicator, LABEL_LENGTH, Record, Span, Subfield, Tag, TagFilter, Value,
    find_any,
};

/// Reads UTF-8, or the `legacy` set. What is wrong with the frame is left to the caller to report,
/// and the fields are then the best guess.
pub fn read(
    bytes: &[u8],
    legacy: Option<Encoding>,
    wanted: Option<&TagFilter>,
    record: &mut Record,
) -> Option<FrameDamage> {
    let directory = Directory::new(bytes);
    let frame_damage = directory.frame_damage();
    if frame_damage.is_none()
        && legacy.is_none()
        && let Ok(source) = simdutf8::basic::from_utf8(bytes)
    {
        start(source, LABEL_LENGTH, record);
        let visit = |tag, data| {
            if wanted.is_none_or(|wanted| wanted.admits(tag)) {
                push_field(source, tag, data, record);
            }
        };
        if directory.visit_in_order(visit) {
            return None;
        }
    }
    let label = &bytes[..bytes.len().min(LABEL_LENGTH)];
    let (fields, symptom) = match (directory.fields(), frame_damage) {
        (Ok(fields), None) => {
            rebuild(label, bytes, &fields, legacy, record);
            return None;
        }
        (Ok(fields), Some(symptom)) => (Some(fields), symptom),
        (Err(symptom), frame_damage) => (None, frame_damage.unwrap_or(symptom)),
    };
    let (damage, recovered) = FrameDamage::examine(bytes, symptom, fields.as_deref());
    match recovered {
        Some(found) => rebuild(&found.label, bytes, &found.fields, legacy, record),
        None => {
            rebuild(label, bytes, &fields.unwrap_or_else(|| directory.salvage()), legacy, record)
        }
    }
    Some(damage)
}

/// Reads the fields one by one into a new source, which has no directory.
fn rebuild(
    label: &[u8],
    bytes: &[u8],
    fields: &[LocatedField],
    legacy: Option<Encoding>,
    record: &mut Record,
) {
    let mut source = String::from_utf8_lossy(label).into_owned();
    let label_length = source.len();
    let mut first_bad_byte = None;
    let mut placed = Vec::with_capacity(fields.len());
    for (tag, field) in fields {
        let data = &bytes[field.clone()];
        let utf8 = legacy.map_or(Cow::Borrowed(data), |set| transcode(data, set).into());
        source.push(char::from(FIELD_END));
        let start = source.len();
        source.push_str(&String::from_utf8_lossy(&utf8));
        placed.push((*tag, start..source.len()));
        if let (None, Err(error)) = (first_bad_byte, str::from_utf8(&utf8)) {
            first_bad_byte = Some((start + error.valid_up_to(), utf8[error.valid_up_to()]));
        }
    }
    start(&source, label_length, record);
    placed.into_iter().for_each(|(tag, data)| push_field(&source, tag, data, record));
    if let Some((at, byte)) = first_bad_byte {
        let cause = legacy.map(Encoding::mismatch).unwrap_or_else(|| {
            say!("charset-export-not-utf8", byte = format_args!("0x{byte:02X}"))
        });
        let span = Span::new(at, at + char::REPLACEMENT_CHARACTER.len_utf8());
        record.push_flaw(FlawKind::Encoding(cause), span);
    }
}

fn start(source: &str, label_length: usize, record: &mut Record) {
    record.reset(source);
    let span = Span::new(0, label_length);
    let mut label = Field::new(Tag::LABEL, Span::empty(0), span);
    label.value = Value::verbatim(span);
    record.push_field(label);
}

/// The tag stands in the directory, away from the field, so its span is the field's empty start.
fn push_field(source: &str, tag: Tag, data: Range<usize>, record: &mut Record) {
    let text = &source[data.clone()];
    let shape = FieldShape::of(tag, text);
    let span = Span::new(data.start, data.end);
    let mut field = Field::new(tag, Span::empty(span.start), span);
    let mut at = data.start;
    if shape.has_indicators {
        let mut characters = text.chars();
        let mut indicator = || {
            let (value, start) = (characters.next().unwrap_or(' '), at);
            at += value.len_utf8();
            Indicator { value, span: Span::new(start, at) }
        };
        field.indicators = Some([indicator(), indicator()]);
    }
    let mut start = data.start + shape.subfields;
    field.value = Value::verbatim(Span::new(at, start));
    record.push_field(field);
    while start < data.end {
        let code_start = start + 1;
        let end =
            find_any([DELIMITER], source.as_bytes(), code_start, data.end).unwrap_or(data.end);
        let code = match source.as_bytes()[code_start..end] {
            [code @ ..0x80, ..] => Some(char::from(code)),
            _ => source[code_start..end].chars().next(),
        };
        let code_end = code_start + code.map_or(0, char::len_utf8);
        record.push_subfield(Subfield {
            code,
            span: Span::new(start, end),
            code_span: Span::new(code_start, code_end),
            value: Value::verbatim(Span::new(code_end, end)),
        });
        start = end;
    }
}
