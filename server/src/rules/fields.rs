//! Which fields a record has: undefined, repeated, duplicated and missing ones.

use smallvec::SmallVec;

use super::{
    Code, Context, DataElement, Report, bare_lines, duplicates, headings, insertion, subfields,
    syntax, tags, values,
};
use crate::language::say;
use crate::record::{Field, Tag};
use crate::schema::{Confidence, FieldDef, Marker, Role};

/// A set of tags that allocates nothing for numbers.
#[derive(Default)]
struct TagSet {
    numbered: [u64; 16],
    lettered: SmallVec<[Tag; 4]>,
}

impl TagSet {
    fn contains(&self, tag: Tag) -> bool {
        match tag.number() {
            Some(number) => self.numbered[number / 64] & (1 << (number % 64)) != 0,
            None => self.lettered.contains(&tag),
        }
    }

    #[inline]
    fn insert(&mut self, tag: Tag) {
        match tag.number() {
            Some(number) => self.numbered[number / 64] |= 1 << (number % 64),
            None => self.insert_lettered(tag),
        }
    }

    #[cold]
    fn insert_lettered(&mut self, tag: Tag) {
        if !self.lettered.contains(&tag) {
            self.lettered.push(tag);
        }
    }
}

pub fn check(context: Context<'_>, report: &mut Report<'_>) {
    let (mut seen, mut repeated) = (TagSet::default(), None::<TagSet>);
    let (mut headings, mut has_heading) = (headings::SeenHeadings::default(), false);
    for field in context.record.fields() {
        report.tag = Some(field.tag);
        let Some(definition) = context.schema.field(field.tag) else {
            check_undefined(context, field, report);
            continue;
        };
        if definition.value.confidences.itself == Confidence::Unconfirmed && field.tag.is_local() {
            bare_lines::check_local(context, field, report);
            continue;
        }
        let is_heading = definition.role == Some(Role::Heading);
        has_heading |= is_heading;
        let is_reported = is_heading && !headings.accept(context, field, definition, report);
        if seen.contains(field.tag) && !is_reported {
            if !definition.repeatable {
                report_repeat(field, definition, report);
            } else if !is_heading {
                repeated.get_or_insert_default().insert(field.tag);
            }
        }
        seen.insert(field.tag);
        check_defined(context, field, definition, report);
    }
    if let Some(repeated) = repeated {
        let candidates =
            context.record.fields().iter().filter(|field| repeated.contains(field.tag));
        duplicates::check(context.record, candidates, report);
    }
    if !context.record.is_fragment() {
        check_missing(context, &seen, report);
        if has_heading || !is_deleted(context) {
            headings.finish(context, report);
        }
    }
}

fn check_undefined(context: Context<'_>, field: &Field, report: &mut Report<'_>) {
    match field.tag {
        tag if tag == Tag::UNREADABLE => {}
        tag if tag.is_local() => bare_lines::check_local(context, field, report),
        tag if tag.number().is_none() => tags::report_invalid(context, field.tag_span, report),
        // One finding is enough for a line that is only begun.
        _ if !syntax::check_shape(context, field, None, report) => {}
        tag => {
            tags::report_undefined(tag, field.tag_span, report);
            subfields::check_codes(context, field, report);
        }
    }
}

fn check_defined(
    context: Context<'_>,
    field: &Field,
    definition: &FieldDef,
    report: &mut Report<'_>,
) {
    let element = DataElement::field(definition);
    if definition.deprecated {
        let message = || say!("fields-obsolete", element);
        report
            .add_at(
                definition.value.confidences.deprecated,
                Code::DeprecatedField,
                field.tag_span,
                message,
            )
            .practice(|| [element.practice(&["deprecated"], false)]);
    }
    let is_plain_value = field.is_control()
        && (field.tag.is_control()
            || (field.tag.number().is_none() && definition.subfields.is_empty()));
    if !is_plain_value {
        let is_sound = syntax::check_shape(context, field, Some(definition), report);
        if is_sound || !field.tag.is_control() {
            subfields::check(context, field, definition, report);
        }
    } else if field.value.is_empty() && definition.value.lengths.is_empty() {
        let message = || say!("fields-empty", element);
        report.add(Code::EmptySubfield, field.tag_span, message);
    } else if definition.value.is_restricted {
        values::check(context, field, element, field.value, report);
    }
}

fn report_repeat(field: &Field, definition: &FieldDef, report: &mut Report<'_>) {
    let element = DataElement::field(definition);
    let message = || say!("fields-not-repeatable", element);
    report
        .add_at(
            definition.value.confidences.repeatable,
            Code::NonrepeatableField,
            field.tag_span,
            message,
        )
        .practice(|| [element.practice(&["repeatable"], true)]);
}

/// The notice of a deletion needs only say which record is gone.
fn is_deleted(context: Context<'_>) -> bool {
    context.label_code(Marker::RecordStatus) == Some("d")
}

fn check_missing(context: Context<'_>, seen: &TagSet, report: &mut Report<'_>) {
    for definition in context.schema.required_fields() {
        if seen.contains(definition.tag)
            || tags::has_mistyped_tag(context, definition.tag.bytes()[0])
        {
            continue;
        }
        if is_deleted(context) && !definition.value.has(Marker::Identifier) {
            continue;
        }
        report.tag = Some(definition.tag);
        let element = DataElement::field(definition);
        let message = || say!("fields-missing", element);
        report
            .add_at(
                definition.value.confidences.required,
                Code::MissingField,
                context.record_span(),
                message,
            )
            .fixes(|| [insertion::add_missing(context, definition)])
            .practice(|| [element.practice(&["required"], false)]);
    }
}
