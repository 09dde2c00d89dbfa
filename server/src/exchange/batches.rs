//! Cuts an input into batches of raw records. This is the only sequential step of reading.

use std::io::Read;

use super::cut::{Cutter, RecordEnd, RecordStart};
use super::{
    Batch, ByteStream, Format, Origin, ReadError, ReadOnlyShape, irbis, iso2709, json, text, xml,
};
use crate::language::say;
use crate::record::{LineColumn, count_bytes, limits};

pub struct Batches {
    cutter: Box<dyn Cutter>,
    batch_bytes: usize,
    /// The batch being cut, followed by what is read ahead.
    buffer: Vec<u8>,
    /// How much of the buffer the cutter is done with.
    cut: usize,
    place: CutProgress,
    records: u64,
    raw_records: u32,
    /// The source has no more to give.
    at_end: bool,
    is_finished: bool,
    read_error: Option<std::io::Error>,
    /// Given after the last batch, so that it costs none of the records.
    error: Option<ReadError>,
}

impl Batches {
    /// `offset` is that of the first byte.
    pub fn new(
        format: Format,
        shape: Option<ReadOnlyShape>,
        offset: u64,
        batch_bytes: usize,
    ) -> Self {
        let cutter: Box<dyn Cutter> = match format {
            Format::Text => Box::<text::TextCutter>::default(),
            Format::Iso2709 => Box::<iso2709::IsoCutter>::default(),
            Format::Xml => Box::<xml::XmlCutter>::default(),
            Format::Json => Box::new(json::JsonCutter::new(shape == Some(ReadOnlyShape::Catmandu))),
            Format::Irbis => Box::<irbis::IrbisCutter>::default(),
        };
        let position = (format != Format::Iso2709).then(LineColumn::default);
        Self {
            place: CutProgress { offset, position, after_cr: false },
            cutter,
            batch_bytes,
            buffer: Vec::new(),
            cut: 0,
            records: 0,
            raw_records: 0,
            at_end: false,
            is_finished: false,
            read_error: None,
            error: None,
        }
    }

    /// What has been read past the last batch.
    pub fn read_ahead(&self) -> &[u8] {
        &self.buffer
    }

    pub fn notes(&self) -> Vec<String> {
        self.cutter.notes()
    }

    /// Whether there are no more batches.
    pub fn is_finished(&self) -> bool {
        self.is_finished
    }

    /// An error concerns the input as a whole, and comes after all records that could be read.
    pub fn next(&mut self, input: &mut ByteStream) -> Result<Option<Batch>, ReadError> {
        while !self.is_finished {
            let (offset, raw_records_before) = (self.place.offset, self.raw_records);
            let mut batch = Batch { offset, raw_records_before, ..Batch::default() };
            if let Err(error) = self.cut_records(input, &mut batch) {
                (self.is_finished, self.error) = (true, Some(error));
            }
            let mut ahead = Vec::new();
            ahead.extend_from_slice(&self.buffer[self.cut..]);
            batch.bytes = std::mem::replace(&mut self.buffer, ahead);
            batch.bytes.truncate(std::mem::take(&mut self.cut));
            if !batch.records.is_empty() {
                return Ok(Some(batch));
            }
        }
        self.error.take().map_or(Ok(None), Err)
    }

    fn cut_records(&mut self, input: &mut ByteStream, batch: &mut Batch) -> Result<(), ReadError> {
        // Stopping short of what one read brings leaves little to carry over to the next batch.
        while self.cut < self.batch_bytes - self.batch_bytes / 16 {
            let rest = &self.buffer[self.cut..];
            if rest.is_empty() && self.at_end {
                self.is_finished = true;
                // Of a file without any record, its first error is the least to be said.
                if self.records == 0 || self.error.is_none() {
                    self.error = self.cutter.finish().map(ReadError::File).or(self.error.take());
                }
                break;
            }
            let start = match rest {
                [] => RecordStart::NeedsMore,
                _ => self.cutter.find_start(rest, self.at_end),
            };
            match start {
                RecordStart::Here => self.cut_record(input, batch)?,
                RecordStart::Skip(length) => self.advance(length),
                RecordStart::Misplaced(length, cause) => {
                    self.error = self.error.take().or_else(|| Some(self.place.error(cause)));
                    self.advance(length);
                }
                RecordStart::NeedsMore => self.read_more(input)?,
            }
        }
        Ok(())
    }

