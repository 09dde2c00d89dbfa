//! What the settings need of a file system, which the caller hands in.

use std::io;
use std::path::Path;

use crate::exchange::decode_text;
use crate::language::{described, say};

pub const FILE_NAME: &str = "unimarc.toml";

/// Enough to tell that a file has changed, without reading it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FileStamp {
    /// When it was last modified, counted from any fixed moment.
    pub nanoseconds: Option<u128>,
    pub bytes: u64,
}

pub trait SettingsFiles: Sync {
    /// `None` unless there is a regular file at `path`.
    fn stamp(&self, path: &Path) -> Option<FileStamp>;
    /// Whether anything has this name, even a symbolic link that leads nowhere.
    fn is_taken(&self, path: &Path) -> bool;
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;
    /// All or nothing, and through a symbolic link.
    fn write(&self, path: &Path, content: &[u8]) -> io::Result<()>;
    fn remove(&self, path: &Path) -> io::Result<()>;

    /// For `file("…")` in a test. Reading a pipe or a device could stop the server for good.
    fn read_list(&self, path: &Path) -> Result<String, String> {
        self.stamp(path).ok_or_else(|| say!("query-no-such-file"))?;
        self.read_text(path)
    }

    fn read_text(&self, path: &Path) -> Result<String, String> {
        let bytes = self.read(path).map_err(|error| described(&error))?;
        decode_text(&bytes).map_err(|error| error.to_string())
    }
}
