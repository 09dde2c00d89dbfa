//! Reads records again, for their findings across records.

use super::loaded::Collection;
use crate::checker::{RecordSource, abridged};
use crate::record::{Record, RecordId};
use crate::rules::Context;

const FIELDS_WORTH_ABRIDGING: usize = 200;

/// It keeps the last record: many links may lead to one.
pub struct Rereader<'a> {
    pub collection: &'a Collection,
    last: Option<RecordId>,
    record: Record,
    /// Of that record, once it is asked for.
    abridged: Option<Record>,
}

impl<'a> Rereader<'a> {
    pub fn new(collection: &'a Collection) -> Self {
        Self { collection, abridged: None, last: None, record: Record::default() }
    }

    pub fn record(&mut self, id: RecordId) -> anyhow::Result<&Record> {
        if self.last.take() != Some(id) {
            self.collection.read_again(id, &mut self.record)?;
            self.abridged = None;
        }
        self.last = Some(id);
        Ok(&self.record)
    }
}

impl RecordSource for Rereader<'_> {
    type Error = anyhow::Error;

    fn read_again(&mut self, id: RecordId) -> anyhow::Result<Context<'_>> {
        let settings = &self.collection.input_of(id).settings;
        Ok(settings.context(self.record(id)?))
    }

    fn read_abridged(&mut self, id: RecordId) -> anyhow::Result<Context<'_>> {
        if self.record(id)?.fields().len() < FIELDS_WORTH_ABRIDGING {
            return self.read_again(id);
        }
        let settings = &self.collection.input_of(id).settings;
        let record = self.abridged.get_or_insert_with(|| abridged(settings.context(&self.record)));
        Ok(settings.context(record))
    }
}
