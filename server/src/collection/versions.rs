//! Two versions of a file, and the records in which they differ.

use anyhow::bail;

use super::input::InputSource;
use super::loaded::{Collection, Input, plain_settings};
use super::loading::LoadedBatch;
use super::pipeline::Watcher;
use super::texts::make_editable;
use crate::comparison::{Comparison, RecordChange, RecordDigest, compare};
use crate::exchange::{ReadError, declare_unicode};
use crate::language::{say, with_causes};
use crate::record::{Record, RecordId, Tag};

pub struct Versions {
    /// The old input, then the new.
    pub collection: Collection,
    pub comparison: Comparison,
    /// Fields with these tags are not compared.
    pub ignored: Vec<Tag>,
}

impl Versions {
    pub fn compare(
        sources: [&InputSource; 2],
        ignored: Vec<Tag>,
        watcher: &dyn Watcher,
    ) -> anyhow::Result<Self> {
        Self::read(sources, ignored, watcher, false)
    }

    /// Damage between the records of an original cannot be mended, and may stay in the file.
    pub fn since(sources: [&InputSource; 2], watcher: &dyn Watcher) -> anyhow::Result<Self> {
        Self::read(sources, Vec::new(), watcher, true)
    }

    fn read(
        sources: [&InputSource; 2],
        ignored: Vec<Tag>,
        watcher: &dyn Watcher,
        mut forgives: bool,
    ) -> anyhow::Result<Self> {
        let (mut collection, mut digests) = (Collection::default(), Vec::new());
        let digest = |_: &Input, batch: &mut LoadedBatch<'_>| {
            let (mut digests, mut buffer) = (Vec::new(), Vec::new());
            batch.each(|loaded| {
                if loaded.is_transcoded {
                    declare_unicode(loaded.record);
                }
                digests.extend(RecordDigest::of(loaded.record, loaded.id, &ignored, &mut buffer));
            });
            digests
        };
        for source in sources {
            let read = collection.read(
                source.open_unopposed()?,
                plain_settings(),
                watcher,
                digest,
                |own| {
                    digests.extend(own);
                    Ok(())
                },
            );
            forgives &= read.as_ref().is_err_and(|error| error.is::<ReadError>());
            match read {
                Err(error) if forgives => watcher.note(with_causes(&error)),
                read => read?,
            }
        }
        let comparison = compare(digests, RecordId(collection.inputs[1].records.start));
        Ok(Self { collection, comparison, ignored })
    }

    /// As it is compared.
    pub fn read_again(&self, id: RecordId, record: &mut Record) -> anyhow::Result<()> {
        if self.collection.read_again(id, record)? {
            declare_unicode(record);
        }
        Ok(())
    }

    /// A text that `is_partial` lacks the records that cannot be read, and has not removed them. Any
    /// other difference in such a record is an error, since it may be none.
    pub fn set_aside_unread(&mut self, is_partial: bool) -> anyhow::Result<()> {
        let (old, mut record, mut unread) =
            (&self.collection.inputs[0], Record::default(), Vec::new());
        for change in &self.comparison.changes {
            let id = change.earlier().unwrap_or(change.latest());
            if !old.records.contains(&id.0) || old.is_text() {
                continue;
            }
            self.collection.read_again(id, &mut record)?;
            match (make_editable(old, &mut record), change) {
                (Err(_), RecordChange::Removed(_)) if is_partial => unread.push(id),
                (Err(cause), RecordChange::Changed { .. }) if !is_partial => {
                    bail!(self.collection.remark(id, &record, &cause).describe(old.name()))
                }
                _ => {}
            }
        }
        self.comparison.changes.retain(|change| unread.binary_search(&change.latest()).is_err());
        Ok(())
    }

    /// The added and changed records, which are what has to be loaded.
    pub fn present(&self) -> impl Iterator<Item = RecordChange> {
        let changes = self.comparison.changes.iter().copied();
        changes.filter(|change| !matches!(change, RecordChange::Removed(_)))
    }

    /// Of what has to be loaded, in any order.
    pub fn digest(&self) -> anyhow::Result<u128> {
        let (mut sum, mut record, mut buffer) = (0_u128, Record::default(), Vec::new());
        for id in self.present().map(RecordChange::latest) {
            self.read_again(id, &mut record)?;
            // A text declares Unicode, whatever its export does.
            declare_unicode(&mut record);
            let digest = RecordDigest::of(&record, id, &[], &mut buffer);
            sum = sum.wrapping_add(digest.map_or(0, |own| u128::from_le_bytes(own.content)));
        }
        Ok(sum)
    }

    pub fn counts(&self) -> String {
        let changes = &self.comparison.changes;
        let count = |name| changes.iter().filter(|change| change.name() == name).count();
        say!(
            "diff-counts",
            added_count = count("added"),
            changed_count = count("changed"),
            removed_count = count("removed"),
            unchanged_count = self.comparison.unchanged_count,
        )
    }
}
