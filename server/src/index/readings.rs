//! In a subject string, a link that follows its name does not show how many terms it answers for,
//! nor one between two terms which of them. The heading of its target decides.

use std::ops::Range;

use smallvec::{SmallVec, smallvec};

use super::agreement::{headings, resembles, says, shares_system_with};
use super::group::{Group, LinkExtent};
use super::grouping::groups;
use super::numbers::{SameSystem, same_system};
use crate::record::Subfield;
use crate::rules::{Context, Part};
use crate::schema::Role;

/// No subject has more, and each is tried against each heading.
const MOST_TERMS: usize = 16;

/// Whether the link means `target`, whose identifier it holds: under `$2`, after a prefix or in
/// an address it may be another system's number. Nothing is written unasked on less than this.
pub fn means(group: Group<'_>, target: Context<'_>) -> bool {
    leads_to(group, target, |own, heading| {
        own.filled_parts().next().is_some() && says(own, heading)
    })
}

/// The same, but where it is open whose number it is, a like name is enough.
pub fn may_mean(group: Group<'_>, target: Context<'_>) -> bool {
    leads_to(group, target, |own, heading| says(own, heading) || resembles(own, heading))
}

fn leads_to(
    group: Group<'_>,
    target: Context<'_>,
    settles_doubt: fn(Group<'_>, Group<'_>) -> bool,
) -> bool {
    let fits = |test: fn(Group<'_>, Group<'_>) -> bool| {
        let own = read_for(group, target);
        headings(target).any(|heading| test(own, heading))
    };
    shares_system_with(group, target).unwrap_or_else(|| fits(resembles))
        && group.written_identifier().is_none_or(|written| match same_system(written, target) {
            SameSystem::No => false,
            SameSystem::Perhaps => fits(settles_doubt),
            SameSystem::Surely => true,
        })
}

/// The group as its link to `target` shows it to be meant.
pub fn read_for<'a>(group: Group<'a>, target: Context<'_>) -> Group<'a> {
    let readings = readings_of(group);
    if readings.len() == 1 {
        return group;
    }
    let fits = |test: fn(Group<'a>, Group<'_>) -> bool| {
        readings.iter().copied().find(|&own| headings(target).any(|heading| test(own, heading)))
    };
    let nearest = tails(group).last().filter(|_| group.extent == LinkExtent::Subdivision);
    fits(|own, heading| says(own, heading))
        .or_else(|| fits(|own, heading| resembles(own, heading)))
        .or(nearest)
        .unwrap_or(group)
}

/// Whether its link could answer for fewer terms than it has.
pub fn has_tails(group: Group<'_>) -> bool {
    tails(group).next().is_some()
}

/// Itself first.
fn readings_of<'a>(group: Group<'a>) -> SmallVec<[Group<'a>; 4]> {
    let mut readings: SmallVec<_> = smallvec![group];
    readings.extend(tails(group));
    readings.extend(
        before_link(group).into_iter().flat_map(|before| [before].into_iter().chain(tails(before))),
    );
    if group.part.opener.is_some() {
        readings.push(Group { link: group.link, ..Group::whole(group.point) });
    } else if is_in_string(group) && !ends_with_link(group) {
        // A place with a link of its own may stand between the terms of one heading.
        let all = group.point.part().subfields;
        let rest =
            group.part.subfields.first().and_then(|first| all.get(all.element_offset(first)?..));
        readings.extend(
            rest.map(|subfields| Group { part: Part { subfields, ..group.part }, ..group }),
        );
    }
    readings
}

fn is_in_string(group: Group<'_>) -> bool {
    group.part.opener.is_none()
        && (group.point.role == Role::Subject
            || group.part.subfields.len() < group.point.part().subfields.len())
}

fn ends_with_link(group: Group<'_>) -> bool {
    let last = group.name_parts().last();
    group.link.zip(last).is_some_and(|(link, last)| last.span < link.span)
}

/// The name before a link that stands between two.
fn before_link<'a>(group: Group<'a>) -> Option<Group<'a>> {
    let link = group.link.filter(|_| group.extent == LinkExtent::Unclear)?;
    let groups = groups(group.point);
    let own = groups.iter().position(|each| each.link.is_some_and(|own| own.span == link.span))?;
    Some(Group { link: Some(link), ..*groups.get(own.checked_sub(1)?)? })
}

/// Where each term after the first starts, among its subfields.
fn later_terms(group: Group<'_>) -> impl Iterator<Item = usize> {
    let later = group.name_parts().skip(1).filter(move |part| group.is_subdivision(part));
    later.filter_map(move |part| group.part.subfields.element_offset(part)).take(MOST_TERMS)
}

/// Its last terms, from the most to the fewest, if the link follows them.
fn tails<'a>(group: Group<'a>) -> impl Iterator<Item = Group<'a>> {
    let starts = later_terms(group).filter(move |_| is_in_string(group) && ends_with_link(group));
    starts.map(move |start| terms(group, start..group.part.subfields.len(), group.link))
}

fn terms<'a>(group: Group<'a>, indices: Range<usize>, link: Option<&'a Subfield>) -> Group<'a> {
    let extent = if indices.start == 0 { group.extent } else { LinkExtent::Subdivision };
    Group {
        part: Part { subfields: &group.part.subfields[indices], ..group.part },
        link,
        extent,
        ..group
    }
}

/// What a heading that is being typed at `offset` may stand for: the group, then the one term.
/// A link that may be another term's is kept out of both, unless `target`, the record that it
/// leads to, shows that it is not.
pub fn typed_at<'a>(
    group: Group<'a>,
    offset: u32,
    target: Option<Context<'_>>,
) -> SmallVec<[Group<'a>; 2]> {
    let all = group.part.subfields;
    if !is_in_string(group) {
        return smallvec![group];
    }
    let start = later_terms(group).filter(|&start| all[start].span.start < offset).last();
    let end = later_terms(group).find(|&start| all[start].span.start >= offset);
    let is_named = |other: Group<'a>| {
        target.is_none_or(|target| headings(target).any(|heading| says(other, heading)))
    };
    let is_later = |tail: &Group<'a>| tail.part.subfields[0].span.start >= offset;
    let mut before =
        before_link(group).into_iter().flat_map(|before| [before].into_iter().chain(tails(before)));
    let own = match group.link.and_then(|link| all.element_offset(link)) {
        _ if group.identifier().is_none() => group,
        Some(link) if before.any(is_named) => {
            Group { part: Part { subfields: &all[link + 1..], ..group.part }, link: None, ..group }
        }
        _ if tails(group).filter(is_later).any(is_named) => {
            terms(group, 0..end.unwrap_or(all.len()), None)
        }
        _ => group,
    };
    let link = own.link.filter(|_| end.is_none() && ends_with_link(group));
    let term = start.map(|start| terms(group, start..end.unwrap_or(all.len()), link));
    [own].into_iter().chain(term).collect()
}

/// Whether a new link goes after its name, as the one before it in the field does; or else the
/// one that ends the field.
pub(super) fn has_links_after_names(group: Group<'_>) -> bool {
    let whole = Group::whole(group.point);
    let links = || whole.part.subfields.iter().filter(|own| group.point.is_link(own));
    let (Some(first), Some(last)) = (links().next(), links().next_back()) else { return false };
    let is_earlier = group.part.subfields.first().is_some_and(|own| first.span < own.span);
    whole.name_parts().any(|part| part.span < first.span)
        && (is_earlier || whole.name_parts().all(|part| part.span < last.span))
}
