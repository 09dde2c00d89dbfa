//! The counts for a person, a spreadsheet or a script.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::cli::csv::CsvWriter;
use crate::ide::decode::meaning;
use crate::language::say;
use crate::query::{ElementName, UsageTally, ValueTally};
use crate::record::printable;
use crate::rules::marked;
use crate::schema::Schema;

const BAR_WIDTH: u64 = 10;
const COMMONEST: usize = 3;

#[derive(Debug, Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum StatsFormat {
    Pretty,
    Csv,
    Json,
}

#[derive(Default, Clone, Copy)]
pub struct ValueWording<'a> {
    /// Where to look up what a value means.
    pub meant: Option<(ElementName, &'a Schema)>,
    pub is_coded: bool,
}

impl ValueWording<'_> {
    fn meaning(self, value: &str) -> Option<String> {
        let (element, schema) = self.meant?;
        match element.definition(schema) {
            Some(definition) => meaning(definition, value),
            None => Some(element.codes(schema)?.get(value)?.label.clone()),
        }
    }

    fn json(self, (value, count): (&str, u64)) -> Value {
        json!({ "value": value, "count": count, "meaning": self.meaning(value) })
    }

    /// `fre (French)`
    fn shown(self, value: &str) -> String {
        let meaning = self.meaning(value).map(|it| format!(" ({it})")).unwrap_or_default();
        printable(&(if self.is_coded { marked(value) } else { value.into() } + &meaning))
    }
}

/// Whatever occurs at all has a mark.
fn bar(count: u64, most: u64) -> String {
    let filled = (count * BAR_WIDTH).div_ceil(most.max(1)) as usize;
    format!("{:1$}", "█".repeat(filled), BAR_WIDTH as usize)
}

fn write_row(out: &mut impl Write, csv: &CsvWriter, cells: &[&str]) -> io::Result<()> {
    let mut row = String::new();
    csv.push_row(&mut row, cells);
    out.write_all(row.as_bytes())
}

pub fn values(
    out: &mut impl Write,
    tally: &ValueTally,
    wording: ValueWording<'_>,
    format: StatsFormat,
) -> io::Result<()> {
    let (values, csv) = (tally.commonest_first(), CsvWriter::new());
    let most = values.first().map_or(0, |(_, count)| *count);
    match format {
        StatsFormat::Pretty => writeln!(out, "{}", say!("stats-values", count = values.len()))?,
        StatsFormat::Csv => {
            let titles = [say!("stats-value"), say!("stats-count"), say!("stats-meaning")];
            out.write_all(csv.header(&titles).as_bytes())?
        }
        StatsFormat::Json => {}
    }
    values.into_iter().try_for_each(|(value, count)| match format {
        StatsFormat::Pretty => {
            writeln!(out, "{count:9}  {}  {}", bar(count, most), wording.shown(value))
        }
        StatsFormat::Csv => write_row(
            out,
            &csv,
            &[value, &count.to_string(), &wording.meaning(value).unwrap_or_default()],
        ),
        StatsFormat::Json => writeln!(out, "{}", wording.json((value, count))),
    })
}

pub fn usage(
    out: &mut impl Write,
    tally: &UsageTally,
    schema: Option<&Schema>,
    format: StatsFormat,
) -> io::Result<()> {
    let csv = CsvWriter::new();
    let titles = [
        say!("stats-place"),
        say!("stats-records"),
        say!("stats-count"),
        say!("stats-name"),
        say!("stats-commonest"),
    ];
    match format {
        StatsFormat::Pretty => {
            writeln!(out, "{}", say!("stats-total", count = tally.records))?;
            writeln!(out, "{:8} {:>13} {:>10}", "", titles[1], titles[2])?
        }
        StatsFormat::Csv => out.write_all(csv.header(&titles).as_bytes())?,
        StatsFormat::Json => {}
    }
    for (element, usage) in tally.in_order() {
        let schema = schema.filter(|_| !usage.is_foreign);
        let wording =
            ValueWording { meant: schema.map(|schema| (element, schema)), is_coded: true };
        let name =
            schema.and_then(|schema| element.definition(schema)).map(|known| known.label.as_str());
        let (place, records, count) = (element.to_string(), usage.records, usage.occurrences);
        let commonest = usage.values.commonest_first().into_iter().take(COMMONEST);
        let in_words =
            commonest.clone().map(|(value, count)| format!("{}: {count}", wording.shown(value)));
        let in_words = Vec::from_iter(in_words).join(", ");
        match format {
            StatsFormat::Pretty => {
                let own = match element {
                    ElementName { code: None, positions: None, .. } => printable(&place),
                    _ => format!("  {}", printable(&place[element.tag.as_str().len()..])),
                };
                let (bar, name) =
                    (bar(records, tally.records), printable(name.unwrap_or_default()));
                writeln!(
                    out,
                    "{}",
                    format!("{own:12} {records:9} {count:10}  {bar}  {name}").trim_end()
                )?;
                if !in_words.is_empty() {
                    writeln!(out, "{:49}{in_words}", "")?;
                }
            }
            StatsFormat::Csv => {
                let [records, count] = [records, count].map(|number| number.to_string());
                write_row(
                    out,
                    &csv,
                    &[&place, &records, &count, name.unwrap_or_default(), &in_words],
                )?
            }
            StatsFormat::Json => {
                let row = json!({
                    "place": place,
                    "tag": element.tag.as_str(),
                    "subfield": element.code,
                    "name": name,
                    "records": records,
                    "count": count,
                    "values": Vec::from_iter(commonest.map(|value| wording.json(value))),
                });
                writeln!(out, "{row}")?
            }
        }
    }
    Ok(())
}
