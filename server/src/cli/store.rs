//! Remembers where each record is, so that the few that are needed again can be read
//! again, and no text has to stay in memory.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use tempfile::SpooledTempFile;

use super::inputs::IN_MEMORY_BYTES;
use crate::exchange::{Batch, Origin, RawRecord};
use crate::index::RecordId;
use crate::record::LineColumn;

/// A finding has at most two places.
const OPEN_FILES: usize = 2;
const NO_LINE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct StoredPlace {
    offset: u64,
    length: u32,
    /// In its input, from 1.
    pub number: u32,
    start: LineColumn,
    follows_whole_record: bool,
}

impl StoredPlace {
    pub fn of(RawRecord { bytes, origin }: RawRecord<'_>) -> Self {
        let start = origin.position.unwrap_or(LineColumn { line: NO_LINE, column: 0 });
        Self {
            offset: origin.offset,
            length: bytes.len() as u32,
            number: origin.number as u32,
            start,
            follows_whole_record: origin.follows_whole_record,
        }
    }

    pub fn origin(self) -> Origin {
        let Self { offset, follows_whole_record, .. } = self;
        Origin {
            number: self.number.into(),
            is_record: true,
            offset,
            position: self.start(),
            follows_whole_record,
        }
    }

    /// ISO 2709 has no lines.
    pub fn start(self) -> Option<LineColumn> {
        Some(self.start).filter(|start| start.line != NO_LINE)
    }
}

pub struct InputStore {
    places: Vec<StoredPlace>,
    /// The first record of each input, and its file unless it is read from the copy.
    inputs: Vec<(RecordId, Option<PathBuf>)>,
    /// What came from a pipe, or was unpacked or transcoded.
    copy: Mutex<SpooledTempFile>,
    open: Mutex<Vec<(usize, Arc<File>)>>,
}

impl Default for InputStore {
    fn default() -> Self {
        let (places, inputs, open) = Default::default();
        Self { places, inputs, open, copy: Mutex::new(SpooledTempFile::new(IN_MEMORY_BYTES)) }
    }
}

impl InputStore {
    pub fn len(&self) -> u32 {
        self.places.len() as u32
    }

    /// Gives the id that its first record will have.
    pub fn begin_input(&mut self, file: Option<&Path>) -> RecordId {
        self.inputs.push((RecordId(self.len()), file.map(PathBuf::from)));
        RecordId(self.len())
    }

    /// `batch` is needed if the input has no file. Gives the id of the first record.
    pub fn add(
        &mut self,
        places: impl Iterator<Item = StoredPlace>,
        batch: Option<&Batch>,
    ) -> io::Result<RecordId> {
        let (first, mut shift) = (RecordId(self.len()), 0);
        if let Some(batch) = batch {
            let copy = self.copy.get_mut().unwrap_or_else(PoisonError::into_inner);
            shift = copy.stream_position()?.wrapping_sub(batch.offset());
            copy.write_all(batch.bytes())?;
        }
        self.places.extend(
            places.map(|place| StoredPlace { offset: place.offset.wrapping_add(shift), ..place }),
        );
        Ok(first)
    }

    pub fn fetch(&self, record: RecordId) -> io::Result<(StoredPlace, Vec<u8>)> {
        let input = self.inputs.partition_point(|(first, _)| *first <= record) - 1;
        let place = self.places[record.0 as usize];
        let mut bytes = vec![0; place.length as usize];
        if let Some(path) = &self.inputs[input].1 {
            read_at(&*self.opened(input, path)?, &mut bytes, place.offset)?;
        } else {
            let mut copy = self.copy.lock().unwrap_or_else(PoisonError::into_inner);
            copy.seek(SeekFrom::Start(place.offset))?;
            copy.read_exact(&mut bytes)?;
        }
        Ok((place, bytes))
    }

    fn opened(&self, input: usize, path: &Path) -> io::Result<Arc<File>> {
        let mut open = self.open.lock().unwrap_or_else(PoisonError::into_inner);
        let file = match open.iter().position(|(known, _)| *known == input) {
            Some(known) => open.remove(known).1,
            None => Arc::new(File::open(path)?),
        };
        open.insert(0, (input, file.clone()));
        open.truncate(OPEN_FILES);
        Ok(file)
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
