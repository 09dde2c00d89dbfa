//! The files and their records, and which of those have changed since they were checked.

use std::cmp::Ordering;
use std::ops::Range;

use slab::Slab;

use super::counts::FindingCounts;
use super::file::{FileId, WorkspaceFile};
use super::terms::SearchTerms;
use crate::document::BlockId;
use crate::index::RecordId;
use crate::record::{LineColumn, Unit};

#[derive(Default)]
pub struct RecordStore {
    pub files: Slab<WorkspaceFile>,
    pub records: Slab<RecordState>,
    /// Stale records of open files, which are to be checked before the next diagnostics.
    pub edited: Vec<RecordId>,
    /// Stale records of other files, which are to be indexed when there is time.
    pub backlog: Vec<RecordId>,
    clock: u64,
}

pub struct RecordState {
    pub file: FileId,
    pub block: BlockId,
    /// Changes whenever its text or its findings may have.
    pub revision: u64,
    pub is_stale: bool,
    /// Then its findings depend on the record above.
    pub is_fragment: bool,
    pub within: FindingCounts,
    pub across: FindingCounts,
    pub terms: SearchTerms,
}

impl RecordState {
    pub fn counts(&self) -> FindingCounts {
        self.within + self.across
    }
}

impl RecordStore {
    pub fn file(&self, id: FileId) -> &WorkspaceFile {
        &self.files[id.0 as usize]
    }

    pub fn file_mut(&mut self, id: FileId) -> &mut WorkspaceFile {
        &mut self.files[id.0 as usize]
    }

    pub fn state(&self, record: RecordId) -> &RecordState {
        &self.records[record.0 as usize]
    }

    /// `None` once the record is gone.
    pub fn get(&self, record: RecordId) -> Option<&RecordState> {
        self.records.get(record.0 as usize)
    }

    pub fn lines_of(&self, record: RecordId) -> Range<u32> {
        let state = self.state(record);
        let document = &self.file(state.file).document;
        document.lines_of(document.rank_of(state.block))
    }

    pub fn tick(&mut self) -> u64 {
        self.clock += 1;
        self.clock
    }

    pub fn add(&mut self, file: WorkspaceFile) -> FileId {
        let id = FileId(self.files.insert(file) as u32);
        self.renew_all(id);
        id
    }

    /// Gives the records that are gone.
    pub fn remove(&mut self, id: FileId) -> Vec<RecordId> {
        let gone: Vec<_> = self.files.remove(id.0 as usize).records().collect();
        gone.iter().for_each(|record| _ = self.records.remove(record.0 as usize));
        gone
    }

    /// Gives the records that are gone.
    pub fn edit(
        &mut self,
        id: FileId,
        range: Range<LineColumn>,
        unit: Unit,
        text: &str,
    ) -> Vec<RecordId> {
        let file = &mut self.files[id.0 as usize];
        let splice = file.edit(range, unit, text);
        let gone: Vec<_> = splice.removed.iter().filter_map(|&block| file.forget(block)).collect();
        for record in &gone {
            file.subtract(self.records.remove(record.0 as usize).counts());
        }
        let Range { start, end } = splice.changed;
        let below = file.ranks().contains(&end).then(|| file.record_at(end));
        let is_below_affected = below.is_some_and(|below| self.state(below).is_fragment);
        self.renew(id, start..end + usize::from(is_below_affected));
        gone
    }

    /// Changes the counts of a record, and those of its file with them.
    pub fn update(&mut self, record: RecordId, change: impl FnOnce(&mut RecordState)) {
        let state = &mut self.records[record.0 as usize];
        let file = &mut self.files[state.file.0 as usize];
        file.subtract(state.counts());
        change(state);
        file.enter(state.block, state.counts());
    }

    pub fn renew_all(&mut self, id: FileId) {
        self.renew(id, self.file(id).ranks());
    }

    /// Marks the blocks at these ranks as changed, and registers those that are new.
    fn renew(&mut self, id: FileId, ranks: Range<usize>) {
        let revision = self.tick();
        let file = &mut self.files[id.0 as usize];
        let queue = if file.is_open { &mut self.edited } else { &mut self.backlog };
        for rank in ranks {
            let block = file.document.blocks()[rank];
            let record = file.record_or(block, || {
                let (within, across, terms) = Default::default();
                let state = RecordState {
                    file: id,
                    block,
                    revision,
                    is_stale: false,
                    is_fragment: false,
                    within,
                    across,
                    terms,
                };
                RecordId(self.records.insert(state) as u32)
            });
            let state = &mut self.records[record.0 as usize];
            state.revision = revision;
            if !std::mem::replace(&mut state.is_stale, true) {
                queue.push(record);
            }
        }
    }

    /// A duplicate is reported on the later record. Open files come last, so that it is seen.
    pub fn order(&self, a: RecordId, b: RecordId) -> Ordering {
        let [a, b] = [a, b].map(|record| self.state(record));
        let [one, other] = [a, b].map(|state| self.file(state.file));
        match a.file == b.file {
            true => one.document.first_line(a.block).cmp(&one.document.first_line(b.block)),
            false => (one.is_open, &one.name).cmp(&(other.is_open, &other.name)),
        }
    }

    /// A file's name for a message, with as many folders as tell it from the others.
    pub fn short_name(&self, id: FileId) -> String {
        let name = &self.file(id).name;
        let mut endings = name.rmatch_indices('/').map(|(at, _)| &name[at..]);
        let is_own = |ending: &&str| {
            self.files.iter().filter(|(_, file)| file.name.ends_with(ending)).count() == 1
        };
        let ending = endings.find(is_own).map_or(&name[..], |ending| &ending[1..]);
        percent_encoding::percent_decode_str(ending).decode_utf8_lossy().into()
    }
}
