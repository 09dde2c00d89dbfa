//! Requests about a whole document, answered from a copy of it.

use std::sync::Arc;

use tower_lsp::lsp_types::Url;

use super::capabilities::EditorCapabilities;
use super::session::Session;
use crate::document::Document;
use crate::settings::Settings;
use crate::system::HAS_THREADS;

/// Going through more blocks than this is done beside the typing, not in its way.
const QUICK_BLOCKS: usize = 500;

/// A document as it was when the request came.
pub struct DocumentSnapshot {
    pub uri: Url,
    pub document: Document,
    pub settings: Arc<Settings>,
    pub editor: EditorCapabilities,
}

impl DocumentSnapshot {
    pub fn new(session: &Session, uri: Url) -> Option<Self> {
        let file = session.file(&uri)?;
        let file = session.workspace.file(file);
        Some(Self {
            uri,
            document: file.document.clone(),
            settings: file.settings.clone(),
            editor: session.editor,
        })
    }
}

pub async fn answer<T: Send + 'static>(
    snapshot: Option<DocumentSnapshot>,
    work: impl FnOnce(&DocumentSnapshot) -> T + Send + 'static,
) -> Option<T> {
    let snapshot = snapshot?;
    match HAS_THREADS && snapshot.document.blocks().len() >= QUICK_BLOCKS {
        true => tokio::task::spawn_blocking(move || work(&snapshot)).await.ok(),
        false => Some(work(&snapshot)),
    }
}
