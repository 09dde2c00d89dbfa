//! Keeps the files of the workspace folders indexed, in the background.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::folders::KnownFile;
use super::progress::IndexingProgress;
use super::scanning::{LoadedFile, LoadedText};
use super::session::Session;
use super::uris;
use crate::exchange::FileName;
use crate::language::say;
use crate::system::disk;

/// About a millisecond of work, which is the longest that a request waits for the index.
const RECORDS_A_SLICE: usize = 128;
/// A small workspace is there by the first request, and a large one does not hold it up.
const GRACE: Duration = Duration::from_millis(15);

/// Reads the workspace folders, at the start or after they have changed.
pub fn index_folders(session: &mut Session) {
    if !session.folders.roots.is_empty() {
        begin(session);
    }
    scan(session);
    take_scan(session, GRACE);
}

pub fn files_changed(session: &mut Session, paths: impl IntoIterator<Item = PathBuf>) {
    session.refresh_settings();
    if session.links_other_files()
        || paths.into_iter().any(|path| may_concern_index(session, &path))
    {
        scan(session);
        take_scan(session, GRACE);
    }
}

/// Of a folder that has been moved or deleted, an editor may report the folder alone.
fn may_concern_index(session: &Session, path: &Path) -> bool {
    FileName::of(path).is_of_text()
        || session
            .folders
            .linked
            .iter()
            .any(|linked| disk::identity(linked) == disk::identity(path))
        || path.extension().is_none()
        || path.is_dir()
        || (!path.exists()
            && (session.scanner.is_running() || session.folders.has_files_below(path)))
}

pub fn poll_files(session: &mut Session) {
    session.refresh_settings();
    let is_stale = !session.scanner.is_running() && session.folders.has_linked_changed();
    if session.links_other_files()
        || is_stale
        || (!session.editor.watches_files && session.scanner.is_rested())
    {
        scan(session);
    }
}

/// Waits for an index of the files as they are now, for an edit that must miss nothing.
pub fn complete(session: &mut Session) {
    scan(session);
    // The first may be one that was running already.
    take_scan(session, Duration::MAX);
    take_scan(session, Duration::MAX);
    session.workspace.work_off_backlog(usize::MAX);
}

/// Does a little of the indexing, and says whether anything has changed by it.
pub fn index_a_slice(session: &mut Session) -> bool {
    let backlog = session.workspace.backlog();
    if backlog == 0 {
        let has_ended = !session.scanner.is_running() && session.indexing.take().is_some();
        if has_ended {
            session.workspace.set_loading(false);
        }
        return has_ended || session.workspace.complete_terms(RECORDS_A_SLICE / 4);
    }
    begin(session).report(backlog);
    session.workspace.work_off_backlog(RECORDS_A_SLICE);
    true
}

fn begin(session: &mut Session) -> &mut IndexingProgress {
    session.workspace.set_loading(true);
    let shown_to = Some(&session.peer).filter(|_| session.editor.progress);
    session.indexing.get_or_insert_with(|| IndexingProgress::new(shown_to))
}

fn scan(session: &mut Session) {
    session.folders.linked = session.linked_files();
    session.scanner.start(&session.folders, &session.documents, session.peer.events.clone());
}

/// Takes in the running scan, if it ends within `patience`.
pub fn take_scan(session: &mut Session, patience: Duration) {
    let Some(found) = session.scanner.collect(patience) else { return };
    if !found.gone.is_empty() || !found.loaded.is_empty() {
        session.changes.stir();
    }
    found.gone.iter().for_each(|identity| session.folders.forget(identity, &mut session.workspace));
    found.loaded.into_iter().for_each(|loaded| take_in(session, loaded));
    if session.workspace.backlog() > RECORDS_A_SLICE {
        begin(session);
    }
    if session.scanner.is_outrun {
        scan(session);
    }
}

fn take_in(session: &mut Session, LoadedFile { path, identity, stamp, content }: LoadedFile) {
    let Some(mut uri) = uris::of_path(&path) else { return };
    if session.documents.identities().any(|open| *open == identity) {
        return;
    }
    session.folders.forget(&identity, &mut session.workspace);
    let (settings, mut file, mut version) = (session.settings_for(Some(&path)), None, None);
    match content {
        Ok(LoadedText { document, export, lack }) => {
            if let Some(scheme) =
                session.configuration.export_scheme.as_ref().filter(|_| export.is_some())
            {
                uri.replace_range(.."file".len(), scheme);
            }
            let id = session.workspace.add(uri, document, settings, false);
            session.workspace.set_export(id, export.is_some());
            lack.into_iter().for_each(|lack| session.peer.warn(lack));
            (file, version) = (Some(id), export);
        }
        Err(cause) => session.peer.warn(say!("server-not-indexed", path = path.display(), cause)),
    }
    session.folders.remember(identity, KnownFile { path, stamp, file, export: version });
}
