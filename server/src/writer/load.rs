//! The file to load: the added and changed records, whole.

use std::collections::HashSet;
use std::path::Path;

use anyhow::{Context, bail, ensure};
use jiff::civil::DateTime;

use super::anew::NewFile;
use super::guards::split_off;
use super::plan::{Plan, Slot};
use super::rewriting;
use super::staged::{Refusals, Staged};
use super::stored::StoredFile;
use crate::change::{ChangeSet, Stamp};
use crate::collection::tasks::in_order;
use crate::collection::{Input, RecordTexts, Versions, input_name};
use crate::comparison::RecordChange;
use crate::exchange::{Encoding, FileName, RecordRemark, Target, usual_extensions};
use crate::language::say;
use crate::notation::WriteError;
use crate::originals::owner_of;
use crate::record::{Record, RecordId, Tag};
use crate::system::disk;

/// The format that the name shows. It must hold no work, and be none of the files that are
/// `compared`, the export first.
pub fn load_target(path: &Path, compared: &[&Path]) -> anyhow::Result<Target> {
    let name = input_name(path);
    let is_compared = compared.iter().any(|input| disk::identity(input) == disk::identity(path));
    ensure!(!is_compared, say!("diff-over-input", name));
    if let Some(export) = compared.first().and_then(|export| owner_of(path, export)) {
        bail!(say!("changes-target-has-work", name, export));
    }
    let named = FileName::of(path);
    named
        .target
        .filter(|_| !named.is_packed)
        .with_context(|| say!("diff-unknown-format", name, extensions = usual_extensions(|_| true)))
}

pub struct LoadFile<'a> {
    pub versions: &'a Versions,
    pub target: Target,
    /// The time for 005, and how many loads have gone before that the old version does not show.
    pub stamp: Option<(DateTime, u32)>,
    /// In the character set of the old version, and not in UTF-8.
    pub keeps_encoding: bool,
}

