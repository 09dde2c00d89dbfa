//! What the actions on duplicates carry to the editor and back.

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use crate::index::RecordId;
use crate::language::say;
use crate::workspace::{View, Workspace};

/// A record as it was when an action was offered, since its id may pass to another.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct OfferedRecord {
    id: u32,
    hash: u32,
}

impl OfferedRecord {
    pub fn of(view: &View) -> Self {
        Self { id: view.id.0, hash: xxh3_64(view.record.source().trim_end().as_bytes()) as u32 }
    }

    pub fn view(self, workspace: &Workspace) -> Result<View, String> {
        let view = workspace.revision(RecordId(self.id)).map(|_| workspace.view(RecordId(self.id)));
        view.filter(|view| Self::of(view).hash == self.hash)
            .ok_or_else(|| say!("duplicates-changed"))
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct OfferedMerge {
    pub serial: u32,
    /// The record that the user is in.
    pub own: OfferedRecord,
    pub other: OfferedRecord,
    pub keeps_own: bool,
}
