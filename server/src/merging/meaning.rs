//! What makes two fields say the same, though they differ in their details.

use std::borrow::Cow;

use crate::index::{AccessPoint, Group, groups};
use crate::record::Field;
use crate::record::same_text::spelling;
use crate::rules::Context;
use crate::schema::{Marker, Role};

const IDENTIFICATION_TAG_BLOCK: u8 = b'0';

#[derive(PartialEq, Eq, Hash)]
pub struct FieldMeaning<'a> {
    entity: &'a str,
    /// A heading counts as a variant.
    tag_block: u8,
    values: Vec<(char, Cow<'a, str>)>,
}

/// Of an identifier, its number; of a name, the name; of a related entity, which it is.
pub fn meaning<'a>(context: Context<'a>, field: &'a Field) -> Option<FieldMeaning<'a>> {
    let tag_block = field.tag.bytes()[0];
    let Some(point) = AccessPoint::new(context, field) else {
        let first = context
            .record
            .subfields(field)
            .first()
            .filter(|_| tag_block == IDENTIFICATION_TAG_BLOCK)?;
        let values = vec![(first.code?, spelling(context.record.text(first.value)))];
        return Some(FieldMeaning { entity: field.tag.as_str(), tag_block, values });
    };
    let (whole, is_own) =
        (Group::whole(point), matches!(point.role, Role::Heading | Role::Variant));
    let links = groups(point).into_iter().filter_map(Group::identifier).filter(|_| !is_own);
    let mut values: Vec<_> = links.map(|held| ('3', context.schema.link_target(held))).collect();
    if values.is_empty() || point.role != Role::Related || point.has_creator() {
        values.extend(whole.name());
    }
    values.extend(whole.system().map(|system| ('2', system)));
    values
        .extend(whole.language().filter(|_| point.role == Role::Parallel).map(|code| ('8', code)));
    let values = values.into_iter().map(|(code, text)| (code, spelling(text))).collect();
    Some(FieldMeaning {
        entity: &point.definition.entity,
        tag_block: if is_own { 0 } else { tag_block },
        values,
    })
}

/// Whether `new` relates its record to an entity in another way than `old` does, and not in the
/// opposite way.
pub fn adds_a_relationship(new: AccessPoint<'_>, old: AccessPoint<'_>) -> bool {
    let stated = |point: AccessPoint<'_>| {
        let whole = Group::whole(point);
        let codes = whole.part.with(Marker::Relationship).map(|(own, _)| own).chain(whole.role());
        codes.map(|own| whole.text(own).to_owned()).collect::<Vec<_>>()
    };
    let pair = new.relationship().zip(old.relationship());
    let is_opposite = pair.is_some_and(|((own, known), (other, _))| {
        own != other && known.inverse_of(own) == Some(other)
    });
    new.role == Role::Related
        && !stated(new).is_empty()
        && stated(new) != stated(old)
        && !is_opposite
}
