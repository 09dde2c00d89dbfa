//! `stats`: how often each field and subfield is used, or each value of one place.

mod tables;

use std::io::Write;
use std::process::ExitCode;

use super::output::CommandOutput;
use super::progress::Progress;
use super::typed::{SelectionArgs, Typed, prepare};
use crate::collection::{FieldsRead, SelectedBatch, Selection};
use crate::query::{Column, UsageTally, ValueTally};
use crate::record::Record;
use crate::schema::Schema;
use tables::{StatsFormat, ValueWording};

#[derive(Debug, clap::Args)]
pub struct StatsArgs {
    #[command(flatten)]
    selection: SelectionArgs,
    #[arg(long, value_name = "PLACE", allow_hyphen_values = true)]
    values: Option<String>,
    #[arg(long, default_value = "pretty")]
    format: StatsFormat,
}

pub fn run(args: &StatsArgs) -> anyhow::Result<ExitCode> {
    let mut selection = args.selection.selection()?;
    let column = args.values.as_ref().map(|typed| Typed::After("--values", typed));
    let column = column.map(|typed| typed.parse(&selection.sources, Column::parse)).transpose()?;
    prepare(&mut selection, column.iter().map(|column| &column.needs))?;
    let progress = Progress::new(selection.sources.iter().map(|(source, _)| &source.path));
    let mut output = CommandOutput::stdout();
    match column {
        Some(column) => {
            let (values, wording) = count_values(&selection, &column, progress)?;
            tables::values(&mut output, &values, wording, args.format)?;
        }
        None => {
            let (usage, schema) = count_usage(&selection, progress)?;
            tables::usage(&mut output, &usage, schema, args.format)?;
        }
    }
    output.flush()?;
    Ok(ExitCode::SUCCESS)
}

/// With the definitions of the first record.
fn count_usage(
    selection: &Selection,
    progress: Progress,
) -> anyhow::Result<(UsageTally, Option<&Schema>)> {
    let (mut all, mut first_schema) = (UsageTally::default(), None);
    selection.scan(
        FieldsRead::All,
        &progress,
        |batch| {
            let (mut usage, mut first, profiles) =
                (UsageTally::default(), None, &batch.settings.profiles);
            batch.each(|subject, _| {
                let schema = profiles.for_record(subject.record);
                usage.add(subject.record, schema);
                first.get_or_insert(schema);
            });
            (usage, first)
        },
        |(usage, schema)| {
            all.merge(usage);
            first_schema = first_schema.or(schema);
            Ok(())
        },
    )?;
    Ok((all, first_schema))
}

fn count_values<'s>(
    selection: &'s Selection,
    column: &Column,
    progress: Progress,
) -> anyhow::Result<(ValueTally, ValueWording<'s>)> {
    let (mut all, mut wording) = (ValueTally::default(), None::<ValueWording<'s>>);
    let work = |batch: &mut SelectedBatch<'_, 's>| {
        let (mut values, mut first) = (ValueTally::default(), None);
        batch.each(|subject, raw| {
            column.for_each_value(subject, |value, is_coded| {
                values.add(value);
                first.get_or_insert_with(|| (raw, is_coded()));
            })
        });
        // It takes all of a record to tell its format and its agency, so one speaks for its batch.
        let wording = first.map(|(raw, is_coded)| {
            let mut record = Record::default();
            batch.decoder.decode(raw.bytes, &mut record);
            let schema = Some(batch.settings.profiles.for_record(&record));
            let is_authority = batch.settings.context(&record).foreign.is_none();
            ValueWording { meant: column.element().zip(schema).filter(|_| is_authority), is_coded }
        });
        (values, wording)
    };
    selection.scan(FieldsRead::Needed, &progress, work, |(values, own)| {
        all.merge(values);
        wording = own.filter(|own| own.meant.is_none()).or(wording).or(own);
        Ok(())
    })?;
    Ok((all, wording.unwrap_or_default()))
}
