//! Edits by record.

use std::collections::BTreeMap;
use std::ops::Range;

use xxhash_rust::xxh3::xxh3_64;

use super::differences::differences;
use crate::notation::{Edit, apply};
use crate::record::RecordId;

/// The edits are to the text of a record: its own in a file of text, and its clean notation in an
/// export. They take far less memory than the new texts would.
#[derive(Default)]
pub struct ChangeSet(BTreeMap<RecordId, RecordEdits>);

struct RecordEdits {
    /// A hash of the text that they are for.
    of: u64,
    edits: Box<[Edit]>,
}

impl ChangeSet {
    /// `old` is the text that the record has without this set.
    pub fn replace(&mut self, record: RecordId, old: &str, new: &str) {
        self.edit(record, old, differences(old, new));
    }

    /// These take the place of any earlier edits of the record.
    pub fn edit(&mut self, record: RecordId, old: &str, edits: Vec<Edit>) {
        match edits.is_empty() {
            true => self.0.remove(&record),
            false => self
                .0
                .insert(record, RecordEdits { of: xxh3_64(old.as_bytes()), edits: edits.into() }),
        };
    }

    /// For a set about other records.
    pub fn append(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    pub fn has(&self, record: RecordId) -> bool {
        self.0.contains_key(&record)
    }

    pub fn among(&self, records: Range<u32>) -> impl Iterator<Item = RecordId> {
        self.0.range(RecordId(records.start)..RecordId(records.end)).map(|(record, _)| *record)
    }

    pub fn edits(&self) -> impl Iterator<Item = (RecordId, &[Edit])> {
        self.0.iter().map(|(record, own)| (*record, &*own.edits))
    }

    /// What becomes of a record's text. `None` if that is no longer the one that the edits are for.
    pub fn applied(&self, record: RecordId, old: &str) -> Option<String> {
        let Some(own) = self.0.get(&record) else { return Some(old.into()) };
        (own.of == xxh3_64(old.as_bytes())).then(|| apply(old, own.edits.to_vec()))
    }
}
