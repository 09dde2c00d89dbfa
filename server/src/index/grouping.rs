//! Divides an access point into its groups.

use std::ops::Range;

use smallvec::{SmallVec, smallvec};

use super::AccessPoint;
use super::group::{Group, LinkExtent};
use crate::notation::embedded_tag;
use crate::record::{Subfield, Tag};
use crate::rules::{Part, parts};
use crate::schema::Role;

type Groups<'a> = SmallVec<[Group<'a>; 2]>;

/// In the order of the text. The group of a name/title holds those of its creators.
pub fn groups<'a>(point: AccessPoint<'a>) -> Groups<'a> {
    let all = point.part().subfields;
    let links: SmallVec<[usize; 4]> =
        (0..all.len()).filter(|&index| point.is_link(&all[index])).collect();
    match links[..] {
        _ if Group::whole(point).has_embedded_fields() => embedded_groups(point, &links),
        [] => smallvec![Group::whole(point)],
        [only] if !is_inside_string(point, only) => smallvec![linked(point, Some(&all[only]))],
        [first, .., last] if !has_name(point, first..last) => stacked_groups(point, &links),
        _ => divided_groups(point, &links),
    }
}

/// The innermost group at `offset`; where two meet, the earlier.
pub fn group_at<'a>(point: AccessPoint<'a>, offset: u32) -> Group<'a> {
    let groups = groups(point);
    let holds = |subfield: &Subfield| subfield.span.start < offset && offset <= subfield.span.end;
    let is_at = |group: &&Group<'_>| group.link.into_iter().chain(group.part.subfields).any(holds);
    let on_link = groups.iter().find(|group| group.link.is_some_and(holds));
    on_link
        .or(groups.iter().rfind(is_at))
        .or(groups.first())
        .copied()
        .unwrap_or(Group::whole(point))
}

fn linked<'a>(point: AccessPoint<'a>, link: Option<&'a Subfield>) -> Group<'a> {
    // The record's own names link to what they are built on.
    let is_own_name =
        point.role == Role::Heading || (point.role == Role::Variant && point.has_creator());
    let extent = if is_own_name { LinkExtent::Component } else { LinkExtent::Entity };
    Group { link, extent, ..Group::whole(point) }
}

fn run<'a>(
    point: AccessPoint<'a>,
    indices: Range<usize>,
    link: Option<usize>,
    extent: LinkExtent,
) -> Group<'a> {
    let whole = point.part();
    let part = Part { subfields: &whole.subfields[indices], ..whole };
    Group { point, part, link: link.map(|link| &whole.subfields[link]), extent }
}

fn has_name(point: AccessPoint<'_>, indices: Range<usize>) -> bool {
    point.part().subfields[indices]
        .iter()
        .any(|subfield| Group::whole(point).is_name_part(subfield))
}

/// Whether a lone link stands between the terms of a subject, or the creators of a work.
fn is_inside_string(point: AccessPoint<'_>, link: usize) -> bool {
    (point.role == Role::Subject || point.has_creator())
        && has_name(point, 0..link)
        && has_name(point, link..point.part().subfields.len())
}

/// Each link opens its group, or else each closes it.
fn divided_groups<'a>(point: AccessPoint<'a>, links: &[usize]) -> Groups<'a> {
    let all = point.part().subfields;
    let (Some(&first), Some(&last)) = (links.first(), links.last()) else { return smallvec![] };
    let (has_lead, has_tail) = (has_name(point, 0..first), has_name(point, last..all.len()));
    let cuts: Vec<usize> = match (has_lead, has_tail) {
        (true, false) => links[..links.len() - 1].iter().map(|link| link + 1).collect(),
        (true, true) => links.into(),
        (false, _) => links[1..].into(),
    };
    let is_unclear = has_lead && has_tail && !point.has_creator();
    let unlinked = (has_lead && has_tail).then_some(None);
    let own_links = unlinked.into_iter().chain(links.iter().copied().map(Some));
    let (mut groups, mut start) = (Groups::new(), 0);
    for (end, link) in cuts.into_iter().chain([all.len()]).zip(own_links) {
        let indices = std::mem::replace(&mut start, end)..end;
        let mut group = run(point, indices.clone(), link, LinkExtent::Component);
        let opening = group.name_parts().next();
        if groups.is_empty() {
            group.extent = linked(point, None).extent;
        } else if is_unclear {
            group.extent = LinkExtent::Unclear;
        } else if opening.is_some_and(|part| group.is_subdivision(part)) {
            group.extent = LinkExtent::Subdivision;
        } else if point.has_creator() {
            // What follows this creator's name belongs to the work again.
            if let [work @ Group { extent: LinkExtent::Entity, .. }, ..] = &mut groups[..] {
                work.part.subfields = &all[..end];
            }
            let title = group.name_parts().nth(1).and_then(|part| all.element_offset(part));
            group.part.subfields = &all[indices.start..title.unwrap_or(end)];
        }
        groups.push(group);
    }
    groups
}

/// Links in a row go with the terms in their order, if there is one for each.
fn stacked_groups<'a>(point: AccessPoint<'a>, links: &[usize]) -> Groups<'a> {
    let (all, whole) = (point.part().subfields, Group::whole(point));
    let later_terms = whole.name_parts().skip(1).filter(|part| whole.is_subdivision(part));
    let cuts: Vec<_> = later_terms.filter_map(|part| all.element_offset(part)).collect();
    if cuts.len() + 1 != links.len() {
        let unclear = |&link| run(point, 0..all.len(), Some(link), LinkExtent::Unclear);
        return links.iter().map(unclear).collect();
    }
    let mut start = 0;
    let terms = cuts.into_iter().chain([all.len()]).zip(links).map(|(end, &link)| {
        let extent = if start == 0 { linked(point, None).extent } else { LinkExtent::Subdivision };
        run(point, std::mem::replace(&mut start, end)..end, Some(link), extent)
    });
    terms.collect()
}

/// The whole field, then each embedded one with the 001 before it or the `$3` in it.
fn embedded_groups<'a>(point: AccessPoint<'a>, links: &[usize]) -> Groups<'a> {
    let (all, whole) = (point.part().subfields, Group::whole(point));
    let is_outside = |&&link: &&usize| {
        !all[..link].iter().any(|subfield| whole.is_opener(subfield))
            || (links.len() == 1 && !has_name(point, link..all.len()))
    };
    let outer = links.first().filter(is_outside).map(|&link| &all[link]);
    let (mut groups, mut identifier) = (smallvec![linked(point, outer)], None);
    for part in parts(point.context, point.field, point.definition) {
        let Some(opener) = part.opener else { continue };
        if embedded_tag(whole.text(opener)) == Some(Tag::IDENTIFIER) {
            identifier = Some(opener);
            continue;
        }
        let is_own = |own: &&Subfield| {
            point.is_link(own) && outer.is_none_or(|outer| outer.span != own.span)
        };
        let link = identifier.take().or_else(|| part.subfields.iter().find(is_own));
        Groups::push(&mut groups, Group { point, part, link, extent: LinkExtent::Component });
    }
    groups
}
