//! Our own requests about all of a file's findings, which `max-diagnostics` does not cut.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use tower_lsp::lsp_types::{
    DiagnosticSeverity, Position, Range, TextDocumentIdentifier, TextDocumentPositionParams,
};

use crate::ide::by_rule::findings_of;
use crate::ide::next_finding::next_finding;
use crate::lsp::session::Session;
use crate::lsp::to_proto;

pub const BY_RULE: &str = "unimarc/findingsByRule";
pub const NEXT: &str = "unimarc/nextFinding";

#[derive(Deserialize)]
pub struct NextFindingParams {
    #[serde(flatten)]
    place: TextDocumentPositionParams,
    #[serde(default)]
    backwards: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ByRuleParams {
    text_document: TextDocumentIdentifier,
    /// How many findings to give of a rule, by its code. Those of the others are only counted.
    #[serde(default)]
    listed: HashMap<String, usize>,
}

#[derive(Serialize)]
pub struct RuleEntry {
    code: &'static str,
    severity: DiagnosticSeverity,
    count: usize,
    findings: Vec<FindingEntry>,
}

#[derive(Serialize)]
struct FindingEntry {
    range: Range,
    severity: DiagnosticSeverity,
    message: String,
    heading: String,
}

pub fn by_rule(session: &mut Session, params: &ByRuleParams) -> Option<Vec<RuleEntry>> {
    let file = session.checked_file(&params.text_document.uri)?;
    let rules = session.rule_counter.counts(&session.workspace, file).into_iter().map(|rule| {
        let most = params.listed.get(rule.code.name()).copied().unwrap_or(0);
        let findings = findings_of(&session.workspace, file, rule.code).take(most);
        let findings = findings.map(|finding| FindingEntry {
            range: to_proto::range(finding.range),
            severity: to_proto::severity(finding.severity),
            message: finding.message,
            heading: finding.title,
        });
        RuleEntry {
            code: rule.code.name(),
            severity: to_proto::severity(rule.severity),
            count: rule.count,
            findings: findings.collect(),
        }
    });
    Some(rules.collect())
}

pub fn next(session: &mut Session, params: &NextFindingParams) -> Option<Position> {
    let (file, from) = session.checked_place(&params.place)?;
    next_finding(&session.workspace, file, from, params.backwards).map(to_proto::position)
}
