//! A new file that is written, and has not taken its place yet.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;

use crate::collection::{InputSource, input_name, is_stdin};
use crate::exchange::like::Question;
use crate::exchange::{ConversionNotes, ReadOptions, RecordRemark};
use crate::language::say;
use crate::system::{Replacement, replaceable};

const BUFFER_BYTES: usize = 256 << 10;

/// The records that cannot be written, in the order of the input that has this name.
#[derive(Debug, thiserror::Error)]
#[error("{}", say!("convert-nothing-written", cause = .records[0].describe(.name)))]
pub struct Refusals {
    pub name: String,
    /// Never empty.
    pub records: Vec<RecordRemark>,
}

impl Refusals {
    pub(super) fn unless_none(name: &str, mut records: Vec<RecordRemark>) -> anyhow::Result<()> {
        records.sort_by_key(RecordRemark::line_and_column);
        if records.is_empty() { Ok(()) } else { Err(Self { name: name.into(), records }.into()) }
    }
}

/// The result for the file with this name does not read back as what was to be written.
#[derive(Debug, thiserror::Error)]
#[error("{}", say!("saving-not-read-back", name = .0))]
pub struct Unfaithful(pub String);

pub struct StagedOutput {
    pub path: PathBuf,
    pub(super) place: StagingPlace,
}

pub(super) enum StagingPlace {
    Beside(BufWriter<File>, Replacement),
    /// For standard output, a device or a pipe.
    Memory(Vec<u8>),
}

impl StagedOutput {
    /// `-` is standard output.
    pub fn begin(path: &Path) -> anyhow::Result<Self> {
        let begin = || -> io::Result<_> {
            let target = if is_stdin(path) { None } else { replaceable(path)? };
            Ok(match target.map(Replacement::begin).transpose()? {
                Some((file, replacement)) => {
                    StagingPlace::Beside(BufWriter::with_capacity(BUFFER_BYTES, file), replacement)
                }
                None => StagingPlace::Memory(Vec::new()),
            })
        };
        Ok(Self { path: path.into(), place: begin().with_context(|| cannot_write(path))? })
    }

    pub fn of_bytes(path: &Path, bytes: &[u8]) -> anyhow::Result<Self> {
        let mut output = Self::begin(path)?;
        output.write_all(bytes).with_context(|| cannot_write(path))?;
        Ok(output)
    }

    /// The bytes, if they are not for a regular file.
    pub fn in_memory(&self) -> Option<&[u8]> {
        if let StagingPlace::Memory(bytes) = &self.place { Some(bytes) } else { None }
    }

    /// What has been written.
    pub fn source(&mut self, options: ReadOptions) -> anyhow::Result<InputSource> {
        self.flush().with_context(|| cannot_write(&self.path))?;
        let name = input_name(&self.path);
        Ok(match &self.place {
            StagingPlace::Beside(_, own) => InputSource::file(own.temporary(), options).named(name),
            StagingPlace::Memory(bytes) => InputSource::of_bytes(name, bytes[..].into(), options),
        })
    }
}

impl Write for StagedOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.place {
            StagingPlace::Beside(file, _) => file.write(bytes),
            StagingPlace::Memory(all) => all.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        if let StagingPlace::Beside(file, _) = &mut self.place { file.flush() } else { Ok(()) }
    }
}

pub(super) fn cannot_write(path: &Path) -> String {
    say!("convert-cannot-write", name = input_name(path))
}

/// It is to be committed if all its questions are agreed to.
pub struct Staged {
    pub output: StagedOutput,
    pub questions: Vec<Question>,
    /// Records that were probably not meant to be as they are.
    pub cautions: Vec<RecordRemark>,
    pub notes: ConversionNotes,
    pub records: u64,
    /// Records that the file had, and has no longer.
    pub removed: u64,
    /// Records that stay as they were, though they could not be read, or only by recovery.
    pub unread: u64,
    pub damaged: u64,
    /// What reads the new file.
    pub options: ReadOptions,
    /// It reads otherwise than what was given.
    pub differs: bool,
}

impl Staged {
    pub fn new(output: StagedOutput) -> Self {
        let (questions, cautions, notes, options) = Default::default();
        let (records, removed, unread, damaged, differs) = Default::default();
        Self {
            output,
            questions,
            cautions,
            notes,
            records,
            removed,
            unread,
            damaged,
            options,
            differs,
        }
    }

    /// What is to be said once it is committed, besides its cautions.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks: Vec<_> = self.notes.kinds.iter().map(ToString::to_string).collect();
        remarks.extend((self.removed > 0).then(|| say!("saving-removed", count = self.removed)));
        remarks.extend((self.unread > 0).then(|| say!("saving-still-unread", count = self.unread)));
        let damaged =
            (self.damaged > 0).then(|| say!("saving-still-damaged", count = self.damaged));
        remarks.extend(damaged);
        remarks
    }
}
