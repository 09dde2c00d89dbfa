//! Edits that make one group stand for a heading, in place.

use super::agreement::{counterpart, headings, is_of_kind, says};
use super::fold::{folded, searchable};
use super::group::{Group, LinkExtent};
use super::grouping::groups;
use super::isni::{is_same_isni, isnis, written_like};
use super::readings::{has_links_after_names, read_for};
use crate::notation::{Edit, FieldWriter, Place};
use crate::record::Subfield;
use crate::record::same_text::is_same_text;
use crate::rules::Context;
use crate::schema::Marker;

/// Whether `heading` can stand in its place. A creator's name that is written as one string is
/// punctuated by rules that we do not know.
pub fn can_take(group: Group<'_>, heading: Group<'_>) -> bool {
    match group.extent {
        LinkExtent::Entity => is_of_kind(group, heading),
        LinkExtent::Component => group.part.opener.is_some() && is_of_kind(group, heading),
        LinkExtent::Subdivision | LinkExtent::Unclear => {
            group.name_parts().next().is_some_and(|first| group.is_subdivision(first))
                && !heading.has_embedded_fields()
        }
    }
}

/// Links it to the record of `heading`, with that name and that record's ISNI. Subdivisions
/// stay, but for those that start before `typed_to`. `None` if that would part a link inside
/// the group from its name.
pub fn linked_to(group: Group<'_>, heading: Group<'_>, typed_to: u32) -> Option<Vec<Edit>> {
    let mut edits = named(group, heading, |part| part.span.start < typed_to)?;
    edits.extend(isni_of(group, heading.context()));
    // In an embedded field, a new `$3` would pass for the link of the whole.
    let is_linkable = group.link.is_some() || group.part.opener.is_none();
    match (heading.context().record.identifier(), group.identifier()) {
        (Some(identifier), _) if is_linkable => {
            let link = link_to(group, heading.context().schema.link_target(identifier));
            edits.extend(link.iter().flat_map(|_| other_numbers(group)));
            edits.splice(0..0, link);
        }
        // The old link would lead to somebody else.
        (None, Some(_)) => return None,
        _ => {}
    }
    Some(joined(edits))
}

/// Where the heading of `former` ends in it: subdivisions up to there go with that heading.
pub fn in_place_of(group: Group<'_>, former: Context<'_>) -> Option<u32> {
    let heading = headings(former).find(|&heading| says(group, heading))?;
    let parts = group.filled_parts().zip(heading.filled_parts());
    let last = parts.take_while(|(own, theirs)| own.code == theirs.code).last();
    Some(last.map_or(0, |(part, _)| part.span.end))
}

/// Leads it from the record `from` to the record `to`, and says whether it now has that heading.
/// Only what it repeats of `from` changes: a name or an ISNI that differs may be the right one.
pub fn moved_to(group: Group<'_>, from: Context<'_>, to: Context<'_>) -> (Vec<Edit>, bool) {
    let group = read_for(group, from);
    let is_said = headings(to).any(|heading| says(group, heading) && group.has_name_of(heading));
    let renaming = || {
        let heading = counterpart(group, to).filter(|&heading| can_take(group, heading))?;
        // Links in a row go with the terms by their number, which must then stay.
        let terms =
            |name: Group<'_>| name.name_parts().filter(|part| name.is_subdivision(part)).count();
        let is_in_row = |pair: &[Subfield; 2]| pair.iter().all(|own| group.point.is_link(own));
        let has_row = group.point.part().subfields.array_windows().any(is_in_row);
        if has_row && counterpart(group, from).map(terms) != Some(terms(heading)) {
            return None;
        }
        let end = in_place_of(group, from)?;
        let mut edits = named(group, heading, |part| part.span.start < end)?;
        edits.extend(languages_of(group, from, heading));
        Some(edits)
    };
    let name = if is_said { Some(Vec::new()) } else { renaming() };
    let is_creator = |heading: Group<'_>| {
        let first = group.filled_parts().next();
        first.is_none_or(|own| searchable(group.text(own)) == searchable(&heading.display()))
    };
    let has_new_name =
        name.is_some() || headings(to).any(|own| says(group, own) || is_creator(own));
    let mut edits = name.unwrap_or_default();
    let identifier = to.record.identifier().filter(|_| group.identifier().is_some());
    edits.splice(0..0, identifier.and_then(|own| link_to(group, to.schema.link_target(own))));
    let has_isni_of = |record| {
        group
            .isni()
            .is_some_and(|own| isnis(record).any(|isni| is_same_isni(group.text(own), isni)))
    };
    if has_isni_of(from) && !has_isni_of(to) && isnis(to).next().is_some() {
        edits.extend(isni_of(group, to));
    }
    (joined(edits), has_new_name)
}

