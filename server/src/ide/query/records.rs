//! The records of a file that pass a test, and what steps would make of them.

use crate::change::ChangeSet;
use crate::checker::BulkEdit;
use crate::ide::edits::{TextEdit, edits_of};
use crate::ide::navigation::anchor;
use crate::ide::outline::title;
use crate::language::say;
use crate::query::{KnownFinding, Query, QueryNeeds, Subject};
use crate::record::{Record, printable};
use crate::rules::Detail;
use crate::workspace::{FileId, Location, View, Workspace};

/// No editor lists more with any use.
const MOST_LISTED: usize = 10_000;

#[derive(Default)]
pub struct FoundRecords {
    /// What makes the test hold, or else the heading; and the heading in words.
    pub listed: Vec<(Location, String)>,
    pub count: usize,
    pub sentences: Vec<String>,
}

#[derive(Default)]
pub struct EditPreview {
    /// Empty if a record cannot take a step.
    pub edits: Vec<TextEdit>,
    /// The first records that change, as they are and as they would be.
    pub before: String,
    pub after: String,
    /// The first sums up.
    pub sentences: Vec<String>,
}

/// Gives the notes on places that may be mistyped.
fn each_record(
    workspace: &Workspace,
    file: FileId,
    needs: &QueryNeeds,
    mut visit: impl FnMut(&View, &[KnownFinding]),
) -> Vec<String> {
    let (mut unseen, own) = (needs.named.clone(), workspace.file(file));
    for view in workspace.views(file, 0..own.document.line_count()) {
        unseen.strike_those_in(&view.record);
        let findings = (!needs.codes.is_empty()).then(|| workspace.findings(&view, Detail::Places));
        let known = findings.iter().flatten().map(|it| KnownFinding::of(it, &view.record));
        visit(&view, &Vec::from_iter(known));
    }
    unseen.notes(|| own.settings.profiles.general())
}

pub fn find(workspace: &Workspace, file: FileId, query: &Query) -> FoundRecords {
    let mut found = FoundRecords::default();
    let notes = each_record(workspace, file, &query.needs, |view, findings| {
        let subject = Subject::new(&view.record, findings);
        if !query.holds(&subject) {
            return;
        }
        found.count += 1;
        if found.count <= MOST_LISTED {
            let place = query.places(&subject).first().map(|(_, span)| *span);
            let place = place.unwrap_or_else(|| anchor(view.context()));
            found.listed.push((view.locate(place), title(view.context())));
        }
    });
    found.sentences.push(match found.count {
        count @ ..=MOST_LISTED => say!("edit-found", count),
        count => say!("edit-found-some-listed", count, listed = MOST_LISTED),
    });
    found.sentences.extend(notes);
    found
}

pub fn preview(workspace: &Workspace, file: FileId, bulk: &BulkEdit) -> EditPreview {
    let (mut preview, mut record) = (EditPreview::default(), Record::default());
    let mut changes = ChangeSet::default();
    let mut editor = bulk.editor(&workspace.file(file).settings);
    let notes = each_record(workspace, file, &bulk.needs, |view, findings| {
        if !bulk.concerns(&Subject::new(&view.record, findings)) {
            return;
        }
        let name = || printable(&title(view.context()));
        record.clone_from(&view.record);
        match editor.edit(&mut record, findings).map(|change| change.map(|it| it.is_renamed)) {
            Ok(None) => {}
            Ok(Some(is_renamed)) => {
                let (old, new) = (view.record.source(), record.source());
                changes.replace(view.id, old, new);
                if editor.report.changed <= MOST_LISTED as u64 {
                    preview.before += old;
                    preview.after += new;
                }
                if is_renamed
                    && workspace.index().links_to(view.id).any(|(from, _)| from != view.id)
                {
                    editor.report.linked.add(name);
                }
            }
            Err(cause) => {
                let line = view.first_line + 1;
                editor
                    .report
                    .refused
                    .add(|| say!("edit-refused-at-line", line, record = name(), cause));
            }
        }
    });
    preview.edits = edits_of(workspace, &changes);
    let summary = match editor.report.changed {
        _ if editor.report.refused.count > 0 => {
            preview = EditPreview::default();
            None
        }
        count if count <= MOST_LISTED as u64 => Some(say!("edit-would-change", count)),
        count => Some(say!("edit-would-change-some-shown", count, shown = MOST_LISTED)),
    };
    preview.sentences =
        summary.into_iter().chain(bulk.sentences(&editor.report)).chain(notes).collect();
    preview
}
