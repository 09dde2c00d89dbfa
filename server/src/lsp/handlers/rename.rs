use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{
    PrepareRenameResponse, RenameParams, TextDocumentPositionParams, WorkspaceEdit,
};

use crate::ide::rename;
use crate::language::say;
use crate::lsp::changes::{self, ChangeKind};
use crate::lsp::session::Session;
use crate::lsp::{indexing, to_proto};

pub fn prepare(
    session: &mut Session,
    params: &TextDocumentPositionParams,
) -> Option<PrepareRenameResponse> {
    let (file, position) = session.place(params)?;
    let value = rename::prepare(&session.workspace, file, position)?;
    Some(PrepareRenameResponse::Range(to_proto::range(value.range)))
}

pub fn rename(session: &mut Session, params: &RenameParams) -> Result<Option<WorkspaceEdit>> {
    // An edit made from an old or partial index would miss links, or land in the wrong place.
    indexing::complete(session);
    let Some((file, position)) = session.checked_place(&params.text_document_position) else {
        return Ok(None);
    };
    session.workspace.prefer(file);
    session.workspace.prepare_search();
    let renaming = rename::rename(&session.workspace, file, position, &params.new_name)
        .map_err(Error::invalid_params)?;
    let left = renaming.left.message(&session.workspace);
    left.iter().for_each(|left| session.peer.warn(left.clone()));
    let target = session.workspace.view_at(file, position).0.id;
    let label = |count: usize| (count > 1).then(|| say!("server-rename-in-files", count));
    let change = (ChangeKind::Rename, target, &renaming.changes);
    changes::offer(session, change, (Vec::new(), left), label)
        .map(Some)
        .map_err(Error::invalid_params)
}
