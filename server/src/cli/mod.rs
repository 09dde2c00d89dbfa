//! The command line: one file a command.

mod changes;
mod check;
mod client;
mod completions;
mod convert;
mod csv;
mod diff;
mod duplicates;
mod edit;
mod explain;
mod fmt;
mod help;
mod in_place;
mod inputs;
mod language;
mod merge;
mod messages;
mod options;
mod output;
mod patch;
mod profile;
mod progress;
mod schema;
mod select;
mod stats;
mod status;
mod typed;
mod values;

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser};

use crate::language::say;
use crate::settings::LanguageChoice;
use crate::system::wildcards;
use status::TROUBLE;
use values::by_name;

// The help of every command and argument is in `help/texts.rs`; a doc comment here would be shown.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct CommandLine {
    #[arg(long)]
    stdio: bool,
    #[arg(long = "clientProcessId", hide = true)]
    client_process_id: Option<String>,
    #[arg(long, global = true, display_order = 900)]
    #[arg(value_parser = by_name(LanguageChoice::all(), LanguageChoice::name))]
    language: Option<LanguageChoice>,
    #[command(subcommand)]
    command: Option<ChosenCommand>,
}

#[derive(clap::Subcommand)]
enum ChosenCommand {
    Check(check::CheckArgs),
    Convert(convert::ConvertArgs),
    Fmt(fmt::FmtArgs),
    Select(select::SelectArgs),
    Stats(stats::StatsArgs),
    Edit(edit::EditArgs),
    Duplicates(duplicates::DuplicatesArgs),
    Merge(merge::MergeArgs),
    Diff(diff::DiffArgs),
    Changes(changes::ChangesArgs),
    Explain(explain::ExplainArgs),
    Schema(schema::SchemaArgs),
    Profile(profile::ProfileArgs),
    Completions(completions::CompletionsArgs),
    #[command(hide = true)]
    Client,
}

/// Runs the program with the arguments of this process.
pub fn run() -> ExitCode {
    let mut words: Vec<_> = std::env::args_os().collect();
    let flag = language::flag_in(&mut words);
    let parsed = CommandLine::command().try_get_matches_from(&words);
    let Ok((arguments, matches)) =
        parsed.and_then(|it| Ok((CommandLine::from_arg_matches(&it)?, it)))
    else {
        language::choose(flag, None);
        return help::show(CommandLine::command(), &words);
    };
    let flag = arguments.language.or(flag);
    language::choose(flag, first_input(&matches).as_deref());
    let outcome = match arguments.command {
        None => serve(flag),
        Some(ChosenCommand::Check(args)) => check::run(&args),
        Some(ChosenCommand::Convert(args)) => convert::run(args),
        Some(ChosenCommand::Fmt(args)) => fmt::run(&args),
        Some(ChosenCommand::Select(args)) => select::run(&args),
        Some(ChosenCommand::Stats(args)) => stats::run(&args),
        Some(ChosenCommand::Edit(args)) => edit::run(&args),
        Some(ChosenCommand::Duplicates(args)) => duplicates::run(&args),
        Some(ChosenCommand::Merge(args)) => merge::run(&args),
        Some(ChosenCommand::Diff(args)) => diff::run(&args),
        Some(ChosenCommand::Changes(args)) => changes::run(&args),
        Some(ChosenCommand::Client) => client::run(),
        Some(ChosenCommand::Explain(args)) => explain::run(&args),
        Some(ChosenCommand::Schema(args)) => schema::run(&args),
        Some(ChosenCommand::Profile(args)) => profile::run(&args),
        Some(ChosenCommand::Completions(args)) => completions::run(&args, CommandLine::command()),
    };
    outcome.unwrap_or_else(|error| {
        if output::is_closed_pipe(&error) {
            return ExitCode::SUCCESS;
        }
        messages::tell_error(&error);
        ExitCode::from(TROUBLE)
    })
}

fn first_input(matches: &ArgMatches) -> Option<PathBuf> {
    let (_, command) = matches.subcommand()?;
    let first_of = |name| command.try_get_raw(name).ok()??.next();
    let argument = first_of("paths").or_else(|| first_of("path")).or_else(|| first_of("new"))?;
    wildcards::matches(Path::new(argument)).into_iter().next()
}

fn serve(language_flag: Option<LanguageChoice>) -> anyhow::Result<ExitCode> {
    if std::io::stdin().is_terminal() {
        messages::tell("note", say!("terminal-waiting"));
    }
    Ok(crate::lsp::serve(language_flag)?)
}
