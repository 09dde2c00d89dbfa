//! What shows two records to be of different entities, however alike their names.

use super::dates::DateAgreement;
use super::likeness::slip;
use super::name::{ComparedName, NameSegment, NameStyle};
use super::sketch::{ClueKind, Sketch, qualifier_hash};
use super::words::{has_digit, letters, words};

/// Of another kind or subject system, or told apart by a link. Nothing outweighs this.
pub fn are_kept_apart(one: &Sketch, other: &Sketch) -> bool {
    one.entity != other.entity
        || (one.system != other.system && one.system != 0 && other.system != 0)
        || links_to(one, other)
        || links_to(other, one)
}

/// A link that may as well lead to its own record shows nothing.
fn links_to(one: &Sketch, other: &Sketch) -> bool {
    one.all_clues().iter().any(|link| {
        let leads_to = |target: &Sketch| match link.kind {
            ClueKind::LinkedNumber => target.has(ClueKind::OwnNumber, link.hash),
            ClueKind::LinkedName => {
                link.hash == target.words_hash && link.qualifier == qualifier_hash(&target.name)
            }
            _ => false,
        };
        leads_to(other)
            && !(leads_to(one)
                && (link.kind == ClueKind::LinkedNumber || one.written == other.written))
    })
}

pub fn have_other_isnis(one: &Sketch, other: &Sketch) -> bool {
    [one, other].iter().all(|sketch| sketch.clues(ClueKind::Isni).next().is_some())
        && !one.clues(ClueKind::Isni).any(|isni| other.has(ClueKind::Isni, isni.hash))
}

pub fn are_in_conflict(one: &Sketch, other: &Sketch) -> bool {
    one.dates.against(other.dates) == DateAgreement::Conflict
        || have_other_isnis(one, other)
        || are_kept_apart(one, other)
        || qualifiers(&one.name, &other.name) == QualifierAgreement::Conflict
        || are_siblings(&one.name, &other.name)
}

/// One surname, and first forenames that are more than a slip apart.
fn are_siblings(one: &ComparedName, other: &ComparedName) -> bool {
    let [own, theirs] = [one, other]
        .map(|name| words(name.segment(NameSegment::Forenames)).next().unwrap_or_default());
    one.segment(NameSegment::Entry) == other.segment(NameSegment::Entry)
        && !own.starts_with(theirs)
        && !theirs.starts_with(own)
        && slip(own, theirs).is_none()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum QualifierAgreement {
    Same,
    /// One says more than the other.
    Partial,
    Conflict,
}

pub fn qualifiers(one: &ComparedName, other: &ComparedName) -> QualifierAgreement {
    let (own, theirs) = (one.qualifier(), other.qualifier());
    let is_within = |part, whole| words(part).all(|word| words(whole).any(|own| own == word));
    let is_long_slip = |pair: [&str; 2]| pair.iter().all(|word| word.chars().count() > 4);
    // A meeting with no number or year is the whole series.
    let is_series = [one, other].iter().any(|name| name.style == NameStyle::Meeting)
        && has_digit(own) != has_digit(theirs);
    match (is_within(own, theirs), is_within(theirs, own)) {
        (true, true) => QualifierAgreement::Same,
        _ if letters(own).eq(letters(theirs)) => QualifierAgreement::Same,
        (true, _) | (_, true) if !is_series => QualifierAgreement::Partial,
        _ if slip(own, theirs).is_some_and(is_long_slip) => QualifierAgreement::Same,
        _ => QualifierAgreement::Conflict,
    }
}
