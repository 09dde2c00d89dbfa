//! A finding in each output format.

use std::fmt::Write;
use std::sync::LazyLock;

use annotate_snippets::{AnnotationKind, Level, Renderer};
use serde::Serialize;

use super::counts::{CheckCounts, severity_word};
use super::html::{self, ReportedFinding};
use super::place::{JsonPlace, RecordInInput};
use crate::cli::csv::CsvWriter;
use crate::language::say;
use crate::record::{Tag, is_printable, printable};
use crate::rules::{Code, Finding, Severity};

/// Excerpts are cut to size before the renderer sees them.
const NEVER_CUT: usize = 10_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum FindingFormat {
    Pretty,
    Short,
    Json,
    Summary,
    Csv,
    Html,
}

#[derive(Serialize)]
struct JsonFinding<'a> {
    #[serde(flatten)]
    json_place: JsonPlace<'a>,
    tag: Option<&'a str>,
    severity: Severity,
    code: Code,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    related: Option<JsonPlace<'a>>,
}

pub struct Printer {
    format: FindingFormat,
    renderer: Renderer,
    csv: LazyLock<CsvWriter>,
}

impl Printer {
    pub fn new(format: FindingFormat) -> Self {
        // Asking for a stream makes a console of Windows understand colours, if it can at all.
        let has_colour = anstream::stdout().current_choice() == anstream::ColorChoice::AlwaysAnsi;
        Self {
            format,
            csv: LazyLock::new(CsvWriter::new),
            renderer: if has_colour { Renderer::styled() } else { Renderer::plain() }
                .term_width(NEVER_CUT),
        }
    }

    /// What stands before the findings.
    pub fn opening(&self) -> String {
        match self.format {
            FindingFormat::Csv => self.csv.header(&[
                say!("report-column-path"),
                say!("report-column-record"),
                say!("report-column-id"),
                say!("report-column-heading"),
                say!("report-column-line"),
                say!("check-column-tag"),
                say!("check-column-severity"),
                say!("check-column-rule"),
                say!("report-column-message"),
                say!("report-column-related"),
            ]),
            FindingFormat::Html => html::opening(),
            _ => String::new(),
        }
    }

    /// What stands after them.
    pub fn closing(&self, counts: &CheckCounts, is_complete: bool) -> String {
        match self.format {
            FindingFormat::Summary => counts.summary(),
            FindingFormat::Html => html::closing(counts, is_complete),
            _ => String::new(),
        }
    }

    /// Counts a finding, and adds its text to `out` unless only counts are wanted.
    pub fn print(
        &self,
        out: &mut String,
        counts: &mut CheckCounts,
        place: &mut RecordInInput<'_>,
        finding: &Finding,
        other: Option<RecordInInput<'_>>,
    ) {
        let related = other.zip(finding.related.as_deref());
        counts.count(finding, || match self.format {
            FindingFormat::Summary => {
                format!("{}: {}", place.address(finding.span), printable(&finding.message))
            }
            _ => String::new(),
        });
        let Finding { code, severity, span, .. } = *finding;
        let tag = finding.tag.as_ref().map(Tag::as_str);
        match self.format {
            FindingFormat::Summary => {}
            FindingFormat::Csv => {
                let JsonPlace { path, record, id, line, .. } = place.json_place(span);
                let cells = [
                    path,
                    &record.to_string(),
                    id.unwrap_or_default(),
                    place.heading(),
                    &line.map(|line| line.to_string()).unwrap_or_default(),
                    tag.unwrap_or_default(),
                    &severity_word(severity),
                    code.name(),
                    &finding.message,
                    &related.map(|(other, _)| other.name()).unwrap_or_default(),
                ];
                self.csv.push_row(out, &cells);
            }
            FindingFormat::Html => {
                let (line, excerpt) = (place.json_place(span).line, place.field_excerpt(span));
                let reported = ReportedFinding {
                    record: place.name(),
                    heading: place.heading(),
                    line,
                    tag: tag.unwrap_or_default(),
                    severity,
                    code,
                    message: printable(&finding.message),
                    excerpt: excerpt.as_ref().map(|excerpt| excerpt.parts()),
                    related: related.map(|(other, _)| say!("check-see", address = other.name())),
                };
                html::push_finding(out, &reported);
            }
            FindingFormat::Short => {
                let see = related.map(|(mut place, it)| {
                    format!(" ({})", say!("check-see", address = place.address(it.span)))
                });
                let (address, message) = (place.address(span), printable(&finding.message));
                _ = writeln!(
                    out,
                    "{address}: {}[{}]: {message}{}",
                    severity.name(),
                    code.name(),
                    see.unwrap_or_default()
                );
            }
            FindingFormat::Json => {
                let related = related.map(|(mut place, it)| place.json_place(it.span));
                let line = JsonFinding {
                    json_place: place.json_place(span),
                    tag,
                    severity,
                    code,
                    message: &finding.message,
                    related,
                };
                // JSON lets the controls above U+001F through, and a terminal may act on them.
                for character in serde_json::to_string(&line).unwrap_or_default().chars() {
                    match is_printable(character) {
                        true => out.push(character),
                        false => _ = write!(out, "\\u{:04x}", u32::from(character)),
                    }
                }
                out.push('\n');
            }
            FindingFormat::Pretty => {
                let level = match severity {
                    Severity::Error => Level::ERROR,
                    Severity::Warning => Level::WARNING,
                    Severity::Info => Level::INFO,
                    Severity::Hint => Level::HELP,
                };
                let level = level.with_name(severity_word(severity));
                let title =
                    level.clone().primary_title(printable(&finding.message)).id(code.name());
                let mut groups: Vec<_> =
                    place.show(level, title, span, AnnotationKind::Primary).collect();
                if let Some((mut place, related)) = related {
                    groups.extend(
                        place.show(
                            Level::NOTE,
                            Level::NOTE
                                .with_name(say!("check-note"))
                                .secondary_title(related.note.clone()),
                            related.span,
                            AnnotationKind::Context,
                        ),
                    );
                }
                // The address and the excerpt each draw a margin between them; one is enough.
                let rendered = self.renderer.render(&groups);
                let mut lines: Vec<_> = rendered.lines().collect();
                lines.dedup();
                out.extend(lines.into_iter().flat_map(|line| [line, "\n"]).chain(["\n"]));
            }
        }
    }
}
