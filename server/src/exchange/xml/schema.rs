//! What the XML schemas of MARCXML and MarcXchange do not allow, though the record is exact.

use std::fmt;

use crate::exchange::writing::without_label;
use crate::language::say;
use crate::record::{Field, LABEL_LENGTH, Record};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum SchemaViolation {
    NoLabel,
    MarcxmlLabel,
    MarcxchangeLabel,
    Order,
    MarcxmlField,
    MarcxchangeField,
}

impl fmt::Display for SchemaViolation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::NoLabel => say!("xml-invalid-no-label"),
            Self::MarcxmlLabel => {
                say!("xml-invalid-marcxml-label")
            }
            Self::MarcxchangeLabel => {
                say!("xml-invalid-marcxchange-label")
            }
            Self::Order => say!("xml-invalid-order"),
            Self::MarcxmlField => {
                say!("xml-invalid-field")
            }
            Self::MarcxchangeField => say!("xml-invalid-marcxchange-field"),
        })
    }
}

pub fn violations(record: &Record, is_marcxchange: bool) -> impl Iterator<Item = SchemaViolation> {
    let label = match record.label().map(str::as_bytes) {
        None => Some(SchemaViolation::NoLabel),
        Some(label) if is_marcxchange => {
            (!fits_marcxchange(label)).then_some(SchemaViolation::MarcxchangeLabel)
        }
        Some(label) => (!fits_marcxml(label)).then_some(SchemaViolation::MarcxmlLabel),
    };
    let is_in_order = without_label(record).is_sorted_by_key(|field| !field.is_control());
    let field = match is_marcxchange {
        true => (!without_label(record).all(|field| is_marcxchange_field(record, field)))
            .then_some(SchemaViolation::MarcxchangeField),
        false => (!without_label(record).all(|field| is_marcxml_field(record, field)))
            .then_some(SchemaViolation::MarcxmlField),
    };
    [label, (!is_in_order).then_some(SchemaViolation::Order), field].into_iter().flatten()
}

fn fits_marcxchange(label: &[u8]) -> bool {
    label.len() == LABEL_LENGTH
        && label.is_ascii()
        && [0..5, 10..17, 20..23].into_iter().flatten().all(|at| label[at].is_ascii_digit())
}

/// UNIMARC's own `450#` fails too, but that is so of every sound record, and not worth a note.
fn fits_marcxml(label: &[u8]) -> bool {
    let fits = |(at, &byte): (usize, &u8)| match at {
        0..=4 | 12..=16 => byte == b' ' || byte.is_ascii_digit(),
        6 => byte.is_ascii_alphanumeric(),
        10 | 11 => matches!(byte, b' ' | b'2'),
        _ => byte == b' ' || byte.is_ascii_alphanumeric(),
    };
    matches!(label.get(20..), Some(b"4500" | b"450 " | b"    "))
        && label.iter().enumerate().all(fits)
}

fn is_marcxml_field(record: &Record, field: &Field) -> bool {
    let is_control_tag = field.tag.bytes().starts_with(b"00");
    let Some(indicators) = field.indicators else {
        return field.is_control() && is_control_tag && field.tag.bytes() != b"000";
    };
    let is_code = |code: char| code.is_ascii_graphic() && !matches!(code, '@' | '|');
    !is_control_tag
        && field.has_subfields()
        && indicators.iter().all(|found| matches!(found.value, ' ' | '0'..='9' | 'a'..='z'))
        && record.subfields(field).iter().all(|subfield| subfield.code.is_some_and(is_code))
}

fn is_marcxchange_field(record: &Record, field: &Field) -> bool {
    let is_latin1 = |code: char| u8::try_from(code).is_ok();
    let has_its_parts = match field.is_control() {
        true => field.tag.bytes().starts_with(b"00"),
        false => field.has_subfields(),
    };
    has_its_parts
        && field.tag.bytes() != b"000"
        && field.indicators.iter().flatten().all(|found| found.value.is_ascii())
        && record.subfields(field).iter().all(|subfield| subfield.code.is_none_or(is_latin1))
}
