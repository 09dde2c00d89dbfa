//! An input in another format, batch after batch.

use super::input::OpenInput;
use super::pipeline::Watcher;
use crate::exchange::{
    Batch, CharsetAdvice, Conversion, ConversionNotes, Decoder, Format, RawRecord, RecordRemark,
    Target,
};
use crate::language::say;
use crate::notation::WriteError;
use crate::record::{Record, quoted};
use crate::rules::placeholders;

#[derive(Default)]
pub struct ConvertedBatch {
    /// Each record follows a [`Target::separator`].
    pub text: String,
    pub records: u64,
    pub notes: ConversionNotes,
    pub remarks: Vec<RecordRemark>,
    pub refusals: Vec<RecordRemark>,
    pub advice: Option<CharsetAdvice>,
    /// A refused record could be read by recovery.
    pub is_recoverable: bool,
    /// One could not be decoded.
    pub has_undecodable: bool,
}

impl ConvertedBatch {
    pub fn of(batch: &Batch, decoder: &Decoder, target: Target) -> Self {
        Self::of_records(&Vec::from_iter(batch.records()), decoder, target)
    }

    pub fn of_records(records: &[RawRecord<'_>], decoder: &Decoder, target: Target) -> Self {
        let (mut conversion, mut converted) =
            (Conversion::new(decoder.clone(), target), Self::default());
        let leaves_text = decoder.format() == Format::Text && !target.is_text();
        conversion.output.reserve(records.iter().map(|raw| raw.bytes.len()).sum());
        for raw in records {
            let pushed = conversion.push(raw.bytes);
            let remark = |cause| RecordRemark::refusal(&cause, &conversion.record, raw.origin);
            if let Err(refusal) = pushed {
                converted.refusals.push(remark(refusal));
                let (record, reading) = (&conversion.record, &mut conversion.reading);
                converted.is_recoverable |=
                    reading.damage.as_ref().is_some_and(|found| found.is_recoverable);
                converted.has_undecodable |= record.flaws.iter().any(|it| it.kind.is_of_encoding());
                converted.advice = converted.advice.or(reading.advice.take());
                continue;
            }
            converted.records += u64::from(raw.origin.is_record);
            conversion.remark(raw.origin, &mut converted.remarks);
            let filler = leaves_text.then(|| filler_in(&conversion.record)).flatten();
            converted.remarks.extend(filler.map(remark));
        }
        Self { text: conversion.output, notes: conversion.notes, ..converted }
    }

    fn append(&mut self, other: Self) {
        self.text += &other.text;
        self.records += other.records;
        self.notes.append(other.notes);
        self.remarks.extend(other.remarks);
        self.refusals.extend(other.refusals);
        self.advice = self.advice.take().or(other.advice);
        self.is_recoverable |= other.is_recoverable;
        self.has_undecodable |= other.has_undecodable;
    }
}

/// The records of a file that can be read, as an editor shows them.
pub struct FileAsText {
    pub converted: ConvertedBatch,
    /// What is wrong with the file as a whole.
    pub error: Option<anyhow::Error>,
}

impl FileAsText {
    pub fn read(input: OpenInput, notation: Target, watcher: &dyn Watcher) -> Self {
        let (decoder, mut converted) = (input.decoder.clone(), ConvertedBatch::default());
        let work = |batch| ConvertedBatch::of(&batch, &decoder, notation);
        let read = input.stream(watcher, work, |batch| {
            converted.append(batch);
            Ok(())
        });
        converted.text.drain(..notation.separator().len().min(converted.text.len()));
        Self { converted, error: read.err() }
    }
}

/// The first filler of a template that is still in a record.
pub fn filler_in(record: &Record) -> Option<WriteError> {
    record.has_byte(|byte| byte == b'<').then_some(())?;
    record.fields().iter().find_map(|field| {
        let mut values = record.subfields(field).iter().map(|it| it.value).chain([field.value]);
        values.find_map(|value| {
            let found = placeholders::find(record.text(value))?;
            let filler = quoted(&record.text(value)[found.clone()]);
            let cause = say!("writing-filler", tag = field.tag, filler);
            Some(WriteError { cause, span: record.span_in(value, found) })
        })
    })
}
