//! One pass over the records that pass a test. It keeps nothing of them, unless the test asks for a
//! finding across records.

use std::sync::Arc;

use super::across::{FindingsAcross, SettledSource};
use super::pipeline::Watcher;
use crate::checker::{Checker, findings_for};
use crate::exchange::{Batch, Decoder, RawRecord, RecordRemark};
use crate::language::say;
use crate::query::{Query, QueryNeeds, SoughtElements, Subject};
use crate::record::Record;
use crate::rules::{Detail, Severity};
use crate::settings::Settings;

pub struct Selection {
    pub sources: Vec<SettledSource>,
    /// With none, every record passes.
    pub query: Option<Query>,
    /// Of the test, and of whatever else looks at the records.
    pub needs: QueryNeeds,
}

/// Which fields of a record are looked at.
#[derive(Clone, Copy, PartialEq)]
pub enum FieldsRead {
    All,
    /// Those in the needs. Others may be missing, which saves most of the time on ISO 2709.
    Needed,
}

pub struct SelectedBatch<'a, 's> {
    pub name: &'s str,
    pub settings: &'s Settings,
    /// It reads all the fields.
    pub decoder: &'a Decoder,
    batch: &'a Batch,
    tester: &'a BatchTester<'a>,
    unseen: SoughtElements,
    unread: UnreadRecords,
}

struct BatchTester<'a> {
    selection: &'a Selection,
    decoder: Decoder,
    across: &'a FindingsAcross,
    input: usize,
}

/// Records that cannot be read whole.
#[derive(Default)]
pub struct UnreadRecords {
    pub count: u64,
    /// With the name of its input.
    pub first: Option<String>,
}

impl UnreadRecords {
    pub(super) fn add(&mut self, name: &str, remark: impl FnOnce() -> RecordRemark) {
        self.count += 1;
        self.first.get_or_insert_with(|| remark().describe(name));
    }

    pub(super) fn append(&mut self, later: Self) {
        self.count += later.count;
        self.first = self.first.take().or(later.first);
    }
}

impl<'a> SelectedBatch<'a, '_> {
    pub fn each(&mut self, mut visit: impl FnMut(&Subject<'_>, RawRecord<'a>)) {
        let BatchTester { selection, decoder, across, input } = self.tester;
        let mut checker = Checker::new(self.settings, Severity::Hint, Detail::Places);
        let mut record = Record::default();
        for (number, raw) in (self.batch.raw_records_before..).zip(self.batch.records()) {
            decoder.decode(raw.bytes, &mut record);
            if let Some(flaw) = record.flaws.iter().rfind(|flaw| flaw.kind.hides_source()) {
                self.unread.add(self.name, || {
                    RecordRemark::new(&flaw.kind, flaw.span, &record, raw.origin)
                });
            }
            self.unseen.strike_those_in(&record);
            let mut findings = findings_for(&selection.needs, &mut checker, &record, raw.origin);
            findings.extend(across.of_record(*input, number));
            let subject = Subject::new(&record, &findings);
            if selection.query.as_ref().map_or(!record.fields().is_empty(), |it| it.holds(&subject))
            {
                visit(&subject, raw);
            }
        }
    }
}

impl Selection {
    /// Gives each batch to `work` on some core, and each result to `take`, in order.
    pub fn scan<'s, T: Send>(
        &'s self,
        fields: FieldsRead,
        watcher: &dyn Watcher,
        work: impl Fn(&mut SelectedBatch<'_, 's>) -> T + Sync,
        mut take: impl FnMut(T) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let across = &FindingsAcross::asked_for(&self.needs, &self.sources)?;
        let wanted = self.needs.tag_filter().filter(|_| fields == FieldsRead::Needed).map(Arc::new);
        let (mut all_unseen, mut all_unread) = (self.needs.named.clone(), UnreadRecords::default());
        for (input, (source, settings)) in self.sources.iter().enumerate() {
            let opened = source.open_unopposed()?;
            let (name, whole) = (source.name.as_str(), opened.decoder.clone());
            let decoder = whole.clone().reading_only(wanted.clone());
            let tester = &BatchTester { selection: self, decoder, across, input };
            let work = |batch: Batch| {
                let (unseen, unread) = (self.needs.named.clone(), UnreadRecords::default());
                let mut selected = SelectedBatch {
                    name,
                    settings,
                    decoder: &whole,
                    batch: &batch,
                    tester,
                    unseen,
                    unread,
                };
                (work(&mut selected), selected.unseen, selected.unread)
            };
            opened.stream(watcher, work, |(result, unseen, unread)| {
                all_unseen.merge(&unseen);
                all_unread.append(unread);
                take(result)
            })?;
        }
        if let UnreadRecords { count, first: Some(cause) } = all_unread {
            watcher.note(say!("select-unread", count, cause));
        }
        note_unknown_places(&all_unseen, &self.sources, watcher);
        Ok(())
    }
}

pub(super) fn note_unknown_places(
    unseen: &SoughtElements,
    sources: &[SettledSource],
    watcher: &dyn Watcher,
) {
    if let Some((_, settings)) = sources.first() {
        unseen
            .notes(|| settings.profiles.general())
            .into_iter()
            .for_each(|note| watcher.note(note));
    }
}
