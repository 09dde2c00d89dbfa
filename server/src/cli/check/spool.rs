//! Printed findings wait here until those across records are known and can go between them.

use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use tempfile::SpooledTempFile;

use crate::system::IN_MEMORY_BYTES;

/// Where a finding is: the number of its block among those of all inputs, and its offset in it.
pub type FindingKey = (u64, u32);

/// The findings of a batch, printed one after another.
#[derive(Default)]
pub struct PrintedFindings {
    pub text: String,
    ends: Vec<(FindingKey, usize)>,
}

impl PrintedFindings {
    /// Says where the text added since the last call belongs.
    pub fn mark(&mut self, key: FindingKey) {
        if self.ends.last().map_or(0, |(_, end)| *end) < self.text.len() {
            self.ends.push((key, self.text.len()));
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = (FindingKey, &str)> {
        let starts = [0].into_iter().chain(self.ends.iter().map(|(_, end)| *end));
        starts.zip(&self.ends).map(|(start, (key, end))| (*key, &self.text[start..*end]))
    }
}

pub struct Spool {
    file: BufWriter<SpooledTempFile>,
    count: u64,
}

impl Default for Spool {
    fn default() -> Self {
        Self {
            file: BufWriter::with_capacity(1 << 16, SpooledTempFile::new(IN_MEMORY_BYTES)),
            count: 0,
        }
    }
}

impl Spool {
    pub fn push(&mut self, (block, offset): FindingKey, text: &str) -> io::Result<()> {
        self.count += 1;
        let header =
            u128::from(block) << 64 | u128::from(offset) << 32 | u128::from(text.len() as u32);
        self.file.write_all(&header.to_le_bytes())?;
        self.file.write_all(text.as_bytes())
    }

    pub fn replay(self) -> io::Result<SpoolReplay> {
        let mut file = self.file.into_inner()?;
        file.rewind()?;
        Ok(SpoolReplay {
            file: BufReader::with_capacity(1 << 16, file),
            left: self.count,
            next: None,
            text: Vec::new(),
        })
    }
}

pub struct SpoolReplay {
    file: BufReader<SpooledTempFile>,
    left: u64,
    next: Option<FindingKey>,
    text: Vec<u8>,
}

impl SpoolReplay {
    /// Writes the findings that are not after `last`.
    pub fn write_through(&mut self, last: FindingKey, out: &mut impl Write) -> io::Result<()> {
        loop {
            if self.next.take_if(|next| *next <= last).is_some() {
                out.write_all(&self.text)?;
            }
            if self.next.is_some() || self.left == 0 {
                return Ok(());
            }
            let mut header = [0; 16];
            self.file.read_exact(&mut header)?;
            let header = u128::from_le_bytes(header);
            self.text.resize(header as u32 as usize, 0);
            self.file.read_exact(&mut self.text)?;
            (self.next, self.left) =
                (Some(((header >> 64) as u64, (header >> 32) as u32)), self.left - 1);
        }
    }
}
