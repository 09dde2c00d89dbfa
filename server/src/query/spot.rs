//! One thing in a record that a place names.

use std::ops::Range;

use crate::notation::{Place, Places};
use crate::record::{Field, Record, Span, Subfield, Value};

#[derive(Clone, Copy)]
pub struct Spot<'a> {
    pub record: &'a Record,
    /// Among the fields of the record.
    pub field: usize,
    pub part: SpotPart,
    /// For positions, their bytes in the value.
    pub bytes: Option<(usize, usize)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SpotPart {
    Field,
    Indicator(usize),
    /// Among the subfields of the field.
    Subfield(usize),
}

impl<'a> Spot<'a> {
    pub fn field(self) -> &'a Field {
        &self.record.fields()[self.field]
    }

    pub fn subfield(self) -> Option<&'a Subfield> {
        let SpotPart::Subfield(index) = self.part else { return None };
        self.record.subfields(self.field()).get(index)
    }

    fn value(self) -> Value {
        self.subfield().map_or(self.field().value, |subfield| subfield.value)
    }

    /// `room` is for an indicator. A field with subfields has no text of its own.
    #[inline]
    pub fn text<'b>(self, room: &'b mut [u8; 4]) -> &'b str
    where
        'a: 'b,
    {
        if let (SpotPart::Indicator(index), Some(pair)) = (self.part, self.field().indicators) {
            return pair[index].value.encode_utf8(room);
        }
        let text = self.record.text(self.value());
        self.bytes.map_or(text, |(start, end)| &text[start..end])
    }

    /// `None` if the value does not reach the last of the positions.
    #[inline]
    pub fn at(self, positions: &Range<usize>) -> Option<Self> {
        let text = self.record.text(self.value());
        let is_open = positions.end == usize::MAX;
        let last = if is_open { text.len() } else { positions.end };
        let bytes = if text.as_bytes().get(..last)?.is_ascii() {
            (positions.start, last)
        } else {
            let offset = |count| text.char_indices().map(|it| it.0).chain([text.len()]).nth(count);
            (offset(positions.start)?, if is_open { last } else { offset(last)? })
        };
        (bytes.0 < bytes.1).then_some(Self { bytes: Some(bytes), ..self })
    }

    /// Whether the notation writes a blank here as `#`.
    pub fn is_coded(self) -> bool {
        let field = self.field();
        match self.part {
            SpotPart::Field => Place::of_field(field.tag).is_coded(),
            SpotPart::Indicator(_) => true,
            SpotPart::Subfield(index) => {
                let (subfields, mut places) =
                    (self.record.subfields(field), Places::new(field.tag));
                subfields[..index]
                    .iter()
                    .for_each(|it| places.pass(it.code, self.record.text(it.value)));
                places.of(subfields[index].code).settled(self.record.text(self.value())).is_coded()
            }
        }
    }

    /// Whether the format has a date here, which starts with its year.
    pub fn starts_with_year(self) -> bool {
        let start = self.bytes.map_or(0, |(start, _)| start);
        match (self.field().tag.bytes(), self.subfield().and_then(|it| it.code)) {
            (b"005", None) | (b"100", Some('a')) | (b"801", Some('c')) => start == 0,
            (b"835" | b"836", Some('d')) => start == 0,
            // These start with the era.
            (b"103", Some('a' | 'b')) | (b"415", Some('l' | 'm')) | (b"640", Some('f' | 'i')) => {
                start <= 1
            }
            _ => false,
        }
    }

    pub fn span(self) -> Span {
        match (self.part, self.bytes, self.field().indicators) {
            (SpotPart::Indicator(index), _, Some(pair)) => pair[index].span,
            (_, Some((start, end)), _) => self.record.span_in(self.value(), start..end),
            _ => self.subfield().map_or(self.field().span, |subfield| subfield.span),
        }
    }

    /// Of the value alone, unless that is empty.
    pub fn value_span(self) -> Span {
        let is_whole_value = self.bytes.is_none() && !matches!(self.part, SpotPart::Indicator(_));
        if is_whole_value && !self.value().is_empty() { self.value().span } else { self.span() }
    }
}
