//! Checks and indexes the records that are marked as stale.

use super::counts::FindingCounts;
use super::file::{FileId, WorkspaceFile};
use super::relations::Relations;
use super::store::{RecordState, RecordStore};
use super::survival::survive;
use super::terms::SearchTerms;
use crate::checker::Checker;
use crate::document::Threads;
use crate::index::{Mention, RecordId};
use crate::record::Record;
use crate::rules::{Detail, Severity};

/// Fewer records are done sooner than another thread wakes.
const RECORDS_A_THREAD: usize = 32;
/// With so many to check, their search terms wait until the diagnostics are out.
const MANY_RECORDS: usize = 1000;
/// Some milliseconds of work. It also bounds the results that wait to go into the index.
pub const RECORDS_A_SLICE: usize = 2048;

pub struct Analyser {
    threads: &'static dyn Threads,
    /// Records of open files whose findings across records are still to be counted.
    checked: Vec<RecordId>,
    /// Records that a search would not find yet.
    lacking_terms: Vec<RecordId>,
}

struct RecordAnalysis {
    record: RecordId,
    within: FindingCounts,
    is_fragment: bool,
    mentions: Vec<Mention>,
    terms: Option<SearchTerms>,
}

impl RecordAnalysis {
    fn of_nothing(record: RecordId) -> Self {
        let (within, mentions, terms) = Default::default();
        Self { record, within, is_fragment: false, mentions, terms: Some(terms) }
    }
}

impl Analyser {
    pub fn new(threads: &'static dyn Threads) -> Self {
        Self { threads, checked: Vec::new(), lacking_terms: Vec::new() }
    }

    /// Checks the first `count` of the edited records, each by itself.
    pub fn check(&mut self, store: &mut RecordStore, relations: &mut Relations, count: usize) {
        let taken: Vec<_> = store.edited.drain(..count.min(store.edited.len())).collect();
        self.analyse(store, relations, &taken);
        self.checked.extend(taken);
    }

    /// Indexes up to `count` records of the files that are not open.
    pub fn work_off_backlog(
        &mut self,
        store: &mut RecordStore,
        relations: &mut Relations,
        count: usize,
    ) {
        let taken = store.backlog.split_off(store.backlog.len().saturating_sub(count));
        self.analyse(store, relations, &taken);
    }

    /// Brings the findings of all open files up to date.
    pub fn settle(&mut self, store: &mut RecordStore, relations: &mut Relations) {
        // Each round but the last moves one file.
        for _ in 0..store.files.len() + 2 {
            self.check(store, relations, usize::MAX);
            if relations.settle(store, std::mem::take(&mut self.checked)) {
                break;
            }
        }
    }

    /// Makes up to `count` more records searchable, and says whether any were waiting.
    pub fn complete_terms(&mut self, store: &mut RecordStore, count: usize) -> bool {
        let taken = self.lacking_terms.split_off(self.lacking_terms.len().saturating_sub(count));
        let terms = self.threads.share_out(&taken, MANY_RECORDS, |share| {
            let mut record = Record::default();
            let terms = |&id: &RecordId| {
                let state = store.get(id)?;
                let file = store.file(state.file);
                file.read(file.document.rank_of(state.block), &mut record);
                Some((id, SearchTerms::of(file.settings.context(&record))))
            };
            share.iter().filter_map(terms).collect()
        });
        for (id, terms) in terms {
            store.records[id.0 as usize].terms = terms;
        }
        !taken.is_empty()
    }

    fn analyse(
        &mut self,
        store: &mut RecordStore,
        relations: &mut Relations,
        records: &[RecordId],
    ) {
        let with_terms = self.checked.len() + records.len() < MANY_RECORDS;
        for slice in records.chunks(RECORDS_A_SLICE) {
            let analyses = self.threads.share_out(slice, RECORDS_A_THREAD, |share| {
                let mut buffers = AnalysisBuffers::default();
                let stale = share
                    .iter()
                    .filter_map(|&id| Some((id, store.get(id).filter(|it| it.is_stale)?)));
                stale
                    .map(|(id, state)| {
                        let file = store.file(state.file);
                        survive(|| buffers.analyse(file, id, state, with_terms)).unwrap_or_else(
                            || {
                                buffers = AnalysisBuffers::default();
                                RecordAnalysis::of_nothing(id)
                            },
                        )
                    })
                    .collect()
            });
            for RecordAnalysis { record, within, is_fragment, mut mentions, terms } in analyses {
                relations.copies.adjust(store.state(record).file, &mut mentions);
                relations.index.replace(record, &mentions);
                self.lacking_terms.extend(terms.is_none().then_some(record));
                store.update(record, |state| {
                    (state.within, state.is_fragment) = (within, is_fragment);
                    (state.terms, state.is_stale) = (terms.unwrap_or_default(), false);
                });
            }
        }
    }
}

/// What one thread keeps from record to record.
#[derive(Default)]
struct AnalysisBuffers<'a> {
    record: Record,
    /// For the file of the last record.
    checker: Option<(FileId, Checker<'a>)>,
}

impl<'a> AnalysisBuffers<'a> {
    fn analyse(
        &mut self,
        file: &'a WorkspaceFile,
        id: RecordId,
        state: &RecordState,
        with_terms: bool,
    ) -> RecordAnalysis {
        let rank = file.document.rank_of(state.block);
        file.read(rank, &mut self.record);
        self.checker.take_if(|(last, _)| *last != state.file);
        let (_, checker) = self.checker.get_or_insert_with(|| {
            (state.file, Checker::new(&file.settings, Severity::Hint, Detail::Places))
        });
        let context = file.settings.context(&self.record);
        let mut within = FindingCounts::default();
        if file.is_open {
            let findings = checker.within(context, || file.follows_whole_record(rank));
            within = findings.map(|finding| (finding.code, finding.severity)).collect();
        }
        let mut mentions = Vec::with_capacity(8);
        if !file.is_alias {
            checker.mentions(context, &mut mentions);
        }
        RecordAnalysis {
            record: id,
            within,
            is_fragment: self.record.is_fragment(),
            mentions,
            terms: with_terms.then(|| SearchTerms::of(context)),
        }
    }
}
