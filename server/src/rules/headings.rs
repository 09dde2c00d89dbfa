//! The 2-- block: one heading, again only in another script, of the kind that the label says.

use hashbrown::HashSet;

use super::{Certainty, Code, Context, DataElement, Fix, Part, Report, marked, tags};
use crate::language::say;
use crate::notation::Edit;
use crate::record::{FILL, Field, Tag};
use crate::schema::{FieldDef, Marker};

#[derive(Default)]
pub struct SeenHeadings<'a> {
    first: Option<(&'a FieldDef, Option<&'a str>)>,
    other_scripts: HashSet<Option<&'a str>>,
}

impl<'a> SeenHeadings<'a> {
    /// Takes the next heading; false if it is one too many.
    pub fn accept(
        &mut self,
        context: Context<'a>,
        field: &'a Field,
        definition: &'a FieldDef,
        report: &mut Report<'_>,
    ) -> bool {
        let script = Part::whole(context.record, field, definition)
            .value_with(context.record, Marker::Script);
        let Some((first, first_script)) = self.first else {
            self.first = Some((definition, script));
            return true;
        };
        let tag = field.tag;
        let is_accepted =
            first.tag == tag && script != first_script && self.other_scripts.insert(script);
        if !is_accepted {
            report.add(Code::RepeatedHeading, field.tag_span, || match first.tag == tag {
                true => say!("fields-heading-repeated", tag),
                false => say!("fields-second-heading", first = first.tag, tag),
            });
        }
        is_accepted
    }

    /// Checks what only a whole record can get wrong.
    pub fn finish(self, context: Context<'_>, report: &mut Report<'_>) {
        if let Some((heading, _)) = self.first {
            check_entity_type(context, heading, report);
            return;
        }
        // An undefined or mistyped 2-- has its own finding.
        let tag_block = context.schema.heading_tag_block();
        if context.heading_field().is_none() && !tags::has_mistyped_tag(context, tag_block) {
            report.tag = None;
            let message = || say!("fields-no-heading");
            report.add(Code::MissingHeading, context.record_span(), message).fixes(|| {
                let code = context.label_code(Marker::EntityType)?;
                let heading = context.schema.headings().find(|h| h.entity_codes.contains(code))?;
                Some(super::insertion::add_missing(context, heading))
            });
        }
    }
}

fn check_entity_type(
    context: Context<'_>,
    heading: &FieldDef,
    report: &mut Report<'_>,
) -> Option<()> {
    let (label, definition) =
        (context.record.field(Tag::LABEL)?, context.schema.field(Tag::LABEL)?);
    let text = context.record.text(label.value);
    let position = definition.value.position_with(Marker::EntityType)?;
    let code = position.text_in(text)?;
    if heading.entity_codes.contains(code) || code.starts_with([' ', FILL]) {
        return None;
    }
    let right = heading.entity_codes.get(..1)?;
    let said = position.value.codes.as_ref()?.get(code)?;
    // A label that is shifted or was never filled in says nothing, and is reported already.
    let is_filled_in = definition.value.lengths.contains(&text.chars().count())
        && context.label_code(Marker::RecordStatus) != Some(" ");
    if is_filled_in {
        report.tag = Some(Tag::LABEL);
        let span = context.record.span_in(label.value, position.bytes_in(text)?);
        let element = DataElement::field(heading);
        let message = || {
            say!(
                "fields-entity-mismatch",
                code = marked(code),
                meaning = said.label,
                entity = heading.entity_label,
                tag = heading.tag,
                right
            )
        };
        report
            .add_at(heading.value.confidences.entity_codes, Code::EntityMismatch, span, message)
            .fixes(|| {
                [Fix::new(
                    Certainty::Likely,
                    say!("fixes-change", new = right),
                    Edit::replace(span, right),
                )]
            })
            .practice(
                || [element.practice(&["_entityCodes"], heading.entity_codes.clone() + code)],
            );
    }
    Some(())
}
