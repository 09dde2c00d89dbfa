//! Follows the editor as it opens, edits, saves and closes documents.

use std::path::Path;

use tower_lsp::lsp_types::{DidChangeTextDocumentParams, TextDocumentItem, Url};

use crate::document::Document;
use crate::exchange::FileName;
use crate::lsp::diagnostics::DiagnosticsPublisher;
use crate::lsp::documents::OpenDocument;
use crate::lsp::log::log;
use crate::lsp::session::Session;
use crate::lsp::typing::Typing;
use crate::lsp::{changes, from_proto, indexing, uris};
use crate::settings::LogLevel;
use crate::system::{AllCores, HAS_THREADS, disk};

pub fn open(session: &mut Session, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) {
    (session.typing, session.has_opened) = (None, true);
    session.documents.remove(&uri, &mut session.workspace);
    let path = from_proto::path(&uri);
    let identity = path.as_deref().map(disk::identity);
    if let Some(identity) = &identity {
        session.folders.forget(identity, &mut session.workspace);
    }
    session.refresh_settings();
    if session.configuration.first_folder.is_none() {
        session.configuration.first_folder = path.as_deref().and_then(Path::parent).map(Into::into);
        if session.choose_language() {
            session.reapply_settings();
        }
    }
    log(LogLevel::Debug, format_args!("opened {}, of {} bytes", uris::spelling(&uri), text.len()));
    let settings = session.settings_for(path.as_deref());
    let document = std::thread::scope(|scope| {
        // The profile of the first record is compiled while the text is split.
        if HAS_THREADS {
            scope.spawn(|| settings.prepare_for(&text));
        }
        Document::new(&text, &AllCores)
    });
    let file = session.workspace.add(uris::spelling(&uri).into(), document, settings, true);
    let is_export = path.as_deref().is_some_and(|path| FileName::of(path).is_of_export());
    session.workspace.set_export(file, is_export || uris::is_of_export(&uris::spelling(&uri)));
    let publisher = DiagnosticsPublisher::default();
    let document = OpenDocument {
        file,
        version,
        path,
        identity,
        coloured: None,
        refused_colours: None,
        publisher,
    };
    session.documents.insert(uri.clone(), document, &mut session.workspace);
    session.habits.examine_later(uri);
    session.changes.stir();
    indexing::files_changed(session, []);
}

pub fn change(session: &mut Session, params: DidChangeTextDocumentParams) {
    let (uri, workspace) = (&params.text_document.uri, &mut session.workspace);
    session.documents.prefer(uri, workspace);
    let Some(document) = session.documents.get_mut(uri) else { return };
    document.version = params.text_document.version;
    session.typing = None;
    for change in params.content_changes {
        session.typing = Typing::after(workspace, document.file, &change, session.editor.unit);
        match change.range {
            Some(range) => workspace.edit(document.file, from_proto::range(range), &change.text),
            None => workspace.replace_text(document.file, &change.text),
        }
    }
    changes::note_edit(session, uri);
}

pub fn save(session: &mut Session, uri: Url) {
    indexing::poll_files(session);
    session.habits.examine_later(uri);
}

pub fn close(session: &mut Session, uri: &Url) {
    let Some(document) = session.documents.remove(uri, &mut session.workspace) else { return };
    session.typing = None;
    DiagnosticsPublisher::clear(&session.peer.outbox, uri, document.version);
    document.identity.inspect(|identity| changes::note_closed(session, identity));
    // What is on disk counts again, which may not be what was in the editor.
    indexing::files_changed(session, document.path);
}
