//! How widely a word or a number is used in a collection.

use hashbrown::{HashMap, HashSet};

use super::sketch::{ClueKind, Sketch};
use super::words::{word_hash, words};

/// A word in so many different names is no slip of the pen.
const NAMES_OF_A_REAL_WORD: u8 = 3;
/// A number on more records is a filler, or names a batch.
const MOST_RECORDS_OF_A_NUMBER: u8 = 12;

pub struct Census(HashMap<u64, u8>);

impl Census {
    pub fn of_words(sketches: &[&Sketch]) -> Self {
        let mut seen = HashSet::with_capacity(sketches.len());
        let different = sketches.iter().filter(|sketch| seen.insert(sketch.words_hash));
        Self::count(different.flat_map(|sketch| words(sketch.name.bare())).map(word_hash))
    }

    pub fn of_numbers(sketches: &[&Sketch]) -> Self {
        let clues = sketches.iter().flat_map(|sketch| sketch.all_clues());
        let numbers =
            clues.filter(|clue| matches!(clue.kind, ClueKind::Isni | ClueKind::OtherNumber));
        Self::count(numbers.map(|clue| clue.hash))
    }

    fn count(hashes: impl Iterator<Item = u64>) -> Self {
        let mut counts = HashMap::<u64, u8>::new();
        for hash in hashes {
            let count = counts.entry(hash).or_default();
            *count = count.saturating_add(1);
        }
        Self(counts)
    }

    pub fn is_real_word(&self, word: &str) -> bool {
        self.0.get(&word_hash(word)).is_some_and(|&count| count >= NAMES_OF_A_REAL_WORD)
    }

    pub fn is_filler(&self, number: u64) -> bool {
        self.0.get(&number).is_some_and(|&count| count > MOST_RECORDS_OF_A_NUMBER)
    }
}
