use super::wording::{listed, obligation, obligation_of, usage};
use super::{indicator, tables};
use crate::ide::HelpText;
use crate::language::say;
use crate::record::{Record, Span};
use crate::rules::DataElement;
use crate::schema::{FieldDef, Schema};

pub fn field_help(schema: &Schema, field: &FieldDef) -> HelpText {
    let value = &field.value;
    let mut help = HelpText::default();
    help.title(format!("{} {}", field.tag, value.label))
        .text(&value.description)
        .text(usage(
            field.repeatable,
            obligation(field.required),
            field.deprecated,
            &value.confidences,
        ))
        .text(value.note.as_deref().unwrap_or_default());
    if !field.tag.is_control() {
        for number in 0..2 {
            help.text(indicator::summary(field, number));
        }
    }
    let (yes, no) = (say!("hover-yes"), say!("hover-no"));
    let rows = field.subfields.iter().map(|known| {
        let repeatable = if known.repeatable { &yes } else { &no }.clone();
        [format!("${}", known.code), known.value.label.clone(), repeatable, obligation_of(known)]
    });
    help.table(
        [
            "hover-column-subfield",
            "hover-column-name",
            "hover-column-repeatable",
            "hover-column-obligation",
        ],
        rows,
        None,
    );
    help.append(tables::layout(DataElement::field(field)));
    let fields = listed(schema.related(field).map(|other| related_name(field, other)));
    if !fields.is_empty() {
        help.text(say!("hover-related", fields));
    }
    if !field.examples.is_empty() {
        help.text(say!("hover-example")).records(field.examples.join("\n\n"));
    }
    help
}

/// The part of a name before the dash is enough, where both name the same kind of entity.
fn related_name(field: &FieldDef, other: &FieldDef) -> String {
    let [own, theirs] = [field, other].map(|it| it.value.english_label().split(" – ").nth(1));
    let label = other.value.label.as_str();
    let start =
        label.split(" – ").next().filter(|_| other.names_same_entity(field) && own == theirs);
    format!("{} {}", other.tag, start.unwrap_or(label))
}

/// For the tag of a field that has no definition.
pub fn undefined(record: &Record, offset: u32) -> Option<(Span, HelpText)> {
    let field = record.field_at(offset).filter(|field| field.tag_span.contains(offset))?;
    let mut help = HelpText::default();
    if field.tag.is_local() {
        help.title(say!("hover-local-field", tag = field.tag)).text(say!("hover-local"));
    } else {
        field.tag.number()?;
        help.title(say!("hover-undefined-field", tag = field.tag)).text(say!("hover-undefined"));
    }
    Some((field.tag_span, help))
}
