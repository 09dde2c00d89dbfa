//! What a command sees of the records while a collection reads them.

use super::store::StoredPlace;
use crate::exchange::{Batch, Decoder, RawRecord};
use crate::index::Mention;
use crate::record::{Record, RecordId};

pub struct LoadedBatch<'a> {
    batch: &'a Batch,
    decoder: &'a Decoder,
    first: RecordId,
    pub(super) mentions: Vec<Mention>,
    /// Where those of each record end.
    pub(super) mention_ends: Vec<usize>,
}

pub struct LoadedRecord<'a> {
    pub id: RecordId,
    pub raw: RawRecord<'a>,
    pub record: &'a mut Record,
    /// It was read in a character set other than Unicode.
    pub is_transcoded: bool,
    /// What is added here goes into the index.
    pub mentions: &'a mut Vec<Mention>,
}

impl<'a> LoadedBatch<'a> {
    pub(super) fn new(batch: &'a Batch, decoder: &'a Decoder, first: RecordId) -> Self {
        Self { batch, decoder, first, mentions: Vec::new(), mention_ends: Vec::new() }
    }

    pub fn each(&mut self, mut visit: impl FnMut(LoadedRecord<'_>)) {
        let mut record = Record::default();
        for (id, raw) in (self.first.0..).map(RecordId).zip(self.batch.records()) {
            let is_transcoded = self.decoder.decode(raw.bytes, &mut record);
            let (record, mentions) = (&mut record, &mut self.mentions);
            visit(LoadedRecord { id, raw, record, is_transcoded, mentions });
            self.mention_ends.push(self.mentions.len());
        }
    }
}

impl LoadedRecord<'_> {
    pub fn place(&self) -> StoredPlace {
        StoredPlace::of(self.raw)
    }
}
