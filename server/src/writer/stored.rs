//! The file that is written back to.

use std::ops::Range;
use std::sync::OnceLock;

use anyhow::Context;

use super::guards::ensure_writable;
use crate::collection::{Collection, Content, Input};
use crate::exchange::Format;
use crate::exchange::like::{EarlierRecord, FileFrame, RecordFacts, SetCensus};
use crate::language::say;
use crate::record::{Record, RecordId};

pub struct StoredFile<'a> {
    pub collection: &'a Collection,
    pub input: &'a Input,
    content: Content,
    length: u64,
    /// Its gzip data ends too soon.
    pub is_cut_off: bool,
    /// By record, if they were asked for or the file is not all UTF-8. They take a reading of it.
    pub facts: Option<Vec<RecordFacts>>,
    census: OnceLock<SetCensus>,
}

impl<'a> StoredFile<'a> {
    pub fn new(
        collection: &'a Collection,
        input: &'a Input,
        needs_facts: bool,
    ) -> anyhow::Result<Self> {
        ensure_writable(input.form, input.name())?;
        let (content, is_cut_off) = input.content()?;
        let read = |_, bytes: &[u8], record: &mut Record| {
            Some(RecordFacts::read(bytes, &input.decoder, record))
        };
        let needs_facts = needs_facts || !input.decoder.is_all_utf8();
        let facts = needs_facts.then(|| collection.map_raw(input, read)).transpose()?;
        let (length, census) = (content.len()?, OnceLock::new());
        Ok(Self { collection, input, content, length, is_cut_off, facts, census })
    }

    pub fn format(&self) -> Format {
        self.input.decoder.format()
    }

    pub fn facts_of(&self, id: RecordId) -> Option<&RecordFacts> {
        self.facts.as_ref()?.get((id.0 - self.input.records.start) as usize)
    }

    pub fn is_readable(&self, id: RecordId) -> bool {
        self.facts_of(id).is_none_or(|facts| facts.key.is_some())
    }

    pub fn census(&self) -> &SetCensus {
        self.census.get_or_init(|| match &self.facts {
            Some(facts) => SetCensus::of(facts),
            None => {
                let is_ascii = |id| self.read(self.bytes_of(id)).is_ok_and(|raw| raw.is_ascii());
                if self.input.ids().all(is_ascii) {
                    SetCensus::default()
                } else {
                    SetCensus::utf8()
                }
            }
        })
    }

    /// Leaves it in `record` too.
    pub fn earlier(&self, id: RecordId, record: &mut Record) -> anyhow::Result<EarlierRecord> {
        let raw = self.read(self.bytes_of(id))?;
        Ok(EarlierRecord { facts: RecordFacts::read(&raw, &self.input.decoder, record), raw })
    }

    pub fn read(&self, bytes: Range<u64>) -> anyhow::Result<Vec<u8>> {
        let read = if bytes.is_empty() { Ok(Vec::new()) } else { self.content.read(bytes) };
        read.with_context(|| say!("check-cannot-read-again", file = self.input.name()))
    }

    pub fn whole(&self) -> Range<u64> {
        0..self.length
    }

    pub fn bytes_of(&self, id: RecordId) -> Range<u64> {
        self.collection.place(id).bytes()
    }

    /// What stands between a record and the one before it. The first has none.
    pub fn gap_before(&self, id: RecordId) -> Option<Range<u64>> {
        let previous = id.0.checked_sub(1).filter(|own| self.input.records.contains(own))?;
        Some(self.bytes_of(RecordId(previous)).end..self.bytes_of(id).start)
    }

    pub fn last(&self) -> Option<RecordId> {
        self.input.records.clone().last().map(RecordId)
    }

    pub fn head(&self) -> Range<u64> {
        0..self.input.ids().next().map_or(self.length, |first| self.bytes_of(first).start)
    }

    pub fn tail(&self) -> Range<u64> {
        self.last().map_or(self.length, |last| self.bytes_of(last).end)..self.length
    }

    pub fn frame(&self) -> anyhow::Result<FileFrame> {
        let gaps = self.input.ids().filter_map(|id| self.gap_before(id)).map(|gap| self.read(gap));
        let gaps = gaps.collect::<anyhow::Result<Vec<_>>>()?;
        Ok(FileFrame::of(self.format(), self.read(self.head())?, &gaps, self.read(self.tail())?))
    }

    /// The last record, if the file ends in the middle of it.
    pub fn cut_off_record(&self) -> anyhow::Result<Option<RecordId>> {
        let Some(last) = self.last().filter(|&last| !self.is_readable(last)) else {
            return Ok(None);
        };
        let is_whole = self.format().ends_record(&self.read(self.bytes_of(last))?);
        Ok((!is_whole).then_some(last))
    }
}
