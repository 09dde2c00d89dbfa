//! Which file a path leads to, and whether a rename can replace it.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::language::say;

/// As many symbolic links in a row as Linux follows.
const MAX_LINKS: usize = 40;

/// The regular file, existing or not, that `path` leads to; `None` only for what is known to be
/// a device, a pipe or an open descriptor such as `/dev/stdout`.
///
/// A relative path stays relative, since the user may have no right to the folders above.
pub fn replaceable(path: &Path) -> io::Result<Option<PathBuf>> {
    if is_device(path) {
        return Ok(None);
    }
    match fs::metadata(path) {
        Ok(found) if found.is_dir() => return Err(io::Error::other(say!("os-is-folder"))),
        Ok(found) if !found.is_file() => return Ok(None),
        Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
        _ => {}
    }
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        if is_output_descriptor(&path) {
            return Ok(None);
        }
        let Ok(link) = fs::read_link(&path) else { return Ok(Some(path)) };
        path.pop();
        path.push(link);
    }
    Err(io::Error::other(say!("os-too-many-links")))
}

/// `NUL`, `CON` and the pipes of Windows, which have no metadata to tell them by.
pub fn is_device(path: &Path) -> bool {
    use std::path::{Component, Prefix};
    let is_named_device = |path: PathBuf| match path.components().next() {
        Some(Component::Prefix(prefix)) => {
            matches!(prefix.kind(), Prefix::DeviceNS(name) if !name.to_string_lossy().ends_with(':'))
        }
        _ => false,
    };
    cfg!(windows) && std::path::absolute(path).is_ok_and(is_named_device)
}

/// One that is open only for reading, such as `/dev/stdin`, is just another name of its file.
fn is_output_descriptor(path: &Path) -> bool {
    let lists_descriptors = |folder: PathBuf| {
        folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"))
    };
    path.parent().is_some_and(|folder| folder.canonicalize().is_ok_and(lists_descriptors))
        && fs::symlink_metadata(path).is_ok_and(|link| !link.permissions().readonly())
}
