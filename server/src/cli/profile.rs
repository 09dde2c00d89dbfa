//! `profile`: an overlay that accepts the practice of a trusted export.
//!
//! Each finding says what an overlay would have to state to accept it. One statement can uncover
//! the next (a new field, then its subfields), so the export is checked until nothing is new.

mod statements;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::ensure;
use serde_json::json;

use self::statements::StatementCounts;
use super::inputs::{self, FromFolder};
use super::messages::say;
use super::output::print_json;
use super::progress::Progress;
use crate::checker::Checker;
use crate::collection::InputSource;
use crate::exchange::{Batch, Decoder, Encoding, ReadOptions};
use crate::language::say;
use crate::record::Record;
use crate::rules::{Detail, Severity};
use crate::schema::{Overlay, Profile, packed};
use crate::settings::{Layer, Settings};
use crate::system::today;

const MOST_PASSES: usize = 20;
const MOST_LEFT_OUT_LISTED: usize = 20;

#[derive(Debug, clap::Args)]
pub struct ProfileArgs {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long, value_name = "NAME", default_value = "ifla")]
    #[arg(value_parser = super::values::by_name(Profile::ALL, Profile::name))]
    profile: Profile,
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    #[arg(long, value_name = "N", value_parser = super::values::at_least_one)]
    min_records: Option<u64>,
}

#[derive(Default)]
struct ProfilePass {
    counts: StatementCounts,
    records: u64,
    findings: u64,
}

pub fn run(args: &ProfileArgs) -> anyhow::Result<ExitCode> {
    let inputs = inputs::expand(&args.paths, FromFolder::AnyFormat);
    ensure!(inputs.are_complete, say!("profile-partial-input"));
    let source =
        |path: &PathBuf| InputSource::file(path, ReadOptions::in_set(args.encoding)).rereadable();
    let sources: Vec<_> = inputs.files.iter().map(source).collect::<Result<_, _>>()?;
    let mut overlay = json!({ "title": "Local practice", "family": "marc", "fields": {} });
    let (mut pass, mut least) = (ProfilePass::default(), 1);
    for _ in 0..MOST_PASSES {
        let mut settings =
            Settings::new(Layer { profile: Some(args.profile), ..Layer::default() }, today);
        Overlay::new(overlay.clone())
            .and_then(|overlay| settings.profiles.push(overlay))
            .map_err(anyhow::Error::msg)?;
        pass = check_all(&sources, &settings)?;
        least = args.min_records.unwrap_or_else(|| usual_least(pass.records));
        let statements = pass.counts.statements(least);
        if statements.is_empty() {
            break;
        }
        for (path, value) in statements {
            *path.iter().fold(&mut overlay["fields"], |object, key| &mut object[key]) = value;
        }
    }
    ensure!(pass.records > 0, say!("profile-no-records"));
    overlay["fields"].sort_all_objects();
    print_json(&packed(overlay))?;
    say(say!("profile-read", record_count = pass.records, finding_count = pass.findings));
    tell_left_out(&pass.counts.left_out(least), least);
    Ok(ExitCode::SUCCESS)
}

/// A small export cannot show a practice twice; in a very large one even a slip recurs.
fn usual_least(records: u64) -> u64 {
    if records < 50 { 1 } else { (records / 5_000).max(2) }
}

fn tell_left_out(examples: &[&str], least: u64) {
    if examples.is_empty() {
        return;
    }
    say(say!("profile-left-out", count = least));
    for example in examples.iter().take(MOST_LEFT_OUT_LISTED) {
        say(format_args!("  {example}"));
    }
    if examples.len() > MOST_LEFT_OUT_LISTED {
        let more = examples.len() - MOST_LEFT_OUT_LISTED;
        say(format_args!("  {}", say!("profile-more", count = more)));
    }
}

fn check_all(sources: &[InputSource], settings: &Settings) -> anyhow::Result<ProfilePass> {
    let progress = Progress::new(sources.iter().map(|source| &source.path));
    let mut all = ProfilePass::default();
    for source in sources {
        let input = source.open()?;
        let decoder = input.decoder.clone();
        input.stream(
            &progress,
            |batch| check(&batch, &decoder, settings),
            |pass| {
                (all.records, all.findings) =
                    (all.records + pass.records, all.findings + pass.findings);
                all.counts.merge(pass.counts);
                Ok(())
            },
        )?;
    }
    Ok(all)
}

fn check(batch: &Batch, decoder: &Decoder, settings: &Settings) -> ProfilePass {
    let (mut pass, mut record) = (ProfilePass::default(), Record::default());
    let mut checker = Checker::new(settings, Severity::Warning, Detail::Remedies);
    for raw in batch.records() {
        decoder.decode(raw.bytes, &mut record);
        let findings = checker.alone(&record);
        pass.records += u64::from(raw.origin.is_record);
        pass.findings += findings.len() as u64;
        pass.counts.add_record(record.identifier(), findings.as_slice());
    }
    pass
}
