//! The one record model, filled by every reader and used by every rule.
//!
//! A [`Record`] keeps the text that it was read from, and all spans are byte offsets into that
//! text. It is meant to be reused: reading into it again allocates nothing.

mod field;
mod flaw;
mod foreign;
mod hidden_difference;
mod id;
pub mod limits;
mod line_column;
mod quote;
pub mod same_text;
mod scan;
mod span;
mod style;
mod tag;
mod tag_filter;

use std::ops::Range;

pub use field::{ComparableField, Field, FieldContent, Indicator, Subfield, Value};
pub use flaw::{Flaw, FlawKind, not_utf8};
pub use foreign::Foreign;
pub use hidden_difference::HiddenDifference;
pub use id::RecordId;
pub use line_column::{LineColumn, Locator, Unit, lines};
pub use quote::{is_printable, printable, quoted};
pub use scan::{STRIDE, count_bytes, find_any, find_pair, has_byte, places_of};
pub use span::Span;
pub use style::{Delimiter, Dialect, Style};
pub use tag::Tag;
pub use tag_filter::TagFilter;

/// The characters in a record label.
pub const LABEL_LENGTH: usize = 24;
/// The fill character, which leaves a position uncoded.
pub const FILL: char = '|';
/// Opens text that is skipped in sorting.
pub const NON_SORTING_BEGIN: char = '\u{98}';
/// Closes text that is skipped in sorting.
pub const NON_SORTING_END: char = '\u{9c}';

#[derive(Debug, Default, Clone)]
pub struct Record {
    /// The source, followed by those values that differ from how they are written.
    text: String,
    source_len: u32,
    /// Pairs of (offset in `text`, offset in the source) wherever the two drift apart.
    anchors: Vec<(u32, u32)>,
    /// In source order. The record label is a field tagged [`Tag::LABEL`].
    fields: Vec<Field>,
    subfields: Vec<Subfield>,
    /// What the reader could not make sense of.
    pub flaws: Vec<Flaw>,
    /// Comment and `EX` lines.
    pub remarks: Vec<Span>,
    pub storage: Storage,
}

/// How a record was stored, as far as that bears on what it says of itself.
#[derive(Debug, Default, Clone, Copy)]
pub enum Storage {
    /// Text or ISO 2709 in Unicode, of which only 100 `$a` tells the character set.
    #[default]
    Unicode,
    /// Text or ISO 2709 that was transcoded.
    Legacy,
    /// XML or JSON, with the attributes that MarcXchange gives a record.
    Markup { format: Option<Value>, kind: Option<Value> },
}

impl Record {
    /// Empties the record and gives it a new source, of at most [`limits::RECORD_BYTES`].
    pub fn reset(&mut self, source: &str) {
        self.text.clear();
        self.text.push_str(source);
        self.source_len = source.len() as u32;
        self.anchors.clear();
        self.fields.clear();
        self.subfields.clear();
        self.flaws.clear();
        self.remarks.clear();
        self.storage = Storage::Unicode;
    }

    #[inline(always)]
    pub fn push_field(&mut self, mut field: Field) {
        let next = self.subfields.len() as u32;
        field.subfields = next..next;
        self.fields.push(field);
    }

    /// Adds a subfield to the last field, whose span grows to hold it.
    pub fn push_subfield(&mut self, subfield: Subfield) {
        if let Some(field) = self.fields.last_mut() {
            field.subfields.end += 1;
            field.span.end = field.span.end.max(subfield.span.end);
            self.subfields.push(subfield);
        }
    }

    pub fn push_flaw(&mut self, kind: FlawKind, span: Span) {
        self.flaws.push(Flaw { kind, span });
    }