    fn cut_record(&mut self, input: &mut ByteStream, batch: &mut Batch) -> Result<(), ReadError> {
        let (start, CutProgress { offset, position, .. }) = (self.cut, self.place);
        let is_record = loop {
            let end = self.cutter.find_end(&self.buffer[self.cut..], self.at_end);
            let (RecordEnd::Record(length)
            | RecordEnd::Remarks(length)
            | RecordEnd::Beyond(length)) = end;
            self.advance(length);
            let kept = start + limits::RECORD_BYTES + 1;
            if self.cut > kept {
                self.buffer.drain(kept..self.cut);
                self.cut = kept;
            }
            match end {
                RecordEnd::Beyond(0) => self.read_more(input)?,
                RecordEnd::Beyond(_) => {}
                RecordEnd::Record(_) => break true,
                RecordEnd::Remarks(_) => break false,
            }
        };
        let follows_whole_record = self.cutter.follows_whole_record();
        let follows_headless_record = follows_whole_record && !self.cutter.follows_heading();
        let origin = Origin {
            number: self.records + 1,
            is_record,
            offset,
            position,
            follows_whole_record,
            follows_headless_record,
        };
        self.records += u64::from(is_record);
        self.raw_records = self.raw_records.saturating_add(1);
        batch.records.push((start..self.cut, origin));
        Ok(())
    }

    fn advance(&mut self, length: usize) {
        self.place.pass(&self.buffer[self.cut..self.cut + length]);
        self.cut += length;
    }

    fn read_more(&mut self, input: &mut ByteStream) -> Result<(), ReadError> {
        if let Some(error) = self.read_error.take() {
            return Err(error.into());
        }
        let waiting = self.buffer.len() - self.cut;
        if waiting > limits::RECORD_BYTES || self.at_end {
            let cause = say!("input-endless", mebibytes = limits::RECORD_BYTES >> 20);
            return Err(self.place.error(cause));
        }
        let lacking = self.batch_bytes.saturating_sub(self.buffer.len());
        // Doubling keeps the cutter's second looks linear.
        let wanted = lacking.max(self.batch_bytes.div_ceil(16)).max(waiting);
        self.buffer.reserve(wanted);
        match input.by_ref().take(wanted as u64).read_to_end(&mut self.buffer) {
            Ok(length) => self.at_end = length < wanted,
            Err(error) => self.read_error = Some(error),
        }
        Ok(())
    }
}

/// How far the input is cut.
#[derive(Clone, Copy)]
struct CutProgress {
    offset: u64,
    position: Option<LineColumn>,
    after_cr: bool,
}

impl CutProgress {
    fn pass(&mut self, bytes: &[u8]) {
        self.offset += bytes.len() as u64;
        let (Some(position), Some(&last)) = (&mut self.position, bytes.last()) else { return };
        let mut last_line = bytes;
        if let Some(last_end) = memchr::memrchr2(b'\n', b'\r', bytes) {
            let alone = memchr::memchr_iter(b'\r', bytes)
                .filter(|at| bytes.get(at + 1) != Some(&b'\n'))
                .count();
            let counted = usize::from(self.after_cr && bytes[0] == b'\n');
            let ends = memchr::memchr_iter(b'\n', bytes).count() + alone - counted;
            *position = LineColumn { line: position.line.saturating_add(ends as u32), column: 0 };
            last_line = &bytes[last_end + 1..];
        }
        let characters = count_bytes(last_line, |byte| byte & 0xc0 != 0x80);
        position.column = position.column.saturating_add(characters as u32);
        self.after_cr = last == b'\r';
    }

    fn error(&self, cause: String) -> ReadError {
        match self.position {
            Some(position) => ReadError::Line { line: position.line.saturating_add(1), cause },
            None => ReadError::File(cause),
        }
    }
}
