//! The keys of a record. Two records are compared only if they share one.

use smallvec::SmallVec;

use super::likeness::is_initial;
use super::name::NameSegment;
use super::sketch::{ClueKind, Sketch};
use super::words::{RADIX, followed_by, letters, spelling_hash, words};

/// A longer name gets no keys for slips.
const MOST_LETTERS: usize = 120;

#[derive(Clone, Copy)]
pub enum BucketKey {
    /// Meets every record that has the same hash.
    Seeking(u64),
    /// Meets only those that seek it: a shared variant, say, shows nothing.
    Waiting(u64),
}

/// Those that all records with this name have.
pub fn name_keys(sketch: &Sketch, mut add: impl FnMut(BucketKey)) {
    let name = &sketch.name;
    add(BucketKey::Seeking(sketch.words_hash));
    add(BucketKey::Seeking(sketch.spelling));
    without_each_letter(name.bare(), |hash| add(BucketKey::Seeking(hash)));

    let forenames = name.segment(NameSegment::Forenames);
    let Some(first) = words(forenames).next() else { return };
    let rest = [NameSegment::Entry, NameSegment::Title, NameSegment::Subdivisions];
    let rest = rest
        .into_iter()
        .fold(1, |hash, segment| followed_by(hash, spelling_hash(name.segment(segment))));
    let with_initial = followed_by(rest, first.chars().next().map_or(0, u64::from));
    if is_initial(first) {
        return add(BucketKey::Seeking(with_initial));
    }
    add(BucketKey::Waiting(with_initial));
    add(BucketKey::Seeking(followed_by(!rest, spelling_hash(first))));
}

/// Those in which records with one name may differ.
pub fn record_keys(sketch: &Sketch, mut add: impl FnMut(BucketKey)) {
    if !sketch.name.qualifier().is_empty() {
        add(BucketKey::Waiting(sketch.name.qualified_words_hash()));
        add(BucketKey::Waiting(spelling_hash(sketch.name.through(NameSegment::Qualifier))));
    }
    for clue in sketch.all_clues() {
        match clue.kind {
            ClueKind::Isni | ClueKind::OtherNumber => add(BucketKey::Seeking(clue.hash)),
            ClueKind::Variant if clue.hash == sketch.words_hash => {}
            ClueKind::OwnNumber | ClueKind::Variant => add(BucketKey::Waiting(clue.hash)),
            ClueKind::LinkedNumber | ClueKind::LinkedName => {}
        }
    }
}

/// Names that differ by a slip are the same once a letter is taken from one or both.
fn without_each_letter(text: &str, mut add: impl FnMut(u64)) {
    // Each letter, with the hash of those before it.
    let mut starts: SmallVec<[(char, u64); MOST_LETTERS]> = SmallVec::new();
    let mut start = 0;
    for letter in letters(text) {
        if starts.len() == MOST_LETTERS {
            return;
        }
        starts.push((letter, start));
        start = followed_by(start, letter.into());
    }
    let (mut end, mut scale, mut next) = (0_u64, 1_u64, ' ');
    for &(letter, start) in starts.iter().rev() {
        if letter != next && !letter.is_ascii_digit() {
            add(start.wrapping_mul(scale).wrapping_add(end));
        }
        end = end.wrapping_add(scale.wrapping_mul(letter.into()));
        (scale, next) = (scale.wrapping_mul(RADIX), letter);
    }
}
