//! Steps done to whole files, and what they mean for the links between records.

use super::across::{FindingsAcross, SettledSource, indexed};
use super::loaded::{Collection, Input};
use super::loading::{LoadedBatch, LoadedRecord};
use super::pipeline::Watcher;
use super::selection::{UnreadRecords, note_unknown_places};
use super::tasks::in_order;
use super::texts::{RecordTexts, make_editable};
use crate::change::ChangeSet;
use crate::checker::{BulkEdit, BulkReport, Checker, findings_for};
use crate::exchange::RecordRemark;
use crate::language::say;
use crate::query::{SoughtElements, Subject};
use crate::record::{Record, RecordId, Span, Storage, Tag, printable};
use crate::rules::{Detail, Severity};

pub struct SteppedCollection {
    pub collection: Collection,
    pub outcome: StepsOutcome,
}

#[derive(Default)]
pub struct StepsOutcome {
    pub changes: ChangeSet,
    pub report: BulkReport,
    /// They are left as they are.
    pub unread: UnreadRecords,
    /// While there are any, the character set for new text is unknown.
    undecoded: UnreadRecords,
    /// Whether any heading, variant, link or identifier changes.
    concerns_index: bool,
    /// The records that lose a heading or an identifier, each with its name.
    renamed: Vec<(RecordId, String)>,
}

impl SteppedCollection {
    /// The sources have to be such that they can be read again.
    pub fn read(
        bulk: &BulkEdit,
        sources: &[SettledSource],
        watcher: &dyn Watcher,
    ) -> anyhow::Result<Self> {
        let across = FindingsAcross::asked_for(&bulk.needs, sources)?;
        let (mut collection, mut all) = (Collection::default(), StepsOutcome::default());
        let mut all_unseen = bulk.needs.named.clone();
        for (source, settings) in sources {
            let work = |input: &Input, batch: &mut LoadedBatch<'_>| {
                step_batch(bulk, &across, input, batch)
            };
            collection.read(
                source.open_unopposed()?,
                settings.clone(),
                watcher,
                work,
                |(own, unseen)| {
                    all.changes.append(own.changes);
                    all.report.append(own.report);
                    all.unread.append(own.unread);
                    all.undecoded.append(own.undecoded);
                    all.concerns_index |= own.concerns_index;
                    all.renamed.extend(own.renamed);
                    all_unseen.merge(&unseen);
                    Ok(())
                },
            )?;
        }
        if let Some(cause) = all.undecoded.first.take() {
            anyhow::bail!(say!("edit-undecoded", count = all.undecoded.count, cause));
        }
        note_unknown_places(&all_unseen, sources, watcher);
        if all.concerns_index && all.report.refused.count == 0 {
            all.follow_links(indexed(sources)?)?;
        }
        Ok(Self { collection, outcome: all })
    }
}

impl StepsOutcome {
    /// Adds to the report what only the index of the unchanged records can tell.
    fn follow_links(&mut self, mut collection: Collection) -> anyhow::Result<()> {
        for (id, name) in self.renamed.drain(..) {
            if collection.index.links_to(id).any(|(from, _)| from != id) {
                self.report.linked.add(|| name);
            }
        }
        let unchanged = RecordTexts { collection: &collection, changes: &ChangeSet::default() };
        let mut before = FindingsAcross::of(unchanged, Severity::Warning)?.by_record;
        let mut index = std::mem::take(&mut collection.index);
        let texts = RecordTexts { collection: &collection, changes: &self.changes };
        for input in &collection.inputs {
            let mention = |ids: &[RecordId]| {
                let mut checker = Checker::new(&input.settings, Severity::Error, Detail::Places);
                let mut record = Record::default();
                let of_record = |&id: &RecordId| {
                    let mut mentions = Vec::new();
                    texts.read(id, &mut record)?;
                    checker.mentions(input.settings.context(&record), &mut mentions);
                    Ok((id, mentions))
                };
                ids.iter().map(of_record).collect::<anyhow::Result<Vec<_>>>()
            };
            in_order(&Vec::from_iter(self.changes.among(input.records.clone())), mention, |all| {
                all.iter().for_each(|(id, mentions)| index.replace(*id, mentions));
                Ok(())
            })?;
        }
        index.settle(Ord::cmp);
        collection.index = index;
        let texts = RecordTexts { collection: &collection, changes: &self.changes };
        for (id, findings) in FindingsAcross::of(texts, Severity::Warning)?.by_record {
            let mut earlier = before.remove(&id).unwrap_or_default();
            for finding in findings {
                match earlier.iter().position(|old| old.code == finding.code) {
                    Some(same) => _ = earlier.swap_remove(same),
                    None => *self.report.added.entry(finding.code).or_default() += 1,
                }
            }
        }
        Ok(())
    }
}

