//! The bytes that the offsets of an input's records count: unpacked, and transcoded from UTF-16 or
//! from the code page of the whole file.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use tempfile::SpooledTempFile;

use super::input::InputSource;
use crate::exchange::{BYTE_ORDER_MARK, ReadError};
use crate::system::IN_MEMORY_BYTES;

pub enum Content {
    File(File),
    Memory(Arc<[u8]>),
    Copy(Mutex<SpooledTempFile>),
}

impl Content {
    pub(super) fn empty_copy() -> Self {
        Self::Copy(Mutex::new(SpooledTempFile::new(IN_MEMORY_BYTES)))
    }

    /// Of an input that is neither packed nor transcoded.
    pub(super) fn as_stored(source: &InputSource) -> io::Result<Self> {
        match &source.bytes {
            Some(bytes) => Ok(Self::Memory(bytes.clone())),
            None => File::open(&source.path).map(Self::File),
        }
    }

    /// All of it, and whether its gzip data ends too soon.
    pub(super) fn unpacked(source: &InputSource) -> Result<(Self, bool), ReadError> {
        let (start, mut bytes) = source.reader()?.into_content();
        let (copy, mut piece) = (Self::empty_copy(), BYTE_ORDER_MARK.as_bytes().to_vec());
        piece.truncate(start as usize);
        loop {
            let read = bytes.by_ref().take(1 << 20).read_to_end(&mut piece);
            copy.write_at(copy.len()?, &std::mem::take(&mut piece))?;
            if !matches!(read, Ok(1..)) {
                return Ok((copy, read.is_err()));
            }
        }
    }

    pub fn len(&self) -> io::Result<u64> {
        match self {
            Self::File(file) => Ok(file.metadata()?.len()),
            Self::Memory(bytes) => Ok(bytes.len() as u64),
            Self::Copy(copy) => {
                copy.lock().unwrap_or_else(PoisonError::into_inner).seek(SeekFrom::End(0))
            }
        }
    }

    pub fn read(&self, range: Range<u64>) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; range.end.saturating_sub(range.start) as usize];
        match self {
            Self::File(file) => read_at(file, &mut bytes, range.start)?,
            Self::Memory(all) => {
                all.get(range.start as usize..).unwrap_or_default().read_exact(&mut bytes)?
            }
            Self::Copy(copy) => {
                let mut copy = copy.lock().unwrap_or_else(PoisonError::into_inner);
                copy.seek(SeekFrom::Start(range.start))?;
                copy.read_exact(&mut bytes)?;
            }
        }
        Ok(bytes)
    }

    /// Only a copy is written to.
    pub(super) fn write_at(&self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        let Self::Copy(copy) = self else { return Err(io::ErrorKind::Unsupported.into()) };
        let mut copy = copy.lock().unwrap_or_else(PoisonError::into_inner);
        copy.seek(SeekFrom::Start(offset))?;
        copy.write_all(bytes)
    }
}

/// With no position of the file's own, so that threads can read at the same time.
#[cfg(unix)]
fn read_at(file: &File, bytes: &mut [u8], offset: u64) -> io::Result<()> {
    std::os::unix::fs::FileExt::read_exact_at(file, bytes, offset)
}

#[cfg(not(unix))]
fn read_at(mut file: &File, bytes: &mut [u8], offset: u64) -> io::Result<()> {
    static POSITION: Mutex<()> = Mutex::new(());
    let _held = POSITION.lock().unwrap_or_else(PoisonError::into_inner);
    file.seek(SeekFrom::Start(offset))?;
    file.read_exact(bytes)
}
