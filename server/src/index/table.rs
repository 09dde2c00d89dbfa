//! The mentions of all records, reachable by record and by key.
//!
//! They sit in one array and are chained by their indices: 40 bytes each and no allocation of
//! their own, and taking one out of 50,000 with the same key costs no more than any other.

use std::cmp::Ordering;
use std::iter::successors;

use super::mentions::Relation;
use super::slots::{KeySlots, NONE};
use super::{Mention, MentionKind, RecordId};

const FEW_CLAIMS: usize = 16;

#[derive(Clone, Copy)]
struct ChainEntry {
    mention: Mention,
    record: RecordId,
    /// Among the claims to its key, or among the references.
    previous: u32,
    next: u32,
    /// The next mention of its record, or the next free entry.
    sibling: u32,
}

pub struct MentionTable {
    entries: Vec<ChainEntry>,
    free: u32,
    slots: KeySlots,
    /// The first entry of each record.
    records: Vec<u32>,
    /// Whether a deleted or former number was ever met; if not, no link needs a second look-up.
    pub knows_deleted: bool,
}

impl Default for MentionTable {
    fn default() -> Self {
        Self {
            entries: Vec::new(),
            free: NONE,
            slots: KeySlots::default(),
            records: Vec::new(),
            knows_deleted: false,
        }
    }
}

fn side(mention: &Mention) -> usize {
    usize::from(!mention.kind.is_claim())
}

impl MentionTable {
    pub fn record_count(&self) -> u32 {
        self.records.len() as u32
    }

    /// The record must have no mentions yet. Each goes second in its chain, behind the earliest.
    pub fn insert(&mut self, record: RecordId, mentions: &[Mention]) {
        let slot = record.0 as usize;
        if self.records.len() <= slot {
            self.records.resize(slot + 1, NONE);
        }
        let mut last = NONE;
        for &mention in mentions {
            self.knows_deleted |=
                matches!(mention.kind, MentionKind::Deleted | MentionKind::Former);
            let index = self.allocate(ChainEntry {
                mention,
                record,
                previous: NONE,
                next: NONE,
                sibling: NONE,
            });
            match self.entries.get_mut(last as usize) {
                Some(last) => last.sibling = index,
                None => self.records[slot] = index,
            }
            last = index;
            self.link(index);
        }
    }

    pub fn remove(&mut self, record: RecordId) {
        let Some(first) = self.records.get_mut(record.0 as usize) else { return };
        let mut index = std::mem::replace(first, NONE);
        while index != NONE {
            self.unlink(index);
            let sibling = std::mem::replace(&mut self.entries[index as usize].sibling, self.free);
            (self.free, index) = (index, sibling);
        }
    }

    /// If `mentions` differ from the record's at most in their fields, takes those and says so.
    pub fn renumber_fields(&mut self, record: RecordId, mentions: &[Mention]) -> bool {
        let unplaced = |mention: Mention| Mention { field: 0, ..mention };
        let is_same =
            self.mentions(record).map(unplaced).eq(mentions.iter().copied().map(unplaced));
        if is_same {
            let mut index = self.records.get(record.0 as usize).copied().unwrap_or(NONE);
            for mention in mentions {
                self.entries[index as usize].mention = *mention;
                index = self.entries[index as usize].sibling;
            }
        }
        is_same
    }

    pub fn put_earliest_first(
        &mut self,
        key: u64,
        order: impl Fn(&RecordId, &RecordId) -> Ordering,
    ) {
        let head = self.head(key, 0);
        let indices = successors((head != NONE).then_some(head), |&index| {
            Some(self.entries[index as usize].next).filter(|&next| next != NONE)
        });
        let earliest = indices.min_by(|&a, &b| {
            let (a, b) = (&self.entries[a as usize], &self.entries[b as usize]);
            order(&a.record, &b.record).then(a.mention.field.cmp(&b.mention.field))
        });
        if let Some(earliest) = earliest.filter(|&earliest| earliest != head) {
            // Put it second, then move the first behind it.
            for index in [earliest, head] {
                self.unlink(index);
                self.link(index);
            }
        }
    }

    fn allocate(&mut self, entry: ChainEntry) -> u32 {
        let Some(slot) = self.entries.get_mut(self.free as usize) else {
            self.entries.push(entry);
            return self.entries.len() as u32 - 1;
        };
        let next_free = std::mem::replace(slot, entry).sibling;
        std::mem::replace(&mut self.free, next_free)
    }

    fn link(&mut self, index: u32) {
        let mention = self.entries[index as usize].mention;
        let slot = self.slot(mention.key);
        let previous = self.slots.head(slot, side(&mention));
        let next = match self.entries.get_mut(previous as usize) {
            Some(first) => std::mem::replace(&mut first.next, index),
            None => {
                self.slots.set_head(slot, mention.key, side(&mention), index);
                NONE
            }
        };
        if let Some(next) = self.entries.get_mut(next as usize) {
            next.previous = index;
        }
        let entry = &mut self.entries[index as usize];
        (entry.previous, entry.next) = (previous, next);
    }

