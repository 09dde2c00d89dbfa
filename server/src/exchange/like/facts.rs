//! What has to be known of a raw record, to keep it or to write another in its place.

use xxhash_rust::xxh3::xxh3_64;

use super::key::{ContentKey, key};
use crate::exchange::conversion::check_flaws;
use crate::exchange::declaration::{self, declare_unicode};
use crate::exchange::iso2709::isis;
use crate::exchange::{Decoder, Encoding, Format, Target};
use crate::record::Record;

pub struct RecordFacts {
    /// Of the record as its text has it. `None` if it cannot be converted to text.
    pub key: Option<ContentKey>,
    /// See [`RecordFacts::identity`].
    pub identity: Option<u64>,
    /// `None` for ASCII.
    pub encoding: Option<Encoding>,
    /// The sets in 100 `$a`, where the text has UTF-8 in their place.
    pub declared: Option<String>,
    pub is_damaged: bool,
    pub is_isis: bool,
}

impl RecordFacts {
    /// Leaves the raw record in `record`, as its text has it.
    pub fn read(bytes: &[u8], decoder: &Decoder, record: &mut Record) -> Self {
        let reading = decoder.decode_and_tell(bytes, record);
        let is_legacy = reading.encoding.is_some_and(|set| !set.is_unicode());
        let declared = declaration::written(record).filter(|_| is_legacy).map(str::to_owned);
        let is_readable = if decoder.format() == Format::Text {
            record.flaws.iter().all(|flaw| !flaw.kind.hides_source())
        } else {
            if is_legacy {
                declare_unicode(record);
            }
            check_flaws(record).is_ok()
                && !record.fields().is_empty()
                && Target::Text.write(&mut String::new(), record).is_ok()
        };
        Self {
            key: is_readable.then(|| key(record, decoder.format())),
            identity: Self::identity(record),
            encoding: reading.encoding.or((!bytes.is_ascii()).then_some(Encoding::UTF_8)),
            declared,
            is_damaged: reading.damage.is_some(),
            is_isis: reading.damage.is_some() && isis::standardise(bytes).is_some(),
        }
    }

    /// A hash of the 001 up to its first letter beyond ASCII, and of its digits. Those are the same
    /// in whatever character set the record is read.
    pub fn identity(record: &Record) -> Option<u64> {
        let identifier = record.identifier()?;
        let start = identifier.bytes().take_while(u8::is_ascii);
        let digits = identifier.bytes().skip_while(u8::is_ascii).filter(u8::is_ascii_digit);
        Some(xxh3_64(&Vec::from_iter(start.chain(digits))))
    }

    pub fn is_legacy(&self) -> bool {
        self.encoding.is_some_and(|set| !set.is_unicode())
    }
}

/// The character sets of a file's records, the commonest first, each with what a record in it declares.
#[derive(Default)]
pub struct SetCensus(pub(super) Vec<(Encoding, Option<String>)>);

impl SetCensus {
    pub fn of<'a>(records: impl IntoIterator<Item = &'a RecordFacts>) -> Self {
        let mut counts: Vec<(usize, Encoding, &RecordFacts)> = Vec::new();
        for facts in records.into_iter().filter(|facts| facts.key.is_some()) {
            let Some(set) = facts.encoding else { continue };
            match counts.iter_mut().find(|(_, known, _)| *known == set) {
                Some((count, ..)) => *count += 1,
                None => counts.push((1, set, facts)),
            }
        }
        counts.sort_by_key(|&(count, ..)| std::cmp::Reverse(count));
        Self(counts.into_iter().map(|(_, set, facts)| (set, facts.declared.clone())).collect())
    }

    pub fn utf8() -> Self {
        Self(vec![(Encoding::UTF_8, None)])
    }

    pub fn commonest(&self) -> Option<Encoding> {
        self.0.first().map(|(set, _)| *set)
    }

    pub fn commonest_legacy(&self) -> Option<Encoding> {
        self.0.iter().map(|(set, _)| *set).find(|set| !set.is_unicode())
    }

    pub(super) fn has(&self, wanted: Encoding) -> bool {
        self.0.iter().any(|(set, _)| *set == wanted)
    }
}
