//! A file as it is now, beside what is kept of it.

use anyhow::ensure;

use super::folder::KeepingFolder;
use super::kept::{KeptOriginal, Originals, Standing};
use super::state::FileVersion;
use crate::collection::{Holding, InputSource, Unwatched, Versions, whole_name};
use crate::exchange::{FileName, ReadOptions};
use crate::language::say;
use crate::system::Replacement;

/// Tells which changes the latest file to load was written for.
const LAST_LOAD: &str = "last-load.txt";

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
        let is_intact = source.fingerprint().is_ok_and(|own| own == original.fingerprint);
        ensure!(is_intact, say!("changes-original-damaged", name = whole_name(&source.path)));
        let legacy =
            ReadOptions { encoding: later.encoding.filter(|set| !set.is_unicode()), ..later };
        let mut source = source.clone().named(say!("changes-original-of", name = self.source.name));
        source.options = legacy.or(source.options);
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

    /// A file to load has been written. In a folder that is only read, nothing is remembered.
    pub fn note_load(&self, versions: &Versions) {
        let folder = KeepingFolder::of(&self.source.path);
        if let (Standing::Known(original), Ok(digest)) = (self.standing(), versions.digest()) {
            let line = format!("{} {digest:x}\n", original.fingerprint);
            let path = folder.path.join(LAST_LOAD);
            _ = folder.create().and_then(|()| Replacement::write(path, line.as_bytes()));
        }
    }

    /// Whether work has been done since the latest file to load was written.
    pub fn is_ahead_of_load(&self) -> anyhow::Result<bool> {
        let Standing::Known(original) = self.standing() else { return Ok(false) };
        let line =
            std::fs::read_to_string(KeepingFolder::of(&self.source.path).path.join(LAST_LOAD));
        let line = line.unwrap_or_default();
        let (Some(then), Ok(old)) =
            (line.strip_prefix(&original.fingerprint), self.readable(&original))
        else {
            return Ok(false);
        };
        let versions = Versions::since([&old, &self.source], &Unwatched)?;
        Ok(versions.present().next().is_some()
            && then.trim() != format!("{:x}", versions.digest()?))
    }

    pub fn mark_as_loaded(&mut self) -> anyhow::Result<()> {
        self.originals.count_from(&self.version)?;
        self.originals.save()
    }
}
