//! Watches what the editor does with a change, and asks it to take one back.

use tower_lsp::lsp_types::Url;

use super::exports;
use super::halves::{changes_to, editors_half, look, write_exports};
use super::history::{follow_history, note_closed, remember, turn, undo_command};
use super::tracked::{ChangeKind, ChangedRecord, RecordNow, Side, TrackedChange, file_names};
use super::unlinked::tell_of_links_outside;
use crate::change::ChangeSet;
use crate::ide::edits_of;
use crate::language::say;
use crate::lsp::events::EditPurpose;
use crate::lsp::session::Session;
use crate::lsp::{indexing, workspace_edit};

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

fn send(session: &mut Session, changes: &ChangeSet, purpose: EditPurpose) {
    let edits = edits_of(&session.workspace, changes);
    if edits.is_empty() || !session.editor.applies_edits {
        return edit_answered(session, purpose, edits.is_empty());
    }
    session.peer.apply_edit(workspace_edit::of(session, edits), purpose);
}

/// Gives it back if it has to be taken back.
fn make(session: &mut Session, change: TrackedChange) -> Option<TrackedChange> {
    let saved = match write_exports(session, &change, Side::New) {
        Ok(saved) => saved,
        Err(cause) => return Some(TrackedChange { failure: Some(cause), ..change }),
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

/// What is unsaved when the editor ends is given up, but for VS Code, which keeps it.
pub fn finish(session: &mut Session) {
    follow(session, true);
    if session.editor.is_vs_code || !session.folders.has_exports() {
        return;
    }
    for identity in Vec::from_iter(session.documents.all().filter_map(|own| own.identity.clone())) {
        note_closed(session, &identity);
    }
    session.changes.is_ending = true;
    follow(session, true);
}

/// Takes the last change back in every file.
pub fn undo(session: &mut Session) {
    indexing::complete(session);
    follow(session, false);
    // One that is redone in part comes first.
    let torn = session.changes.undone.pop_if(|change| change.is_torn);
    session.changes.made.extend(torn);
    let Some(change) = session.changes.made.last().filter(|_| !session.changes.is_asking) else {
        return session.peer.tell(say!("server-nothing-to-undo"));
    };
    let now = look(session, &change.records);
    let mut all = change.records.iter().zip(&now);
    if let Some((record, _)) = all.find(|(_, own)| own.is_none_or(|own| own.side.is_none())) {
        let cause = say!("server-changed-since", file = record.file_name);
        return session.peer.warn(say!("server-nothing-changed", cause));
    }
    let [ours, theirs] = [true, false]
        .map(|it| changes_to(session, (change, &now), Side::Old, |own| own.is_ours == it));
    if let Err(cause) = exports::try_out(session, &ours) {
        return session.peer.warn(say!("server-nothing-changed", cause));
    }
    session.changes.is_asking = true;
    send(session, &theirs, EditPurpose::Undo);
}