/// A `$8` that was copied from a heading of `former` is about that name, and goes with it.
fn languages_of(group: Group<'_>, former: Context<'_>, heading: Group<'_>) -> Option<Edit> {
    let stated = |side: Group<'_>| {
        side.part.with(Marker::Languages).next().map(|(own, _)| side.text(own).to_owned())
    };
    let ((own, known), new) = (group.part.with(Marker::Languages).next()?, stated(heading)?);
    let is_copied = headings(former).any(|former| stated(former) == stated(group));
    let field = group.point.field;
    let written = FieldWriter(field.style).subfields(field.tag, &[(known.code, &new)], "");
    (is_copied && group.extent == LinkExtent::Entity && new != group.text(own))
        .then(|| Edit::replace(own.span, written))
}

/// Gives it the name of `heading`, to which it is linked.
pub fn updated_to(group: Group<'_>, heading: Group<'_>) -> Option<Vec<Edit>> {
    let base = |side: Group<'_>| {
        let parts = side.filled_parts().take_while(|part| !side.is_subdivision(part));
        parts.map(|part| (part.code, folded(side.text(part)))).collect::<Vec<_>>()
    };
    // With the rest the same, it is the heading's own subdivision that has changed.
    let is_subdivision_stale = group.extent == LinkExtent::Entity && base(group) == base(heading);
    let theirs: Vec<_> = heading.name_parts().filter(|part| heading.is_subdivision(part)).collect();
    let own = group.name_parts().filter(|part| group.is_subdivision(part));
    let stale = own.zip(theirs).take_while(|(own, theirs)| own.code == theirs.code).last();
    let is_stale = |part: &Subfield| {
        is_subdivision_stale && stale.is_some_and(|(last, _)| part.span <= last.span)
    };
    named(group, heading, is_stale).map(joined)
}

/// `is_replaced` says of a subdivision that it goes even though the heading lacks it.
fn named(
    group: Group<'_>,
    heading: Group<'_>,
    is_replaced: impl Fn(&Subfield) -> bool,
) -> Option<Vec<Edit>> {
    let mut new = heading.name();
    let own: Vec<_> = group.name_subfields().collect();
    let is_term = group.is_term();
    let term = own.first().and_then(|first| first.code).filter(|_| is_term);
    let is_kept = |(index, part): (usize, &&Subfield)| {
        let is_in_heading = || {
            let mut theirs = heading.name_parts().skip(1);
            theirs.any(|theirs| {
                theirs.code == part.code && folded(heading.text(theirs)) == folded(group.text(part))
            })
        };
        let is_own_term = index == 0 && is_term;
        group.is_subdivision(part) && !(is_own_term || is_replaced(part) || is_in_heading())
    };
    let old = &own[..own.iter().enumerate().position(is_kept).unwrap_or(own.len())];
    let is_further_on = |(code, value): &mut (char, &str)| {
        own[old.len()..]
            .iter()
            .any(|kept| kept.code == Some(*code) && folded(group.text(kept)) == folded(value))
    };
    while new.len() > 1 && new.pop_if(is_further_on).is_some() {}
    let one_string;
    if let Some(code) = term {
        let base = heading.name_parts().skip(1).take_while(|part| !heading.is_subdivision(part));
        let base = new.len().min(base.count() + 1);
        one_string = new.drain(..base).map(|(_, value)| value).collect::<Vec<_>>().join(", ");
        new.insert(0, (code, &one_string));
    }
    let mut edits = replacing(group, old, own.get(old.len()).copied(), &new)?;
    edits.extend(indicators_of(group, heading).filter(|_| !is_term));
    Some(edits)
}

/// Puts `new` in place of `old`; with none of those, before `next` or before the roles.
fn replacing(
    group: Group<'_>,
    old: &[&Subfield],
    next: Option<&Subfield>,
    new: &[(char, &str)],
) -> Option<Vec<Edit>> {
    let (record, field) = (group.context().record, group.point.field);
    let line_end = group.context().line_end();
    let written =
        |new: &[(char, &str)]| FieldWriter(field.style).subfields(field.tag, new, line_end);
    if old.iter().map(|part| part.code).eq(new.iter().map(|(code, _)| Some(*code))) {
        let changed =
            old.iter().zip(new).filter(|(old, (_, value))| !is_same_text(group.text(old), value));
        return Some(changed.map(|(old, new)| Edit::replace(old.span, written(&[*new]))).collect());
    }
    let inner_links = groups(group.point).into_iter().filter_map(|each| each.link);
    let is_inside = |link: &Subfield| {
        group.link.is_none_or(|own| own.span != link.span)
            && group.point.has_creator()
            && group.part.subfields.iter().any(|own| own.span == link.span)
    };
    if inner_links.into_iter().any(is_inside) {
        return None;
    }
    let Some((first, others)) = old.split_first() else {
        let role = group.role();
        return Some(vec![insertion(group, next.or(role), written(new))]);
    };
    let removed = others.iter().map(|part| Edit::remove_subfield(record, field, part));
    Some([Edit::replace(first.span, written(new))].into_iter().chain(removed).collect())
}

