//! The commands that code actions can stand for.

use serde::de::DeserializeOwned;
use serde_json::json;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::{
    CodeActionOrCommand, CodeActionResponse, Command, ExecuteCommandParams,
};

use super::capabilities::EditorCapabilities;
use super::changes;
use super::handlers::{decisions, duplicates};
use super::session::Session;
use crate::language::say;

const REQUEST_FAILED: i64 = -32803;
const APPLY_EDIT: &str = "unimarc-lsp.applyEdit";
pub const ALL: [&str; 6] = [
    APPLY_EDIT,
    decisions::ACCEPT,
    decisions::TURN_OFF,
    duplicates::SHOW,
    duplicates::MERGE,
    changes::UNDO,
];

/// An editor that takes only commands gets each edit as a command to send it that edit.
pub fn as_understood(
    editor: EditorCapabilities,
    actions: CodeActionResponse,
) -> CodeActionResponse {
    if editor.action_literals {
        return actions;
    }
    let command = |action| match action {
        CodeActionOrCommand::Command(command) => Some(command),
        CodeActionOrCommand::CodeAction(action) => match action.edit {
            Some(edit) => editor
                .applies_edits
                .then(|| Command::new(action.title, APPLY_EDIT.into(), Some(vec![json!(edit)]))),
            None => action.command,
        },
    };
    actions.into_iter().filter_map(command).map(Into::into).collect()
}

pub fn execute(session: &mut Session, params: ExecuteCommandParams) -> Result<()> {
    match params.command.as_str() {
        APPLY_EDIT => {
            let edit = argument(params)?;
            session.peer.ask(|client| async move { client.apply_edit(edit).await });
            Ok(())
        }
        decisions::ACCEPT => decisions::accept(session, argument(params)?).map_err(failure),
        decisions::TURN_OFF => decisions::turn_off(session, argument(params)?).map_err(failure),
        duplicates::SHOW => argument(params).map(|record| duplicates::show(session, record)),
        duplicates::MERGE => argument(params).map(|merge| duplicates::finish_merge(session, merge)),
        changes::UNDO => {
            changes::undo(session);
            Ok(())
        }
        command => Err(Error::invalid_params(say!("server-unknown-command", command))),
    }
}

fn failure(cause: String) -> Error {
    Error { code: ErrorCode::from(REQUEST_FAILED), message: cause.into(), data: None }
}

fn argument<T: DeserializeOwned>(params: ExecuteCommandParams) -> Result<T> {
    serde_json::from_value(params.arguments.into_iter().next().unwrap_or_default())
        .map_err(|cause| Error::invalid_params(format!("{}: {cause}", params.command)))
}
