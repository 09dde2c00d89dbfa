//! The workspace folders, and those of their files that are not open.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::scanning::MISSING;
use crate::originals::FileVersion;
use crate::settings::{FileStamp, SettingsFiles};
use crate::system::{DiskFiles, disk};
use crate::workspace::{FileId, Workspace};

#[derive(Default)]
pub struct Folders {
    pub roots: Vec<PathBuf>,
    /// Those that the settings name, in order.
    pub linked: Vec<PathBuf>,
    /// By [`disk::identity`].
    known: HashMap<PathBuf, KnownFile>,
}

pub struct KnownFile {
    pub path: PathBuf,
    pub stamp: FileStamp,
    /// `None` if it could not be read.
    pub file: Option<FileId>,
    /// If its text is made from an export.
    pub export: Option<FileVersion>,
}

impl Folders {
    /// The innermost workspace folder that holds `file`, or else the first.
    pub fn root_of(&self, file: Option<&Path>) -> Option<&Path> {
        let own = self.roots.iter().filter(|root| file.is_some_and(|file| file.starts_with(root)));
        own.max_by_key(|root| root.as_os_str().len()).or(self.roots.first()).map(AsRef::as_ref)
    }

    pub fn is_empty(&self) -> bool {
        self.roots.is_empty() && self.linked.is_empty() && self.known.is_empty()
    }

    pub fn has_files_below(&self, folder: &Path) -> bool {
        let real = disk::identity(folder);
        self.known
            .iter()
            .any(|(own, known)| known.path.starts_with(folder) || own.starts_with(&real))
    }

    pub fn files(&self) -> impl Iterator<Item = (FileId, Option<PathBuf>)> {
        self.known.values().filter_map(|known| Some((known.file?, Some(known.path.clone()))))
    }

    pub fn file_with(&self, identity: &Path) -> Option<FileId> {
        self.known.get(identity)?.file
    }

    pub fn identity_of(&self, file: FileId) -> Option<PathBuf> {
        self.known.iter().find(|(_, known)| known.file == Some(file)).map(|(own, _)| own.clone())
    }

    pub fn identities_in_collection(&self) -> impl Iterator<Item = PathBuf> {
        self.known.iter().filter(|(_, known)| known.file.is_some()).map(|(own, _)| own.clone())
    }

    pub fn has_exports(&self) -> bool {
        self.known.values().any(|known| known.export.is_some())
    }

    pub fn export_version(&self, file: FileId) -> Option<&FileVersion> {
        self.known.values().find(|known| known.file == Some(file))?.export.as_ref()
    }

    /// Its text has the change already, so it need not be read again.
    pub fn note_written(&mut self, file: FileId, version: FileVersion) {
        if let Some(known) = self.known.values_mut().find(|known| known.file == Some(file)) {
            known.stamp = DiskFiles.stamp(&known.path).unwrap_or(known.stamp);
            known.export = Some(version);
        }
    }

    /// No editor is asked to watch these, which may lie anywhere.
    pub fn has_linked_changed(&self) -> bool {
        let mut linked = self.known.values().filter(|known| self.linked.contains(&known.path));
        linked.any(|known| DiskFiles.stamp(&known.path).unwrap_or(MISSING) != known.stamp)
    }

    pub fn stamps(&self) -> HashMap<PathBuf, FileStamp> {
        self.known.iter().map(|(identity, known)| (identity.clone(), known.stamp)).collect()
    }

    pub fn remember(&mut self, identity: PathBuf, file: KnownFile) {
        self.known.insert(identity, file);
    }

    pub fn forget(&mut self, identity: &Path, workspace: &mut Workspace) {
        if let Some(file) = self.known.remove(identity).and_then(|known| known.file) {
            workspace.remove(file);
        }
    }
}
