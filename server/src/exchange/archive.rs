//! The files of records in a tar archive, joined into one input.

use std::io::{self, Cursor, Read};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::sampled::SampledStream;
use super::tar::{self, TarFiles};
use super::{ByteStream, Encoding, Format, detect, irbis};
use crate::language::say;
use crate::notation::{blocks, parse};
use crate::record::{Record, quoted};

const MOST_LISTED: usize = 5;

pub struct JoinedFiles {
    archive: SharedArchive,
    current: ByteStream,
    named: Option<Encoding>,
    /// The first file with records, to which the others have to be alike.
    model: Option<(String, MemberKind)>,
}

/// The format, and the legacy set that is declared.
type MemberKind = (Format, Option<Encoding>);

/// Reads as the current file of the archive, and knows the files that have gone by.
#[derive(Clone)]
pub struct SharedArchive(Arc<Mutex<ArchiveState>>);

struct ArchiveState {
    files: TarFiles,
    joined: FileNames,
    skipped: FileNames,
}

#[derive(Default)]
struct FileNames {
    count: usize,
    first: Vec<String>,
}

impl JoinedFiles {
    pub fn new(input: ByteStream, named: Option<Encoding>) -> (Self, SharedArchive) {
        let (files, (joined, skipped)) = (TarFiles::new(input), Default::default());
        let archive = SharedArchive(Arc::new(Mutex::new(ArchiveState { files, joined, skipped })));
        let current = Box::new(io::empty());
        (Self { archive: archive.clone(), current, named, model: None }, archive)
    }

    /// Says whether there was another file.
    fn move_on(&mut self) -> io::Result<bool> {
        let Some(name) = self.archive.state().files.next_file()? else {
            return match self.model {
                Some(_) => Ok(false),
                None => Err(io::Error::other(say!("archive-without-records"))),
            };
        };
        // Its last part says most, and a quotation is cut short.
        let name = quoted(name.rsplit('/').next().unwrap_or_default());
        let file = SampledStream::new(self.archive.clone())?.unpacked()?;
        let (mut file, marked) = file.without_utf16(self.named)?;
        file.drop_byte_order_mark();
        let Some(format) = format_of_records(&file.sample) else {
            self.archive.state().skipped.add(name);
            return Ok(true);
        };
        let declared = match marked {
            None if format == Format::Xml => detect::xml_encoding(&file.sample)
                .map_err(|cause| io::Error::other(format!("{name}: {cause}")))?,
            _ => None,
        };
        let gap = match &self.model {
            None => String::new(),
            Some((first, kind)) if *kind != (format, declared) => {
                return Err(io::Error::other(say!("archive-mixed", first, other = name)));
            }
            Some(_) if format == Format::Irbis => format!("\n{}\n", irbis::RECORD_END),
            Some(_) => "\n\n".into(),
        };
        self.model.get_or_insert_with(|| (name.clone(), (format, declared)));
        self.archive.state().joined.add(name);
        self.current = Box::new(Cursor::new(gap).chain(file.whole()));
        Ok(true)
    }
}

impl Read for JoinedFiles {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.current.read(buffer)?;
            if length > 0 || buffer.is_empty() {
                return Ok(length);
            }
            self.current = Box::new(io::empty());
            if !self.move_on()? {
                return Ok(0);
            }
        }
    }
}

/// `None` for what may lie beside the records, such as a list of contents or a note.
fn format_of_records(sample: &[u8]) -> Option<Format> {
    let mentions = |words: &[&str]| {
        words.iter().any(|word| memchr::memmem::find(sample, word.as_bytes()).is_some())
    };
    let format = detect::format(sample).ok().filter(|_| !tar::is_recognised(sample))?;
    let holds_records = match format {
        Format::Iso2709 | Format::Irbis => true,
        Format::Xml => {
            mentions(&["subfield", "collection", "<unimarc", "<f ", "OAI-PMH", "searchRetrieve"])
        }
        Format::Json => mentions(&["\"fields\"", "\"record\""]),
        Format::Text => {
            let (text, mut record) = (String::from_utf8_lossy(sample), Record::default());
            blocks(&text).into_iter().any(|block| {
                parse(&text[block.bytes], &mut record);
                !record.is_fragment() || record.fields().iter().any(|field| field.has_subfields())
            })
        }
    };
    holds_records.then_some(format)
}

impl SharedArchive {
    fn state(&self) -> MutexGuard<'_, ArchiveState> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn notes(&self) -> Vec<String> {
        let ArchiveState { joined, skipped, .. } = &*self.state();
        let joined = (joined.count > 1)
            .then(|| say!("archive-joined", count = joined.count, names = joined.listed()));
        let skipped = (skipped.count > 0)
            .then(|| say!("archive-skipped", count = skipped.count, names = skipped.listed()));
        joined.into_iter().chain(skipped).collect()
    }
}

impl Read for SharedArchive {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.state().files.read(buffer)
    }
}

impl FileNames {
    fn add(&mut self, name: String) {
        self.count += 1;
        self.first.extend((self.count <= MOST_LISTED).then_some(name));
    }

    fn listed(&self) -> String {
        self.first.join(", ") + if self.count > MOST_LISTED { ", …" } else { "" }
    }
}
