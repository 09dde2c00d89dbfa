//! Something to be said of one record, with its place in the input.

use std::fmt::{Display, Write};

use super::Origin;
use crate::language::say;
use crate::notation::WriteError;
use crate::record::{LineColumn, Locator, Record, Span, Unit, printable};

#[derive(Debug, Clone)]
pub struct RecordRemark {
    pub message: String,
    pub number: Option<u64>,
    pub identifier: Option<String>,
    pub position: Option<LineColumn>,
}

impl RecordRemark {
    pub fn new(message: impl Display, span: Span, record: &Record, origin: Origin) -> Self {
        let locate =
            |start| Locator::new(record.source(), start, Unit::Characters).position(span.start);
        Self {
            message: printable(&message.to_string()),
            number: origin.is_record.then_some(origin.number),
            identifier: record
                .identifier()
                .map(|identifier| printable(&format!("{identifier:.60}"))),
            position: origin.position.map(locate),
        }
    }

    pub fn refusal(refusal: &WriteError, record: &Record, origin: Origin) -> Self {
        Self::new(refusal, refusal.span, record, origin)
    }

    /// Both from 1.
    pub fn line_and_column(&self) -> Option<(u64, u64)> {
        self.position.map(|at| (u64::from(at.line) + 1, u64::from(at.column) + 1))
    }

    /// For a dialog, which names the file itself.
    pub fn in_words(&self) -> String {
        let line = self.line_and_column().map(|(line, _)| say!("client-line", line));
        let identifier = self.identifier.as_ref().map(|own| format!(" (001 {own})"));
        let record = self
            .number
            .map(|number| say!("convert-record", number) + &identifier.unwrap_or_default());
        let place = line.into_iter().chain(record).collect::<Vec<_>>().join(", ");
        say!("client-at", place, cause = self.message)
    }

    pub fn describe(&self, input: &str) -> String {
        let mut place = input.to_owned();
        if let Some((line, column)) = self.line_and_column() {
            _ = write!(place, ":{line}:{column}");
        }
        if let Some(number) = self.number {
            _ = write!(place, ": {}", say!("convert-record", number));
        }
        if let Some(identifier) = &self.identifier {
            _ = write!(place, " (001 {identifier})");
        }
        format!("{place}: {}", self.message)
    }
}
