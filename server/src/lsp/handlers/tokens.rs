use std::ops::Range;

use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::{self as lsp, SemanticToken, SemanticTokenType, SemanticTokens, Url};

use crate::ide::tokens::{self, TokenKind};
use crate::language::say;
use crate::lsp::from_proto;
use crate::lsp::session::Session;
use crate::lsp::snapshot::DocumentSnapshot;
use crate::record::LineColumn;

/// A longer file is only coloured in part, since the whole is asked for after every edit.
const MOST_LINES_WHOLE: u32 = 50_000;
/// That part reaches so far on either side of the user.
const REACH: u32 = 5000;
const SERVER_CANCELLED: i64 = -32802;

/// Standard types, which every colour scheme knows.
pub const LEGEND: [(TokenKind, SemanticTokenType); 6] = [
    (TokenKind::Tag, SemanticTokenType::KEYWORD),
    (TokenKind::SubfieldCode, SemanticTokenType::PROPERTY),
    (TokenKind::Coded, SemanticTokenType::ENUM_MEMBER),
    (TokenKind::Identifier, SemanticTokenType::VARIABLE),
    (TokenKind::Comment, SemanticTokenType::COMMENT),
    (TokenKind::Escape, SemanticTokenType::REGEXP),
];

pub fn in_range(session: &Session, uri: &Url, range: lsp::Range) -> Option<SemanticTokens> {
    let file = session.file(uri)?;
    if !session.workspace.file(file).settings.semantic_tokens {
        return Some(SemanticTokens::default());
    }
    Some(encoded(tokens::tokens(&session.workspace, file, from_proto::lines(range))))
}

/// The lines to colour when the whole file is asked for.
pub fn extent(session: &mut Session, uri: &Url) -> Result<Range<u32>> {
    let Some(document) = session.documents.get_mut(uri) else { return Ok(0..0) };
    let file = session.workspace.file(document.file);
    let lines = match file.document.line_count() {
        _ if !file.settings.semantic_tokens => 0..u32::MAX,
        ..=MOST_LINES_WHOLE => 0..u32::MAX,
        // After any answer, even null, VS Code asks for no more ranges.
        // An editor that asks again for the same text does not take that hint.
        _ if session.editor.token_ranges
            && document.coloured.is_none()
            && document.refused_colours != Some(document.version) =>
        {
            document.refused_colours = Some(document.version);
            let message = say!("server-tokens-by-range").into();
            return Err(Error { code: ErrorCode::from(SERVER_CANCELLED), message, data: None });
        }
        _ => {
            let line = file.focus().line_in_view();
            line.saturating_sub(REACH)..line + REACH
        }
    };
    Ok(document.coloured.insert(lines).clone())
}

pub fn of_lines(snapshot: &DocumentSnapshot, lines: Range<u32>) -> SemanticTokens {
    let DocumentSnapshot { document, settings, editor, .. } = snapshot;
    match settings.semantic_tokens {
        true => encoded(tokens::tokens_of_records(document, settings, editor.unit, lines)),
        false => SemanticTokens::default(),
    }
}

fn encoded(tokens: impl IntoIterator<Item = (Range<LineColumn>, TokenKind)>) -> SemanticTokens {
    let mut previous = LineColumn::default();
    let data = tokens.into_iter().map(|(range, kind)| {
        let from = std::mem::replace(&mut previous, range.start);
        let delta_line = range.start.line - from.line;
        SemanticToken {
            delta_line,
            delta_start: range.start.column - if delta_line == 0 { from.column } else { 0 },
            length: range.end.column - range.start.column,
            token_type: LEGEND.iter().position(|(known, _)| *known == kind).unwrap_or(0) as u32,
            token_modifiers_bitset: 0,
        }
    });
    SemanticTokens { result_id: None, data: data.collect() }
}
