//! Which character set a record is in. A file may mix sets and declare the wrong one, so this is
//! settled record by record, with the evidence of the whole file. In doubt, a record is refused.

mod advice;
mod evidence;
mod iso5426_signs;
mod language;
mod words;

pub use advice::{CharsetAdvice, CharsetObjection};
pub use evidence::{CharsetEvidence, CharsetSurvey};

use super::Encoding;
use crate::language::say;
use iso5426_signs::Iso5426Rating;

/// What a record says of itself in 100 `$a`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DeclaredCharset {
    Iso5426,
    OtherLegacy,
    UnicodeOrNothing,
}

#[derive(Debug)]
pub enum CharsetChoice {
    Unicode,
    Legacy(Encoding),
    /// Says why, and what is likely.
    Doubt(String, Option<CharsetAdvice>),
}

/// All that is known about a file's character sets.
#[derive(Clone, Copy)]
pub struct CharsetJudge {
    pub evidence: CharsetEvidence,
    /// By the user, or in an XML declaration. Never a form of Unicode.
    pub named: Option<Encoding>,
    /// The user wants the named set wherever there is doubt.
    pub overrides_doubt: bool,
}

impl CharsetJudge {
    pub fn choose(&self, bytes: &[u8], declared: DeclaredCharset) -> CharsetChoice {
        match (simdutf8::basic::from_utf8(bytes), self.named) {
            (Ok(text), Some(named)) if text.is_ascii() && has_shift(bytes) => {
                CharsetChoice::Legacy(named)
            }
            (Ok(text), _) if text.is_ascii() => CharsetChoice::Unicode,
            (Ok(text), _) => self.weigh_utf8(text, declared),
            (Err(_), Some(named)) => self.read_as_named(bytes, named, declared),
            (Err(_), None) => self.read_as_declared(bytes, declared),
        }
    }

    /// What to suggest for a record that is not UTF-8.
    pub fn advise(&self, bytes: &[u8]) -> Option<CharsetAdvice> {
        let is_iso5426 = match Iso5426Rating::of(bytes) {
            Iso5426Rating::Sure => self.evidence.allows_iso5426(Iso5426Rating::Sure),
            Iso5426Rating::Against => false,
            _ => self.evidence.leans_to_iso5426(),
        };
        CharsetAdvice::new(
            if is_iso5426 { Encoding::Iso5426 } else { self.evidence.code_page },
            bytes,
        )
    }

    /// A few letters in a legacy set, above all in GBK, can be valid UTF-8 by chance.
    fn weigh_utf8(&self, text: &str, declared: DeclaredCharset) -> CharsetChoice {
        let CharsetEvidence { utf8, legacy, code_page, .. } = self.evidence;
        let set = self.named.unwrap_or(code_page);
        let is_suspected = match self.named {
            _ if legacy == 0 && utf8 > 0 => false,
            Some(_) => true,
            None if set.is_multibyte() => legacy > 0 || declared == DeclaredCharset::OtherLegacy,
            None => legacy > utf8,
        };
        if !is_suspected || words::is_surely_utf8(text) {
            return CharsetChoice::Unicode;
        }
        let bytes = text.as_bytes();
        let Some(is_odd_in_set) = words::is_odd_in(set, bytes) else {
            return CharsetChoice::Unicode;
        };
        let is_all_legacy = self.evidence.is_all_legacy();
        let is_beyond_latin1 = text.chars().all(|found| found.is_ascii() || found > 'ÿ');
        let is_legacy = match (words::is_odd_in(Encoding::UTF_8, bytes), is_odd_in_set) {
            (Some(false), false) if is_all_legacy && !set.is_multibyte() && is_beyond_latin1 => {
                false
            }
            (Some(false), _) if !set.is_multibyte() => return CharsetChoice::Unicode,
            (Some(false), true) if !is_all_legacy => return CharsetChoice::Unicode,
            (Some(true), false) if set.is_multibyte() => {
                utf8 == 0 || declared != DeclaredCharset::UnicodeOrNothing
            }
            _ if legacy == 0 => return CharsetChoice::Unicode,
            (_, false) => is_all_legacy,
            (Some(true), true) if !is_all_legacy && !set.is_multibyte() => {
                return CharsetChoice::Unicode;
            }
            (_, true) => false,
        };
        if self.named.is_some() && (is_legacy || self.overrides_doubt) {
            return CharsetChoice::Legacy(set);
        }
        let Some((unicode, other)) =
            CharsetAdvice::new(Encoding::UTF_8, bytes).zip(CharsetAdvice::new(set, bytes))
        else {
            return CharsetChoice::Unicode;
        };
        let cause = say!(
            "charset-two-readings",
            sample = unicode.quoted(),
            other_sample = other.quoted(),
            other = set
        );
        let cause = match self.named {
            Some(_) => say!("charset-insist", cause, set),
            None => say!("charset-try", cause, name = set.label()),
        };
        CharsetChoice::Doubt(cause, Some(other))
    }

