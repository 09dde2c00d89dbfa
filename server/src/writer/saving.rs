//! The ways to ask the writer for something: a change set, a whole text, or the original.

use std::path::Path;

use anyhow::{Context, bail, ensure};

use super::anew::NewFile;
use super::commit::{Commitment, Committed, Keeping, commit};
use super::guards::split_off;
use super::plan::Plan;
use super::staged::{Refusals, Staged, StagedOutput, cannot_write};
use super::stored::StoredFile;
use super::{pairing, rewriting};
use crate::change::ChangeSet;
use crate::collection::{
    Collection, Input, InputSource, OpenInput, RecordTexts, Unwatched, whole_name,
};
use crate::exchange::like::{Consent, Question};
use crate::exchange::{FileName, ReadError, ReadOptions, RecordRemark, Target};
use crate::language::say;
use crate::originals::{FileHistory, FileVersion, KeptOriginal};
use crate::record::Record;

/// Refuses at once what could not be written back.
pub fn open_to_change(source: &InputSource) -> anyhow::Result<OpenInput> {
    let input = source.open_unopposed()?;
    if let Some(set) =
        source.options.encoding.filter(|set| input.form.target.is_text() && !set.suits_text())
    {
        bail!("{}: {}", source.name, say!("saving-set-unwritable", set));
    }
    Ok(input)
}

/// An input with the changes to its records, for the file at `path`.
pub fn stage_changes(texts: RecordTexts<'_>, input: &Input, path: &Path) -> anyhow::Result<Staged> {
    let file = StoredFile::new(texts.collection, input, false)?;
    if input.is_text() {
        // Until all of it can be read, its character set is not known.
        let mut record = Record::default();
        for id in input.ids().filter(|&id| !file.is_readable(id)) {
            let read = texts.read(id, &mut record);
            if record.flaws.iter().any(|flaw| flaw.kind.is_of_encoding()) {
                read?;
            }
        }
    }
    rewriting::stage(Plan::of_changes(file, texts), path)
}

/// Writes the changes to these inputs, each with the version that it was before it was read: to all
/// of them, in this order, or to none. Gives their new versions.
pub fn apply_changes(
    texts: RecordTexts<'_>,
    files: &[(&Input, &FileVersion)],
    accepted: &[Consent],
) -> anyhow::Result<Committed> {
    let (mut commitments, mut notes) = (Vec::new(), Vec::new());
    for &(input, version) in files {
        let name = input.name();
        let staged = stage_changes(texts, input, &version.path).map_err(|error| {
            let is_same = input.source.fingerprint().is_ok_and(|now| now == version.fingerprint);
            if is_same { error } else { anyhow::anyhow!(say!("saving-changed-meanwhile", name)) }
        })?;
        Question::fail_unless_accepted(&staged.questions, accepted).context(name.to_owned())?;
        notes.extend(staged.cautions.iter().map(|caution| caution.describe(name)));
        notes.extend(staged.notes.kinds.iter().map(|note| format!("{name}: {note}")));
        notes.extend(encoding_note(input, staged.options));
        let keeping = match input.is_text() && !input.form.is_packed {
            true => Keeping::Nothing,
            false => Keeping::Own { may_begin: input.settings.keeps_originals },
        };
        let (output, options, replaces) = (staged.output, staged.options, Some(version.clone()));
        commitments.push(Commitment { output, options, replaces, keeping });
    }
    texts.collection.close_files();
    let mut committed = commit(commitments)?;
    committed.notes.append(&mut notes);
    Ok(committed)
}

fn encoding_note(input: &Input, now: ReadOptions) -> Option<String> {
    let (name, before) = (input.name(), input.source.options);
    match input.decoder.outer().or(before.encoding).filter(|_| input.is_text()) {
        Some(set) if set.is_utf16() => Some(say!("saving-was-utf16", name)),
        Some(set) if !set.is_unicode() && now == before => {
            Some(say!("saving-keeps-set", name, set))
        }
        _ => Some(format!("{name}: {}", now.note_after(before)?)),
    }
}

/// All the records that a file is to hold, as an editor or `convert --like` has them.
pub struct TextToSave(pub InputSource);

impl TextToSave {
    /// In the form of an export, whose records keep their bytes if they are unchanged.
    pub fn stage_like(&self, export: OpenInput, path: &Path) -> anyhow::Result<Staged> {
        let (mut collection, changes) = (Collection::default(), ChangeSet::default());
        match collection.locate(export, &Unwatched) {
            // What is wrong between the records stays in the file, with all else that stands there.
            Err(error) if !error.is::<ReadError>() => return Err(error),
            _ => {}
        }
        let read = collection.locate(self.0.open()?, &Unwatched);
        let texts = RecordTexts { collection: &collection, changes: &changes };
        let file = StoredFile::new(&collection, &collection.inputs[0], true)?;
        let plan = pairing::plan(file, texts, &collection.inputs[1])?;
        read.and_then(|()| rewriting::stage(plan, path))
    }

    /// In a format of its own. Also gives what is to be said of single records.
    pub fn stage_as(
        &self,
        target: Target,
        path: &Path,
    ) -> anyhow::Result<(Staged, Vec<RecordRemark>)> {
        let (mut collection, changes) = (Collection::default(), ChangeSet::default());
        let read = collection.locate(self.0.open()?, &Unwatched);
        let (texts, input) =
            (RecordTexts { collection: &collection, changes: &changes }, &collection.inputs[0]);
        let (records, header) = (&Vec::from_iter(input.ids()), target.header());
        let staged =
            NewFile { texts, input, records, target, header, was_legacy: false }.stage(path)?;
        let split = input
            .ids()
            .filter(|_| !target.is_text())
            .map(|id| split_off(&collection, id, |_| None));
        let split = split.filter_map(Result::transpose).collect::<anyhow::Result<_>>()?;
        Refusals::unless_none(input.name(), split).and(read).map(|()| staged)
    }
}

/// Puts the `original` in the place of the file, which is set aside.
pub fn restore(original: &KeptOriginal, file: &FileHistory) -> anyhow::Result<Committed> {
    let (now, name, place) =
        (file.version.clone(), &file.source.name, whole_name(&original.source.path));
    // After Save As, the original may be in a format that does not go with the file's name.
    let form = |source: &InputSource| {
        Some(source.open().ok()?).map(|it| (it.decoder.format(), it.form.is_packed))
    };
    let (kept, named) = (form(&file.readable(original)?), FileName::of(&now.path));
    let fits_name = named.target.is_none_or(|own| kept == Some((own.format(), named.is_packed)));
    ensure!(fits_name || kept == form(&file.source), say!("changes-other-form", name, place));
    let mut output = StagedOutput::begin(&now.path)?;
    let copied = std::fs::File::open(&original.source.path)
        .and_then(|mut kept| std::io::copy(&mut kept, &mut output));
    copied.with_context(|| cannot_write(&now.path))?;
    let options = original.source.options;
    if output.source(options)?.fingerprint()? != original.fingerprint {
        bail!(say!("changes-original-damaged", name = place));
    }
    let (replaces, keeping) = (Some(now), Keeping::Restored);
    let mut committed = commit(vec![Commitment { output, options, replaces, keeping }])?;
    committed.notes.extend(file.note_on_others());
    Ok(committed)
}
