//! Records by their headings: the outline of a file, folding, and the search of a workspace.

use std::ops::Range;

use super::navigation::anchor;
use super::refilter::make_findable;
use crate::document::Document;
use crate::index::{AccessPoint, Group};
use crate::language::say;
use crate::notation::{is_remark, parse};
use crate::record::{Field, LineColumn, Locator, Record, Unit};
use crate::rules::Context;
use crate::settings::Settings;
use crate::workspace::{Location, TermKind, Workspace};

/// An editor asks for the outline after every edit, and has no use for a longer list.
const MOST_ENTRIES: usize = 20_000;
const MOST_HITS: usize = 100;
/// An editor that searches for the first word alone looks for the others among these.
const MOST_HITS_TO_REFILTER: usize = 2000;

pub struct OutlineEntry {
    pub name: String,
    pub detail: String,
    pub range: Range<LineColumn>,
    pub heading: Range<LineColumn>,
}

pub struct SearchResult {
    pub name: String,
    pub detail: String,
    pub location: Location,
}

pub(super) fn name_of(context: Context<'_>, field: &Field) -> String {
    let record = context.record;
    let first_value =
        || record.subfields(field).first().map_or(field.value, |subfield| subfield.value);
    AccessPoint::new(context, field).map_or_else(
        || record.text(first_value()).replace(char::is_control, " "),
        |point| Group::whole(point).display(),
    )
}

/// A record's heading, or what there is in place of one.
pub(super) fn title(context: Context<'_>) -> String {
    let heading = context.heading_field().map(|field| name_of(context, field));
    let names = [heading, context.record.identifier().map(String::from)];
    names
        .into_iter()
        .flatten()
        .find(|name| !name.trim().is_empty())
        .unwrap_or_else(|| say!("outline-no-heading"))
}

/// The kind of entity and the identifier.
pub(super) fn detail(context: Context<'_>) -> String {
    let entity = AccessPoint::headings(context)
        .next()
        .map(|heading| heading.definition.entity_label.as_str());
    [entity, context.record.identifier()].into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// It needs no workspace, so it can be made from a copy of the document while editing goes on.
pub fn outline(document: &Document, settings: &Settings, unit: Unit) -> Vec<OutlineEntry> {
    let mut record = Record::default();
    let entries = (0..document.blocks().len()).filter_map(|rank| {
        let lines = document.lines_of(rank);
        parse(&document.text(lines.clone()), &mut record);
        let whole = record.fields().first()?.span.to(record.fields().last()?.span);
        let context = settings.context(&record);
        let mut locator =
            Locator::new(record.source(), LineColumn { line: lines.start, column: 0 }, unit);
        Some(OutlineEntry {
            name: title(context),
            detail: detail(context),
            range: locator.range(whole),
            heading: locator.range(anchor(context)),
        })
    });
    let mut entries: Vec<_> = entries.take(MOST_ENTRIES + 1).collect();
    if let Some(last) = entries.get_mut(MOST_ENTRIES) {
        (last.name, last.detail) = (say!("outline-more"), String::new());
    }
    entries
}

/// The first and the last line of each record that has several.
pub fn folds(document: &Document) -> impl Iterator<Item = (u32, u32)> {
    (0..document.blocks().len()).filter_map(|rank| {
        let mut lines = document.lines_of(rank);
        let text = |line: u32| document.text(line..line + 1);
        let last = lines.rfind(|&line| !text(line).trim().is_empty())?;
        let first = lines.find(|&line| !is_remark(&text(line)))?;
        Some((first, last))
    })
}

pub fn search(workspace: &mut Workspace, query: &str) -> Vec<SearchResult> {
    best(workspace, query, MOST_HITS)
}

/// For an editor that filters the answer again.
pub fn search_to_refilter(workspace: &mut Workspace, query: &str) -> Vec<SearchResult> {
    if query.is_empty() {
        return search(workspace, query);
    }
    let mut symbols = best(workspace, query, MOST_HITS_TO_REFILTER);
    for SearchResult { name, detail, .. } in &mut symbols {
        make_findable(name, detail, query);
    }
    symbols
}

fn best(workspace: &mut Workspace, query: &str, most: usize) -> Vec<SearchResult> {
    workspace.prepare_search();
    let symbols = workspace.search(query, None, most).into_iter().filter_map(|hit| {
        let view = workspace.view(hit.record);
        let (context, field) = (view.context(), view.record.fields().get(usize::from(hit.field))?);
        // An editor drops a result whose name does not hold the query.
        let name = match hit.kind {
            TermKind::Heading => name_of(context, field),
            TermKind::Identifier | TermKind::Variant => {
                format!("{} → {}", name_of(context, field), title(context))
            }
        };
        Some(SearchResult { name, detail: detail(context), location: view.locate(field.span) })
    });
    symbols.collect()
}