/// Adds subfields before `next`, or at the end of the group.
fn insertion(group: Group<'_>, next: Option<&Subfield>, text: String) -> Edit {
    let field = group.point.field;
    let separator = FieldWriter(field.style).subfield_separator(group.context().line_end());
    match (next, group.part.subfields.last().or(group.part.opener)) {
        (Some(next), _) => Edit::insert(next.span.start, text + &separator),
        (None, Some(last)) => Edit::insert(last.span.end, separator + &text),
        (None, None) => Edit::insert(field.span.end, text),
    }
}

pub(super) fn link_to(group: Group<'_>, identifier: &str) -> Option<Edit> {
    let field = group.point.field;
    let written = |code| FieldWriter(field.style).subfields(field.tag, &[(code, identifier)], "");
    match group.link {
        Some(_) if group.identifier() == Some(identifier) => None,
        Some(link) if group.is_opener(link) => Some(Edit::replace(
            group.identifier_span()?,
            FieldWriter(field.style).value(identifier, Place::Text),
        )),
        Some(link) => Some(Edit::replace(link.span, written(link.code?))),
        None => {
            let code = group.point.link_code()?;
            let next = group.part.subfields.first().filter(|_| !has_links_after_names(group));
            Some(insertion(group, next, written(code)))
        }
    }
}

/// Removes a `$3` beside a local link: it was the former entity's number in its source.
fn other_numbers(group: Group<'_>) -> impl Iterator<Item = Edit> {
    let numbers = group.part.with(Marker::Link).filter(move |(own, _)| !group.point.is_link(own));
    let former = numbers.filter(move |_| group.identifier().is_some());
    former
        .map(move |(own, _)| Edit::remove_subfield(group.context().record, group.point.field, own))
}

/// Gives a `$o` the ISNI of `target`, or removes one that was somebody else's.
pub fn isni_of(group: Group<'_>, target: Context<'_>) -> Option<Edit> {
    let (own, field) = (group.isni()?, group.point.field);
    // In a name/title, `$o` is the creator's.
    let holder = headings(target).next().filter(|heading| heading.point.has_creator());
    let theirs = holder.and_then(|heading| Some(heading.text(heading.isni()?)));
    let Some(isni) = isnis(target).next().or(theirs) else {
        return Some(Edit::remove_subfield(group.context().record, field, own));
    };
    let new = written_like(group.text(own), isni);
    let written = FieldWriter(field.style).subfields(field.tag, &[(own.code?, &new)], "");
    (new != group.text(own)).then(|| Edit::replace(own.span, written))
}

/// An indicator that says in which form the name is goes with the name.
fn indicators_of(group: Group<'_>, heading: Group<'_>) -> impl Iterator<Item = Edit> {
    let own = group.part.indicators(group.context().record).into_iter().flatten();
    let style = group.point.field.style;
    let style =
        if group.part.opener.is_some() { FieldWriter(style).for_coded_values() } else { style };
    let pairs = own.zip(heading.point.field.indicators.into_iter().flatten());
    let definitions = group.definition().indicators.iter().zip(&heading.definition().indicators);
    pairs.zip(definitions).filter_map(move |((own, new), (ours, theirs))| {
        let (ours, theirs) = (ours.as_ref()?, theirs.as_ref()?);
        let is_telling = ours.describes_name && theirs.describes_name && new.value != ' ';
        (is_telling && own.value != new.value && ours.codes.has_character(new.value))
            .then(|| Edit::replace(own.span, FieldWriter(style).indicator(new.value)))
    })
}

/// Makes one of edits that start together, since editors differ on the order in which they apply those.
pub(super) fn joined(mut edits: Vec<Edit>) -> Vec<Edit> {
    edits.sort_by_key(|edit| (edit.span.start, !edit.span.is_empty()));
    edits.dedup_by(|later, earlier| {
        let meets = later.span.start < earlier.span.end || later.span.start == earlier.span.start;
        if meets {
            earlier.span.end = earlier.span.end.max(later.span.end);
            earlier.text.push_str(&later.text);
        }
        meets
    });
    edits
}
