//! What a file holds, to judge by its start.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::input::InputSource;
use crate::exchange::{Format, ReadOptions};
use crate::record::Record;

/// Room for the longest record of ISO 2709, and for what XML may have before its first.
const START_BYTES: u64 = 256 << 10;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Holding {
    Iso2709,
    /// XML, JSON, IRBIS text, or any records that are packed.
    Export,
    /// Records in a notation.
    Text,
    Other,
}

impl Holding {
    pub fn of_file(path: &Path) -> io::Result<Self> {
        if !path.metadata()?.is_file() {
            return Ok(Self::Other);
        }
        let mut start = Vec::new();
        File::open(path)?.take(START_BYTES).read_to_end(&mut start)?;
        Ok(Self::of(&start))
    }

    pub fn of(bytes: &[u8]) -> Self {
        let start = &bytes[..bytes.len().min(START_BYTES as usize)];
        let source = InputSource::of_bytes(String::new(), start.into(), ReadOptions::default());
        let Ok(input) = source.open() else { return Self::Other };
        let is_packed = input.form.is_packed || input.form.read_only_shape().is_some();
        let format = input.decoder.format();
        // Prose has lines that start with three digits, and a manual has examples.
        let is_record = |record: &Record| {
            let stray = record.flaws.iter().filter(|flaw| flaw.kind.loses_data()).count();
            let has_structure = record.label().is_some_and(|label| label.len() >= 20)
                || record.fields().iter().any(|field| field.has_subfields());
            has_structure && stray * 2 < record.fields().len() + 1
        };
        let has_fields = |record: &Record| {
            record.label().is_some_and(|label| label.len() >= 20)
                || record.fields().iter().any(|field| field.tag.number().is_some())
        };
        match format {
            Format::Iso2709 if !is_packed => Self::Iso2709,
            Format::Text if !input.starts_with(is_record) => Self::Other,
            Format::Text if !is_packed => Self::Text,
            Format::Text | Format::Iso2709 => Self::Export,
            _ if source.open().is_ok_and(|own| own.starts_with(has_fields)) => Self::Export,
            _ => Self::Other,
        }
    }

    pub fn is_export(self) -> bool {
        matches!(self, Self::Iso2709 | Self::Export)
    }
}
