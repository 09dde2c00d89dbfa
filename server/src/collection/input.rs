//! One input: where its bytes come from, and a single pass over its records.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, bail};
use tempfile::SpooledTempFile;

use super::pipeline::{self, Watcher};
use crate::exchange::{
    Batch, ByteStream, CharsetObjection, Decoder, FileForm, Format, ReadError, ReadOptions, Reader,
    SecondReading,
};
use crate::language::{is_for_editor, say};
use crate::record::{Record, printable};
use crate::system::{Fingerprint, IN_MEMORY_BYTES, fingerprint, is_device, wildcards};

pub fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// An editor gives whole paths, which would fill its dialogs.
pub fn input_name(path: &Path) -> String {
    let short = path.file_name().filter(|_| is_for_editor()).map(Path::new);
    if is_stdin(path) { "<stdin>".into() } else { whole_name(short.unwrap_or(path)) }
}

pub fn whole_name(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

#[derive(Clone)]
pub struct InputSource {
    /// For messages.
    pub name: String,
    /// `-` is standard input.
    pub path: PathBuf,
    pub options: ReadOptions,
    /// In place of what the path leads to.
    pub(super) bytes: Option<Arc<[u8]>>,
}

impl InputSource {
    pub fn file(path: &Path, options: ReadOptions) -> Self {
        Self { name: input_name(path), path: path.into(), options, bytes: None }
    }

    pub fn of_bytes(name: String, bytes: Arc<[u8]>, options: ReadOptions) -> Self {
        Self { name, path: PathBuf::new(), options, bytes: Some(bytes) }
    }

    pub fn named(self, name: String) -> Self {
        Self { name, ..self }
    }

    pub fn is_regular_file(&self) -> bool {
        self.bytes.is_none()
            && !is_stdin(&self.path)
            && !is_device(&self.path)
            && self.path.is_file()
    }

    pub fn is_missing(&self) -> bool {
        !is_stdin(&self.path) && !is_device(&self.path) && !self.path.exists()
    }

    /// Takes a pipe into memory.
    pub fn rereadable(mut self) -> anyhow::Result<Self> {
        if self.bytes.is_none() && !self.is_regular_file() {
            self.bytes = Some(self.stored_bytes().context(self.name.clone())?.into());
        }
        Ok(self)
    }

    pub fn stored_bytes(&self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.stream()?.read_to_end(&mut bytes).map(|_| bytes)
    }

    pub fn fingerprint(&self) -> anyhow::Result<Fingerprint> {
        self.stream().and_then(fingerprint).context(self.name.clone())
    }

    fn stream(&self) -> io::Result<ByteStream> {
        match &self.bytes {
            Some(bytes) => Ok(Box::new(Cursor::new(bytes.clone()))),
            None if is_stdin(&self.path) => Ok(Box::new(io::stdin())),
            None if wildcards::is_pattern(&self.path) => {
                Err(io::Error::other(say!("input-takes-one-file")))
            }
            // Windows would only say that access is denied.
            None if self.path.is_dir() => Err(io::Error::other(say!("input-is-folder"))),
            None => Ok(Box::new(File::open(&self.path)?)),
        }
    }

    pub(super) fn reader(&self) -> Result<Reader, ReadError> {
        let again = self.clone();
        let second_reading = match self.bytes.is_some() || self.is_regular_file() {
            true => SecondReading::Reopen(Box::new(move || again.stream())),
            false => SecondReading::Copy(|| Box::new(SpooledTempFile::new(IN_MEMORY_BYTES))),
        };
        Reader::new(self.stream()?, second_reading, self.options.encoding)
    }

    pub fn open(&self) -> anyhow::Result<OpenInput> {
        let reader = self.reader().context(self.name.clone())?;
        let (form, decoder) = (reader.form(), self.options.apply(reader.decoder()));
        Ok(OpenInput { source: self.clone(), form, decoder, reader })
    }

    /// For whatever would write the records: not in a character set that is clearly the wrong one.
    pub fn open_unopposed(&self) -> anyhow::Result<OpenInput> {
        let input = self.open()?;
        if let Some(objection) = input.strong_objection() {
            bail!("{}: {objection}", self.name);
        }
        Ok(input)
    }
}

/// Its format is known, and no record has been read.
pub struct OpenInput {
    pub source: InputSource,
    pub form: FileForm,
    pub decoder: Decoder,
    pub(super) reader: Reader,
}

impl OpenInput {
    /// What speaks so clearly against the named character set that the user has to be asked.
    pub fn strong_objection(&self) -> Option<&CharsetObjection> {
        self.reader.objection().filter(|it| it.is_strong && !self.source.options.overrides_doubt)
    }

    /// As an editor can open it. A `.gz` or a `.tar` is an export, whatever is in it.
    pub fn is_plain_text(&self) -> bool {
        self.decoder.format() == Format::Text
            && !self.form.is_packed
            && self.form.read_only_shape().is_none()
    }

    /// Whether the first of its records pass `test`, if only one of them.
    pub fn starts_with(mut self, test: impl Fn(&Record) -> bool) -> bool {
        let mut record = Record::default();
        let batch = self.reader.next_batch().ok().flatten().unwrap_or_default();
        batch.records().any(|raw| {
            self.decoder.decode(raw.bytes, &mut record);
            test(&record)
        })
    }

    /// Gives each batch to `work` on some core, and each result to `take`, in the order of the
    /// input. An error is that of `take`, or a [`ReadError`] after all that could be read.
    pub fn stream<T: Send>(
        mut self,
        watcher: &dyn Watcher,
        work: impl Fn(Batch) -> T + Sync,
        take: impl FnMut(T) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let name = self.source.name;
        pipeline::run(&mut self.reader, &name, watcher, work, take)
            .map_err(|error| if error.is::<ReadError>() { error.context(name) } else { error })
    }
}
