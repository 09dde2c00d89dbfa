//! The likely character set, with a sample for the user to judge it by. Advice reads no record.

use std::fmt;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    GBK, ISO_8859_2, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1257,
};

use super::words::{is_odd, utf8_word, words};
use crate::exchange::Encoding;
use crate::exchange::transcode::decode;
use crate::language::say;
use crate::record::{printable, quoted};

const SAMPLE_WORDS: usize = 3;
const SAMPLE_CHARACTERS: usize = 60;
/// With fewer words, the detector is often wrong.
const ENOUGH_TO_DETECT: usize = 50;
/// With fewer, odd words may be what the records hold.
const ENOUGH_TO_REFUSE: usize = 10;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CharsetAdvice {
    pub encoding: Encoding,
    pub sample: String,
}

impl CharsetAdvice {
    /// `None` if no word of `bytes` can be read in that set.
    pub(super) fn new(encoding: Encoding, bytes: &[u8]) -> Option<Self> {
        let readable = words(bytes).filter_map(|word| decode(word, encoding));
        let sample: Vec<_> = readable.take(SAMPLE_WORDS).collect();
        let sample: String =
            sample.join(" ").chars().filter(|c| !c.is_control()).take(SAMPLE_CHARACTERS).collect();
        (!sample.is_empty()).then_some(Self { encoding, sample })
    }

    pub fn quoted(&self) -> String {
        quoted(&self.sample)
    }
}

/// Why the set that is named for a file seems wrong.
#[derive(Debug, Clone)]
pub struct CharsetObjection {
    named: CharsetAdvice,
    pub likely: CharsetAdvice,
    /// Too strong to convert the file unasked.
    pub is_strong: bool,
}

impl CharsetObjection {
    pub(super) fn new(
        named: Encoding,
        likely: Encoding,
        word: &[u8],
        is_strong: bool,
    ) -> Option<Self> {
        Some(Self {
            named: CharsetAdvice::new(named, word)?,
            likely: CharsetAdvice::new(likely, word)?,
            is_strong,
        })
    }
}

impl fmt::Display for CharsetObjection {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { named, likely, .. } = self;
        formatter.write_str(&say!(
            "charset-seems-wrong",
            sample = named.quoted(),
            set = named.encoding,
            other_sample = likely.quoted(),
            likely = likely.encoding,
            name = likely.encoding.label()
        ))
    }
}

/// Says so if a record that is not UTF-8 has words that are.
pub(super) fn mixture(bytes: &[u8], other: Encoding) -> Option<String> {
    let word = quoted(utf8_word(bytes, other)?);
    Some(say!("charset-mixture", sample = word))
}

fn count_odd(sample: &[u8], set: Encoding) -> usize {
    words(sample).filter(|word| decode(word, set).is_none_or(|text| is_odd(&text))).count()
}

