//! Where a record is in its input.

use std::ops::Range;

use crate::exchange::{Origin, RawRecord};
use crate::record::LineColumn;

const NO_LINE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct StoredPlace {
    offset: u64,
    length: u32,
    /// In its input, from 1.
    pub number: u32,
    start: LineColumn,
    pub is_record: bool,
    follows_whole_record: bool,
    follows_headless_record: bool,
}

impl StoredPlace {
    pub(super) fn of(RawRecord { bytes, origin }: RawRecord<'_>) -> Self {
        Self {
            offset: origin.offset,
            length: bytes.len() as u32,
            number: origin.number as u32,
            start: origin.position.unwrap_or(LineColumn { line: NO_LINE, column: 0 }),
            is_record: origin.is_record,
            follows_whole_record: origin.follows_whole_record,
            follows_headless_record: origin.follows_headless_record,
        }
    }

    pub fn origin(self) -> Origin {
        Origin {
            number: self.number.into(),
            is_record: self.is_record,
            offset: self.offset,
            position: self.start(),
            follows_whole_record: self.follows_whole_record,
            follows_headless_record: self.follows_headless_record,
        }
    }

    /// ISO 2709 has no lines.
    pub fn start(self) -> Option<LineColumn> {
        Some(self.start).filter(|start| start.line != NO_LINE)
    }

    /// In the content of its input.
    pub fn bytes(self) -> Range<u64> {
        self.offset..self.offset + u64::from(self.length)
    }
}
