//! From a record to its findings, for the editor and for every command.
//!
//! Each record, in the [`Settings::context`] that has its definitions, is checked
//! [`Checker::within`] itself and gives its [`Checker::mentions`] to the index. When the index
//! knows all records it has [`Checker::suspicions`] of a few, which are read again for
//! their findings [`Checker::across`] records.

use std::vec::Drain;

use crate::index::{Index, Mention, MentionCollector, RecordId, Suspicion, confirm};
use crate::query::check_own_rules;
use crate::record::{Field, Record, Tag};
use crate::rules::{self, Code, Context, Detail, Finding, Fix, Report, Severity};
use crate::schema::Role;
use crate::settings::Settings;

/// Keep one for many records: it reuses its buffers.
pub struct Checker<'a> {
    pub(super) settings: &'a Settings,
    report: Report<'a>,
    collector: MentionCollector,
}

/// Where the other records of a collection are read again.
pub trait RecordSource {
    type Error;

    fn read_again(&mut self, record: RecordId) -> Result<Context<'_>, Self::Error>;

    /// The same record, or what [`abridged`] makes of it.
    fn read_abridged(&mut self, record: RecordId) -> Result<Context<'_>, Self::Error> {
        self.read_again(record)
    }

    /// Fixes that move `link` to what replaces the record last read, which is deleted. It takes a
    /// search by name to find them.
    fn replacement_fixes(&self, _link: Mention) -> Vec<Fix> {
        Vec::new()
    }
}

impl<'a> Checker<'a> {
    /// `floor` is the least severity that is wanted.
    pub fn new(settings: &'a Settings, floor: Severity, detail: Detail) -> Self {
        let report = Report::new(&settings.severities, floor, detail);
        Self { settings, report, collector: MentionCollector::default() }
    }

    /// The findings within a record, in the order of its text. `follows_whole_record` says whether
    /// the block above it has a label or a 001, and is seldom asked.
    pub fn within(
        &mut self,
        context: Context<'_>,
        follows_whole_record: impl FnOnce() -> bool,
    ) -> Drain<'_, Finding> {
        rules::check_stray_fragment(context, &mut self.report, follows_whole_record);
        if rules::check(context, &mut self.report) && !self.settings.own_rules.is_empty() {
            check_own_rules(&self.settings.own_rules, context, &mut self.report);
        }
        self.report.findings.drain(..)
    }

    /// The same for a record that is taken out of its file.
    pub fn alone(&mut self, record: &Record) -> Drain<'_, Finding> {
        self.within(self.settings.context(record), || false)
    }

    /// Appends what the index has to know of a record.
    pub fn mentions(&mut self, context: Context<'_>, out: &mut Vec<Mention>) {
        self.collector.collect(context, out);
    }

    /// In the order of the fields. Unless the collection `is_whole`, a link that leads nowhere
    /// proves nothing.
    pub fn suspicions(&self, index: &Index, record: RecordId, is_whole: bool) -> Vec<Suspicion> {
        let links_are_complete = is_whole && self.settings.links_are_complete;
        index.suspicions(record, self.report.threshold, links_are_complete)
    }

    /// The findings that the records bear out, of these suspicions of `record`.
    pub fn across<S: RecordSource>(
        &self,
        record: &Record,
        suspicions: &[Suspicion],
        source: &mut S,
    ) -> Result<Vec<Finding>, S::Error> {
        let (context, mut findings) = (self.settings.context(record), Vec::new());
        let has_fixes = self.report.detail == Detail::Remedies;
        for &suspicion in suspicions {
            debug_assert!(suspicion.code.is_across_records(), "`finding(…)` would miss it");
            let other = match suspicion.other {
                // The fix has to find its place among all the fields.
                Some((other, _)) if has_fixes && suspicion.code == Code::MissingReciprocal => {
                    Some(source.read_again(other)?)
                }
                Some((other, _)) => Some(source.read_abridged(other)?),
                None => None,
            };
            let Some(mut finding) = confirm(suspicion, context, other, has_fixes) else { continue };
            if finding.code == Code::DeletedTarget && has_fixes {
                finding.fixes = source.replacement_fixes(suspicion.mention);
            }
            findings.push(finding);
        }
        Ok(findings)
    }
}

/// All of a record that the findings of others depend on: without the variants and links after its
/// heading. Each of 3,000 records that link to it would otherwise go through its 3,000 links back.
pub fn abridged(context: Context<'_>) -> Record {
    let role = |field: &Field| context.schema.field(field.tag)?.role;
    let fields = context.record.fields();
    let last_claim = fields
        .iter()
        .rposition(|field| field.tag == Tag::IDENTIFIER || role(field) == Some(Role::Heading));
    // Up to there the fields keep their numbers, by which the index knows them.
    let mut is_kept = fields
        .iter()
        .enumerate()
        .map(|(at, field)| Some(at) <= last_claim || role(field).is_none());
    let mut record = context.record.clone();
    record.retain_fields(|_| is_kept.next() == Some(true));
    record
}
