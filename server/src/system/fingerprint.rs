//! Tells whether a file still has the bytes that it had.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use xxhash_rust::xxh3::Xxh3Default;

/// Users see it in the report of `convert`, and kept originals store it.
pub type Fingerprint = String;

pub fn fingerprint(bytes: impl Read) -> io::Result<Fingerprint> {
    copy_with_fingerprint(bytes, io::sink())
}

pub fn fingerprint_of_file(path: &Path) -> io::Result<Fingerprint> {
    fingerprint(File::open(path)?)
}

pub fn copy_with_fingerprint(mut from: impl Read, mut to: impl Write) -> io::Result<Fingerprint> {
    let (mut hasher, mut piece) = (Xxh3Default::new(), vec![0; 256 << 10]);
    loop {
        match from.read(&mut piece)? {
            0 => return Ok(format!("{:032x}", hasher.digest128())),
            length => {
                hasher.update(&piece[..length]);
                to.write_all(&piece[..length])?;
            }
        }
    }
}
