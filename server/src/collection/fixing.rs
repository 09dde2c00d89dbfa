//! The fixes of whole files: first those within each record, then those of the links.

mod links;

use std::sync::Arc;

use super::input::OpenInput;
use super::loaded::{Collection, Input};
use super::loading::{LoadedBatch, LoadedRecord};
use super::pipeline::Watcher;
use super::texts::{RecordTexts, make_editable};
use crate::change::ChangeSet;
use crate::checker::{Checker, FixCounts, Fixer};
use crate::exchange::RecordRemark;
use crate::notation::edit;
use crate::record::{Record, RecordId};
use crate::rules::{Certainty, Detail, Severity};
use crate::settings::Settings;

/// The fix of a creator's name changes the heading of a work, whose own links then follow.
const MOST_ROUNDS: usize = 4;

/// What the fixes come to in one input.
#[derive(Default)]
pub struct FileFixes {
    pub counts: FixCounts,
    /// How many more there would be with the unsafe ones.
    pub unsafe_count: u64,
    /// The records that are left as they are, since they cannot be read whole; and the first of them.
    pub unread_count: u64,
    pub first_unread: Option<RecordRemark>,
    /// One of them is not in the character set that it was read in.
    pub has_undecodable: bool,
}

impl FileFixes {
    fn count(&mut self, counts: FixCounts) {
        for (code, count) in counts {
            *self.counts.entry(code).or_default() += count;
        }
    }

    fn append(&mut self, other: Self) {
        self.count(other.counts);
        self.unsafe_count += other.unsafe_count;
        self.unread_count += other.unread_count;
        self.has_undecodable |= other.has_undecodable;
        self.first_unread = self.first_unread.take().or(other.first_unread);
    }
}

/// Its index is that of the records as the changes leave them.
pub struct FixedCollection {
    pub collection: Collection,
    pub changes: ChangeSet,
    /// By input. `None` for one that is only there to be linked to.
    pub fixes: Vec<Option<FileFixes>>,
    pub has_link_fixes: bool,
    least: Certainty,
}

impl FixedCollection {
    pub fn new(least: Certainty) -> Self {
        let (collection, changes, fixes, has_link_fixes) = Default::default();
        Self { collection, changes, fixes, has_link_fixes, least }
    }

    pub fn texts(&self) -> RecordTexts<'_> {
        RecordTexts { collection: &self.collection, changes: &self.changes }
    }

    pub fn read_unfixed(
        &mut self,
        input: OpenInput,
        settings: Arc<Settings>,
        watcher: &dyn Watcher,
    ) {
        // What is wrong with it is told when it is checked.
        _ = self.collection.add_to_index(input, settings, watcher);
        self.fixes.resize_with(self.collection.inputs.len(), || None);
    }

    /// After an error, nothing of this input is fixed.
    pub fn read(
        &mut self,
        input: OpenInput,
        settings: Arc<Settings>,
        watcher: &dyn Watcher,
    ) -> anyhow::Result<()> {
        let (mut all, least) = (FileFixes::default(), self.least);
        let work = |input: &Input, batch: &mut LoadedBatch<'_>| {
            let (mut changes, mut fixes) = Default::default();
            let mut checker = Checker::new(&input.settings, Severity::Hint, Detail::Places);
            let fixer = Fixer { settings: &input.settings, least, code: None };
            batch.each(|loaded| fix(loaded, input, fixer, &mut checker, &mut changes, &mut fixes));
            (changes, fixes)
        };
        let read = self.collection.read(input, settings, watcher, work, |(changes, fixes)| {
            self.changes.append(changes);
            all.append(fixes);
            Ok(())
        });
        self.fixes.resize_with(self.collection.inputs.len(), || None);
        if let (Ok(()), Some(last)) = (&read, self.fixes.last_mut()) {
            *last = Some(all);
        }
        read
    }

    /// They are all unsafe, so among the safe fixes they are only counted.
    pub fn fix_links(&mut self) -> anyhow::Result<()> {
        self.collection.index.finish();
        let mut suspects: Vec<_> = (0..self.collection.len()).map(RecordId).collect();
        for _ in 0..MOST_ROUNDS {
            for (id, edits, counts) in links::fixes(self.texts(), &suspects)?.by_record() {
                let number = self.collection.input_number(id);
                let Some(fixes) = &mut self.fixes[number] else { continue };
                if self.least == Certainty::Certain {
                    fixes.unsafe_count += counts.values().sum::<u64>();
                    continue;
                }
                let texts = RecordTexts { collection: &self.collection, changes: &self.changes };
                let (mut old, mut new) = (Record::default(), Record::default());
                texts.read_unchanged(id, &mut old)?;
                texts.read(id, &mut new)?;
                edit(&mut new, edits);
                let settings = &self.collection.inputs[number].settings;
                fixes.count(counts);
                fixes.count(Fixer { settings, least: self.least, code: None }.fix(&mut new).counts);
                let mut mentions = Vec::new();
                Checker::new(settings, Severity::Error, Detail::Places)
                    .mentions(settings.context(&new), &mut mentions);
                self.collection.index.replace(id, &mentions);
                self.changes.replace(id, old.source(), new.source());
                self.has_link_fixes = true;
            }
            suspects = self.collection.index.settle(Ord::cmp);
            suspects.sort_unstable();
            suspects.dedup();
        }
        Ok(())
    }
}

fn fix(
    LoadedRecord { id, raw, record, mentions, .. }: LoadedRecord<'_>,
    input: &Input,
    fixer: Fixer<'_>,
    checker: &mut Checker<'_>,
    changes: &mut ChangeSet,
    fixes: &mut FileFixes,
) {
    let context = input.settings.context(record);
    // Most records are sound, and are never turned into text.
    if checker.within(context, || false).len() == 0 && record.flaws.is_empty() {
        return checker.mentions(context, mentions);
    }
    if let Err(cause) = make_editable(input, record) {
        fixes.unread_count += 1;
        fixes.has_undecodable |= record.flaws.iter().any(|flaw| flaw.kind.is_of_encoding());
        fixes.first_unread.get_or_insert_with(|| RecordRemark::refusal(&cause, record, raw.origin));
        return checker.mentions(input.settings.context(record), mentions);
    }
    let old = record.source().to_owned();
    let fixed = fixer.fix(record);
    changes.replace(id, &old, record.source());
    fixes.count(fixed.counts);
    checker.mentions(input.settings.context(record), mentions);
    if fixed.has_likely_left {
        let unsafely = Fixer { least: Certainty::Likely, ..fixer }.fix(record);
        fixes.unsafe_count += unsafely.counts.values().sum::<u64>();
    }
}
