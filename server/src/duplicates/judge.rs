//! Weighs what speaks for and against two records being one.

use std::cmp::Reverse;
use std::hint::black_box;
use std::sync::OnceLock;

use super::census::Census;
use super::dates::DateAgreement;
use super::likeness::{Likeness, likeness};
use super::name::{NameSegment, NameStyle};
use super::objections::{QualifierAgreement, are_kept_apart, have_other_isnis, qualifiers};
use super::reason::DuplicateReason;
use super::sketch::{Clue, ClueKind, Sketch, qualifier_hash};
use super::words::letters;

/// Pairs that score less are not shown.
const LEAST_SCORE: i32 = 45;
/// Below this, a pair has only a resemblance of names.
pub const VAGUE_SCORE: u8 = 60;
/// From here on, more than a resemblance of names speaks for a pair.
pub const STRONG_SCORE: u8 = 70;

/// Two sketches, by their places in the list.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LikelyPair {
    /// Up to 100. It ranks, and is no probability.
    pub score: u8,
    pub sketches: [u32; 2],
}

pub struct Judge<'a> {
    pub sketches: &'a [&'a Sketch],
    words: OnceLock<Census>,
    numbers: OnceLock<Census>,
}

type ReasonSink<'s, 'a> = &'s mut dyn FnMut(DuplicateReason<'a>);

