//! The diagnostics of one record, which stay good while it only moves.

use std::ops::Range;

use super::json::DiagnosticJson;
use crate::index::RecordId;
use crate::lsp::rule_links::RuleLinks;
use crate::record::LineColumn;
use crate::rules::{Detail, Finding, Severity};
use crate::workspace::Workspace;

/// A record with more findings than this may not be drawn whole, so the nearest come first.
const MOST_IN_TEXT_ORDER: usize = 250;

pub struct RenderedRecord {
    revision: Option<u64>,
    diagnostics: Vec<RenderedFinding>,
}

pub struct RenderedFinding {
    severity: Severity,
    pub range: RangeInRecord,
    pub json: DiagnosticJson,
    pub related: Option<Box<RenderedRelation>>,
}

pub struct RenderedRelation {
    pub record: RecordId,
    pub revision: Option<u64>,
    pub range: RangeInRecord,
}

/// Its lines count from the first of the record.
pub struct RangeInRecord([LineColumn; 2]);

impl RangeInRecord {
    fn new(range: Range<LineColumn>, first_line: u32) -> Self {
        Self([range.start, range.end].map(|at| LineColumn { line: at.line - first_line, ..at }))
    }

    pub fn in_file(&self, first_line: u32) -> Range<LineColumn> {
        let [start, end] = self.0.map(|at| LineColumn { line: at.line + first_line, ..at });
        start..end
    }

    fn start(&self) -> LineColumn {
        self.0[0]
    }
}

impl RenderedRecord {
    pub fn new(workspace: &Workspace, record: RecordId, links: &RuleLinks) -> Self {
        let view = workspace.view(record);
        let mut locator = view.locator();
        let render = |finding: Finding| {
            let other = finding.related.as_ref().map(|it| (workspace.view(it.record), it.span));
            let related_uri = other.as_ref().map(|(other, _)| &*workspace.file(other.file).name);
            let related = other.map(|(other, span)| RenderedRelation {
                record: other.id,
                revision: workspace.revision(other.id),
                range: RangeInRecord::new(other.locate(span).range, other.first_line),
            });
            RenderedFinding {
                severity: finding.severity,
                range: RangeInRecord::new(locator.range(finding.span), view.first_line),
                json: DiagnosticJson::new(&finding, links.to(finding.code).as_ref(), related_uri),
                related: related.map(Box::new),
            }
        };
        let diagnostics = workspace.findings(&view, Detail::Messages).into_iter().map(render);
        Self { revision: workspace.revision(record), diagnostics: diagnostics.collect() }
    }

    pub fn is_current(&self, workspace: &Workspace, record: RecordId) -> bool {
        let mut others =
            self.diagnostics.iter().filter_map(|diagnostic| diagnostic.related.as_ref());
        self.revision == workspace.revision(record)
            && others.all(|other| other.revision == workspace.revision(other.record))
    }

    /// So many of each severity, those whose lines are at the least `distance`.
    pub fn for_each_shown(
        &self,
        mut counts: [u16; 4],
        withheld: &[usize],
        distance: impl Fn(u32) -> u32,
        show: impl FnMut(&RenderedFinding),
    ) {
        let numbered = self.diagnostics.iter().enumerate();
        let all = numbered.filter(|(at, _)| withheld.binary_search(at).is_err()).map(|(_, it)| it);
        let wanted = counts.into_iter().map(usize::from).sum::<usize>();
        if self.diagnostics.len() <= wanted.min(MOST_IN_TEXT_ORDER) {
            return all.for_each(show);
        }
        let mut shown: Vec<_> = all.collect();
        shown.sort_by_key(|diagnostic| distance(diagnostic.range.start().line));
        shown.retain(|diagnostic| {
            let left = &mut counts[diagnostic.severity as usize];
            left.checked_sub(1).map(|fewer| *left = fewer).is_some()
        });
        if shown.len() <= MOST_IN_TEXT_ORDER {
            shown.sort_by_key(|diagnostic| diagnostic.range.start());
        }
        shown.into_iter().for_each(show);
    }
}
