//! An input that is not UTF-8 is read twice: once to survey its character sets.

use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::{Arc, Mutex, PoisonError};

use crate::language::{described, say};

const PIECE_BYTES: usize = 64 << 10;

pub type ByteStream = Box<dyn Read + Send>;

pub trait ScratchSpace: Read + Write + Seek + Send {}
impl<T: Read + Write + Seek + Send> ScratchSpace for T {}

/// How to get the bytes of an input again.
pub enum SecondReading {
    /// A file is opened anew.
    Reopen(Box<dyn Fn() -> io::Result<ByteStream> + Send>),
    /// What is left of a pipe is copied to a space that this makes.
    Copy(fn() -> Box<dyn ScratchSpace>),
}

#[cfg(any(test, fuzzing))]
impl SecondReading {
    pub const IN_MEMORY: Self = Self::Copy(|| Box::new(io::Cursor::new(Vec::new())));
}

/// Each clone reads the same bytes, and then meets the same error.
#[derive(Clone)]
pub(super) struct PipeCopy {
    copy: Arc<Mutex<Box<dyn ScratchSpace>>>,
    offset: u64,
    error: Option<(io::ErrorKind, String)>,
}

impl PipeCopy {
    /// Reads `input` to its end.
    pub fn new(mut input: impl Read, mut copy: Box<dyn ScratchSpace>) -> io::Result<Self> {
        let mut piece = Vec::new();
        let error = loop {
            piece.clear();
            let read = input.by_ref().take(PIECE_BYTES as u64).read_to_end(&mut piece);
            copy.write_all(&piece).map_err(|error| {
                io::Error::new(error.kind(), say!("input-cannot-copy", cause = described(&error)))
            })?;
            if !matches!(read, Ok(PIECE_BYTES)) {
                break read.err().map(|error| (error.kind(), described(&error)));
            }
        };
        Ok(Self { copy: Arc::new(Mutex::new(copy)), offset: 0, error })
    }
}

impl Read for PipeCopy {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut copy = self.copy.lock().unwrap_or_else(PoisonError::into_inner);
        copy.seek(SeekFrom::Start(self.offset))?;
        let length = copy.read(buffer)?;
        self.offset += length as u64;
        match &self.error {
            Some((kind, cause)) if length == 0 && !buffer.is_empty() => {
                Err(io::Error::new(*kind, cause.clone()))
            }
            _ => Ok(length),
        }
    }
}
