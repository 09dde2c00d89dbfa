//! The two halves of a change as they are now: the editor's texts, and our own exports.

use super::exports;
use super::tracked::{ChangedRecord, RecordNow, Side, TrackedChange, file_names};
use crate::change::ChangeSet;
use crate::language::{say, sentence};
use crate::lsp::indexing;
use crate::lsp::session::Session;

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
