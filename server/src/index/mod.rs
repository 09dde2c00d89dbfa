//! Finds duplicates, broken links and cycles between records.
//!
//! The index holds hashes only. From them it has suspicions; reading the one or two records again
//! confirms one, and gives the words for a finding.

mod access_point;
mod agreement;
mod collector;
mod cycles;
mod findings;
mod fold;
mod group;
mod grouping;
mod isni;
mod link_fixes;
mod mentions;
mod numbers;
mod occurrence;
mod readings;
mod relinking;
mod renaming;
mod scope;
mod slots;
mod suspicions;
mod table;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use hashbrown::HashMap;

pub use crate::record::RecordId;
pub use access_point::{AccessPoint, LOCAL_LINK};
pub use agreement::{
    Disagreement, counterpart, disagreement, heading_of, is_of_kind, says, shares_system_with,
};
pub use collector::{DELETED, MentionCollector, is_deleted, is_reference_record};
pub use findings::{confirm, group_of, mention_span, replacements};
pub use fold::{folded, push_searchable, searchable, searchable_unbroken};
pub use group::Group;
pub use grouping::{group_at, groups};
pub use isni::isni_in;
pub use link_fixes::{MOST_REPLACEMENTS, fix_to_replacement, names_of_living};
pub use mentions::{Mention, MentionKind, deleted_key};
pub use numbers::{bare_number, identifier_key, is_number_of, without_scheme};
pub use occurrence::{Occurrence, Unchanged};
pub use readings::{may_mean, means, read_for, typed_at};
pub use relinking::{can_take, linked_to, moved_to};
pub use renaming::occurrence;
pub use scope::{CataloguingLanguage, is_same_system, system_hash};
pub use suspicions::Suspicion;

use crate::rules::Threshold;
use cycles::Cycles;
use suspicions::Inquiry;
use table::MentionTable;

#[derive(Default)]
pub struct Index {
    table: MentionTable,
    cycles: Cycles,
    /// The keys whose claims have changed, each with how it stood before.
    unsettled: HashMap<u64, ClaimStanding>,
    changed: Vec<RecordId>,
    /// Records that a changed record linked to before.
    former_targets: Vec<RecordId>,
}

/// All that the other mentions of a key can see of its claims.
#[derive(PartialEq)]
struct ClaimStanding {
    first: Option<RecordId>,
    is_contested: bool,
    /// Changes with any of a few claims, which may be in several languages of cataloguing.
    few: u64,
}

impl Index {
    /// Adds records from `first` on, after all the others: their mentions, and where each one's end.
    /// Call [`Self::finish`] after the last.
    pub fn append(
        &mut self,
        first: RecordId,
        mentions: &[Mention],
        ends: impl Iterator<Item = usize>,
    ) {
        self.table.warm(mentions.iter().copied());
        let mut start = 0;
        for (record, end) in (first.0..).map(RecordId).zip(ends) {
            self.table.insert(record, &mentions[std::mem::replace(&mut start, end)..end]);
        }
    }

    /// Makes [`Self::suspicions`] quicker for these records.
    pub fn warm(&self, records: impl Iterator<Item = RecordId>) {
        self.table.warm(records.flat_map(|record| self.table.contestable(record)));
    }

    pub fn finish(&mut self) {
        let starts = self.table.records_in_hierarchies();
        self.cycles.update(&self.table, starts, Ord::cmp);
    }

    /// Gives a record new mentions, or none. Call [`Self::settle`] before asking anything.
    pub fn replace(&mut self, record: RecordId, mentions: &[Mention]) {
        if self.table.renumber_fields(record, mentions) {
            return;
        }
        let old: Vec<Mention> = self.table.mentions(record).collect();
        // A key that nothing mentions yet concerns no other record.
        let is_in_use = |mention: &&Mention| match mention.kind {
            MentionKind::Deleted | MentionKind::Former => true,
            kind => kind.is_claim() && self.table.has(mention.key),
        };
        for claim in old.iter().chain(mentions).filter(is_in_use) {
            self.unsettled.entry(claim.key).or_insert_with(|| standing(&self.table, claim.key));
        }
        self.former_targets.extend(old.iter().filter_map(|mention| self.table.target(mention)));
        self.changed.push(record);
        self.table.remove(record);
        self.table.insert(record, mentions);
    }

    /// Brings the index up to date, and names the records whose suspicions may have changed.
    /// `order` says which of two records comes first.
    pub fn settle(&mut self, order: impl Fn(&RecordId, &RecordId) -> Ordering) -> Vec<RecordId> {
        let mut affected = std::mem::take(&mut self.former_targets);
        let mut changed = std::mem::take(&mut self.changed);
        changed.sort_unstable();
        for (key, before) in std::mem::take(&mut self.unsettled) {
            self.table.put_earliest_first(key, &order);
            let now = standing(&self.table, key);
            if now != before || now.first.is_some_and(|first| changed.binary_search(&first).is_ok())
            {
                affected.extend(
                    self.table
                        .claims(key)
                        .chain(self.table.references(key))
                        .chain(self.table.references(deleted_key(key)))
                        .map(|(record, _)| record),
                );
                affected.extend(before.first);
            }
        }
        for &record in &changed {
            affected.push(record);
            affected.extend(
                self.table.mentions(record).filter_map(|mention| self.table.target(&mention)),
            );
        }
        affected.sort_unstable();
        affected.dedup();
        let in_cycles = self.cycles.update(&self.table, affected.iter().copied(), order);
        affected.extend(in_cycles);
        affected
    }

    /// The suspicions that would be reported on `record`, in the order of its fields.
    pub fn suspicions(
        &self,
        record: RecordId,
        threshold: Threshold<'_>,
        links_are_complete: bool,
    ) -> Vec<Suspicion> {
        let Self { table, cycles, .. } = self;
        Inquiry { table, cycles, threshold, links_are_complete }.suspicions(record)
    }

    pub fn has_deleted(&self) -> bool {
        self.table.knows_deleted
    }

    pub fn mentions(&self, record: RecordId) -> impl Iterator<Item = Mention> {
        self.table.mentions(record)
    }

    /// The records that have this identifier or heading, the earliest first.
    pub fn claims(&self, key: u64) -> impl Iterator<Item = (RecordId, Mention)> {
        self.table.claims(key)
    }

    /// The access points that hold an identifier or a heading of this record.
    pub fn links_to(&self, target: RecordId) -> impl Iterator<Item = (RecordId, Mention)> {
        self.mentions(target).take_while(|own| own.kind.is_claim()).flat_map(|claim| {
            let is_deleted = claim.kind == MentionKind::Deleted;
            let links =
                self.references(if is_deleted { deleted_key(claim.key) } else { claim.key });
            links.filter(move |(_, link)| link.kind.is_link() || link.means(&claim))
        })
    }

    /// The access points that hold this identifier or name.
    pub fn references(&self, key: u64) -> impl Iterator<Item = (RecordId, Mention)> {
        self.table.references(key).filter(|(_, mention)| mention.kind != MentionKind::Variant)
    }
}

fn standing(table: &MentionTable, key: u64) -> ClaimStanding {
    let first = table.claims(key).next().map(|(record, _)| record);
    let hash = |(record, claim): (RecordId, Mention)| {
        (u64::from(record.0) << 24 | (claim.kind as u64) << 16 | u64::from(claim.scope))
            .wrapping_add(1)
            .wrapping_pow(3)
    };
    let few = table.few_claims(key).map(hash).fold(0, u64::wrapping_add);
    ClaimStanding { first, is_contested: first.is_some() && table.sole_claim(key).is_none(), few }
}
