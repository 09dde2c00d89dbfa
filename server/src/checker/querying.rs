//! What tests and steps do to one record, for the editor and for the commands, and the report of it.

use std::collections::BTreeMap;

use super::checking::Checker;
use crate::exchange::Origin;
use crate::index::{Mention, MentionKind, group_of};
use crate::language::say;
use crate::query::{KnownFinding, Query, QueryNeeds, StepList, Subject};
use crate::record::{Record, Tag, printable};
use crate::rules::{Code, Detail, Severity};
use crate::settings::Settings;

/// Of the records that are left as they are, and of those whose links suffer, so many are named.
const MOST_NAMED: usize = 10;

/// The findings of a record by itself, if a test asks for any.
pub fn findings_for(
    needs: &QueryNeeds,
    checker: &mut Checker<'_>,
    record: &Record,
    origin: Origin,
) -> Vec<KnownFinding> {
    if needs.codes.is_empty() {
        return Vec::new();
    }
    let findings = checker.within(checker.settings.context(record), || origin.follows_whole_record);
    findings.map(|finding| KnownFinding::of(&finding, record)).collect()
}

/// Steps, and the records that they are for.
pub struct BulkEdit {
    only: Option<Query>,
    steps: StepList,
    pub needs: QueryNeeds,
}

impl BulkEdit {
    pub fn new(only: Option<Query>, steps: StepList) -> Self {
        let mut needs = steps.needs.clone();
        only.iter().for_each(|only| needs.extend(&only.needs));
        Self { only, steps, needs }
    }

    /// False if this record, of any format, surely stays as it is.
    pub fn concerns(&self, subject: &Subject<'_>) -> bool {
        self.only.as_ref().is_none_or(|only| only.holds(subject)) && self.steps.may_change(subject)
    }

    pub fn editor<'a>(&'a self, settings: &'a Settings) -> BulkEditor<'a> {
        let checker = Checker::new(settings, Severity::Warning, Detail::Places);
        let asker = Checker::new(settings, Severity::Hint, Detail::Places);
        let (report, old, mentions) = Default::default();
        BulkEditor { steps: &self.steps, settings, checker, asker, report, old, mentions }
    }

    /// What each step has changed, and what else the user has to know; or why nothing changes.
    pub fn sentences(&self, report: &BulkReport) -> Vec<String> {
        if let count @ 1.. = report.refused.count {
            let refusals = report.refused.first.iter().map(|refusal| format!("  {refusal}"));
            return [say!("edit-refused", count)].into_iter().chain(refusals).collect();
        }
        let counts = report.by_step.iter().copied().chain(std::iter::repeat((0, 0)));
        let steps =
            self.steps.steps.iter().zip(counts).map(|(step, (record_count, field_count))| {
                say!("edit-step", step = printable(&step.text), record_count, field_count)
            });
        let added = report.added.iter();
        let added = added.map(|(code, count)| format!("{} ({count})", code.name()));
        let added = Some(Vec::from_iter(added).join(", ")).filter(|rules| !rules.is_empty());
        let mut sentences = Vec::from_iter(steps);
        sentences.extend(added.map(|rules| say!("edit-adds-findings", rules)));
        if let count @ 1.. = report.linked.count {
            let more = if count > MOST_NAMED { ", …" } else { "" };
            let records = report.linked.first.join(", ") + more;
            sentences.push(say!("edit-linked-headings", count, records));
        }
        sentences
    }
}

#[derive(Default)]
pub struct BulkReport {
    pub changed: u64,
    /// The records and the fields.
    by_step: Vec<(u64, u64)>,
    /// How many more errors and warnings there are.
    pub added: BTreeMap<Code, u64>,
    /// Records that others link to, whose heading or identifier changes.
    pub linked: NamedRecords,
    pub refused: NamedRecords,
}

impl BulkReport {
    pub fn append(&mut self, later: Self) {
        self.changed += later.changed;
        self.count_steps(later.by_step);
        later
            .added
            .into_iter()
            .for_each(|(code, more)| *self.added.entry(code).or_default() += more);
        self.refused.count += later.refused.count;
        self.refused.first.extend(later.refused.first);
        self.refused.first.truncate(MOST_NAMED);
    }

