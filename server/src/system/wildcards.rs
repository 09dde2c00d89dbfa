//! What the shells of Windows leave to the program: `*` and `?` in paths.
//!
//! No name on Windows can hold these two, so they count in quotation marks too, and brackets never
//! do. The crates for this follow Unix in both, and would take `a[1].mrc` for `a1.mrc`.

use std::ffi::OsStr;
use std::path::{Component, Path, PathBuf};

use regex::Regex;

use super::disk;

pub fn is_pattern(path: &Path) -> bool {
    cfg!(windows) && path.components().any(|part| has_wildcard(&part))
}

/// The paths that an argument stands for. Only a pattern can stand for none.
pub fn matches(argument: &Path) -> Vec<PathBuf> {
    let path = without_stray_quote(argument);
    if !is_pattern(path) {
        return vec![path.into()];
    }
    let mut found = vec![PathBuf::new()];
    for part in path.components() {
        if has_wildcard(&part) {
            found = found.iter().flat_map(|folder| matching(folder, part.as_os_str())).collect();
        } else {
            found.iter_mut().for_each(|path| path.push(part));
        }
    }
    // One that cannot be looked at is reported when its turn comes.
    found.retain(|path| path.try_exists().unwrap_or(true));
    found
}

/// `"My records\"`, as PowerShell completes the name of a folder, arrives as `My records"`.
fn without_stray_quote(path: &Path) -> &Path {
    let bare = path.to_str().and_then(|text| text.strip_suffix('"'));
    bare.filter(|_| cfg!(windows)).map_or(path, Path::new)
}

/// The `?` of the prefix `\\?\` is none.
fn has_wildcard(part: &Component) -> bool {
    matches!(part, Component::Normal(name) if name.to_string_lossy().contains(['*', '?']))
}

fn matching(folder: &Path, pattern: &OsStr) -> Vec<PathBuf> {
    let escaped = regex::escape(&pattern.to_string_lossy());
    let expression = format!("(?i)^{}$", escaped.replace(r"\*", ".*").replace(r"\?", "."));
    let Ok(expression) = Regex::new(&expression) else { return Vec::new() };
    let names = disk::names_in(&folder.join("."));
    let names = names.filter(|name| expression.is_match(&name.to_string_lossy()));
    names.map(|name| folder.join(name)).collect()
}
