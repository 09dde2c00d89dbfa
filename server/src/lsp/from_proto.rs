use std::ops::Range;
use std::path::PathBuf;

use tower_lsp::lsp_types::{self as lsp, Url};

use super::uris;
use crate::record::LineColumn;

pub fn position(position: lsp::Position) -> LineColumn {
    LineColumn { line: position.line, column: position.character }
}

/// In order, whichever way round the editor sent it.
pub fn range(range: lsp::Range) -> Range<LineColumn> {
    let (start, end) = (position(range.start), position(range.end));
    start.min(end)..start.max(end)
}

/// The lines that a range has text on.
pub fn lines(asked: lsp::Range) -> Range<u32> {
    let Range { start, end } = range(asked);
    start.line..end.line.saturating_add(u32::from(end.column > 0 || end.line == start.line))
}

/// `None` for a buffer that is no local file.
pub fn path(uri: &Url) -> Option<PathBuf> {
    uris::path(&uris::spelling(uri))
}

#[expect(deprecated, reason = "old clients give nothing but `rootPath`")]
pub fn roots(params: &lsp::InitializeParams) -> Vec<PathBuf> {
    match params.workspace_folders.as_deref() {
        Some(folders @ [_, ..]) => folders.iter().filter_map(|folder| path(&folder.uri)).collect(),
        _ => {
            let by_path = params.root_path.as_ref().map(PathBuf::from);
            let by_path = by_path.filter(|root| root.is_absolute());
            params.root_uri.as_ref().and_then(path).or(by_path).into_iter().collect()
        }
    }
}

/// Whether the kinds that an editor has `asked` for take in this one. Kinds nest by their dotted
/// parts, so `source.fix` does not take in `source.fixLikely`.
pub fn is_among(kind: &lsp::CodeActionKind, asked: &[lsp::CodeActionKind]) -> bool {
    asked.iter().map(lsp::CodeActionKind::as_str).any(|asked| {
        let rest = kind.as_str().strip_prefix(asked);
        asked.is_empty() || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    })
}
