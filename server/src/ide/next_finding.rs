//! Going from finding to finding, also past those that an editor has not been sent.

use crate::index::RecordId;
use crate::record::LineColumn;
use crate::rules::Detail;
use crate::workspace::{FileId, Workspace};

/// Where the next finding starts, or the one before. Goes round at the ends of the file.
pub fn next_finding(
    workspace: &Workspace,
    file: FileId,
    from: LineColumn,
    is_backwards: bool,
) -> Option<LineColumn> {
    let starts = |record: &RecordId| {
        let view = workspace.view(*record);
        let mut locator = view.locator();
        let findings = workspace.findings(&view, Detail::Places).into_iter();
        findings.map(|finding| locator.range(finding.span).start).collect::<Vec<_>>().into_iter()
    };
    let flagged: Vec<_> = workspace.flagged(file, None).collect();
    let begun = flagged.partition_point(|&record| workspace.whereabouts(record).1 <= from.line);
    if is_backwards {
        let before = |record| starts(record).filter(|start| *start < from).max();
        flagged[..begun].iter().rev().find_map(before).or_else(|| starts(flagged.last()?).max())
    } else {
        let after = |record| starts(record).filter(|start| *start > from).min();
        let rest = &flagged[begun.saturating_sub(1)..];
        rest.iter().find_map(after).or_else(|| starts(flagged.first()?).min())
    }
}