    fn unlink(&mut self, index: u32) {
        let ChainEntry { mention, previous, next, .. } = self.entries[index as usize];
        if let Some(next) = self.entries.get_mut(next as usize) {
            next.previous = previous;
        }
        match self.entries.get_mut(previous as usize) {
            Some(previous) => previous.next = next,
            None => self.slots.set_head(self.slot(mention.key), mention.key, side(&mention), next),
        }
    }

    fn slot(&self, key: u64) -> usize {
        self.slots.slot(key, |entry| self.entries[entry as usize].mention.key)
    }

    fn head(&self, key: u64, side: usize) -> u32 {
        self.slots.head(self.slot(key), side)
    }

    pub fn has(&self, key: u64) -> bool {
        let slot = self.slot(key);
        self.slots.head(slot, 0) != NONE || self.slots.head(slot, 1) != NONE
    }

    /// Brings what these mentions will need into the cache, all at once.
    pub fn warm(&self, mentions: impl Iterator<Item = Mention>) {
        let heads: Vec<u32> = mentions.map(|mention| self.slots.warm(mention.key)).collect();
        let last = self.entries.len().saturating_sub(1);
        let entries = heads.iter().filter_map(|&head| self.entries.get(last.min(head as usize)));
        std::hint::black_box(entries.fold(0, |sum, entry| sum ^ entry.record.0));
    }

    fn chain(&self, first: u32) -> impl Iterator<Item = (RecordId, Mention)> {
        let entries = successors(self.entries.get(first as usize), |entry| {
            self.entries.get(entry.next as usize)
        });
        entries.map(|entry| (entry.record, entry.mention))
    }

    fn entries_of(&self, record: RecordId) -> impl Iterator<Item = &ChainEntry> {
        let first =
            self.records.get(record.0 as usize).and_then(|&first| self.entries.get(first as usize));
        successors(first, |entry| self.entries.get(entry.sibling as usize))
    }

    /// In the order of their kinds.
    pub fn mentions(&self, record: RecordId) -> impl Iterator<Item = Mention> {
        self.entries_of(record).map(|entry| entry.mention)
    }

    /// The mentions that can raise a suspicion: all but the earliest claim to a key, known with no look-up.
    pub fn contestable(&self, record: RecordId) -> impl Iterator<Item = Mention> {
        let entries = self
            .entries_of(record)
            .filter(|entry| entry.previous != NONE || !entry.mention.kind.is_claim());
        entries.map(|entry| entry.mention)
    }

    pub fn claims(&self, key: u64) -> impl Iterator<Item = (RecordId, Mention)> {
        self.chain(self.head(key, 0))
    }

    pub fn references(&self, key: u64) -> impl Iterator<Item = (RecordId, Mention)> {
        self.chain(self.head(key, 1))
    }

    pub fn references_to(&self, record: RecordId) -> impl Iterator<Item = (RecordId, Mention)> {
        let claims = self.mentions(record).take_while(|mention| mention.kind.is_claim());
        claims
            .flat_map(|claim| self.references(claim.key))
            .filter(|(_, mention)| mention.kind != MentionKind::Variant)
    }

    /// The claims to a key, unless they are too many to go through for each of them.
    pub fn few_claims(&self, key: u64) -> impl Iterator<Item = (RecordId, Mention)> {
        self.claims(key).take(if self.claims(key).nth(FEW_CLAIMS).is_none() {
            FEW_CLAIMS
        } else {
            0
        })
    }

    pub fn sole_claim(&self, key: u64) -> Option<(RecordId, Mention)> {
        let mut claims = self.claims(key);
        let first = claims.next()?;
        claims.all(|(record, _)| record == first.0).then_some(first)
    }

    /// The one record that has a key. An identifier goes before the loose aliases of others.
    pub fn claimant(&self, key: u64) -> Option<(RecordId, Mention)> {
        let mut claims = self.claims(key);
        let first = claims.next()?;
        if claims.all(|(record, _)| record == first.0) {
            return Some(first);
        }
        let mut firm = self.few_claims(key).filter(|(_, own)| own.kind != MentionKind::LooseAlias);
        let first = firm.next()?;
        firm.all(|(record, _)| record == first.0).then_some(first)
    }

    /// A link that two records answer to leads nowhere: the duplicate is the finding.
    pub fn target(&self, link: &Mention) -> Option<RecordId> {
        let (record, claim) =
            (link.kind > MentionKind::Variant).then(|| self.claimant(link.key))??;
        link.means(&claim).then_some(record)
    }

    pub fn records_in_hierarchies(&self) -> impl Iterator<Item = RecordId> {
        let is_hierarchic = |entry: &&ChainEntry| {
            matches!(entry.mention.relation, Relation::BROADER | Relation::NARROWER)
        };
        self.entries.iter().filter(is_hierarchic).map(|entry| entry.record)
    }
}
