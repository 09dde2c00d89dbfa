//! Quick fixes that change the settings. They are commands, since an edit to a settings file would
//! wait in its buffer to be saved.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use tower_lsp::lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, Command, Diagnostic, NumberOrString, Url,
};

use super::settings::give_way_to_file;
use crate::ide::decisions::{findings_at, in_words};
use crate::language::say;
use crate::lsp::session::Session;
use crate::lsp::{from_proto, to_proto, uris};
use crate::rules::{Code, Practice};
use crate::settings::{DecisionFiles, FILE_NAME};
use crate::system::disk;

pub const ACCEPT: &str = "unimarc-lsp.acceptPractice";
pub const TURN_OFF: &str = "unimarc-lsp.turnRuleOff";

/// The argument of both commands.
#[derive(Serialize, Deserialize)]
pub struct DecisionArgument {
    uri: Url,
    code: Code,
    #[serde(default)]
    practice: Vec<(Vec<String>, Value)>,
    /// What may be written, so that an editor can look for unsaved changes first.
    #[serde(default)]
    files: Vec<String>,
}

/// Those that accept a finding, then those that turn a rule off.
pub fn list(session: &mut Session, params: &CodeActionParams) -> Option<Vec<CodeAction>> {
    let uri = &params.text_document.uri;
    let only = params.context.only.as_ref();
    let is_asked = only.is_none_or(|only| from_proto::is_among(&CodeActionKind::QUICKFIX, only));
    // Outside a workspace, only for an editor that lets a server change files.
    let may_write = session.editor.applies_edits || !session.folders.roots.is_empty();
    let file = session.checked_file(uri).filter(|_| may_write && is_asked)?;
    let found = findings_at(&session.workspace, file, from_proto::range(params.range));
    let found = found.into_iter().map(|(range, finding)| {
        let diagnostic =
            to_proto::diagnostic(range, finding.code, finding.severity, finding.message);
        (finding.code, finding.practice, diagnostic)
    });
    let notice = Some(NumberOrString::String(Code::TooManyDiagnostics.name().into()));
    let notices = params.context.diagnostics.iter().filter(|diagnostic| diagnostic.code == notice);
    let notices = notices.map(|notice| (Code::TooManyDiagnostics, Vec::new(), notice.clone()));
    let found: Vec<_> = found.chain(notices).collect();
    let targets = (!found.is_empty()).then(|| decision_files(session, uri))??;
    let command = |title, name: &str, code, practice: &[Practice], target: &Path| {
        let decision = DecisionArgument {
            uri: uri.clone(),
            code,
            practice: practice.iter().map(|one| (one.path.clone(), one.value.clone())).collect(),
            files: uris::of_path(target).into_iter().collect(),
        };
        Command::new(title, name.into(), Some(vec![json!(decision)]))
    };
    let mut actions = Vec::new();
    for (code, practice, diagnostic) in found.iter().filter(|(_, facts, _)| !facts.is_empty()) {
        let facts: Vec<_> = practice.iter().map(in_words).collect();
        let title = say!("server-accept-practice", statements = facts.join(", "));
        let target = targets.overlay.as_ref().unwrap_or(&targets.file);
        add(&mut actions, command(title, ACCEPT, *code, practice, target), diagnostic);
    }
    for (code, _, diagnostic) in &found {
        let title = say!("server-turn-off-rule", rule = code.name(), file = FILE_NAME);
        add(&mut actions, command(title, TURN_OFF, *code, &[], &targets.file), diagnostic);
    }
    Some(actions)
}

/// Findings that call for the same command share one action.
fn add(actions: &mut Vec<CodeAction>, command: Command, diagnostic: &Diagnostic) {
    match actions.iter_mut().find(|action| action.command.as_ref() == Some(&command)) {
        Some(action) => action.diagnostics.get_or_insert_default().push(diagnostic.clone()),
        None => actions.push(CodeAction {
            title: command.title.clone(),
            kind: Some(CodeActionKind::QUICKFIX),
            diagnostics: Some(vec![diagnostic.clone()]),
            command: Some(command),
            ..Default::default()
        }),
    }
}

pub fn turn_off(session: &mut Session, decision: DecisionArgument) -> Result<(), String> {
    saved_decision_files(session, &decision.uri)?.turn_off(decision.code)?;
    give_way_to_file(session, &format!("rules.{}", decision.code.name()));
    take_effect(session);
    Ok(())
}

pub fn accept(session: &mut Session, decision: DecisionArgument) -> Result<(), String> {
    let practice = decision.practice.into_iter().map(|(path, value)| Practice { path, value });
    if saved_decision_files(session, &decision.uri)?.accept(&practice.collect::<Vec<_>>())? {
        give_way_to_file(session, "schemas");
    }
    take_effect(session);
    Ok(())
}

/// The findings go out before the answer: Emacs 28 leaves unread what comes right after one.
fn take_effect(session: &mut Session) {
    session.refresh_settings();
    session.publish_diagnostics(|| false);
}

fn decision_files(session: &mut Session, uri: &Url) -> Option<DecisionFiles> {
    let path = from_proto::path(uri);
    let root = session.folders.root_of(path.as_deref());
    let folder = path.as_deref().and_then(Path::parent).or(root)?;
    Some(session.configuration.resolver.decision_files(folder, root))
}

/// An editor may have given us a settings file as a document too.
fn saved_decision_files(session: &mut Session, uri: &Url) -> Result<DecisionFiles, String> {
    session.refresh_settings();
    let targets = decision_files(session, uri).ok_or_else(|| say!("server-in-no-folder"))?;
    let is_unsaved = |path: &&PathBuf| {
        let identity = Some(disk::identity(path));
        session.documents.all().filter(|open| open.identity == identity).any(|open| {
            let text = session.workspace.file(open.file).document.text(0..u32::MAX);
            let saved = std::fs::read_to_string(path).unwrap_or_default();
            !text.lines().eq(saved.trim_start_matches('\u{feff}').lines())
        })
    };
    if let Some(path) = [&targets.file].into_iter().chain(&targets.overlay).find(is_unsaved) {
        return Err(say!("server-unsaved-changes", path = path.display()));
    }
    Ok(targets)
}
