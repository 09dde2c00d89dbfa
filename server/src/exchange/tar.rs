//! The files of a tar archive, one after the other. The `tar` crate lends each entry out, so that
//! no stream could own one, and brings in all that unpacking to a disk needs.

use std::io::{self, Read};
use std::ops::Range;

use super::ByteStream;
use crate::language::say;

const BLOCK: usize = 512;
const NAME: Range<usize> = 0..100;
const SIZE: Range<usize> = 124..136;
const CHECKSUM: Range<usize> = 148..156;
const KIND: usize = 156;
/// Of an entry that only describes the next.
const LONGEST_EXTENSION: u64 = 1 << 20;

/// Reads as the current file.
pub struct TarFiles {
    input: ByteStream,
    /// Of the current file, and of the zeros that fill its last block.
    left: u64,
    filling: u64,
    /// The last block that was read is one of the zeros that end an archive.
    has_ended: bool,
}

pub fn is_recognised(sample: &[u8]) -> bool {
    sample.first_chunk().is_some_and(is_header)
}

fn is_header(block: &[u8; BLOCK]) -> bool {
    let counted = |(at, &byte)| u64::from(if CHECKSUM.contains(&at) { b' ' } else { byte });
    block.contains(&0)
        && number(&block[CHECKSUM]) == Some(block.iter().enumerate().map(counted).sum())
}

/// Octal digits, or else binary after a first byte of 0x80.
fn number(field: &[u8]) -> Option<u64> {
    match field {
        [0x80, bytes @ ..] => bytes
            .iter()
            .try_fold(0, |sum: u64, &byte| Some(sum.checked_mul(256)? + u64::from(byte))),
        _ => u64::from_str_radix(text(field).trim(), 8).ok(),
    }
}

fn text(field: &[u8]) -> String {
    String::from_utf8_lossy(field.split(|&byte| byte == 0).next().unwrap_or_default()).into()
}

fn damaged() -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, say!("archive-damaged"))
}

impl TarFiles {
    pub fn new(input: ByteStream) -> Self {
        Self { input, left: 0, filling: 0, has_ended: false }
    }

    /// Moves on to the next file that has data of its own, and gives its name.
    pub fn next_file(&mut self) -> io::Result<Option<String>> {
        let (mut long_name, mut long_size) = (None, None);
        while let Some(header) = self.next_header()? {
            let own_size = number(&header[SIZE]).ok_or_else(damaged)?;
            match header[KIND] {
                b'L' => long_name = Some(text(&self.extension(own_size)?)),
                b'x' => {
                    // Lines such as `19 path=export.xml`.
                    let lines = text(&self.extension(own_size)?);
                    for (_, line) in lines.lines().filter_map(|line| line.split_once(' ')) {
                        match line.split_once('=') {
                            Some(("path", path)) => long_name = Some(path.into()),
                            Some(("size", size)) => long_size = size.parse().ok(),
                            _ => {}
                        }
                    }
                }
                b'K' | b'g' => self.enter(own_size),
                // Links, devices and folders.
                b'1'..=b'6' => (long_name, long_size) = (None, None),
                _ => {
                    self.enter(long_size.unwrap_or(own_size));
                    return Ok(Some(long_name.unwrap_or_else(|| text(&header[NAME]))));
                }
            }
        }
        Ok(None)
    }

    fn enter(&mut self, size: u64) {
        (self.left, self.filling) = (size, size.wrapping_neg() % BLOCK as u64);
    }

    fn extension(&mut self, size: u64) -> io::Result<Vec<u8>> {
        if size > LONGEST_EXTENSION {
            return Err(damaged());
        }
        self.enter(size);
        let mut content = Vec::new();
        self.read_to_end(&mut content).map(|_| content)
    }

    /// Blocks of zeros end an archive, but another may be joined to it.
    fn next_header(&mut self) -> io::Result<Option<[u8; BLOCK]>> {
        self.left = self.left.saturating_add(std::mem::take(&mut self.filling));
        io::copy(self, &mut io::sink())?;
        let mut block = Vec::new();
        loop {
            block.clear();
            self.input.by_ref().take(BLOCK as u64).read_to_end(&mut block)?;
            let is_zeros = block.iter().all(|&byte| byte == 0);
            match block.first_chunk() {
                Some(_) if is_zeros => self.has_ended = true,
                Some(header) if is_header(header) => {
                    self.has_ended = false;
                    return Ok(Some(*header));
                }
                None if is_zeros && self.has_ended => return Ok(None),
                _ => return Err(damaged()),
            }
        }
    }
}

impl Read for TarFiles {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.input.by_ref().take(self.left).read(buffer)?;
        if length == 0 && self.left > 0 && !buffer.is_empty() {
            return Err(damaged());
        }
        self.left -= length as u64;
        Ok(length)
    }
}
