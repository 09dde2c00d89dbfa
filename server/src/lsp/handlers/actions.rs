use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use tower_lsp::lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, CodeActionResponse, Url, WorkspaceEdit,
};

use crate::ide::actions::{Fixable, fix_all, fixables};
use crate::ide::edits_of;
use crate::index::RecordId;
use crate::language::say;
use crate::lsp::session::Session;
use crate::lsp::{from_proto, to_proto, workspace_edit};
use crate::rules::{Certainty, Code};
use crate::workspace::FileId;

/// Not under `source.fixAll`, which editors run on every save.
pub const FIX_LIKELY: CodeActionKind = CodeActionKind::new("source.fixLikely");

/// Actions are asked for at each move of the cursor, so larger edits wait until they are chosen.
const QUICK_RECORDS: usize = 100;
/// For an editor that wants every edit up front.
const MOST_RECORDS_UP_FRONT: usize = 2000;

/// What a "fix all" action is for.
#[derive(Clone, Copy, Serialize, Deserialize)]
enum FixAllScope {
    Safe,
    Likely,
    Rule(Code),
}

/// Stands in an action for an edit that is not yet worked out.
#[derive(Serialize, Deserialize)]
struct PostponedFix {
    uri: Url,
    scope: FixAllScope,
}

impl FixAllScope {
    fn code(self) -> Option<Code> {
        match self {
            Self::Rule(code) => Some(code),
            _ => None,
        }
    }

    /// For the whole file, or for the `first` so many records.
    fn title(self, first: Option<usize>) -> String {
        match (self, first) {
            (Self::Safe, None) => say!("server-fix-safe"),
            (Self::Safe, Some(count)) => say!("server-fix-safe-in-first", count),
            (Self::Likely, None) => say!("server-fix-likely"),
            (Self::Likely, Some(count)) => say!("server-fix-likely-in-first", count),
            (Self::Rule(code), None) => say!("server-fix-rule", rule = code.name()),
            (Self::Rule(code), Some(count)) => {
                say!("server-fix-rule-in-first", rule = code.name(), count)
            }
        }
    }

    /// The edit, and how many findings it fixes.
    fn fix(self, session: &Session, records: &[RecordId]) -> (WorkspaceEdit, u64) {
        let least = if matches!(self, Self::Safe) { Certainty::Certain } else { Certainty::Likely };
        let (changes, count) = fix_all(&session.workspace, records, least, self.code());
        (workspace_edit::of(session, edits_of(&session.workspace, &changes)), count)
    }
}

pub fn list(session: &mut Session, params: &CodeActionParams) -> Option<CodeActionResponse> {
    let uri = &params.text_document.uri;
    let file = session.checked_file(uri)?;
    let is_asked = |kind: CodeActionKind| {
        let only = params.context.only.as_ref();
        only.map(|only| from_proto::is_among(&kind, only))
    };
    let mut actions = Vec::new();
    if is_asked(CodeActionKind::QUICKFIX) != Some(false) {
        let fixables = fixables(&session.workspace, file, from_proto::range(params.range));
        let repeatable = fixables.iter().filter_map(|fixable| {
            let best = fixable.actions.iter().find(|action| action.suits_fix_all)?;
            Some((fixable.finding.code, best.certainty, fixable.finding.related.is_some()))
        });
        let (mut codes, mut has_likely) = (BTreeSet::new(), false);
        for (code, certainty, is_across_records) in repeatable {
            codes.insert(code);
            has_likely |= certainty == Certainty::Likely && !is_across_records;
        }
        actions.extend(fixables.into_iter().flat_map(|fixable| quick_fixes(session, fixable)));
        for scope in codes
            .into_iter()
            .map(FixAllScope::Rule)
            .chain(has_likely.then_some(FixAllScope::Likely))
        {
            let action = for_all(session, file, uri, scope, CodeActionKind::QUICKFIX);
            let is_new = |new: &CodeAction| {
                new.edit.is_none() || actions.iter().all(|old: &CodeAction| old.edit != new.edit)
            };
            actions.extend(action.filter(is_new));
        }
    }
    for (kind, scope) in
        [(CodeActionKind::SOURCE_FIX_ALL, FixAllScope::Safe), (FIX_LIKELY, FixAllScope::Likely)]
    {
        if is_asked(kind.clone()) == Some(true) {
            actions.extend(for_all(session, file, uri, scope, kind));
        }
    }
    Some(actions.into_iter().map(Into::into).collect())
}

pub fn resolve(session: &mut Session, mut action: CodeAction) -> CodeAction {
    let postponed = action.data.as_ref().and_then(|data| PostponedFix::deserialize(data).ok());
    if let Some(PostponedFix { uri, scope }) = postponed
        && let Some(file) = session.checked_file(&uri)
    {
        let records: Vec<_> = session.workspace.flagged(file, scope.code()).collect();
        action.edit = Some(scope.fix(session, &records).0);
    }
    action
}

fn quick_fixes(
    session: &Session,
    Fixable { finding, range, actions }: Fixable,
) -> impl Iterator<Item = CodeAction> {
    let diagnostic = to_proto::diagnostic(range, finding.code, finding.severity, finding.message);
    actions.into_iter().map(move |action| CodeAction {
        title: action.title,
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![diagnostic.clone()]),
        edit: Some(workspace_edit::of(session, action.edits)),
        is_preferred: (action.certainty >= Certainty::Likely).then_some(true),
        ..Default::default()
    })
}

fn for_all(
    session: &Session,
    file: FileId,
    uri: &Url,
    scope: FixAllScope,
    kind: CodeActionKind,
) -> Option<CodeAction> {
    if !session.workspace.file(file).settings.are_complete {
        return None;
    }
    // Beside the quick fix for a finding, another for that finding alone is no use.
    let least = if kind == CodeActionKind::QUICKFIX { 2 } else { 1 };
    let mut action =
        CodeAction { title: scope.title(None), kind: Some(kind), ..Default::default() };
    let most = if session.editor.resolves_edits { QUICK_RECORDS } else { MOST_RECORDS_UP_FRONT };
    let mut records: Vec<_> =
        session.workspace.flagged(file, scope.code()).take(most + 1).collect();
    if records.len() > most {
        if session.editor.resolves_edits {
            action.data = serde_json::to_value(PostponedFix { uri: uri.clone(), scope }).ok();
            return Some(action);
        }
        records.pop();
        action.title = scope.title(Some(most));
    }
    let (edit, count) = scope.fix(session, &records);
    action.edit = Some(edit);
    (count >= least).then_some(action)
}
