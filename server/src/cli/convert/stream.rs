//! `convert --to`: batch after batch, on all cores.

use std::io::{self, Write};
use std::path::Path;

use anyhow::Context;

use super::ConvertArgs;
use super::report::{ConversionReport, MAX_LISTED};
use crate::cli::messages::tell;
use crate::cli::options::keeps_originals;
use crate::cli::output::CommandOutput;
use crate::cli::progress::Progress;
use crate::collection::{ConvertedBatch, InputSource, is_stdin};
use crate::exchange::like::{Consent, Question};
use crate::exchange::{ReadOptions, Target};
use crate::language::say;
use crate::originals::FileVersion;
use crate::system::disk;
use crate::writer::{Commitment, Keeping, StagedOutput, commit, ensure_writable};

pub fn run(
    args: &ConvertArgs,
    target: Target,
    report: &mut ConversionReport,
) -> anyhow::Result<()> {
    let (source, path) = (InputSource::file(&args.path, args.options()), args.output.as_deref());
    let is_own = path.is_some_and(|path| disk::identity(path) == disk::identity(&args.path));
    // Taken first, so that a change while the file is read is noticed later.
    let is_wanted = (report.is_json || is_own) && source.is_regular_file();
    let version = is_wanted.then(|| FileVersion::of(&source)).transpose()?;
    report.fingerprint = version.as_ref().map(|own| own.fingerprint.clone());
    let input = source.open()?;
    report.form = Some(input.form);
    if is_own && source.is_regular_file() {
        ensure_writable(input.form, &source.name)?;
    }
    if let Some(objection) = input.strong_objection() {
        report.advice = Some(objection.likely.clone());
        report.questions.push(Question { kind: Consent::Encoding, message: objection.to_string() });
        return Question::fail_unless_accepted(&report.questions, &[]).context(source.name);
    }
    let path = path.unwrap_or(Path::new("-"));
    let mut staged = StagedOutput::begin(path)?;
    let is_atomic = staged.in_memory().is_none();
    let device = (!is_atomic).then(|| CommandOutput::device(path)).transpose();
    let mut device = device.with_context(|| args.cannot_write())?;
    let is_terminal = device.as_ref().is_some_and(CommandOutput::is_terminal);
    let output: &mut dyn Write = device.as_mut().map_or(&mut staged, |device| device);
    let (header, name) = (Some(input.form.header_for(target)), &source.name);
    let mut sink = BatchJoiner {
        output,
        is_atomic,
        is_terminal,
        target,
        header,
        input: name,
        remarks: 0,
        report,
    };
    let (progress, decoder) = (Progress::new([&args.path]), input.decoder.clone());
    let is_text = input.is_plain_text();
    input.stream(
        &progress,
        |batch| ConvertedBatch::of(&batch, &decoder, target),
        |converted| sink.take(converted, &progress).with_context(|| args.cannot_write()),
    )?;
    drop(progress);
    if is_atomic {
        sink.report.fail_if_refused(false)?;
    }
    let mut notes = sink.finish().with_context(|| args.cannot_write())?;
    if is_atomic {
        let replaces =
            version.filter(|_| is_own).map(|own| FileVersion { path: path.into(), ..own });
        let keeping = match &replaces {
            Some(_) if is_text && target.is_text() => Keeping::Nothing,
            Some(_) => Keeping::Own { may_begin: !is_text && keeps_originals(path) },
            None => Keeping::Unrelated,
        };
        let options = ReadOptions::default();
        let mut committed =
            commit(vec![Commitment { output: staged, options, replaces, keeping }])?;
        notes.append(&mut committed.notes);
        if is_stdin(&args.path) {
            report.fingerprint = committed.versions.pop().map(|own| own.fingerprint);
        }
    }
    notes.iter().for_each(|note| tell("note", note));
    report.fail_if_refused(true)
}

/// Joins the converted batches into one file.
struct BatchJoiner<'a> {
    output: &'a mut dyn Write,
    /// Nothing that is written shows before the end.
    is_atomic: bool,
    is_terminal: bool,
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
        if text.is_empty() || (report.refused > 0 && self.is_atomic) {
            return Ok(());
        }
        if let Some(header) = self.header.take() {
            self.output.write_all(header.as_bytes())?;
            text = &text[self.target.separator().len()..];
        }
        match self.is_terminal {
            true => {
                progress.suspend(|| self.output.write_all(text.as_bytes()).and(self.output.flush()))
            }
            false => self.output.write_all(text.as_bytes()),
        }
    }

    /// Gives the notes on the whole.
    fn finish(self) -> io::Result<Vec<String>> {
        self.output.write_all(self.header.unwrap_or_default().as_bytes())?;
        self.output.write_all(self.target.footer().as_bytes())?;
        self.output.flush()?;
        let ConversionReport { is_json, notes, options, refused, .. } = &*self.report;
        let is_empty = (self.header.is_some() && *refused == 0).then(|| say!("convert-no-records"));
        let more = self.remarks.checked_sub(MAX_LISTED).filter(|&count| *is_json && count > 0);
        let more = more.map(|count| say!("convert-more-notes", count));
        let named = options.encoding.filter(|set| !set.is_unicode());
        let sets = notes.count_encodings(named.map(|set| set.name()));
        let kinds = notes.kinds.iter().map(ToString::to_string);
        Ok([is_empty, more, sets].into_iter().flatten().chain(kinds).collect())
    }
}
