//! The changes that have been offered, made and undone.

use std::time::{Duration, Instant};

use super::tracked::{Side, TrackedChange};

/// An editor reports its documents one by one, some after a delay of a fraction of this.
const QUIET: Duration = Duration::from_secs(1);

/// More than one menu offers; and as many as anyone undoes in a row.
pub(super) const MOST_KEPT: usize = 32;

#[derive(Default)]
pub struct ChangeLog {
    pub(super) offered: Vec<TrackedChange>,
    /// Both as in an editor's history, the latest last.
    pub(super) made: Vec<TrackedChange>,
    pub(super) undone: Vec<TrackedChange>,
    /// When a text last changed, unless all has been looked at since.
    pub(super) stirred: Option<Instant>,
    /// The editor has been sent an edit, and has not answered.
    pub(super) is_asking: bool,
    /// The open texts no longer count.
    pub(super) is_ending: bool,
    last_serial: u32,
}

impl ChangeLog {
    /// For an action that offers a merge.
    pub fn next_serial(&mut self) -> u32 {
        self.last_serial = self.last_serial.wrapping_add(1);
        self.last_serial
    }

    /// A text has been edited, opened, closed or read again.
    pub fn stir(&mut self) {
        let is_watching = [&self.offered, &self.made, &self.undone].iter().any(|it| !it.is_empty());
        self.stirred = is_watching.then(Instant::now).or(self.stirred);
    }

    /// The changes that can go to this side.
    pub(super) fn history(&mut self, side: Side) -> &mut Vec<TrackedChange> {
        if side == Side::Old { &mut self.made } else { &mut self.undone }
    }

    pub(super) fn is_quiet(&self) -> bool {
        self.stirred.is_none_or(|then| then.elapsed() >= QUIET)
    }
}
