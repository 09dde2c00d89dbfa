//! Where a path really leads, in the form that a user would write.

use std::path::{Path, PathBuf};

/// Absolute, and with links and `..` resolved. `None` if there is nothing at `path`.
pub fn real_path(path: &Path) -> Option<PathBuf> {
    let resolved = path.canonicalize().ok();
    if !cfg!(windows) {
        return resolved;
    }
    // Some drivers, as of RAM disks and cloud drives, cannot tell Windows the name of an open file.
    let unresolved = || std::path::absolute(path).ok().filter(|path| path.exists());
    let real = resolved.or_else(unresolved)?;
    // A name such as `a.` or `NUL` means another thing without the prefix.
    let means_the_same =
        |plain: &String| std::path::absolute(plain).is_ok_and(|read| read.as_os_str() == &**plain);
    Some(real.to_str().and_then(without_prefix).filter(means_the_same).map_or(real, PathBuf::from))
}

/// Windows puts `\\?\` before a path that it has resolved.
fn without_prefix(path: &str) -> Option<String> {
    let rest = path.strip_prefix(r"\\?\")?;
    Some(rest.strip_prefix(r"UNC\").map_or(rest.into(), |share| format!(r"\\{share}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Wine resolves a share to a drive, so no test there sees the second form.
    #[test]
    fn a_drive_and_a_share_lose_their_prefix() {
        assert_eq!(without_prefix(r"\\?\C:\a b\é").unwrap(), r"C:\a b\é");
        assert_eq!(without_prefix(r"\\?\UNC\host\share\a").unwrap(), r"\\host\share\a");
        assert_eq!(without_prefix(r"\\host\share\a"), None);
    }
}
