//! What XML and JSON share: both spell out tags, indicators and codes as strings.

use super::writing::refuse;
use crate::language::say;
use crate::notation::WriteError;
use crate::record::{Field, Flaw, FlawKind, Indicator, Record, Span, Tag, Value, limits, quoted};

/// The flaw says where reading a record stopped, and why.
pub type Parsed<T = ()> = Result<T, Flaw>;

pub fn broken<T>(span: Span, cause: String) -> Parsed<T> {
    Err(Flaw { kind: FlawKind::Broken(cause), span })
}

/// A field that has only its tag so far.
pub fn field(record: &mut Record, tag: Value, span: Span) -> Field {
    let found = Tag::new(record.text(tag));
    if found.is_none() {
        record.push_flaw(FlawKind::UnreadableTag, tag.span);
    }
    Field::new(found.unwrap_or(Tag::UNREADABLE), tag.span, span)
}

/// The one character of a value, if it is not empty.
fn character(
    record: &Record,
    value: Value,
    too_long: fn(String) -> String,
) -> Parsed<Option<char>> {
    let text = record.text(value);
    if let &[ascii] = text.as_bytes() {
        return Ok(Some(char::from(ascii)));
    }
    let mut characters = text.chars();
    match (characters.next(), characters.next()) {
        (first, None) => Ok(first),
        _ => broken(value.span, too_long(quoted(text))),
    }
}

pub fn subfield_code(record: &Record, value: Value) -> Parsed<Option<char>> {
    character(record, value, |text| say!("flaw-long-code", text))
}

/// An empty indicator is a blank: that is how many systems write it.
pub fn indicators(
    record: &Record,
    values: [Option<Value>; 2],
    field: &Field,
) -> Parsed<Option<[Indicator; 2]>> {
    let indicator = |value: Value| {
        let found = character(record, value, |text| say!("flaw-long-indicator", text))?;
        Ok(Indicator { value: found.unwrap_or(' '), span: value.span })
    };
    match values {
        [Some(first), Some(second)] => Ok(Some([indicator(first)?, indicator(second)?])),
        [None, None] => Ok(None),
        _ => broken(field.tag_span, say!("flaw-one-indicator", tag = field.tag)),
    }
}

/// Both indicators in one value. One that is missing is a blank.
pub fn indicator_pair(record: &Record, both: Value) -> Parsed<[Indicator; 2]> {
    let text = record.text(both);
    if text.chars().nth(2).is_some() {
        return broken(both.span, say!("flaw-many-indicators", text = quoted(text)));
    }
    let mut characters = text.char_indices();
    Ok([(); 2].map(|()| match characters.next() {
        Some((at, value)) => {
            Indicator { value, span: record.span_in(both, at..at + value.len_utf8()) }
        }
        None => Indicator { value: ' ', span: Span::empty(both.span.end) },
    }))
}

/// Notes how reading ended. The 001 of a broken record is looked for even past the flaw, between
/// the two `brackets` that follow its tag.
pub fn conclude(record: &mut Record, outcome: Parsed, brackets: [char; 2]) {
    let whole = Span::new(0, record.source().len());
    let outcome = outcome.and_then(|()| match record.fields() {
        [] => broken(whole, say!("flaw-empty-record")),
        _ => Ok(()),
    });
    let Err(flaw) = outcome else { return };
    record.flaws.push(flaw);
    let unread = record.fields().last().map_or(0, |field| field.span.end as usize);
    let find_identifier = |source: &str| {
        let after_tag = source.get(unread..)?.split_once("\"001\"")?.1;
        let value = after_tag.split_once(brackets[0])?.1;
        let start = source.len() - value.len();
        Some(Span::new(start, start + value.find(brackets[1])?))
    };
    if let Some(span) = find_identifier(record.source()).filter(|_| record.identifier().is_none()) {
        let mut field = Field::new(Tag::IDENTIFIER, Span::empty(span.start), span);
        field.value = Value::verbatim(span);
        record.push_field(field);
    }
}

/// Checks a field that has brought its record to `written` bytes.
pub fn check_writable(field: &Field, written: usize) -> Result<(), WriteError> {
    // Leaves room for the end of the record.
    if written + 16 > limits::RECORD_BYTES {
        return refuse(
            field,
            say!("writing-record-too-long", mebibytes = limits::RECORD_BYTES >> 20),
        );
    }
    if field.is_control() || field.value.is_empty() {
        return Ok(());
    }
    let tag = field.tag;
    refuse(field, say!("writing-text-outside-subfields", tag))
}
