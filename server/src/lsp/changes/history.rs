//! Undo and redo of the changes that have been made.

use std::path::PathBuf;

use tower_lsp::lsp_types::{CodeAction, CodeActionKind, Command};

use super::halves::{editors_half, look, write_exports};
use super::log::MOST_KEPT;
use super::tracked::{ChangedRecord, Side, TrackedChange, file_names};
use crate::language::say;
use crate::lsp::session::Session;

pub const UNDO: &str = "unimarc-lsp.undoChange";

pub(super) fn undo_command(session: &Session) -> String {
    session.configuration.undo_command.clone().unwrap_or_else(|| say!("server-undo-by-action"))
}

fn note_seen(session: &Session, change: &mut TrackedChange) {
    for (now, record) in look(session, &change.records).into_iter().zip(&mut change.records) {
        let leaning = now.and_then(|own| own.leaning);
        record.was_seen_new |= leaning == Some(Side::New);
        record.fell_to.take_if(|side| leaning.is_some_and(|own| own != *side));
    }
}

/// The editor has closed this file, perhaps without saving it.
pub fn note_closed(session: &mut Session, identity: &PathBuf) {
    let mut records = Vec::new();
    for (all, side) in
        [(&mut session.changes.made, Side::Old), (&mut session.changes.undone, Side::New)]
    {
        let all = all.iter_mut().filter(|own| file_names(&own.records).0 > 1);
        let own =
            all.flat_map(|change| &mut change.records).filter(|it| it.is_in(Some(identity), ""));
        records.extend(own.map(|record| (record, side)));
    }
    if !records.is_empty() {
        // A file that is gone tells nothing.
        _ = ChangedRecord::look_on_disk(records, identity);
        session.changes.stir();
    }
}

/// Sees whether the editor has brought changes to `side`, by an undo or a redo. It undoes file by
/// file, so that need not be the latest.
pub(super) fn follow_history(session: &mut Session, side: Side, is_quiet: bool) {
    for number in (0..session.changes.history(side).len()).rev() {
        let is_latest = number + 1 == session.changes.history(side).len();
        if !is_quiet && !is_latest {
            return;
        }
        let mut all = std::mem::take(session.changes.history(side));
        let (earlier, later) = all.split_at_mut(number + 1);
        let change = &mut earlier[number];
        let shares = |other: &TrackedChange| {
            other.records.iter().any(|one| change.records.iter().any(|it| it.is_same_record(one)))
        };
        let above = Vec::from_iter((0..later.len()).filter(|&at| shares(&later[at])));
        // A later change that still stands may have brought the old text back.
        let stands = |other: &TrackedChange| {
            let now = look(session, &other.records);
            editors_half(other, &now).any(|(_, own)| own.is_some_and(|own| own != side))
        };
        let is_turned = !above.iter().any(|&at| stands(&later[at]))
            && has_turned(session, change, side, is_quiet);
        *session.changes.history(side) = all;
        if is_turned {
            above.iter().rev().for_each(|at| turn(session, side, number + 1 + at, false));
            turn(session, side, number, false);
        }
    }
}

/// Warns if it has in some files only.
fn has_turned(session: &Session, change: &mut TrackedChange, side: Side, is_quiet: bool) -> bool {
    let first = look(session, &change.records[..1]).pop().flatten().and_then(|own| own.side);
    if !is_quiet && first != Some(side) && change.records[0].was_seen_new {
        return false;
    }
    if !session.changes.is_ending {
        note_seen(session, change);
    }
    let now = look(session, &change.records);
    // Nobody has undone it in a closed file that another program changes.
    let is_turned = change.records.iter().zip(&now).any(|(record, now)| {
        let is_open = |id| session.workspace.file(session.workspace.whereabouts(id).0).is_open;
        let is_undone = now.is_some_and(|own| {
            [own.side, own.leaning][usize::from(is_quiet)] == Some(side) && is_open(own.id)
        });
        (record.was_seen_new && is_undone) || (record.fell_to.is_some() && is_quiet)
    });
    let is_left = editors_half(change, &now)
        .any(|(record, own)| record.was_seen_new && own.is_some_and(|own| own != side));
    let is_torn = is_turned && is_left;
    if is_quiet && is_torn && !change.is_torn {
        let others = change.records.iter().zip(&now);
        let others =
            others.filter(|(_, own)| own.is_some_and(|own| own.leaning == Some(Side::New)));
        let (files, command) = (file_names(others.map(|own| own.0)).1, undo_command(session));
        session.peer.warn(say!("server-undone-in-part", files, command));
    }
    if is_quiet {
        change.is_torn =
            is_torn || editors_half(change, &now).any(|own| change.is_torn && own.1 == Some(side));
    }
    is_turned && !is_left
}

/// The editor's half of a change is on `side`, and ours follows.
pub(super) fn turn(session: &mut Session, side: Side, number: usize, is_asked: bool) {
    if number >= session.changes.history(side).len() {
        return;
    }
    let mut change = session.changes.history(side).remove(number);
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
    for record in &mut change.records {
        // An editor may tell of its edit only after it has answered.
        record.was_seen_new &= !is_asked;
        record.fell_to = None;
    }
    if !session.changes.is_ending {
        session.changes.history(if side == Side::Old { Side::New } else { Side::Old }).push(change);
    }
}

/// For an editor that has no command of its own, while a change is undone in part.
pub fn undo_action(session: &Session) -> Option<CodeAction> {
    let log = &session.changes;
    log.made.last().into_iter().chain(log.undone.last()).find(|change| change.is_torn)?;
    let title = say!("server-undo-action");
    let command = Some(Command::new(title.clone(), UNDO.into(), None));
    Some(CodeAction { title, kind: Some(CodeActionKind::QUICKFIX), command, ..Default::default() })
}

pub(super) fn remember(session: &mut Session, mut change: TrackedChange) {
    note_seen(session, &mut change);
    let log = &mut session.changes;
    log.undone.clear();
    log.made.drain(..log.made.len().saturating_sub(MOST_KEPT));
    log.made.push(change);
}
