//! The files that an editor works on as one collection, kept checked and indexed.
//!
//! Edits only mark records; [`Workspace::settle`] does the work, so a burst of edits costs one
//! check. Of a record's findings only the counts are kept: words are made for those shown.

mod analysis;
mod copies;
mod counts;
mod file;
mod findings;
mod focus;
mod large_records;
mod relations;
mod replacement;
mod search;
mod selection;
mod store;
mod survival;
mod terms;
mod twins;
mod view;

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

pub use file::FileId;
pub use focus::UserPlace;
pub use selection::ShownFindings;
pub use survival::survive;
pub use terms::TermKind;
pub use view::{Location, View};

use crate::document::{Document, Threads};
use crate::index::{Index, Mention, RecordId};
use crate::record::{LineColumn, Tag, Unit};
use crate::rules::{Code, Detail, Finding};
use crate::settings::Settings;
use analysis::{Analyser, RECORDS_A_SLICE};
use file::WorkspaceFile;
use findings::FindingsRequest;
use relations::Relations;
use search::SearchHit;
use store::RecordStore;
use view::Viewer;

/// An index that is this near its end is finished before a request is answered.
const QUICK_BACKLOG: usize = 200;

pub struct Workspace {
    store: RecordStore,
    relations: Relations,
    analyser: Analyser,
    viewer: Viewer,
}

/// Changing the files.
impl Workspace {
    /// `unit` is what the client's columns count.
    pub fn new(unit: Unit, threads: &'static dyn Threads) -> Self {
        let (store, relations) = Default::default();
        Self { store, relations, analyser: Analyser::new(threads), viewer: Viewer::new(unit) }
    }

    /// `name` means nothing here, but puts files in order. A file that is not open is only indexed.
    pub fn add(
        &mut self,
        name: String,
        document: Document,
        settings: Arc<Settings>,
        is_open: bool,
    ) -> FileId {
        let file = self.store.add(WorkspaceFile::new(name, document, settings, is_open));
        self.relations.copies.enter(file, self.store.tick());
        file
    }

    pub fn remove(&mut self, id: FileId) {
        self.relations.copies.forget(id);
        self.relations.forget(&self.store.remove(id));
    }

    pub fn edit(&mut self, id: FileId, range: Range<LineColumn>, text: &str) {
        self.relations.forget(&self.store.edit(id, range, self.viewer.unit, text));
    }

    /// For an editor that sends the whole text: only the lines that differ count as edited.
    pub fn replace_text(&mut self, id: FileId, text: &str) {
        let (lines, new) = self.file(id).document.difference(text);
        let start_of = |line| LineColumn { line, column: 0 };
        self.edit(id, start_of(lines.start)..start_of(lines.end), new);
    }

    pub fn set_settings(&mut self, id: FileId, settings: Arc<Settings>) {
        let file = self.store.file_mut(id);
        file.settings = settings;
        file.findings_revision += 1;
        self.store.renew_all(id);
    }

    pub fn set_alias(&mut self, id: FileId, is_alias: bool) {
        if std::mem::replace(&mut self.store.file_mut(id).is_alias, is_alias) != is_alias {
            self.set_settings(id, self.file(id).settings.clone());
        }
    }

    /// Before the file is first indexed.
    pub fn set_export(&mut self, id: FileId, is_export: bool) {
        self.store.file_mut(id).is_export = is_export;
    }

    pub fn set_loading(&mut self, is_loading: bool) {
        self.relations.set_loading(&mut self.store, is_loading);
    }

    /// Makes this file the one among its copies that the other files link to.
    pub fn prefer(&mut self, file: FileId) {
        self.relations.copies.prefer(&mut self.store, file);
        self.settle();
    }

    pub fn follow_user(&mut self, id: FileId, place: UserPlace) {
        self.store.file_mut(id).follow_user(place);
    }
}

/// Catching up with the changes.
impl Workspace {
    /// Brings the index, and the findings of all open files, up to date.
    pub fn settle(&mut self) {
        self.work_off_backlog(if self.backlog() <= QUICK_BACKLOG { QUICK_BACKLOG } else { 0 });
    }

    /// Whether [`Self::settle`] would keep the user waiting.
    pub fn has_long_check(&self) -> bool {
        self.store.edited.len() > RECORDS_A_SLICE
    }

    /// Does a part of a long check, and says whether there was one.
    pub fn check_a_slice(&mut self) -> bool {
        let is_long = self.has_long_check();
        if is_long {
            self.analyser.check(&mut self.store, &mut self.relations, RECORDS_A_SLICE);
        }
        is_long
    }

    /// How many records of the files that are not open are still to be indexed.
    pub fn backlog(&self) -> usize {
        self.store.backlog.len()
    }

    /// Indexes up to `count` of those, and settles.
    pub fn work_off_backlog(&mut self, count: usize) {
        self.analyser.work_off_backlog(&mut self.store, &mut self.relations, count);
        self.analyser.settle(&mut self.store, &mut self.relations);
    }