    fn count_steps(&mut self, counts: impl IntoIterator<Item = (u64, u64)>) {
        for (step, (records, fields)) in counts.into_iter().enumerate() {
            self.by_step.resize(self.by_step.len().max(step + 1), (0, 0));
            self.by_step[step] = (self.by_step[step].0 + records, self.by_step[step].1 + fields);
        }
    }
}

#[derive(Default)]
pub struct NamedRecords {
    pub count: usize,
    first: Vec<String>,
}

impl NamedRecords {
    pub fn add(&mut self, words: impl FnOnce() -> String) {
        self.count += 1;
        self.first.extend((self.count <= MOST_NAMED).then(words));
    }
}

/// A record that the steps have changed.
pub struct BulkChange<'a> {
    pub old: &'a Record,
    /// Whether a heading, a variant, a link or an identifier has changed.
    pub concerns_index: bool,
    /// Whether it has lost a heading or an identifier that a link could name.
    pub is_renamed: bool,
}

/// Keep one for many records: it reuses its buffers.
pub struct BulkEditor<'a> {
    pub report: BulkReport,
    steps: &'a StepList,
    settings: &'a Settings,
    checker: Checker<'a>,
    /// For `finding(…)`, which can ask for hints too.
    asker: Checker<'a>,
    old: Record,
    mentions: [Vec<Mention>; 2],
}

impl BulkEditor<'_> {
    /// For a record that was read from text, whose source becomes the new text. After an error,
    /// which says why it cannot be changed, it is as it was.
    pub fn edit(
        &mut self,
        record: &mut Record,
        findings: &[KnownFinding],
    ) -> Result<Option<BulkChange<'_>>, String> {
        self.old.clone_from(record);
        let asker = &mut self.asker;
        let check = |record: &Record| {
            Vec::from_iter(asker.alone(record).map(|it| KnownFinding::of(&it, record)))
        };
        let counts = self.steps.apply(record, findings, check).map_err(|refusal| {
            record.clone_from(&self.old);
            let step = printable(&self.steps.steps[refusal.step].text);
            say!("edit-step-refused", step, cause = refusal.cause)
        })?;
        self.report
            .count_steps(counts.iter().map(|&fields| (u64::from(fields > 0), fields as u64)));
        if record.source() == self.old.source() {
            return Ok(None);
        }
        self.report.changed += 1;
        self.count_added_findings(record);
        for (mentions, record) in self.mentions.iter_mut().zip([&self.old, &*record]) {
            mentions.clear();
            self.checker.mentions(self.settings.context(record), mentions);
        }
        let [before, after] = &self.mentions;
        let is_same =
            |one: &Mention, other: &Mention| *one == Mention { field: one.field, ..*other };
        let are_same =
            before.len() == after.len() && before.iter().zip(after).all(|(a, b)| is_same(a, b));
        let is_lost =
            |claim: &&Mention| !after.iter().any(|it| (it.kind, it.key) == (claim.kind, claim.key));
        // The keys are blind to case.
        let headings = |record: &Record, mentions: &[Mention]| {
            let context = self.settings.context(record);
            let own = mentions.iter().filter(|it| it.kind == MentionKind::Heading);
            Vec::from_iter(own.filter_map(|&it| Some(group_of(context, it)?.display())))
        };
        let spellings = headings(record, after);
        let is_renamed = before.iter().filter(is_lost).any(|lost| lost.kind.is_claim())
            || headings(&self.old, before).iter().any(|old| !spellings.contains(old));
        Ok(Some(BulkChange { old: &self.old, concerns_index: !are_same || is_renamed, is_renamed }))
    }

    fn count_added_findings(&mut self, new: &Record) {
        let mut added: Vec<(Code, Option<Tag>)> =
            self.checker.alone(new).map(|finding| (finding.code, finding.tag)).collect();
        if added.is_empty() {
            return;
        }
        for earlier in self.checker.alone(&self.old) {
            let same = added.iter().position(|&it| it == (earlier.code, earlier.tag));
            same.inspect(|&at| _ = added.swap_remove(at));
        }
        added.into_iter().for_each(|(code, _)| *self.report.added.entry(code).or_default() += 1);
    }
}
