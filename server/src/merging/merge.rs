//! One merge: the two records as they become, and the links of any other.

use std::collections::HashSet;

use super::cancellation::{cancelled_number, marked_deleted};
use super::links::{Redirection, mentions};
use super::outcome::ReasonToStay;
use super::transfer::transfer;
use super::{MergeOutcome, MovedLinks, Revision, mutual};
use crate::index::{
    AccessPoint, Group, LOCAL_LINK, Mention, MentionKind, is_deleted, is_reference_record,
    is_same_system,
};
use crate::language::say;
use crate::notation::parse;
use crate::record::{Field, Record, Tag, printable};
use crate::schema::{Profile, Role};

pub struct Merge<'s> {
    pub kept: Revision<'s>,
    pub dropped: Revision<'s>,
    /// Without the links of other records.
    pub outcome: MergeOutcome,
    /// The dropped record as it was.
    former: Revision<'s>,
    /// Its identifiers, and those of its headings that no other record has.
    claims: Vec<Mention>,
}

/// The identifier and the first heading of a record that can take part in a merge.
fn sound<'a>(revision: &'a Revision<'_>) -> Result<(&'a str, Group<'a>), String> {
    let (context, record) = (revision.context(), &revision.record);
    let identifier = record.identifier().filter(|own| !own.trim().is_empty());
    let identifier = identifier.ok_or_else(|| say!("merge-no-identifier"))?;
    let (name, heading) = (printable(identifier), AccessPoint::headings(context).next());
    if !revision.settings.are_complete {
        Err(say!("merge-settings"))
    } else if record.flaws.iter().any(|flaw| flaw.kind.loses_data() || flaw.kind.is_doubt()) {
        Err(say!("merge-unreadable", record = name))
    } else if is_deleted(context) {
        Err(say!("merge-deleted", record = name))
    } else {
        let heading = heading.map(Group::whole).filter(|own| own.filled_parts().next().is_some());
        let heading = heading.filter(|_| context.foreign.is_none());
        Ok((identifier, heading.ok_or_else(|| say!("merge-no-heading", record = name))?))
    }
}

fn identifiers<'a>(
    kept: &'a Revision<'_>,
    dropped: &'a Revision<'_>,
) -> Result<(&'a str, &'a str), String> {
    let ((keep, ours), (drop, theirs)) = (sound(kept)?, sound(dropped)?);
    let (one, other) = (ours.definition(), theirs.definition());
    if keep.trim() == drop.trim() {
        Err(say!("merge-same-identifier", record = printable(keep)))
    } else if one.tag != other.tag && !one.names_same_entity(other) {
        Err(say!("merge-other-kind", kept = one.tag, dropped = other.tag))
    } else if is_reference_record(kept.context()) && !is_reference_record(dropped.context()) {
        Err(say!("merge-into-reference", record = printable(keep)))
    } else if !is_same_system(kept.context(), dropped.context()) {
        Err(say!("merge-other-system"))
    } else {
        Ok((keep, drop))
    }
}

impl<'s> Merge<'s> {
    /// `is_shared` says of a heading of `dropped` that another record has it too. An error says
    /// why the two cannot be merged.
    pub fn new(
        kept: &Revision<'s>,
        dropped: &Revision<'s>,
        is_shared: impl Fn(&Mention) -> bool,
    ) -> Result<Self, String> {
        let (keep, drop) = identifiers(kept, dropped)?;
        let mut claims = mentions(dropped);
        claims.retain(|own| {
            own.kind.is_claim() && (own.kind != MentionKind::Heading || !is_shared(own))
        });

        let (unlinked, displaced) = mutual::resolve(kept, dropped.context());
        let moves = transfer(&unlinked, dropped);
        let number = cancelled_number(drop);
        let is_recorded = moves.kept.record.content().contains(&number);
        let whole = moves.kept.with((!is_recorded).then_some(&number)).declared_like(kept);
        let redirection =
            Redirection { from: dropped.context(), to: whole.context(), claims: &claims };
        let (new_kept, links) = redirection.applied(&whole);
        let (rest, _) = redirection.applied(&dropped.without(moves.moved));
        let deleted = marked_deleted(&rest.with(&displaced), new_kept.context())
            .ok_or_else(|| say!("merge-short-label", record = printable(drop)))?
            .declared_like(dropped);
        if new_kept.error_count() > kept.error_count()
            || new_kept.error_count() + deleted.error_count()
                > kept.error_count() + dropped.error_count()
        {
            return Err(say!("merge-adds-error"));
        }

        let old: HashSet<_> = kept.record.content().into_iter().collect();
        let gained = new_kept.record.content().into_iter().filter(|field| !old.contains(field));
        let mut outcome = MergeOutcome {
            kept: keep.into(),
            dropped: drop.into(),
            gained: gained.map(|field| field.tag).collect(),
            displaced: displaced.iter().map(|field| field.tag).collect(),
            links,
            ..MergeOutcome::default()
        };
        for (number, reason) in moves.staying {
            let tag = dropped.record.fields()[number].tag;
            if reason != ReasonToStay::OfTheRecord || !matches!(tag, Tag::LABEL | Tag::IDENTIFIER) {
                outcome.staying.entry(reason).or_default().push(tag);
            }
        }
        Ok(Self { kept: new_kept, dropped: deleted, outcome, former: dropped.clone(), claims })
    }

    /// The new text of any other record, if it links to the dropped one.
    pub fn relinked(&self, other: &Revision<'_>) -> Option<(String, MovedLinks)> {
        let (from, to) = (self.former.context(), self.kept.context());
        let (new, links) = Redirection { from, to, claims: &self.claims }.applied(other);
        (links.count > 0).then(|| (new.record.source().into(), links))
    }

    /// Notes a record, as the merge leaves it, in which the dropped number still stands where a
    /// link could. An error if that is one of Koha's links, which only its profile moves.
    pub fn note_leftover(&self, text: &str, outcome: &mut MergeOutcome) -> Result<(), String> {
        let former = self.former.context();
        let number =
            former.schema.link_target(former.record.identifier().unwrap_or_default()).trim();
        let mut places = memchr::memmem::find_iter(text.as_bytes(), number);
        if !places.any(|at| !text[at + number.len()..].starts_with(char::is_alphanumeric)) {
            return Ok(());
        }
        let mut record = Record::default();
        parse(text, &mut record);
        let holds_it = |field: &Field, code| {
            let mut subfields = record.subfields(field).iter();
            subfields.any(|own| own.code == Some(code) && record.text(own.value).trim() == number)
        };
        let is_koha_link = |field: &Field| {
            let role = former.schema.field(field.tag).and_then(|known| known.role);
            matches!(role, Some(Role::Related | Role::Subject)) && holds_it(field, LOCAL_LINK)
        };
        let name = record.identifier().unwrap_or("?");
        let has_profile = self.former.settings.profiles.choice() == Profile::Koha;
        if !has_profile && record.fields().iter().any(is_koha_link) {
            return Err(say!("merge-koha", records = printable(name)));
        }
        let is_left =
            record.fields().iter().any(|field| holds_it(field, '3') || is_koha_link(field));
        outcome.leftovers.extend(is_left.then(|| name.into()));
        Ok(())
    }

    /// Whether a record with this mention may have a link to move.
    pub fn concerns(&self, mention: &Mention) -> bool {
        self.claims.iter().any(|claim| claim.key == mention.key) && !mention.kind.is_claim()
    }
}
