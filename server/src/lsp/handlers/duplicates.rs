//! Code actions on a heading: look at a likely duplicate, or merge with it.

use serde::{Deserialize, Serialize};
use serde_json::json;
use tower_lsp::lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, CodeActionTriggerKind, Command,
    ShowDocumentParams, WorkspaceEdit,
};

use crate::ide::duplicates::{heading_location, record_headed_at, record_title};
use crate::ide::merge::merge;
use crate::language::say;
use crate::lsp::changes::{self, ChangeKind};
use crate::lsp::events::EditPurpose;
use crate::lsp::offered_merges::{OfferedMerge, OfferedRecord};
use crate::lsp::session::Session;
use crate::lsp::{from_proto, indexing, to_proto};
use crate::system::AllCores;

pub const KIND: CodeActionKind = CodeActionKind::REFACTOR_REWRITE;
pub const SHOW: &str = "unimarc-lsp.showRecord";
pub const MERGE: &str = "unimarc-lsp.mergeRecords";

/// An editor that does not say why it asks may do so at each move of the cursor.
const MOST_RECORDS_UNASKED: usize = 10_000;

pub fn list(session: &mut Session, params: &CodeActionParams) -> Option<Vec<CodeAction>> {
    let is_wanted = match (params.context.trigger_kind, &params.context.only) {
        (Some(CodeActionTriggerKind::AUTOMATIC), _) => false,
        (_, Some(only)) => from_proto::is_among(&KIND, only),
        (Some(_), None) => true,
        (None, None) => session.workspace.record_count() <= MOST_RECORDS_UNASKED,
    };
    let file = session.file(&params.text_document.uri).filter(|_| is_wanted)?;
    let own = record_headed_at(&session.workspace, file, from_proto::position(params.range.start))?;
    if session.indexing.is_some() && params.context.trigger_kind.is_some() {
        indexing::complete(session);
    }
    session.documents.prefer(&params.text_document.uri, &mut session.workspace);
    let candidates = session.duplicates.candidates(&session.workspace, own, &AllCores);
    let own = OfferedRecord::of(&session.workspace.view(own));
    let mut actions = Vec::new();
    for candidate in candidates {
        let view = session.workspace.view(candidate.record);
        let (record, other) = (record_title(&view), OfferedRecord::of(&view));
        let title = say!("duplicates-action-show", record, reasons = candidate.reasons.join(" "));
        actions.push(action(title, SHOW, other));
        for (keeps_own, title) in [
            (true, say!("duplicates-action-keep-this", record)),
            (false, say!("duplicates-action-keep-other", record)),
        ] {
            let offered =
                OfferedMerge { serial: session.changes.next_serial(), own, other, keeps_own };
            let mut action = action(title, MERGE, offered);
            if session.editor.resolves_edits {
                action.data = Some(json!(offered));
            } else if !session.editor.applies_edits && session.editor.action_literals {
                action.edit = edit(session, offered).ok();
            } else if !session.editor.applies_edits {
                continue;
            }
            actions.push(action);
        }
    }
    Some(actions)
}

fn action(title: String, command: &str, argument: impl Serialize) -> CodeAction {
    let command = Command::new(title.clone(), command.into(), Some(vec![json!(argument)]));
    CodeAction { title, kind: Some(KIND), command: Some(command), ..Default::default() }
}

pub fn resolve(session: &mut Session, mut action: CodeAction) -> CodeAction {
    if let Some(offered) =
        action.data.as_ref().and_then(|data| OfferedMerge::deserialize(data).ok())
    {
        action.edit = edit(session, offered).ok();
    }
    action
}

/// Follows the edit; or sends the edit to an editor that has not had it.
pub fn finish_merge(session: &mut Session, offered: OfferedMerge) {
    if changes::confirm_merge(session, offered.serial) {
        return;
    }
    match edit(session, offered) {
        Ok(edit) => session.peer.apply_edit(edit, EditPurpose::Merge(offered.serial)),
        Err(refusal) => session.peer.warn(refusal),
    }
}

/// A refusal is told when the action is chosen, since an editor may only be showing it.
fn edit(session: &mut Session, offered: OfferedMerge) -> Result<WorkspaceEdit, String> {
    // An edit made from an old or partial index would miss links.
    indexing::complete(session);
    let file = offered.own.view(&session.workspace)?.file;
    session.workspace.prefer(file);
    session.workspace.prepare_search();
    let workspace = &session.workspace;
    let (own, other) = (offered.own.view(workspace)?, offered.other.view(workspace)?);
    let (kept, dropped) = if offered.keeps_own { (own, other) } else { (other, own) };
    let merged = merge(workspace, kept.id, dropped.id)?;
    let label =
        say!("duplicates-preview", kept = record_title(&kept), dropped = record_title(&dropped));
    let change = (ChangeKind::Merge(offered.serial), dropped.id, &merged.changes);
    changes::offer(session, change, (merged.sentences, None), |_| Some(label))
}

pub fn show(session: &Session, record: OfferedRecord) {
    let view = match record.view(&session.workspace) {
        Ok(view) => view,
        Err(change) => return session.peer.warn(change),
    };
    let place = heading_location(&view);
    let (file, line) = (session.workspace.short_name(view.file), place.range.start.line + 1);
    let Some(place) =
        to_proto::location(&session.workspace, place).filter(|_| session.editor.shows_documents)
    else {
        return session.peer.tell(say!(
            "duplicates-whereabouts",
            record = record_title(&view),
            file,
            line
        ));
    };
    let shown = ShowDocumentParams {
        uri: place.uri,
        external: None,
        take_focus: Some(true),
        selection: Some(place.range),
    };
    session.peer.ask(|client| async move { client.show_document(shown).await });
}
