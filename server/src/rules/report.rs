//! Collects findings, and builds no more of one than its reader needs.

use std::collections::BTreeMap;

use super::known_good::KnownGood;
use super::{Code, Finding, Fix, Practice, Severity};
use crate::language::say;
use crate::record::{Span, Tag};
use crate::schema::Confidence;

/// Past this many, a record's further findings are of no use to anyone.
const MOST_FINDINGS_A_RECORD: usize = 10_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    Places,
    Messages,
    Remedies,
}

/// The user's own severities; `None` turns a rule off.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Severities(pub BTreeMap<Code, Option<Severity>>);

impl Severities {
    /// What it costs to break a fact of this confidence.
    pub fn of(&self, code: Code, confidence: Confidence) -> Option<Severity> {
        let usual = match confidence {
            Confidence::Unconfirmed => return None,
            Confidence::Reported => code.severity().max(Severity::Warning),
            Confidence::Confirmed => code.severity(),
        };
        self.0.get(&code).copied().unwrap_or(Some(usual))
    }
}

/// Which findings are kept, and at what severity.
#[derive(Clone, Copy)]
pub struct Threshold<'a> {
    pub severities: &'a Severities,
    /// The least severity that is kept.
    pub floor: Severity,
}

impl Threshold<'_> {
    pub fn severity(self, code: Code, confidence: Confidence) -> Option<Severity> {
        self.severities.of(code, confidence).filter(|&severity| severity <= self.floor)
    }
}

pub struct Report<'a> {
    pub findings: Vec<Finding>,
    pub threshold: Threshold<'a>,
    pub detail: Detail,
    /// The field that findings are about until it is set again.
    pub tag: Option<Tag>,
    pub(super) known_good: KnownGood,
}

impl<'a> Report<'a> {
    pub fn new(severities: &'a Severities, floor: Severity, detail: Detail) -> Self {
        Self {
            findings: Vec::new(),
            threshold: Threshold { severities, floor },
            detail,
            tag: None,
            known_good: KnownGood::default(),
        }
    }

    pub fn add(
        &mut self,
        code: Code,
        span: Span,
        message: impl FnOnce() -> String,
    ) -> AddedFinding<'_> {
        self.add_at(Confidence::Confirmed, code, span, message)
    }

    /// Reports a break of a fact that is only as sure as `confidence`.
    #[cold]
    pub fn add_at(
        &mut self,
        confidence: Confidence,
        code: Code,
        span: Span,
        message: impl FnOnce() -> String,
    ) -> AddedFinding<'_> {
        let severity = self.threshold.severity(code, confidence);
        let Some(severity) = severity.filter(|_| self.findings.len() <= MOST_FINDINGS_A_RECORD)
        else {
            return AddedFinding(None);
        };
        let is_last = self.findings.len() == MOST_FINDINGS_A_RECORD;
        let (code, message) = match self.detail {
            _ if is_last => (
                Code::LimitExceeded,
                say!("syntax-too-many-findings", count = MOST_FINDINGS_A_RECORD),
            ),
            Detail::Places => (code, String::new()),
            _ => (code, message()),
        };
        self.findings
            .push(Finding { tag: self.tag, ..Finding::new(code, severity, span, message) });
        AddedFinding(
            self.findings.last_mut().filter(|_| self.detail == Detail::Remedies && !is_last),
        )
    }
}

/// A finding just reported, if it is kept and its remedies are wanted.
pub struct AddedFinding<'a>(Option<&'a mut Finding>);

impl AddedFinding<'_> {
    pub fn fixes<I: IntoIterator<Item = Fix>>(mut self, fixes: impl FnOnce() -> I) -> Self {
        if let Some(finding) = &mut self.0 {
            finding.fixes.extend(fixes());
        }
        self
    }

    pub fn practice<I: IntoIterator<Item = Practice>>(mut self, facts: impl FnOnce() -> I) -> Self {
        if let Some(finding) = &mut self.0 {
            finding.practice.extend(facts());
        }
        self
    }
}
