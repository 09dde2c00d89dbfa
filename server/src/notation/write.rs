//! Whole records as text.

use std::borrow::Cow;

use super::escape::push_escape;
use super::{FieldWriter, marcedit};
use crate::language::say;
use crate::record::{Record, Span, Style, Tag, limits};

/// Why a record cannot be written in some format without loss.
#[derive(Debug, thiserror::Error)]
#[error("{cause}")]
pub struct WriteError {
    pub cause: String,
    pub span: Span,
}

/// Writes a record in [`Style::CLEAN`] or [`Style::MRK`], each line ending in LF.
/// Only the clean notation keeps comments.
pub fn write_record(out: &mut String, record: &Record, style: Style) -> Result<(), WriteError> {
    let start = out.len();
    let style = if style == Style::MRK { marcedit::style_for(record) } else { style };
    let mut remarks = record.remarks.iter().filter(|_| style == Style::CLEAN).peekable();
    let mut push_remarks = |out: &mut String, before: u32| {
        while let Some(remark) = remarks.next_if(|remark| remark.start < before) {
            for character in clean_remark(record.written(*remark)).chars() {
                // A few of these would make the whole text pass for binary.
                let is_binary = character.is_ascii_control() && character != '\t';
                if is_binary { push_escape(out, character) } else { out.push(character) }
            }
            out.push('\n');
        }
    };
    // Anywhere but first, a label would start another record.
    let label = record.field(Tag::LABEL);
    let others = record.fields().iter().filter(|f| label.is_none_or(|l| !std::ptr::eq(l, *f)));
    for (number, field) in label.into_iter().chain(others).enumerate() {
        let refuse = |cause| Err(WriteError { cause, span: field.tag_span });
        match field.tag.bytes() {
            _ if field.tag == Tag::UNREADABLE => return refuse(say!("writing-no-tag")),
            _ if field.tag == Tag::LABEL && number > 0 => {
                return refuse(say!("writing-second-label-as-text"));
            }
            b"000" => return refuse(say!("writing-field-000")),
            _ => push_remarks(out, field.span.start),
        }
        let line_start = out.len();
        FieldWriter(style).push_field(out, record, field);
        if out.len() - line_start > limits::LINE_BYTES {
            return refuse(say!("writing-line-too-long", tag = field.tag));
        }
        out.push('\n');
        if number >= limits::RECORD_LINES || out.len() - start >= limits::RECORD_BYTES {
            return refuse(say!("writing-text-too-long"));
        }
    }
    push_remarks(out, u32::MAX);
    Ok(())
}

/// MarcEdit's `#` starts no comment in the clean notation.
pub(super) fn clean_remark(remark: &str) -> Cow<'_, str> {
    remark.strip_prefix('#').map_or(remark.into(), |text| format!("//{text}").into())
}
