//! Raw records, as cut from the input.

use std::ops::Range;

use crate::record::LineColumn;

/// Where a raw record stands in its input.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Origin {
    /// From 1. A block of text without a record has the number that the next record will get.
    pub number: u64,
    pub is_record: bool,
    /// In the input once it is unpacked and transcoded.
    pub offset: u64,
    /// Of the first byte, with the column in characters. ISO 2709 has no lines.
    pub position: Option<LineColumn>,
    /// In text: the block above has a label or a 001.
    pub follows_whole_record: bool,
    /// And it has no heading.
    pub follows_headless_record: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct RawRecord<'a> {
    /// Of a record past the size limit, only enough to tell so.
    pub bytes: &'a [u8],
    pub origin: Origin,
}

/// A stretch of the input that holds whole records.
#[derive(Debug, Default)]
pub struct Batch {
    pub(super) bytes: Vec<u8>,
    pub(super) offset: u64,
    /// How many raw records the batches before it have.
    pub raw_records_before: u32,
    pub(super) records: Vec<(Range<usize>, Origin)>,
}

impl Batch {
    pub fn records(&self) -> impl ExactSizeIterator<Item = RawRecord<'_>> {
        let raw = |(range, origin): &(Range<usize>, Origin)| RawRecord {
            bytes: &self.bytes[range.clone()],
            origin: *origin,
        };
        self.records.iter().map(raw)
    }

    /// The records and what stands between them.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Of the first of the bytes, counted like [`Origin::offset`].
    pub fn offset(&self) -> u64 {
        self.offset
    }
}
