//! Tells from a sample of their records whether two files hold the same.

use hashbrown::HashMap;

use super::file::FileId;
use super::store::RecordStore;
use crate::change::Stamp;
use crate::index::{Index, MentionKind, RecordId};
use crate::record::Record;

/// So many records, spread over a file, speak for it.
const SAMPLE: usize = 32;
/// One record in two files is a duplicate, however short the files.
const LEAST_SHARED: usize = 2;

pub struct TwinSearch<'a> {
    pub store: &'a RecordStore,
    pub index: &'a Index,
    /// What the keys of a file are mixed with; 0 in the collection.
    pub salt: &'a dyn Fn(FileId) -> u64,
}

/// Of so many identifiers, how many another file has, and how many of those with the same heading.
struct Overlap {
    identifiers: usize,
    headings: usize,
    of: usize,
    /// Each record that is shared, with its counterpart.
    pairs: Vec<[RecordId; 2]>,
}

impl TwinSearch<'_> {
    /// A file of the collection that is a copy of this one. Either's sample may show it, so that
    /// the answer is the same whichever of the two was edited.
    pub fn twin_of(&self, id: FileId) -> Option<FileId> {
        let length = |file| self.store.file(file).document.blocks().len();
        let shows_copy = |one, other, shared: &Overlap| {
            let (shorter, longer) =
                (length(one).min(length(other)), length(one).max(length(other)));
            shared.identifiers >= LEAST_SHARED
                && shared.identifiers * 4 * length(one) >= shared.of * 3 * shorter
                && shared.headings * 2 >= shared.identifiers
                && shorter * 2 > longer
        };
        let is_twin = |(other, shared): &(FileId, Overlap)| {
            let reverse = || self.shared_with(*other, (self.salt)(id)).remove(&id);
            shows_copy(id, *other, shared)
                || reverse().is_some_and(|back| shows_copy(*other, id, &back))
        };
        self.shared_with(id, 0).into_iter().filter(is_twin).map(|(other, _)| other).min()
    }

    /// The file of the collection of which this one holds only some records, as a file of changes
    /// does. Unless it is an export or they are stamped, those may as well be there by mistake.
    pub fn whole_of(&self, id: FileId) -> Option<FileId> {
        let own = self.store.file(id);
        let is_whole = |(other, shared): &(FileId, Overlap)| {
            let whole = self.store.file(*other);
            let lengths = [own, whole].map(|file| file.document.blocks().len());
            let is_exported =
                own.is_export || (whole.is_export && shared.identifiers >= LEAST_SHARED);
            shared.identifiers * 4 >= shared.of * 3
                && shared.headings * 2 >= shared.identifiers
                && ((is_exported && lengths[0] * 2 <= lengths[1])
                    || (lengths[0] <= lengths[1]
                        && shared.pairs.iter().all(|it| self.is_stamped(*it))))
        };
        self.shared_with(id, 0).into_iter().filter(is_whole).map(|(other, _)| other).min()
    }

    /// Whether the first has a later 005.
    fn is_stamped(&self, pair: [RecordId; 2]) -> bool {
        let [own, other] = pair.map(|id| {
            let (state, mut record) = (self.store.state(id), Record::default());
            let file = self.store.file(state.file);
            file.read(file.document.rank_of(state.block), &mut record);
            Stamp::version(&record).map(String::from)
        });
        own > other
    }

    /// What a sample of this file has in common with each other file whose keys have `salt`.
    fn shared_with(&self, id: FileId, salt: u64) -> HashMap<FileId, Overlap> {
        let (file, salt) = (self.store.file(id), (self.salt)(id) ^ salt);
        let claim = |record, kind| self.index.mentions(record).find(|own| own.kind == kind);
        let name = |record| claim(record, MentionKind::Heading).map(|heading| heading.name);
        let count = file.document.blocks().len();
        let records = (0..count).step_by(count.div_ceil(SAMPLE)).map(|rank| file.record_at(rank));
        let mut sample: Vec<_> = records
            .filter_map(|record| Some((claim(record, MentionKind::Identifier)?.key, record)))
            .collect();
        sample.sort_by_key(|(key, _)| *key);
        sample.dedup_by_key(|(key, _)| *key);
        let mut all: HashMap<FileId, Overlap> = HashMap::new();
        for &(key, own) in &sample {
            let claims = self.index.claims(key ^ salt).take(SAMPLE);
            let mut others: Vec<_> = claims
                .map(|(other, _)| (self.store.state(other).file, name(other) != name(own), other))
                .collect();
            others.sort_unstable();
            others.dedup_by_key(|(file, ..)| *file);
            for (other, differs, record) in others.into_iter().filter(|(other, ..)| *other != id) {
                let shared = all.entry(other).or_insert(Overlap {
                    identifiers: 0,
                    headings: 0,
                    of: sample.len(),
                    pairs: Vec::new(),
                });
                shared.pairs.push([own, record]);
                shared.identifiers += 1;
                shared.headings += usize::from(!differs);
            }
        }
        all
    }
}
