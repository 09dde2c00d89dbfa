//! Text that was damaged on its way here.

mod code_pages;
mod control_readings;
mod delimiters;
mod dollars;
mod invisible;
mod invisible_fixes;
mod invisible_kind;
mod misdecoded;
mod mojibake;
mod references;

pub use dollars::literal_dollar;

use super::unusual::UnusualValue;
use super::{Code, Context, Report};
use crate::language::say;
use crate::notation::is_loose;
use crate::record::{FlawKind, Tag};

pub fn check(context: Context<'_>, unusual: &[UnusualValue<'_>], report: &mut Report<'_>) {
    let record = context.record;
    if record.flaws.iter().any(|flaw| matches!(flaw.kind, FlawKind::Encoding(_))) {
        return;
    }
    for &text in unusual {
        let tag = text.field.tag;
        let is_data = text.subfield.map_or(tag.is_control(), |own| own.code != Some('9'));
        if !is_data || tag.is_local() || tag == Tag::UNREADABLE {
            continue;
        }
        report.tag = Some(tag);
        dollars::check(text, report);
        delimiters::check_look_alikes(text, report);
        references::check(text, report);
        // The control characters in misdecoded text are part of its letters.
        if !misdecoded::check(text, report) {
            invisible::check(text, report);
        }
    }
    if !report.findings.is_empty() {
        delimiters::explain_syntax(context, report);
    }
}

/// Reports fields that an empty line has cut off from their record. `follows_whole_record` says
/// whether the block above has a label or a 001, and is seldom asked.
pub fn check_stray_fragment(
    context: Context<'_>,
    report: &mut Report<'_>,
    follows_whole_record: impl FnOnce() -> bool,
) {
    if is_loose(context.record) && context.heading_field().is_none() && follows_whole_record() {
        report.tag = context.record.fields().first().map(|field| field.tag);
        report.add(Code::StrayFragment, context.record_span(), || say!("syntax-stray-fragment"));
        report.findings.sort_by_key(|finding| finding.span.start);
    }
}
