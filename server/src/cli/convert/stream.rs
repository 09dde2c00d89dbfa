//! `convert --to`: batch after batch, on all cores.

use std::io::{self, Write};

use anyhow::Context;

use super::ConvertArgs;
use super::report::{ConversionReport, MAX_LISTED, fingerprint_of_file};
use crate::cli::inputs;
use crate::cli::messages::{input_name, is_stdin, tell};
use crate::cli::output::CommandOutput;
use crate::cli::pipeline;
use crate::cli::progress::Progress;
use crate::exchange::like::{Consent, Question};
use crate::exchange::{
    self, Batch, CharsetAdvice, Conversion, ConversionNotes, Decoder, RecordRemark, Target,
};
use crate::language::say;

pub fn run(
    args: &ConvertArgs,
    target: Target,
    report: &mut ConversionReport,
) -> anyhow::Result<()> {
    let (input, options) = (input_name(&args.path), args.options());
    // Taken first, so that a change while the file is read is noticed later.
    report.fingerprint = report.is_json.then(|| fingerprint_of_file(&args.path)).flatten();
    let mut reader = inputs::open(&args.path, args.encoding).context(input.clone())?;
    report.form = Some(reader.form());
    if let Some(objection) = reader.objection().filter(|found| found.is_strong && !options.insists)
    {
        report.advice = Some(objection.likely.clone());
        report.questions.push(Question { kind: Consent::Encoding, message: objection.to_string() });
        return report.fail_if_asking().context(input);
    }
    let output = args.output.as_deref().map_or(Ok(CommandOutput::stdout()), CommandOutput::file);
    let output = output.with_context(|| args.cannot_write())?;
    let header = Some(reader.form().header_for(target));
    let mut sink = BatchJoiner { output, target, header, input: &input, remarks: 0, report };
    let progress = Progress::new([&args.path]);
    let decoder = options.apply(reader.decoder());
    let outcome = pipeline::run(
        &mut reader,
        &input,
        &progress,
        |batch| convert(&batch, decoder.clone(), target),
        |converted| sink.take(converted, &progress).with_context(|| args.cannot_write()),
    );
    // The output may be the input, which Windows cannot always replace while it is open.
    drop((progress, reader));
    match outcome {
        Err(error) if error.is::<exchange::ReadError>() => return Err(error.context(input)),
        outcome => outcome?,
    }
    let is_atomic = sink.output.is_atomic();
    if sink.report.refused == 0 || !is_atomic {
        sink.finish().with_context(|| args.cannot_write())?;
    }
    if let Some(written) = args.output.as_deref().filter(|_| report.is_json && is_stdin(&args.path))
    {
        report.fingerprint = fingerprint_of_file(written);
    }
    report.fail_if_refused(!is_atomic)
}

#[derive(Default)]
struct ConvertedBatch {
    text: String,
    records: u64,
    notes: ConversionNotes,
    remarks: Vec<RecordRemark>,
    refusals: Vec<RecordRemark>,
    advice: Option<CharsetAdvice>,
    is_recoverable: bool,
}

fn convert(batch: &Batch, decoder: Decoder, target: Target) -> ConvertedBatch {
    let (mut conversion, mut converted) =
        (Conversion::new(decoder, target), ConvertedBatch::default());
    conversion.output.reserve(batch.bytes().len());
    for raw in batch.records() {
        match conversion.push(raw.bytes) {
            Ok(()) => {
                converted.records += u64::from(raw.origin.is_record);
                conversion.remark(raw.origin, &mut converted.remarks);
            }
            Err(refusal) => {
                converted.refusals.push(RecordRemark::refusal(
                    &refusal,
                    &conversion.record,
                    raw.origin,
                ));
                let reading = &mut conversion.reading;
                converted.is_recoverable |=
                    reading.damage.as_ref().is_some_and(|found| found.is_recoverable);
                converted.advice = converted.advice.or(reading.advice.take());
            }
        }
    }
    ConvertedBatch { text: conversion.output, notes: conversion.notes, ..converted }
}

/// Joins the converted batches into one file.
struct BatchJoiner<'a> {
    output: CommandOutput,
    target: Target,
    /// Until it is written.
    header: Option<&'static str>,
    input: &'a str,
    remarks: usize,
    report: &'a mut ConversionReport,
}

impl BatchJoiner<'_> {
    fn take(&mut self, converted: ConvertedBatch, progress: &Progress) -> io::Result<()> {
        let report = &mut *self.report;
        for remark in converted.remarks {
            self.remarks += 1;
            if !report.is_json || self.remarks <= MAX_LISTED {
                progress.suspend(|| tell("note", remark.describe(self.input)));
            }
        }
        for refusal in converted.refusals {
            match report.refused < MAX_LISTED {
                true => progress.suspend(|| report.refuse(refusal, self.input)),
                false => report.refuse(refusal, self.input),
            }
        }
        report.records += converted.records;
        report.notes.append(converted.notes);
        report.is_recoverable |= converted.is_recoverable && !report.options.recovers;
        report.advice = report.advice.take().or(converted.advice);
        let mut text = converted.text.as_str();
        if text.is_empty() || (report.refused > 0 && self.output.is_atomic()) {
            return Ok(());
        }
        if let Some(header) = self.header.take() {
            self.output.write_all(header.as_bytes())?;
            text = &text[self.target.separator().len()..];
        }
        match self.output.is_terminal() {
            true => {
                progress.suspend(|| self.output.write_all(text.as_bytes()).and(self.output.flush()))
            }
            false => self.output.write_all(text.as_bytes()),
        }
    }

    fn finish(mut self) -> io::Result<()> {
        self.output.write_all(self.header.unwrap_or_default().as_bytes())?;
        self.output.write_all(self.target.footer().as_bytes())?;
        self.output.finish()?;
        let ConversionReport { is_json, notes, options, refused, .. } = &*self.report;
        if self.header.is_some() && *refused == 0 {
            tell("note", say!("convert-no-records"));
        }
        if *is_json && self.remarks > MAX_LISTED {
            tell("note", say!("convert-more-notes", count = self.remarks - MAX_LISTED));
        }
        let named = options.encoding.filter(|set| !set.is_unicode());
        notes.count_encodings(named.map(|set| set.name())).inspect(|counts| tell("note", counts));
        notes.kinds.iter().for_each(|note| tell("note", note));
        Ok(())
    }
}
