//! `check`: all rules, over all inputs as one collection.

mod collection;
mod counts;
mod excerpt;
mod fix;
mod html;
mod place;
mod printer;
mod spool;

use std::path::PathBuf;
use std::process::ExitCode;

use super::in_place::WritingFlags;
use super::inputs::{self, FromFolder};
use super::messages::{say, tell, tell_error};
use super::options::{DefinitionFlags, settings_for};
use super::output::{CommandOutput, is_closed_pipe};
use super::progress::Progress;
use super::status::TROUBLE;
use super::values::by_name;
use crate::collection::InputSource;
use crate::language::{say, with_causes};
use crate::rules::{Certainty, Severity};
use collection::CheckedCollection;
use fix::{FixJob, FixedFiles};
use printer::{FindingFormat, Printer};

#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("fixing").multiple(true))]
pub struct CheckArgs {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long, default_value = "pretty")]
    format: FindingFormat,
    #[arg(long, default_value = "warning", value_parser = by_name(Severity::ALL, Severity::name))]
    level: Severity,
    #[arg(long)]
    deny_warnings: bool,
    #[arg(long, group = "fixing")]
    fix: bool,
    #[arg(long, group = "fixing")]
    diff: bool,
    #[arg(long, requires = "fixing")]
    unsafe_fixes: bool,
    #[command(flatten)]
    writing: WritingFlags,
    #[command(flatten)]
    definitions: DefinitionFlags,
}

pub fn run(args: &CheckArgs) -> anyhow::Result<ExitCode> {
    let mut resolver = args.definitions.resolver()?;
    let inputs = inputs::expand(&args.paths, FromFolder::AnyFormat);
    let least = if args.unsafe_fixes { Certainty::Likely } else { Certainty::Certain };
    let job = FixJob { inputs: &inputs, writing: &args.writing, least, only_shows: args.diff };
    let fixed = if args.fix || args.diff { job.run(&mut resolver)? } else { FixedFiles::default() };
    let mut is_done = inputs.are_complete && fixed.failures.is_empty();
    if args.diff {
        return Ok(if is_done { u8::from(fixed.has_changes) } else { TROUBLE }.into());
    }
    let failing = if args.deny_warnings { Severity::Warning } else { Severity::Error };
    let mut collection = CheckedCollection::new(Printer::new(args.format), args.level.max(failing));
    let progress = Progress::new(&inputs.files);
    // A file that could not be fixed can still be checked.
    for path in &inputs.files {
        let settings = progress.suspend(|| settings_for(&mut resolver, path));
        let options = fixed.options.get(path).copied().unwrap_or(args.writing.options());
        if let Err(error) = collection.read(&InputSource::file(path, options), settings, &progress)
        {
            if fixed.failures.get(path) != Some(&with_causes(&error)) {
                progress.suspend(|| tell_error(&error));
            }
            is_done = false;
        }
    }
    drop(progress);
    let mut output = CommandOutput::stdout();
    let printed = collection.print(&mut output, is_done).and_then(|()| Ok(output.finish()?));
    match printed {
        Err(error) if !is_closed_pipe(&error) => return Err(error),
        Ok(()) if args.format != FindingFormat::Json => {
            say(collection.counts.closing_count());
            if let Some(advice) = collection.counts.koha_advice() {
                tell("note", advice);
            } else if let Some(habit) = &collection.habit {
                tell("note", say!("check-how-to-accept", habit));
            }
        }
        _ => {}
    }
    let status = if is_done { u8::from(collection.counts.has(failing)) } else { TROUBLE };
    Ok(status.into())
}
