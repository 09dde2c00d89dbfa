//! What `initialize` may say, and what it may leave out.

use std::process::Stdio;

use serde_json::{Value, json};

use super::FILE;
use crate::support::editor::{Editor, list};
use crate::support::unimarc;

fn started(params: Value) -> Editor {
    let mut editor = Editor::uninitialized(&[]);
    editor.initialize(params);
    editor
}

#[test]
fn unknown_values_in_initialize_are_ignored() {
    let text = json!({
        "foldingRange": { "foldingRangeKind": { "valueSet": ["chapter"] }, "rangeLimit": -1 },
        "hover": { "contentFormat": ["asciidoc", "markdown"] },
    });
    let mut editor =
        started(json!({ "capabilities": { "textDocument": text }, "trace": "compact" }));
    let at = editor.open(FILE, "215 ##$aTartu");
    assert_eq!(editor.request("textDocument/hover", at)["contents"]["kind"], "markdown");
}

#[test]
fn an_editor_without_capabilities_gets_only_the_first_version_of_lsp() {
    let mut editor = started(json!({ "capabilities": {} }));
    assert_eq!([&editor.offer["renameProvider"], &editor.offer["codeActionProvider"]], [true; 2]);
    let at = editor.open(FILE, "260 1#$dGent\n102 ##$a¦");
    let range = editor.diagnostics(FILE)[0]["range"].take();
    assert!(editor.actions(FILE, &range).iter().all(|action| action["command"].is_string()));
    for answer in [
        editor.request("textDocument/completion", at.clone())["items"].take(),
        editor.request("textDocument/documentSymbol", at),
        editor.request("workspace/symbol", json!({ "query": "gent" })),
    ] {
        assert!(
            list(&answer).iter().map(|item| item["kind"].as_u64().unwrap()).max().unwrap() <= 18
        );
    }
}

#[test]
fn without_action_literals_a_fix_is_a_command_that_sends_its_edit() {
    let mut editor = started(json!({ "capabilities": { "workspace": { "applyEdit": true } } }));
    let file = "file:/no such/é.unimarc";
    editor.open(file, "260 1#$dGent");
    let range = editor.diagnostics(file)[0]["range"].take();
    let command = editor.actions(file, &range).remove(0);
    editor.request("workspace/executeCommand", command);
    let asked = editor.wait_for(|message| message["method"] == "workspace/applyEdit");
    assert_eq!(editor.after(file, &asked["params"]["edit"]), "260 ##$dGent");
}

#[test]
fn the_server_ends_when_the_process_of_the_editor_does() {
    let mut parent = unimarc(&[]).stdin(Stdio::piped()).spawn().unwrap();
    let mut editor = started(json!({ "capabilities": {}, "processId": parent.id() }));
    let _input = editor.wire.child.stdin.take();
    parent.wait().unwrap();
    assert_eq!(editor.wire.child.wait().unwrap().code(), Some(1));

    let mut editor = started(json!({ "capabilities": {}, "processId": i32::MAX }));
    editor.open(FILE, "260 1#$dGent");
    assert_eq!(editor.codes(FILE).len(), 1, "a process that was never seen has not died");
}

#[test]
fn kinds_of_actions_match_by_their_dotted_parts() {
    let mut editor = Editor::bare();
    let mut params =
        editor.open("untitled:a", "215 ##$\u{430}Tartu\n415 ##$aDorpat\n415 ##$aDorpat");
    params["range"] =
        json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 2, "character": 9 } });
    let mut kinds = |only: &str| {
        params["context"] = json!({ "diagnostics": [], "only": [only] });
        let actions = editor.request("textDocument/codeAction", params.clone());
        let kinds = list(&actions).iter().map(|action| action["kind"].as_str().unwrap().into());
        kinds.collect::<Vec<String>>()
    };
    assert_eq!(kinds("source"), ["source.fixAll", "source.fixLikely"]);
    assert_eq!(kinds("source.fixAll"), ["source.fixAll"]);
    assert!(!kinds("quickfix").is_empty());
    for part_of_a_word in ["source.fix", "sour", "quick"] {
        assert_eq!(kinds(part_of_a_word), [""; 0]);
    }
}

#[test]
fn an_editor_that_takes_versions_gets_them_with_each_edit() {
    let capabilities = json!({ "workspace": { "workspaceEdit": { "documentChanges": true } } });
    let mut editor = Editor::start(&[], capabilities, false);
    let mut params = editor.open("untitled:a", "215 ##$aTar¦tu\n415 ##$aDorpat");
    editor.replace("untitled:a", "$aDorpat", "$\u{430}Dorpat");
    params["newName"] = "Jurjev".into();
    for edit in [editor.preferred_fix("untitled:a"), editor.request("textDocument/rename", params)]
    {
        let [document] = list(&edit["documentChanges"]) else { panic!("{edit}") };
        assert_eq!(document["textDocument"], json!({ "uri": "untitled:a", "version": 2 }));
        assert!(edit["changes"].is_null() && !list(&document["edits"]).is_empty());
    }
}
