//! `edit`: steps done to the records of files, in place.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{anyhow, ensure};

use super::in_place::{WritingFlags, print_patch};
use super::inputs::{self, FromFolder};
use super::messages::{say as say_aloud, tell};
use super::options::{DefinitionFlags, settings_for};
use super::progress::Progress;
use super::status::TROUBLE;
use super::typed::{Typed, WhereFlag};
use crate::checker::BulkEdit;
use crate::collection::{RecordTexts, SettledSource, SteppedCollection, input_name};
use crate::language::say;
use crate::query::StepList;
use crate::settings::SettingsFiles;
use crate::system::DiskFiles;

#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("what").required(true))]
pub struct EditArgs {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long = "do", value_name = "STEP", group = "what")]
    step: Vec<String>,
    #[arg(long, value_name = "FILE", group = "what")]
    steps: Option<PathBuf>,
    #[command(flatten)]
    only: WhereFlag,
    #[arg(long)]
    diff: bool,
    #[command(flatten)]
    writing: WritingFlags,
    #[command(flatten)]
    definitions: DefinitionFlags,
}

impl EditArgs {
    fn steps(&self, sources: &[SettledSource]) -> anyhow::Result<StepList> {
        let mut steps = StepList::default();
        let mut read =
            |typed: Typed<'_>| typed.parse(sources, |text, around| steps.read(text, around));
        self.step.iter().try_for_each(|step| read(Typed::After("--do", step)))?;
        if let Some(path) = &self.steps {
            let text = DiskFiles
                .read_text(path)
                .map_err(|cause| anyhow!("{}: {cause}", input_name(path)))?;
            read(Typed::InFile(path, &text))?;
        }
        ensure!(!steps.steps.is_empty(), say!("edit-no-step"));
        Ok(steps)
    }
}

pub fn run(args: &EditArgs) -> anyhow::Result<ExitCode> {
    let inputs = inputs::expand(&args.paths, FromFolder::Texts);
    ensure!(inputs.are_complete, say!("select-inputs-missing"));
    let (mut resolver, mut sources, mut versions) =
        (args.definitions.resolver()?, Vec::new(), Vec::new());
    let mut exports_left = inputs.exports_left;
    for path in &inputs.files {
        let (source, version) =
            args.writing.source(path, args.diff, |name| say!("edit-needs-file", name))?;
        if inputs.found.contains(path) && !source.open()?.is_plain_text() {
            exports_left.push(path.clone());
            continue;
        }
        sources.push((source, settings_for(&mut resolver, path)));
        versions.push(version);
    }
    let bulk = BulkEdit::new(args.only.parse(&sources)?, args.steps(&sources)?);
    // With a faulty overlay, good data has findings.
    let are_sure = sources.iter().all(|(_, settings)| settings.are_complete);
    ensure!(are_sure || bulk.needs.codes.is_empty(), say!("edit-needs-settings"));
    exports_left
        .iter()
        .for_each(|file| tell("note", say!("edit-export-skipped", name = input_name(file))));

    let SteppedCollection { collection, outcome } =
        SteppedCollection::read(&bulk, &sources, &Progress::new(&inputs.files))?;
    let sentences = bulk.sentences(&outcome.report);
    if outcome.report.refused.count > 0 {
        sentences.into_iter().for_each(say_aloud);
        return Ok(TROUBLE.into());
    }
    let texts = RecordTexts { collection: &collection, changes: &outcome.changes };
    let changed =
        collection.inputs.iter().zip(&versions).filter(|(input, _)| texts.changes_any_of(input));
    let count = outcome.report.changed;
    if args.diff {
        changed.into_iter().try_for_each(|(input, _)| print_patch(texts, input))?;
        say_aloud(say!("edit-would-change", count));
    } else {
        let files = changed.filter_map(|(input, version)| Some((input, version.as_ref()?)));
        args.writing.write(texts, &Vec::from_iter(files))?;
        say_aloud(say!("edit-changed", count));
    }
    sentences.into_iter().for_each(say_aloud);
    let Some(cause) = outcome.unread.first else { return Ok(ExitCode::SUCCESS) };
    tell("warning", say!("check-unread-left", count = outcome.unread.count, cause));
    Ok(ExitCode::FAILURE)
}