/// The detector's guess, unless a common code page makes clearly more sense. `region` is the
/// top-level domain that goes with the language of cataloguing.
pub(super) fn likely_code_page(sample: &[u8], region: Option<&str>) -> Encoding {
    if sample.is_empty() {
        return Encoding::WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The non-sorting marks of Latin-1, which the detector does not know.
    let has_marks = words(sample).any(|word| word.starts_with(&[0x98]) && word.len() > 1)
        && sample.contains(&0x9c);
    detector.feed(sample, true);
    let mut guess =
        Encoding::Standard(detector.guess(region.map(str::as_bytes), Utf8Detection::Deny));
    // Nothing speaks for a rarer code page that makes the same words.
    if region.is_none() && decode(sample, guess) == decode(sample, Encoding::WINDOWS_1252) {
        guess = Encoding::WINDOWS_1252;
    }
    let margin = words(sample).count() / 10;
    let common =
        [WINDOWS_1252, WINDOWS_1250, WINDOWS_1251, WINDOWS_1253, GBK].map(Encoding::Standard);
    let rated = common.map(|set| (set, count_odd(sample, set) + margin));
    let marked = has_marks.then(|| (Encoding::Latin1, count_odd(sample, Encoding::Latin1)));
    let candidates = marked.into_iter().chain([(guess, count_odd(sample, guess))]).chain(rated);
    candidates.min_by_key(|&(_, odd)| odd).map_or(guess, |(set, _)| set)
}

pub(super) fn objection(
    named: Encoding,
    likely: Encoding,
    sample: &[u8],
) -> Option<CharsetObjection> {
    against_whole(named, likely, sample).or_else(|| against_some_words(named, sample))
}

fn against_whole(named: Encoding, likely: Encoding, sample: &[u8]) -> Option<CharsetObjection> {
    let all = words(sample).count();
    let differs = |word: &&[u8]| decode(word, named) != decode(word, likely);
    let different = words(sample).filter(differs).count();
    let gain = count_odd(sample, named).checked_sub(count_odd(sample, likely))?;
    let is_detected = different >= ENOUGH_TO_DETECT && different * 10 > all;
    let is_strong = (gain >= ENOUGH_TO_REFUSE && gain * 4 > all) || is_detected;
    let mut telling = words(sample).filter(differs);
    telling
        .find_map(|word| CharsetObjection::new(named, likely, word, is_strong))
        .filter(|_| is_strong || gain * 4 > all)
}

/// Code pages for Latin agree on most words, but "Władysław" in one is "W³adys³aw" in another.
fn against_some_words(named: Encoding, sample: &[u8]) -> Option<CharsetObjection> {
    [WINDOWS_1252, WINDOWS_1250, ISO_8859_2].map(Encoding::Standard).into_iter().find_map(|other| {
        let is_odd_in = |word, set| decode(word, set).map(|text| is_odd(&text));
        let is_inside =
            |word: &[u8]| word.first().into_iter().chain(word.last()).all(u8::is_ascii_alphabetic);
        let mut mended = words(sample).filter(|&word| {
            is_inside(word)
                && (is_odd_in(word, named), is_odd_in(word, other)) == (Some(true), Some(false))
        });
        let objection = CharsetObjection::new(named, other, mended.nth(1)?, false);
        objection.filter(|_| count_odd(sample, other) < count_odd(sample, named))
    })
}

/// The words with a byte that is a control character in ISO 8859, and no part of a pair of
/// non-sorting marks.
pub(super) fn windows_words(record: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut is_marked = false;
    let mut is_stray = move |byte: &u8| match byte {
        0x88 | 0x98 => std::mem::replace(&mut is_marked, true),
        0x89 | 0x9c => !std::mem::take(&mut is_marked),
        _ => (0x80..0xa0).contains(byte),
    };
    words(record).filter(move |word| word.iter().filter(|byte| is_stray(byte)).count() > 0)
}

/// Windows writes its own code pages under the names of ISO 8859. `sample` has [`windows_words`].
pub(super) fn against_controls(named: Encoding, sample: &[u8]) -> Option<CharsetObjection> {
    let likely = Encoding::Standard(match named.name() {
        "ISO-8859-1" | "ISO-8859-15" => WINDOWS_1252,
        "ISO-8859-2" => WINDOWS_1250,
        "ISO-8859-7" => WINDOWS_1253,
        "ISO-8859-4" | "ISO-8859-13" => WINDOWS_1257,
        _ => return None,
    });
    let has_sense = |word: &&[u8]| decode(word, likely).is_some_and(|text| !is_odd(&text));
    let (word, likely) = words(sample)
        .filter(has_sense)
        .find_map(|word| Some((word, CharsetAdvice::new(likely, word)?)))?;
    // A dash that stands alone leaves nothing to see, so the control characters are spelled out.
    let sample = printable(&decode(word, named)?).chars().take(SAMPLE_CHARACTERS).collect();
    Some(CharsetObjection {
        named: CharsetAdvice { encoding: named, sample },
        likely,
        is_strong: false,
    })
}
