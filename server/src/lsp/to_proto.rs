use std::ops::Range;

use tower_lsp::lsp_types::{self as lsp, DiagnosticSeverity, MarkupKind, Url};

use super::uris;
use crate::ide::{HelpMarkup, HelpText, TextEdit};
use crate::record::LineColumn;
use crate::rules::{Code, Severity};
use crate::workspace::{FileId, Location, Workspace};

pub const SOURCE: &str = "unimarc";

pub fn position(position: LineColumn) -> lsp::Position {
    lsp::Position::new(position.line, position.column)
}

pub fn range(range: Range<LineColumn>) -> lsp::Range {
    lsp::Range::new(position(range.start), position(range.end))
}

/// It reaches the editor as the editor's own string.
pub fn uri(workspace: &Workspace, file: FileId) -> Option<Url> {
    uris::verbatim(&workspace.file(file).name)
}

pub fn location(workspace: &Workspace, location: Location) -> Option<lsp::Location> {
    Some(lsp::Location::new(uri(workspace, location.file)?, range(location.range)))
}

pub fn severity(severity: Severity) -> DiagnosticSeverity {
    match severity {
        Severity::Error => DiagnosticSeverity::ERROR,
        Severity::Warning => DiagnosticSeverity::WARNING,
        Severity::Info => DiagnosticSeverity::INFORMATION,
        Severity::Hint => DiagnosticSeverity::HINT,
    }
}

pub fn diagnostic(
    place: Range<LineColumn>,
    code: Code,
    cost: Severity,
    message: String,
) -> lsp::Diagnostic {
    lsp::Diagnostic {
        range: range(place),
        severity: Some(severity(cost)),
        code: Some(lsp::NumberOrString::String(code.name().into())),
        source: Some(SOURCE.into()),
        message,
        ..Default::default()
    }
}

pub fn markup(help: &HelpText, markup: HelpMarkup) -> lsp::MarkupContent {
    let kind =
        if markup == HelpMarkup::Markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
    lsp::MarkupContent { kind, value: help.render(markup) }
}

pub fn text_edit(edit: TextEdit) -> lsp::TextEdit {
    lsp::TextEdit::new(range(edit.range), edit.text)
}
