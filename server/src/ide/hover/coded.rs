use super::subfield;
use super::tables::code_table;
use super::wording::with_caveat;
use crate::ide::HelpText;
use crate::ide::decode::meaning;
use crate::language::say;
use crate::record::{Record, Span, Value};
use crate::rules::{DataElement, marked};
use crate::schema::PositionDef;

const LONGEST_SHOWN: usize = 60;

/// What a value says, with the position that holds character `index` marked.
pub fn hover(
    record: &Record,
    element: DataElement<'_>,
    value: Value,
    index: usize,
) -> (Span, HelpText) {
    let (definition, text) = (element.value(), record.text(value));
    let mut help = HelpText::default();
    if let Some(meaning) = meaning(definition, text) {
        let shown: String = text.chars().take(LONGEST_SHOWN).collect();
        help.title(say!("hover-described", name = marked(&shown), description = meaning));
    }
    let index = index.min(text.chars().count().saturating_sub(1));
    let present: Vec<(&PositionDef, &str)> = definition
        .positions
        .iter()
        .filter_map(|position| Some((position, position.text_in(text)?)))
        .collect();
    let current = present.iter().position(|(position, _)| position.range.contains(&index));
    let rows = present.iter().map(|(position, text)| {
        [
            position.number(),
            position.value.label.clone(),
            marked(text),
            meaning(&position.value, text).unwrap_or_default(),
        ]
    });
    help.table(
        [
            "hover-column-position",
            "hover-column-name",
            "hover-column-value",
            "hover-column-meaning",
        ],
        rows,
        current,
    );
    let mut span = value.span;
    if let Some((position, written)) = current.map(|row| present[row]) {
        span = position.bytes_in(text).map_or(span, |bytes| record.span_in(value, bytes));
        let name = say!("hover-position", number = position.number());
        let name = with_caveat(name, position.value.confidences.itself);
        help.text(say!("hover-described", name, description = position.value.description));
        if let Some(codes) =
            position.value.codes.as_ref().filter(|codes| codes.get(written).is_none())
        {
            help.append(code_table(codes, None));
        }
    }
    help.append(subfield::about(element));
    if let Some(codes) = &definition.codes {
        help.append(code_table(codes, Some(text)));
    }
    (span, help)
}
