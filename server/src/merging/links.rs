//! Moves the links of one record from the dropped record to the kept one.

use super::{EditableRecord, MovedLinks};
use crate::checker::Checker;
use crate::index::{
    AccessPoint, Group, LOCAL_LINK, Mention, MentionKind, groups, identifier_key, is_number_of,
    is_of_kind, means, moved_to,
};
use crate::rules::{Context, Detail, Severity};
use crate::schema::Role;

/// The two ends of a move.
#[derive(Clone, Copy)]
pub struct Redirection<'a> {
    pub from: Context<'a>,
    pub to: Context<'a>,
    /// The numbers and headings of `from` that no other record has.
    pub claims: &'a [Mention],
}

pub fn mentions(editable: &EditableRecord<'_>) -> Vec<Mention> {
    let mut mentions = Vec::new();
    Checker::new(editable.settings, Severity::Error, Detail::Places)
        .mentions(editable.context(), &mut mentions);
    mentions
}

pub fn links_to(group: Group<'_>, target: Context<'_>) -> bool {
    group.identifier().is_some_and(|held| is_number_of(held, target)) && means(group, target)
}

/// By its `$3`, or as a related access point that is just that heading.
pub fn leads_to(point: AccessPoint<'_>, target: Context<'_>) -> bool {
    let is_named = |group: Group<'_>| {
        let mut headings = AccessPoint::headings(target).map(Group::whole);
        point.role == Role::Related
            && group.identifier().is_none()
            && headings.any(|heading| is_of_kind(group, heading) && group.has_name_of(heading))
    };
    groups(point).into_iter().any(|group| links_to(group, target) || is_named(group))
}

impl Redirection<'_> {
    fn is_named_by(self, mention: &Mention) -> bool {
        let is_meant = |name: &Mention| mention.key == name.key && mention.means(name);
        mention.kind == MentionKind::Named && self.claims.iter().any(is_meant)
    }

    fn is_linked_by(self, group: Group<'_>) -> bool {
        let key = group.identifier().map(identifier_key);
        let is_claimed = self.claims.iter().any(|claim| Some(claim.key) == key);
        (is_claimed || group.holds_identifier_of(self.from)) && means(group, self.from)
    }

    pub fn applied<'s>(self, old: &EditableRecord<'s>) -> (EditableRecord<'s>, MovedLinks) {
        let (mut new, mut moved, mut changed) = (old.clone(), MovedLinks::default(), Vec::new());
        let named: Vec<_> = mentions(old).into_iter().filter(|own| self.is_named_by(own)).collect();
        for (number, field) in (0..u16::MAX).zip(old.record.fields()) {
            let Some(point) = AccessPoint::new(old.context(), field) else { continue };
            // In a 7--, the same letters can be another name in another language.
            let is_named = point.role != Role::Parallel && named.iter().any(|own| own.field == number)
                // Koha links by this, whichever profile is in force.
                && old.record.subfield(field, LOCAL_LINK).is_none();
            let linked = groups(point).into_iter().map(|group| self.is_linked_by(group));
            // A field is read again after each of its links, since their edits may overlap.
            for (place, _) in
                linked.enumerate().filter(|&(place, is)| is || (is_named && place == 0))
            {
                let point = AccessPoint::numbered(new.context(), number);
                let Some(group) = point.and_then(|point| groups(point).get(place).copied()) else {
                    continue;
                };
                let (edits, has_new_name) = moved_to(group, self.from, self.to);
                if edits.is_empty() {
                    continue;
                }
                moved.count += 1;
                let identifier = || old.record.identifier().unwrap_or("?").to_owned();
                moved.with_old_name.extend((!has_new_name).then(identifier));
                changed.push(usize::from(number));
                new = new.edited(edits);
            }
        }
        changed.dedup();
        (without_doubles(&new, &changed).declared_like(old), moved)
    }
}

/// A record that linked to both now has one link twice.
fn without_doubles<'s>(editable: &EditableRecord<'s>, changed: &[usize]) -> EditableRecord<'s> {
    let content = editable.record.comparable_fields();
    let is_double = |&number: &usize| {
        let mut others = content.iter().enumerate();
        others.any(|(other, field)| {
            Some(field) == content.get(number) && (other < number || !changed.contains(&other))
        })
    };
    editable.without(changed.iter().copied().filter(is_double))
}
