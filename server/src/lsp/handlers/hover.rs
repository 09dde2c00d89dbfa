use tower_lsp::lsp_types::{Hover, HoverContents, TextDocumentPositionParams};

use crate::ide;
use crate::lsp::session::Session;
use crate::lsp::to_proto;

pub fn hover(session: &mut Session, params: &TextDocumentPositionParams) -> Option<Hover> {
    let (file, position) = session.place(params)?;
    if !session.workspace.has_long_check()
        || ide::hover::needs_index(&session.workspace, file, position)
    {
        session.workspace.settle();
    }
    let (location, help) = ide::hover::hover(&session.workspace, file, position)?;
    let contents = HoverContents::Markup(to_proto::markup(&help, session.editor.hover_markup));
    Some(Hover { contents, range: Some(to_proto::range(location.range)) })
}
