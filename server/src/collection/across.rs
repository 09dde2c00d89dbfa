//! The findings across the records of a collection, as tests ask for them.

use std::sync::Arc;

use hashbrown::HashMap;

use super::input::InputSource;
use super::loaded::Collection;
use super::pipeline::Unwatched;
use super::rereader::Rereader;
use super::tasks::in_order;
use super::texts::RecordTexts;
use crate::change::ChangeSet;
use crate::checker::{Checker, RecordSource};
use crate::query::{KnownFinding, QueryNeeds};
use crate::record::{Record, RecordId};
use crate::rules::{Code, Context, Detail, Severity};
use crate::settings::Settings;

/// An input that has not been opened.
pub type SettledSource = (InputSource, Arc<Settings>);

pub fn asks_across_records(needs: &QueryNeeds) -> bool {
    needs.codes.iter().any(|name| Code::named(name).is_some_and(Code::is_across_records))
}

/// For inputs that are read once more, which is when their notes are told.
pub(super) fn indexed(sources: &[SettledSource]) -> anyhow::Result<Collection> {
    let mut collection = Collection::default();
    for (source, settings) in sources {
        collection.add_to_index(source.open()?, settings.clone(), &Unwatched)?;
    }
    collection.index.finish();
    Ok(collection)
}

#[derive(Default)]
pub struct FindingsAcross {
    pub(super) by_record: HashMap<RecordId, Vec<KnownFinding>>,
    /// The first id of each input.
    starts: Vec<u32>,
}

impl FindingsAcross {
    /// Reads nothing, and has nothing, unless a test asks for such a finding.
    pub fn asked_for(needs: &QueryNeeds, sources: &[SettledSource]) -> anyhow::Result<Self> {
        if !asks_across_records(needs) {
            return Ok(Self::default());
        }
        let (collection, changes) = (&indexed(sources)?, &ChangeSet::default());
        Self::of(RecordTexts { collection, changes }, Severity::Hint)
    }

    /// The index has to be that of the records as the changes leave them.
    pub(super) fn of(texts: RecordTexts<'_>, floor: Severity) -> anyhow::Result<Self> {
        let (collection, mut all) = (texts.collection, Self::default());
        for input in &collection.inputs {
            let find = |ids: &[RecordId]| {
                let checker = Checker::new(&input.settings, floor, Detail::Places);
                let unchanged = Rereader::new(collection);
                let mut others =
                    ChangedRecords { texts, unchanged, changed: Record::default(), last: None };
                let (mut found, mut own) = (Vec::new(), Record::default());
                for &id in ids {
                    let suspicions = checker.suspicions(&collection.index, id, true);
                    if !suspicions.is_empty() {
                        texts.read_to_write(id, &mut own)?;
                        let findings = checker.across(&own, &suspicions, &mut others)?;
                        found.push((
                            id,
                            findings.iter().map(|it| KnownFinding::of(it, &own)).collect(),
                        ));
                    }
                }
                Ok(found)
            };
            all.starts.push(input.records.start);
            in_order(&Vec::from_iter(input.ids()), find, |found| {
                all.by_record.extend(found);
                Ok(())
            })?;
        }
        Ok(all)
    }

    /// For a raw record, by the number of its input and its own in that, both from 0.
    #[inline]
    pub fn of_record(&self, input: usize, record: u32) -> &[KnownFinding] {
        let own =
            self.starts.get(input).and_then(|start| self.by_record.get(&RecordId(start + record)));
        own.map_or(&[], Vec::as_slice)
    }
}

struct ChangedRecords<'a> {
    texts: RecordTexts<'a>,
    unchanged: Rereader<'a>,
    changed: Record,
    last: Option<RecordId>,
}

impl RecordSource for ChangedRecords<'_> {
    type Error = anyhow::Error;

    fn read_again(&mut self, id: RecordId) -> anyhow::Result<Context<'_>> {
        if !self.texts.changes.has(id) {
            return self.unchanged.read_again(id);
        }
        if self.last.replace(id) != Some(id) {
            self.texts.read(id, &mut self.changed)?;
        }
        Ok(self.texts.collection.input_of(id).settings.context(&self.changed))
    }

    fn read_abridged(&mut self, id: RecordId) -> anyhow::Result<Context<'_>> {
        if self.texts.changes.has(id) {
            self.read_again(id)
        } else {
            self.unchanged.read_abridged(id)
        }
    }
}