impl<'a> Judge<'a> {
    pub fn new(sketches: &'a [&'a Sketch]) -> Self {
        Self { sketches, words: OnceLock::new(), numbers: OnceLock::new() }
    }

    pub fn sketch(&self, index: u32) -> &'a Sketch {
        self.sketches[index as usize]
    }

    /// Brings these sketches into the cache, all at once: they lie far apart.
    pub fn warm(&self, indices: impl Iterator<Item = u32> + Clone) {
        let sketches = indices.map(|index| self.sketch(index));
        black_box(
            sketches
                .clone()
                .fold(0, |sum, sketch| sum ^ sketch.words_hash ^ sketch.all_clues().len() as u64),
        );
        black_box(sketches.fold(0, |sum, sketch| {
            let clues = sketch.all_clues().iter().step_by(4).fold(0, |sum, clue| sum ^ clue.hash);
            sum ^ clues ^ sketch.name.bare().bytes().next().map_or(0, u64::from)
        }));
    }

    pub fn pair(&self, one: u32, other: u32) -> Option<LikelyPair> {
        let sketches = [one.min(other), one.max(other)];
        let score = self
            .weigh(sketches, &mut |_| {})
            .filter(|&score| score >= LEAST_SCORE && one != other)?;
        Some(LikelyPair { score: score.min(100) as u8, sketches })
    }

    /// The likely duplicates of one record, each with its pair, the surest first.
    pub fn candidates(&self, own: u32) -> Vec<(u32, LikelyPair)> {
        let all = 0..self.sketches.len() as u32;
        let mut found: Vec<_> =
            all.filter_map(|other| Some((other, self.pair(own, other)?))).collect();
        found.sort_by_key(|(_, pair)| Reverse(pair.score));
        found
    }

    /// Adds those of this pair that `reasons` lacks.
    pub fn explain(&self, pair: LikelyPair, reasons: &mut Vec<DuplicateReason<'a>>) {
        self.weigh(pair.sketches, &mut |reason| {
            if !reasons.contains(&reason) {
                reasons.push(reason);
            }
        });
    }

    fn weigh(&self, indices: [u32; 2], note: ReasonSink<'_, 'a>) -> Option<i32> {
        let [one, other] = indices.map(|index| self.sketch(index));
        if one.entity != other.entity {
            return None;
        }
        let dates = one.dates.against(other.dates);
        let shared = (self.shared_number(one, other).map(|clue| (indices[0], clue)))
            .or_else(|| self.shared_number(other, one).map(|clue| (indices[1], clue)));
        let Some((sketch, clue)) = shared else {
            (dates != DateAgreement::Conflict).then_some(())?;
            let score = self.names(one, other, dates, note)? + weigh_dates(one, other, dates, note);
            return (!have_other_isnis(one, other) && !are_kept_apart(one, other)).then_some(score);
        };
        note(DuplicateReason::SharedNumber { sketch, field: clue.field });
        let mut score = if self.names(one, other, dates, note).is_some() {
            95
        } else {
            note(DuplicateReason::OtherNames);
            75
        };
        score += weigh_dates(one, other, dates, note);
        if have_other_isnis(one, other) {
            note(DuplicateReason::OtherIsnis);
            score -= 30;
        }
        // One of the two has a wrong number, if nothing else.
        (!are_kept_apart(one, other)).then_some(score.max(LEAST_SCORE))
    }

    fn shared_number(&self, one: &'a Sketch, other: &Sketch) -> Option<&'a Clue> {
        one.all_clues().iter().find(|clue| {
            let is_shared = match clue.kind {
                ClueKind::Isni => other.has(ClueKind::Isni, clue.hash),
                ClueKind::OtherNumber => {
                    other.has(ClueKind::OtherNumber, clue.hash)
                        || other.has(ClueKind::OwnNumber, clue.hash)
                }
                _ => false,
            };
            is_shared
                && !self
                    .numbers
                    .get_or_init(|| Census::of_numbers(self.sketches))
                    .is_filler(clue.hash)
        })
    }

    /// The better of what the headings and the variants show.
    fn names(
        &self,
        one: &'a Sketch,
        other: &'a Sketch,
        dates: DateAgreement,
        note: ReasonSink<'_, 'a>,
    ) -> Option<i32> {
        let likeness = likeness(one, other);
        let headings = likeness.and_then(|likeness| self.headings(one, other, likeness, dates));
        let is_same = matches!(likeness, Some(Likeness::SameLetters | Likeness::SameWords));
        // A qualified heading often has its bare name as a variant.
        let is_variant =
            !is_same && (is_variant_of(one, other, dates) || is_variant_of(other, one, dates));
        if let Some((_, reason, is_partial)) = headings {
            note(reason);
            is_partial.then(|| note(DuplicateReason::QualifierOnOneSide));
        }
        is_variant.then(|| note(DuplicateReason::HeadingIsVariant));
        headings.map(|(score, ..)| score).max(is_variant.then_some(62))
    }

    /// The score, its reason, and whether one has more of a qualifier.
    fn headings(
        &self,
        one: &Sketch,
        other: &Sketch,
        likeness: Likeness<'a>,
        dates: DateAgreement,
    ) -> Option<(i32, DuplicateReason<'a>, bool)> {
        let is_person = one.name.style == NameStyle::Person;
        let (score, reason) = match likeness {
            Likeness::SameLetters if one.written == other.written => {
                (80, DuplicateReason::SameHeading)
            }
            Likeness::SameLetters => (76, DuplicateReason::SameName),
            Likeness::SameWithQualifier => return Some((68, DuplicateReason::SameName, false)),
            Likeness::SameWords => (60, DuplicateReason::OtherOrder),
            Likeness::Initials => (50, DuplicateReason::Initials),
            Likeness::MoreForenames => (38, DuplicateReason::MoreForenames),
            Likeness::Slip(words) => (self.slip(one, other, words)?, DuplicateReason::Slip(words)),
        };
        // Namesakes are told apart by dates where they are known, and else by a qualifier.
        let tells_apart = |one: &Sketch, other: &Sketch| {
            !one.name.dates.has_a_year()
                && other.name.dates.has_a_year()
                && other.name.qualifier().is_empty()
        };
        let penalty = match qualifiers(&one.name, &other.name) {
            QualifierAgreement::Same => return Some((score, reason, false)),
            _ if is_person && dates == DateAgreement::BothYears => 8,
            QualifierAgreement::Conflict => return None,
            _ if dates != DateAgreement::Open => 10,
            _ if is_person && (tells_apart(one, other) && !one.name.qualifier().is_empty()) => {
                return None;
            }
            _ if is_person && (tells_apart(other, one) && !other.name.qualifier().is_empty()) => {
                return None;
            }
            QualifierAgreement::Partial => 24,
        };
        Some((score - penalty, reason, true))
    }

    /// A doubtful slip scores so little that only the dates can save it.
    fn slip(&self, one: &Sketch, other: &Sketch, words: [&str; 2]) -> Option<i32> {
        let longest =
            words.iter().map(|word| word.chars().count()).max().filter(|&length| length > 2)?;
        let is_person = one.name.style == NameStyle::Person;
        let is_in = |segment| one.name.segment(segment) != other.name.segment(segment);
        let is_in_title = is_in(NameSegment::Title) || is_in(NameSegment::Subdivisions);
        // Paul and Paula, Mario and Maria.
        let stems = words.map(|word| word.trim_end_matches(['a', 'e', 'o', 'α', 'а']));
        let is_doubtful = longest < 4
            || letters(one.name.bare()).count().max(letters(other.name.bare()).count()) < 5
            || (is_person && is_in(NameSegment::Forenames) && stems[0] == stems[1])
            || (!is_person && words[0].chars().skip(1).eq(words[1].chars().skip(1)))
            || {
                let census = self.words.get_or_init(|| Census::of_words(self.sketches));
                words.iter().all(|word| census.is_real_word(word))
            };
        match is_doubtful {
            // A creator's dates say nothing of the title.
            true => (!is_in_title).then_some(28),
            false => Some(if longest > 7 { 56 } else { 52 }),
        }
    }
}

fn weigh_dates(
    one: &Sketch,
    other: &Sketch,
    dates: DateAgreement,
    note: ReasonSink<'_, '_>,
) -> i32 {
    let (score, reason) = match dates {
        DateAgreement::BothYears => (20, DuplicateReason::SameDates),
        DateAgreement::OneYear => (15, DuplicateReason::SameYear),
        DateAgreement::Conflict => (-30, DuplicateReason::OtherDates),
        DateAgreement::Open if one.dates.is_empty() == other.dates.is_empty() => return 0,
        DateAgreement::Open => (-4, DuplicateReason::DatesOnOneSide),
    };
    note(reason);
    score
}

/// Whether the heading of `one` is a variant in `other`.
fn is_variant_of(one: &Sketch, other: &Sketch, dates: DateAgreement) -> bool {
    other.clues(ClueKind::Variant).filter(|variant| variant.hash == one.words_hash).any(|variant| {
        variant.qualifier == qualifier_hash(&one.name)
            || (one.name.style == NameStyle::Person && dates != DateAgreement::Open)
    })
}