    /// Makes up to `count` more records searchable, and says whether any were waiting.
    pub fn complete_terms(&mut self, count: usize) -> bool {
        self.analyser.complete_terms(&mut self.store, count)
    }

    /// Settles, and makes every record searchable.
    pub fn prepare_search(&mut self) {
        self.settle();
        self.complete_terms(usize::MAX);
    }
}

/// Reading the text, which is always up to date.
impl Workspace {
    pub fn file(&self, id: FileId) -> &WorkspaceFile {
        self.store.file(id)
    }

    /// An editor has the text of an export only while that is open.
    pub fn takes_edits(&self, id: FileId) -> bool {
        self.file(id).is_open || !self.file(id).is_export
    }

    pub fn short_name(&self, id: FileId) -> String {
        self.store.short_name(id)
    }

    /// `None` once the record is gone.
    pub fn revision(&self, record: RecordId) -> Option<u64> {
        self.store.get(record).map(|state| state.revision)
    }

    /// The file that a record is in, and its first line.
    pub fn whereabouts(&self, record: RecordId) -> (FileId, u32) {
        let state = self.store.state(record);
        (state.file, self.file(state.file).document.first_line(state.block))
    }

    pub fn view(&self, record: RecordId) -> View {
        self.viewer.view(&self.store, record)
    }

    pub fn views(&self, file: FileId, lines: Range<u32>) -> impl Iterator<Item = View> {
        self.viewer.views(&self.store, file, lines)
    }

    /// The record at a position, and the offset of that position in it.
    pub fn view_at(&self, file: FileId, position: LineColumn) -> (View, u32) {
        let last_line = self.file(file).document.line_count() - 1;
        let line = position.line.min(last_line);
        let view = self.views(file, line..line + 1).next().expect("every line is in a block");
        let offset = self.offset_in(&view, position);
        (view, offset)
    }

    pub fn offset_in(&self, view: &View, position: LineColumn) -> u32 {
        self.viewer.offset_in(&self.store, view, position)
    }
}

/// Reading links and findings, once it is settled.
impl Workspace {
    pub fn index(&self) -> &Index {
        &self.relations.index
    }

    pub fn identifier_key(&self, file: FileId, identifier: &str) -> u64 {
        self.relations.identifier_key(file, identifier)
    }

    pub fn are_linkable(&self, one: FileId, other: FileId) -> bool {
        self.relations.are_linkable(one, other)
    }

    /// The files whose records this one can link to, itself among them.
    pub fn collection_of(&self, id: FileId) -> impl Iterator<Item = &WorkspaceFile> {
        let files = self.store.files.iter().map(|(other, file)| (FileId(other as u32), file));
        files
            .filter(move |(other, file)| !file.is_alias && self.are_linkable(id, *other))
            .map(|(_, file)| file)
    }

    pub fn record_count(&self) -> usize {
        self.store.records.len()
    }

    pub fn links_in_copies(&self, record: RecordId) -> impl Iterator<Item = (RecordId, Mention)> {
        self.relations.links_in_copies(self.store.state(record).file, record)
    }

    pub fn search(&self, query: &str, heading: Option<Tag>, limit: usize) -> Vec<SearchHit> {
        search::search(&self.store, query, heading, limit)
    }

    /// All the findings of a record, in the order of its text.
    pub fn findings(&self, view: &View, detail: Detail) -> Vec<Finding> {
        survive(|| self.request(view).findings(detail, view.whole_span())).unwrap_or_default()
    }

    /// The findings on these lines with their remedies, and maybe others of the record.
    pub fn remedies(&self, view: &View, lines: RangeInclusive<u32>) -> Vec<Finding> {
        self.request(view).findings(Detail::Remedies, view.span_of_lines(lines))
    }

    pub fn remedies_of(&self, view: &View, code: Code) -> Vec<Finding> {
        self.request(view).remedies_of(code)
    }

    /// False if a record has no finding of this code by itself, whatever the others hold.
    pub fn has_within(&self, record: RecordId, code: Code) -> bool {
        self.store.state(record).within.may_have(code)
    }

    /// The records of a file that have findings, or that may have findings of one code.
    pub fn flagged(&self, file: FileId, code: Option<Code>) -> impl Iterator<Item = RecordId> {
        let file = self.file(file);
        let records = file.marked(file.ranks(), u8::MAX).map(|rank| file.record_at(rank));
        records.filter(move |&record| {
            code.is_none_or(|code| self.store.state(record).counts().may_have(code))
        })
    }

    pub fn selection(&self, id: FileId, most: usize) -> ShownFindings {
        selection::select(&self.store, id, most)
    }

    fn request<'a>(&'a self, view: &'a View) -> FindingsRequest<'a> {
        let Self { store, relations, viewer, .. } = self;
        FindingsRequest { store, relations, viewer, view }
    }
}
