//! From the offer of a change until it is made or given up.

use tower_lsp::lsp_types::{Url, WorkspaceEdit};

use super::exports;
use super::history::{follow_history, note_seen, turn, undo_command};
use super::tracked::{
    ChangeKind, ChangedRecord, ChangedTarget, RecordNow, Side, TrackedChange, file_names,
};
use super::unlinked::tell_of_links_outside;
use crate::change::ChangeSet;
use crate::ide::edits_of;
use crate::index::RecordId;
use crate::language::{say, sentence};
use crate::lsp::events::EditPurpose;
use crate::lsp::session::Session;
use crate::lsp::{indexing, preview, to_proto};

/// More than one menu offers; and as many as anyone undoes in a row.
const MOST_KEPT: usize = 32;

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
            preview::for_approval(session, edits, id, label, lines.join("\n"))
        }
        None => to_proto::workspace_edit(&session.workspace, edits),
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

/// The editor has applied the edit of this merge. False if it has not been given one.
pub fn confirm_merge(session: &mut Session, serial: u32) -> bool {
    let mut offered = session.changes.offered.iter_mut();
    let Some(change) = offered.find(|own| own.kind == ChangeKind::Merge(serial)) else {
        return false;
    };
    change.is_confirmed = true;
    session.changes.stir();
    follow(session, false);
    true
}

pub fn edit_answered(session: &mut Session, purpose: EditPurpose, is_applied: bool) {
    match purpose {
        EditPurpose::Merge(serial) if is_applied => _ = confirm_merge(session, serial),
        EditPurpose::Merge(_) => {}
        EditPurpose::TakeBack(message) => {
            session.peer.warn(if is_applied { message } else { say!("server-not-taken-back") })
        }
        EditPurpose::Undo => {
            session.changes.is_asking = false;
            match is_applied {
                true => {
                    turn(session, Side::Old, session.changes.made.len().saturating_sub(1), true)
                }
                false => session.peer.warn(say!("server-not-taken-back")),
            }
        }
    }
}

/// A rename is looked for at once, since the next edit may hide it.
pub fn note_edit(session: &mut Session, uri: &Url) {
    session.changes.stir();
    let Some(document) = session.documents.get(uri) else { return };
    let (identity, name) =
        (document.identity.as_ref(), &session.workspace.file(document.file).name);
    let rename = session.changes.offered.iter_mut().find(|own| own.kind == ChangeKind::Rename);
    if let Some(rename) = rename.filter(|own| own.records.iter().any(|it| it.is_in(identity, name)))
    {
        rename.is_touched = true;
        follow(session, false);
    }
}

/// Looks at what the editor has done. At the end, there is no waiting for more.
pub fn follow(session: &mut Session, is_last_look: bool) {
    if session.changes.stirred.is_none() || session.changes.is_asking {
        return;
    }
    let is_quiet = is_last_look || session.changes.is_quiet();
    session.workspace.settle();
    for change in std::mem::take(&mut session.changes.offered) {
        let waiting = follow_offer(session, change, is_quiet);
        session.changes.offered.extend(waiting);
    }
    follow_history(session, Side::Old, is_quiet);
    follow_history(session, Side::New, is_quiet);
    let has_failure = session.changes.offered.iter().any(|own| own.failure.is_some());
    session.changes.stirred.take_if(|_| is_quiet && !has_failure);
}

pub(super) fn look(session: &Session, records: &[ChangedRecord]) -> Vec<Option<RecordNow>> {
    let finder = |identity: Option<&_>, uri: &str| session.file_with(identity, uri);
    records.iter().map(|record| record.find(&session.workspace, &finder)).collect()
}

/// The records that are not in our own exports, with the side that each is on.
pub(super) fn editors_half<'a>(
    change: &'a TrackedChange,
    now: &'a [Option<RecordNow>],
) -> impl Iterator<Item = (&'a ChangedRecord, Option<Side>)> + Clone {
    change.records.iter().zip(now).filter_map(|(record, now)| match now {
        _ if record.fell_to.is_some() => Some((record, record.fell_to)),
        Some(own) if own.is_ours => None,
        // A merge that is applied in part leans too.
        Some(own) if change.is_confirmed && !record.was_seen_new => Some((record, own.side)),
        _ => Some((record, now.and_then(|own| own.leaning))),
    })
}

/// What brings the records that pass `is_wanted` to a side.
pub(super) fn changes_to(
    session: &Session,
    (change, now): (&TrackedChange, &[Option<RecordNow>]),
    side: Side,
    is_wanted: impl Fn(RecordNow) -> bool,
) -> ChangeSet {
    let mut changes = ChangeSet::default();
    for (record, now) in change.records.iter().zip(now) {
        if let Some(now) = now.filter(|own| own.side != Some(side) && is_wanted(*own)) {
            record.bring_to(side, now.id, &session.workspace, &mut changes);
        }
    }
    changes
}

