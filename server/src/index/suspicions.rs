//! The rules across records, as far as hashes can decide them.

use super::cycles::Cycles;
use super::mentions::{Relation, deleted_key};
use super::table::MentionTable;
use super::{Mention, MentionKind, RecordId};
use crate::rules::{Code, Severity, Threshold};
use crate::schema::Confidence;

/// A filler may stand as the former number of any number of records.
const MOST_PAST_CLAIMS: usize = 16;

/// A mention in a record.
pub type PlacedMention = (RecordId, Mention);

/// A sign that a rule is broken. It becomes a finding if the records themselves confirm it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Suspicion {
    pub code: Code,
    pub severity: Severity,
    pub mention: Mention,
    pub other: Option<PlacedMention>,
    /// Whether yet another record has the link's number as an alias, or once had it.
    pub is_contested: bool,
}

/// What suspicions are drawn from, and which are wanted.
pub struct Inquiry<'a> {
    pub table: &'a MentionTable,
    pub cycles: &'a Cycles,
    pub threshold: Threshold<'a>,
    pub links_are_complete: bool,
}

impl Inquiry<'_> {
    /// The suspicions that are reported on `record`, in the order of its fields.
    pub fn suspicions(&self, record: RecordId) -> Vec<Suspicion> {
        let mut suspicions = Vec::new();
        let mut add = |code, mention: Mention, other| {
            let Some(severity) = self.threshold.severity(code, Confidence::Confirmed) else {
                return;
            };
            let is_past = matches!(code, Code::ReplacedIdentifier | Code::DeletedTarget);
            let key = if is_past { deleted_key(mention.key) } else { mention.key };
            let is_contested = mention.kind.is_link() && self.table.sole_claim(key).is_none();
            suspicions.push(Suspicion { code, severity, mention, other, is_contested });
        };
        for mention in self.table.contestable(record) {
            let add = &mut |code, other| add(code, mention, other);
            match mention.kind {
                MentionKind::Identifier => {
                    let is_whole =
                        |(_, claim): &PlacedMention| claim.kind == MentionKind::Identifier;
                    let earliest = || {
                        self.table
                            .few_claims(mention.key)
                            .filter(is_whole)
                            .min_by_key(|(id, _)| *id)
                    };
                    let first =
                        self.table.claims(mention.key).next().filter(is_whole).or_else(earliest);
                    if first.is_some_and(|(other, _)| other != record) {
                        add(Code::DuplicateIdentifier, first);
                    }
                }
                MentionKind::Heading => {
                    // Of a record that is there twice, the identifier says all.
                    let is_other = |&(other, _): &PlacedMention| {
                        other != record && !self.share_identifier(record, other)
                    };
                    if let Some(rival) = self.rival(record, mention).filter(is_other) {
                        add(Code::DuplicateHeading, Some(rival));
                    }
                }
                MentionKind::Variant => {
                    let is_own = || self.headings(record).any(|own| own.key == mention.key);
                    if let Some(rival) = self.rival(record, mention).filter(|_| !is_own()) {
                        add(Code::VariantConflict, Some(rival));
                    }
                }
                MentionKind::Alias
                | MentionKind::LooseAlias
                | MentionKind::Deleted
                | MentionKind::Former => {}
                _ => self.link_suspicions(record, mention, add),
            }
        }
        let is_self_link = |&(link, target): &(Mention, _)| target == record && link.kind.is_link();
        let closing = self.cycles.closing_link(self.table, record);
        if let Some((link, target)) = closing.filter(|link| !is_self_link(link)) {
            let claim = self.headings(target).next().or_else(|| self.table.mentions(target).next());
            add(Code::HierarchyCycle, link, claim.map(|claim| (target, claim)));
        }
        suspicions.sort_by_key(|suspicion| suspicion.mention.field);
        suspicions
    }

    /// The earliest heading with this name in a catalogue of the same language.
    fn rival(&self, record: RecordId, name: Mention) -> Option<PlacedMention> {
        let first = self.table.claims(name.key).next()?;
        let is_rival = |(other, claim): &PlacedMention| {
            name.means(claim) && (name.kind == MentionKind::Variant || *other < record)
        };
        let other =
            || self.table.few_claims(name.key).filter(is_rival).min_by_key(|(other, _)| *other);
        Some(first).filter(|(_, claim)| name.means(claim)).or_else(other)
    }

    fn link_suspicions(
        &self,
        record: RecordId,
        link: Mention,
        add: &mut impl FnMut(Code, Option<PlacedMention>),
    ) {
        let Some((target, claim)) = self.table.claimant(link.key) else {
            if self.table.claims(link.key).next().is_some() {
                return;
            }
            match self.past_claim(link) {
                Some((record, claim)) if claim.kind == MentionKind::Deleted => {
                    add(Code::DeletedTarget, Some((record, claim)));
                }
                successor @ Some(_) => add(Code::ReplacedIdentifier, successor),
                None if self.links_are_complete && link.kind.is_link() && link.scope == 0 => {
                    add(Code::UnresolvedLink, None);
                }
                None => {}
            }
            return;
        };
        // Where the target names no system, only the text can tell whose number the link holds.
        if !(link.means(&claim) || claim.scope == 0) {
            return;
        }
        let says_heading = matches!(link.kind, MentionKind::Related | MentionKind::Subject);
        let heading = self.headings(target).next().map(|heading| (target, heading));
        if target == record && says_heading {
            return add(Code::SelfLink, None);
        }
        if link.relation.inverse().is_some()
            && link.means(&claim)
            && self.threshold.severity(Code::MissingReciprocal, Confidence::Confirmed).is_some()
            && self.lacks_way_back(record, link, target)
        {
            add(Code::MissingReciprocal, heading.or(Some((target, claim))));
        }
        if says_heading && heading.is_some() && !self.headings(target).any(|own| link.says(&own)) {
            add(Code::StaleLink, heading);
        }
        if link.isni != 0 && claim.isni != 0 && link.isni != claim.isni {
            add(Code::IdentifierMismatch, heading.or(Some((target, claim))));
        }
    }

    /// The deleted record that has the link's number, or else a record that once had it.
    fn past_claim(&self, link: Mention) -> Option<PlacedMention> {
        let claims = || self.table.claims(deleted_key(link.key));
        self.table.knows_deleted.then(|| claims().next())??;
        let is_meant =
            |(_, claim): &PlacedMention| claim.kind == MentionKind::Deleted || link.means(claim);
        claims().take(MOST_PAST_CLAIMS).filter(is_meant).min_by_key(|(_, claim)| claim.kind)
    }

    fn headings(&self, record: RecordId) -> impl Iterator<Item = Mention> {
        let claims = self.table.mentions(record).take_while(|mention| mention.kind.is_claim());
        claims.filter(|claim| claim.kind == MentionKind::Heading)
    }

    fn share_identifier(&self, one: RecordId, other: RecordId) -> bool {
        let identifier = |record| {
            self.table.mentions(record).next().filter(|first| first.kind == MentionKind::Identifier)
        };
        identifier(one).zip(identifier(other)).is_some_and(|(one, other)| one.key == other.key)
    }

    fn lacks_way_back(&self, record: RecordId, link: Mention, target: RecordId) -> bool {
        let Some(inverse) = link.relation.inverse().filter(|_| record != target) else {
            return false;
        };
        let claims: smallvec::SmallVec<[u64; 4]> = self
            .table
            .mentions(record)
            .take_while(|own| own.kind.is_claim())
            .map(|own| own.key)
            .collect();
        let answers = |(from, back): PlacedMention| {
            from == target
                && matches!(back.kind, MentionKind::Related | MentionKind::Named)
                && [inverse, Relation::UNSTATED].contains(&back.relation)
                && claims.contains(&back.key)
        };
        // The way back is in both lists, so the shorter decides, however long the other.
        let from_target = self.table.mentions(target).map(|back| (target, back));
        !from_target
            .zip(self.table.references_to(record))
            .any(|(one, other)| answers(one) || answers(other))
    }
}
