//! A file as it is now, beside what is kept of it.

use anyhow::ensure;

use super::kept::{KeptOriginal, Originals, Standing};
use super::state::FileVersion;
use crate::collection::{Holding, InputSource, whole_name};
use crate::exchange::{FileName, ReadOptions};
use crate::language::say;

/// What the user says of a file that another program has replaced.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ReplacedBy {
    NewExport,
    SameWork,
}

impl ReplacedBy {
    pub const ALL: [Self; 2] = [Self::NewExport, Self::SameWork];

    pub fn name(self) -> &'static str {
        ["new-export", "same-work"][self as usize]
    }
}

pub struct FileHistory {
    /// With the options that were given, or else with those that it was last read with.
    pub source: InputSource,
    pub version: FileVersion,
    pub is_text: bool,
    originals: Originals,
}

impl FileHistory {
    pub fn of(mut source: InputSource) -> anyhow::Result<Self> {
        let mut version = FileVersion::of(&source)?;
        let originals = Originals::of(&source.path, &version.fingerprint)?;
        source.options = source.options.or(originals.options_for(&version.fingerprint));
        version.options = source.options;
        let holding = Holding::of_file(&source.path)?;
        let is_text = holding == Holding::Text
            || (holding == Holding::Other && FileName::of(&source.path).is_of_text());
        Ok(Self { source, version, is_text, originals })
    }

    pub fn standing(&self) -> Standing {
        self.originals.standing(&self.version.fingerprint, self.is_text)
    }

    /// The original, once it is seen to be intact. What has been learnt since of how to read the
    /// file holds for it too.
    pub fn readable(&self, original: &KeptOriginal) -> anyhow::Result<InputSource> {
        let (source, later) = (&original.source, self.source.options);
        let is_intact = source.fingerprint()? == original.fingerprint;
        ensure!(is_intact, say!("changes-original-damaged", name = whole_name(&source.path)));
        let legacy =
            ReadOptions { encoding: later.encoding.filter(|set| !set.is_unicode()), ..later };
        let mut source = source.clone().named(say!("changes-original-of", name = self.source.name));
        source.options = source.options.or(legacy);
        Ok(source)
    }

    /// Does nothing unless the original is in doubt.
    pub fn settle(&mut self, answer: ReplacedBy) -> anyhow::Result<()> {
        match (self.standing(), answer) {
            (Standing::InDoubt(_), ReplacedBy::NewExport) => {
                self.originals.count_from_replacement(&self.version)?
            }
            (Standing::InDoubt(_), ReplacedBy::SameWork) => {
                self.originals.count_from_original(&self.version)
            }
            _ => return Ok(()),
        }
        self.originals.save()
    }

    pub fn mark_as_loaded(&mut self) -> anyhow::Result<()> {
        self.originals.count_from(&self.version)?;
        self.originals.save()
    }
}
