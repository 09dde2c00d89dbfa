//! From the paths on the command line to the files to read.

use std::collections::HashSet;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use tempfile::SpooledTempFile;

use super::messages::{input_name, is_stdin, tell};
use super::wildcards;
use crate::exchange::{Encoding, ReadError, Reader, SecondReading};
use crate::language::say;
use crate::record::Record;
use crate::system::{disk, is_device};

/// What is taken from a folder by a command that reads every format.
pub const ANY_FORMAT: &[&str] =
    &[disk::EXTENSION, "mrk", "mrc", "marc", "iso2709", "marcxml", "xml", "json"];
/// These are as often something else, such as an overlay.
const UNSURE: &[&str] = &["xml", "json"];
/// What is held back, such as the copy of a pipe, goes to a temporary file once it is larger.
/// A page has no such files.
pub const IN_MEMORY_BYTES: usize = if cfg!(target_family = "wasm") { usize::MAX } else { 4 << 20 };

pub struct InputFiles {
    pub files: Vec<PathBuf>,
    /// Those that were named, and searched for files.
    pub folders: Vec<PathBuf>,
    /// False if a folder could not be read, or a pattern matches nothing; that has been told.
    pub are_complete: bool,
}

/// A file is taken whatever its name, and only once; from a folder, those with these extensions.
pub fn expand(paths: &[PathBuf], extensions: &[&str]) -> InputFiles {
    let mut inputs = InputFiles { files: Vec::new(), folders: Vec::new(), are_complete: true };
    let mut named = Vec::new();
    for argument in paths {
        let found = wildcards::matches(argument);
        if found.is_empty() {
            tell("error", say!("input-no-match", pattern = input_name(argument)));
            inputs.are_complete = false;
        }
        named.extend(found);
    }
    for path in &named {
        if is_stdin(path) || !path.is_dir() {
            inputs.files.push(path.clone());
            continue;
        }
        inputs.folders.push(path.clone());
        let before = inputs.files.len();
        for found in disk::files_in(path) {
            match found {
                Ok(file) => inputs.files.extend(is_wanted(&file, extensions).then_some(file)),
                Err(error) => {
                    tell("error", error);
                    inputs.are_complete = false;
                }
            }
        }
        if inputs.files.len() == before {
            tell(
                "note",
                say!(
                    "input-folder-without-files",
                    name = input_name(path),
                    extensions = format_args!(".{}", extensions.join(", ."))
                ),
            );
        }
    }
    let mut seen = HashSet::new();
    inputs.files.retain(|file| seen.insert(disk::identity(file)));
    inputs
}

/// `-` is standard input.
pub fn open(path: &Path, encoding: Option<Encoding>) -> Result<Reader, ReadError> {
    let copy = SecondReading::Copy(|| Box::new(SpooledTempFile::new(IN_MEMORY_BYTES)));
    if is_stdin(path) {
        return Reader::new(Box::new(io::stdin()), copy, encoding);
    }
    let (file, path) = (open_file(path)?, path.to_owned());
    let second_reading = if !is_device(&path) && file.metadata()?.is_file() {
        SecondReading::Reopen(Box::new(move || Ok(Box::new(File::open(&path)?))))
    } else {
        copy
    };
    Reader::new(Box::new(file), second_reading, encoding)
}

/// Of a folder, Windows would only say that access is denied.
pub fn open_file(path: &Path) -> io::Result<File> {
    if wildcards::is_pattern(path) {
        Err(io::Error::other(say!("input-takes-one-file")))
    } else if path.is_dir() {
        Err(io::Error::other(say!("input-is-folder")))
    } else {
        File::open(path)
    }
}

fn is_wanted(file: &Path, extensions: &[&str]) -> bool {
    let is_packed = extensions == ANY_FORMAT && disk::has_extension(file, &["gz"]);
    let name = if is_packed { file.with_extension("") } else { file.into() };
    if !disk::has_extension(&name, extensions) {
        return false;
    }
    let is_wanted = !disk::has_extension(&name, UNSURE) || starts_with_records(file);
    if !is_wanted {
        tell("note", say!("input-skipped", name = input_name(file)));
    }
    is_wanted
}

fn starts_with_records(file: &Path) -> bool {
    // A file that cannot be opened is reported when its turn comes.
    let Ok(mut reader) = open(file, None) else { return true };
    let mut record = Record::default();
    let batch = reader.next_batch().ok().flatten().unwrap_or_default();
    batch.records().any(|raw| {
        reader.decoder().decode(raw.bytes, &mut record);
        !record.fields().is_empty()
    })
}
