//! The inputs that have been read, and the way back to each of their records.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::Context;
use rayon::prelude::*;

use super::content::Content;
use super::input::{InputSource, OpenInput};
use super::loading::{LoadedBatch, LoadedRecord};
use super::pipeline::Watcher;
use super::store::StoredPlace;
use crate::checker::Checker;
use crate::exchange::{Batch, Decoder, FileForm, Format, RecordRemark};
use crate::index::Index;
use crate::language::say;
use crate::notation::WriteError;
use crate::record::{Record, RecordId};
use crate::rules::{Detail, Severity};
use crate::settings::{Layer, Settings};
use crate::system::today;

/// A finding has at most two places.
const OPEN_FILES: usize = 2;
/// Records are read again in stretches of so many, unless those are longer than this.
const STRETCH_RECORDS: u32 = 256;
const STRETCH_BYTES: u64 = 4 << 20;

/// For work that no setting bears on.
pub fn plain_settings() -> Arc<Settings> {
    Arc::new(Settings::new(Layer::default(), today))
}

#[derive(Clone)]
pub struct Input {
    pub source: InputSource,
    pub settings: Arc<Settings>,
    pub decoder: Decoder,
    pub form: FileForm,
    /// The ids of its records. In text, a block of comments has one too.
    pub records: Range<u32>,
    /// Where it starts in the copy, if it came from a pipe, or was unpacked or transcoded.
    in_copy: Option<u64>,
}

impl Input {
    pub fn name(&self) -> &str {
        &self.source.name
    }

    /// Its fields were written as lines, in which a value may have lost its subfield code.
    pub fn is_typed(&self) -> bool {
        matches!(self.decoder.format(), Format::Text | Format::Irbis)
    }

    pub fn is_text(&self) -> bool {
        self.decoder.format() == Format::Text
    }

    pub fn ids(&self) -> impl Iterator<Item = RecordId> + use<> {
        self.records.clone().map(RecordId)
    }

    /// With all that stands between the records; and whether its gzip data ends too soon.
    pub fn content(&self) -> anyhow::Result<(Content, bool)> {
        match self.in_copy {
            None => Ok((Content::as_stored(&self.source).context(self.name().to_owned())?, false)),
            Some(_) => Content::unpacked(&self.source).context(self.name().to_owned()),
        }
    }
}

pub struct Collection {
    pub inputs: Vec<Input>,
    /// Of the mentions that were given while the records were read.
    pub index: Index,
    places: Vec<StoredPlace>,
    copy: Content,
    open: Mutex<Vec<(u32, Arc<Content>)>>,
}

impl Default for Collection {
    fn default() -> Self {
        let (inputs, index, places, open) = Default::default();
        Self { inputs, index, places, open, copy: Content::empty_copy() }
    }
}

impl Collection {
    /// Adds an input, as [`OpenInput::stream`] reads it. After an error, what could be read is in.
    pub fn read<T: Send>(
        &mut self,
        input: OpenInput,
        settings: Arc<Settings>,
        watcher: &dyn Watcher,
        work: impl Fn(&Input, &mut LoadedBatch<'_>) -> T + Sync,
        mut take: impl FnMut(T) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let (first, OpenInput { source, form, decoder, reader }) = (self.len(), &input);
        let in_copy = (!reader.is_plain_file()).then(|| self.copy.len()).transpose()?;
        let (source, decoder, form) = (source.clone(), decoder.clone(), *form);
        let mut new = Input { source, settings, decoder, form, records: first..first, in_copy };
        let work = |batch: Batch| {
            let start = RecordId(first + batch.raw_records_before);
            let mut loaded = LoadedBatch::new(&batch, &new.decoder, start);
            let result = work(&new, &mut loaded);
            let LoadedBatch { mentions, mention_ends, .. } = loaded;
            let places: Vec<_> = batch.records().map(StoredPlace::of).collect();
            (result, mentions, mention_ends, places, in_copy.map(|start| (start, batch)))
        };
        let read = input.stream(watcher, work, |(result, mentions, ends, places, copied)| {
            if let Some((start, batch)) = copied {
                let written = self.copy.write_at(start + batch.offset(), batch.bytes());
                written.with_context(|| say!("check-no-temporary-file"))?;
            }
            if !mentions.is_empty() {
                self.index.append(RecordId(self.len()), &mentions, ends.into_iter());
            }
            self.places.extend(places);
            take(result)
        });
        new.records.end = self.len();
        self.inputs.push(new);
        read
    }

    /// Only finds where the records are.
    pub fn locate(&mut self, input: OpenInput, watcher: &dyn Watcher) -> anyhow::Result<()> {
        self.read(input, plain_settings(), watcher, |_, _| (), Ok)
    }

    /// Only indexes them. Names those that cannot be read whole, whose links may not be seen.
    pub fn add_to_index(
        &mut self,
        input: OpenInput,
        settings: Arc<Settings>,
        watcher: &dyn Watcher,
    ) -> anyhow::Result<Vec<RecordRemark>> {
        let index = |input: &Input, batch: &mut LoadedBatch<'_>| {
            let mut checker = Checker::new(&input.settings, Severity::Error, Detail::Places);
            let mut unread = Vec::new();
            batch.each(|LoadedRecord { raw, record, mentions, .. }| {
                checker.mentions(input.settings.context(record), mentions);
                let flaw = record.flaws.iter().rfind(|flaw| flaw.kind.hides_source());
                unread.extend(
                    flaw.map(|it| RecordRemark::new(&it.kind, it.span, record, raw.origin)),
                );
            });
            unread
        };
        let mut all = Vec::new();
        let read = self.read(input, settings, watcher, index, |unread| {
            all.extend(unread);
            Ok(())
        });
        read.map(|()| all)
    }

