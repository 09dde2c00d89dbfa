//! All the findings of a file by rule, however many of them an editor shows.

use std::collections::BTreeMap;
use std::ops::Range;

use hashbrown::HashMap;

use super::outline::title;
use crate::index::RecordId;
use crate::record::LineColumn;
use crate::rules::{Code, Detail, Severity};
use crate::workspace::{FileId, Workspace};

pub struct RuleCount {
    pub code: Code,
    /// The gravest among them.
    pub severity: Severity,
    pub count: usize,
}

pub struct ListedFinding {
    pub range: Range<LineColumn>,
    pub severity: Severity,
    pub message: String,
    /// The heading of its record.
    pub title: String,
}

type CountedFindings = Vec<(Code, Severity)>;

/// Keeps what each record adds to the counts, with the revision that this holds for.
#[derive(Default)]
pub struct RuleCounter {
    records: HashMap<RecordId, (Option<u64>, CountedFindings)>,
}

impl RuleCounter {
    /// The gravest first, then the most frequent.
    pub fn counts(&mut self, workspace: &Workspace, file: FileId) -> Vec<RuleCount> {
        self.records.retain(|&record, (revision, _)| workspace.revision(record) == *revision);
        let mut rules = BTreeMap::new();
        for record in workspace.flagged(file, None) {
            let (_, own) = self.records.entry(record).or_insert_with(|| {
                let findings = workspace.findings(&workspace.view(record), Detail::Places);
                (
                    workspace.revision(record),
                    findings.iter().map(|it| (it.code, it.severity)).collect(),
                )
            });
            for &(code, severity) in own.iter() {
                let rule = rules.entry(code).or_insert(RuleCount { code, severity, count: 0 });
                (rule.severity, rule.count) = (rule.severity.min(severity), rule.count + 1);
            }
        }
        let mut rules: Vec<_> = rules.into_values().collect();
        rules.sort_by_key(|rule| (rule.severity, std::cmp::Reverse(rule.count)));
        rules
    }
}

/// In the order of the text.
pub fn findings_of(
    workspace: &Workspace,
    file: FileId,
    code: Code,
) -> impl Iterator<Item = ListedFinding> {
    // A request gives only the name, which a user's rule keeps when its other facts change.
    workspace.flagged(file, code.is_built_in().then_some(code)).flat_map(move |record| {
        let view = workspace.view(record);
        let (title, mut locator) = (title(view.context()), view.locator());
        let findings = workspace.findings(&view, Detail::Messages).into_iter();
        let listed = findings.filter(|finding| finding.code.name() == code.name()).map(|finding| {
            ListedFinding {
                range: locator.range(finding.span),
                severity: finding.severity,
                message: finding.message,
                title: title.clone(),
            }
        });
        listed.collect::<Vec<_>>()
    })
}
