//! One merge: the two records as they become, and the links of any other.

use std::collections::HashSet;

use super::cancellation::{cancelled_number, marked_deleted};
use super::links::{Redirection, mentions};
use super::outcome::ReasonToStay;
use super::transfer::transfer;
use super::{EditableRecord, MergeOutcome, MovedLinks, mutual};
use crate::index::{
    AccessPoint, Group, LOCAL_LINK, Mention, bare_number, is_deleted, is_reference_record,
    is_same_system,
};
use crate::language::say;
use crate::record::{Field, Record, Tag, printable};
use crate::schema::{Profile, Role};

pub struct Merge<'s> {
    pub kept: EditableRecord<'s>,
    pub dropped: EditableRecord<'s>,
    /// Without the links of other records.
    pub outcome: MergeOutcome,
    /// The dropped record as it was.
    former: EditableRecord<'s>,
    /// Its identifier, as a link holds it.
    number: String,
    /// Its identifiers, and those of its headings that no other record has.
    claims: Vec<Mention>,
}

/// The identifier and the first heading of a record that can take part in a merge.
fn sound<'a>(editable: &'a EditableRecord<'_>) -> Result<(&'a str, Group<'a>), String> {
    let (context, record) = (editable.context(), &editable.record);
    let identifier = record.identifier().filter(|own| !own.trim().is_empty());
    let identifier = identifier.ok_or_else(|| say!("merge-no-identifier"))?;
    let (name, heading) = (printable(identifier), AccessPoint::headings(context).next());
    if !editable.settings.are_complete {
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
    kept: &'a EditableRecord<'_>,
    dropped: &'a EditableRecord<'_>,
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
    /// `is_shared` says of a heading or a number of `dropped` that another record has it too. An
    /// error says why the two cannot be merged.
    pub fn new(
        kept: &EditableRecord<'s>,
        dropped: &EditableRecord<'s>,
        is_shared: impl Fn(&Mention) -> bool,
    ) -> Result<Self, String> {
        let (keep, drop) = identifiers(kept, dropped)?;
        let mut claims = mentions(dropped);
        claims.retain(|own| own.kind.is_claim() && !is_shared(own));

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
        let (former, number) =
            (dropped.clone(), dropped.context().schema.link_target(drop).trim().into());
        Ok(Self { kept: new_kept, dropped: deleted, outcome, former, number, claims })
    }

    /// Any other record, with its links to the dropped one moved and counted.
    pub fn relinked<'o>(
        &self,
        other: &EditableRecord<'o>,
        moved: &mut MovedLinks,
    ) -> EditableRecord<'o> {
        let (from, to) = (self.former.context(), self.kept.context());
        let (new, links) = Redirection { from, to, claims: &self.claims }.applied(other);
        moved.add(links);
        new
    }

    /// Whether the bytes of a record, in any format, have the dropped number as a value might.
    pub fn may_hold_number(&self, bytes: &[u8]) -> bool {
        let is_in_word = |at: Option<usize>| {
            at.and_then(|at| bytes.get(at)).is_some_and(u8::is_ascii_alphanumeric)
        };
        memchr::memmem::find_iter(bytes, &self.number).any(|at| {
            // One letter or digit before it may be the code of its subfield.
            let is_after_word = is_in_word(at.checked_sub(1)) && is_in_word(at.checked_sub(2));
            !is_after_word && !is_in_word(Some(at + self.number.len()))
        })
    }

    /// Notes a record, as the merge leaves it, in which the dropped number still stands where a
    /// link could. An error if that is one of Koha's links, which only its profile moves.
    pub fn note_leftover(&self, record: &Record, outcome: &mut MergeOutcome) -> Result<(), String> {
        let (former, number) = (self.former.context(), &self.number);
        let holds_it = |field: &Field, code| {
            let mut subfields = record.subfields(field).iter();
            let is_it = |text: &str| text == number || (code == '3' && bare_number(text) == number);
            subfields.any(|own| own.code == Some(code) && is_it(record.text(own.value).trim()))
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
}
