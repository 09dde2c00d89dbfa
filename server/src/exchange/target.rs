//! The formats that records are written in.

use super::writing::{check_label, refuse};
use super::{Format, iso2709, json, xml};
use crate::language::say;
use crate::notation::{self, WriteError};
use crate::record::{Field, Record, Style, Tag};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// The clean .unimarc notation
    Text,
    /// MarcEdit's text
    Mrk,
    /// The binary exchange format, often named .mrc or .iso
    Iso2709,
    Marcxml,
    Marcxchange,
    /// MARC-in-JSON: one record a line
    Json,
    /// MARC-in-JSON: all records in one array
    JsonArray,
}

impl Target {
    pub const ALL: [Self; 7] = [
        Self::Text,
        Self::Mrk,
        Self::Iso2709,
        Self::Marcxml,
        Self::Marcxchange,
        Self::Json,
        Self::JsonArray,
    ];

    /// As flags and reports have it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Mrk => "mrk",
            Self::Iso2709 => "iso2709",
            Self::Marcxml => "marcxml",
            Self::Marcxchange => "marcxchange",
            Self::Json => "json",
            Self::JsonArray => "json-array",
        }
    }

    pub fn format(self) -> Format {
        match self {
            Self::Text | Self::Mrk => Format::Text,
            Self::Iso2709 => Format::Iso2709,
            Self::Marcxml | Self::Marcxchange => Format::Xml,
            Self::Json | Self::JsonArray => Format::Json,
        }
    }

    pub fn header(self) -> &'static str {
        match self {
            Self::Marcxml => xml::MARCXML_HEADER,
            Self::Marcxchange => xml::MARCXCHANGE_HEADER,
            Self::JsonArray => "[\n",
            _ => "",
        }
    }

    /// What stands between two records.
    pub fn separator(self) -> &'static str {
        match self {
            Self::Text | Self::Mrk => "\n",
            Self::JsonArray => ",\n",
            _ => "",
        }
    }

    pub fn footer(self) -> &'static str {
        match self {
            Self::Marcxml | Self::Marcxchange => xml::FOOTER,
            Self::JsonArray => "\n]\n",
            _ => "",
        }
    }

    pub fn is_xml(self) -> bool {
        matches!(self, Self::Marcxml | Self::Marcxchange)
    }

    pub fn is_text(self) -> bool {
        matches!(self, Self::Text | Self::Mrk)
    }

    /// Appends the record so that it is read back the same. After an error, `out` may hold a part
    /// of it.
    pub fn write(self, out: &mut String, record: &Record) -> Result<(), WriteError> {
        check_label(record)?;
        match self {
            Self::Text => write_text(out, record, Style::CLEAN),
            Self::Mrk => write_text(out, record, Style::MRK),
            Self::Iso2709 => iso2709::write(out, record),
            Self::Marcxml | Self::Marcxchange => xml::write(out, record, self == Self::Marcxchange),
            Self::Json => json::write(out, record).map(|()| out.push('\n')),
            Self::JsonArray => json::write(out, record),
        }
    }
}

/// The notation is exact for sound fields. A faulty one may look like another, so it is read back.
fn write_text(out: &mut String, record: &Record, style: Style) -> Result<(), WriteError> {
    let start = out.len();
    notation::write_record(out, record, style)?;
    let is_unusual = |field: &Field| match field.tag.is_control() {
        true => !field.is_control(),
        false => record.is_malformed(field),
    };
    if !record.fields().iter().any(is_unusual) {
        return Ok(());
    }
    let mut reread = Record::default();
    notation::parse(&out[start..], &mut reread);
    let mut reread = reread.content().into_iter().filter(|field| field.tag != Tag::LABEL);
    let written = record.fields().iter().zip(record.content());
    for (field, content) in written.filter(|(field, _)| field.tag != Tag::LABEL) {
        if reread.next() != Some(content) {
            let tag = field.tag;
            return refuse(field, say!("writing-too-malformed", tag));
        }
    }
    Ok(())
}
