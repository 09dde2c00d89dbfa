//! What is known of a file's past, as it is stored in `state.json`.

use std::path::PathBuf;

use anyhow::{Context, ensure};
use serde::{Deserialize, Serialize};

use super::folder::KeepingFolder;
use crate::collection::{InputSource, whole_name};
use crate::exchange::ReadOptions;
use crate::language::say;
use crate::system::{Fingerprint, Replacement};

const FILE_NAME: &str = "state.json";
const FORMAT_VERSION: u32 = 1;
/// Auto Save makes many. An older one that comes back is asked about.
const MOST_WRITTEN: usize = 1000;
/// Each may be as large as a national file.
const MOST_SET_ASIDE: usize = 5;

/// A file as it was at some moment, and how that is read.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FileVersion {
    pub path: PathBuf,
    pub fingerprint: Fingerprint,
    pub options: ReadOptions,
}

impl FileVersion {
    pub fn of(source: &InputSource) -> anyhow::Result<Self> {
        let fingerprint = source.fingerprint()?;
        Ok(Self { path: source.path.clone(), fingerprint, options: source.options })
    }

    /// Whether it is the same as another version of its file, or known to have the same original.
    pub fn is_kin_of(&self, other: &Self) -> bool {
        let knows_both =
            |own: KeptState| own.knows(&self.fingerprint) && own.knows(&other.fingerprint);
        self.fingerprint == other.fingerprint
            || KeptState::read(&KeepingFolder::of(&self.path))
                .is_ok_and(|own| own.is_some_and(knows_both))
    }
}

/// A copy in the hidden folder.
#[derive(Clone, Serialize, Deserialize)]
pub struct KeptCopy {
    pub file: String,
    pub time: String,
    pub fingerprint: Fingerprint,
    pub options: ReadOptions,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct WrittenVersion {
    pub fingerprint: Fingerprint,
    pub options: ReadOptions,
}

/// A version that was given up. If it was an original, a backup may still come from it.
#[derive(Clone, Serialize, Deserialize)]
pub struct FormerVersion {
    #[serde(flatten)]
    pub copy: KeptCopy,
    pub written: Vec<WrittenVersion>,
    pub loads: u32,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct KeptState {
    pub version: u32,
    pub original: KeptCopy,
    /// What another program had put in the file's place, when we changed that in turn.
    pub found: Option<KeptCopy>,
    /// Former originals, and work that a restore or another window took back; the latest last.
    pub set_aside: Vec<FormerVersion>,
    /// The versions that are known to come from the original, or from `found`; the latest last.
    pub written: Vec<WrittenVersion>,
    /// Other records have been put in the file.
    pub is_overwritten: bool,
    /// How often the changes have been marked as loaded.
    pub loads: u32,
}

impl KeptState {
    pub fn new(original: KeptCopy) -> Self {
        let (found, set_aside, written, is_overwritten, loads) = Default::default();
        Self { version: FORMAT_VERSION, original, found, set_aside, written, is_overwritten, loads }
    }

    pub fn read(folder: &KeepingFolder) -> anyhow::Result<Option<Self>> {
        use std::io::ErrorKind::{NotADirectory, NotFound};
        let read = || {
            let bytes = match std::fs::read(folder.path.join(FILE_NAME)) {
                Err(error) if matches!(error.kind(), NotFound | NotADirectory) => return Ok(None),
                read => read?,
            };
            let state: Self = serde_json::from_slice(&bytes)?;
            ensure!(state.version == FORMAT_VERSION, say!("changes-newer-state"));
            let is_name = |copy: &KeptCopy| !copy.file.contains(['/', '\\', ':']);
            ensure!(state.copies().all(is_name), say!("changes-newer-state"));
            Ok(Some(state))
        };
        read().with_context(|| say!("changes-bad-state", folder = whole_name(&folder.path)))
    }

    pub fn write(&self, folder: &KeepingFolder) -> anyhow::Result<()> {
        Ok(Replacement::write(folder.path.join(FILE_NAME), &serde_json::to_vec_pretty(self)?)?)
    }

    pub fn copies(&self) -> impl Iterator<Item = &KeptCopy> {
        let former = self.set_aside.iter().map(|own| &own.copy);
        [&self.original].into_iter().chain(&self.found).chain(former)
    }

    pub fn put_aside(&mut self, copy: KeptCopy, mut written: Vec<WrittenVersion>, loads: u32) {
        let same = self.set_aside.extract_if(.., |own| own.copy.fingerprint == copy.fingerprint);
        written.splice(..0, same.flat_map(|own| own.written));
        written.drain(..written.len().saturating_sub(MOST_WRITTEN));
        self.set_aside.push(FormerVersion { copy, written, loads });
        self.set_aside.drain(..self.set_aside.len().saturating_sub(MOST_SET_ASIDE));
    }

    /// Sets aside what the written versions come from, and them with it.
    pub fn end_lineage(&mut self) {
        let start = self.found.take().unwrap_or_else(|| self.original.clone());
        let written = std::mem::take(&mut self.written);
        self.put_aside(start, written, self.loads);
    }

    /// Takes the place of `former`, of which nothing is lost yet.
    pub fn succeed(&mut self, mut former: Self) {
        former.put_aside(former.original.clone(), Vec::new(), former.loads);
        former.end_lineage();
        for FormerVersion { copy, written, loads } in former.set_aside {
            self.put_aside(copy, written, loads);
        }
    }

    /// The state of another file that has a version which was written here.
    pub fn for_descendant(self, fingerprint: &str) -> Option<Self> {
        if self.has_written(fingerprint) {
            return Some(self);
        }
        let is_ancestor =
            |own: &&FormerVersion| own.written.iter().any(|it| it.fingerprint == fingerprint);
        let former = self.set_aside.iter().rfind(is_ancestor);
        // What is marked as loaded is so under any name.
        let FormerVersion { copy, written, loads } =
            former.filter(|_| self.original.fingerprint != fingerprint)?.clone();
        Some(Self { written, loads, ..Self::new(copy) })
    }

    /// Whether this version is the original, or is known to be of the present lineage.
    pub fn knows(&self, fingerprint: &str) -> bool {
        self.has_written(fingerprint)
            || self.found.iter().chain([&self.original]).any(|own| own.fingerprint == fingerprint)
    }

    pub fn has_written(&self, fingerprint: &str) -> bool {
        self.written.iter().any(|own| own.fingerprint == fingerprint)
    }

    pub fn add_written(&mut self, fingerprint: &str, options: ReadOptions) {
        self.written.retain(|own| own.fingerprint != fingerprint);
        self.written.push(WrittenVersion { fingerprint: fingerprint.into(), options });
        self.written.drain(..self.written.len().saturating_sub(MOST_WRITTEN));
    }
}
