//! A file as it is now, beside what is kept of it.

use std::path::Path;

use anyhow::ensure;

use super::folder::KeepingFolder;
use super::kept::{KeptOriginal, Originals, Standing};
use super::loads::{LastLoad, waiting_beside};
use super::state::FileVersion;
use crate::collection::{Holding, InputSource, Unwatched, Versions, whole_name};
use crate::exchange::{FileName, ReadOptions};
use crate::language::{all_of, say};
use crate::system::fingerprint_of_file;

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

    /// Does nothing unless the original is in doubt. Gives what is to be said.
    pub fn settle(&mut self, answer: ReplacedBy) -> anyhow::Result<Option<String>> {
        let Standing::InDoubt(original) = self.standing() else { return Ok(None) };
        match answer {
            ReplacedBy::NewExport => self.originals.count_from_replacement(&self.version)?,
            ReplacedBy::SameWork => self.originals.count_from_original(&self.version),
        }
        self.originals.save()?;
        let place = whole_name(&original.source.path);
        Ok((answer == ReplacedBy::NewExport).then(|| say!("changes-former-kept", place)))
    }

    /// Names the other exports whose changes have to be loaded too.
    pub fn note_on_others(&self) -> Option<String> {
        let names = waiting_beside(&self.source.path);
        let count = names.len();
        (count > 0).then(|| say!("changes-others-wait", count, files = all_of(names)))
    }

    /// A file to load has been written. In a folder that is only read, nothing is remembered.
    pub fn note_load(&self, versions: &Versions, path: &Path) -> Option<String> {
        if let (Standing::Known(original), Ok(digest)) = (self.standing(), versions.digest()) {
            let (changes, export) = (format!("{digest:x}"), self.version.fingerprint.clone());
            let file = path.is_file().then(|| fingerprint_of_file(path).ok()).flatten();
            let load = LastLoad {
                original: original.fingerprint,
                changes,
                export,
                file: file.unwrap_or_default(),
            };
            _ = load.write(&KeepingFolder::of(&self.source.path));
        }
        self.note_on_others()
    }

    /// What has not been written to a file to load, and would be given up as loaded.
    pub fn unwritten_work(&self) -> anyhow::Result<Option<UnwrittenWork>> {
        let Standing::Known(original) = self.standing() else { return Ok(None) };
        let Ok(old) = self.readable(&original) else { return Ok(None) };
        let (versions, name) =
            (Versions::since([&old, &self.source], &Unwatched)?, &self.source.name);
        let (count, place) = (versions.present().count(), whole_name(&old.path));
        Ok(match LastLoad::read(&KeepingFolder::of(&self.source.path), &original.fingerprint) {
            _ if count == 0 => None,
            None => Some(UnwrittenWork::All(say!("changes-never-written", count, place))),
            Some(load) if load.changes == format!("{:x}", versions.digest()?) => None,
            Some(_) => Some(UnwrittenWork::Later(say!("changes-ahead-of-load", name))),
        })
    }

    pub fn mark_as_loaded(&mut self) -> anyhow::Result<()> {
        self.originals.count_from(&self.version)?;
        self.originals.save()
    }
}

/// Each with the words for it.
pub enum UnwrittenWork {
    /// The user may have loaded the whole export.
    All(String),
    Later(String),
}
