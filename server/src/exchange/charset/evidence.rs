//! What the records of a whole file show about its character sets.

use std::collections::HashSet;

use super::advice::{self, CharsetObjection};
use super::iso5426_signs::Iso5426Rating;
use super::language::RegionCounts;
use super::words::{is_odd_in, is_surely_utf8, utf8_word, words};
use crate::exchange::Encoding;

/// Of distinct words, for the detector.
const SAMPLE_BYTES: usize = 16 << 10;
/// Records that make a pattern.
const MANY: u64 = 10;
/// So many sure records outweigh one that is not ISO 5426.
const OVERWHELMING: u64 = 50;

/// Counts of records.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CharsetEvidence {
    /// UTF-8 beyond chance.
    pub(super) utf8: u64,
    /// Not UTF-8.
    pub(super) legacy: u64,
    iso5426: u64,
    not_iso5426: u64,
    /// The likeliest for what is neither UTF-8 nor ISO 5426.
    pub(super) code_page: Encoding,
}

impl CharsetEvidence {
    pub(super) fn is_all_legacy(&self) -> bool {
        self.utf8 == 0 && self.legacy >= MANY
    }

    pub fn has_legacy(&self) -> bool {
        self.legacy > 0
    }

    pub fn has_only_legacy(&self) -> bool {
        self.has_legacy() && self.utf8 == 0
    }

    /// One record in a hundred may only look like it.
    pub(super) fn has_iso5426(&self) -> bool {
        self.iso5426 > self.not_iso5426 / 100
    }

    pub(super) fn leans_to_iso5426(&self) -> bool {
        self.iso5426 > self.not_iso5426
    }

    /// Whether a record that declares ISO 5426 is to be believed.
    pub(super) fn allows_iso5426(&self, rating: Iso5426Rating) -> bool {
        let is_unopposed = self.not_iso5426 * OVERWHELMING <= self.iso5426;
        match rating {
            Iso5426Rating::Sure => self.iso5426 * MANY >= self.not_iso5426,
            Iso5426Rating::Likely => is_unopposed,
            Iso5426Rating::Unsure => is_unopposed && self.iso5426 > 0,
            Iso5426Rating::Against => false,
        }
    }
}

/// Gathers [`CharsetEvidence`].
pub struct CharsetSurvey {
    evidence: CharsetEvidence,
    /// Whether any record beyond ASCII is valid UTF-8, if only by chance.
    pub has_utf8: bool,
    /// From the records that are not UTF-8, nor surely ISO 5426.
    legacy_words: WordSample,
    /// From those that are valid UTF-8, but make no sense in it.
    odd_words: WordSample,
    /// Words with a byte that is a letter or a sign only in the code pages of Windows.
    windows_words: WordSample,
    regions: RegionCounts,
}

impl Default for CharsetSurvey {
    fn default() -> Self {
        let code_page = Encoding::WINDOWS_1252;
        let evidence =
            CharsetEvidence { utf8: 0, legacy: 0, iso5426: 0, not_iso5426: 0, code_page };
        let (legacy_words, odd_words, windows_words, regions) = Default::default();
        Self { evidence, has_utf8: false, legacy_words, odd_words, windows_words, regions }
    }
}

impl CharsetSurvey {
    /// For a file that has long been valid UTF-8, and whose start may be gone.
    pub fn trust_utf8(&mut self) {
        self.evidence.utf8 = u64::MAX / 2;
    }

    pub fn add(&mut self, record: &[u8]) {
        let evidence = &mut self.evidence;
        match simdutf8::basic::from_utf8(record) {
            Ok(text) if text.is_ascii() => {}
            Ok(text) => {
                self.has_utf8 = true;
                if is_surely_utf8(text) {
                    evidence.utf8 += 1;
                } else if is_odd_in(Encoding::UTF_8, record) == Some(true) {
                    self.odd_words.add(record);
                }
            }
            Err(_) if utf8_word(record, Encoding::GBK).is_some() => self.has_utf8 = true,
            Err(_) => {
                let rating = Iso5426Rating::of(record);
                evidence.legacy += 1;
                evidence.iso5426 += u64::from(rating == Iso5426Rating::Sure);
                evidence.not_iso5426 += u64::from(rating == Iso5426Rating::Against);
                if rating != Iso5426Rating::Sure {
                    self.legacy_words.add(record);
                }
                // A sample of the records shows the language well enough.
                if self.legacy_words.text.len() < SAMPLE_BYTES {
                    self.regions.add(record);
                }
                advice::windows_words(record).for_each(|word| self.windows_words.add(word));
            }
        }
    }

    /// Also gives what speaks against the set that is `named`.
    pub fn finish(self, named: Option<Encoding>) -> (CharsetEvidence, Option<CharsetObjection>) {
        let mut evidence = self.evidence;
        let sample = if evidence.legacy > 0 { self.legacy_words.text } else { self.odd_words.text };
        evidence.code_page = advice::likely_code_page(&sample, self.regions.commonest());
        let objection = match named.filter(|_| evidence.legacy > 0) {
            None => None,
            Some(named @ Encoding::Iso5426) => {
                let is_opposed = evidence.not_iso5426 > evidence.iso5426 / OVERWHELMING;
                let is_strong = is_opposed && evidence.not_iso5426 >= MANY;
                let mut against =
                    words(&sample).filter(|word| Iso5426Rating::of(word) == Iso5426Rating::Against);
                against
                    .find_map(|word| {
                        CharsetObjection::new(named, evidence.code_page, word, is_strong)
                    })
                    .filter(|_| evidence.not_iso5426 > 0)
            }
            Some(_) if evidence.leans_to_iso5426() => None,
            Some(named) => advice::objection(named, evidence.code_page, &sample),
        };
        let of_windows = || advice::against_controls(named?, &self.windows_words.text);
        (evidence, objection.or_else(|| of_windows().filter(|_| !evidence.leans_to_iso5426())))
    }
}

#[derive(Default)]
struct WordSample {
    text: Vec<u8>,
    seen: HashSet<Vec<u8>>,
}

impl WordSample {
    fn add(&mut self, record: &[u8]) {
        for word in words(record) {
            if self.text.len() >= SAMPLE_BYTES {
                return;
            }
            if word.len() < SAMPLE_BYTES && self.seen.insert(word.to_vec()) {
                self.text.extend([word, b" "].concat());
            }
        }
    }
}
