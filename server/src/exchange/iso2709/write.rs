//! A [`Record`] to ISO 2709.

use std::collections::HashMap;
use std::ops::Range;

use super::directory::Directory;
use super::{
    BASE_ADDRESS, DELIMITER, ENTRY_BYTES, FIELD_END, FieldShape, MAX_FIELD_BYTES, MAX_RECORD_BYTES,
    RECORD_END, RECORD_LENGTH,
};
use crate::exchange::Encoding;
use crate::exchange::spelling::respelled;
use crate::exchange::transcode::{encode, transcode};
use crate::exchange::writing::{refuse, without_label};
use crate::language::say;
use crate::notation::WriteError;
use crate::record::{Field, LABEL_LENGTH, Record, Tag};

/// For a record that has none: a new authority record, of no stated entity type.
pub const DEFAULT_LABEL: &str = "00000nx   2200000   450 ";
/// The positions of the label that describe the layout, with the digit that is true of ours.
const LAYOUT: [(usize, u8); 5] = [(10, b'2'), (11, b'2'), (20, b'4'), (21, b'5'), (22, b'0')];

/// Of the label, only the two lengths and a wrong layout are changed.
pub fn write(out: &mut String, record: &Record) -> Result<(), WriteError> {
    let (mut head, start) = (LabelAndDirectory::new(record)?, out.len());
    for field in without_label(record) {
        let field_start = out.len();
        push_field(out, record, field)?;
        head.add(field, out.len() - field_start)?;
    }
    out.push(char::from(RECORD_END));
    out.insert_str(start, &String::from_utf8_lossy(&head.finish(record)?));
    Ok(())
}

/// In a legacy set, or else a character that it lacks. Fields and letters that the raw record
/// `earlier` has, too, keep their bytes.
pub fn write_in(
    set: Encoding,
    record: &Record,
    earlier: &[u8],
) -> Result<Result<Vec<u8>, char>, WriteError> {
    let fields = Directory::new(earlier).fields().unwrap_or_default();
    let stored =
        Vec::from_iter(fields.into_iter().map(|(_, data)| &earlier[data.start..=data.end]));
    let kept: HashMap<_, _> = stored.iter().map(|&bytes| (transcode(bytes, set), bytes)).collect();
    let (mut head, mut data) = (LabelAndDirectory::new(record)?, Vec::new());
    for field in without_label(record) {
        let mut text = String::new();
        push_field(&mut text, record, field)?;
        match kept.get(text.as_bytes()) {
            Some(bytes) => data.extend_from_slice(bytes),
            None => match encode(&text, set) {
                Ok(bytes) => data.extend(bytes),
                Err(lacking) => return Ok(Err(lacking)),
            },
        }
    }
    let data = respelled(data, &stored.concat(), set);
    for (field, bytes) in without_label(record).zip(data.split_inclusive(|&own| own == FIELD_END)) {
        head.add(field, bytes.len())?;
    }
    Ok(Ok([head.finish(record)?, data, vec![RECORD_END]].concat()))
}

/// Whether a label would make other programs misread what [`write`] gives. A blank states nothing.
pub fn contradicts_layout(label: &str) -> bool {
    LAYOUT
        .iter()
        .any(|&(at, real)| label.as_bytes().get(at).is_some_and(|&byte| is_wrong(byte, real)))
}

fn is_wrong(stated: u8, real: u8) -> bool {
    stated != real && stated.is_ascii_digit()
}

/// What [`write`] would make of a field, with its terminator.
pub fn field_bytes(record: &Record, field: &Field) -> usize {
    let indicators = field.indicators.iter().flatten().map(|found| found.value.len_utf8());
    let subfields = record.subfields(field).iter().map(|subfield| {
        1 + subfield.code.map_or(0, char::len_utf8) + record.text(subfield.value).len()
    });
    indicators.chain(subfields).sum::<usize>() + record.text(field.value).len() + 1
}

/// Of a record whose fields have these lengths.
pub fn record_bytes(fields: impl Iterator<Item = usize>) -> usize {
    LABEL_LENGTH + fields.map(|length| ENTRY_BYTES + length).sum::<usize>() + 2
}

