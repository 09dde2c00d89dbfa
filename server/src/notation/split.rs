//! Where one block of text ends and the next begins.

use std::ops::Range;

use super::line::{Line, classify, ordinary_tag};
use crate::record::{Dialect, Record, Tag, lines};

/// Finds block boundaries line by line. It keeps nothing from one block to the next, so splitting
/// may start again at any boundary.
#[derive(Debug, Default)]
pub struct Splitter {
    has_lines: bool,
    after_empty_line: bool,
    after_bare_cr: bool,
    has_fields: bool,
    has_stray_text: bool,
    parts: BlockParts,
    aleph_number: Option<u32>,
}

/// What a block has of a whole record.
#[derive(Debug, Default, Clone, Copy)]
pub struct BlockParts {
    pub has_label_or_identifier: bool,
    pub has_heading: bool,
}

impl Splitter {
    /// Takes the next line as an editor counts them, with its line end. The first line starts no
    /// *new* block.
    pub fn starts_block(&mut self, ended_line: &[u8]) -> bool {
        let starts_block = match ended_line {
            // The rest of a CR CR LF.
            b"\r\n" if self.after_bare_cr => false,
            [line @ .., b'\r', b'\n'] | [line @ .., b'\r' | b'\n'] | line => self.take_text(line),
        };
        self.after_bare_cr = ended_line.ends_with(b"\r");
        starts_block
    }

    fn take_text(&mut self, line: &[u8]) -> bool {
        // Saves 12% of `check` on text, all of it on the one thread that cuts.
        if self.has_fields && !self.after_empty_line && ordinary_tag(line).is_some() {
            self.parts.has_label_or_identifier |= line.starts_with(Tag::IDENTIFIER.bytes());
            self.parts.has_heading |= line.starts_with(b"2");
            return false;
        }
        self.take(&classify(&String::from_utf8_lossy(line)))
    }

    /// Whether the block that the last line belongs to has a field so far.
    pub fn holds_record(&self) -> bool {
        self.has_fields
    }

    /// Of that block so far.
    pub fn parts(&self) -> BlockParts {
        self.parts
    }

    /// Whether that block has a line so far that is neither a field nor a comment.
    pub fn holds_stray_text(&self) -> bool {
        self.has_stray_text
    }

    fn take(&mut self, line: &Line) -> bool {
        let (is_label, number) = match line {
            Line::Empty => {
                (self.has_lines, self.after_empty_line) = (true, true);
                return false;
            }
            Line::Field(start) => match start.dialect {
                Dialect::Aleph(number) => (start.tag == Tag::LABEL, Some(number)),
                _ => (start.tag == Tag::LABEL, None),
            },
            other => (matches!(other, Line::BareLabel(_)), None),
        };
        let starts_record = match (number, self.aleph_number) {
            (Some(new), Some(old)) => new != old,
            _ => is_label && self.has_fields,
        };
        let starts_block =
            self.has_lines && (self.after_empty_line || starts_record || *line == Line::Example);
        if starts_block {
            *self = Self::default();
        }
        self.has_lines = true;
        self.has_fields |= matches!(line, Line::Field(_) | Line::BareLabel(_));
        self.has_stray_text |= matches!(line, Line::Stray | Line::Title | Line::Hashed);
        let tag = if let Line::Field(start) = line { Some(start.tag) } else { None };
        self.parts.has_label_or_identifier |= is_label || tag == Some(Tag::IDENTIFIER);
        self.parts.has_heading |= tag.is_some_and(|tag| tag.bytes()[0] == b'2');
        self.aleph_number = self.aleph_number.or(number);
        starts_block
    }
}

/// Whether a line that starts so is a field that parts no records, however it goes on.
pub fn is_ordinary_field(line: &[u8]) -> bool {
    ordinary_tag(line).is_some()
}

pub fn has_heading(record: &Record) -> bool {
    record.fields().iter().any(|field| field.tag.bytes()[0] == b'2' && !field.tag.is_local())
}

/// Whether these fields could be the end of the record above, cut off by an empty line: they have
/// no label, 001 or heading, and no title or comment introduces them.
pub fn is_loose(record: &Record) -> bool {
    record.is_fragment()
        && record.fields().iter().any(|field| field.tag.number().is_some())
        && !has_heading(record)
        && record.remarks.first().is_none_or(|remark| remark.start > record.fields()[0].span.start)
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Block {
    pub bytes: Range<usize>,
    pub lines: u32,
    pub holds_record: bool,
}

/// The blocks of a text, which cover it without gaps.
pub fn blocks(text: &str) -> Vec<Block> {
    let mut blocks: Vec<Block> = Vec::new();
    let mut splitter = Splitter::default();
    let mut all = lines(text.as_bytes()).peekable();
    while let Some(line) = all.next() {
        let end = all.peek().map_or(text.len(), |next| next.start);
        if splitter.starts_block(&text.as_bytes()[line.start..end]) || blocks.is_empty() {
            if let Some(previous) = blocks.last_mut() {
                previous.bytes.end = line.start;
            }
            blocks.push(Block { bytes: line.start..text.len(), lines: 0, holds_record: false });
        }
        if let Some(block) = blocks.last_mut() {
            block.lines += 1;
            block.holds_record = splitter.holds_record();
        }
    }
    blocks
}
