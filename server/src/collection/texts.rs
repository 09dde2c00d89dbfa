//! The records of a collection as text that can be edited, whatever they were read from.

use anyhow::{Context, anyhow};

use super::loaded::{Collection, Input};
use crate::change::ChangeSet;
use crate::exchange::{RecordRemark, Target, check_flaws};
use crate::index::Index;
use crate::language::{say, with_causes};
use crate::merging::{EditableRecord, IndexedRecords};
use crate::notation::{WriteError, parse};
use crate::record::{Record, RecordId, Storage};

/// A collection as these changes leave it.
#[derive(Clone, Copy)]
pub struct RecordTexts<'a> {
    pub collection: &'a Collection,
    pub changes: &'a ChangeSet,
}

/// Makes the source of a record that has just been decoded the text that a [`ChangeSet`] edits.
pub(super) fn make_editable(input: &Input, record: &mut Record) -> Result<(), WriteError> {
    let storage = match record.storage {
        Storage::Markup { .. } => Storage::Markup { format: None, kind: None },
        _ if input.decoder.is_legacy_throughout() && record.source().is_ascii() => Storage::Legacy,
        own => own,
    };
    if !input.is_text() {
        let mut text = String::with_capacity(record.source().len());
        check_flaws(record).and_then(|()| Target::Text.write(&mut text, record))?;
        parse(&text, record);
    } else if let Some(flaw) = record.flaws.iter().find(|flaw| flaw.kind.hides_source()) {
        return Err(WriteError { cause: flaw.kind.to_string(), span: flaw.span });
    }
    record.storage = storage;
    Ok(())
}

impl RecordTexts<'_> {
    pub fn changes_any_of(self, input: &Input) -> bool {
        self.changes.among(input.records.clone()).next().is_some()
    }

    /// Without the changes. Says whether it was transcoded.
    pub fn read_unchanged(self, id: RecordId, record: &mut Record) -> anyhow::Result<bool> {
        let (input, is_transcoded) =
            (self.collection.input_of(id), self.collection.read_again(id, record)?);
        make_editable(input, record).map_err(|cause| {
            anyhow!(self.collection.remark(id, record, &cause).describe(input.name()))
        })?;
        Ok(is_transcoded)
    }

    pub fn read(self, id: RecordId, record: &mut Record) -> anyhow::Result<bool> {
        let is_transcoded = self.read_unchanged(id, record)?;
        if self.changes.has(id) {
            let name = self.collection.input_of(id).name();
            let new = self.changes.applied(id, record.source());
            let storage = record.storage;
            parse(&new.with_context(|| say!("saving-changed-meanwhile", name))?, record);
            record.storage = storage;
        }
        Ok(is_transcoded)
    }

    /// As text only if it is changed, so that it keeps what only its own format has.
    pub fn read_to_write(self, id: RecordId, record: &mut Record) -> anyhow::Result<bool> {
        if self.changes.has(id) {
            self.read(id, record)
        } else {
            self.collection.read_again(id, record)
        }
    }

    /// For a record from [`Self::read_to_write`].
    pub fn remark(self, id: RecordId, record: &Record, cause: &WriteError) -> RecordRemark {
        let mut remark = self.collection.remark(id, record, cause);
        // The lines of its text are not those of its file.
        if self.changes.has(id) && !self.collection.input_of(id).is_text() {
            remark.position = self.collection.place(id).start();
        }
        remark
    }
}

impl IndexedRecords for RecordTexts<'_> {
    fn index(&self) -> &Index {
        &self.collection.index
    }

    fn editable(&self, id: RecordId) -> Result<EditableRecord<'_>, String> {
        let mut record = Record::default();
        self.read(id, &mut record).map_err(|error| with_causes(&error))?;
        Ok(EditableRecord { record, settings: &self.collection.input_of(id).settings })
    }

    fn matching(
        &self,
        _: RecordId,
        test: &(dyn Fn(&[u8]) -> bool + Sync),
    ) -> Result<Vec<RecordId>, String> {
        let mut found = Vec::new();
        for input in &self.collection.inputs {
            let own = self.collection.map_raw(input, |id, bytes, _| test(bytes).then_some(id));
            found.extend(own.map_err(|error| with_causes(&error))?);
        }
        Ok(found)
    }
}
