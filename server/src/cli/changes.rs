//! `changes`: all that was done to a file since its original was kept.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{bail, ensure};

use super::diff::{ChangeFormat, ChangeReport};
use super::messages::{say as say_aloud, tell};
use super::options::keeps_originals;
use crate::collection::InputSource;
use crate::exchange::{Encoding, ReadOptions};
use crate::language::say;
use crate::originals::{Drafts, FileHistory, Originals, ReplacedBy, Standing, UnwrittenWork};
use crate::system::now;
use crate::writer::{load_target, restore};

#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("act").args(["output", "loaded", "restore"]))]
pub struct ChangesArgs {
    #[arg(value_name = "FILE")]
    path: PathBuf,
    #[arg(long, default_value = "pretty")]
    format: ChangeFormat,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, requires = "output")]
    keep_encoding: bool,
    #[arg(long)]
    loaded: bool,
    #[arg(long)]
    restore: bool,
    #[arg(long, value_name = "KIND", conflicts_with = "loaded")]
    #[arg(value_parser = super::values::by_name(ReplacedBy::ALL, ReplacedBy::name))]
    replaced_by: Option<ReplacedBy>,
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
}

pub fn run(args: &ChangesArgs) -> anyhow::Result<ExitCode> {
    let source = InputSource::file(&args.path, ReadOptions::in_set(args.encoding));
    let name = source.name.clone();
    ensure!(source.is_regular_file() || source.is_missing(), say!("changes-needs-file", name));
    let target = args.output.as_ref().map(|path| load_target(path, &[&args.path])).transpose()?;
    if args.restore && source.is_missing() && Originals::of(&args.path, "")?.exist() {
        std::fs::File::create_new(&args.path)?;
    }
    let mut history = FileHistory::of(source)?;
    if Drafts::of_version(&args.path, &history.version.fingerprint).latest().is_some() {
        tell("note", say!("changes-draft-waits", name));
    }
    if args.loaded {
        let note = match history.unwritten_work()? {
            Some(UnwrittenWork::Later(cause)) => bail!(cause),
            Some(UnwrittenWork::All(note)) => Some(note),
            None => None,
        };
        history.mark_as_loaded()?;
        note.into_iter().chain(history.note_on_others()).for_each(|note| tell("note", note));
        say_aloud(say!("changes-marked-loaded", name));
        return Ok(ExitCode::SUCCESS);
    }
    if let Some(answer) = args.replaced_by {
        history.settle(answer)?.inspect(|note| tell("note", note));
    }
    // An empty file is neither a new export nor anyone's work.
    let is_empty = args.path.metadata().is_ok_and(|own| own.len() == 0);
    let standing = match history.standing() {
        Standing::InDoubt(original) if args.restore && is_empty => Standing::Known(original),
        standing => standing,
    };
    let (old, loads) = match standing {
        Standing::InDoubt(original) => {
            let question = match args.replaced_by {
                None => say!("changes-replaced", name, time = original.time),
                Some(_) => say!("changes-replaced-before", name, time = original.time),
            };
            bail!(say!("changes-replaced-ways", question))
        }
        Standing::Known(original) if args.restore => {
            restore(&original, &history)?.notes.iter().for_each(|note| tell("note", note));
            say_aloud(say!("changes-restored", name, time = original.time));
            return Ok(ExitCode::SUCCESS);
        }
        Standing::Known(original) => {
            if args.format == ChangeFormat::Pretty {
                say_aloud(say!("changes-since", time = original.time));
            }
            (history.readable(&original)?, original.loads)
        }
        Standing::NoOriginal if history.is_text => bail!(say!("changes-text-has-none", name)),
        Standing::NoOriginal if args.restore || !keeps_originals(&args.path) => {
            bail!(say!("changes-none-kept", name))
        }
        // An empty file to load would pass for the truth.
        Standing::NoOriginal if args.output.is_some() => bail!(say!("changes-never-changed", name)),
        Standing::NoOriginal => {
            tell("note", say!("changes-never-changed", name));
            (history.source.clone(), 0)
        }
    };
    let report = ChangeReport {
        format: args.format,
        ignored: Vec::new(),
        load: args.output.as_deref().zip(target),
        stamp: Some((now(), loads)),
        keeps_encoding: args.keep_encoding,
        history: Some(&history),
    };
    report.run([&old, &history.source])
}
