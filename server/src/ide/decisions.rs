//! What can be decided about a finding instead of mending it: to accept it, or to drop its rule.

use std::ops::Range;

use serde_json::{Value, json};

use super::cursor::Cursor;
use crate::language::say;
use crate::record::{LineColumn, Span};
use crate::rules::{Finding, Practice, marked};
use crate::workspace::{FileId, View, Workspace};

/// A selection may hold a whole file, and a menu cannot.
const MOST_FINDINGS: usize = 30;
const MOST_RECORDS: usize = 200;

/// The findings that touch `range`, or if there are none those on its lines. The practice of each
/// is enough by itself to accept it.
pub fn findings_at(
    workspace: &Workspace,
    file: FileId,
    range: Range<LineColumn>,
) -> Vec<(Range<LineColumn>, Finding)> {
    let (mut touching, mut on_lines) = (Vec::new(), Vec::new());
    let ranks = |view: &View| workspace.file(file).document.rank_at(view.first_line);
    let views = workspace.views(file, range.start.line..range.end.line.saturating_add(1));
    for view in
        views.take(MOST_RECORDS).filter(|it| workspace.file(file).has_findings_at(ranks(it)))
    {
        let [start, end] = [range.start, range.end].map(|at| workspace.offset_in(&view, at));
        let mut locator = view.locator();
        for mut finding in workspace.remedies(&view, range.start.line..=range.end.line) {
            let own = locator.range(finding.span);
            let is_on_lines = own.start.line <= range.end.line && range.start.line <= own.end.line;
            let touches = finding.span.touches(Span { start, end });
            let list = if touches { &mut touching } else { &mut on_lines };
            if is_on_lines && list.len() < MOST_FINDINGS {
                finding.practice.iter_mut().for_each(|one| complete(one, &view, finding.span));
                list.push((own, finding));
            }
        }
        if touching.len() == MOST_FINDINGS {
            break;
        }
    }
    if touching.is_empty() { on_lines } else { touching }
}

/// `profile` goes on to learn what a new field may hold. One decision must leave no new finding.
fn complete(practice: &mut Practice, view: &View, span: Span) {
    let keys: Vec<_> = practice.path.iter().map(String::as_str).collect();
    match (&keys[..], &mut practice.value) {
        ([_] | [_, "subfields", _], definition) => {
            *definition = json!({ "label": definition["label"], "repeatable": true });
        }
        ([.., "_lengths"], Value::Array(lengths)) => {
            lengths.extend(older_lengths(view, span).into_iter().flatten().map(Value::from));
        }
        _ => {}
    }
}

/// An overlay that gives lengths gives all of them.
fn older_lengths(view: &View, span: Span) -> Option<Vec<usize>> {
    let cursor = Cursor::new(view.context(), span.start)?;
    let value = match cursor.subfield() {
        Some(subfield) => cursor.element(subfield)?.value(),
        None => &cursor.definition.value,
    };
    Some(value.older_lengths.clone())
}

/// A statement in a cataloguer's words, such as `200 $b repeated`.
pub fn in_words(practice: &Practice) -> String {
    let keys: Vec<_> = practice.path.iter().map(String::as_str).collect();
    let Some((tag, mut rest)) = keys.split_first() else { return String::new() };
    let mut element = if rest.is_empty() { say!("accepted-field", tag) } else { tag.to_string() };
    while !rest.is_empty() {
        let (more, used) = match rest {
            ["subfields", code, ..] => (format!("{element} ${code}"), 2),
            ["positions", range, ..] => (say!("accepted-position", element, range), 2),
            ["indicator1", ..] => (say!("accepted-first-indicator", element), 1),
            ["indicator2", ..] => (say!("accepted-second-indicator", element), 1),
            ["codes" | "flags", code, ..] => (format!("{element} = {}", marked(code)), rest.len()),
            ["repeatable"] => (say!("accepted-repeated", element), 1),
            ["required"] => (say!("accepted-left-out", element), 1),
            ["deprecated"] => (say!("accepted-in-use", element), 1),
            ["_lengths"] => (say!("accepted-length", element), 1),
            ["_levels", "length"] => (say!("accepted-any-length", element), 2),
            ["_levels", "pattern"] => (say!("accepted-any-form", element), 2),
            ["_entityCodes"] => (say!("accepted-entity", element), 1),
            _ => (say!("accepted-as-it-is", element), rest.len()),
        };
        (element, rest) = (more, &rest[used..]);
    }
    element.replace(char::is_control, " ")
}
