//! The files in a folder.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use super::real_path;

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
