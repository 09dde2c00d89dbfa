//! Rewrites a block in the clean notation.

use super::line::{Line, classify};
use super::write::clean_remark;
use super::{Edit, FieldWriter, apply, blocks, line_end, parse, without_line_end};
use crate::record::{Dialect, Field, Flaw, Record, Span, Style, Tag};

/// The edits that make a block clean, none of which changes the record that it holds.
/// `is_last` says that no block follows.
pub fn format(record: &Record, is_last: bool) -> Vec<Edit> {
    let source = record.source();
    let end = line_end(source).unwrap_or("\n");
    let is_aleph = |field: &Field| matches!(field.style.dialect, Dialect::Aleph(_));
    let mut edits: Vec<Edit> = Vec::new();
    for field in record.fields().iter().filter(|field| is_readable(record, field)) {
        let mut text = String::new();
        FieldWriter(Style::CLEAN).push_field(&mut text, record, field);
        // Comments between the lines of a wrapped field move below it.
        let first = record.remarks.partition_point(|remark| remark.start < field.span.start);
        for remark in record.remarks[first..].iter().take_while(|r| r.start < field.span.end) {
            text = text + end + &clean_remark(record.written(*remark));
        }
        edits.push(Edit::replace(whole_lines(source, field.span), text));
    }
    let has_aleph_lines = record.fields().iter().any(is_aleph);
    if has_aleph_lines {
        move_label_first(record, &mut edits);
    }
    if !edits.is_empty() {
        let is_rewritten =
            |at: u32| record.field_at(at).is_some_and(|field| is_readable(record, field));
        let others = record.remarks.iter().filter(|remark| !is_rewritten(remark.start));
        edits.extend(others.map(|&span| Edit::replace(span, clean_remark(record.written(span)))));
        edits.sort_by_key(|edit| edit.span);
    }
    edits.retain(|edit| record.written(edit.span) != edit.text);
    if !edits.is_empty() && !keeps_content(record, &edits) {
        edits.clear();
    }
    // Only the numbers parted Aleph's records.
    let last_line = without_line_end(source).rsplit(['\r', '\n']).next().unwrap_or_default();
    if has_aleph_lines && !is_last && classify(last_line) != Line::Empty {
        let last_end = if source.ends_with('\r') { "\r" } else { end };
        edits.push(Edit::insert(source.len() as u32, last_end));
    }
    edits
}

fn is_readable(record: &Record, field: &Field) -> bool {
    let is_system_field = field.is_control() && field.tag.number().is_none();
    let spoils = |flaw: &Flaw| {
        (flaw.kind.loses_data() || flaw.kind.is_doubt()) && flaw.span.touches(field.span)
    };
    (is_system_field || !record.is_malformed(field)) && !record.flaws.iter().any(spoils)
}

/// Widens a span to the indentation before it and the spaces after it, but not to a byte-order mark.
fn whole_lines(source: &str, span: Span) -> Span {
    let start = source[..span.start as usize].trim_end_matches(super::is_layout).len();
    let after = &source[span.end as usize..];
    Span::new(start, source.len() - after.trim_start_matches(super::is_layout).len())
}

/// Aleph writes `FMT` above the label, where in any other notation the label starts a new record.
fn move_label_first(record: &Record, edits: &mut [Edit]) {
    let label = record.fields().iter().position(|field| field.tag == Tag::LABEL);
    if let Some(label) = label.filter(|_| edits.len() == record.fields().len()) {
        for below in (1..=label).rev() {
            let text = std::mem::take(&mut edits[below].text);
            edits[below].text = std::mem::replace(&mut edits[below - 1].text, text);
        }
    }
}

/// A line left as it is may be read otherwise among clean ones, so the result is read back.
fn keeps_content(record: &Record, edits: &[Edit]) -> bool {
    let formatted = apply(record.source(), edits.to_vec());
    let mut reread = Record::default();
    parse(&formatted, &mut reread);
    let [before, after] = [record, &reread].map(|record| {
        let mut content = record.content();
        content.sort_by_key(|field| field.tag != Tag::LABEL);
        content
    });
    blocks(&formatted).len() == 1 && before == after
}
