//! The fixes for findings across records.

use super::agreement::{Disagreement, disagreement, headings, resembles};
use super::isni::{isnis, mismatched_isni};
use super::relinking::{can_take, in_place_of, isni_of, joined, link_to, linked_to, updated_to};
use super::{AccessPoint, Group, counterpart, is_deleted, read_for, searchable};
use crate::language::say;
use crate::notation::FieldWriter;
use crate::record::{FILL, quoted};
use crate::rules::{Certainty, Context, Fix, insert_field};
use crate::schema::{Marker, Role};

/// Namesakes beyond so many are no choice to offer.
pub const MOST_REPLACEMENTS: usize = 8;

/// Gives a stale link the name of its target. Unless it `is_certain_group`, the link may answer for
/// fewer terms than it has.
pub fn name(link: Group<'_>, target: Context<'_>, is_certain_group: bool) -> Option<Fix> {
    let Disagreement::OtherName(heading) = disagreement(link, target)? else { return None };
    let mut edits = updated_to(link, heading)?;
    // With another ISNI too, it is more likely the link that is wrong.
    let other_isni = mismatched_isni(link, target).and_then(|_| isni_of(link, target));
    let is_likely = other_isni.is_none() && (is_certain_group || resembles(link, heading));
    let certainty = if is_likely { Certainty::Likely } else { Certainty::Possible };
    edits.extend(other_isni);
    let title = say!("links-fix-name", heading = quoted(&heading.display()));
    Some(Fix { title, edits, certainty })
}

/// Gives a link the present number of its target, and the name too where it repeats the heading.
pub fn number(
    link: Group<'_>,
    target: Context<'_>,
    is_certain_group: bool,
    is_sole_successor: bool,
) -> Option<Fix> {
    let identifier = target.schema.link_target(target.record.identifier()?);
    let repeats_heading = matches!(link.point.role, Role::Related | Role::Subject);
    let (is_in_doubt, renaming) = match disagreement(link, target).filter(|_| repeats_heading) {
        Some(Disagreement::OtherName(heading)) if can_take(link, heading) => {
            (false, name(link, target, is_certain_group))
        }
        other => (matches!(other, Some(Disagreement::OtherKind(_))), None),
    };
    let most =
        if is_in_doubt || !is_sole_successor { Certainty::Possible } else { Certainty::Likely };
    let certainty = renaming.as_ref().map_or(most, |fix| fix.certainty.min(most));
    let edits =
        link_to(link, identifier).into_iter().chain(renaming.into_iter().flat_map(|fix| fix.edits));
    let title = say!("links-fix-number", identifier = quoted(identifier));
    Some(Fix { title, edits: joined(edits.collect()), certainty })
}

/// Gives a link the ISNI of its target.
pub fn isni(link: Group<'_>, target: Context<'_>) -> Option<Fix> {
    let title = say!("links-fix-isni", isni = quoted(isnis(target).next()?));
    Some(Fix::new(Certainty::Likely, title, isni_of(link, target)?))
}

/// A 5-- for `target` that leads back to the record of `link`.
pub fn reciprocal(link: AccessPoint<'_>, inverse: char, target: Context<'_>) -> Option<Fix> {
    let own = link.context;
    let script = Group::whole(link).writing();
    let in_script = headings(own).find(|heading| heading.writing() == script);
    let heading = in_script.or_else(|| headings(own).next())?.point;
    let mut fields = target.schema.related(heading.definition);
    let definition = fields.find(|field| {
        field.role == Some(Role::Related) && field.names_same_entity(heading.definition)
    })?;
    // The later positions say more about this direction only, but an agency may want them filled.
    let written = link.part().value_with(own.record, Marker::Relationship)?;
    let rest = written.chars().skip(1).map(|code| if code == 'x' { code } else { FILL });
    let relationship: String = std::iter::once(inverse).chain(rest).collect();
    let identifier = own.record.identifier().map(|identifier| own.schema.link_target(identifier));
    let controls = [
        (Marker::Relationship, Some(relationship.as_str())),
        (Marker::Script, heading.part().value_with(own.record, Marker::Script)),
    ];
    let controls = controls
        .into_iter()
        .filter_map(|(rule, value)| Some((definition.subfield_with(rule)?.code, value?)));
    let link_code = AccessPoint { definition, ..link }.link_code().zip(identifier);
    let subfields: Vec<_> =
        link_code.into_iter().chain(controls).chain(Group::whole(heading).name()).collect();
    let indicators = heading
        .field
        .indicators
        .map_or(definition.first_indicators(), |pair| pair.map(|i| i.value));
    let edit = insert_field(target, definition.tag, |style| {
        FieldWriter(style).data_field(definition.tag, indicators, &subfields, target.line_end())
    });
    Some(Fix::new(
        Certainty::Likely,
        say!("links-fix-reciprocal", heading = quoted(&Group::whole(link).display())),
        edit,
    ))
}

/// What an 835 may name a record by. A deleted record replaces none.
pub fn names_of_living(context: Context<'_>) -> impl Iterator<Item = String> {
    let living = AccessPoint::headings(context).filter(move |_| !is_deleted(context));
    living.map(|heading| searchable(&Group::whole(heading).display()))
}

/// Moves a link from `deleted` to `target`, one of so many `candidates` to replace it.
pub fn fix_to_replacement(
    link: Group<'_>,
    deleted: Context<'_>,
    target: Context<'_>,
    candidates: usize,
) -> Option<Fix> {
    let link = read_for(link, deleted);
    let heading = counterpart(link, target).filter(|&heading| can_take(link, heading))?;
    let identifier = quoted(target.record.identifier()?);
    let title =
        say!("server-link-to-replacement", heading = quoted(&heading.display()), identifier);
    let edits = linked_to(link, heading, in_place_of(link, deleted).unwrap_or(0))?;
    Some(Fix { title, edits, certainty: Certainty::among(candidates).min(Certainty::Likely) })
}
