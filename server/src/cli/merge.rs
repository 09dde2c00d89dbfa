//! `merge`: one record of two.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{anyhow, bail, ensure};

use super::in_place::{WritingFlags, print_patch};
use super::inputs::{self, FromFolder};
use super::messages::{say as say_aloud, tell};
use super::options::{DefinitionFlags, settings_for};
use super::progress::Progress;
use crate::change::ChangeSet;
use crate::collection::{Collection, RecordTexts, input_name};
use crate::index::{MentionKind, deleted_key, identifier_key};
use crate::language::say;
use crate::merging::merge;
use crate::record::{RecordId, printable};
use crate::system::disk;
use crate::writer::open_to_change;

#[derive(Debug, clap::Args)]
pub struct MergeArgs {
    #[arg(long, value_name = "ID")]
    keep: String,
    #[arg(long, value_name = "ID")]
    drop: String,
    #[arg(long)]
    diff: bool,
    #[command(flatten)]
    writing: WritingFlags,
    #[command(flatten)]
    definitions: DefinitionFlags,
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &MergeArgs) -> anyhow::Result<ExitCode> {
    let mut inputs = inputs::expand(&args.paths, FromFolder::Texts);
    ensure!(inputs.are_complete, say!("merge-unread-folder"));
    let (mut resolver, progress) = (args.definitions.resolver()?, Progress::new(&inputs.files));
    let (mut collection, mut versions) = (Collection::default(), Vec::new());
    for path in &inputs.files {
        let settings = progress.suspend(|| settings_for(&mut resolver, path));
        let (source, version) =
            args.writing.source(path, args.diff, |name| say!("merge-needs-file", name))?;
        ensure!(settings.are_complete, say!("merge-settings"));
        inputs.exports_left.extend(settings.linked_files.iter().cloned());
        let input = open_to_change(&source)?;
        let is_export = !input.is_plain_text();
        ensure!(
            !is_export || !inputs.found.contains(path),
            say!("merge-needs-text", name = source.name)
        );
        let unread = collection.add_to_index(input, settings, &progress)?;
        if let Some(first) = unread.first() {
            let cause = first.describe(&source.name);
            ensure!(is_export, say!("merge-unread-record", cause));
            progress
                .suspend(|| tell("note", say!("merge-unread-left", count = unread.len(), cause)));
        }
        versions.push(version);
    }
    drop(progress);
    let mut seen: Vec<_> = inputs.files.iter().map(|file| disk::identity(file)).collect();
    for file in &inputs.exports_left {
        if !seen.contains(&disk::identity(file)) {
            tell("note", say!("merge-export-skipped", name = input_name(file)));
            seen.push(disk::identity(file));
        }
    }

    let (keep, drop) = (find(&collection, &args.keep)?, find(&collection, &args.drop)?);
    let unchanged = RecordTexts { collection: &collection, changes: &ChangeSet::default() };
    let (changes, outcome) = merge(&unchanged, keep, drop).map_err(anyhow::Error::msg)?;
    let texts = RecordTexts { changes: &changes, ..unchanged };
    let mut changed: Vec<_> = collection.inputs.iter().zip(&versions).collect();
    changed.retain(|(input, _)| texts.changes_any_of(input));
    if args.diff {
        changed.iter().try_for_each(|(input, _)| print_patch(texts, input))?;
    } else {
        // Were the power cut among the renames, no field would be gone before it has arrived.
        changed
            .sort_by_key(|(it, _)| (it.records.contains(&drop.0), !it.records.contains(&keep.0)));
        let files =
            changed.into_iter().filter_map(|(input, version)| Some((input, version.as_ref()?)));
        args.writing.write(texts, &Vec::from_iter(files))?;
    }
    outcome.sentences().into_iter().for_each(say_aloud);
    Ok(ExitCode::SUCCESS)
}

/// A deleted record is found too, so that the merge can say what is wrong with it.
fn find(collection: &Collection, identifier: &str) -> anyhow::Result<RecordId> {
    let (key, record) = (identifier_key(identifier), printable(identifier));
    let claimants = |key| {
        // A number that a record once had, or took from its source, does not name it here.
        let is_own = |kind| !matches!(kind, MentionKind::Former | MentionKind::LooseAlias);
        let claims = collection.index.claims(key).filter(|(_, claim)| is_own(claim.kind));
        let mut claimants: Vec<_> = claims.map(|(id, _)| id).collect();
        claimants.sort_unstable();
        claimants.dedup();
        claimants
    };
    match claimants(key)[..] {
        [only] => Ok(only),
        [] => (claimants(deleted_key(key)).first().copied())
            .ok_or_else(|| anyhow!(say!("merge-not-found", record))),
        ref several => {
            let mut names: Vec<_> =
                several.iter().map(|&id| collection.input_of(id).name()).collect();
            names.dedup();
            bail!(say!("merge-not-unique", record, count = several.len(), files = names.join(", ")))
        }
    }
}
