//! Whether a group names a record, and whether it still says that record's heading.

use super::AccessPoint;
use super::fold::{folded, searchable};
use super::group::{Group, LinkExtent, TITLE};
use super::grouping::groups;
use super::occurrence::creator_part;
use super::scope::system_hash;
use crate::record::Subfield;
use crate::rules::Context;
use crate::schema::Role;

/// How alike two names must be, from 0 to 1, for one to pass as an older form of the other.
const LEAST_RESEMBLANCE: f64 = 0.6;

/// A link that does not say its target's heading, with the heading that it should say.
pub enum Disagreement<'a> {
    OtherName(Group<'a>),
    OtherKind(Group<'a>),
}

pub(super) fn headings(target: Context<'_>) -> impl Iterator<Item = Group<'_>> {
    AccessPoint::headings(target).map(Group::whole)
}

/// The first heading of a record as people read it.
pub fn heading_of(record: Context<'_>) -> Option<String> {
    headings(record).next().map(Group::display)
}

/// `None` if the group names a system and the target, like many a file, does not.
pub fn shares_system_with(group: Group<'_>, target: Context<'_>) -> Option<bool> {
    if group.system().is_none() {
        return Some(true);
    }
    match (system_hash(group.system()), system_hash(target.subject_system())) {
        (0, _) => Some(true),
        (_, 0) if group.foreign_system() == 0 => Some(true),
        (_, 0) if group.point.role != Role::Parallel => None,
        (own, theirs) => Some(own == theirs),
    }
}

pub(super) fn resembles(group: Group<'_>, heading: Group<'_>) -> bool {
    let first = |side: Group<'_>| {
        let text = side.filled_parts().next().map(|part| searchable(side.text(part)));
        text.unwrap_or_default().chars().take(100).collect::<String>()
    };
    strsim::normalized_levenshtein(&first(group), &first(heading)) >= LEAST_RESEMBLANCE
}

/// Whether the kind of `heading` is the one that its tag says.
pub fn is_of_kind(group: Group<'_>, heading: Group<'_>) -> bool {
    let (own, theirs) = (group.definition(), heading.definition());
    group.extent == LinkExtent::Subdivision
        || own.entity.is_empty()
        || own.names_same_entity(theirs)
}

/// Whether it may rightly lead to a heading of another kind: catalogues that have works and
/// expressions still link to them with the older tags for titles, and the reverse.
pub(super) fn may_be_of_kind(group: Group<'_>, heading: Group<'_>) -> bool {
    // `entity` is a key of the definitions, the same in every language.
    let is_title = |side: Group<'_>| side.definition().entity.contains("title");
    let is_hierarchy =
        || groups(group.point).iter().skip(1).any(|later| later.extent == LinkExtent::Component);
    is_of_kind(group, heading)
        || group.extent != LinkExtent::Entity
        || (is_title(group) && is_title(heading))
        || (is_hierarchy() && !group.point.has_creator())
}

/// The parts of `heading` that a link like this one repeats.
pub(super) fn repeated_parts<'b>(
    group: Group<'_>,
    heading: Group<'b>,
) -> impl Iterator<Item = &'b Subfield> {
    let title = heading.filled_parts().position(|part| part.code == Some(TITLE));
    heading.filled_parts().skip(title.filter(|_| group.is_title_alone()).unwrap_or(0))
}

/// Whether it has the name of `heading`, and otherwise only subdivisions.
pub fn says(group: Group<'_>, heading: Group<'_>) -> bool {
    let mut own = group.filled_parts();
    let mut is_first = true;
    let is_same = |theirs: &Subfield| {
        let is_first = std::mem::take(&mut is_first);
        let is_it = |part: &Subfield| {
            // A term has another code as a subdivision than in its own record.
            let is_term = is_first
                && (group.is_subdivision(part)
                    || heading.is_subdivision(theirs)
                    || group.is_title_alone());
            (part.code == theirs.code || is_term)
                && folded(group.text(part)) == folded(heading.text(theirs))
        };
        // A place may be put in before a heading's own subdivision.
        let may_come_later = !is_first && heading.is_subdivision(theirs);
        own.find(|part| is_it(part) || !may_come_later || !group.is_subdivision(part))
            .is_some_and(is_it)
    };
    if repeated_parts(group, heading).all(is_same) {
        return own.next().is_none_or(|next| group.is_subdivision(next));
    }
    let is_other_form = group.extent == LinkExtent::Subdivision
        || group.has_embedded_fields() != heading.has_embedded_fields();
    is_other_form && searchable(&group.display()) == searchable(&heading.display())
}

/// The heading of `target` that it stands for. `None` if `$7` asks for a script that the target
/// does not have.
pub fn counterpart<'b>(group: Group<'_>, target: Context<'b>) -> Option<Group<'b>> {
    let distance = |heading: &Group<'_>| {
        let differs = |own: Option<&str>, theirs| own.is_some() && own != theirs;
        [
            group.writing().is_some() && group.writing() != heading.writing(),
            differs(group.script_codes(), heading.script_codes()),
            differs(group.language(), heading.language()),
        ]
    };
    let nearest = headings(target).min_by_key(distance)?;
    (group.script_codes().is_none() || !distance(&nearest)[0]).then_some(nearest)
}

pub fn disagreement<'b>(group: Group<'_>, target: Context<'b>) -> Option<Disagreement<'b>> {
    let first = headings(target).next()?;
    let is_said = headings(target).any(|heading| says(group, heading));
    if !is_of_kind(group, first) {
        let names_creator =
            || headings(target).any(|heading| creator_part(group, heading, 0).is_some());
        let is_right = (is_said && may_be_of_kind(group, first)) || names_creator();
        return (!is_right).then_some(Disagreement::OtherKind(first));
    }
    group.filled_parts().next().filter(|_| !is_said)?;
    counterpart(group, target).map(Disagreement::OtherName)
}
