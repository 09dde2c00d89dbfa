//! From the paths on the command line to the files to read.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::messages::tell;
use crate::collection::{Holding, input_name, is_stdin};
use crate::exchange::{FileName, Target, usual_extensions};
use crate::language::say;
use crate::system::{disk, wildcards};

/// What a command takes from a folder. A file that is named is taken whatever it is.
#[derive(Clone, Copy, PartialEq)]
pub enum FromFolder {
    AnyFormat,
    Texts,
    /// Without `.mrk`.
    CleanTexts,
}

pub struct InputFiles {
    pub files: Vec<PathBuf>,
    /// Those of the files that were not named, but found in a folder.
    pub found: HashSet<PathBuf>,
    /// The exports in the folders, if only text is taken.
    pub exports_left: Vec<PathBuf>,
    /// False if a folder could not be read, or a pattern matches nothing; that has been told.
    pub are_complete: bool,
}

/// Each file is taken only once.
pub fn expand(paths: &[PathBuf], wanted: FromFolder) -> InputFiles {
    let (files, found, exports_left) = Default::default();
    let mut inputs = InputFiles { files, found, exports_left, are_complete: true };
    let mut named = Vec::new();
    for argument in paths {
        let found = wildcards::matches(argument);
        if found.is_empty() {
            tell("error", say!("input-no-match", pattern = input_name(argument)));
            inputs.are_complete = false;
        }
        named.extend(found);
    }
    let identities: HashSet<_> = named.iter().map(|path| disk::identity(path)).collect();
    for path in named {
        match !is_stdin(&path) && path.is_dir() {
            true => inputs.search(&path, wanted, &identities),
            false => inputs.files.push(path),
        }
    }
    let mut seen = HashSet::new();
    inputs.files.retain(|file| seen.insert(disk::identity(file)));
    inputs
}

impl InputFiles {
    fn search(&mut self, folder: &Path, wanted: FromFolder, named: &HashSet<PathBuf>) {
        let before = self.files.len();
        for file in disk::files_in(folder) {
            match file {
                Ok(file) if named.contains(&disk::identity(&file)) => self.files.push(file),
                Ok(file) => self.consider(file, wanted),
                Err(error) => {
                    tell("error", error);
                    self.are_complete = false;
                }
            }
        }
        if self.files.len() == before {
            let extensions = usual_extensions(|target| wanted.takes(target));
            tell("note", say!("input-folder-without-files", name = input_name(folder), extensions));
        }
    }

    /// Whatever may hold records and is passed over is named.
    fn consider(&mut self, file: PathBuf, wanted: FromFolder) {
        let (named, name) = (FileName::of(&file), input_name(&file));
        let is_wanted = named.target.is_some_and(|target| wanted.takes(target))
            && (wanted == FromFolder::AnyFormat || !named.is_packed);
        if wanted == FromFolder::CleanTexts && !(is_wanted && named.is_sure) {
            return;
        }
        // A file that cannot be opened is reported when its turn comes.
        let holding = (!named.is_sure).then(|| Holding::of_file(&file).ok()).flatten();
        let is_export_name = named.target.is_some_and(|target| !target.is_text());
        match holding {
            Some(Holding::Other) if is_wanted && is_export_name => {
                tell("note", say!("input-skipped", name))
            }
            Some(Holding::Other) => {}
            _ if is_wanted && (named.is_sure || is_export_name) => {
                self.found.insert(file.clone());
                self.files.push(file);
            }
            None if !named.is_sure => {}
            _ if wanted == FromFolder::Texts && holding != Some(Holding::Text) => {
                self.exports_left.push(file)
            }
            _ => tell("note", say!("input-passed-over", name)),
        }
    }
}

impl FromFolder {
    fn takes(self, target: Target) -> bool {
        match self {
            Self::AnyFormat => true,
            Self::Texts => target.is_text(),
            Self::CleanTexts => target == Target::Text,
        }
    }
}
