//! `convert --like`: edited records back into the form of their export, all or nothing.

use std::io::Read;
use std::path::Path;

use anyhow::{Context, bail};

use super::ConvertArgs;
use super::report::{ConversionReport, fingerprint, flags};
use crate::cli::inputs;
use crate::cli::messages::{input_name, is_stdin, tell};
use crate::cli::output::write_file;
use crate::exchange::like::{self, Consent, OriginalFile, Question, SaveError};
use crate::exchange::{Encoding, Target};
use crate::language::say;

pub fn run(args: &ConvertArgs, export: &Path, report: &mut ConversionReport) -> anyhow::Result<()> {
    if is_stdin(export) {
        bail!(say!("saving-export-from-stdin"));
    }
    let (name, input) = (input_name(export), input_name(&args.path));
    let mut stored = Vec::new();
    inputs::open_file(export)
        .and_then(|mut file| file.read_to_end(&mut stored))
        .context(name.clone())?;
    let found = fingerprint(stored.as_slice());
    if args.if_unchanged.is_some() && args.if_unchanged != found {
        let message = say!("saving-changed-on-disk", name);
        report.questions.push(Question { kind: Consent::ChangedOnDisk, message });
    }
    let original = OriginalFile::read(stored, args.options()).context(name.clone())?;
    report.form = Some(original.form);
    if original.form.target == Target::Text {
        report.questions.clear();
        bail!(say!("saving-not-an-export", name));
    }
    let mut reader = inputs::open(&args.path, Some(Encoding::UTF_8)).context(input.clone())?;
    let saved = like::save(&original, &mut reader).or_else(|failure| {
        report.questions.clear();
        match failure {
            SaveError::Input(error) => return Err(error).context(input.clone()),
            SaveError::Refused(refusals) => {
                refusals.into_iter().for_each(|refusal| report.refuse(refusal, &input))
            }
            SaveError::Unfaithful => {}
        }
        report.fail_if_refused(false)?;
        bail!(say!("saving-too-damaged", name))
    })?;
    // The output may be this file, which Windows cannot always replace while it is open.
    drop(reader);
    report.questions.extend(saved.questions);
    report.questions.retain(|question| !args.accept.contains(&question.kind));
    report.fail_if_asking()?;

    let output = args.output.as_deref().unwrap_or(Path::new("-"));
    write_file(output, &saved.bytes).with_context(|| args.cannot_write())?;
    saved.notes.kinds.iter().for_each(|note| tell("note", note));
    if saved.unread > 0 {
        tell("note", say!("saving-still-unread", count = saved.unread));
    }
    if saved.damaged > 0 {
        tell("note", say!("saving-still-damaged", count = saved.damaged));
    }
    let needed = flags(saved.options);
    if needed != flags(args.options()) && !needed.is_empty() {
        tell("note", say!("saving-read-with", flags = needed.join(" ")));
    }
    report.fingerprint = fingerprint(saved.bytes.as_slice());
    (report.options, report.records, report.notes) = (saved.options, saved.records, saved.notes);
    report.needs_reload = saved.differs;
    Ok(())
}
