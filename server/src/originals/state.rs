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

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct KeptState {
    pub version: u32,
    pub original: KeptCopy,
    /// What another program had put in the file's place, when we changed that in turn.
    pub found: Option<KeptCopy>,
    /// What was last given up, such as the work that a restore took back.
    pub set_aside: Option<KeptCopy>,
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
        [&self.original].into_iter().chain(&self.found).chain(&self.set_aside)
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
