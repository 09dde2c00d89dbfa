//! Edits by line and column, as an editor takes them.

use std::ops::Range;

use crate::notation::Edit;
use crate::record::LineColumn;
use crate::workspace::{FileId, View};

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
