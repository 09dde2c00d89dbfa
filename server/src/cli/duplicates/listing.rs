//! The groups, for a person, as JSON or as CSV.

use std::fmt::Write;

use rayon::prelude::*;
use serde::Serialize;

use super::sketching::SketchedCollection;
use crate::cli::csv::CsvWriter;
use crate::duplicates::{Cluster, Judge};
use crate::index::{AccessPoint, heading_of};
use crate::language::say;
use crate::record::{LineColumn, Locator, Record, Unit, printable};

/// A large group has a reason for each of its slips and numbers.
const MOST_REASONS: usize = 12;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum GroupFormat {
    Pretty,
    Json,
    Csv,
}

#[derive(Serialize)]
struct ListedGroup<'a> {
    ids: Vec<Option<&'a str>>,
    score: u8,
    reasons: &'a [String],
    records: &'a [ListedRecord<'a>],
}

#[derive(Serialize)]
struct ListedRecord<'a> {
    id: Option<String>,
    heading: String,
    path: &'a str,
    record: u32,
    /// Of the heading. ISO 2709 has no lines.
    line: Option<u32>,
}

pub struct GroupLister<'a> {
    pub collection: &'a SketchedCollection,
    pub judge: &'a Judge<'a>,
    pub format: GroupFormat,
}

impl<'a> GroupLister<'a> {
    pub fn opening(&self) -> String {
        if self.format != GroupFormat::Csv {
            return String::new();
        }
        CsvWriter::new().header(&[
            say!("duplicates-column-group"),
            say!("duplicates-column-score"),
            say!("report-column-id"),
            say!("report-column-heading"),
            say!("report-column-path"),
            say!("report-column-record"),
            say!("report-column-line"),
            say!("duplicates-column-reasons"),
        ])
    }

    /// Each group comes with its number.
    pub fn list(&self, groups: &[(usize, Cluster)]) -> anyhow::Result<String> {
        let csv = CsvWriter::new();
        // The first groups can be far larger than the rest, so each is a task of its own.
        let texts = groups.par_iter().with_max_len(1).map(|(number, group)| {
            let (mut out, mut record) = (String::new(), Record::default());
            let records = group.sketches.iter().map(|&sketch| self.listed(sketch, &mut record));
            let records = &records.collect::<anyhow::Result<Vec<_>>>()?;
            let ids = records.iter().map(|record| record.id.as_deref()).collect();
            let listed = ListedGroup {
                ids,
                score: group.score,
                reasons: &self.reasons(group, &mut record)?,
                records,
            };
            match self.format {
                GroupFormat::Pretty => push_pretty(&mut out, *number, &listed),
                GroupFormat::Json => _ = writeln!(out, "{}", serde_json::to_string(&listed)?),
                GroupFormat::Csv => push_rows(&mut out, &csv, *number, &listed),
            }
            Ok(out)
        });
        texts.collect()
    }

    fn listed(&self, sketch: u32, record: &mut Record) -> anyhow::Result<ListedRecord<'a>> {
        let (id, all) = (self.collection.read_again(sketch, record)?, &self.collection.collection);
        let (input, place) = (all.input_of(id), all.place(id));
        let context = input.settings.context(record);
        let heading = AccessPoint::headings(context).next();
        let line = |(start, heading): (LineColumn, AccessPoint<'_>)| {
            Locator::new(record.source(), start, Unit::Characters)
                .range(heading.field.span)
                .start
                .line
                + 1
        };
        Ok(ListedRecord {
            id: record.identifier().map(String::from),
            heading: heading_of(context).unwrap_or_default(),
            path: input.name(),
            record: place.number,
            line: place.start().zip(heading).map(line),
        })
    }

    fn reasons(&self, group: &Cluster, record: &mut Record) -> anyhow::Result<Vec<String>> {
        let mut reasons = Vec::new();
        for &pair in &group.pairs {
            if reasons.len() < MOST_REASONS {
                self.judge.explain(pair, &mut reasons);
            }
        }
        let mut sentences = Vec::new();
        for reason in reasons {
            if let Some(cited) = reason.cited() {
                self.collection.read_again(cited, record)?;
            }
            let sentence = reason.sentence(record);
            if !sentences.contains(&sentence) {
                sentences.push(sentence);
            }
        }
        Ok(sentences)
    }
}

fn push_pretty(out: &mut String, number: usize, group: &ListedGroup<'_>) {
    _ = writeln!(out, "{}", say!("duplicates-group", number, score = group.score));
    for ListedRecord { id, heading, path, record, line } in group.records {
        let id = id.as_deref().map_or_else(|| say!("duplicates-no-identifier"), printable);
        let place = match line {
            Some(line) => format!("{path}:{line}"),
            None => say!("duplicates-place", name = path, number = record),
        };
        _ = writeln!(out, "  {id}  {}  {place}", printable(heading));
    }
    _ = writeln!(out, "  {}\n", group.reasons.join(" "));
}

/// A row a record, each whole in itself, so that the table can be sorted and filtered.
fn push_rows(out: &mut String, csv: &CsvWriter, number: usize, group: &ListedGroup<'_>) {
    let (number, score, reasons) =
        (number.to_string(), group.score.to_string(), group.reasons.join(" "));
    for ListedRecord { id, heading, path, record, line } in group.records {
        let (id, line) = (
            id.as_deref().unwrap_or_default(),
            line.map(|line| line.to_string()).unwrap_or_default(),
        );
        csv.push_row(
            out,
            &[&number, &score, id, heading, path, &record.to_string(), &line, &reasons],
        );
    }
}
