//! The positions and the codes that a value can have.

use super::wording::listed;
use crate::ide::HelpText;
use crate::language::say;
use crate::rules::{DataElement, marked};
use crate::schema::{CodeEntry, CodeList, Confidence, PositionDef};

const MOST_CODES_LISTED: usize = 30;

pub fn layout(element: DataElement<'_>) -> HelpText {
    let value = element.value();
    let mut help = value.codes.as_ref().map(|codes| code_table(codes, None)).unwrap_or_default();
    let rows = value.positions.iter().map(|position| {
        let codes = position.value.codes.as_ref();
        let content = match codes.filter(|codes| codes.entries().len() <= MOST_CODES_LISTED) {
            Some(codes) => codes_in_line(codes.current()),
            None => position.value.description.clone(),
        };
        [position.number(), name_of(position), content]
    });
    help.table(["hover-column-position", "hover-column-name", "hover-column-content"], rows, None);
    help
}

fn name_of(position: &PositionDef) -> String {
    let (name, confidences) = (&position.value.label, &position.value.confidences);
    match confidences.itself.min(confidences.codes) {
        Confidence::Unconfirmed => say!("hover-unconfirmed-short", fact = name),
        _ => name.clone(),
    }
}

pub fn codes_in_line<'a>(entries: impl IntoIterator<Item = &'a CodeEntry>) -> String {
    listed(entries.into_iter().map(|entry| format!("{} = {}", marked(&entry.code), entry.label)))
}

/// Empty for a long list, which completion is better at.
pub fn code_table(codes: &CodeList, written: Option<&str>) -> HelpText {
    let entries = Some(codes.entries())
        .filter(|entries| entries.len() <= MOST_CODES_LISTED)
        .unwrap_or_default();
    let rows = entries.iter().map(|entry| [marked(&entry.code), entry.label.clone()]);
    let mut help = HelpText::default();
    help.table(
        ["hover-column-code", "hover-column-meaning"],
        rows,
        entries.iter().position(|entry| Some(entry.code.as_str()) == written),
    );
    help
}
