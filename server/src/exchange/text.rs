//! Cuts text into the blocks of the notation.

use super::cut::{Cutter, RecordEnd, RecordStart};
use crate::language::say;
use crate::notation::{BlockParts, Splitter};
use crate::record::{find_any, limits};

#[derive(Default)]
pub struct TextCutter {
    splitter: Splitter,
    /// The splitter has already seen the start of the current line.
    line_is_seen: bool,
    has_records: bool,
    has_stray_text: bool,
    /// Of the block that was cut last, and of the one before it.
    last: BlockParts,
    above: BlockParts,
}

impl TextCutter {
    fn end(&mut self, length: usize, holds_record: bool, parts: BlockParts) -> RecordEnd {
        self.above = std::mem::replace(&mut self.last, parts);
        self.has_records |= holds_record;
        if holds_record { RecordEnd::Record(length) } else { RecordEnd::Remarks(length) }
    }
}

impl Cutter for TextCutter {
    fn find_start(&mut self, _: &[u8], _: bool) -> RecordStart {
        RecordStart::Here
    }

    fn find_end(&mut self, rest: &[u8], at_end: bool) -> RecordEnd {
        // A final CR may be half of a CRLF.
        let rest = rest.strip_suffix(b"\r").filter(|_| !at_end).unwrap_or(rest);
        let mut start = 0;
        while start < rest.len() {
            let end = find_any(*b"\n\r", rest, start, rest.len());
            if end.is_none() && !at_end && rest.len() - start <= limits::LINE_BYTES {
                break;
            }
            let next = end.map_or(rest.len(), |end| end + 1 + usize::from(is_crlf(&rest[end..])));
            if !std::mem::take(&mut self.line_is_seen) {
                let holds_record = self.splitter.holds_record();
                let parts = self.splitter.parts();
                let starts_block = self.splitter.starts_block(&rest[start..next]);
                self.has_stray_text |= self.splitter.holds_stray_text();
                if starts_block {
                    self.line_is_seen = true;
                    return self.end(start, holds_record, parts);
                }
            }
            self.line_is_seen = end.is_none();
            start = next;
        }
        match at_end {
            true => self.end(start, self.splitter.holds_record(), self.splitter.parts()),
            false => RecordEnd::Beyond(start),
        }
    }

    fn follows_whole_record(&self) -> bool {
        self.above.has_label_or_identifier
    }

    fn follows_heading(&self) -> bool {
        self.above.has_heading
    }

    fn finish(&self) -> Option<String> {
        (self.has_stray_text && !self.has_records).then(|| say!("input-has-no-field"))
    }
}

fn is_crlf(bytes: &[u8]) -> bool {
    matches!(bytes, [b'\r', b'\n', ..])
}
