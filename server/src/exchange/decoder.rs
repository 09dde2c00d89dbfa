//! One raw record to a [`Record`].

use std::sync::{Arc, OnceLock};

use super::charset::{
    CharsetAdvice, CharsetChoice, CharsetEvidence, CharsetJudge, DeclaredCharset,
};
use super::declaration::declare_unicode;
use super::declaration::declared;
use super::iso2709::{FrameDamage, isis};
use super::transcode::transcode;
use super::{Encoding, Format, irbis, iso2709, iso5426, json, xml};
use crate::language::say;
use crate::notation;
use crate::record::{FlawKind, Record, Span, Storage, TagFilter, limits, lines, not_utf8};

/// Keeps nothing from one record to the next, so any record can be decoded again, alone.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Decoder {
    format: Format,
    charsets: KnownCharsets,
    recovers: bool,
    overrides_doubt: bool,
    wanted: Option<Arc<TagFilter>>,
}

/// What is known of the character sets of the raw records.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum KnownCharsets {
    /// They are UTF-8, or have been transcoded to it from this set.
    Settled(Encoding),
    Surveyed {
        evidence: CharsetEvidence,
        named: Option<Encoding>,
    },
    /// UTF-8 so far. The reader fills this in before it gives a record that is not.
    Pending(Arc<OnceLock<CharsetEvidence>>),
}

/// How a record was read.
#[derive(Debug, Default)]
pub struct HowRead {
    /// The set that its characters beyond ASCII came from, if not UTF-8.
    pub encoding: Option<Encoding>,
    /// For a record whose bytes could not be decoded.
    pub advice: Option<CharsetAdvice>,
    pub damage: Option<FrameDamage>,
}

impl Decoder {
    pub(super) fn new(format: Format, charsets: KnownCharsets) -> Self {
        Self { format, charsets, recovers: false, overrides_doubt: false, wanted: None }
    }

    /// Reads damaged ISO 2709 by its terminators.
    pub fn recovering(self, recovers: bool) -> Self {
        Self { recovers, ..self }
    }

    /// Takes the named character set wherever there is doubt.
    pub fn overriding_doubt(self, overrides_doubt: bool) -> Self {
        Self { overrides_doubt, ..self }
    }

