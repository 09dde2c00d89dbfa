//! One file of a workspace, and where in it the findings are.

use std::ops::Range;
use std::sync::Arc;

use super::counts::FindingCounts;
use super::focus::{Focus, UserPlace};
use crate::document::{BlockId, Document, Splice};
use crate::index::RecordId;
use crate::notation::parse;
use crate::record::{LineColumn, Record, Unit};
use crate::settings::Settings;

/// VS Code draws no more than the first so many findings of a file.
pub(super) const DRAWN: usize = 500;
const MARKS_A_STRIDE: usize = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(pub(super) u32);

pub struct WorkspaceFile {
    pub name: String,
    pub document: Document,
    pub settings: Arc<Settings>,
    pub is_open: bool,
    /// Its text is made from an export.
    pub is_export: bool,
    /// The same file is open under another name, and is indexed under that one.
    pub is_alias: bool,
    /// Changes whenever its findings or their places may have.
    pub findings_revision: u64,
    focus: Focus,
    /// By block id.
    records: Vec<Option<RecordId>>,
    /// By rank, one bit for each severity: a byte a record is quick to search.
    marks: Vec<u8>,
    /// By severity.
    pub(super) totals: [usize; 4],
}

impl WorkspaceFile {
    pub(super) fn new(
        name: String,
        document: Document,
        settings: Arc<Settings>,
        is_open: bool,
    ) -> Self {
        let marks = vec![0; document.blocks().len()];
        let (findings_revision, focus, records, totals) = Default::default();
        Self {
            name,
            document,
            settings,
            is_open,
            findings_revision,
            is_export: false,
            is_alias: false,
            focus,
            records,
            marks,
            totals,
        }
    }

    /// In the order of the text.
    pub fn records(&self) -> impl Iterator<Item = RecordId> {
        self.ranks().map(|rank| self.record_at(rank))
    }

    pub(super) fn ranks(&self) -> Range<usize> {
        0..self.marks.len()
    }

    pub fn record_at(&self, rank: usize) -> RecordId {
        self.records[self.document.blocks()[rank].0 as usize].expect("every block is registered")
    }

    pub fn has_findings_at(&self, rank: usize) -> bool {
        self.marks[rank] != 0
    }

    pub(super) fn record_or(
        &mut self,
        block: BlockId,
        register: impl FnOnce() -> RecordId,
    ) -> RecordId {
        let slot = block.0 as usize;
        if self.records.len() <= slot {
            self.records.resize(slot + 1, None);
        }
        *self.records[slot].get_or_insert_with(register)
    }

    pub(super) fn forget(&mut self, block: BlockId) -> Option<RecordId> {
        self.records[block.0 as usize].take()
    }

    pub(super) fn edit(&mut self, range: Range<LineColumn>, unit: Unit, text: &str) -> Splice {
        self.focus.cursor = Some(range.start.line.min(range.end.line));
        let lines_before = self.document.line_count();
        let splice = self.document.edit(range, unit, text);
        let moves_records = self.document.line_count() != lines_before
            || splice.replaced != 1
            || splice.changed.len() != 1;
        self.findings_revision += u64::from(moves_records || self.is_cut());
        let start = splice.changed.start;
        self.marks.splice(start..start + splice.replaced, splice.changed.clone().map(|_| 0));
        splice
    }

    pub(super) fn read(&self, rank: usize, record: &mut Record) {
        parse(&self.document.text(self.document.lines_of(rank)), record);
    }

    /// Whether the block above this one has a label or a 001.
    pub(super) fn follows_whole_record(&self, rank: usize) -> bool {
        let mut above = Record::default();
        if rank > 0 {
            self.read(rank - 1, &mut above);
        }
        !above.is_fragment()
    }

    pub fn focus(&self) -> Focus {
        self.focus.up_to(self.document.line_count() - 1)
    }

    pub(super) fn follow_user(&mut self, place: UserPlace) {
        self.findings_revision += u64::from(self.focus.follow(place) && self.is_cut());
    }

    /// The ranks among `ranks` of the records with a finding of one of these severities.
    pub(super) fn marked(
        &self,
        ranks: Range<usize>,
        severities: u8,
    ) -> impl Iterator<Item = usize> {
        let first = ranks.start;
        let strides = self.marks[ranks].chunks(MARKS_A_STRIDE).enumerate();
        strides
            .filter(move |(_, marks)| {
                marks.iter().fold(0, |any, mark| any | mark) & severities != 0
            })
            .flat_map(move |(number, marks)| {
                let marked =
                    marks.iter().enumerate().filter(move |(_, mark)| *mark & severities != 0);
                marked.map(move |(offset, _)| first + number * MARKS_A_STRIDE + offset)
            })
    }

    /// Whether it has more findings than are shown or drawn.
    pub(super) fn is_cut(&self) -> bool {
        self.totals.iter().sum::<usize>() > self.settings.max_diagnostics.min(DRAWN)
    }

    pub(super) fn subtract(&mut self, old: FindingCounts) {
        self.findings_revision += u64::from(old.mark() != 0);
        self.totals
            .iter_mut()
            .zip(old.counts)
            .for_each(|(total, count)| *total -= usize::from(count));
    }

    pub(super) fn enter(&mut self, block: BlockId, new: FindingCounts) {
        self.findings_revision += u64::from(new.mark() != 0);
        self.totals
            .iter_mut()
            .zip(new.counts)
            .for_each(|(total, count)| *total += usize::from(count));
        self.marks[self.document.rank_of(block)] = new.mark();
    }
}
