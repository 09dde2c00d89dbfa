//! Pairs the records of two files by 001, from hashes alone.

use std::num::NonZero;

use xxhash_rust::xxh3::{xxh3_64, xxh3_128};

use super::fields::label_data;
use crate::record::{Record, RecordId, Tag};

/// In no UTF-8 text, so that no two records give the same bytes.
const END_OF_VALUE: u8 = 0xff;
const END_OF_FIELD: u8 = 0xfe;

/// What a comparison keeps of a record.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RecordDigest {
    identifier: Option<NonZero<u64>>,
    pub content: [u8; 16],
    pub record: RecordId,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RecordChange {
    Added(RecordId),
    Changed { old: RecordId, new: RecordId },
    Removed(RecordId),
}

#[derive(Debug, Default)]
pub struct Comparison {
    /// In the order of the new file, then those removed in the order of the old.
    pub changes: Vec<RecordChange>,
    pub unchanged_count: usize,
    /// How many of the changes are to records that have no 001, or one that is not unique.
    pub unsure_count: usize,
}

impl RecordDigest {
    /// `None` for a block that holds only comments. `buffer` saves allocating.
    pub fn of(
        record: &Record,
        id: RecordId,
        ignored: &[Tag],
        buffer: &mut Vec<u8>,
    ) -> Option<Self> {
        buffer.clear();
        let mut push = |bytes: &[u8], end| {
            buffer.extend_from_slice(bytes);
            buffer.push(end);
        };
        let label = label_data(record).filter(|_| !ignored.contains(&Tag::LABEL));
        label.into_iter().flatten().for_each(|part| push(part, END_OF_VALUE));
        let label = record.field(Tag::LABEL).map(|label| label.span);
        for field in record
            .fields()
            .iter()
            .filter(|field| field.tag != Tag::LABEL || Some(field.span) != label)
            .filter(|field| !ignored.contains(&field.tag))
        {
            push(&[], END_OF_FIELD);
            push(field.tag.bytes(), END_OF_VALUE);
            for indicator in field.indicators.iter().flatten() {
                push(indicator.value.encode_utf8(&mut [0; 4]).as_bytes(), END_OF_VALUE);
            }
            push(record.text(field.value).as_bytes(), END_OF_FIELD);
            for subfield in record.subfields(field) {
                push(
                    subfield.code.unwrap_or_default().encode_utf8(&mut [0; 4]).as_bytes(),
                    END_OF_VALUE,
                );
                push(record.text(subfield.value).as_bytes(), END_OF_VALUE);
            }
        }
        // What the fields lack may be what has changed.
        if record.flaws.iter().any(|flaw| flaw.kind.loses_data()) {
            push(record.source().trim().as_bytes(), END_OF_FIELD);
        }
        let identifier = record.identifier().filter(|identifier| !identifier.trim().is_empty());
        (!buffer.is_empty() || !record.fields().is_empty()).then(|| Self {
            identifier: identifier.map(|own| NonZero::<u64>::MIN | xxh3_64(own.as_bytes())),
            content: xxh3_128(buffer).to_le_bytes(),
            record: id,
        })
    }
}

impl RecordChange {
    pub fn name(self) -> &'static str {
        match self {
            Self::Added(_) => "added",
            Self::Changed { .. } => "changed",
            Self::Removed(_) => "removed",
        }
    }

    /// What a changed record was.
    pub fn earlier(self) -> Option<RecordId> {
        if let Self::Changed { old, .. } = self { Some(old) } else { None }
    }

    /// The record in the new file, or else the one in the old.
    pub fn latest(self) -> RecordId {
        let (Self::Added(record) | Self::Changed { new: record, .. } | Self::Removed(record)) =
            self;
        record
    }
}

/// The old file has the records before `first_new`.
pub fn compare(mut digests: Vec<RecordDigest>, first_new: RecordId) -> Comparison {
    digests.sort_unstable();
    let (mut comparison, mut gone, mut come) = (Comparison::default(), Vec::new(), Vec::new());
    for namesakes in digests.chunk_by(|one, other| one.identifier == other.identifier) {
        let mut counts = [0; 2];
        for same in namesakes.chunk_by(|one, other| one.content == other.content) {
            let (old, new) = same.split_at(same.partition_point(|own| own.record < first_new));
            let shared = old.len().min(new.len());
            comparison.unchanged_count += shared;
            gone.extend(old[shared..].iter().map(|digest| digest.record));
            come.extend(new[shared..].iter().map(|digest| digest.record));
            counts = [counts[0] + old.len(), counts[1] + new.len()];
        }
        // Of several under one 001, those that differ are paired in the order of the files.
        gone.sort_unstable();
        come.sort_unstable();
        let has_identifier = namesakes[0].identifier.is_some();
        let paired = if has_identifier { gone.len().min(come.len()) } else { 0 };
        if !has_identifier || counts.iter().any(|&count| count > 1) {
            comparison.unsure_count += gone.len() + come.len() - paired;
        }
        let pairs = gone.drain(..paired).zip(come.drain(..paired));
        comparison.changes.extend(pairs.map(|(old, new)| RecordChange::Changed { old, new }));
        comparison.changes.extend(gone.drain(..).map(RecordChange::Removed));
        comparison.changes.extend(come.drain(..).map(RecordChange::Added));
    }
    comparison
        .changes
        .sort_unstable_by_key(|change| (change.latest() < first_new, change.latest()));
    comparison
}
