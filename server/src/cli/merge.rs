//! `merge`: one record of two, in text files.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use anyhow::{Context, anyhow, bail, ensure};

use super::inputs;
use super::messages::{input_name, is_stdin, say as say_aloud, tell};
use super::options::{DefinitionFlags, settings_for};
use super::rewrite::{TextFile, print_patch, save_together};
use crate::checker::Checker;
use crate::exchange::Encoding;
use crate::index::{Mention, MentionKind, deleted_key, identifier_key};
use crate::language::say;
use crate::merging::{Merge, Revision};
use crate::record::printable;
use crate::rules::{Detail, Severity};
use crate::settings::Settings;
use crate::system::disk;

const EXPORTS: &[&str] = &["mrc", "marc", "iso2709", "marcxml", "xml", "gz"];

#[derive(Debug, clap::Args)]
pub struct MergeArgs {
    #[arg(long, value_name = "ID")]
    keep: String,
    #[arg(long, value_name = "ID")]
    drop: String,
    #[arg(long)]
    diff: bool,
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    #[command(flatten)]
    definitions: DefinitionFlags,
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

struct MergedFile {
    path: PathBuf,
    text: TextFile,
    settings: Arc<Settings>,
    /// By block.
    mentions: Vec<Vec<Mention>>,
}

/// The index of a file, and of a block in it.
type Whereabouts = (usize, usize);

pub fn run(args: &MergeArgs) -> anyhow::Result<ExitCode> {
    let inputs = inputs::expand(&args.paths, &[disk::EXTENSION, "mrk"]);
    ensure!(inputs.are_complete, say!("merge-unread-folder"));
    tell_unread_exports(&inputs.folders);
    let mut resolver = args.definitions.resolver()?;
    let read = |path: &PathBuf| MergedFile::read(path, settings_for(&mut resolver, path), args);
    let files = inputs.files.iter().map(read).collect::<anyhow::Result<Vec<_>>>()?;

    let (keep, drop) = (find(&files, &args.keep)?, find(&files, &args.drop)?);
    let [kept, dropped] = [keep, drop].map(|(file, block)| files[file].revision(block));
    for (place, identifier) in [(keep, &args.keep), (drop, &args.drop)] {
        let record = printable(identifier);
        ensure!(!shares_a_number(&files, place), say!("merge-shared-identifier", record));
    }
    let is_shared = |heading: &Mention| {
        holders(&files, |own| own.kind == MentionKind::Heading && own.key == heading.key)
            .any(|place| place != drop)
    };
    let merge = Merge::new(&kept, &dropped, is_shared).map_err(anyhow::Error::msg)?;

    let mut outcome = merge.outcome.clone();
    let mut changes: Vec<_> = files.iter().map(|file| vec![None; file.mentions.len()]).collect();
    let others = holders(&files, |own| merge.concerns(own));
    for (file, block) in others.filter(|place| ![keep, drop].contains(place)) {
        if let Some((text, links)) = merge.relinked(&files[file].revision(block)) {
            changes[file][block] = Some(text);
            outcome.links.add(links);
        }
    }
    for ((file, block), new) in [(keep, &merge.kept), (drop, &merge.dropped)] {
        changes[file][block] = Some(new.record.source().into());
    }

    let texts = files.iter().zip(&changes).flat_map(|(file, changes)| file.text.pieces(changes));
    for (_, text) in texts {
        merge.note_leftover(text, &mut outcome).map_err(anyhow::Error::msg)?;
    }

    let mut changed: Vec<_> = (0..files.len()).collect();
    changed.retain(|&file| changes[file].iter().any(Option::is_some));
    if args.diff {
        for file in changed {
            print_patch(&input_name(&files[file].path), &files[file].text, &changes[file])?;
        }
    } else {
        // Were the program stopped among the renames, no field would be gone before it has arrived.
        changed.sort_by_key(|&file| (file == drop.0, file != keep.0));
        let each = |file: usize| (files[file].path.as_path(), &files[file].text, &*changes[file]);
        save_together(changed.into_iter().map(each))?;
    }
    outcome.sentences().into_iter().for_each(say_aloud);
    Ok(ExitCode::SUCCESS)
}

fn tell_unread_exports(folders: &[PathBuf]) {
    let files = folders.iter().flat_map(|folder| disk::files_in(folder));
    for file in files.flatten().filter(|file| disk::has_extension(file, EXPORTS)) {
        tell("note", say!("merge-export-skipped", name = input_name(&file)));
    }
}

impl MergedFile {
    fn read(path: &Path, settings: Arc<Settings>, args: &MergeArgs) -> anyhow::Result<Self> {
        let name = input_name(path);
        let can_be_replaced = !is_stdin(path) && (path.is_file() || !path.exists());
        ensure!(args.diff || can_be_replaced, say!("merge-needs-file", name));
        ensure!(settings.are_complete, say!("merge-settings"));
        let text =
            TextFile::read(path, args.encoding)?.with_context(|| say!("merge-needs-text", name))?;
        let mentions = text.map(|record, _| {
            let mut mentions = Vec::new();
            Checker::new(&settings, Severity::Error, Detail::Places)
                .mentions(settings.context(record), &mut mentions);
            mentions
        });
        Ok(Self { path: path.into(), text, settings, mentions })
    }

    fn revision(&self, block: usize) -> Revision<'_> {
        Revision { record: self.text.record(block), settings: &self.settings }
    }
}

/// The records that have a mention that passes `test`.
fn holders(
    files: &[MergedFile],
    test: impl Fn(&Mention) -> bool,
) -> impl Iterator<Item = Whereabouts> {
    let blocks = files.iter().enumerate().flat_map(|(number, file)| {
        file.mentions.iter().enumerate().map(move |(block, mentions)| ((number, block), mentions))
    });
    blocks.filter(move |(_, mentions)| mentions.iter().any(&test)).map(|(place, _)| place)
}

/// Links hold the short form of a BnF number, which two records with different 001s can share.
fn shares_a_number(files: &[MergedFile], place: Whereabouts) -> bool {
    let mut own = files[place.0].mentions[place.1].iter();
    own.any(|own| {
        let claimants = || holders(files, |other| other.kind.is_claim() && other.key == own.key);
        matches!(own.kind, MentionKind::Identifier | MentionKind::Alias)
            && claimants().any(|other| other != place)
    })
}

/// A deleted record is found too, so that the merge can say what is wrong with it.
fn find(files: &[MergedFile], identifier: &str) -> anyhow::Result<Whereabouts> {
    let (key, record) = (identifier_key(identifier), printable(identifier));
    let claimants = |key| holders(files, move |own| own.kind.is_claim() && own.key == key);
    match claimants(key).collect::<Vec<_>>()[..] {
        [only] => Ok(only),
        [] => claimants(deleted_key(key))
            .next()
            .ok_or_else(|| anyhow!(say!("merge-not-found", record))),
        ref several => {
            let mut names: Vec<_> =
                several.iter().map(|own| input_name(&files[own.0].path)).collect();
            names.dedup();
            bail!(say!("merge-not-unique", record, count = several.len(), files = names.join(", ")))
        }
    }
}
