//! The traces of a merge: the cancelled number in one record, the replacement in the other.

use super::EditableRecord;
use crate::index::{AccessPoint, CataloguingLanguage, DELETED, heading_of};
use crate::language::{Language, message_in};
use crate::notation::{Edit, FieldWriter, Place};
use crate::record::{FieldContent, Tag};
use crate::rules::{Context, insert_field, new_label};
use crate::schema::Marker;

const OTHER_NUMBERS: &str = "035";
const CANCELLED_NUMBER: char = 'z';
const DELETION: &str = "835";

fn field<'a>(tag: &str, subfields: &[(char, &'a str)]) -> FieldContent<'a> {
    FieldContent {
        tag: Tag::new(tag).unwrap_or(Tag::UNREADABLE),
        indicators: Some([' '; 2]),
        value: "",
        subfields: subfields.iter().map(|&(code, value)| (Some(code), value)).collect(),
    }
}

pub fn cancelled_number(identifier: &str) -> FieldContent<'_> {
    field(OTHER_NUMBERS, &[(CANCELLED_NUMBER, identifier)])
}

/// `None` if its label is too short to have a status.
pub fn marked_deleted<'s>(
    dropped: &EditableRecord<'s>,
    kept: Context<'_>,
) -> Option<EditableRecord<'s>> {
    let language = note_language(dropped.context());
    let note = message_in(language, "merge-note", &[("kept", &kept.record.identifier()?)]);
    let heading = heading_of(kept)?;
    let today = (kept.today)();
    let replacement = field(DELETION, &[('a', &note), ('b', &heading), ('d', &today)]);
    let labelled = with_label(dropped).with([&replacement]);
    let Context { record, schema, .. } = labelled.context();
    let label = record.field(Tag::LABEL)?;
    let status = schema.field(Tag::LABEL)?.value.position_with(Marker::RecordStatus)?;
    let span = record.span_in(label.value, status.bytes_in(record.text(label.value))?);
    let deleted = FieldWriter(label.style).value(DELETED, Place::Label);
    Some(labelled.edited(vec![Edit::replace(span, deleted)]))
}

/// A note is in the record's language of cataloguing, whoever makes the merge.
fn note_language(record: Context<'_>) -> Language {
    let own = CataloguingLanguage::of(record).code();
    let is_own = |language: &Language| {
        message_in(*language, "merge-note-languages", &[]).split(' ').any(|code| Some(code) == own)
    };
    Language::all().find(is_own).unwrap_or(Language::ENGLISH)
}

fn with_label<'s>(editable: &EditableRecord<'s>) -> EditableRecord<'s> {
    let context = editable.context();
    let missing = context.record.label().is_none().then(|| {
        let heading = AccessPoint::headings(context).next().map(|heading| heading.definition);
        let label = new_label(context, heading);
        insert_field(context, Tag::LABEL, |style| {
            FieldWriter(style).control_field(Tag::LABEL, &label)
        })
    });
    editable.edited(missing.into_iter().collect())
}
