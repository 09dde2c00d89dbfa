//! A record in its input, and the ways to say where in it a finding is.

use std::cell::OnceCell;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Snippet, Title};
use serde::Serialize;

use super::excerpt::{self, Excerpt};
use crate::collection::{Rereader, StoredPlace};
use crate::index::heading_of;
use crate::language::say;
use crate::record::{LineColumn, Locator, Record, RecordId, Span, Storage, Unit, printable};
use crate::settings::Settings;

/// A report repeats it with each finding.
const LONGEST_HEADING: usize = 300;

pub struct RecordInInput<'a> {
    path: &'a str,
    pub record: &'a Record,
    number: u32,
    locator: Option<Locator<'a>>,
    settings: &'a Settings,
    heading: OnceCell<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct JsonPlace<'a> {
    pub path: &'a str,
    pub record: u32,
    pub id: Option<&'a str>,
    pub line: Option<u64>,
    column: Option<u64>,
    end_line: Option<u64>,
    end_column: Option<u64>,
}

impl<'a> RecordInInput<'a> {
    pub fn new(
        path: &'a str,
        record: &'a Record,
        settings: &'a Settings,
        stored: StoredPlace,
    ) -> Self {
        let locator =
            stored.start().map(|start| Locator::new(record.source(), start, Unit::Characters));
        Self { path, record, number: stored.number, locator, settings, heading: OnceCell::new() }
    }

    pub fn again(rereader: &'a mut Rereader<'_>, id: RecordId) -> anyhow::Result<Self> {
        let (input, stored) = (rereader.collection.input_of(id), rereader.collection.place(id));
        Ok(Self::new(input.name(), rereader.record(id)?, &input.settings, stored))
    }

    pub fn heading(&self) -> &str {
        self.heading.get_or_init(|| {
            let heading = heading_of(self.settings.context(self.record)).unwrap_or_default();
            printable(&format!("{heading:.LONGEST_HEADING$}"))
        })
    }

    /// By its number and its 001.
    pub fn name(&self) -> String {
        let (path, record) = (self.path, self.number);
        match self.record.identifier().map(|id| printable(&format!("{id:.60}"))) {
            Some(id) => say!("check-address-with-identifier", path, record, id),
            None => say!("check-address", path, record),
        }
    }

    /// The field as a cataloguer knows it, whatever the format.
    pub fn field_excerpt(&self, span: Span) -> Option<Excerpt> {
        match self.record.storage {
            Storage::Markup { .. } => excerpt::of_markup(self.record, span),
            _ if self.locator.is_some() => Some(excerpt::of_line(self.record, span)),
            _ => excerpt::of_field(self.record, span),
        }
    }

    pub fn json_place(&mut self, span: Span) -> JsonPlace<'a> {
        let range: Option<Range<LineColumn>> =
            self.locator.as_mut().map(|locator| locator.range(span));
        let from_one = |pick: fn(&Range<LineColumn>) -> u32| {
            range.as_ref().map(|range| u64::from(pick(range)) + 1)
        };
        JsonPlace {
            path: self.path,
            record: self.number,
            id: self.record.identifier(),
            line: from_one(|range| range.start.line),
            column: from_one(|range| range.start.column),
            end_line: from_one(|range| range.end.line),
            end_column: from_one(|range| range.end.column),
        }
    }

    /// As editors and terminals recognise it, or by record if there are no lines.
    pub fn address(&mut self, span: Span) -> String {
        match self.json_place(span) {
            JsonPlace { path, line: Some(line), column: Some(column), .. } => {
                format!("{path}:{line}:{column}")
            }
            _ => self.name(),
        }
    }

    /// The address and the excerpt, below a title.
    pub fn show(
        &mut self,
        level: Level<'static>,
        title: Title<'static>,
        span: Span,
        kind: AnnotationKind,
    ) -> impl Iterator<Item = Group<'static>> + use<> {
        let line = self.json_place(span).line;
        let excerpt = match line {
            Some(_) => Some(excerpt::of_line(self.record, span)),
            None => excerpt::of_field(self.record, span),
        };
        // The renderer would count the column in the excerpt, so the address is a group of its own.
        let address = title.element(Origin::path(self.address(span)));
        let excerpt = excerpt.map(|excerpt| {
            let snippet = Snippet::source(excerpt.text).line_start(line.unwrap_or(1) as usize);
            snippet.line_numbering(line.is_some()).annotation(kind.span(excerpt.carets))
        });
        [address]
            .into_iter()
            .chain(excerpt.map(|snippet| Group::with_level(level).element(snippet)))
    }
}
