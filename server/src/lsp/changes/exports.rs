//! Writes a change to the exports that belong to the collection and are not open.

use std::collections::BTreeMap;

use anyhow::{Context, bail};

use crate::change::ChangeSet;
use crate::collection::InputSource;
use crate::exchange::{Encoding, ReadOptions};
use crate::ide::edits_of;
use crate::language::{say, with_causes};
use crate::lsp::session::Session;
use crate::workspace::FileId;
use crate::writer::{Commitment, Keeping, TextToSave, commit};

/// Why `changes` could not be written, if so. They may concern other files too.
pub fn try_out(session: &Session, changes: &ChangeSet) -> Result<(), String> {
    stage(session, changes).map(drop).map_err(|error| with_causes(&error))
}

/// All or none. `changes` concern only such exports. Gives the notes.
pub fn write(session: &mut Session, changes: &ChangeSet) -> Result<Vec<String>, String> {
    let written = stage(session, changes).and_then(|staged| {
        let (files, commitments): (Vec<_>, _) = staged.into_iter().unzip();
        Ok((files, commit(commitments)?))
    });
    let (files, committed) = written.map_err(|error| with_causes(&error))?;
    let mut edits = edits_of(&session.workspace, changes);
    edits.sort_by_key(|edit| edit.range.start);
    for edit in edits.into_iter().rev() {
        session.workspace.edit(edit.file, edit.range, &edit.text);
    }
    session.workspace.work_off_backlog(usize::MAX);
    for (file, version) in files.into_iter().zip(committed.versions) {
        session.folders.note_written(file, version);
    }
    Ok([committed.kept, committed.notes].concat())
}

fn stage(session: &Session, changes: &ChangeSet) -> anyhow::Result<BTreeMap<FileId, Commitment>> {
    let (workspace, mut staged) = (&session.workspace, BTreeMap::new());
    for id in changes.edits().map(|(record, _)| workspace.whereabouts(record).0) {
        let is_due = !workspace.takes_edits(id) && !staged.contains_key(&id);
        let Some(version) = is_due.then(|| session.folders.export_version(id)).flatten() else {
            continue;
        };
        let (file, export) =
            (workspace.file(id), InputSource::file(&version.path, version.options));
        let name = &export.name;
        let text_of = |(record, rank)| {
            changes.applied(record, &file.document.text(file.document.lines_of(rank)))
        };
        let text: Option<String> = file.records().zip(0..).map(text_of).collect();
        let text = text.with_context(|| say!("saving-changed-meanwhile", name))?.into_bytes();
        let text = InputSource::of_bytes(
            name.clone(),
            text.into(),
            ReadOptions::in_set(Some(Encoding::UTF_8)),
        );
        let own = TextToSave(text).stage_like(export.open_unopposed()?, &version.path)?;
        let cautions = own.cautions.iter().map(|caution| caution.in_words());
        if let Some(question) =
            own.questions.iter().map(|it| it.message.clone()).chain(cautions).next()
        {
            bail!(say!("server-export-has-question", name, question));
        }
        let keeping = Keeping::Own { may_begin: file.settings.keeps_originals };
        let (output, options, replaces) = (own.output, own.options, Some(version.clone()));
        staged.insert(id, Commitment { output, options, replaces, keeping });
    }
    Ok(staged)
}
