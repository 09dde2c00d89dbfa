//! The hidden folder of one file.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::system::{disk, hide, replaceable};

const HIDDEN: &str = ".unimarc_originals";

#[derive(Clone, PartialEq)]
pub struct KeepingFolder {
    /// Behind any symbolic link.
    pub file: PathBuf,
    pub path: PathBuf,
}

impl KeepingFolder {
    pub fn of(file: &Path) -> Self {
        let file = replaceable(file).ok().flatten().unwrap_or_else(|| file.into());
        let path = file.with_file_name(HIDDEN).join(file.file_name().unwrap_or_default());
        Self { file, path }
    }

    /// Those of the other files in the same folder; first those that are gone, and may be this one.
    pub fn siblings(&self) -> impl Iterator<Item = Self> {
        let entries =
            fs::read_dir(self.file.with_file_name(HIDDEN)).into_iter().flatten().flatten();
        let folder = |entry: fs::DirEntry| Self {
            file: self.file.with_file_name(entry.file_name()),
            path: entry.path(),
        };
        let mut all = Vec::from_iter(entries.map(folder).filter(|other| other != self));
        all.sort_by_cached_key(|other| (other.file.exists(), other.path.clone()));
        all.into_iter()
    }

    pub fn entries(&self) -> impl Iterator<Item = PathBuf> + use<> {
        fs::read_dir(&self.path).into_iter().flatten().flatten().map(|entry| entry.path())
    }

    /// Colleagues who may change the file have to be able to write here too.
    pub fn create(&self) -> io::Result<()> {
        let hidden = self.file.with_file_name(HIDDEN);
        let rights = fs::metadata(self.file.with_file_name(".")).map(|found| found.permissions());
        for folder in [&hidden, &self.path] {
            match fs::create_dir(folder) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => continue,
                made => made?,
            }
            if let (Ok(rights), true) = (&rights, cfg!(unix)) {
                _ = fs::set_permissions(folder, rights.clone());
            }
            if *folder == hidden {
                hide(folder);
                // Git would store every original, and put an old state back at each checkout.
                _ = fs::write(folder.join(".gitignore"), "*\n");
            }
        }
        Ok(())
    }

    /// An entry whose new place does not pass `is_wanted` is removed.
    pub fn move_into(&self, other: &Self, is_wanted: impl Fn(&Path) -> bool) -> io::Result<()> {
        for path in self.entries().filter(|_| self != other) {
            other.create()?;
            let there = other.path.join(path.file_name().unwrap_or_default());
            // A rename cannot cross file systems.
            if is_wanted(&there) && fs::rename(&path, &there).is_err() {
                fs::copy(&path, &there)?;
            }
            if path.exists() && disk::identity(&path) != disk::identity(&there) {
                fs::remove_file(path)?;
            }
        }
        self.remove_if_empty();
        Ok(())
    }

    /// Leaves no trace of a folder that only ever held a draft.
    pub fn remove_if_empty(&self) {
        let hidden = self.file.with_file_name(HIDDEN);
        let holds_one = |entries: fs::ReadDir| entries.count() == 1;
        if fs::remove_dir(&self.path).is_ok() && fs::read_dir(&hidden).is_ok_and(holds_one) {
            _ = fs::remove_file(hidden.join(".gitignore"));
            _ = fs::remove_dir(hidden);
        }
    }
}
