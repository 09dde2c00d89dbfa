//! The record files in a folder.

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::{AllCores, DiskFiles, real_path};
use crate::document::Document;
use crate::exchange::decode_text;
use crate::language::{described, is_in_use};
use crate::settings::{FileStamp, SettingsFiles};

pub const EXTENSION: &str = "unimarc";
/// Those of the files that an editor's workspace holds.
pub const INDEXED: [&str; 2] = [EXTENSION, "mrk"];
/// For a file that another program keeps to itself. No file has it, so each scan tries again.
const IN_USE: FileStamp = FileStamp { nanoseconds: None, bytes: u64::MAX };

pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .is_some_and(|own| extensions.iter().any(|extension| own.eq_ignore_ascii_case(extension)))
}

/// The files below `folder` by name, less hidden ones and those that an `.ignore` file lists.
/// `.gitignore` has no say, since exports are just what it tends to list.
pub fn files_in(folder: &Path) -> impl Iterator<Item = Result<PathBuf, ignore::Error>> + use<> {
    let mut walk = ignore::WalkBuilder::new(folder);
    walk.standard_filters(false)
        .hidden(true)
        .ignore(true)
        .follow_links(true)
        .sort_by_file_name(Ord::cmp);
    walk.build().filter_map(|entry| match entry {
        Ok(entry) => entry.file_type()?.is_file().then(|| Ok(entry.into_path())),
        Err(error) => Some(Err(error)),
    })
}

/// The names of the files and folders in `folder`, in order, less hidden ones.
pub fn names_in(folder: &Path) -> impl Iterator<Item = OsString> + use<> {
    let mut walk = ignore::WalkBuilder::new(folder);
    walk.standard_filters(false).hidden(true).max_depth(Some(1)).sort_by_file_name(Ord::cmp);
    walk.build().flatten().filter(|entry| entry.depth() == 1).map(|entry| entry.file_name().into())
}

/// One name for a file, however it is reached: links, drive letters, the form of its accents.
pub fn identity(path: &Path) -> PathBuf {
    let in_folder = || Some(real_path(path.parent()?)?.join(path.file_name()?));
    real_path(path).or_else(in_folder).unwrap_or_else(|| path.into())
}

pub struct LoadedFile {
    pub path: PathBuf,
    pub identity: PathBuf,
    pub stamp: FileStamp,
    pub document: Result<Document, String>,
}

#[derive(Default)]
pub struct FolderScan {
    pub loaded: Vec<LoadedFile>,
    /// By identity.
    pub gone: Vec<PathBuf>,
    /// How long it took to look, without the reading.
    pub walk_time: Duration,
}

/// What has changed in the record files below `roots` since they were `known`, by identity.
pub fn scan(
    roots: &[PathBuf],
    mut known: HashMap<PathBuf, FileStamp>,
    open: &HashSet<PathBuf>,
) -> FolderScan {
    let (started, mut seen, mut changed) = (Instant::now(), open.clone(), Vec::new());
    for path in roots.iter().flat_map(|root| files_in(root)).flatten() {
        let Some(stamp) = has_extension(&path, &INDEXED).then(|| DiskFiles.stamp(&path)).flatten()
        else {
            continue;
        };
        let identity = identity(&path);
        if seen.insert(identity.clone()) {
            let earlier = known.remove(&identity);
            changed.extend((earlier != Some(stamp)).then_some((path, identity, stamp, earlier)));
        }
    }
    let walk_time = started.elapsed();
    let load = |(path, identity, stamp, earlier): (PathBuf, _, _, _)| {
        let bytes = std::fs::read(&path);
        let stamp = if bytes.as_ref().is_err_and(is_in_use) { IN_USE } else { stamp };
        (earlier != Some(stamp)).then(|| LoadedFile {
            document: parsed(bytes),
            path,
            identity,
            stamp,
        })
    };
    FolderScan {
        loaded: changed.into_iter().filter_map(load).collect(),
        gone: known.into_keys().collect(),
        walk_time,
    }
}

fn parsed(bytes: io::Result<Vec<u8>>) -> Result<Document, String> {
    let bytes = bytes.map_err(|error| described(&error))?;
    Ok(Document::new(&decode_text(&bytes).map_err(|error| error.to_string())?, &AllCores))
}
