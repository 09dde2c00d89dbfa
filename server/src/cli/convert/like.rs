//! `convert --like`: edited records back into the form of their export, all or nothing.

use std::path::Path;

use anyhow::{Context, bail, ensure};

use super::ConvertArgs;
use super::report::ConversionReport;
use crate::cli::messages::tell;
use crate::cli::options::keeps_originals;
use crate::cli::output::write_to_device;
use crate::collection::{InputSource, is_stdin};
use crate::exchange::like::{Consent, Question};
use crate::exchange::{Encoding, ReadOptions, Target};
use crate::language::say;
use crate::originals::{FileVersion, Originals};
use crate::system::{disk, fingerprint};
use crate::writer::{
    Commitment, Keeping, Refusals, TextToSave, Unfaithful, commit, ensure_writable,
};

pub fn run(args: &ConvertArgs, export: &Path, report: &mut ConversionReport) -> anyhow::Result<()> {
    ensure!(!is_stdin(export), say!("saving-export-from-stdin"));
    let source = InputSource::file(export, args.options()).rereadable()?;
    let (name, found, model) = (&source.name, FileVersion::of(&source)?, source.open_unopposed()?);
    report.form = Some(model.form);
    ensure_writable(model.form, name)?;
    ensure!(model.form.target != Target::Text, say!("saving-not-an-export", name));
    let text = InputSource::file(&args.path, ReadOptions::in_set(Some(Encoding::UTF_8)));
    let output = args.output.as_deref().unwrap_or(Path::new("-"));
    let mut staged = match TextToSave(text.clone()).stage_like(model, output) {
        Ok(staged) => staged,
        Err(error) if error.is::<Unfaithful>() => bail!(say!("saving-too-damaged", name)),
        Err(error) => {
            let Refusals { name, records } = error.downcast()?;
            records.into_iter().for_each(|refusal| report.refuse(refusal, &name));
            return report.fail_if_refused(false);
        }
    };
    if args.if_unchanged.as_ref().is_some_and(|expected| *expected != found.fingerprint) {
        let message = say!("saving-changed-on-disk", name);
        report.questions.push(Question { kind: Consent::ChangedOnDisk, message });
    }
    report.questions.append(&mut staged.questions);
    report.questions.retain(|question| !args.accept.contains(&question.kind));
    Question::fail_unless_accepted(&report.questions, &[])?;

    let mut notes = staged.remarks();
    notes.extend(staged.cautions.iter().map(|caution| caution.describe(&text.name)));
    notes.extend(staged.options.note_after(args.options()));
    if let Some(bytes) = staged.output.in_memory() {
        write_to_device(output, bytes).with_context(|| args.cannot_write())?;
        report.fingerprint = fingerprint(bytes).ok();
    } else {
        let is_own = disk::identity(output) == disk::identity(export);
        let keeping = match is_own {
            true => Keeping::Own { may_begin: keeps_originals(output) },
            false
                if Originals::of(export, &found.fingerprint)
                    .is_ok_and(|own| own.knows(&found.fingerprint)) =>
            {
                Keeping::Inherited { from: found.clone(), may_begin: false }
            }
            false => Keeping::Unrelated,
        };
        let replaces = is_own.then(|| FileVersion { path: output.into(), ..found });
        let (output, options) = (staged.output, staged.options);
        let mut committed = commit(vec![Commitment { output, options, replaces, keeping }])?;
        notes.extend(
            committed.kept.into_iter().filter(|_| staged.removed > 0).chain(committed.notes),
        );
        report.fingerprint = committed.versions.pop().map(|version| version.fingerprint);
    }
    notes.iter().for_each(|note| tell("note", note));
    (report.options, report.records, report.notes) = (staged.options, staged.records, staged.notes);
    report.needs_reload = staged.differs;
    Ok(())
}