    /// Starts a value that is written at `span` but has to be decoded.
    pub fn decode(&mut self, span: Span) -> ValueBuilder<'_> {
        let start = self.text.len() as u32;
        self.anchors.push((start, span.start));
        ValueBuilder { record: self, start, span }
    }

    /// A value that is put together from several places. All of it is found at `span`.
    pub fn assemble(&mut self, span: Span, text: &str) -> Value {
        let mut value = self.decode(span);
        text.chars().for_each(|character| value.push_escaped(character, span.start));
        value.finish()
    }

    /// Gives other data to the subfield whose value is `old`. The source stays as it is.
    pub fn replace_subfield_value(&mut self, old: Value, text: &str) {
        let mut new = self.decode(old.span);
        new.push_str(text);
        let new = new.finish();
        if let Some(subfield) = self.subfields.iter_mut().find(|s| s.value.text == old.text) {
            subfield.value = new;
        }
    }

    /// Fills the record by `read` from bytes that should be UTF-8. If they are not, the first bad
    /// byte gets a flaw, whose cause `explain` gives.
    pub fn read_utf8(
        &mut self,
        source: &[u8],
        read: impl FnOnce(&str, &mut Self),
        explain: impl FnOnce(u8) -> String,
    ) {
        if let Ok(text) = simdutf8::basic::from_utf8(source) {
            return read(text, self);
        }
        read(&String::from_utf8_lossy(source), self);
        let Some(chunk) = source.utf8_chunks().next() else { return };
        let at = self.source().floor_char_boundary(chunk.valid().len());
        let span = Span::new(at, self.source().ceil_char_boundary(at + 1));
        let cause = explain(chunk.invalid().first().copied().unwrap_or_default());
        self.push_flaw(FlawKind::Encoding(cause), span);
    }

    pub fn source(&self) -> &str {
        &self.text[..self.source_len as usize]
    }

    /// Whether any byte of the source or of a decoded value passes `test`: a quick way to rule
    /// out a search through every value.
    pub fn has_byte(&self, test: impl Fn(u8) -> bool) -> bool {
        has_byte(&self.text, test)
    }

    /// The source text under `span`.
    pub fn written(&self, span: Span) -> &str {
        self.source().get(span.range()).unwrap_or_default()
    }

    pub fn text(&self, value: Value) -> &str {
        self.text.get(value.text.range()).unwrap_or_default()
    }

    /// The length of a value, and its bytes with all that follow them: for reading whole words.
    pub fn bytes_from(&self, value: Value) -> (usize, &[u8]) {
        let bytes = self.text.as_bytes().get(value.text.start as usize..).unwrap_or_default();
        (value.text.range().len(), bytes)
    }

    /// Where the bytes `part` of a decoded value stand in the source.
    pub fn span_in(&self, value: Value, part: Range<usize>) -> Span {
        let locate = |offset: usize| {
            let at = value.text.start + offset as u32;
            if at >= value.text.end {
                return value.span.end;
            }
            if at < self.source_len {
                return at;
            }
            let anchor = self.anchors.partition_point(|&(decoded, _)| decoded <= at) - 1;
            let (decoded, source) = self.anchors[anchor];
            // A value that was replaced need not line up with the characters of its source.
            let at = (source + (at - decoded)).min(value.span.end);
            self.source().floor_char_boundary(at as usize) as u32
        };
        Span { start: locate(part.start), end: locate(part.end) }
    }

    /// The source stays whole, so the spans of the fields that are kept still hold.
    pub fn retain_fields(&mut self, keeps: impl FnMut(&Field) -> bool) {
        self.fields.retain(keeps);
    }

    pub fn fields(&self) -> &[Field] {
        &self.fields
    }

    pub fn subfields(&self, field: &Field) -> &[Subfield] {
        &self.subfields[field.subfields.start as usize..field.subfields.end as usize]
    }

    pub fn field(&self, tag: Tag) -> Option<&Field> {
        self.fields.iter().find(|field| field.tag == tag)
    }

    pub fn subfield(&self, field: &Field, code: char) -> Option<&Subfield> {
        self.subfields(field).iter().find(|subfield| subfield.code == Some(code))
    }

    /// The last field that starts at or before `offset` and reaches it.
    pub fn field_at(&self, offset: u32) -> Option<&Field> {
        let after = self.fields.partition_point(|field| field.span.start <= offset);
        self.fields[..after].last().filter(|field| offset <= field.span.end)
    }

    pub fn label(&self) -> Option<&str> {
        self.field(Tag::LABEL).map(|field| self.text(field.value))
    }

    pub fn identifier(&self) -> Option<&str> {
        self.field(Tag::IDENTIFIER).map(|field| self.text(field.value))
    }

    /// Some fields on their own, as in the manual: nothing is missing from a fragment.
    pub fn is_fragment(&self) -> bool {
        !self.fields.iter().any(|field| matches!(field.tag, Tag::LABEL | Tag::IDENTIFIER))
    }

    /// Whether a field lacks a part that its kind must have, or has data outside its subfields.
    pub fn is_malformed(&self, field: &Field) -> bool {
        let lacks_code = self.subfields(field).iter().any(|subfield| subfield.code.is_none());
        let lacks_structure =
            field.indicators.is_none() || !field.has_subfields() || !field.value.is_empty();
        lacks_code || (lacks_structure && !field.tag.is_control())
    }

    /// Whether a line of text has a data field's tag and some words, but no subfield: prose that
    /// starts with a number, or a field whose structure was forgotten.
    pub fn is_bare_line(&self, field: &Field) -> bool {
        !field.has_subfields()
            && !field.value.is_empty()
            && field.tag.number().is_some_and(|_| !field.tag.is_control())
            && !self.is_from_export(field)
    }

    /// Whether a field was read from ISO 2709, XML or JSON, or is marked as having been.
    pub fn is_from_export(&self, field: &Field) -> bool {
        // In ISO 2709 the tag stands apart from its field.
        field.tag_span.is_empty()
            || field.style.is_as_is
            || matches!(self.storage, Storage::Markup { .. })
    }

    /// The data alone, for comparing records whatever they were read from.
    pub fn content(&self) -> Vec<FieldContent<'_>> {
        self.fields.iter().map(|field| self.field_content(field)).collect()
    }

    pub fn comparable_fields(&self) -> Vec<ComparableField<'_>> {
        self.fields.iter().map(|field| self.field_content(field).comparable()).collect()
    }

    pub fn field_content(&self, field: &Field) -> FieldContent<'_> {
        FieldContent {
            tag: field.tag,
            indicators: field.indicators.map(|pair| pair.map(|indicator| indicator.value)),
            value: self.text(field.value),
            subfields: self.subfields(field).iter().map(|s| (s.code, self.text(s.value))).collect(),
        }
    }
}

/// Collects a decoded value, and remembers where each piece of it was written.
pub struct ValueBuilder<'a> {
    record: &'a mut Record,
    start: u32,
    span: Span,
}

impl ValueBuilder<'_> {
    /// Adds text that takes as many bytes in the source as it does decoded.
    pub fn push_str(&mut self, text: &str) {
        self.record.text.push_str(text);
    }

    /// Adds a character that is written as an escape, which ends at the source offset `end`.
    pub fn push_escaped(&mut self, character: char, end: u32) {
        self.record.text.push(character);
        self.skip_to(end);
    }

    /// Passes over source text that is no data, up to the offset `end`.
    pub fn skip_to(&mut self, end: u32) {
        self.record.anchors.push((self.record.text.len() as u32, end));
    }

    pub fn finish(self) -> Value {
        let text = Span { start: self.start, end: self.record.text.len() as u32 };
        Value { text, span: self.span }
    }
}
