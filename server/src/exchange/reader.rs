//! An input as batches of raw records, and the [`Decoder`] for them.
//!
//! UTF-8 is read once. Any other input is first surveyed as a whole, for its character sets.

use std::io::{Cursor, Read};
use std::sync::Arc;

use super::batches::Batches;
use super::charset::{CharsetObjection, CharsetSurvey};
use super::decoder::KnownCharsets;
use super::iso2709::isis;
use super::second_reading::PipeCopy;
use super::source::{FileForm, Source};
use super::transcode::Transcoder;
use super::{
    Batch, ByteStream, Decoder, Encoding, Format, ReadError, ReadOnlyShape, SecondReading,
};

const BATCH_BYTES: usize = 256 << 10;

pub struct Reader {
    source: Source,
    second_reading: SecondReading,
    batches: Batches,
    decoder: Decoder,
    objection: Option<CharsetObjection>,
}

impl Reader {
    /// The format is recognised by content, and so is the character set unless `encoding` names it.
    pub fn new(
        input: ByteStream,
        second_reading: SecondReading,
        encoding: Option<Encoding>,
    ) -> Result<Self, ReadError> {
        Self::in_batches_of(BATCH_BYTES, Source::new(input, encoding)?, second_reading)
    }

    pub(super) fn in_batches_of(
        batch_bytes: usize,
        mut source: Source,
        second_reading: SecondReading,
    ) -> Result<Self, ReadError> {
        let (format, shape, mut objection) = (source.format, source.form.shape, None);
        let charsets = match source.encoding {
            Some(set) if set.is_unicode() => KnownCharsets::Settled(set),
            None if source.starts_in_utf8 && !source.is_short => {
                KnownCharsets::Pending(Arc::default())
            }
            None if source.starts_in_utf8 && format != Format::Iso2709 => {
                KnownCharsets::Settled(Encoding::UTF_8)
            }
            named => {
                let mut survey = CharsetSurvey::default();
                add_all(
                    &mut survey,
                    read_again(&mut source, &second_reading, Vec::new())?,
                    format,
                    shape,
                );
                let is_uniform = !survey.has_utf8;
                let evidence;
                (evidence, objection) = survey.finish(named);
                // The directory of ISO 2709 counts bytes as they are stored. Other formats are best
                // cut once they are transcoded.
                match named
                    .filter(|set| set.is_code_page() && is_uniform && format != Format::Iso2709)
                {
                    Some(code_page) => {
                        source.bytes = Box::new(Transcoder::new(source.take_bytes(), code_page));
                        source.is_as_stored = false;
                        KnownCharsets::Settled(code_page)
                    }
                    None => KnownCharsets::Surveyed { evidence, named },
                }
            }
        };
        let batches = Batches::new(format, shape, source.start, batch_bytes);
        Ok(Self {
            source,
            second_reading,
            batches,
            decoder: Decoder::new(format, charsets),
            objection,
        })
    }

    pub fn decoder(&self) -> Decoder {
        self.decoder.clone()
    }

    pub fn form(&self) -> FileForm {
        self.source.form
    }

    /// What speaks against the character set that is named for the input.
    pub fn objection(&self) -> Option<&CharsetObjection> {
        self.objection.as_ref()
    }

    /// What there is to say of the input besides its records. Complete once all are read.
    pub fn notes(&self) -> Vec<String> {
        let of_archive = self.source.archive.iter().flat_map(|contents| contents.notes());
        of_archive.chain(self.batches.notes()).collect()
    }

    /// Whether [`Origin::offset`](super::Origin::offset) is an offset in a file that can be read
    /// again.
    pub fn is_plain_file(&self) -> bool {
        self.source.is_as_stored && matches!(self.second_reading, SecondReading::Reopen(_))
    }

    /// Bytes read so far, as they are stored.
    pub fn consumed(&self) -> u64 {
        self.source.consumed()
    }

    /// Whether there are no more batches.
    pub fn is_finished(&self) -> bool {
        self.batches.is_finished()
    }

    /// An error concerns the input as a whole, and comes after all records that could be read.
    pub fn next_batch(&mut self) -> Result<Option<Batch>, ReadError> {
        let batch = self.batches.next(&mut self.source.bytes)?;
        if let (Some(batch), KnownCharsets::Pending(late)) = (&batch, self.decoder.charsets())
            && late.get().is_none()
            && simdutf8::basic::from_utf8(batch.bytes()).is_err()
        {
            let ahead = [batch.bytes(), self.batches.read_ahead()].concat();
            let mut survey = CharsetSurvey::default();
            survey.trust_utf8();
            let again = read_again(&mut self.source, &self.second_reading, ahead)?;
            add_all(&mut survey, again, self.source.format, self.source.form.shape);
            late.get_or_init(|| survey.finish(None).0);
        }
        Ok(batch)
    }

    /// The bytes that the offsets count, in place of the batches. Before them may stand a
    /// byte-order mark, whose length is given.
    pub fn into_content(self) -> (u64, ByteStream) {
        (self.source.start, self.source.bytes)
    }
}

/// A file from its start; of a pipe, `ahead` and all that is still to come.
fn read_again(
    source: &mut Source,
    how: &SecondReading,
    ahead: Vec<u8>,
) -> Result<ByteStream, ReadError> {
    match how {
        SecondReading::Reopen(open) => Ok(Source::new(open()?, source.encoding)?.bytes),
        SecondReading::Copy(make_space) => {
            let copy = PipeCopy::new(source.take_bytes(), make_space())?;
            source.bytes = Box::new(copy.clone());
            Ok(Box::new(Cursor::new(ahead).chain(copy)))
        }
    }
}

/// An error in the input is left for the real reading to report.
fn add_all(
    survey: &mut CharsetSurvey,
    mut bytes: ByteStream,
    format: Format,
    shape: Option<ReadOnlyShape>,
) {
    let mut batches = Batches::new(format, shape, 0, BATCH_BYTES);
    while let Ok(Some(batch)) = batches.next(&mut bytes) {
        for raw in batch.records() {
            let standard =
                (format == Format::Iso2709).then(|| isis::standardise(raw.bytes)).flatten();
            survey.add(&format.for_judging(standard.as_deref().unwrap_or(raw.bytes)));
        }
    }
}
