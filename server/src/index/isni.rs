//! ISNIs as links and their targets write them: with or without "ISNI" and spaces.

use super::{AccessPoint, Group};
use crate::record::{Field, Subfield};
use crate::rules::{Context, Part, check_isni};
use crate::schema::Marker;

const PREFIX: &str = "ISNI";

fn digits(isni: &str) -> impl Iterator<Item = char> {
    isni.chars().filter(|&c| c.is_ascii_digit() || c == 'X')
}

pub fn is_same_isni(one: &str, other: &str) -> bool {
    digits(one).eq(digits(other))
}

/// Equal for equal ISNIs, and never 0.
pub fn isni_hash(isni: &str) -> u16 {
    digits(isni).fold(0_u16, |hash, digit| hash.wrapping_mul(11).wrapping_add(digit as u16)).max(1)
}

/// The ISNI in force in a 010; later subfields hold cancelled ones.
pub fn isni_in<'a>(context: Context<'a>, field: &'a Field) -> Option<&'a str> {
    let definition =
        context.schema.field(field.tag).filter(|known| known.subfield_markers.has(Marker::Isni))?;
    let code = definition.subfield_with(Marker::Isni)?.code;
    let mut own = Part::whole(context.record, field, definition).with(Marker::Isni);
    let (subfield, _) = own.find(|(_, known)| known.code == code)?;
    Some(context.record.text(subfield.value)).filter(|isni| !isni.is_empty())
}

/// Those of the entity in a record.
pub fn isnis(context: Context<'_>) -> impl Iterator<Item = &str> {
    let fields = context.record.fields().iter();
    let fields = fields.filter(move |field| AccessPoint::new(context, field).is_none());
    fields.filter_map(move |field| isni_in(context, field))
}

/// `isni` with the prefix and the spaces that `model` has.
pub fn written_like(model: &str, isni: &str) -> String {
    let mut new = digits(isni);
    if digits(model).count() != digits(isni).count() {
        let prefix = if model.starts_with(PREFIX) { PREFIX } else { "" };
        return prefix.chars().chain(new).collect();
    }
    let replace =
        |c: char| if c.is_ascii_digit() || c == 'X' { new.next().unwrap_or(c) } else { c };
    model.chars().map(replace).collect()
}

/// The link's ISNI, if that is well-formed and the target has only others.
pub fn mismatched_isni<'a>(link: Group<'a>, target: Context<'_>) -> Option<&'a Subfield> {
    let (isni, _) = link.isni().zip(isnis(target).next())?;
    let text = link.text(isni);
    (check_isni(text).is_ok() && !isnis(target).any(|theirs| is_same_isni(text, theirs)))
        .then_some(isni)
}
