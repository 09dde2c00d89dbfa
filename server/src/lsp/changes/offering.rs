//! Gives the editor its half of a change.

use tower_lsp::lsp_types::WorkspaceEdit;

use super::exports;
use super::log::MOST_KEPT;
use super::tracked::{ChangeKind, ChangedRecord, ChangedTarget, TrackedChange, file_names};
use super::unlinked::tell_of_links_outside;
use crate::change::ChangeSet;
use crate::ide::edits_of;
use crate::index::RecordId;
use crate::language::say;
use crate::lsp::session::Session;
use crate::lsp::workspace_edit;

/// `target` is the record whose links follow it. `label` is given the number of files, if the
/// change is one that an editor should show first. An error says why it cannot be made.
pub fn offer(
    session: &mut Session,
    (kind, target, changes): (ChangeKind, RecordId, &ChangeSet),
    (report, remark): (Vec<String>, Option<String>),
    label: impl FnOnce(usize) -> Option<String>,
) -> Result<WorkspaceEdit, String> {
    exports::try_out(session, changes).map_err(|cause| say!("server-nothing-changed", cause))?;
    let records = ChangedRecord::all(&session.workspace, changes, |file| session.identity_of(file));
    let (count, files) = file_names(&records);
    let mut edits = edits_of(&session.workspace, changes);
    edits.retain(|edit| session.workspace.takes_edits(edit.file));
    let label = label(count).filter(|_| session.editor.previews_edits);
    let (is_previewed, target) =
        (label.is_some(), ChangedTarget::new(&session.workspace, target, changes));
    let edit = match label {
        Some(label) => {
            let files = (count > 1).then(|| say!("server-changes-files", files));
            let lines: Vec<_> = report.iter().cloned().chain(remark).chain(files).collect();
            let id = if kind == ChangeKind::Rename { "rename" } else { "merge" };
            workspace_edit::for_approval(session, edits, id, label, lines.join("\n"))
        }
        None => workspace_edit::of(session, edits),
    };
    if kind == ChangeKind::Rename {
        tell_of_links_outside(session, &target);
    }
    if records.is_empty() {
        return Ok(edit);
    }
    let offered = &mut session.changes.offered;
    offered.retain(|earlier| earlier.kind != kind);
    offered.drain(..offered.len().saturating_sub(MOST_KEPT));
    let (is_confirmed, is_torn, is_touched, failure) = Default::default();
    offered.push(TrackedChange {
        kind,
        records,
        report,
        target,
        is_previewed,
        is_confirmed,
        is_torn,
        is_touched,
        failure,
    });
    Ok(edit)
}
