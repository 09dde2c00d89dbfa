//! The documents that the editor has open.

use std::collections::HashMap;
use std::ops::Range;
use std::path::PathBuf;

use tower_lsp::lsp_types::Url;

use super::diagnostics::DiagnosticsPublisher;
use super::uris;
use crate::workspace::{FileId, Workspace};

pub struct OpenDocument {
    pub file: FileId,
    pub version: i32,
    pub path: Option<PathBuf>,
    /// See [`crate::system::disk::identity`].
    pub identity: Option<PathBuf>,
    /// The lines that had tokens in the last answer for the whole file.
    pub coloured: Option<Range<u32>>,
    /// The version for which that answer was last refused.
    pub refused_colours: Option<i32>,
    pub publisher: DiagnosticsPublisher,
}

#[derive(Default)]
pub struct OpenDocuments(HashMap<Url, OpenDocument>);

impl OpenDocuments {
    pub fn get(&self, uri: &Url) -> Option<&OpenDocument> {
        self.0.get(uri)
    }

    pub fn get_mut(&mut self, uri: &Url) -> Option<&mut OpenDocument> {
        self.0.get_mut(uri)
    }

    pub fn all(&self) -> impl Iterator<Item = &OpenDocument> {
        self.0.values()
    }

    pub fn all_mut(&mut self) -> impl Iterator<Item = &mut OpenDocument> {
        self.0.values_mut()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn identities(&self) -> impl Iterator<Item = &PathBuf> {
        self.all().filter_map(|document| document.identity.as_ref())
    }

    /// The spelling that a document was opened with, if the editor now uses another.
    pub fn opened_as(&self, uri: &Url) -> Option<&Url> {
        let normal = |uri: &Url| {
            let spelling = uris::spelling(uri);
            // By way of the path, since a drive is `c%3A` to one editor and `C:` to another.
            let file = uris::path(&spelling).filter(|_| spelling.starts_with("file:"));
            Url::parse(&file.and_then(|path| uris::of_path(&path)).unwrap_or(spelling.into())).ok()
        };
        let wanted = Some(uri).filter(|uri| !self.0.contains_key(uri)).and_then(normal)?;
        self.0.keys().find(|open| normal(open).as_ref() == Some(&wanted))
    }

    pub fn insert(&mut self, uri: Url, document: OpenDocument, workspace: &mut Workspace) {
        self.0.insert(uri.clone(), document);
        self.prefer(&uri, workspace);
    }

    pub fn remove(&mut self, uri: &Url, workspace: &mut Workspace) -> Option<OpenDocument> {
        let document = self.0.remove(uri)?;
        workspace.remove(document.file);
        if let Some((alias, _)) = self.0.iter().find(|(_, it)| it.identity == document.identity) {
            self.prefer(alias, workspace);
        }
        Some(document)
    }

    /// Of the names that one file is open under, only the one last used is indexed.
    pub fn prefer(&self, uri: &Url, workspace: &mut Workspace) {
        let Some(OpenDocument { file, identity: own @ Some(_), .. }) = self.get(uri) else {
            return;
        };
        for document in self.all().filter(|document| document.identity == *own) {
            workspace.set_alias(document.file, document.file != *file);
        }
    }
}
