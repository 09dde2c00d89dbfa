//! Transcoding to UTF-8 that hides no bad byte, and back.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{DecoderResult, UTF_16BE, UTF_16LE};
use unicode_normalization::UnicodeNormalization;

use super::encoding::UNDECODABLE;
use super::{BYTE_ORDER_MARK, Encoding, ReadError, iso2709, iso5426};
use crate::language::say;
use crate::record::{LineColumn, Locator, Unit};

/// The form of Unicode that a byte-order mark shows, or else the zero bytes of UTF-16.
pub(super) fn unicode_encoding(sample: &[u8], named: Option<Encoding>) -> Option<Encoding> {
    if let Some((encoding, _)) = encoding_rs::Encoding::for_bom(sample) {
        return Some(Encoding::Standard(encoding));
    }
    if named.is_some_and(|named| !named.is_utf16()) {
        return None;
    }
    let units = sample.as_chunks::<2>().0;
    let is_text = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let count = |low: usize| units.iter().filter(|u| u[1 - low] == 0 && is_text(u[low])).count();
    let (little, big) = (count(0), count(1));
    let is_utf16 =
        little.max(big) > units.len() / 8 + 4 * little.min(big) && !iso2709::is_recognised(sample);
    is_utf16.then_some(Encoding::Standard(if little > big { UTF_16LE } else { UTF_16BE }))
}

/// The text of a whole file in UTF-8 or UTF-16, without its byte-order mark.
pub fn decode_text(bytes: &[u8]) -> Result<String, ReadError> {
    let encoding = unicode_encoding(bytes, None).unwrap_or(Encoding::UTF_8);
    let mut utf8 = if encoding.is_utf16() { transcode(bytes, encoding) } else { bytes.to_vec() };
    if utf8.starts_with(BYTE_ORDER_MARK.as_bytes()) {
        utf8.drain(..BYTE_ORDER_MARK.len());
    }
    String::from_utf8(utf8).map_err(|error| {
        let valid = String::from_utf8_lossy(&error.as_bytes()[..error.utf8_error().valid_up_to()]);
        let end = Locator::new(&valid, LineColumn::default(), Unit::Utf8).position(u32::MAX);
        let cause = say!("charset-line-not-unicode", set = encoding);
        ReadError::Line { line: end.line.saturating_add(1), cause }
    })
}

/// A whole text as UTF-8, with [`UNDECODABLE`] for each bad byte.
pub(super) fn transcode(bytes: &[u8], encoding: Encoding) -> Vec<u8> {
    let mut out = Vec::new();
    match encoding {
        Encoding::Iso5426 => iso5426::transcode(bytes, false, &mut out),
        _ => ChunkDecoder::new(encoding).push(bytes, true, &mut out),
    }
    out
}

/// `None` if the bytes are not valid in that set.
pub(super) fn decode(bytes: &[u8], encoding: Encoding) -> Option<String> {
    String::from_utf8(transcode(bytes, encoding)).ok()
}

/// The bytes that [`decode`] reads as `text`, but for how accents are composed; or else a
/// character that the set lacks.
pub fn encode(text: &str, encoding: Encoding) -> Result<Vec<u8>, char> {
    let exactly = |text: &str| {
        let bytes = match encoding {
            Encoding::Standard(set) => set.encode(text).0.into_owned(),
            _ => text.chars().map(|character| character as u8).collect(),
        };
        (decode(&bytes, encoding).as_deref() == Some(text)).then_some(bytes)
    };
    match encoding {
        Encoding::Iso5426 => iso5426::encode(text),
        _ if encoding.is_utf16() => {
            let is_big = encoding == Encoding::Standard(UTF_16BE);
            let bytes = if is_big { u16::to_be_bytes } else { u16::to_le_bytes };
            Ok(text.encode_utf16().flat_map(bytes).collect())
        }
        _ => exactly(text).or_else(|| exactly(&text.nfc().collect::<String>())).ok_or_else(|| {
            let lacking = text.nfc().find(|found| exactly(&found.to_string()).is_none());
            lacking.unwrap_or(char::REPLACEMENT_CHARACTER)
        }),
    }
}

/// Has no decoder for Latin-1, whose bytes are their own code points.
struct ChunkDecoder(Option<encoding_rs::Decoder>);

impl ChunkDecoder {
    fn new(encoding: Encoding) -> Self {
        Self(match encoding {
            Encoding::Standard(encoding) => Some(encoding.new_decoder_without_bom_handling()),
            _ => None,
        })
    }

    fn push(&mut self, mut bytes: &[u8], is_last: bool, out: &mut Vec<u8>) {
        let Some(decoder) = &mut self.0 else {
            return out.extend_from_slice(encoding_rs::mem::decode_latin1(bytes).as_bytes());
        };
        let mut piece = [0; 1024];
        loop {
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(bytes, &mut piece, is_last);
            out.extend_from_slice(&piece[..written]);
            bytes = &bytes[read..];
            match result {
                DecoderResult::InputEmpty => return,
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => out.push(UNDECODABLE),
            }
        }
    }
}

/// [`transcode`] for a stream.
pub(super) struct Transcoder<R> {
    input: BufReader<R>,
    conversion: ChunkDecoder,
    ready: Cursor<Vec<u8>>,
    has_ended: bool,
}

impl<R: Read> Transcoder<R> {
    pub fn new(input: R, encoding: Encoding) -> Self {
        let (input, conversion) = (BufReader::new(input), ChunkDecoder::new(encoding));
        Self { input, conversion, ready: Cursor::default(), has_ended: false }
    }
}

impl<R: Read> Read for Transcoder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.fill_buf()?.is_empty() && !self.has_ended {
            let bytes = self.input.fill_buf()?;
            let length = bytes.len();
            self.has_ended = length == 0;
            self.ready.set_position(0);
            self.ready.get_mut().clear();
            self.conversion.push(bytes, self.has_ended, self.ready.get_mut());
            self.input.consume(length);
        }
        self.ready.read(buffer)
    }
}
