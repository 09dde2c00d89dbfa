//! Edits that an editor shows before it applies them.

use std::collections::BTreeMap;

use tower_lsp::lsp_types::{
    AnnotatedTextEdit, ChangeAnnotation, DocumentChanges, OneOf,
    OptionalVersionedTextDocumentIdentifier, TextDocumentEdit, WorkspaceEdit,
};

use super::peer::without_links;
use super::session::Session;
use super::to_proto;
use crate::ide::TextEdit;
use crate::workspace::FileId;

/// All the edits under one annotation, so that they are approved together or not at all.
pub fn for_approval(
    session: &Session,
    edits: Vec<TextEdit>,
    id: &str,
    label: String,
    description: String,
) -> WorkspaceEdit {
    let mut by_file: BTreeMap<FileId, Vec<_>> = BTreeMap::new();
    for edit in edits {
        let (file, text_edit) = (edit.file, to_proto::text_edit(edit));
        let annotated = AnnotatedTextEdit { text_edit, annotation_id: id.into() };
        by_file.entry(file).or_default().push(OneOf::Right(annotated));
    }
    let annotation = ChangeAnnotation {
        label,
        needs_confirmation: Some(true),
        description: Some(without_links(&description)).filter(|own| !own.is_empty()),
    };
    let documents = by_file.into_iter().filter_map(|(file, edits)| {
        let open = session.documents.all().find(|document| document.file == file);
        let (uri, version) =
            (to_proto::uri(&session.workspace, file)?, open.map(|open| open.version));
        Some(TextDocumentEdit {
            text_document: OptionalVersionedTextDocumentIdentifier { uri, version },
            edits,
        })
    });
    WorkspaceEdit {
        changes: None,
        document_changes: Some(DocumentChanges::Edits(documents.collect())),
        change_annotations: Some([(id.into(), annotation)].into()),
    }
}
