//! A temporary file that takes the place of another.
//!
//! The crate tempfile makes every path absolute, which fails below a folder that the user may
//! not search.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io;
use std::path::{Path, PathBuf};

use crate::language::{described, say};

/// Dropped without [`Replacement::complete`], it removes the temporary file.
pub struct Replacement {
    /// Empty once it has been renamed.
    temporary: PathBuf,
    target: PathBuf,
    /// The file that is being replaced, if there is one.
    old: Option<File>,
}

impl Replacement {
    /// Makes the temporary file beside `target`, since a rename cannot cross file systems.
    pub fn begin(target: PathBuf) -> io::Result<(File, Self)> {
        let old = match open_old(&target) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            opened => Some(opened?),
        };
        let mut options = File::options();
        options.write(true).create_new(true);
        // Private until it gets the rights of the old file. A new file follows the umask.
        #[cfg(unix)]
        if old.is_some() {
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        let random = RandomState::new().hash_one(&target);
        let temporary = target.with_file_name(format!(".unimarc-{random:016x}"));
        let file = options.open(&temporary).map_err(|error| {
            io::Error::new(error.kind(), say!("os-cannot-create", cause = described(&error)))
        })?;
        Ok((file, Self { temporary, target, old }))
    }

    pub fn target(&self) -> &Path {
        &self.target
    }

    /// Puts `new` in the place of the target, and says what the old file had that it lacks.
    pub fn complete(mut self, new: File) -> io::Result<Vec<String>> {
        let mut losses = Vec::new();
        if let Some(old) = self.old.take() {
            losses = carry_over(&old, &new)?;
            // Else a power cut soon after could leave neither the old data nor the new.
            new.sync_all()?;
        }
        drop(new);
        rename(&self.temporary, &self.target)?;
        self.temporary.clear();
        Ok(losses)
    }
}

impl Drop for Replacement {
    fn drop(&mut self) {
        if !self.temporary.as_os_str().is_empty() {
            _ = fs::remove_file(&self.temporary);
        }
    }
}

#[cfg(unix)]
use super::attributes::carry_over;
#[cfg(windows)]
use super::sharing::{carry_over, open_old, rename};
#[cfg(not(windows))]
use fs::rename;

/// For writing, since a rename would get round the protection of a read-only file.
#[cfg(not(windows))]
fn open_old(path: &Path) -> io::Result<File> {
    File::options().write(true).open(path)
}

#[cfg(not(any(unix, windows)))]
fn carry_over(_: &File, _: &File) -> io::Result<Vec<String>> {
    Ok(Vec::new())
}
