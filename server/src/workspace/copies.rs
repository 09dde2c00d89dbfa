//! Files that hold the same records, as an export does beside its text or a backup.
//!
//! One of them stays in the collection. The others get keys of their own, so that their records
//! clash with and link to nothing outside them.

use hashbrown::{HashMap, HashSet};

use super::file::FileId;
use super::store::RecordStore;
use super::twins::TwinSearch;
use crate::index::{Index, Mention, RecordId};

#[derive(Default)]
pub struct Copies {
    /// For each copy, the file that stands in the collection.
    originals: HashMap<FileId, FileId>,
    /// The copies that hold only some of the records, and need no notice.
    extracts: HashSet<FileId>,
    /// A file has come, whose sample is unlikely to meet the few records of its extract.
    has_newcomer: bool,
    /// When each file was opened, or last preferred.
    since: HashMap<FileId, u64>,
    /// Those that may have become copies, or ceased to be.
    unsure: Vec<FileId>,
    /// The record that tells of each file's copy.
    notices: Vec<(RecordId, FileId)>,
}

impl Copies {
    pub fn enter(&mut self, file: FileId, now: u64) {
        self.since.insert(file, now);
        self.has_newcomer = true;
    }

    pub fn forget(&mut self, file: FileId) {
        self.since.remove(&file);
        self.extracts.remove(&file);
        self.unsure.retain(|&other| other != file);
        self.originals.remove(&file);
        self.unsure.extend(self.originals.keys());
    }

    /// Gives the mentions of a record the keys of its file.
    pub fn adjust(&mut self, file: FileId, mentions: &mut [Mention]) {
        if self.since.len() > 1 && self.unsure.last() != Some(&file) {
            self.unsure.push(file);
        }
        let salt = self.salt(file);
        mentions.iter_mut().for_each(|mention| mention.key ^= salt);
    }

    /// Only in the upper half; see [`Mention::is_link_of`].
    pub fn salt(&self, file: FileId) -> u64 {
        if self.originals.contains_key(&file) { u64::from(file.0 + 1) << 32 } else { 0 }
    }

    pub fn is_copy(&self, file: FileId) -> bool {
        self.originals.contains_key(&file)
    }

    pub fn of(&self, original: FileId) -> impl Iterator<Item = FileId> {
        self.originals.iter().filter(move |(_, own)| **own == original).map(|(&copy, _)| copy)
    }

    /// The copy that this record tells of.
    pub fn noticed_on(&self, record: RecordId) -> Option<FileId> {
        self.notices.iter().find(|(own, _)| *own == record).map(|(_, copy)| *copy)
    }

    /// Takes a copy back into the collection, above its twins.
    pub fn prefer(&mut self, store: &mut RecordStore, file: FileId) {
        if self.originals.remove(&file).is_some() {
            self.enter(file, store.tick());
            index_again(store, file);
        }
    }

    /// Says whether the keys of any file have changed, so that it has to be indexed again.
    pub fn set_apart(&mut self, store: &mut RecordStore, index: &Index) -> bool {
        let mut unsure = std::mem::take(&mut self.unsure);
        if !unsure.is_empty() {
            unsure.extend(self.originals.keys());
        }
        if std::mem::take(&mut self.has_newcomer) {
            unsure.extend(
                self.since
                    .keys()
                    .filter(|&&file| store.file(file).is_open || store.file(file).is_export),
            );
        }
        unsure.sort_unstable();
        unsure.dedup();
        let mut has_changed = false;
        while let Some(file) = unsure.pop() {
            let search = TwinSearch { store, index, salt: &|file| self.salt(file) };
            let whole = search.whole_of(file);
            let twin = whole.or_else(|| search.twin_of(file));
            let has_extract = twin.is_some_and(|twin| search.whole_of(twin) == Some(file));
            self.extracts.remove(&file);
            self.extracts.extend(whole.map(|_| file).or(twin.filter(|_| has_extract)));
            let moved = match (twin, self.is_copy(file)) {
                (None, false) => continue,
                (Some(twin), true) => {
                    self.originals.insert(file, twin);
                    continue;
                }
                (None, true) => {
                    self.originals.remove(&file);
                    file
                }
                (Some(twin), false) => {
                    let merit = |id: FileId| (store.file(id).is_open, self.since[&id]);
                    let (copy, original) =
                        if whole.is_some() || (!has_extract && merit(file) < merit(twin)) {
                            (file, twin)
                        } else {
                            (twin, file)
                        };
                    self.originals.insert(copy, original);
                    // It may have more copies.
                    unsure.push(original);
                    copy
                }
            };
            index_again(store, moved);
            has_changed = true;
            // The others are judged by an index that has this change in it.
            self.unsure.append(&mut unsure);
        }
        has_changed
    }

    /// Gives the records whose notices may have come or gone.
    pub fn place_notices(&mut self, store: &RecordStore, index: &Index) -> Vec<RecordId> {
        let first_record = |file: FileId| {
            let mut records = store.files.get(file.0 as usize)?.records();
            records.find(|&record| index.mentions(record).next().is_some())
        };
        let copies = self.originals.iter().filter(|(copy, _)| !self.extracts.contains(*copy));
        let mut notices: Vec<_> =
            copies.filter_map(|(&copy, &original)| Some((first_record(original)?, copy))).collect();
        notices.sort_unstable();
        if notices == self.notices {
            return Vec::new();
        }
        let former = std::mem::replace(&mut self.notices, notices);
        former.iter().chain(&self.notices).map(|(record, _)| *record).collect()
    }
}

fn index_again(store: &mut RecordStore, file: FileId) {
    store.renew_all(file);
    store.edited.append(&mut store.backlog);
}
