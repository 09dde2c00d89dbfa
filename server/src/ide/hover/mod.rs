//! The manual on hover.

mod coded;
mod field;
mod indicator;
mod link;
mod subfield;
mod tables;
mod wording;

pub use field::field_help;
use indicator::indicator_help;
pub use subfield::subfield_help;

use super::cursor::{Cursor, characters_before};
use super::{HelpText, navigation};
use crate::notation::embedded_tag;
use crate::record::{LineColumn, Span, Subfield};
use crate::rules::DataElement;
use crate::schema::Marker;
use crate::workspace::{FileId, Location, View, Workspace};

pub fn hover(
    workspace: &Workspace,
    file: FileId,
    position: LineColumn,
) -> Option<(Location, HelpText)> {
    let (view, offset) = workspace.view_at(file, position);
    let (span, help) = match Cursor::new(view.context(), offset) {
        Some(cursor) => in_field(workspace, &view, cursor)?,
        None => field::undefined(&view.record, offset)?,
    };
    Some((view.locate(span), help))
}

/// Whether [`hover`] may show another record here, for which the index has to be up to date.
pub fn needs_index(workspace: &Workspace, file: FileId, position: LineColumn) -> bool {
    let (view, offset) = workspace.view_at(file, position);
    let subfield = Cursor::new(view.context(), offset).and_then(|cursor| cursor.subfield());
    subfield.is_some_and(|subfield| offset >= subfield.value.span.start)
        && navigation::may_have_targets(&view, offset)
}

fn in_field(workspace: &Workspace, view: &View, cursor: Cursor<'_>) -> Option<(Span, HelpText)> {
    let Cursor { context, field, definition, offset } = cursor;
    if let Some((definition, number, indicator)) = cursor.indicator() {
        return Some((indicator.span, indicator_help(definition, number, Some(indicator.value))));
    }
    if let Some(subfield) = cursor.subfield() {
        return in_subfield(workspace, view, cursor, subfield);
    }
    let is_in_value =
        field.is_control() && !field.value.is_empty() && offset >= field.value.span.start;
    if is_in_value && definition.value.is_restricted {
        let index = characters_before(context.record, field.value, offset);
        return Some(coded::hover(
            context.record,
            DataElement::field(definition),
            field.value,
            index,
        ));
    }
    Some((
        if is_in_value { field.value.span } else { field.tag_span },
        field_help(context.schema, definition),
    ))
}

fn in_subfield(
    workspace: &Workspace,
    view: &View,
    cursor: Cursor<'_>,
    subfield: &Subfield,
) -> Option<(Span, HelpText)> {
    let record = cursor.context.record;
    let Some(element) = cursor.element(subfield) else { return subfield::local(subfield) };
    if cursor.offset < subfield.value.span.start || subfield.value.is_empty() {
        return Some((subfield.head(), subfield_help(element)));
    }
    let value = element.value();
    let embedded =
        embedded_tag(record.text(subfield.value)).filter(|_| value.has(Marker::EmbeddedField));
    if let Some(embedded) = embedded.and_then(|tag| cursor.context.schema.field(tag)) {
        return Some((subfield.value.span, field_help(cursor.context.schema, embedded)));
    }
    if value.is_restricted && !value.has(Marker::Link) {
        let index = characters_before(record, subfield.value, cursor.offset);
        return Some(coded::hover(record, element, subfield.value, index));
    }
    let mut help = link::target_help(workspace, view, cursor.offset).unwrap_or_default();
    help.append(subfield_help(element));
    Some((subfield.value.span, help))
}