/// Gives it back while it is neither made nor given up.
fn follow_offer(
    session: &mut Session,
    change: TrackedChange,
    is_quiet: bool,
) -> Option<TrackedChange> {
    // Editors ask for the edit of a merge that is only pointed at.
    if change.kind != ChangeKind::Rename && !change.is_confirmed {
        return Some(change);
    }
    let tally = |session: &Session, records: &[ChangedRecord]| {
        let now = look(session, records);
        let count = |side| editors_half(&change, &now).filter(|(_, own)| *own == side).count();
        (count(Some(Side::New)), count(Some(Side::Old)), count(None))
    };
    if let Some(cause) = change.failure.as_ref() {
        // The editor may not have told of all its files yet.
        if is_quiet {
            take_back(session, &change, say!("server-nothing-changed", cause));
        }
        return (!is_quiet).then_some(change);
    }
    let is_begun =
        change.is_confirmed || tally(session, &change.records[..change.records.len().min(1)]).0 > 0;
    if is_begun && !change.is_previewed {
        return make(session, change);
    }
    if !is_begun && !is_quiet {
        return Some(change);
    }
    let (mut new, mut old, mut other) = tally(session, &change.records);
    if is_quiet && new > 0 && old + other > 0 {
        // It may have saved and closed a file, or written one that it never opened.
        indexing::complete(session);
        (new, old, other) = tally(session, &change.records);
    }
    match (new, old + other) {
        (1.., 0) => return make(session, change),
        (0, 0) if change.is_confirmed => return make(session, change),
        _ if !is_quiet => return Some(change),
        // An editor does not say that a rename is cancelled.
        (0, _) if !change.is_confirmed => return (!change.is_touched).then_some(change),
        (0, _) if other == 0 => session.peer.warn(say!("server-none-applied")),
        _ if change.is_confirmed => take_back(session, &change, say!("server-part-applied")),
        _ => leave_in_part(session, change),
    }
    None
}

/// A part of a rename may just as well have been typed, so the user chooses.
fn leave_in_part(session: &mut Session, mut change: TrackedChange) {
    let now = look(session, &change.records);
    let all = change.records.iter().zip(now);
    let left = all.filter(|(_, own)| own.is_none_or(|own| own.leaning != Some(Side::New)));
    let (files, command) = (file_names(left.map(|own| own.0)).1, undo_command(session));
    session.peer.warn(say!("server-renamed-in-part", files, command));
    change.is_torn = true;
    remember(session, change);
}

/// Undoes the editor's half of a change that cannot be whole.
fn take_back(session: &mut Session, change: &TrackedChange, message: String) {
    let now = look(session, &change.records);
    // A merge has just been applied, but in a rename that was never confirmed the user may have typed.
    let is_applied = |own: RecordNow| !own.is_ours && (own.side.is_some() || change.is_confirmed);
    let changes = changes_to(session, (change, &now), Side::Old, is_applied);
    send(session, &changes, EditPurpose::TakeBack(message));
}

pub(super) fn send(session: &mut Session, changes: &ChangeSet, purpose: EditPurpose) {
    let edits = edits_of(&session.workspace, changes);
    if edits.is_empty() || !session.editor.applies_edits {
        return edit_answered(session, purpose, edits.is_empty());
    }
    session.peer.apply_edit(to_proto::workspace_edit(&session.workspace, edits), purpose);
}

/// Brings our own exports to a side, and says so if there are any.
pub(super) fn write_exports(
    session: &mut Session,
    change: &TrackedChange,
    side: Side,
) -> Result<Vec<String>, String> {
    let is_ours = |own: &Option<RecordNow>| own.is_some_and(|own| own.is_ours);
    if !session.folders.has_exports() || !look(session, &change.records).iter().any(is_ours) {
        return Ok(Vec::new());
    }
    indexing::complete(session);
    let now = look(session, &change.records);
    let ours =
        || change.records.iter().zip(&now).filter(|(it, own)| it.fell_to.is_none() && is_ours(own));
    if let Some((record, _)) = ours().find(|(_, own)| own.is_some_and(|own| own.side.is_none())) {
        return Err(say!("server-changed-since", file = record.file_name));
    }
    let changes =
        changes_to(session, (change, &now), side, |own| own.is_ours && own.side.is_some());
    let written = ours().filter(|(_, own)| own.is_some_and(|own| changes.has(own.id)));
    let (count, files) = file_names(written.map(|(record, _)| record));
    let notes = exports::write(session, &changes)?.into_iter().map(|note| sentence(&note));
    Ok((count > 0)
        .then(|| say!("server-exports-saved", count, files))
        .into_iter()
        .chain(notes)
        .collect())
}

/// Gives it back if it has to be taken back.
fn make(session: &mut Session, change: TrackedChange) -> Option<TrackedChange> {
    let saved = match write_exports(session, &change, Side::New) {
        Ok(saved) => saved,
        Err(cause) => {
            session.changes.stir();
            return Some(TrackedChange { failure: Some(cause), ..change });
        }
    };
    let (mut lines, (count, files)) = (change.report.clone(), file_names(&change.records));
    if count > 1 || !saved.is_empty() {
        lines.push(say!("server-changed-files", files));
        let save_too = (!saved.is_empty()).then(|| say!("server-save-the-rest"));
        lines.extend(saved.into_iter().chain(save_too));
        let command = session.configuration.undo_command.as_ref();
        lines.extend(command.map(|command| say!("server-how-to-undo", command)));
    }
    if !lines.is_empty() {
        session.peer.tell(lines.join("\n"));
    }
    if change.kind != ChangeKind::Rename {
        tell_of_links_outside(session, &change.target);
    }
    remember(session, change);
    None
}

fn remember(session: &mut Session, mut change: TrackedChange) {
    note_seen(session, &mut change);
    let log = &mut session.changes;
    log.undone.clear();
    log.made.drain(..log.made.len().saturating_sub(MOST_KEPT));
    log.made.push(change);
}