fn declared_sets(record: &Record) -> Option<&str> {
    let general = record.text(record.subfield(record.field(Tag::new("100")?)?, 'a')?.value);
    // Bibliographic records have a longer value, with more in front.
    let start = if general.len() >= 34 { 26 } else { 13 };
    general.get(start..general.len().min(start + 8))
}

fn step_batch(
    bulk: &BulkEdit,
    across: &FindingsAcross,
    input: &Input,
    batch: &mut LoadedBatch<'_>,
) -> (StepsOutcome, SoughtElements) {
    let (mut outcome, mut unseen) = (StepsOutcome::default(), bulk.needs.named.clone());
    let mut editor = bulk.editor(&input.settings);
    let mut checker = Checker::new(&input.settings, Severity::Hint, Detail::Places);
    batch.each(|LoadedRecord { id, raw, record, .. }| {
        if let Some(flaw) = record.flaws.iter().find(|flaw| flaw.kind.is_of_encoding()) {
            let remark = || RecordRemark::new(&flaw.kind, flaw.span, record, raw.origin);
            return outcome.undecoded.add(input.name(), remark);
        }
        unseen.strike_those_in(record);
        let mut findings = findings_for(&bulk.needs, &mut checker, record, raw.origin);
        findings.extend(across.by_record.get(&id).into_iter().flatten());
        let is_whole = !record.flaws.iter().any(|flaw| flaw.kind.hides_source());
        if is_whole && !bulk.concerns(&Subject::new(record, &findings)) {
            return;
        }
        let label = record.fields().iter().position(|field| field.tag == Tag::LABEL);
        if let Err(cause) = make_editable(input, record) {
            return outcome
                .unread
                .add(input.name(), || RecordRemark::refusal(&cause, record, raw.origin));
        }
        // The text of an export's record has its label first.
        let label = label.filter(|_| !input.is_text()).unwrap_or(0);
        for field in findings.iter_mut().filter_map(|finding| finding.field.as_mut()) {
            *field = if *field == label { 0 } else { *field + usize::from(*field < label) };
        }
        // The writer of such an export declares the character set that it writes.
        let keeps_sets = !input.is_text() && matches!(record.storage, Storage::Legacy);
        let edited = editor.edit(record, &findings).and_then(|change| {
            let sets = change.as_ref().filter(|_| keeps_sets).and_then(|it| declared_sets(it.old));
            match sets.zip(declared_sets(record)) {
                Some((old, new)) if old != new => Err(say!("edit-declared-sets")),
                _ => Ok(change),
            }
        });
        match edited {
            Ok(None) => {}
            Ok(Some(change)) => {
                outcome.changes.replace(id, change.old.source(), record.source());
                outcome.concerns_index |= change.concerns_index;
                let number = || format!("{}:{}", input.name(), raw.origin.number);
                let name = || (id, change.old.identifier().map_or_else(number, printable));
                outcome.renamed.extend(change.is_renamed.then(name));
            }
            Err(cause) => {
                let remark = || RecordRemark::new(cause, Span::default(), record, raw.origin);
                editor.report.refused.add(|| remark().describe(input.name()));
            }
        }
    });
    (StepsOutcome { report: editor.report, ..outcome }, unseen)
}
