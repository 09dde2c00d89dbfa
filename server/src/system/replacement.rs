//! A temporary file that takes the place of another.
//!
//! The crate tempfile makes every path absolute, which fails below a folder that the user may
//! not search.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::interruption::{make_temporary, remove_temporary};
use crate::language::{described, say};

/// Another of our commands has its turn for a few renames. Who keeps it longer is none of ours.
const TURN_POLLS: usize = 300;
const TURN_PAUSE: Duration = Duration::from_millis(10);

/// Dropped without [`Replacement::put_in_place`], it removes the temporary file.
pub struct Replacement {
    temporary: TemporaryFile,
    target: PathBuf,
    /// The file that is being replaced, if there is one.
    old: Option<File>,
}

struct TemporaryFile(PathBuf);

impl TemporaryFile {
    fn beside<T>(file: &Path, make: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<(T, Self)> {
        let random = RandomState::new().hash_one(file);
        let path = file.with_file_name(format!(".unimarc-{random:016x}"));
        let made = make_temporary(&path, || make(&path)).map_err(|error| {
            io::Error::new(error.kind(), say!("os-cannot-create", cause = described(&error)))
        })?;
        Ok((made, Self(path)))
    }
}

impl Drop for TemporaryFile {
    fn drop(&mut self) {
        remove_temporary(&self.0);
    }
}

impl Replacement {
    /// Makes the temporary file beside `target`, since a rename cannot cross file systems.
    pub fn begin(target: PathBuf) -> io::Result<(File, Self)> {
        let old = match open_old(&target) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            opened => Some(opened?),
        };
        // Private until it gets the rights of the old file. A new file follows the umask.
        let (file, temporary) = TemporaryFile::beside(&target, |path| create(path, old.is_some()))?;
        Ok((file, Self { temporary, target, old }))
    }

    /// For a copy of `model`, with its rights, in a folder beside it that need not exist yet.
    pub fn begin_copy(model: &Path, target: PathBuf, beside: &Path) -> io::Result<(File, Self)> {
        let old = Some(File::open(model)?);
        let (file, temporary) = TemporaryFile::beside(beside, |path| create(path, true))?;
        Ok((file, Self { temporary, target, old }))
    }

    pub fn target(&self) -> &Path {
        &self.target
    }

    pub fn temporary(&self) -> &Path {
        &self.temporary.0
    }

    /// Makes `new` ready to take the place of the target, and says what the old file had that it lacks.
    pub fn seal(&mut self, new: File) -> io::Result<Vec<String>> {
        let Some(old) = self.old.take() else { return Ok(Vec::new()) };
        let losses = carry_over(&old, &new)?;
        // Else a power cut soon after could leave neither the old data nor the new.
        new.sync_all()?;
        Ok(losses)
    }

    /// While this is held, our other processes wait with their own replacement of the target.
    pub fn take_turn(&self) -> Option<File> {
        for _ in 0..TURN_POLLS {
            match try_turn(&self.target) {
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                    std::thread::sleep(TURN_PAUSE)
                }
                turn => return turn.ok(),
            }
        }
        None
    }

    /// What would put the target back as it is now.
    pub fn reversal(&self) -> io::Result<Self> {
        let target = self.target.clone();
        let link = |path: &Path| {
            fs::hard_link(&target, path).or_else(|_| fs::copy(&target, path).map(drop))
        };
        let ((), temporary) = TemporaryFile::beside(&target, link)?;
        Ok(Self { temporary, target, old: None })
    }

    pub fn put_in_place(&self) -> io::Result<()> {
        rename(&self.temporary.0, &self.target)
    }

    /// Both steps at once.
    pub fn complete(mut self, new: File) -> io::Result<Vec<String>> {
        let losses = self.seal(new)?;
        self.put_in_place().map(|()| losses)
    }

    /// Gives a small file new content, all or nothing.
    pub fn write(target: PathBuf, content: &[u8]) -> io::Result<()> {
        let (mut file, replacement) = Self::begin(target)?;
        file.write_all(content)?;
        replacement.complete(file).map(drop)
    }
}

fn create(path: &Path, is_private: bool) -> io::Result<File> {
    let mut options = File::options();
    options.write(true).create_new(true);
    if is_private {
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    options.open(path)
}

#[cfg(unix)]
use super::attributes::carry_over;
#[cfg(windows)]
use super::sharing::{carry_over, open_old, rename, try_turn};
#[cfg(not(windows))]
use fs::rename;

/// For writing, since a rename would get round the protection of a read-only file.
#[cfg(not(windows))]
fn open_old(path: &Path) -> io::Result<File> {
    File::options().write(true).open(path)
}

#[cfg(not(windows))]
fn try_turn(path: &Path) -> io::Result<File> {
    let file = open_old(path)?;
    file.try_lock()?;
    Ok(file)
}

#[cfg(not(any(unix, windows)))]
fn carry_over(_: &File, _: &File) -> io::Result<Vec<String>> {
    Ok(Vec::new())
}
