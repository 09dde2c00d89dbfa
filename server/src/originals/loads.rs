//! The latest file to load that was written for an export.

use std::path::Path;

use super::folder::KeepingFolder;
use super::state::KeptState;
use crate::collection::input_name;
use crate::system::{Fingerprint, Replacement, fingerprint_of_file};

const FILE_NAME: &str = "last-load.txt";

/// It is stored as one line, in this order.
#[derive(Default)]
pub struct LastLoad {
    pub original: Fingerprint,
    pub changes: String,
    pub export: Fingerprint,
    pub file: Fingerprint,
}

impl LastLoad {
    /// Unless it is from before this `original`.
    pub fn read(folder: &KeepingFolder, original: &str) -> Option<Self> {
        let line = std::fs::read_to_string(folder.path.join(FILE_NAME)).ok()?;
        let mut words = line.split_whitespace();
        let [own, changes, export, file] =
            [(); 4].map(|()| words.next().unwrap_or_default().into());
        (own == original).then_some(Self { original: own, changes, export, file })
    }

    pub fn write(&self, folder: &KeepingFolder) -> std::io::Result<()> {
        let Self { original, changes, export, file } = self;
        folder.create()?;
        let line = format!("{original} {changes} {export} {file}\n");
        Replacement::write(folder.path.join(FILE_NAME), line.as_bytes())
    }
}

/// The other exports beside this one that have changes which are not marked as loaded.
fn unloaded_beside(export: &Path) -> Vec<(String, KeptState, LastLoad)> {
    let unloaded = |other: KeepingFolder| {
        let state = KeptState::read(&other).ok()??;
        let is_changed = state.written.last()?.fingerprint != state.original.fingerprint;
        let load = LastLoad::read(&other, &state.original.fingerprint).unwrap_or_default();
        let name = input_name(other.file.file_name()?.as_ref());
        (is_changed && other.file.exists()).then_some((name, state, load))
    };
    KeepingFolder::of(export).siblings().filter_map(unloaded).collect()
}

/// The names of those whose changes are in no file to load, though a merge may span them.
pub fn waiting_beside(export: &Path) -> Vec<String> {
    let mut others = unloaded_beside(export);
    others.retain(|(_, state, load)| {
        state.written.last().is_some_and(|it| it.fingerprint != load.export)
    });
    let mut names = Vec::from_iter(others.into_iter().map(|(name, ..)| name));
    names.sort();
    names
}

/// The export other than this one whose work the file at `path` holds.
pub fn owner_of(path: &Path, export: &Path) -> Option<String> {
    let fingerprint = path.is_file().then(|| fingerprint_of_file(path).ok())??;
    if KeptState::read(&KeepingFolder::of(path))
        .is_ok_and(|own| own.is_some_and(|it| it.knows(&fingerprint)))
    {
        return Some(input_name(path));
    }
    let mut others = unloaded_beside(export).into_iter();
    others.find(|(.., load)| load.file == fingerprint).map(|(name, ..)| name)
}
