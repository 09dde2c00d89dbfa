//! Where the user is, and whether they are typing. LSP does not say, but its requests show it.

use serde::Deserialize;
use serde_json::Value;
use tower_lsp::lsp_types::{self as lsp, Url};

use super::from_proto;
use super::handlers::findings;
use super::session::Session;
use crate::workspace::UserPlace;

/// Our own notification, with a `textDocument` and the `range` of it that is on the screen.
pub const VISIBLE_RANGE: &str = "unimarc/visibleRange";
/// No editor sends these by itself while the user types.
const ENDS_TYPING: [&str; 9] = [
    findings::NEXT,
    "textDocument/didSave",
    "textDocument/definition",
    "textDocument/references",
    "textDocument/rename",
    "textDocument/formatting",
    "textDocument/rangeFormatting",
    "workspace/symbol",
    "workspace/executeCommand",
];

pub fn note(session: &mut Session, method: &str, params: &Value) -> Option<()> {
    if session.typing.take_if(|_| ENDS_TYPING.contains(&method)).is_some()
        && !session.workspace.has_long_check()
    {
        session.publish_diagnostics(|| false);
    }
    let document =
        || session.documents.get(&Url::deserialize(&params["textDocument"]["uri"]).ok()?);
    let range = || lsp::Range::deserialize(&params["range"]).ok();
    match method {
        "textDocument/codeAction" => {
            let (file, range) = (document()?.file, from_proto::range(range()?));
            session.workspace.follow_user(file, UserPlace::Cursor(range.start.line));
            session.typing.take_if(|typing| !typing.is_within(file, range));
        }
        "textDocument/hover" => {
            let position = lsp::Position::deserialize(&params["position"]).ok()?;
            session.workspace.follow_user(document()?.file, UserPlace::Pointer(position.line));
        }
        VISIBLE_RANGE | "textDocument/inlayHint" | "textDocument/semanticTokens/range" => {
            let lines = from_proto::lines(range()?);
            session.workspace.follow_user(document()?.file, UserPlace::View(lines));
        }
        _ => return None,
    }
    keep_view_coloured(session);
    Some(())
}

/// Of a long file only a part may have tokens, which the user can leave.
fn keep_view_coloured(session: &mut Session) {
    for document in session.documents.all_mut().filter(|_| session.editor.refreshes_tokens) {
        let line = session.workspace.file(document.file).focus().line_in_view();
        let screens = [line.saturating_sub(100), line + 100];
        let lines = document.coloured.as_mut();
        if let Some(lines) = lines.filter(|own| !screens.iter().all(|end| own.contains(end))) {
            // Until the editor has asked again.
            *lines = 0..u32::MAX;
            session.peer.ask(|client| async move { client.semantic_tokens_refresh().await });
        }
    }
}
