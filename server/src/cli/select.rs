//! `select`: the records that pass a test, their number, or a table of them.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, bail, ensure};

use super::csv::CsvWriter;
use super::messages::{say as say_aloud, tell};
use super::output::CommandOutput;
use super::progress::Progress;
use super::typed::{SelectionArgs, Typed, prepare};
use crate::collection::{
    ConvertedBatch, FieldsRead, SelectedBatch, Selection, Watcher, input_name, is_stdin,
};
use crate::exchange::{ConversionNotes, FileName, Target, usual_extensions};
use crate::language::say;
use crate::originals::owner_of;
use crate::query::Column;
use crate::system::disk;
use crate::writer::{Commitment, StagedOutput, commit};

/// Records that cannot be written are only counted beyond so many.
const MOST_LISTED: usize = 100;

#[derive(Debug, clap::Args)]
pub struct SelectArgs {
    #[command(flatten)]
    selection: SelectionArgs,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, conflicts_with_all = ["columns", "output"])]
    count: bool,
    #[arg(long, value_name = "PLACES", allow_hyphen_values = true)]
    columns: Option<String>,
}

pub fn run(args: &SelectArgs) -> anyhow::Result<ExitCode> {
    let mut selection = args.selection.selection()?;
    let columns = args.columns.as_ref().map(|typed| Typed::After("--columns", typed));
    let columns =
        columns.map(|typed| typed.parse(&selection.sources, Column::parse_list)).transpose()?;
    let path = args.output.as_deref().unwrap_or(Path::new("-"));
    let (name, named) = (input_name(path), FileName::of(path));
    let is_input =
        selection.sources.iter().any(|(own, _)| disk::identity(&own.path) == disk::identity(path));
    ensure!(is_stdin(path) || !is_input, say!("select-over-input", name));
    let mut inputs = selection.sources.iter().filter(|_| !is_stdin(path));
    if let Some(export) = inputs.find_map(|(own, _)| owner_of(path, &own.path)) {
        bail!(say!("changes-target-has-work", name, export));
    }
    ensure!(
        columns.is_none() || !(named.is_sure || named.is_of_export()),
        say!("select-table-as-records", name)
    );
    prepare(&mut selection, columns.iter().flatten().map(|column| &column.needs))?;

    let mut staged = StagedOutput::begin(path)?;
    let is_file = staged.in_memory().is_none();
    let target = match named.target.filter(|_| !named.is_packed) {
        None if is_file && columns.is_none() => {
            bail!(say!("diff-unknown-format", name, extensions = usual_extensions(|_| true)))
        }
        target => target.unwrap_or(Target::Text),
    };
    let mut device = (!is_file).then(|| CommandOutput::device(path)).transpose()?;
    let is_terminal = device.as_ref().is_some_and(CommandOutput::is_terminal);
    let output: &mut dyn Write = device.as_mut().map_or(&mut staged, |device| device);
    let progress = Progress::new(selection.sources.iter().map(|(source, _)| &source.path));
    let mut write = |text: &str| {
        let written = match is_terminal {
            true => progress.suspend(|| output.write_all(text.as_bytes()).and(output.flush())),
            false => output.write_all(text.as_bytes()),
        };
        written.with_context(|| match is_stdin(path) {
            true => say!("convert-cannot-write-out"),
            false => say!("convert-cannot-write", name),
        })
    };
    let (count, refused) = match &columns {
        Some(columns) => (table(&selection, columns, &progress, &mut write)?, 0),
        None if args.count => {
            let count = count(&selection, &progress)?;
            write(&format!("{count}\n")).map(|()| (count, 0))?
        }
        None => records(&selection, target, &progress, &mut write)?,
    };
    drop(progress);
    device.map(CommandOutput::finish).transpose()?;
    if refused > 0 {
        let cause = say!("convert-refused", count = refused);
        bail!(if is_file {
            say!("convert-nothing-written", cause)
        } else {
            say!("convert-others-written", cause)
        });
    }
    if is_file {
        commit(vec![Commitment::unrelated(staged)])?
            .notes
            .iter()
            .for_each(|note| tell("note", note));
        say_aloud(say!("select-written", count, name));
    }
    Ok(ExitCode::SUCCESS)
}

type WriteText<'a> = &'a mut dyn FnMut(&str) -> anyhow::Result<()>;

fn count(selection: &Selection, progress: &Progress) -> anyhow::Result<u64> {
    let mut total = 0;
    let work = |batch: &mut SelectedBatch<'_, '_>| {
        let mut count = 0;
        batch.each(|_, _| count += 1);
        count
    };
    selection.scan(FieldsRead::Needed, progress, work, |count| {
        total += count;
        Ok(())
    })?;
    Ok(total)
}

/// Gives the number of rows.
fn table(
    selection: &Selection,
    columns: &[Column],
    progress: &Progress,
    write: WriteText<'_>,
) -> anyhow::Result<u64> {
    let (csv, mut total) = (CsvWriter::new(), 0);
    write(&csv.header(&Vec::from_iter(columns.iter().map(|column| column.title.clone()))))?;
    let work = |batch: &mut SelectedBatch<'_, '_>| {
        let (mut rows, mut count) = (String::new(), 0);
        batch.each(|subject, _| {
            csv.push_row(&mut rows, &Vec::from_iter(columns.iter().map(|it| it.cell(subject))));
            count += 1;
        });
        (rows, count)
    };
    selection.scan(FieldsRead::Needed, progress, work, |(rows, count)| {
        total += count;
        write(&rows)
    })?;
    Ok(total)
}

/// Gives how many are written, and how many cannot be without loss.
fn records(
    selection: &Selection,
    target: Target,
    progress: &Progress,
    write: WriteText<'_>,
) -> anyhow::Result<(u64, usize)> {
    let (mut total, mut refused, mut notes) = (0, 0, ConversionNotes::default());
    let mut header = Some(target.header());
    let work = |batch: &mut SelectedBatch<'_, '_>| {
        let mut passing = Vec::new();
        batch.each(|_, raw| passing.push(raw));
        (batch.name.to_owned(), ConvertedBatch::of_records(&passing, batch.decoder, target))
    };
    selection.scan(FieldsRead::Needed, progress, work, |(name, converted)| {
        converted.remarks.iter().for_each(|remark| progress.note(remark.describe(&name)));
        for refusal in converted.refusals.iter().take(MOST_LISTED.saturating_sub(refused)) {
            progress.suspend(|| tell("error", refusal.describe(&name)));
        }
        (total, refused) = (total + converted.records, refused + converted.refusals.len());
        notes.append(converted.notes);
        match header.take_if(|_| !converted.text.is_empty()) {
            Some(header) => write(header).and(write(&converted.text[target.separator().len()..])),
            None => write(&converted.text),
        }
    })?;
    write(header.unwrap_or_default()).and(write(target.footer()))?;
    notes.kinds.iter().for_each(|note| progress.note(note.to_string()));
    Ok((total, refused))
}
