//! Replacing a file on Windows, where a program that has it open can forbid that.

use std::fs::{self, File};
use std::io;
use std::os::windows::ffi::OsStrExt;
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::AsRawHandle;
use std::path::Path;
use std::time::Duration;

use windows_sys::Win32::Foundation::{ERROR_SHARING_VIOLATION, GENERIC_WRITE};
use windows_sys::Win32::Storage::FileSystem::{
    BY_HANDLE_FILE_INFORMATION, DELETE, FILE_ATTRIBUTE_HIDDEN, FILE_FLAG_DELETE_ON_CLOSE,
    FILE_READ_ATTRIBUTES, GetFileInformationByHandle, SetFileAttributesW,
};
use xxhash_rust::xxh3::xxh3_64;

use crate::language::{is_in_use, say};

/// A virus scanner or an indexer holds a file for a moment after it has been written.
const PAUSES: [u64; 5] = [10, 40, 150, 300, 500];

/// Asks for the right to delete too, so that a refusal comes before any file has been replaced.
pub fn open_old(path: &Path) -> io::Result<File> {
    if fs::metadata(path)?.permissions().readonly() {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, say!("os-read-only-file")));
    }
    let access = GENERIC_WRITE | FILE_READ_ATTRIBUTES | DELETE;
    patiently(|| File::options().access_mode(access).open(path))
}

/// Gives `new` the attributes of `old`, such as hidden, and says what it cannot have.
pub fn carry_over(old: &File, new: &File) -> io::Result<Vec<String>> {
    new.set_permissions(old.metadata()?.permissions())?;
    let mut facts = BY_HANDLE_FILE_INFORMATION::default();
    // SAFETY: the handle is open, and `facts` is there to be filled in.
    let is_known = unsafe { GetFileInformationByHandle(old.as_raw_handle(), &mut facts) } != 0;
    Ok(Vec::from_iter((is_known && facts.nNumberOfLinks > 1).then(|| say!("os-lost-hard-links"))))
}

/// The rights were proved by [`open_old`], so a denial means that `to` is open elsewhere.
pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    patiently(|| match fs::rename(from, to) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied && to.exists() => {
            Err(io::Error::from_raw_os_error(ERROR_SHARING_VIOLATION.cast_signed()))
        }
        outcome => outcome,
    })
}

/// A lock on the file itself would keep it from being replaced. This file goes when it is closed.
pub fn try_turn(path: &Path) -> io::Result<File> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let turn =
        path.with_file_name(format!(".unimarc-{:016x}", xxh3_64(name.to_lowercase().as_bytes())));
    let mut options = File::options();
    options.write(true).create(true).share_mode(0).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
    options.open(turn).map_err(|error| match error.kind() {
        kind if is_in_use(&error) || kind == io::ErrorKind::PermissionDenied => {
            io::ErrorKind::WouldBlock.into()
        }
        _ => error,
    })
}

pub fn hide(path: &Path) {
    let name: Vec<u16> = path.as_os_str().encode_wide().chain([0]).collect();
    // SAFETY: the name ends in a zero.
    unsafe { SetFileAttributesW(name.as_ptr(), FILE_ATTRIBUTE_HIDDEN) };
}

fn patiently<T>(attempt: impl Fn() -> io::Result<T>) -> io::Result<T> {
    for milliseconds in PAUSES {
        match attempt() {
            Err(error) if is_in_use(&error) => {
                std::thread::sleep(Duration::from_millis(milliseconds))
            }
            outcome => return outcome,
        }
    }
    attempt()
}
