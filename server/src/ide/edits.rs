//! Edits by line and column, as an editor takes them.

use std::ops::Range;

use crate::change::ChangeSet;
use crate::notation::Edit;
use crate::record::LineColumn;
use crate::workspace::{FileId, View, Workspace};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TextEdit {
    pub file: FileId,
    pub range: Range<LineColumn>,
    pub text: String,
}

pub fn text_edits(view: &View, mut edits: Vec<Edit>) -> Vec<TextEdit> {
    edits.sort_by_key(|edit| edit.span);
    let mut locator = view.locator();
    edits
        .into_iter()
        .map(|edit| TextEdit { file: view.file, range: locator.range(edit.span), text: edit.text })
        .collect()
}

pub fn edits_of(workspace: &Workspace, changes: &ChangeSet) -> Vec<TextEdit> {
    let records = changes.edits();
    records.flat_map(|(record, edits)| text_edits(&workspace.view(record), edits.into())).collect()
}
