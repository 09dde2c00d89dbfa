//! `diff`: the records that were added, changed or removed between two files.

mod listing;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::ensure;
use jiff::civil::DateTime;

use super::messages::{say, tell};
use super::output::{CommandOutput, is_closed_pipe};
use super::progress::Progress;
use super::status::TROUBLE;
use crate::collection::{InputSource, Versions, input_name, is_stdin, tasks};
use crate::comparison::RecordChange;
use crate::exchange::{Encoding, ReadOptions, Target};
use crate::language::say;
use crate::originals::FileHistory;
use crate::record::Tag;
use crate::system::now;
use crate::writer::{Commitment, LoadFile, commit, load_target};
pub use listing::ChangeFormat;
use listing::list;

#[derive(Debug, clap::Args)]
pub struct DiffArgs {
    #[arg(value_name = "OLD")]
    old: PathBuf,
    #[arg(value_name = "NEW")]
    new: PathBuf,
    #[arg(long, default_value = "pretty")]
    format: ChangeFormat,
    #[arg(long, value_name = "FILE")]
    changed: Option<PathBuf>,
    #[arg(long, requires = "changed")]
    stamp: bool,
    #[arg(long, value_name = "TAG", value_parser = super::values::tag)]
    ignore: Vec<Tag>,
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    #[arg(long, value_name = "NAME")]
    old_encoding: Option<Encoding>,
}

pub fn run(args: &DiffArgs) -> anyhow::Result<ExitCode> {
    let inputs = [args.old.as_path(), &args.new];
    ensure!(!inputs.into_iter().all(is_stdin), say!("diff-two-pipes"));
    let target = args.changed.as_ref().map(|path| load_target(path, &inputs)).transpose()?;
    let old =
        InputSource::file(&args.old, ReadOptions::in_set(args.old_encoding.or(args.encoding)));
    let report = ChangeReport {
        format: args.format,
        ignored: args.ignore.clone(),
        load: args.changed.as_deref().zip(target),
        stamp: args.stamp.then(|| (now(), 0)),
        keeps_encoding: false,
        history: None,
    };
    report.run([&old, &InputSource::file(&args.new, ReadOptions::in_set(args.encoding))])
}

/// What `diff` and `changes` make of two versions. See [`LoadFile`].
pub struct ChangeReport<'a> {
    pub format: ChangeFormat,
    pub ignored: Vec<Tag>,
    pub load: Option<(&'a Path, Target)>,
    pub stamp: Option<(DateTime, u32)>,
    pub keeps_encoding: bool,
    /// Is told of the file to load.
    pub history: Option<&'a FileHistory>,
}

impl ChangeReport<'_> {
    pub fn run(self, sources: [&InputSource; 2]) -> anyhow::Result<ExitCode> {
        let Self { format, stamp, keeps_encoding, .. } = self;
        let progress = Progress::new(sources.map(|source| &source.path));
        let versions = &match self.history {
            Some(_) => Versions::since(sources, &progress)?,
            None => Versions::compare(sources, self.ignored, &progress)?,
        };
        drop(progress);
        // First, so that a reader who leaves the pipe early cannot keep the file from being written.
        let mut notes = Vec::new();
        if let Some((path, target)) = self.load {
            let staged;
            (staged, notes) = LoadFile { versions, target, stamp, keeps_encoding }.stage(path)?;
            if let Some(question) = staged.questions.first() {
                anyhow::bail!(say!("convert-stopped", questions = question.message));
            }
            notes.extend(staged.cautions.iter().map(|caution| caution.describe(&sources[1].name)));
            notes.extend(commit(vec![Commitment::unrelated(staged.output)])?.notes);
            notes.extend(self.history.and_then(|history| history.note_load(versions, path)));
        }
        let is_whole = match print(versions, format) {
            Err(error) if is_closed_pipe(&error) => return Ok(ExitCode::from(1)),
            printed => printed?,
        };
        if format == ChangeFormat::Pretty {
            say(versions.counts());
        }
        if let count @ 1.. = versions.comparison.unsure_count {
            tell("note", say!("diff-unsure", count));
        }
        if let Some((path, _)) = self.load {
            say(say!("diff-written", name = input_name(path), count = versions.present().count()));
        }
        notes.iter().for_each(|note| tell("note", note));
        Ok(if is_whole { u8::from(!versions.comparison.changes.is_empty()) } else { TROUBLE }
            .into())
    }
}

/// Says whether all the records that differ could be read.
fn print(versions: &Versions, format: ChangeFormat) -> anyhow::Result<bool> {
    let (mut output, mut is_whole) = (CommandOutput::stdout(), true);
    let work = |changes: &[RecordChange]| list(changes, versions, format);
    tasks::in_order(&versions.comparison.changes, work, |listing| {
        is_whole &= listing.troubles.is_empty();
        listing.troubles.iter().for_each(|trouble| tell("error", trouble));
        Ok(output.write_all(listing.text.as_bytes())?)
    })?;
    output.finish()?;
    Ok(is_whole)
}
