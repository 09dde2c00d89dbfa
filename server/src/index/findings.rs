//! Words, places and fixes for a suspicion, from the records themselves.

use super::agreement::{Disagreement, disagreement, headings, says};
use super::grouping::groups;
use super::isni::{isnis, mismatched_isni};
use super::readings::{has_tails, may_mean, means, read_for};
use super::{AccessPoint, Group, Mention, MentionCollector, Suspicion, folded, link_fixes};
use crate::language::{one_of, say};
use crate::record::{Field, Span, Tag, quoted};
use crate::rules::{Certainty, Code, Context, Finding, Fix, Part, RelatedPlace};
use crate::schema::{Marker, Role};

const SHARED_START_SHOWN: usize = 25;
const MOST_REPLACEMENTS_SHOWN: usize = 3;

/// The group that a mention was made from.
pub fn group_of(context: Context<'_>, mention: Mention) -> Option<Group<'_>> {
    let point = AccessPoint::numbered(context, mention.field)?;
    // A field can link to one record twice, once under a wrong name.
    let is_another = |&group: &Group<'_>| {
        let own = MentionCollector::default().link(group, false).unwrap_or_default();
        (own.name, own.isni) != (mention.name, mention.isni)
    };
    let linked = groups(point).into_iter().filter(|&group| mention.is_link_of(group));
    let nearer = |one, other| std::cmp::min_by_key(one, other, is_another);
    Some(linked.reduce(nearer).unwrap_or(Group::whole(point)))
}

/// The text that a mention stands for: an identifier, a link or a name.
pub fn mention_span(context: Context<'_>, mention: Mention) -> Span {
    match group_of(context, mention) {
        Some(group) => group.identifier_span().unwrap_or_else(|| group.name_span()),
        None => {
            let field = context.record.fields().get(usize::from(mention.field));
            let span =
                |field: &Field| if field.is_control() { field.value.span } else { field.span };
            field.map(span).unwrap_or_default()
        }
    }
}

/// `other` is the record that the suspicion names, if it names one. `None` if the records show that
/// nothing is wrong after all.
pub fn confirm(
    suspicion: Suspicion,
    own: Context<'_>,
    other: Option<Context<'_>>,
    has_fixes: bool,
) -> Option<Finding> {
    let tag = own.record.fields().get(usize::from(suspicion.mention.field))?.tag;
    let group = group_of(own, suspicion.mention);
    let is_certain_group = !group.is_some_and(has_tails);
    let mut is_sure = true;
    if suspicion.mention.kind.is_link() && suspicion.code != Code::UnresolvedLink {
        let (group, target) = (group?, other.unwrap_or(own));
        let is_past = matches!(suspicion.code, Code::ReplacedIdentifier | Code::DeletedTarget);
        // Without its prefix, the number may have led past the record that it names.
        let is_astray = suspicion.is_contested
            && !is_past
            && group.identifier() != group.written_identifier()
            && !group.holds_identifier_of(target);
        is_sure = means(group, target);
        let is_offered = matches!(suspicion.code, Code::StaleLink | Code::ReplacedIdentifier);
        if is_astray || !(is_sure || (is_offered && may_mean(group, target))) {
            return None;
        }
    }
    let group = match other.filter(|_| suspicion.mention.kind.is_link()) {
        Some(target) => group.map(|group| read_for(group, target)),
        None => group,
    };
    let mut span = mention_span(own, suspicion.mention);
    let written = quoted(own.record.written(span));
    let name = quoted(&group.map(Group::display).unwrap_or_default());
    let record = match other.and_then(|other| other.record.identifier()) {
        Some(identifier) => say!("links-record", id = quoted(identifier)),
        None => say!("links-another-record"),
    };
    let (mut fixes, mut other_fix) = (Vec::<Fix>::new(), None);
    let (message, there) = match suspicion.code {
        Code::DuplicateIdentifier => {
            (say!("links-duplicate-identifier", tag, written), say!("links-there-identifier"))
        }
        Code::DuplicateHeading => {
            (say!("links-duplicate-heading", tag, name, record), say!("links-there-same-heading"))
        }
        Code::VariantConflict => {
            (say!("links-variant-conflict", name, tag, record), say!("links-there-heading"))
        }
        Code::StaleLink => {
            span = group?.name_span();
            fixes.extend(
                has_fixes.then(|| link_fixes::name(group?, other?, is_certain_group)).flatten(),
            );
            (stale_link(group?, other?, &record)?, say!("links-there-heading"))
        }
        Code::DeletedTarget => (deleted_target(tag, other?, &record), say!("links-there-deleted")),
        Code::ReplacedIdentifier => {
            let is_own = own.record.identifier() == other?.record.identifier();
            let is_sole = !suspicion.is_contested;
            let fix = || link_fixes::number(group?, other?, is_certain_group, is_sole);
            fixes.extend((has_fixes && !is_own).then(fix).flatten());
            (say!("links-former-number", tag, written, record), say!("links-there-former-number"))
        }
        Code::SelfLink => {
            // A subject may be built on the record's own heading.
            let parts = |group: Group<'_>| group.filled_parts().count();
            let is_built_on = |heading| {
                group.is_some_and(|group| {
                    says(group, heading) && parts(Group::whole(group.point)) > parts(heading)
                })
            };
            if group?.point.role == Role::Subject && headings(own).any(is_built_on) {
                return None;
            }
            (say!("links-to-itself", tag, name), String::new())
        }
        Code::IdentifierMismatch => {
            let (group, target, isni) = (group?, other?, mismatched_isni(group?, other?)?);
            let text = group.text(isni);
            // A wrong link has its own finding.
            if suspicion.mention.name != 0 && disagreement(group, target).is_some() {
                return None;
            }
            let theirs = quoted(isnis(target).next()?);
            span = isni.value.span;
            fixes.extend(has_fixes.then(|| link_fixes::isni(group, target)).flatten());
            (
                say!("links-isni", tag, own = quoted(text), record, theirs),
                say!("links-there-linked"),
            )
        }
        Code::HierarchyCycle => {
            (say!("links-circle", tag, name), say!("links-there-next-in-circle"))
        }
        Code::MissingReciprocal => {
            let (code, position) = group?.point.relationship()?;
            let inverse = position.inverse_of(code)?;
            other_fix =
                has_fixes.then(|| link_fixes::reciprocal(group?.point, inverse, other?)).flatten();
            (say!("links-no-reciprocal", record, tag, inverse), say!("links-there-linked"))
        }
        _ => (say!("links-unresolved", tag, written), String::new()),
    };
    if !is_sure {
        for fix in &mut fixes {
            fix.certainty = Certainty::Possible;
        }
    }
    let related = other.zip(suspicion.other).map(|(other, (id, mention))| {
        let span = mention_span(other, mention);
        Box::new(RelatedPlace { record: id, span, note: there, fix: other_fix })
    });
    let finding = Finding::new(suspicion.code, suspicion.severity, span, message);
    Some(Finding { tag: Some(tag), fixes, related, ..finding })
}

