//! What the actions on duplicates carry to the editor and back, and what is kept for them meanwhile.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use crate::index::RecordId;
use crate::language::say;
use crate::workspace::{View, Workspace};

/// More than one menu offers.
const MOST_OUTCOMES: usize = 64;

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

/// What a merge does, or why it is refused.
pub type MergeReport = Result<String, String>;

/// An editor may ask for an edit and never apply it, so its report waits for the action's command.
#[derive(Default)]
pub struct OfferedMerges {
    last_serial: u32,
    reports: VecDeque<(u32, MergeReport)>,
}

impl OfferedMerges {
    pub fn next_serial(&mut self) -> u32 {
        self.last_serial = self.last_serial.wrapping_add(1);
        self.last_serial
    }

    pub fn keep(&mut self, merge: OfferedMerge, report: MergeReport) {
        self.reports.push_front((merge.serial, report));
        self.reports.truncate(MOST_OUTCOMES);
    }

    pub fn report(&self, merge: OfferedMerge) -> Option<MergeReport> {
        self.reports
            .iter()
            .find(|(serial, _)| *serial == merge.serial)
            .map(|(_, report)| report.clone())
    }
}
