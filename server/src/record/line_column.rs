//! Lines and columns. Only CR, LF and CRLF end a line, as in LSP.

use std::ops::Range;

use super::find_any;

/// Counted from 0.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
pub struct LineColumn {
    pub line: u32,
    pub column: u32,
}

/// What a column counts.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Utf8,
    #[default]
    Utf16,
    Characters,
}

impl Unit {
    pub fn count(self, text: &str) -> usize {
        match self {
            Self::Utf8 => text.len(),
            Self::Utf16 => text.encode_utf16().count(),
            Self::Characters => text.chars().count(),
        }
    }
}

/// The lines of `text`, each without its line end.
pub fn lines(text: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        if start >= text.len() {
            return None;
        }
        let end = find_any(*b"\n\r", text, start, text.len()).unwrap_or(text.len());
        let line = start..end;
        start = end + if text[end..].starts_with(b"\r\n") { 2 } else { 1 };
        Some(line)
    })
}

/// Turns offsets into positions. It moves on from the last answer, so that many offsets in one
/// long line cost one pass.
pub struct Locator<'a> {
    text: &'a str,
    unit: Unit,
    origin: LineColumn,
    offset: usize,
    position: LineColumn,
}

impl<'a> Locator<'a> {
    /// `origin` is the position at which `text` starts.
    pub fn new(text: &'a str, origin: LineColumn, unit: Unit) -> Self {
        Self { text, unit, origin, offset: 0, position: origin }
    }

    pub fn position(&mut self, offset: u32) -> LineColumn {
        let target = self.text.floor_char_boundary(offset as usize);
        let bytes = self.text.as_bytes();
        if target < self.offset {
            if memchr::memchr2(b'\n', b'\r', &bytes[target..self.offset]).is_none() {
                self.position.column -= self.unit.count(&self.text[target..self.offset]) as u32;
                self.offset = target;
            } else {
                (self.offset, self.position) = (0, self.origin);
            }
        }
        let from = self.offset;
        for end in memchr::memchr2_iter(b'\n', b'\r', &bytes[from..target]) {
            if !bytes[from + end..].starts_with(b"\r\n") {
                self.position =
                    LineColumn { line: self.position.line.saturating_add(1), column: 0 };
                self.offset = from + end + 1;
            }
        }
        let columns = self.unit.count(&self.text[self.offset..target]) as u32;
        self.position.column = self.position.column.saturating_add(columns);
        self.offset = target;
        self.position
    }

    pub fn range(&mut self, span: super::Span) -> Range<LineColumn> {
        self.position(span.start)..self.position(span.end)
    }
}
