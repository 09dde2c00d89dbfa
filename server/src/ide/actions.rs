//! Quick fixes, for one finding or for all of its kind.

use std::collections::BTreeMap;
use std::ops::Range;

use super::edits::{TextEdit, text_edits};
use crate::checker::{Fixer, compatible_edits, suits_fix_all};
use crate::index::RecordId;
use crate::notation::Edit;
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
        .and_then(|other| Some(action(&workspace.view(other.record), other.fix.as_ref()?)));
    finding.fixes.iter().map(|fix| action(view, fix)).chain(elsewhere).collect()
}

/// The preferred fix of each finding of `code` in these records; with no code, each safe fix.
/// Also says how many fixes that is.
pub fn fix_all(
    workspace: &Workspace,
    records: &[RecordId],
    code: Option<Code>,
) -> (Vec<TextEdit>, u64) {
    let least = if code.is_some() { Certainty::Likely } else { Certainty::Certain };
    fix_records(workspace, records, least, code)
}

/// What `check --fix --unsafe-fixes` makes of these records.
pub fn fix_all_likely(workspace: &Workspace, records: &[RecordId]) -> (Vec<TextEdit>, u64) {
    fix_records(workspace, records, Certainty::Likely, None)
}

fn fix_records(
    workspace: &Workspace,
    records: &[RecordId],
    least: Certainty,
    code: Option<Code>,
) -> (Vec<TextEdit>, u64) {
    let (mut all, mut count) = (Vec::new(), 0);
    let mut across: BTreeMap<RecordId, Vec<Fix>> = BTreeMap::new();
    for &record in records {
        let view = workspace.view(record);
        let settings = &view.settings;
        if !settings.are_complete {
            continue;
        }
        let fixer = Fixer { settings, least, code };
        let mut new = Record::clone(&view.record);
        let may_fix = code.is_none_or(|code| workspace.has_within(record, code));
        let fixed: u64 = if may_fix { fixer.fix(&mut new).counts.values().sum() } else { 0 };
        if fixed > 0 {
            all.extend(text_edits(&view, differences(view.record.source(), new.source())));
            count += fixed;
        } else if let Some(code) = code {
            for (record, fix) in fixes_across_records(workspace, &view, code) {
                across.entry(record).or_default().push(fix);
            }
        }
    }
    for (record, fixes) in across {
        let (edits, fixed) = compatible_edits(&fixes);
        all.extend(text_edits(&workspace.view(record), edits));
        count += fixed as u64;
    }
    (all, count)
}

/// Each with the record that it edits.
fn fixes_across_records(
    workspace: &Workspace,
    view: &View,
    code: Code,
) -> impl Iterator<Item = (RecordId, Fix)> {
    let fixes = workspace.remedies_of(view, code).into_iter().filter_map(|finding| {
        let own = finding.fixes.into_iter().next().map(|fix| (view.id, fix));
        own.or_else(|| finding.related.and_then(|other| Some((other.record, other.fix?))))
    });
    fixes.filter(|(_, fix)| suits_fix_all(fix))
}

/// Small edits, so that the cursor stays where it is: one a line, unless lines come or go.
fn differences(old: &str, new: &str) -> Vec<Edit> {
    let lines = |text| str::split_inclusive(text, '\n');
    if lines(old).count() != lines(new).count() {
        return vec![difference(0, old, new)];
    }
    let (mut edits, mut start) = (Vec::new(), 0);
    for (old, new) in lines(old).zip(lines(new)) {
        edits.extend((old != new).then(|| difference(start, old, new)));
        start += old.len();
    }
    edits
}

/// Replaces `old`, which stands at `start`, without the text that it shares at either end.
fn difference(start: usize, old: &str, new: &str) -> Edit {
    let same = |(one, other): (char, char)| (one == other).then_some(one.len_utf8());
    // No position lies inside a CRLF.
    let splits_line_end = |at: usize| old[..at].ends_with('\r') && old[at..].starts_with('\n');
    let mut head: usize = old.chars().zip(new.chars()).map_while(same).sum();
    head -= usize::from(splits_line_end(head));
    let backwards = old[head..].chars().rev().zip(new[head..].chars().rev());
    let mut tail: usize = backwards.map_while(same).sum();
    tail -= usize::from(splits_line_end(old.len() - tail));
    Edit::replace(Span::new(start + head, start + old.len() - tail), &new[head..new.len() - tail])
}