    /// May leave out the other fields, where that is quicker. Flaws are found as ever.
    pub fn reading_only(self, wanted: Option<Arc<TagFilter>>) -> Self {
        Self { wanted, ..self }
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// The character set of the file as a whole, if it is not UTF-8. Raw records come transcoded.
    pub fn outer(&self) -> Option<Encoding> {
        match self.charsets {
            KnownCharsets::Settled(set) if set != Encoding::UTF_8 => Some(set),
            _ => None,
        }
    }

    /// Whether all that has been read is taken for UTF-8.
    pub fn is_all_utf8(&self) -> bool {
        match &self.charsets {
            KnownCharsets::Settled(set) => *set == Encoding::UTF_8,
            KnownCharsets::Pending(late) => late.get().is_none(),
            KnownCharsets::Surveyed { evidence, named } => {
                named.is_none() && !evidence.has_legacy()
            }
        }
    }

    /// Whether a record in ASCII would be stored in a legacy set once it has an accent.
    pub fn is_legacy_throughout(&self) -> bool {
        match self.charsets {
            KnownCharsets::Settled(set) => !set.is_unicode(),
            KnownCharsets::Pending(_) => false,
            KnownCharsets::Surveyed { evidence, named } => {
                (self.format == Format::Text && named.is_some()) || evidence.has_only_legacy()
            }
        }
    }

    pub(super) fn charsets(&self) -> &KnownCharsets {
        &self.charsets
    }

    /// Never fails: what cannot be read becomes a flaw. Says whether the record was transcoded.
    pub fn decode(&self, bytes: &[u8], record: &mut Record) -> bool {
        self.decode_and_tell(bytes, record).encoding.is_some_and(|set| !set.is_unicode())
    }

    /// A record that is transcoded then declares Unicode. Says too whether that changed it.
    pub fn decode_as_unicode(&self, bytes: &[u8], record: &mut Record) -> (HowRead, bool) {
        let reading = self.decode_and_tell(bytes, record);
        let is_transcoded = reading.encoding.is_some_and(|set| !set.is_unicode());
        (reading, is_transcoded && declare_unicode(record))
    }

    pub(super) fn decode_and_tell(&self, bytes: &[u8], record: &mut Record) -> HowRead {
        if bytes.len() > limits::RECORD_BYTES {
            refuse(bytes, record);
            return HowRead::default();
        }
        let standard = (self.format == Format::Iso2709).then(|| isis::standardise(bytes)).flatten();
        let bytes = standard.as_deref().unwrap_or(bytes);
        let mut reading = HowRead { damage: self.read(bytes, None, record), ..HowRead::default() };
        let judge = |evidence, named| CharsetJudge {
            evidence,
            named,
            overrides_doubt: self.overrides_doubt,
        };
        match self.charsets {
            KnownCharsets::Settled(set) if set == Encoding::UTF_8 => {}
            KnownCharsets::Settled(set) => {
                reading.encoding = Some(set).filter(|_| !bytes.is_ascii());
                explain(record, || set.mismatch());
            }
            KnownCharsets::Surveyed { evidence, named } => {
                self.reconsider(judge(evidence, named), bytes, record, &mut reading);
            }
            KnownCharsets::Pending(ref late) => {
                if let Some(&evidence) = late.get() {
                    self.reconsider(judge(evidence, None), bytes, record, &mut reading);
                }
            }
        }
        match self.format {
            Format::Json => record.storage = Storage::Markup { format: None, kind: None },
            Format::Xml => {}
            _ if reading.encoding.is_some_and(|set| !set.is_unicode()) => {
                record.storage = Storage::Legacy
            }
            _ => {}
        }
        if standard.is_some() {
            let is_recoverable = reading.damage.is_none();
            let cause = match reading.damage {
                Some(damage) => say!("iso-isis-and-damage", cause = damage.cause),
                None => say!("iso-isis"),
            };
            reading.damage = Some(FrameDamage { cause, is_recoverable });
        }
        if let Some(damage) =
            reading.damage.as_ref().filter(|found| !(found.is_recoverable && self.recovers))
        {
            report(damage, record);
        }
        reading
    }

    fn read(
        &self,
        bytes: &[u8],
        legacy: Option<Encoding>,
        record: &mut Record,
    ) -> Option<FrameDamage> {
        let read = match self.format {
            Format::Iso2709 => return iso2709::read(bytes, legacy, self.wanted.as_deref(), record),
            Format::Text => notation::parse,
            Format::Xml => xml::read,
            Format::Json => json::read,
            Format::Irbis => irbis::read,
        };
        match legacy {
            None => record.read_utf8(bytes, read, not_utf8),
            Some(Encoding::Iso5426) => {
                let mut utf8 = Vec::with_capacity(bytes.len());
                iso5426::transcode(bytes, true, &mut utf8);
                record.read_utf8(&utf8, read, |_| Encoding::Iso5426.mismatch());
            }
            Some(set) => record.read_utf8(&transcode(bytes, set), read, |_| set.mismatch()),
        }
        None
    }

    /// For a record that has been read as UTF-8.
    fn reconsider(
        &self,
        judge: CharsetJudge,
        bytes: &[u8],
        record: &mut Record,
        reading: &mut HowRead,
    ) {
        let declared = match self.format {
            Format::Iso2709 => declared(record),
            _ => DeclaredCharset::UnicodeOrNothing,
        };
        let judged = self.format.for_judging(bytes);
        match judge.choose(&judged, declared) {
            CharsetChoice::Unicode => {}
            CharsetChoice::Legacy(set) => {
                self.read(bytes, Some(set), record);
                reading.encoding = Some(set);
                explain(record, || {
                    reading.advice = judge.advise(&judged).filter(|advice| advice.encoding != set);
                    reading.advice.as_ref().map_or_else(
                        || set.mismatch(),
                        |advice| {
                            say!(
                                "charset-reads-otherwise",
                                set,
                                sample = advice.quoted(),
                                likely = advice.encoding,
                                name = advice.encoding.label()
                            )
                        },
                    )
                });
            }
            CharsetChoice::Doubt(cause, advice) => {
                reading.advice = advice;
                if !explain(record, || cause.clone()) {
                    let source = record.source();
                    let at = source.find(|found: char| !found.is_ascii()).unwrap_or(0);
                    let span = Span::new(at, source.ceil_char_boundary(at + 1));
                    record.push_flaw(FlawKind::Encoding(cause), span);
                }
            }
        }
    }
}

/// Gives undecodable bytes a better cause, and tells whether there are any.
fn explain(record: &mut Record, cause: impl FnOnce() -> String) -> bool {
    let flaw = record.flaws.iter_mut().find(|flaw| matches!(flaw.kind, FlawKind::Encoding(_)));
    flaw.map(|flaw| flaw.kind = FlawKind::Encoding(cause())).is_some()
}

fn report(damage: &FrameDamage, record: &mut Record) {
    // A cut through a character is no fault of the character set.
    record.flaws.clear();
    let cause = match &damage.cause {
        cause if damage.is_recoverable => say!("iso-recoverable", cause),
        cause => cause.clone(),
    };
    let label = record.fields().first().map(|label| label.span).unwrap_or_default();
    record.push_flaw(FlawKind::Broken(cause), label);
}

/// Keeps only the start of the first line, to have something to point at.
fn refuse(bytes: &[u8], record: &mut Record) {
    let start = &bytes[..80];
    record.reset(&String::from_utf8_lossy(&start[lines(start).next().unwrap_or_default()]));
    let cause = say!("flaw-record-too-long", mebibytes = limits::RECORD_BYTES >> 20);
    record.push_flaw(FlawKind::TooLarge(cause), Span::new(0, record.source().len()));
}