    fn read_as_named(
        &self,
        bytes: &[u8],
        named: Encoding,
        declared: DeclaredCharset,
    ) -> CharsetChoice {
        let doubt = |cause: String, advice| match self.overrides_doubt {
            true => CharsetChoice::Legacy(named),
            false => CharsetChoice::Doubt(say!("charset-insist", cause, set = named), advice),
        };
        if let Some(mixture) = advice::mixture(bytes, named) {
            return doubt(mixture, None);
        }
        let rating = Iso5426Rating::of(bytes);
        let may_be_iso5426 = match rating {
            _ if named == Encoding::Iso5426 || !self.evidence.has_iso5426() => false,
            Iso5426Rating::Sure => true,
            _ if self.evidence.allows_iso5426(Iso5426Rating::Unsure) => true,
            Iso5426Rating::Likely | Iso5426Rating::Unsure => declared == DeclaredCharset::Iso5426,
            Iso5426Rating::Against => false,
        };
        let is_believed = rating == Iso5426Rating::Sure || self.evidence.allows_iso5426(rating);
        match CharsetAdvice::new(Encoding::Iso5426, bytes).filter(|_| may_be_iso5426) {
            None => CharsetChoice::Legacy(named),
            Some(_) if is_believed && declared == DeclaredCharset::Iso5426 => {
                CharsetChoice::Legacy(Encoding::Iso5426)
            }
            Some(advice) => doubt(
                say!("charset-may-be-iso5426", set = named, sample = advice.quoted()),
                Some(advice),
            ),
        }
    }

    fn read_as_declared(&self, bytes: &[u8], declared: DeclaredCharset) -> CharsetChoice {
        if let Some(mixture) = advice::mixture(bytes, self.evidence.code_page) {
            return CharsetChoice::Doubt(mixture, None);
        }
        if declared == DeclaredCharset::Iso5426 {
            let rating = Iso5426Rating::of(bytes);
            if self.evidence.allows_iso5426(rating) {
                return CharsetChoice::Legacy(Encoding::Iso5426);
            }
            if let Some(doubt) = self.show_both(bytes, rating) {
                return doubt;
            }
        }
        let advice = self.advise(bytes);
        let byte = bytes.utf8_chunks().find_map(|chunk| chunk.invalid().first().copied());
        let cause = match declared {
            DeclaredCharset::Iso5426 => say!("charset-iso5426-in-doubt"),
            _ => {
                say!("charset-not-utf8", byte = format_args!("0x{:02X}", byte.unwrap_or_default()))
            }
        };
        let cause = match &advice {
            Some(advice) => say!(
                "charset-read-and-try",
                cause,
                sample = advice.quoted(),
                likely = advice.encoding,
                name = advice.encoding.label()
            ),
            None => say!("charset-name-it", cause),
        };
        CharsetChoice::Doubt(cause, advice)
    }

    /// For a record whose declaration of ISO 5426 may well be true. Advice for the code page
    /// alone would lead the user to garble it.
    fn show_both(&self, bytes: &[u8], rating: Iso5426Rating) -> Option<CharsetChoice> {
        let CharsetEvidence { code_page, .. } = self.evidence;
        let is_plausible = words::is_odd_in(Encoding::Iso5426, bytes) == Some(false);
        let is_favoured = self.evidence.leans_to_iso5426()
            || (is_plausible && words::is_odd_in(code_page, bytes) != Some(false));
        if rating == Iso5426Rating::Against && !is_favoured {
            return None;
        }
        let (own, other) =
            (CharsetAdvice::new(Encoding::Iso5426, bytes)?, CharsetAdvice::new(code_page, bytes)?);
        let (first, second) = if is_favoured { (own, other) } else { (other, own) };
        let cause = say!(
            "charset-read-and-choose",
            cause = say!("charset-iso5426-in-doubt"),
            sample = first.quoted(),
            likely = first.encoding,
            name = first.encoding.label(),
            other_sample = second.quoted(),
            other = second.encoding,
            other_name = second.encoding.label()
        );
        Some(CharsetChoice::Doubt(cause, Some(first)))
    }
}

/// Whether ASCII bytes shift to another set.
fn has_shift(bytes: &[u8]) -> bool {
    memchr::memchr2(0x1b, 0x0e, bytes).is_some()
}
