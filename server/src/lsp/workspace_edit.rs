//! Edits to several files, in the form that the editor understands.

use std::collections::BTreeMap;

use tower_lsp::lsp_types::{
    self as lsp, AnnotatedTextEdit, ChangeAnnotation, DocumentChanges, OneOf,
    OptionalVersionedTextDocumentIdentifier, TextDocumentEdit, WorkspaceEdit,
};

use super::peer::without_links;
use super::session::Session;
use super::to_proto;
use crate::ide::TextEdit;
use crate::workspace::FileId;

/// With versions if the editor takes them, so that it can refuse edits to a text that has moved on.
pub fn of(session: &Session, edits: Vec<TextEdit>) -> WorkspaceEdit {
    if session.editor.takes_versions {
        return versioned(session, edits, OneOf::Left);
    }
    let named = |(file, edits)| Some((to_proto::uri(&session.workspace, file)?, edits));
    WorkspaceEdit::new(by_file(edits).into_iter().filter_map(named).collect())
}

/// All the edits under one annotation, which the editor shows before it applies them.
pub fn for_approval(
    session: &Session,
    edits: Vec<TextEdit>,
    id: &str,
    label: String,
    description: String,
) -> WorkspaceEdit {
    let annotated =
        |text_edit| OneOf::Right(AnnotatedTextEdit { text_edit, annotation_id: id.into() });
    let description = Some(without_links(&description)).filter(|text| !text.is_empty());
    let annotation = ChangeAnnotation { label, needs_confirmation: Some(true), description };
    let change_annotations = Some([(id.into(), annotation)].into());
    WorkspaceEdit { change_annotations, ..versioned(session, edits, annotated) }
}

fn versioned(
    session: &Session,
    edits: Vec<TextEdit>,
    wrap: impl Fn(lsp::TextEdit) -> OneOf<lsp::TextEdit, AnnotatedTextEdit>,
) -> WorkspaceEdit {
    let documents = by_file(edits).into_iter().filter_map(|(file, edits)| {
        let open = session.documents.all().find(|document| document.file == file);
        let (uri, version) =
            (to_proto::uri(&session.workspace, file)?, open.map(|open| open.version));
        Some(TextDocumentEdit {
            text_document: OptionalVersionedTextDocumentIdentifier { uri, version },
            edits: edits.into_iter().map(&wrap).collect(),
        })
    });
    let document_changes = Some(DocumentChanges::Edits(documents.collect()));
    WorkspaceEdit { document_changes, ..WorkspaceEdit::default() }
}

fn by_file(edits: Vec<TextEdit>) -> BTreeMap<FileId, Vec<lsp::TextEdit>> {
    let mut by_file: BTreeMap<FileId, Vec<_>> = BTreeMap::new();
    for edit in edits {
        by_file.entry(edit.file).or_default().push(to_proto::text_edit(edit));
    }
    by_file
}
