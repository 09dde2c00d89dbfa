//! An input whose first bytes can be looked at, and the wrappings that come off it.

use std::io::{self, Cursor, Read};

use flate2::read::MultiGzDecoder;

use super::detect::{GZIP_MARK, SAMPLE_BYTES};
use super::transcode::{Transcoder, unicode_encoding};
use super::{BYTE_ORDER_MARK, ByteStream, Encoding};
use crate::language::say;

pub struct SampledStream {
    pub sample: Vec<u8>,
    rest: ByteStream,
    /// The sample is all there is.
    pub is_short: bool,
}

impl SampledStream {
    pub fn new(mut input: impl Read + Send + 'static) -> io::Result<Self> {
        let mut sample = Vec::new();
        input.by_ref().take(SAMPLE_BYTES as u64).read_to_end(&mut sample)?;
        // A terminal that has signalled its end would wait if it were asked again.
        let is_short = sample.len() < SAMPLE_BYTES;
        let rest: ByteStream = if is_short { Box::new(io::empty()) } else { Box::new(input) };
        Ok(Self { sample, rest, is_short })
    }

    pub fn is_packed(&self) -> bool {
        self.sample.starts_with(GZIP_MARK)
    }

    pub fn unpacked(self) -> io::Result<Self> {
        match self.is_packed() {
            true => Self::new(UnpackedStream(MultiGzDecoder::new(self.whole()))),
            false => Ok(self),
        }
    }

    /// Turns UTF-16 into UTF-8. Also gives the set that the input marks, or else the one `named`.
    pub fn without_utf16(self, named: Option<Encoding>) -> io::Result<(Self, Option<Encoding>)> {
        match unicode_encoding(&self.sample, named).or(named) {
            Some(set) if set.is_utf16() => {
                Ok((Self::new(Transcoder::new(self.whole(), set))?, Some(set)))
            }
            other => Ok((self, other)),
        }
    }

    /// Gives the length of what was dropped.
    pub fn drop_byte_order_mark(&mut self) -> usize {
        let mark = BYTE_ORDER_MARK.as_bytes();
        self.sample.drain(..if self.sample.starts_with(mark) { mark.len() } else { 0 }).len()
    }

    pub fn whole(self) -> ByteStream {
        Box::new(Cursor::new(self.sample).chain(self.rest))
    }
}

/// Says in its errors that they are about gzip.
struct UnpackedStream(MultiGzDecoder<ByteStream>);

impl Read for UnpackedStream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0
            .read(buffer)
            .map_err(|error| io::Error::new(error.kind(), say!("input-bad-gzip", detail = error)))
    }
}
