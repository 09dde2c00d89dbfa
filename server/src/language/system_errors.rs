//! Errors of the operating system, which words them in a language of its own choice.

use std::io::{self, ErrorKind};

use super::{Language, say};

/// Windows' `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`, which have no `ErrorKind`.
pub fn is_in_use(error: &io::Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(32 | 33))
}

/// The common ones in the language in force. In English, the system's own words are kept where
/// they say enough.
pub fn described(error: &io::Error) -> String {
    if is_in_use(error) {
        return say!("os-in-use");
    }
    if cfg!(windows) && error.kind() == ErrorKind::InvalidFilename {
        return say!("os-invalid-name");
    }
    if error.raw_os_error().is_none() || Language::current() == Language::ENGLISH {
        return error.to_string();
    }
    match error.kind() {
        ErrorKind::NotFound => say!("os-not-found"),
        ErrorKind::PermissionDenied => say!("os-permission-denied"),
        ErrorKind::IsADirectory => say!("os-is-folder"),
        ErrorKind::NotADirectory => say!("os-not-folder"),
        ErrorKind::AlreadyExists => say!("os-exists"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => say!("os-full"),
        ErrorKind::ReadOnlyFilesystem => say!("os-read-only"),
        _ => error.to_string(),
    }
}

pub fn with_causes(error: &anyhow::Error) -> String {
    let causes = error.chain();
    let texts =
        causes.map(|cause| cause.downcast_ref().map_or_else(|| cause.to_string(), described));
    texts.collect::<Vec<_>>().join(": ")
}
