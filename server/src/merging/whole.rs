//! A merge across a whole collection, for the editor and the command line alike.

use super::merge::Merge;
use super::{EditableRecord, MergeOutcome};
use crate::change::ChangeSet;
use crate::index::{Index, Mention, MentionKind, RecordId};
use crate::language::say;
use crate::record::printable;

pub trait IndexedRecords {
    /// It must be complete, or links are missed.
    fn index(&self) -> &Index;

    /// An error says why the record cannot be changed.
    fn editable(&self, record: RecordId) -> Result<EditableRecord<'_>, String>;

    /// The records in the collection of `near` whose bytes, in whatever format, pass `test`.
    fn matching(
        &self,
        near: RecordId,
        test: &(dyn Fn(&[u8]) -> bool + Sync),
    ) -> Result<Vec<RecordId>, String>;
}

/// An error says why the two are not merged.
pub fn merge(
    records: &dyn IndexedRecords,
    keep: RecordId,
    drop: RecordId,
) -> Result<(ChangeSet, MergeOutcome), String> {
    let editable = |id| records.editable(id).map_err(|cause| say!("merge-unread-record", cause));
    let (index, kept, dropped) = (records.index(), editable(keep)?, editable(drop)?);
    let is_shared = |record: RecordId, is_meant: &dyn Fn(&Mention) -> bool, by_alias: bool| {
        let counts = |claim: Mention| by_alias || claim.kind != MentionKind::LooseAlias;
        let mut own = index.mentions(record).filter(|own| is_meant(own));
        own.any(|own| index.claims(own.key).any(|(other, claim)| other != record && counts(claim)))
    };
    // Links hold the short form of a BnF number, which two records with different 001s can share.
    let is_number =
        |own: &Mention| matches!(own.kind, MentionKind::Identifier | MentionKind::Alias);
    for (id, own) in [(keep, &kept), (drop, &dropped)] {
        if is_shared(id, &is_number, false) {
            let record = printable(own.record.identifier().unwrap_or_default());
            return Err(say!("merge-shared-identifier", record));
        }
    }
    let is_shared = |claim: &Mention| {
        is_shared(drop, &|own| (own.kind, own.field) == (claim.kind, claim.field), true)
    };
    let merge = Merge::new(&kept, &dropped, is_shared)?;
    let (mut changes, mut outcome) = (ChangeSet::default(), merge.outcome.clone());

    let claims = index.mentions(drop).filter(|own| own.kind.is_claim());
    let mut concerned: Vec<_> =
        claims.flat_map(|claim| index.references(claim.key)).map(|(id, _)| id).collect();
    concerned.extend(records.matching(drop, &|bytes| merge.may_hold_number(bytes))?);
    concerned.extend([keep, drop]);
    concerned.sort_unstable();
    concerned.dedup();
    for id in concerned {
        let old = editable(id)?;
        let new = match id {
            _ if id == keep => merge.kept.clone(),
            _ if id == drop => merge.dropped.clone(),
            _ => merge.relinked(&old, &mut outcome.links),
        };
        merge.note_leftover(&new.record, &mut outcome)?;
        changes.replace(id, old.record.source(), new.record.source());
    }
    Ok((changes, outcome))
}
