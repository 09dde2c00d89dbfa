//! Each step in the life of a change.

use tower_lsp::lsp_types::{CodeAction, CodeActionKind, Command, WorkspaceEdit};

use super::exports;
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

pub const UNDO: &str = "unimarc-lsp.undoChange";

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
    let (is_confirmed, is_torn) = (false, false);
    offered.push(TrackedChange {
        kind,
        records,
        report,
        target,
        is_previewed,
        is_confirmed,
        is_torn,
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
                true => turn(session, Side::Old, true),
                false => session.peer.warn(say!("server-not-taken-back")),
            }
        }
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
    while follow_history(session, Side::Old, is_quiet) {}
    while follow_history(session, Side::New, is_quiet) {}
    session.changes.stirred.take_if(|_| is_quiet);
}

fn look(session: &Session, records: &[ChangedRecord]) -> Vec<Option<RecordNow>> {
    let finder = |identity: Option<&_>, uri: &str| session.file_with(identity, uri);
    records.iter().map(|record| record.find(&session.workspace, &finder)).collect()
}

/// The records that are not in our own exports, with the side that each is on.
fn editors_half<'a>(
    change: &'a TrackedChange,
    now: &'a [Option<RecordNow>],
) -> impl Iterator<Item = (&'a ChangedRecord, Option<Side>)> + Clone {
    let all = change.records.iter().zip(now).filter(|(_, now)| now.is_none_or(|own| !own.is_ours));
    all.map(|(record, now)| (record, now.and_then(|own| own.side)))
}

/// What brings the records that pass `is_wanted` to a side.
fn changes_to(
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
    let is_begun =
        change.is_confirmed || tally(session, &change.records[..change.records.len().min(1)]).0 > 0;
    if is_begun && !change.is_previewed {
        make(session, change);
        return None;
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
        (1.., 0) => make(session, change),
        _ if !is_quiet => return Some(change),
        (0, _) if !change.is_confirmed => return (other == 0).then_some(change),
        (0, _) if other == 0 => session.peer.warn(say!("server-none-applied")),
        _ => take_back(session, &change, say!("server-part-applied")),
    }
    None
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
    session.peer.apply_edit(to_proto::workspace_edit(&session.workspace, edits), purpose);
}

/// Brings our own exports to a side, and says so if there are any.
fn write_exports(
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
    let ours = || change.records.iter().zip(&now).filter(|(_, own)| is_ours(own));
    if let Some((record, _)) = ours().find(|(_, own)| own.is_some_and(|own| own.side.is_none())) {
        return Err(say!("server-changed-since", file = record.file_name));
    }
    let changes = changes_to(session, (change, &now), side, |own| own.is_ours);
    let written = ours().filter(|(_, own)| own.is_some_and(|own| changes.has(own.id)));
    let (count, files) = file_names(written.map(|(record, _)| record));
    let notes = exports::write(session, &changes)?.into_iter().map(|note| sentence(&note));
    Ok((count > 0)
        .then(|| say!("server-exports-saved", count, files))
        .into_iter()
        .chain(notes)
        .collect())
}

fn make(session: &mut Session, mut change: TrackedChange) {
    let saved = match write_exports(session, &change, Side::New) {
        Ok(saved) => saved,
        Err(cause) => return take_back(session, &change, say!("server-nothing-changed", cause)),
    };
    let (mut lines, (count, files)) = (change.report.clone(), file_names(&change.records));
    if count > 1 {
        lines.push(say!("server-changed-files", files));
        lines.extend(saved);
        let command = session.configuration.undo_command.as_ref();
        lines.extend(command.map(|command| say!("server-how-to-undo", command)));
    }
    if !lines.is_empty() {
        session.peer.tell(lines.join("\n"));
    }
    if change.kind != ChangeKind::Rename {
        tell_of_links_outside(session, &change.target);
    }
    note_seen(session, &mut change);
    let log = &mut session.changes;
    log.undone.clear();
    log.made.drain(..log.made.len().saturating_sub(MOST_KEPT));
    log.made.push(change);
}

fn note_seen(session: &Session, change: &mut TrackedChange) {
    for (now, record) in look(session, &change.records).into_iter().zip(&mut change.records) {
        record.was_seen_new |= now.is_some_and(|own| own.side == Some(Side::New));
    }
}

/// Sees whether the editor has brought the latest change to `side`, by an undo or a redo. Says
/// whether that has moved it in the history.
fn follow_history(session: &mut Session, side: Side, is_quiet: bool) -> bool {
    let Some(mut change) = session.changes.history(side).pop() else { return false };
    let first = look(session, &change.records[..1]).pop().flatten().and_then(|own| own.side);
    let mut is_turned = false;
    if is_quiet || first == Some(side) || !change.records[0].was_seen_new {
        note_seen(session, &mut change);
        let now = look(session, &change.records);
        let seen = editors_half(&change, &now).filter(|(record, _)| record.was_seen_new);
        let turned = file_names(seen.clone().filter(|own| own.1 == Some(side)).map(|own| own.0));
        let left = seen.filter(|own| own.1.is_some_and(|own| own != side));
        let (left_count, _) = file_names(left.map(|own| own.0));
        is_turned = turned.0 > 0 && left_count == 0;
        let is_torn = turned.0 > 0 && left_count > 0;
        if is_quiet && !std::mem::replace(&mut change.is_torn, is_torn) && is_torn {
            let others = change.records.iter().zip(&now);
            let others =
                others.filter(|(_, own)| own.is_some_and(|own| own.side == Some(Side::New)));
            let (_, files) = file_names(others.map(|own| own.0));
            let command = session.configuration.undo_command.clone();
            let command = command.unwrap_or_else(|| say!("server-undo-by-action"));
            session.peer.warn(say!("server-undone-in-part", files, command));
        }
    }
    session.changes.history(side).push(change);
    if is_turned {
        turn(session, side, false);
    }
    is_turned
}

/// The editor's half of the latest change is on `side`, and ours follows.
fn turn(session: &mut Session, side: Side, is_asked: bool) {
    let Some(mut change) = session.changes.history(side).pop() else { return };
    let (_, files) = file_names(&change.records);
    let done = match side {
        Side::Old => say!("server-undone", files),
        Side::New => say!("server-changed-files", files),
    };
    match write_exports(session, &change, side) {
        Ok(saved) if saved.is_empty() && !is_asked => {}
        Ok(saved) => session.peer.tell([vec![done], saved].concat().join("\n")),
        Err(cause) => session.peer.warn(say!("server-exports-left", cause)),
    }
    change.is_torn = false;
    // An editor may tell of its edit only after it has answered.
    change.records.iter_mut().for_each(|record| record.was_seen_new &= !is_asked);
    session.changes.history(if side == Side::Old { Side::New } else { Side::Old }).push(change);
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

/// For an editor that has no command of its own, while a change is undone in part.
pub fn undo_action(session: &Session) -> Option<CodeAction> {
    let log = &session.changes;
    log.made.last().into_iter().chain(log.undone.last()).find(|change| change.is_torn)?;
    let title = say!("server-undo-action");
    let command = Some(Command::new(title.clone(), UNDO.into(), None));
    Some(CodeAction { title, kind: Some(CodeActionKind::QUICKFIX), command, ..Default::default() })
}