fn stale_link(link: Group<'_>, target: Context<'_>, record: &str) -> Option<String> {
    let (heading, advice) = match disagreement(link, target)? {
        Disagreement::OtherName(heading) => (heading, say!("links-advice-name")),
        Disagreement::OtherKind(heading) => {
            let (own, theirs) =
                (&link.definition().entity_label, &heading.definition().entity_label);
            (heading, say!("links-advice-kind", theirs, own))
        }
    };
    let (tag, (name, current)) = (link.point.field.tag, contrasted(link, heading));
    let message = match says(link, heading) || link.filled_parts().next().is_none() {
        true => {
            say!("links-wrong-target", tag, record, heading = quoted(&heading.display()), advice)
        }
        false => {
            say!("links-stale", tag, name, record, heading = current, advice)
        }
    };
    Some(message)
}

/// What a deleted record names in its place, in 835.
pub fn replacements(deleted: Context<'_>) -> impl Iterator<Item = &str> {
    deleted.record.fields().iter().flat_map(move |field| {
        let part =
            deleted.schema.field(field.tag).map(|known| Part::whole(deleted.record, field, known));
        let named = part.into_iter().flat_map(|part| part.with(Marker::Replacement));
        named.map(move |(subfield, _)| deleted.record.text(subfield.value))
    })
}

fn deleted_target(tag: Tag, deleted: Context<'_>, record: &str) -> String {
    match one_of(replacements(deleted).take(MOST_REPLACEMENTS_SHOWN).map(quoted)) {
        names if names.is_empty() => say!("links-deleted", tag, record),
        names => say!("links-replaced", tag, record, names),
    }
}

/// Two names quoted so that the difference shows, be it in a code or far into a long name.
fn contrasted(one: Group<'_>, other: Group<'_>) -> (String, String) {
    let with_codes = |group: Group<'_>| {
        group.name().iter().map(|(code, value)| format!("${code}{value}")).collect()
    };
    let mut names = [one.display(), other.display()];
    if folded(&names[0]) == folded(&names[1]) {
        names = [with_codes(one), with_codes(other)];
    }
    let shared = names[0].chars().zip(names[1].chars()).take_while(|(a, b)| a == b).count();
    let shown = |name: String| match shared.checked_sub(SHARED_START_SHOWN) {
        Some(hidden @ 10..) => {
            quoted(&['…'].into_iter().chain(name.chars().skip(hidden)).collect::<String>())
        }
        _ => quoted(&name),
    };
    names.map(shown).into()
}
