//! `fmt`: text in the clean notation.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{bail, ensure};

use super::in_place::WritingFlags;
use super::inputs::{self, FromFolder};
use super::messages::{tell, tell_error};
use super::output::{is_closed_pipe, print, write_to_device};
use super::status::TROUBLE;
use crate::change::ChangeSet;
use crate::collection::{Collection, InputSource, RecordTexts, Unwatched, is_stdin};
use crate::exchange::{Encoding, FileName, ReadError, ReadOptions, RecordRemark, Target};
use crate::language::say;
use crate::notation::format;
use crate::originals::FileVersion;
use crate::record::Record;
use crate::writer::stage_changes;

#[derive(Debug, clap::Args)]
pub struct FmtArgs {
    #[arg(long)]
    check: bool,
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &FmtArgs) -> anyhow::Result<ExitCode> {
    let inputs = inputs::expand(&args.paths, FromFolder::CleanTexts);
    let mut status = if inputs.are_complete { 0 } else { TROUBLE };
    for path in &inputs.files {
        status = status.max(match format_file(path, args.check) {
            Ok(differs) => u8::from(differs && args.check),
            Err(error) if is_closed_pipe(&error) => {
                return Ok(status.max(u8::from(args.check)).into());
            }
            Err(error) => {
                tell_error(&error);
                TROUBLE
            }
        });
    }
    Ok(status.into())
}

fn format_file(path: &Path, only_checks: bool) -> anyhow::Result<bool> {
    let source = InputSource::file(path, ReadOptions::default()).rereadable()?;
    let (name, version, input) = (&source.name, FileVersion::of(&source)?, source.open()?);
    ensure!(input.is_plain_text(), say!("saving-not-plain-text", name));
    let mut collection = Collection::default();
    match collection.locate(input, &Unwatched) {
        // Text in which no line is a field has nothing to tidy.
        Err(error) if !matches!(error.downcast_ref(), Some(ReadError::File(_))) => {
            return Err(error);
        }
        _ => {}
    }
    let (input, mut changes) = (&collection.inputs[0], ChangeSet::default());
    let formatted = collection.map_raw(input, |id, bytes, record: &mut Record| {
        input.decoder.decode(bytes, record);
        let flaw = record.flaws.iter().find(|flaw| flaw.kind.hides_source());
        if let Some(flaw) = flaw {
            let remark = RecordRemark::new("", flaw.span, record, collection.place(id).origin());
            return flaw.kind.is_of_encoding().then_some(Err(remark));
        }
        let mut own = ChangeSet::default();
        own.edit(id, record.source(), format(record, id.0 + 1 == input.records.end));
        own.has(id).then_some(Ok(own))
    })?;
    for own in formatted {
        match own.map_err(|remark| remark.line_and_column().unwrap_or_default()) {
            Ok(own) => changes.append(own),
            Err((line, _)) => {
                let set = input.decoder.outer().unwrap_or(Encoding::UTF_8);
                let cause = say!("charset-line-not-unicode", set);
                bail!("{name}: {}", say!("input-at-line", line, cause))
            }
        }
    }
    let texts = RecordTexts { collection: &collection, changes: &changes };
    let differs = texts.changes_any_of(input);
    match (only_checks, is_stdin(path)) {
        (true, _) if differs => print(&format!("{name}\n"))?,
        (false, true) => {
            let staged = stage_changes(texts, input, path)?;
            write_to_device(path, staged.output.in_memory().unwrap_or_default())?
        }
        (false, false) if differs => {
            WritingFlags::default().write(texts, &[(input, &version)])?;
            if FileName::of(path).target == Some(Target::Mrk) {
                tell("note", say!("saving-no-longer-mrk", name));
            }
        }
        _ => {}
    }
    Ok(differs)
}
