//! The kept record's related access points for the dropped one, which would lead it to itself.

use super::EditableRecord;
use super::links::{leads_to, links_to};
use super::transfer::as_variant;
use crate::index::{AccessPoint, Group, groups, says};
use crate::record::FieldContent;
use crate::rules::Context;
use crate::schema::Role;

/// As the first code of `$5`: not applicable, other, or not given.
const NO_KIND_OF_NAME: &str = "xz| ";

/// The kept record without them, and those that could not become variants, without their links.
pub fn resolve<'a, 's>(
    kept: &'a EditableRecord<'s>,
    dropped: Context<'_>,
) -> (EditableRecord<'s>, Vec<FieldContent<'a>>) {
    let (context, mut numbers) = (kept.context(), Vec::new());
    let (mut variants, mut displaced) = (Vec::new(), Vec::new());
    for (number, field) in context.record.fields().iter().enumerate() {
        let point = AccessPoint::new(context, field).filter(|own| own.role == Role::Related);
        let Some(point) = point.filter(|&own| leads_to(own, dropped)) else { continue };
        let [group] = groups(point)[..] else { continue };
        let link = group.link.filter(|_| links_to(group, dropped));
        let unlinked = |mut content: FieldContent<'a>| {
            let place = link.and_then(|link| context.record.subfields(field).element_offset(link));
            place.into_iter().for_each(|place| _ = content.subfields.remove(place));
            content
        };
        let has_more = context.record.subfields(field).len() > usize::from(link.is_some());
        if context.record.is_malformed(field) || !kept.can_remove(field) {
            continue;
        }
        numbers.push(number);
        let variant = as_variant(point, context).filter(|_| suits_a_variant(group, dropped));
        let is_sound = |variant: &_| kept.with([variant]).findings().len() <= kept.findings().len();
        match variant.map(unlinked).filter(is_sound) {
            Some(variant) => variants.push(variant),
            None => {
                displaced.extend(has_more.then(|| unlinked(context.record.field_content(field))))
            }
        }
    }
    (kept.without(numbers).with(&variants), displaced)
}

/// An earlier name or a pseudonym is that as a variant too; a narrower term or a member is not.
fn suits_a_variant(group: Group<'_>, dropped: Context<'_>) -> bool {
    let says_heading = |context| {
        let mut headings = AccessPoint::headings(context).map(Group::whole);
        headings.any(|heading| says(group, heading) && group.name().len() == heading.name().len())
    };
    let relationship = group.point.relationship();
    relationship.is_some_and(|(code, own)| {
        own.broader != Some(code) && own.narrower != Some(code) && !NO_KIND_OF_NAME.contains(code)
    }) && says_heading(dropped)
        && !says_heading(group.context())
}