    pub fn len(&self) -> u32 {
        self.places.len() as u32
    }

    pub fn input_number(&self, record: RecordId) -> usize {
        self.inputs.partition_point(|input| input.records.start <= record.0) - 1
    }

    pub fn input_of(&self, record: RecordId) -> &Input {
        &self.inputs[self.input_number(record)]
    }

    pub fn place(&self, record: RecordId) -> StoredPlace {
        self.places[record.0 as usize]
    }

    pub fn raw(&self, record: RecordId) -> anyhow::Result<Vec<u8>> {
        self.fetch(self.input_of(record), self.place(record).bytes())
    }

    /// Says whether it was transcoded.
    pub fn read_again(&self, id: RecordId, record: &mut Record) -> anyhow::Result<bool> {
        Ok(self.input_of(id).decoder.decode(&self.raw(id)?, record))
    }

    /// What `work` makes of each raw record of an input, on all cores.
    pub fn map_raw<T: Send>(
        &self,
        input: &Input,
        work: impl Fn(RecordId, &[u8], &mut Record) -> Option<T> + Sync,
    ) -> anyhow::Result<Vec<T>> {
        let starts = Vec::from_iter(input.records.clone().step_by(STRETCH_RECORDS as usize));
        let stretches = starts.into_par_iter().map(|first| {
            let ids = first..input.records.end.min(first + STRETCH_RECORDS);
            let bytes_of = |id| self.place(RecordId(id)).bytes();
            let span = bytes_of(first).start..bytes_of(ids.end - 1).end;
            let is_short = span.end - span.start <= STRETCH_BYTES;
            let whole = is_short.then(|| self.fetch(input, span.clone())).transpose()?;
            let (mut results, mut record) = (Vec::new(), Record::default());
            for id in ids.map(RecordId) {
                let [start, end] = [bytes_of(id.0).start, bytes_of(id.0).end]
                    .map(|offset| (offset - span.start) as usize);
                results.extend(match &whole {
                    Some(whole) => work(id, &whole[start..end], &mut record),
                    None => work(id, &self.raw(id)?, &mut record),
                });
            }
            Ok(results)
        });
        Ok(stretches.collect::<anyhow::Result<Vec<_>>>()?.into_iter().flatten().collect())
    }

    /// For the record that has this id, or is made from it.
    pub fn remark(&self, id: RecordId, record: &Record, cause: &WriteError) -> RecordRemark {
        RecordRemark::refusal(cause, record, self.place(id).origin())
    }

    /// Windows cannot always replace a file that is open.
    pub fn close_files(&self) {
        self.open.lock().unwrap_or_else(PoisonError::into_inner).clear();
    }

    fn fetch(&self, input: &Input, bytes: Range<u64>) -> anyhow::Result<Vec<u8>> {
        let read = match input.in_copy {
            Some(start) => self.copy.read(start + bytes.start..start + bytes.end),
            None => self.opened(input).and_then(|content| content.read(bytes)),
        };
        read.with_context(|| say!("check-cannot-read-again", file = input.name()))
    }

    fn opened(&self, input: &Input) -> std::io::Result<Arc<Content>> {
        let mut open = self.open.lock().unwrap_or_else(PoisonError::into_inner);
        let content = match open.iter().position(|(first, _)| *first == input.records.start) {
            Some(known) => open.remove(known).1,
            None => Arc::new(Content::as_stored(&input.source)?),
        };
        open.insert(0, (input.records.start, content.clone()));
        open.truncate(OPEN_FILES);
        Ok(content)
    }
}
