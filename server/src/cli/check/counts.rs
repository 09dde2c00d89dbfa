//! Counts of findings, for the summary and the closing line.

use std::fmt::Write;

use hashbrown::HashMap;

use crate::language::say;
use crate::record::Tag;
use crate::rules::{Code, Finding, Severity};

/// Of the columns of a summary, but for the last.
const LEAST_WIDTHS: [usize; 4] = [8, 8, 21, 3];

#[derive(Default)]
pub struct CheckCounts {
    pub files: u64,
    pub records: u64,
    /// Records with findings that seem to come from Koha, and were checked under another profile.
    pub koha_records: u64,
    groups: HashMap<(Severity, Code, Option<Tag>), CountedKind>,
}

struct CountedKind {
    count: u64,
    /// Where one of them is, and what it says.
    example: String,
}

impl CheckCounts {
    pub fn count(&mut self, finding: &Finding, example: impl FnOnce() -> String) {
        let group = self.groups.entry((finding.severity, finding.code, finding.tag));
        group.or_insert_with(|| CountedKind { count: 0, example: example() }).count += 1;
    }

    /// `later` comes after all that is counted here.
    pub fn add(&mut self, later: Self) {
        self.records += later.records;
        self.koha_records += later.koha_records;
        for (key, CountedKind { count, example }) in later.groups {
            self.groups.entry(key).or_insert(CountedKind { count: 0, example }).count += count;
        }
    }

    /// Whether there is a finding at least this serious.
    pub fn has(&self, severity: Severity) -> bool {
        self.groups.keys().any(|(own, ..)| *own <= severity)
    }

    /// One line for each rule and tag: errors first, then the most frequent.
    pub fn summary(&self) -> String {
        let mut groups: Vec<_> = self.groups.iter().collect();
        groups.sort_by_key(|(key, group)| (key.0, std::cmp::Reverse(group.count), **key));
        if groups.is_empty() {
            return String::new();
        }
        let head = [
            say!("check-column-count"),
            say!("check-column-severity"),
            say!("check-column-rule"),
            say!("check-column-tag"),
            say!("check-column-first"),
        ];
        let rows = groups.into_iter().map(|((severity, code, tag), group)| {
            let tag = tag.as_ref().map_or("-", Tag::as_str);
            [
                group.count.to_string(),
                severity_word(*severity),
                code.name().into(),
                tag.into(),
                group.example.clone(),
            ]
        });
        let rows: Vec<_> = [head].into_iter().chain(rows).collect();
        let [counts, severities, rules, tags] = std::array::from_fn(|column| {
            let widths = rows.iter().map(|row| row[column].chars().count());
            widths.fold(LEAST_WIDTHS[column], usize::max)
        });
        let mut out = String::new();
        for [count, severity, rule, tag, first] in rows {
            _ = writeln!(
                out,
                "{count:>counts$}  {severity:severities$}  {rule:rules$}  {tag:tags$}  {first}"
            );
        }
        out
    }

    pub fn koha_advice(&self) -> Option<String> {
        (self.koha_records > 0).then(|| say!("check-koha", count = self.koha_records))
    }

    pub fn closing_count(&self) -> String {
        let counts = Severity::ALL.into_iter().filter_map(|severity| {
            let groups = self.groups.iter().filter(|(key, _)| key.0 == severity);
            let count: u64 = groups.map(|(_, group)| group.count).sum();
            (count > 0 || severity <= Severity::Warning).then(|| match severity {
                Severity::Error => say!("check-errors", count),
                Severity::Warning => say!("check-warnings", count),
                Severity::Info => say!("check-infos", count),
                Severity::Hint => say!("check-hints", count),
            })
        });
        let findings = counts.collect::<Vec<_>>().join(", ");
        say!("check-closing", record_count = self.records, file_count = self.files, findings)
    }
}

/// In the language in force, for people; scripts get [`Severity::name`].
pub fn severity_word(severity: Severity) -> String {
    match severity {
        Severity::Error => say!("check-error"),
        Severity::Warning => say!("check-warning"),
        Severity::Info => say!("check-info"),
        Severity::Hint => say!("check-hint"),
    }
}
