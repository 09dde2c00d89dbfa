//! Unpacks an input, turns UTF-16 into UTF-8, and finds out what it holds.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::archive::{JoinedFiles, SharedArchive};
use super::sampled::SampledStream;
use super::{ByteStream, Encoding, Format, ReadError, ReadOnlyShape, Target, detect, tar, xml};
use crate::language::say;

/// How a file is made.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FileForm {
    /// `Text` stands for every notation. Of a shape that is only read, the nearest that we write.
    pub target: Target,
    pub is_packed: bool,
    is_marcxchange_2: bool,
    is_archive: bool,
    /// Of the records, also in an archive.
    pub(super) shape: Option<ReadOnlyShape>,
}

impl FileForm {
    fn new(format: Format, is_packed: bool, is_archive: bool, sample: &[u8]) -> Self {
        let mentions = |name: &str| {
            format == Format::Xml && memchr::memmem::find(sample, name.as_bytes()).is_some()
        };
        let target = match format {
            Format::Text | Format::Irbis => Target::Text,
            Format::Iso2709 => Target::Iso2709,
            Format::Xml if mentions("info:lc/xmlns/marcxchange") => Target::Marcxchange,
            Format::Xml => Target::Marcxml,
            Format::Json => Target::Json,
        };
        let is_marcxchange_2 = mentions("info:lc/xmlns/marcxchange-v2");
        let shape = ReadOnlyShape::of(format, sample);
        Self { target, is_packed, is_marcxchange_2, is_archive, shape }
    }

    /// What the file is, if nothing can be written back to it.
    pub fn read_only_shape(self) -> Option<ReadOnlyShape> {
        if self.is_archive { Some(ReadOnlyShape::Tar) } else { self.shape }
    }

    /// For the output made of such a file: MarcXchange keeps its version.
    pub fn header_for(self, target: Target) -> &'static str {
        match target {
            Target::Marcxchange if self.is_marcxchange_2 => xml::MARCXCHANGE_2_HEADER,
            _ => target.header(),
        }
    }
}

pub struct Source {
    /// Without a byte-order mark.
    pub bytes: ByteStream,
    /// The offset of the first of the bytes.
    pub start: u64,
    pub format: Format,
    pub form: FileForm,
    /// As named by the user, or as the file marks it.
    pub encoding: Option<Encoding>,
    pub starts_in_utf8: bool,
    /// The start is all there is.
    pub is_short: bool,
    /// The bytes are neither unpacked nor transcoded.
    pub is_as_stored: bool,
    pub archive: Option<SharedArchive>,
    consumed: Arc<AtomicU64>,
}

impl Source {
    pub fn new(input: ByteStream, named: Option<Encoding>) -> Result<Self, ReadError> {
        let consumed = Arc::<AtomicU64>::default();
        let input = SampledStream::new(CountedStream { input, count: Arc::clone(&consumed) })?;
        let is_packed = input.is_packed();
        let input = input.unpacked()?;
        let (mut input, mut encoding, archive) = if tar::is_recognised(&input.sample) {
            let (files, archive) = JoinedFiles::new(input.whole(), named);
            (SampledStream::new(files)?, named, Some(archive))
        } else {
            let (input, encoding) = input.without_utf16(named)?;
            (input, encoding, None)
        };
        let is_utf16 = encoding.is_some_and(Encoding::is_utf16);
        let (start, is_short) = (input.drop_byte_order_mark(), input.is_short);
        let format = detect::format(&input.sample)?;
        if format == Format::Xml && encoding.is_none() {
            encoding = detect::xml_encoding(&input.sample)?;
        }
        if encoding == Some(Encoding::Iso5426) && matches!(format, Format::Xml | Format::Json) {
            return Err(ReadError::File(say!("charset-iso5426-in-markup")));
        }
        // The sample of a longer input may end inside a character.
        let invalid = simdutf8::compat::from_utf8(&input.sample).err();
        Ok(Self {
            start: start as u64,
            format,
            form: FileForm::new(format, is_packed, archive.is_some(), &input.sample),
            encoding,
            starts_in_utf8: invalid
                .is_none_or(|invalid| invalid.error_len().is_none() && !is_short),
            is_short,
            is_as_stored: !is_packed && !is_utf16 && archive.is_none(),
            archive,
            consumed,
            bytes: input.whole(),
        })
    }

    pub fn take_bytes(&mut self) -> ByteStream {
        std::mem::replace(&mut self.bytes, Box::new(io::empty()))
    }

    pub fn consumed(&self) -> u64 {
        self.consumed.load(Ordering::Relaxed)
    }
}

struct CountedStream<R> {
    input: R,
    count: Arc<AtomicU64>,
}

impl<R: Read> Read for CountedStream<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.input.read(buffer)?;
        self.count.fetch_add(length as u64, Ordering::Relaxed);
        Ok(length)
    }
}
