//! Settings files and overlays on the disk.

use std::fs;
use std::io;
use std::path::Path;
use std::time::UNIX_EPOCH;

use super::replaceable::replaceable;
use super::replacement::Replacement;
use crate::settings::{FileStamp, SettingsFiles};

pub struct DiskFiles;

impl SettingsFiles for DiskFiles {
    fn stamp(&self, path: &Path) -> Option<FileStamp> {
        let found = path.metadata().ok().filter(|found| found.is_file())?;
        let modified = found.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
        Some(FileStamp { nanoseconds: modified.map(|time| time.as_nanos()), bytes: found.len() })
    }

    fn is_taken(&self, path: &Path) -> bool {
        path.symlink_metadata().is_ok()
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        fs::read(path)
    }

    fn write(&self, path: &Path, content: &[u8]) -> io::Result<()> {
        Replacement::write(replaceable(path)?.ok_or(io::ErrorKind::Unsupported)?, content)
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        fs::remove_file(path)
    }
}