/// The label and the directory.
struct LabelAndDirectory {
    bytes: Vec<u8>,
    data_length: usize,
}

impl LabelAndDirectory {
    fn new(record: &Record) -> Result<Self, WriteError> {
        let mut bytes = Vec::with_capacity(LABEL_LENGTH + record.fields().len() * ENTRY_BYTES + 1);
        bytes.extend_from_slice(label(record)?.as_bytes());
        for (at, real) in LAYOUT {
            if is_wrong(bytes[at], real) {
                bytes[at] = real;
            }
        }
        Ok(Self { bytes, data_length: 0 })
    }

    fn add(&mut self, field: &Field, length: usize) -> Result<(), WriteError> {
        let tag = field.tag;
        if length > MAX_FIELD_BYTES {
            let cause =
                say!("writing-iso-field-too-long", tag, count = length, most = MAX_FIELD_BYTES);
            return refuse(field, cause);
        }
        let mut entry = [0; ENTRY_BYTES];
        entry[..3].copy_from_slice(tag.bytes());
        set_number(&mut entry, 3..7, length);
        set_number(&mut entry, 7..ENTRY_BYTES, self.data_length);
        self.bytes.extend_from_slice(&entry);
        self.data_length += length;
        Ok(())
    }

    fn finish(mut self, record: &Record) -> Result<Vec<u8>, WriteError> {
        self.bytes.push(FIELD_END);
        let (base, length) = (self.bytes.len(), self.bytes.len() + self.data_length + 1);
        if length > MAX_RECORD_BYTES {
            let cause =
                say!("writing-iso-record-too-long", count = length, most = MAX_RECORD_BYTES);
            return refuse(&record.fields()[0], cause);
        }
        set_number(&mut self.bytes, RECORD_LENGTH, length);
        set_number(&mut self.bytes, BASE_ADDRESS, base);
        Ok(self.bytes)
    }
}

fn set_number(bytes: &mut [u8], positions: Range<usize>, mut number: usize) {
    for digit in bytes[positions].iter_mut().rev() {
        *digit = b'0' + (number % 10) as u8;
        number /= 10;
    }
}

fn is_separator(byte: u8) -> bool {
    matches!(byte, RECORD_END | FIELD_END | DELIMITER)
}

fn label(record: &Record) -> Result<&str, WriteError> {
    let Some(field) = record.field(Tag::LABEL) else { return Ok(DEFAULT_LABEL) };
    let label = record.text(field.value);
    match label.chars().find(|&found| !found.is_ascii() || is_separator(found as u8)) {
        Some(found) => refuse(
            field,
            say!("writing-iso-label-character", character = format_args!("{found:?}")),
        ),
        None if label.len() != LABEL_LENGTH => {
            let length = label.len();
            refuse(field, say!("writing-iso-label-length", count = length, needed = LABEL_LENGTH))
        }
        None => Ok(label),
    }
}

fn push_field(out: &mut String, record: &Record, field: &Field) -> Result<(), WriteError> {
    let (tag, start) = (field.tag, out.len());
    out.extend(field.indicators.iter().flatten().map(|indicator| indicator.value));
    if !out[start..].is_ascii() {
        return refuse(field, say!("writing-iso-indicator", tag));
    }
    out.push_str(record.text(field.value));
    let shape =
        FieldShape { has_indicators: field.indicators.is_some(), subfields: out.len() - start };
    let subfields = record.subfields(field);
    for subfield in subfields {
        out.push(char::from(DELIMITER));
        out.extend(subfield.code);
        out.push_str(record.text(subfield.value));
    }
    let data = &out[start..];
    if data.bytes().filter(|&byte| is_separator(byte)).count() != subfields.len() {
        let cause = say!("writing-iso-separator", tag);
        return refuse(field, cause);
    }
    let lacks_code = subfields.iter().any(|s| s.code.is_none() && !s.value.is_empty());
    if lacks_code || FieldShape::of(tag, data) != shape {
        let cause = say!("writing-iso-misread", tag);
        return refuse(field, cause);
    }
    out.push(char::from(FIELD_END));
    Ok(())
}
