//! Many fixes of findings across records at once.

use std::collections::BTreeMap;

use crate::checker::{CompatibleEdits, FixCounts, suits_fix_all};
use crate::notation::Edit;
use crate::record::RecordId;
use crate::rules::Finding;

/// By the record that they edit, which for a missing link back is not the one with the finding.
#[derive(Default)]
pub struct LinkFixes(BTreeMap<RecordId, (CompatibleEdits, FixCounts)>);

impl LinkFixes {
    /// Takes the best fix of a finding of `record`, if it is likely and collides with none so far.
    pub fn add(&mut self, record: RecordId, finding: Finding) {
        let own = finding.fixes.into_iter().next().map(|fix| (record, fix));
        let best = own.or_else(|| finding.related.and_then(|it| Some((it.record, it.fix?))));
        if let Some((edited, fix)) = best.filter(|(_, fix)| suits_fix_all(fix)) {
            let (edits, counts) = self.0.entry(edited).or_default();
            if edits.add(&fix) {
                *counts.entry(finding.code).or_default() += 1;
            }
        }
    }

    pub fn by_record(self) -> impl Iterator<Item = (RecordId, Vec<Edit>, FixCounts)> {
        self.0.into_iter().map(|(record, (edits, counts))| (record, edits.edits(), counts))
    }
}
