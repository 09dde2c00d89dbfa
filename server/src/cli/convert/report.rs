//! What a conversion has to say: shown as it comes, or gathered for `--report json`.

use std::io::{self, Write};

use anyhow::bail;
use serde_json::json;

use crate::cli::messages::tell;
use crate::exchange::like::Question;
use crate::exchange::{CharsetAdvice, ConversionNotes, FileForm, ReadOptions, RecordRemark};
use crate::language::{say, with_causes};
use crate::record::printable;

/// Refused records beyond so many are only counted.
pub const MAX_LISTED: usize = 100;

#[derive(Default)]
pub struct ConversionReport {
    pub is_json: bool,
    pub form: Option<FileForm>,
    pub fingerprint: Option<String>,
    pub options: ReadOptions,
    pub records: u64,
    pub notes: ConversionNotes,
    pub refused: usize,
    refusals: Vec<RecordRemark>,
    pub advice: Option<CharsetAdvice>,
    pub is_recoverable: bool,
    pub questions: Vec<Question>,
    pub needs_reload: bool,
}

impl ConversionReport {
    pub fn new(is_json: bool, options: ReadOptions) -> Self {
        Self { is_json, options, ..Self::default() }
    }

    pub fn refuse(&mut self, refusal: RecordRemark, input: &str) {
        self.refused += 1;
        match self.is_json {
            _ if self.refused > MAX_LISTED => {}
            true => self.refusals.push(refusal),
            false => tell("error", refusal.describe(input)),
        }
    }

    pub fn fail_if_refused(&self, wrote_others: bool) -> anyhow::Result<()> {
        let cause = match self.refused {
            0 => return Ok(()),
            count @ 1..=MAX_LISTED => say!("convert-refused", count),
            count => say!("convert-refused-some-listed", count, listed = MAX_LISTED),
        };
        bail!(match wrote_others {
            true => say!("convert-others-written", cause),
            false => say!("convert-nothing-written", cause),
        })
    }

    pub fn print(&self, notes: &[String], error: Option<&anyhow::Error>) {
        let refusal = |refusal: &RecordRemark| {
            let (line, column) = refusal.line_and_column().unzip();
            let RecordRemark { message, number, identifier, .. } = refusal;
            json!({"message": message, "record": number, "id": identifier, "line": line, "column": column})
        };
        let question = |question: &Question| json!({"kind": question.kind.name(), "message": question.message});
        let encoding = |(name, records)| json!({"name": name, "records": records});
        let report = json!({
            "format": self.form.map(|form| form.target.name()),
            "compression": self.form.filter(|form| form.is_packed).map(|_| "gzip"),
            "encodings": self.notes.encodings.iter().map(encoding).collect::<Vec<_>>(),
            "fingerprint": self.fingerprint,
            "options": self.options.flags(),
            "records": self.records,
            "notes": notes,
            "refused": self.refused,
            "refusals": self.refusals.iter().map(refusal).collect::<Vec<_>>(),
            "likelyEncoding": self.advice.as_ref().map(|advice| advice.encoding.label()),
            "sample": self.advice.as_ref().map(|advice| printable(&advice.sample)),
            "recoverable": self.is_recoverable,
            "questions": self.questions.iter().map(question).collect::<Vec<_>>(),
            "reload": self.needs_reload,
            "error": error.map(|error| printable(&with_causes(error))),
        });
        _ = io::stderr().write_all(format!("{report}\n").as_bytes());
    }
}
