//! New fields: what they start with, and where in a record they go.

use super::{Agency, Certainty, Context, DataElement, Fix};
use crate::language::say;
use crate::notation::{Edit, FieldWriter};
use crate::record::{FILL, Record, Style, Tag};
use crate::schema::{FieldDef, Marker, Role, SubfieldDef, ValueDef};

/// What a new value holds: the agency's own, filler in place of that, its `_default`, or else the
/// same for each position.
pub fn initial_value(value: &ValueDef, context: Context<'_>) -> String {
    if let Some(own) = context.agency.value_for(value) {
        return own.into();
    }
    if value.has(Marker::CalendarDate) {
        return (context.today)();
    }
    if let Some(default) = &value.default {
        return default.clone();
    }
    let (mut text, mut end) = (String::new(), 0);
    for position in value.positions.iter().filter(|_| !value.lengths.is_empty()) {
        let (start, width) = (position.range.start, position.range.len());
        let gap = start.saturating_sub(std::mem::replace(&mut end, start + width));
        text += &format!("{:gap$}{:width$}", "", initial_value(&position.value, context));
    }
    text
}

/// A record label for a record with this heading.
pub fn new_label(context: Context<'_>, heading: Option<&FieldDef>) -> String {
    let Some(label) = context.schema.field(Tag::LABEL) else { return String::new() };
    let mut text = initial_value(&label.value, Context { agency: &Agency::NONE, ..context });
    let position =
        label.value.position_with(Marker::EntityType).and_then(|position| position.bytes_in(&text));
    let code = heading.and_then(|heading| heading.entity_codes.chars().next()).unwrap_or(FILL);
    if let Some(bytes) = position {
        text.replace_range(bytes, code.encode_utf8(&mut [0; 4]));
    }
    text
}

/// The subfields of a new field, with their first values.
pub fn new_field(definition: &FieldDef, context: Context<'_>) -> Vec<(char, String)> {
    let first = definition.first_subfields();
    let is_wanted = |subfield: &&SubfieldDef| {
        first.iter().any(|first| first.code == subfield.code)
            || (definition.required && !initial_value(&subfield.value, context).trim().is_empty())
    };
    definition
        .subfields
        .iter()
        .filter(is_wanted)
        .map(|subfield| (subfield.code, initial_value(&subfield.value, context)))
        .collect()
}

/// The notation for a new field: that of its neighbours.
pub fn usual_style(record: &Record) -> Style {
    let fields = record.fields();
    let model = fields.iter().find(|field| field.has_subfields()).or(fields.first());
    model.map_or(Style::CLEAN, |field| field.style)
}

/// The number of the field that a new one follows, in the order of the tags.
pub fn field_above(record: &Record, tag: Tag) -> Option<usize> {
    let order = |tag: Tag| tag.number().map_or(0, |number| number + 1);
    record.fields().iter().rposition(|field| {
        tag != Tag::LABEL
            && (field.tag == Tag::LABEL || (1..=order(tag)).contains(&order(field.tag)))
    })
}

/// Puts a field in its place by tag; `write` gives its line in the notation of its neighbours.
pub fn insert_field(context: Context<'_>, tag: Tag, write: impl FnOnce(Style) -> String) -> Edit {
    let fields = context.record.fields();
    let line = write(usual_style(context.record));
    match field_above(context.record, tag).map(|above| &fields[above]) {
        Some(above) => Edit::insert(above.span.end, format!("{}{line}", context.line_end())),
        None => Edit::insert(
            fields.first().map_or(0, |first| first.span.start),
            line + context.line_end(),
        ),
    }
}

pub(super) fn add_missing(context: Context<'_>, definition: &FieldDef) -> Fix {
    let tag = definition.tag;
    let edit = insert_field(context, tag, |style| {
        if tag == Tag::LABEL {
            let mut known =
                context.record.fields().iter().filter_map(|field| context.schema.field(field.tag));
            let heading = known.find(|field| field.role == Some(Role::Heading));
            return FieldWriter(style).control_field(tag, &new_label(context, heading));
        }
        if tag.is_control() {
            return FieldWriter(style).control_field(tag, "");
        }
        let subfields = new_field(definition, context);
        let subfields: Vec<_> =
            subfields.iter().map(|(code, value)| (*code, value.as_str())).collect();
        FieldWriter(style).data_field(
            tag,
            definition.first_indicators(),
            &subfields,
            context.line_end(),
        )
    });
    Fix::new(
        Certainty::Likely,
        say!("fixes-add-field", element = DataElement::field(definition)),
        edit,
    )
}
