//! Recognises a format by the first bytes of a file.

use std::borrow::Cow;

use quick_xml::events::Event;

use super::cut::padding;
use super::{Encoding, ReadError, irbis, iso2709};
use crate::language::{message, say};

pub(super) const SAMPLE_BYTES: usize = 64 << 10;
pub(super) const GZIP_MARK: &[u8] = b"\x1f\x8b";

/// How files start that people mistake for exports, and the message for them.
const FOREIGN: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "input-is-zip"),
    (b"%PDF-", "input-is-pdf"),
    (b"{\\rtf", "input-is-rtf"),
    (b"\xfd7zXZ\0", "input-is-xz"),
    (b"BZh9", "input-is-bzip2"),
    (b"\x28\xb5\x2f\xfd", "input-is-zstandard"),
    (GZIP_MARK, "input-is-packed-twice"),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// In any notation, `.mrk` too.
    Text,
    Iso2709,
    /// MARCXML or MarcXchange.
    Xml,
    Json,
    Irbis,
}

impl Format {
    /// A raw record as the judges of its character set are to see it.
    pub(super) fn for_judging(self, bytes: &[u8]) -> Cow<'_, [u8]> {
        if self == Self::Irbis { irbis::with_delimiters(bytes) } else { bytes.into() }
    }

    /// Whether a raw record has its end.
    pub fn ends_record(self, raw: &[u8]) -> bool {
        raw.trim_ascii_end().ends_with(&[match self {
            Self::Iso2709 => iso2709::RECORD_END,
            Self::Json => b'}',
            Self::Xml | Self::Text | Self::Irbis => b'>',
        }])
    }
}

pub(super) fn format(sample: &[u8]) -> Result<Format, ReadError> {
    if let Some((_, id)) = FOREIGN.iter().find(|(mark, _)| sample.starts_with(mark)) {
        return Err(ReadError::File(message(id, &[])));
    }
    let content = &sample[padding(sample)..];
    let second = content.get(1..).unwrap_or_default().trim_ascii_start().first();
    match (content.first(), second) {
        _ if iso2709::is_recognised(sample) => Ok(Format::Iso2709),
        _ if is_binary(sample) => Err(ReadError::File(say!("input-is-binary"))),
        (Some(b'<'), _) => Ok(Format::Xml),
        (Some(b'{' | b'['), None | Some(b'"' | b'{' | b'}' | b'[' | b']')) => Ok(Format::Json),
        _ if irbis::is_recognised(sample) => Ok(Format::Irbis),
        _ => Ok(Format::Text),
    }
}

/// Text may hold a stray control character, but not one in every twenty bytes.
fn is_binary(sample: &[u8]) -> bool {
    let controls = sample.iter().filter(|byte| matches!(byte, 0..=8 | 0x0e..=0x19 | 0x1c..=0x1f));
    controls.count() > 3.max(sample.len() / 20)
}

/// The legacy character set that an XML declaration names.
pub(super) fn xml_encoding(sample: &[u8]) -> Result<Option<Encoding>, ReadError> {
    let content = &sample[padding(sample)..];
    let text = content.utf8_chunks().next().map(|chunk| chunk.valid()).unwrap_or_default();
    let Ok(Event::Decl(declaration)) = quick_xml::Reader::from_str(text).read_event() else {
        return Ok(None);
    };
    let Some(Ok(name)) = declaration.encoding() else { return Ok(None) };
    // Editors save as UTF-8 and leave the declaration; no code page is valid UTF-8 by chance.
    if !text.is_ascii() && content.len() - text.len() < char::MAX_LEN_UTF8 {
        return Ok(None);
    }
    let encoding: Encoding = name.parse().map_err(|_| {
        ReadError::File(say!("charset-unknown-in-xml", name = format_args!("{name:?}")))
    })?;
    Ok(Some(encoding).filter(|encoding| !encoding.is_unicode()))
}
