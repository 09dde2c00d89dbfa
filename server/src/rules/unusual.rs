//! The few values of a record in which the rules on text, damage and filler can find anything.
//!
//! Giving those rules no others saves 31% of the instructions of `check`.

use smallvec::SmallVec;
use wide::u8x16;

use super::{Context, DataElement};
use crate::language::say;
use crate::notation::{FieldWriter, Place};
use crate::record::{Field, Span, Subfield, Value};

/// A value of a field, or of one of its subfields.
#[derive(Clone, Copy)]
pub struct UnusualValue<'a> {
    pub context: Context<'a>,
    pub field: &'a Field,
    pub subfield: Option<&'a Subfield>,
    pub value: Value,
    pub text: &'a str,
}

impl<'a> UnusualValue<'a> {
    pub fn element(self) -> Option<DataElement<'a>> {
        let field = self.context.schema.field(self.field.tag)?;
        match self.subfield {
            Some(subfield) => Some(DataElement::subfield(field, field.subfield(subfield.code)?)),
            None => Some(DataElement::field(field)),
        }
    }

    pub fn is_coded(self) -> bool {
        self.element().is_some_and(|element| element.value().is_restricted)
    }

    /// Whether it is text for people to read, unlike a code, a link or a control field.
    pub fn is_words(self) -> bool {
        self.subfield.and_then(|own| own.code).is_some_and(char::is_alphabetic) && !self.is_coded()
    }

    /// Whether it is the text of a note, with a space at both ends.
    pub fn is_padded_note(self) -> bool {
        self.text.starts_with(' ')
            && self.text.ends_with(' ')
            && !self.text.trim().is_empty()
            && !self.notation_place().is_coded()
            && self.is_words()
            && self.element().is_some_and(|element| element.field.role.is_none())
    }

    pub fn notation_place(self) -> Place {
        match self.subfield {
            Some(subfield) => Place::of_subfield(self.field.tag, subfield.code),
            None => Place::of_field(self.field.tag),
        }
    }

    pub fn span(self, bytes: std::ops::Range<usize>) -> Span {
        self.context.record.span_in(self.value, bytes)
    }

    /// `text` as it has to be written inside this value.
    pub fn written(self, text: &str) -> String {
        // Between other characters, a space needs no escape.
        let written =
            FieldWriter(self.field.style).value(&format!("x{text}x"), self.notation_place());
        written[1..written.len() - 1].into()
    }

    pub fn place(self) -> String {
        match self.subfield.and_then(|subfield| subfield.code).filter(char::is_ascii_graphic) {
            Some(code) => format!("{} ${code}", self.field.tag),
            None => say!("element-field", tag = self.field.tag),
        }
    }
}

/// In the order of the text.
pub fn values(context: Context<'_>) -> SmallVec<[UnusualValue<'_>; 4]> {
    let (record, mut found) = (context.record, SmallVec::new());
    for field in record.fields() {
        let mut add = |subfield, value| {
            found.push(UnusualValue { context, field, subfield, value, text: record.text(value) });
        };
        if !field.value.is_empty() && is_unusual(record.bytes_from(field.value)) {
            add(None, field.value);
        }
        for subfield in record.subfields(field) {
            let bytes = record.bytes_from(subfield.value);
            if is_unusual(bytes) || (bytes.1.first() == Some(&b' ') && field.tag.bytes()[0] != b'1')
            {
                add(Some(subfield), subfield.value);
            }
        }
    }
    found
}

const CHUNK: usize = 16;

/// Usual are printable ASCII but for `$`, `&` and `<`, and Latin letters or accents that stand alone
/// between those, but for Ã. It looks at the first `length` bytes, and reads whole chunks.
fn is_unusual((mut length, mut bytes): (usize, &[u8])) -> bool {
    loop {
        let chunk =
            u8x16::from_array(bytes.first_chunk().copied().unwrap_or_else(|| padded(bytes)));
        let is = |byte| chunk.simd_eq(u8x16::splat(byte));
        let is_in = |first: u8, last: u8| {
            let above = chunk - u8x16::splat(first);
            above.min(u8x16::splat(last - first)).simd_eq(above)
        };
        // `$` and `&` differ in one bit.
        let is_sign = (chunk | u8x16::splat(b'$' ^ b'&')).simd_eq(u8x16::splat(b'&')) | is(b'<');
        let others = (is_in(b' ', b'~') & !is_sign).to_bitmask() ^ 0xffff;
        if (others.trailing_zeros() as usize) < length.min(CHUNK) {
            // The characters from U+00C0 to U+033F start so, and Ã ends in 0x83.
            let starts = is_in(0xc3, 0xcc).to_bitmask() & !(others << 1);
            let ends = (is_in(0x80, 0xbf) & !is(0x83)).to_bitmask();
            if ((others & !(starts | ends)).trailing_zeros() as usize) < length.min(CHUNK) {
                return true;
            }
        }
        if length <= CHUNK {
            return false;
        }
        // Chunks overlap by a byte, so that every two neighbours are seen together.
        (length, bytes) = (length - (CHUNK - 1), bytes.get(CHUNK - 1..).unwrap_or_default());
    }
}

#[cold]
fn padded(bytes: &[u8]) -> [u8; CHUNK] {
    let mut chunk = [0; CHUNK];
    chunk[..bytes.len()].copy_from_slice(bytes);
    chunk
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sign_is_seen_wherever_it_stands_in_the_value_and_not_after_it() {
        let unusual =
            ["$", "&", "<", "\t", "\u{7f}", "\u{98}", "\u{34f}", "Ã", "éé", "α", "я", "\u{fffd}"];
        let usual = ["a", "é", "ő", "e\u{301}", "été"];
        for (signs, expected) in [(&unusual[..], true), (&usual[..], false)] {
            for (sign, before) in signs.iter().flat_map(|sign| (0..50).map(move |at| (sign, at))) {
                for after in ["", "b", &"b".repeat(40)] {
                    let text = format!("{:before$}{sign}{after}", "");
                    assert_eq!(is_unusual((text.len(), text.as_bytes())), expected, "{text:?}");
                    assert!(!is_unusual((before, text.as_bytes())), "{text:?}");
                }
            }
        }
    }
}
