//! `fmt`: text in the clean notation.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{bail, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::in_place::WritingFlags;
use super::inputs::{self, FromFolder};
use super::messages::{tell, tell_error};
use super::output::{is_closed_pipe, print, write_to_device};
use super::status::TROUBLE;
use crate::change::ChangeSet;
use crate::collection::{
    Collection, Input, InputSource, RecordTexts, Unwatched, in_unicode_form, is_stdin,
};
use crate::exchange::{Encoding, FileName, ReadError, ReadOptions, RecordRemark, Target};
use crate::language::say;
use crate::notation::{UnicodeForm, format};
use crate::originals::FileVersion;
use crate::record::Record;
use crate::writer::stage_changes;

#[derive(Debug, clap::Args)]
pub struct FmtArgs {
    #[arg(long)]
    check: bool,
    #[arg(long, value_name = "FORM", value_parser = unicode_form())]
    unicode: Option<UnicodeForm>,
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

fn unicode_form() -> impl TypedValueParser<Value = UnicodeForm> {
    let composed = PossibleValue::new("composed").aliases(["nfc", "NFC"]);
    let decomposed = PossibleValue::new("decomposed").aliases(["nfd", "NFD"]);
    PossibleValuesParser::new([composed.clone(), decomposed]).map(move |typed| {
        if composed.matches(&typed, false) {
            UnicodeForm::Composed
        } else {
            UnicodeForm::Decomposed
        }
    })
}

pub fn run(args: &FmtArgs) -> anyhow::Result<ExitCode> {
    let wanted = if args.unicode.is_some() { FromFolder::Texts } else { FromFolder::CleanTexts };
    let inputs = inputs::expand(&args.paths, wanted);
    let mut status = if inputs.are_complete { 0 } else { TROUBLE };
    for path in &inputs.files {
        status = status.max(match format_file(path, args) {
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

fn format_file(path: &Path, args: &FmtArgs) -> anyhow::Result<bool> {
    let source = InputSource::file(path, ReadOptions::default()).rereadable()?;
    let (name, version, input) = (&source.name, FileVersion::of(&source)?, source.open()?);
    ensure!(input.is_plain_text() || args.unicode.is_some(), say!("saving-not-plain-text", name));
    let mut collection = Collection::default();
    match collection.locate(input, &Unwatched) {
        // Text in which no line is a field has nothing to tidy.
        Err(error) if !matches!(error.downcast_ref(), Some(ReadError::File(_))) => {
            return Err(error);
        }
        _ => {}
    }
    let input = &collection.inputs[0];
    let changes = match args.unicode {
        Some(form) => recomposed(&collection, input, form)?,
        None => tidied(&collection, input)?,
    };
    let texts = RecordTexts { collection: &collection, changes: &changes };
    let differs = texts.changes_any_of(input);
    match (args.check, is_stdin(path)) {
        (true, _) if differs => print(&format!("{name}\n"))?,
        (false, true) => {
            let staged = stage_changes(texts, input, path)?;
            write_to_device(path, staged.output.in_memory().unwrap_or_default())?
        }
        (false, false) if differs => {
            WritingFlags::default().write(texts, &[(input, &version)])?;
            if args.unicode.is_none() && FileName::of(path).target == Some(Target::Mrk) {
                tell("note", say!("saving-no-longer-mrk", name));
            }
        }
        _ => {}
    }
    Ok(differs)
}

fn tidied(collection: &Collection, input: &Input) -> anyhow::Result<ChangeSet> {
    let (name, mut changes) = (input.name(), ChangeSet::default());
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
    Ok(changes)
}

fn recomposed(
    collection: &Collection,
    input: &Input,
    form: UnicodeForm,
) -> anyhow::Result<ChangeSet> {
    let (name, found) = (input.name(), in_unicode_form(collection, input, form)?);
    if let Some(first) = found.unread.first() {
        tell(
            "note",
            say!("saving-form-unread", count = found.unread.len(), cause = first.describe(name)),
        );
    }
    if found.legacy_count > 0 {
        tell("note", say!("saving-form-legacy", name, count = found.legacy_count));
    }
    Ok(found.changes)
}