impl LoadFile<'_> {
    /// The character set that [`Self::keeps_encoding`] would give, if it is not Unicode.
    pub fn other_encoding(&self) -> anyhow::Result<Option<Encoding>> {
        let (collection, old) = (&self.versions.collection, &self.versions.collection.inputs[0]);
        if old.decoder.is_all_utf8() || !self.is_like(old) {
            return Ok(None);
        }
        Ok(StoredFile::new(collection, old, false)?.census().commonest_legacy())
    }

    fn is_like(&self, input: &Input) -> bool {
        !input.is_text()
            && input.form.read_only_shape().is_none()
            && input.decoder.format() == self.target.format()
    }

    /// Also gives what is to be said of it.
    pub fn stage(&self, path: &Path) -> anyhow::Result<(Staged, Vec<String>)> {
        let name = input_name(path);
        let (collection, present) =
            (&self.versions.collection, Vec::from_iter(self.versions.present()));
        let (old, new) = (&collection.inputs[0], &collection.inputs[1]);
        let (changes, unstamped) = self.stamps(&present)?;
        let texts = RecordTexts { collection, changes: &changes };
        // An old version that is all ASCII does not show its set.
        let model = [old, new]
            .into_iter()
            .take(if new.is_text() { 1 } else { 2 })
            .find(|own| !own.decoder.is_all_utf8());
        let (mut staged, remarks) = if let Some(model) = model.filter(|_| self.keeps_encoding) {
            ensure!(self.is_like(model), say!("changes-set-needs-format", name));
            let slot = |change: &RecordChange| Slot {
                was: if std::ptr::eq(model, old) {
                    change.earlier()
                } else {
                    Some(change.latest())
                },
                from: Some(change.latest()),
                is_changed: true,
            };
            let slots = present.iter().map(slot).collect();
            let plan = Plan::new(StoredFile::new(collection, model, false)?, texts, slots);
            (rewriting::stage(Plan { is_extract: true, ..plan }, path)?, Vec::new())
        } else {
            // `.xml` is the name of both kinds.
            let model = [new, old].into_iter().find(|it| it.form.target == Target::Marcxchange);
            let is_marcxchange = self.target == Target::Marcxml && model.is_some();
            let target = if is_marcxchange { Target::Marcxchange } else { self.target };
            let records = &Vec::from_iter(present.iter().map(|change| change.latest()));
            let header = model.unwrap_or(new).form.header_for(target);
            let was_legacy = !old.decoder.is_all_utf8() && !old.is_text();
            NewFile { texts, input: new, records, target, header, was_legacy }.stage(path)?
        };
        staged.cautions.extend(self.doubled()?);
        let mut notes: Vec<_> = remarks.iter().map(|remark| remark.describe(new.name())).collect();
        notes.extend(staged.notes.kinds.iter().map(ToString::to_string));
        notes.extend((unstamped > 0).then(|| say!("diff-unstamped", count = unstamped)));
        let count = self.versions.comparison.changes.len() - present.len();
        notes.extend((count > 0).then(|| say!("diff-removed-not-written", name, count)));
        Ok((staged, notes))
    }

    /// The added records that a loader would put in the place of another with their 001.
    fn doubled(&self) -> anyhow::Result<Vec<RecordRemark>> {
        let (collection, mut record) = (&self.versions.collection, Record::default());
        let is_unsure = |own: &RecordChange| {
            own.earlier().is_none() && self.versions.comparison.unsure_count > 0
        };
        let mut added = Vec::new();
        for id in self.versions.present().filter(is_unsure).map(RecordChange::latest) {
            collection.read_again(id, &mut record)?;
            added.extend(record.identifier().map(|own| (id, own.to_owned())));
        }
        if added.is_empty() {
            return Ok(Vec::new());
        }
        let (new, wanted) =
            (&collection.inputs[1], HashSet::<_>::from_iter(added.iter().map(|own| &*own.1)));
        let mut holders = collection.map_raw(new, |id, bytes, record| {
            new.decoder.decode(bytes, record);
            wanted.get(record.identifier()?).map(|&own| (own, id))
        })?;
        holders.sort_unstable();
        let mut cautions = Vec::new();
        for (id, identifier) in &added {
            let same = &holders[holders.partition_point(|own| own.0 < &**identifier)..];
            let rival = same.iter().take_while(|own| own.0 == identifier).find(|own| own.1 != *id);
            collection.read_again(*id, &mut record)?;
            if let Some((rival, field)) = rival.zip(record.field(Tag::IDENTIFIER)) {
                let cause = say!("writing-doubled", number = collection.place(rival.1).number);
                cautions.push(collection.remark(
                    *id,
                    &record,
                    &WriteError { cause, span: field.span },
                ));
            }
        }
        Ok(cautions)
    }

    /// Also counts the changed records that keep their 005. Refuses those that are split.
    fn stamps(&self, present: &[RecordChange]) -> anyhow::Result<(ChangeSet, usize)> {
        let (collection, unchanged) = (&self.versions.collection, ChangeSet::default());
        let texts = RecordTexts { collection, changes: &unchanged };
        let earlier = |id: RecordId| {
            present[present.binary_search_by_key(&id, |change| change.latest()).ok()?].earlier()
        };
        let stamp = |changes: &[RecordChange]| {
            let (mut stamps, mut unstamped, mut refusals) = (ChangeSet::default(), 0, Vec::new());
            let (mut record, mut former) = (Record::default(), Record::default());
            for (id, was) in changes.iter().map(|change| (change.latest(), change.earlier())) {
                refusals.extend(split_off(collection, id, earlier)?);
                let former = was
                    .map(|was| collection.read_again(was, &mut former))
                    .transpose()?
                    .map(|_| &former);
                let Some((now, loads)) = self.stamp else {
                    collection.read_again(id, &mut record)?;
                    unstamped += usize::from(former.is_some_and(|it| Stamp::is_kept(it, &record)));
                    continue;
                };
                texts.read(id, &mut record)?;
                let context = collection.input_of(id).settings.context(&record);
                stamps.edit(id, record.source(), Stamp { now, loads }.edits(context, former));
            }
            Ok((stamps, unstamped, refusals))
        };
        let (mut all, mut unstamped, mut refusals) = (ChangeSet::default(), 0, Vec::new());
        in_order(present, stamp, |(stamps, count, refused)| {
            all.append(stamps);
            unstamped += count;
            refusals.extend(refused);
            Ok(())
        })?;
        Refusals::unless_none(collection.inputs[1].name(), refusals).map(|()| (all, unstamped))
    }
}
