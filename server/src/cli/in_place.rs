//! What the commands that change files have in common.

use std::io::IsTerminal;
use std::path::Path;

use anyhow::{Context, anyhow, ensure};

use super::messages::tell;
use super::output::print;
use super::patch;
use super::values::by_name;
use crate::collection::{Input, InputSource, RecordTexts};
use crate::exchange::like::{Consent, Question};
use crate::exchange::{BYTE_ORDER_MARK, Encoding, ReadOptions, RecordRemark};
use crate::language::say;
use crate::originals::{Drafts, FileVersion};
use crate::record::{Record, printable};
use crate::writer::{apply_changes, stage_changes};

#[derive(Debug, Default, clap::Args)]
pub struct WritingFlags {
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<Encoding>,
    #[arg(long, value_name = "KIND", value_parser = by_name(Consent::IN_PLACE, Consent::name))]
    accept: Vec<Consent>,
}

impl WritingFlags {
    pub fn options(&self) -> ReadOptions {
        let overrides_doubt = self.accept.contains(&Consent::Encoding);
        ReadOptions { overrides_doubt, ..ReadOptions::in_set(self.encoding) }
    }

    /// A file that is to be changed, with the version that it is before it is read. If the changes
    /// are only shown, it has none and may be a pipe. `needs_file` is the error for one otherwise.
    pub fn source(
        &self,
        path: &Path,
        only_shows: bool,
        needs_file: impl FnOnce(&str) -> String,
    ) -> anyhow::Result<(InputSource, Option<FileVersion>)> {
        let source = InputSource::file(path, self.options());
        if only_shows {
            return Ok((source.rereadable()?, None));
        }
        ensure!(source.is_regular_file() || source.is_missing(), needs_file(&source.name));
        let version = FileVersion::of(&source)?;
        if Drafts::of(path).latest().is_some() {
            tell("note", say!("changes-draft-waits", name = source.name));
        }
        Ok((source, Some(version)))
    }

    /// Text is changed only if all of it can be decoded, since its character set is unknown until then.
    pub fn undecodable(&self, source: &InputSource, first: &RecordRemark) -> anyhow::Error {
        let Some((line, _)) = first.line_and_column().filter(|_| self.encoding.is_none()) else {
            return anyhow!(first.describe(&source.name));
        };
        anyhow!(
            "{}: {}",
            source.name,
            say!("input-at-line", line, cause = say!("charset-line-not-utf8"))
        )
    }

    /// Fails as the writing of this input would.
    pub fn try_out(&self, texts: RecordTexts<'_>, input: &Input) -> anyhow::Result<()> {
        let staged = stage_changes(texts, input, &input.source.path)?;
        Question::fail_unless_accepted(&staged.questions, &self.accept)
            .context(input.name().to_owned())
    }

    /// Writes all of these files or none, in this order, and gives their new versions.
    pub fn write(
        &self,
        texts: RecordTexts<'_>,
        files: &[(&Input, &FileVersion)],
    ) -> anyhow::Result<Vec<FileVersion>> {
        let committed = apply_changes(texts, files, &self.accept)?;
        committed.kept.iter().chain(&committed.notes).for_each(|note| tell("note", note));
        Ok(committed.versions)
    }
}

/// Shows the changes to an input as a unified diff; for an export, those to the text of each record.
pub fn print_patch(texts: RecordTexts<'_>, input: &Input) -> anyhow::Result<()> {
    let (collection, mut record) = (texts.collection, Record::default());
    let mut versions = |id| {
        if !texts.changes.has(id) {
            collection.read_again(id, &mut record)?;
            return anyhow::Ok((record.source().to_owned(), None, None));
        }
        texts.read_unchanged(id, &mut record)?;
        let old = record.source().to_owned();
        texts.read(id, &mut record)?;
        Ok((old, Some(record.source().to_owned()), record.identifier().map(printable)))
    };
    let mut hunks = String::new();
    if input.is_text() {
        let has_mark = input.decoder.outer().is_none()
            && input.ids().next().is_some_and(|first| collection.place(first).bytes().start > 0);
        let blocks = input.ids().map(&mut versions).collect::<anyhow::Result<Vec<_>>>()?;
        let blocks = blocks.iter().map(|(old, new, _)| (&**old, new.as_deref().unwrap_or(old)));
        hunks = patch::of_file(
            has_mark.then_some([BYTE_ORDER_MARK; 2].into()).into_iter().chain(blocks),
        );
    } else {
        for id in texts.changes.among(input.records.clone()) {
            let ((old, new, identifier), number) = (versions(id)?, collection.place(id).number);
            let identifier = identifier.map(|own| format!(" (001 {own})")).unwrap_or_default();
            let title = say!("convert-record", number) + &identifier;
            hunks += &patch::of_record(&title, &old, &new.unwrap_or_default());
        }
    }
    if hunks.is_empty() {
        return Ok(());
    }
    let diff = format!("--- {0}\n+++ {0}\n{hunks}", input.name());
    // `patch` needs every byte as it is, and a terminal must act on none.
    Ok(match std::io::stdout().is_terminal() {
        true => print(&diff.lines().map(|line| printable(line) + "\n").collect::<String>()),
        false => print(&diff),
    }?)
}
