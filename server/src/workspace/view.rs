//! A record, read again from its text for one request.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use super::file::FileId;
use super::large_records::LargeRecords;
use super::store::RecordStore;
use crate::index::RecordId;
use crate::notation::parse;
use crate::record::{self, LineColumn, Locator, Record, Span, Unit, limits};
use crate::rules::Context;
use crate::settings::Settings;

pub struct View {
    pub id: RecordId,
    pub file: FileId,
    pub first_line: u32,
    pub record: Arc<Record>,
    pub settings: Arc<Settings>,
    unit: Unit,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Location {
    pub file: FileId,
    pub range: Range<LineColumn>,
}

impl View {
    pub fn context(&self) -> Context<'_> {
        self.settings.context(&self.record)
    }

    pub fn locator(&self) -> Locator<'_> {
        Locator::new(
            self.record.source(),
            LineColumn { line: self.first_line, column: 0 },
            self.unit,
        )
    }

    pub fn whole_span(&self) -> Span {
        Span::new(0, self.record.source().len())
    }

    /// The text that the record has on these lines.
    pub fn span_of_lines(&self, lines: RangeInclusive<u32>) -> Span {
        let source = self.record.source().as_bytes();
        let start_of = |line: u32| {
            let own = record::lines(source).nth(line.saturating_sub(self.first_line) as usize);
            own.map_or(source.len(), |own| own.start)
        };
        Span::new(start_of(*lines.start()), start_of(lines.end().saturating_add(1)))
    }

    pub fn locate(&self, span: Span) -> Location {
        Location { file: self.file, range: self.locator().range(span) }
    }
}

pub struct Viewer {
    /// What the client's columns count.
    pub unit: Unit,
    large: LargeRecords,
}

impl Viewer {
    pub fn new(unit: Unit) -> Self {
        Self { unit, large: LargeRecords::default() }
    }

    pub fn view(&self, store: &RecordStore, record: RecordId) -> View {
        self.view_of_lines(store, record, store.lines_of(record))
    }

    /// Of a large record, only what the findings of others depend on.
    pub fn abridged_view(&self, store: &RecordStore, record: RecordId) -> View {
        let view = self.view(store, record);
        View { record: self.large.abridged(&view.record, &view.settings), ..view }
    }

    pub fn offset_in(&self, store: &RecordStore, view: &View, position: LineColumn) -> u32 {
        let offset =
            store.file(view.file).document.offset_from(view.first_line, position, self.unit);
        view.record.source().floor_char_boundary(offset as usize) as u32
    }

    /// The records on these lines. Of one too long to be read whole, just these lines are read.
    pub fn views(
        &self,
        store: &RecordStore,
        file: FileId,
        lines: Range<u32>,
    ) -> impl Iterator<Item = View> {
        let file = store.file(file);
        let [first, last] =
            [lines.start, lines.end.saturating_sub(1)].map(|line| file.document.rank_at(line));
        (first..=last).map(move |rank| {
            let own = file.document.lines_of(rank);
            let shown = lines.start.clamp(own.start, own.end - 1)..own.end.min(lines.end);
            let is_too_long = own.len() > limits::RECORD_LINES && !shown.is_empty();
            self.view_of_lines(store, file.record_at(rank), if is_too_long { shown } else { own })
        })
    }

    fn view_of_lines(&self, store: &RecordStore, id: RecordId, lines: Range<u32>) -> View {
        let state = store.state(id);
        let file = store.file(state.file);
        let record = self.large.get_or_read(id, state.revision, lines.clone(), || {
            let mut record = Record::default();
            parse(&file.document.text(lines.clone()), &mut record);
            record
        });
        let (first_line, settings) = (lines.start, file.settings.clone());
        View { id, file: state.file, first_line, record, settings, unit: self.unit }
    }
}
