//! The start of a session.

use serde_json::{Value, json};
use tower_lsp::lsp_types::notification::{
    DidChangeConfiguration, DidChangeWatchedFiles, Notification,
};
use tower_lsp::lsp_types::{
    InitializeParams, InitializeResult, Registration, ServerInfo, WatchKind,
};

use super::settings;
use crate::exchange::{Target, extensions};
use crate::language::speak_to_editor;
use crate::lsp::capabilities::EditorCapabilities;
use crate::lsp::editor_settings::{EditorSettings, SECTION};
use crate::lsp::log::log;
use crate::lsp::peer::Peer;
use crate::lsp::rule_links::RuleLinks;
use crate::lsp::session::Session;
use crate::lsp::{from_proto, incoming, indexing, offer, parent};
use crate::settings::{FILE_NAME, LogLevel};
use crate::system::{AllCores, in_background};
use crate::workspace::Workspace;

pub fn initialize(session: &mut Session, params: &InitializeParams) -> InitializeResult {
    speak_to_editor();
    let name = params.client_info.as_ref().map_or("", |client| &client.name);
    session.editor = EditorCapabilities::new(incoming::capabilities(params), name);
    session.workspace = Workspace::new(session.editor.unit, &AllCores);
    session.folders.roots = from_proto::roots(params);
    let options = params.initialization_options.clone().unwrap_or_default();
    session.configuration.of_editor = EditorSettings::new(&options);
    let of_client = |name| session.configuration.of_editor.of_client(name).map(String::from);
    (session.configuration.export_scheme, session.configuration.undo_command) =
        (of_client("server.exportScheme"), of_client("server.undoCommand"));
    session.configuration.locale = params.locale.clone();
    session.configuration.take_editor_layer();
    session.choose_language();
    if session.editor.rule_links {
        session.rule_links =
            RuleLinks::new(session.configuration.of_editor.of_client("server.ruleLink"));
    }
    if let Some(process) = params.process_id {
        parent::watch(process, session.peer.events.clone());
    }
    let info = ServerInfo {
        name: env!("CARGO_PKG_NAME").into(),
        version: Some(env!("CARGO_PKG_VERSION").into()),
    };
    let (program, version) = (&info.name, env!("CARGO_PKG_VERSION"));
    let (system, unit, roots) = (std::env::consts::OS, session.editor.unit, &session.folders.roots);
    log(
        LogLevel::Info,
        format_args!(
            "{program} {version} on {system}, for {name:?} with {unit:?} positions, in {roots:?}"
        ),
    );
    InitializeResult { capabilities: offer::offer(session.editor), server_info: Some(info) }
}

pub fn initialized(session: &mut Session) {
    session.apply_editor_settings();
    if session.editor.configuration {
        settings::ask(session);
    }
    if session.editor.watches_files {
        register::<DidChangeWatchedFiles>(&session.peer, json!({ "watchers": watchers() }));
    }
    if session.editor.registers_configuration {
        register::<DidChangeConfiguration>(&session.peer, json!({ "section": SECTION }));
    }
    // So that the first file does not wait for the definitions to be compiled.
    let settings = session.settings_for(None);
    in_background(move || settings.prepare_for(""));
    indexing::index_folders(session);
}

fn watchers() -> Vec<Value> {
    let extensions =
        [Target::Text, Target::Mrk, Target::Json].into_iter().map(|own| extensions(own)[0]);
    let names = extensions.map(|extension| format!("*.{extension}")).chain([FILE_NAME.into()]);
    // No pattern matches folders alone.
    let folders = json!({ "globPattern": "**/*", "kind": WatchKind::Create | WatchKind::Delete });
    names.map(|name| json!({ "globPattern": format!("**/{name}") })).chain([folders]).collect()
}

fn register<N: Notification>(peer: &Peer, options: Value) {
    let registration = Registration {
        id: N::METHOD.into(),
        method: N::METHOD.into(),
        register_options: Some(options),
    };
    peer.ask(|client| async move { client.register_capability(vec![registration]).await });
}
