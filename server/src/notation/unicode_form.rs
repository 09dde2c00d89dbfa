//! Brings the values of a record to one Unicode form, and leaves its layout as it is.

use unicode_normalization::UnicodeNormalization;

use super::{Edit, FieldWriter, Place, Places};
use crate::record::same_text::is_variant_ideograph;
use crate::record::{Record, Tag, Value};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UnicodeForm {
    /// NFC: `é` is one character.
    Composed,
    /// NFD: `é` is `e` and an accent.
    Decomposed,
}

impl UnicodeForm {
    fn of(self, text: &str) -> String {
        let mut out = String::with_capacity(text.len());
        for piece in text.split_inclusive(is_variant_ideograph) {
            let (start, variant) =
                piece.split_at(piece.trim_end_matches(is_variant_ideograph).len());
            match self {
                Self::Composed => out.extend(start.nfc()),
                Self::Decomposed => out.extend(start.nfd()),
            }
            out.push_str(variant);
        }
        out
    }

    fn of_all_but_addresses(self, text: &str) -> String {
        let words = text.split_inclusive(char::is_whitespace);
        words.map(|word| if is_address(word) { word.into() } else { self.of(word) }).collect()
    }

    /// Record numbers and web addresses stay, since other systems compare their bytes; so do coded
    /// values, whose positions would shift.
    pub fn edits(self, record: &Record) -> Vec<Edit> {
        let mut edits = Vec::new();
        for field in record.fields() {
            let mut add = |value: Value, place: Place| {
                let old = record.text(value);
                if old.is_ascii() || place.settled(old).is_coded() {
                    return;
                }
                let new = Some(self.of_all_but_addresses(old)).filter(|new| new != old);
                let written = new.map(|new| FieldWriter(field.style).value(&new, place));
                edits.extend(written.map(|written| Edit::replace(value.span, written)));
            };
            if field.is_control() && !matches!(field.tag.as_str(), "001" | "003") {
                add(field.value, Place::of_field(field.tag));
            }
            let mut places = Places::new(field.tag);
            for subfield in record.subfields(field) {
                if !is_number_or_address(field.tag, subfield.code) {
                    add(subfield.value, places.of(subfield.code));
                }
                places.pass(subfield.code, record.text(subfield.value));
            }
        }
        edits
    }
}

fn is_address(word: &str) -> bool {
    let word = word.trim_start_matches(|c: char| !c.is_alphanumeric()).to_ascii_lowercase();
    word.contains("://") || ["www.", "urn:", "mailto:"].iter().any(|start| word.starts_with(start))
}

fn is_number_or_address(tag: Tag, code: Option<char>) -> bool {
    matches!(
        (tag.number(), code.unwrap_or_default()),
        (_, '1' | '3' | '9' | 'R')
            | (Some(10..=35), 'a' | 'y' | 'z')
            | (Some(856), 'a' | 'd' | 'f' | 'g' | 'u')
    )
}
