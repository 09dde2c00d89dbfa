//! `duplicates`: the records that seem to describe the same entity, the surest first.

mod listing;
mod sketching;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use super::inputs::{self, FromFolder};
use super::messages::{say, tell_error};
use super::options::{DefinitionFlags, settings_for};
use super::output::CommandOutput;
use super::progress::Progress;
use super::status::TROUBLE;
use crate::collection::{InputSource, tasks};
use crate::duplicates::{Judge, clusters};
use crate::exchange::{Encoding, ReadOptions};
use crate::language::say;
use crate::system::AllCores;
use listing::{GroupFormat, GroupLister};
use sketching::SketchedCollection;

#[derive(Debug, clap::Args)]
pub struct DuplicatesArgs {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long, default_value = "pretty")]
    format: GroupFormat,
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    #[command(flatten)]
    definitions: DefinitionFlags,
}

pub fn run(args: &DuplicatesArgs) -> anyhow::Result<ExitCode> {
    let mut resolver = args.definitions.resolver()?;
    let inputs = inputs::expand(&args.paths, FromFolder::AnyFormat);
    let (mut collection, mut is_done) = (SketchedCollection::default(), inputs.are_complete);
    let progress = Progress::new(&inputs.files);
    for path in &inputs.files {
        let settings = progress.suspend(|| settings_for(&mut resolver, path));
        let source = InputSource::file(path, ReadOptions::in_set(args.encoding));
        if let Err(error) = collection.read(&source, settings, &progress) {
            progress.suspend(|| tell_error(&error));
            is_done = false;
        }
    }
    drop(progress);
    let sketches: Vec<_> = collection.sketches().collect();
    let judge = Judge::new(&sketches);
    let groups: Vec<_> = (1..).zip(clusters(&judge, &AllCores)).collect();

    let lister = GroupLister { collection: &collection, judge: &judge, format: args.format };
    let mut output = CommandOutput::stdout();
    output.write_all(lister.opening().as_bytes())?;
    tasks::in_order(
        &groups,
        |groups| lister.list(groups),
        |text| Ok(output.write_all(text.as_bytes())?),
    )?;
    output.finish()?;
    if args.format == GroupFormat::Pretty {
        say(say!("duplicates-counts", group_count = groups.len(), record_count = sketches.len()));
    }
    // Freeing a million sketches one by one would take a twentieth of the run.
    std::mem::forget(collection);
    Ok(if is_done { ExitCode::SUCCESS } else { TROUBLE.into() })
}
