//! Looks through the workspace folders on another thread, one scan at a time.

use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant};

use super::documents::OpenDocuments;
use super::events::LoopEvent;
use super::folders::Folders;
use super::scanning::{self, FolderScan};
use crate::system::in_background;

/// Polling takes at most one part in so many of the time.
const REST_FACTOR: u32 = 20;

#[derive(Default)]
pub struct FolderScanner {
    running: Option<Receiver<FolderScan>>,
    /// Files have changed since the running scan began.
    pub is_outrun: bool,
    rest_until: Option<Instant>,
}

impl FolderScanner {
    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    pub fn is_rested(&self) -> bool {
        !self.is_running() && self.rest_until.is_some_and(|until| until <= Instant::now())
    }

    pub fn start(&mut self, folders: &Folders, open: &OpenDocuments, events: Sender<LoopEvent>) {
        self.is_outrun = self.is_running();
        if self.is_outrun || folders.is_empty() {
            return;
        }
        let (roots, linked, known) =
            (folders.roots.clone(), folders.linked.clone(), folders.stamps());
        let open = open.identities().cloned().collect();
        let (sender, receiver) = channel();
        self.running = Some(receiver);
        in_background(move || {
            _ = sender.send(scanning::scan((&roots, &linked), known, &open));
            _ = events.send(LoopEvent::ScanEnded);
        });
    }

    /// What the running scan has found, if it ends within `patience`.
    pub fn collect(&mut self, patience: Duration) -> Option<FolderScan> {
        let scan = match self.running.as_ref()?.recv_timeout(patience) {
            Err(RecvTimeoutError::Timeout) => return None,
            scan => scan.unwrap_or_default(),
        };
        self.rest_until = Some(Instant::now() + scan.walk_time * REST_FACTOR);
        self.running = None;
        Some(scan)
    }
}
