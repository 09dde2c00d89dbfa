//! The parts of a record.

use std::borrow::Cow;
use std::ops::Range;

use super::same_text::spelling;
use super::{Span, Style, Tag};

#[derive(Debug, Default, Clone)]
pub struct Field {
    pub tag: Tag,
    pub span: Span,
    pub tag_span: Span,
    pub indicators: Option<[Indicator; 2]>,
    /// The data of a control field, or whatever stands before the first subfield.
    pub value: Value,
    pub style: Style,
    pub(super) subfields: Range<u32>,
}

#[derive(Debug, Default, Clone, Copy)]
pub struct Indicator {
    /// A blank is a space.
    pub value: char,
    pub span: Span,
}

#[derive(Debug, Default, Clone, Copy)]
pub struct Subfield {
    /// `None` after a bare delimiter.
    pub code: Option<char>,
    /// From the delimiter to the end of the value.
    pub span: Span,
    pub code_span: Span,
    pub value: Value,
}

/// Decoded data; read it with [`super::Record::text`].
#[derive(Debug, Default, Clone, Copy)]
pub struct Value {
    pub(super) text: Span,
    pub span: Span,
}

impl Value {
    /// A value that stands in the source exactly as it is.
    pub fn verbatim(span: Span) -> Self {
        Self { text: span, span }
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }
}

impl Field {
    pub fn new(tag: Tag, tag_span: Span, span: Span) -> Self {
        let value = Value::verbatim(Span::empty(span.end));
        Self { tag, tag_span, span, value, ..Self::default() }
    }

    pub fn has_subfields(&self) -> bool {
        !self.subfields.is_empty()
    }

    /// A plain value, with neither indicators nor subfields.
    pub fn is_control(&self) -> bool {
        self.indicators.is_none() && !self.has_subfields()
    }
}

impl Subfield {
    /// The delimiter and the code.
    pub fn head(&self) -> Span {
        Span { start: self.span.start, end: self.code_span.end }
    }
}

/// A field without its place in a source.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct FieldContent<'a> {
    pub tag: Tag,
    pub indicators: Option<[char; 2]>,
    pub value: &'a str,
    pub subfields: Vec<(Option<char>, &'a str)>,
}

/// Equal for fields that differ at most in Unicode form and direction marks.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct ComparableField<'a> {
    tag: Tag,
    indicators: Option<[char; 2]>,
    value: Cow<'a, str>,
    subfields: Vec<(Option<char>, Cow<'a, str>)>,
}

impl<'a> FieldContent<'a> {
    pub fn comparable(&self) -> ComparableField<'a> {
        let subfields = self.subfields.iter().map(|&(code, text)| (code, spelling(text)));
        let (tag, indicators) = (self.tag, self.indicators);
        ComparableField {
            tag,
            indicators,
            value: spelling(self.value),
            subfields: subfields.collect(),
        }
    }
}
