//! Quick fixes, for one finding or for all of its kind.

use std::ops::Range;

use super::edits::{TextEdit, text_edits};
use crate::change::{ChangeSet, LinkFixes};
use crate::checker::{Fixer, suits_fix_all};
use crate::index::RecordId;
use crate::record::{LineColumn, Record, Span};
use crate::rules::{Certainty, Code, Finding, Fix};
use crate::workspace::{FileId, View, Workspace};

/// A selection may hold a whole file, and a menu cannot.
const MOST_FINDINGS: usize = 30;
const MOST_RECORDS: usize = 200;

/// A finding with its fixes.
pub struct Fixable {
    pub finding: Finding,
    pub range: Range<LineColumn>,
    pub actions: Vec<QuickFix>,
}

pub struct QuickFix {
    pub title: String,
    pub edits: Vec<TextEdit>,
    pub certainty: Certainty,
    pub suits_fix_all: bool,
}

/// The findings that touch `range`; if none of those has a fix, those on its lines.
pub fn fixables(workspace: &Workspace, file: FileId, range: Range<LineColumn>) -> Vec<Fixable> {
    let (mut touching, mut on_lines) = (Vec::new(), Vec::new());
    for view in
        workspace.views(file, range.start.line..range.end.line.saturating_add(1)).take(MOST_RECORDS)
    {
        let asked = Span {
            start: workspace.offset_in(&view, range.start),
            end: workspace.offset_in(&view, range.end),
        };
        let mut locator = view.locator();
        for finding in workspace.remedies(&view, range.start.line..=range.end.line) {
            let (span, own) = (finding.span, locator.range(finding.span));
            let is_on_lines = own.start.line <= range.end.line && range.start.line <= own.end.line;
            let list = if span.touches(asked) { &mut touching } else { &mut on_lines };
            if is_on_lines && list.len() < MOST_FINDINGS {
                let actions = actions(workspace, &view, &finding);
                list.extend((!actions.is_empty()).then_some(Fixable {
                    finding,
                    range: own,
                    actions,
                }));
            }
        }
    }
    if touching.is_empty() { on_lines } else { touching }
}

fn actions(workspace: &Workspace, view: &View, finding: &Finding) -> Vec<QuickFix> {
    let action = |view: &View, fix: &Fix| QuickFix {
        title: fix.title.clone(),
        edits: text_edits(view, fix.edits.clone()),
        certainty: fix.certainty,
        suits_fix_all: suits_fix_all(fix),
    };
    let elsewhere = finding
        .related
        .as_ref()
        .filter(|other| workspace.takes_edits(workspace.whereabouts(other.record).0))
        .and_then(|other| Some(action(&workspace.view(other.record), other.fix.as_ref()?)));
    finding.fixes.iter().map(|fix| action(view, fix)).chain(elsewhere).collect()
}

/// The best fix of each finding in these records that is at `least` so certain: of one `code`, and
/// then across records too, or of all within each record. Also says how many fixes that is.
pub fn fix_all(
    workspace: &Workspace,
    records: &[RecordId],
    least: Certainty,
    code: Option<Code>,
) -> (ChangeSet, u64) {
    let (mut changes, mut links, mut count) = (ChangeSet::default(), LinkFixes::default(), 0);
    for view in records.iter().map(|&record| workspace.view(record)) {
        let settings = &view.settings;
        if !settings.are_complete {
            continue;
        }
        if code.is_none_or(|code| workspace.has_within(view.id, code)) {
            let mut new = Record::clone(&view.record);
            count += Fixer { settings, least, code }.fix(&mut new).counts.values().sum::<u64>();
            changes.replace(view.id, view.record.source(), new.source());
        }
        let across =
            code.filter(|_| !changes.has(view.id)).map(|code| workspace.remedies_of(&view, code));
        across.into_iter().flatten().for_each(|finding| links.add(view.id, finding));
    }
    for (record, edits, counts) in links.by_record() {
        let view = workspace.view(record);
        if !changes.has(record) && workspace.takes_edits(view.file) {
            changes.edit(record, view.record.source(), edits);
            count += counts.values().sum::<u64>();
        }
    }
    (changes, count)
}
