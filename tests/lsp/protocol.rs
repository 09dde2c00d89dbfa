mod capabilities;
mod files;
mod language;
mod log;
mod long_check;

use serde_json::{Value, json};

use crate::support::editor::{Editor, list};
use crate::support::wire::{framed, message};

const FILE: &str = "untitled:a";

#[test]
fn a_message_that_is_not_json_is_refused_and_the_server_goes_on() {
    let mut editor = Editor::bare();
    for (body, code) in [
        (&b"{not json"[..], -32700),
        (b"\xff\xfe", -32700),
        (b"[]", -32600),
        (br#"{"id":{}}"#, -32600),
    ] {
        editor.wire.send(&framed(body));
        assert_eq!(
            editor.next_where(|message| message.get("error").is_some())["error"]["code"],
            code
        );
    }
    editor.wire.send(b"stray bytes\r\n\r\nContent-Length: many\r\n\r\n");
    editor.open(FILE, "260 1#$dGent");
    assert_eq!(editor.codes(FILE), ["invalidIndicator"]);
}

#[test]
fn a_lone_surrogate_or_a_bad_byte_loses_no_edit_and_shifts_no_position() {
    for bad in [&br"\ud83d"[..], b"\xff"] {
        let mut editor = Editor::bare();
        editor.open(FILE, "");
        let head = r#"{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":{"uri":"untitled:a","version":1},"contentChanges":[{"text":"260 ##$d"#;
        editor
            .wire
            .send(&framed([head.as_bytes(), bad, br#"\ud83d\ude00\\ud83d$qx"}]}}"#].concat()));
        let last = editor.diagnostics(FILE).pop().unwrap();
        assert_eq!(
            (&last["code"], &last["range"]["start"]["character"]),
            (&json!("undefinedSubfield"), &json!(17))
        );
    }
}

#[test]
fn shutdown_takes_null_parameters_and_exit_ends_the_process_while_its_input_is_open() {
    for (shuts_down, status) in [(true, 0), (false, 1)] {
        let mut editor = Editor::bare();
        if shuts_down {
            assert_eq!(editor.request("shutdown", Value::Null), Value::Null);
            assert_eq!(
                editor.call("workspace/symbol", json!({ "query": "" }))["error"]["code"],
                -32600
            );
        }
        editor.notify("exit", Value::Null);
        // `wait` would close it.
        let _input = editor.wire.child.stdin.take();
        assert_eq!(editor.wire.child.wait().unwrap().code(), Some(status));
    }
}

#[test]
fn edits_sent_at_once_are_applied_in_order_and_coalesced() {
    let mut editor = Editor::bare();
    let at = editor.open(FILE, "215 ##$a");
    let (mut burst, mut name) = (Vec::new(), String::new());
    for letter in ('a'..='z').cycle().take(2000) {
        let end = json!({ "line": 0, "character": 8 + name.len() });
        burst.extend(editor.change(FILE, json!({ "start": end, "end": end }), &letter.to_string()));
        name.push(letter);
    }
    burst.extend(message(Some(99), "textDocument/documentSymbol", at));
    editor.wire.send(&burst);
    assert_eq!(editor.next_where(|message| message["id"] == 99)["result"][0]["name"], name);
    let versions: Vec<_> = editor
        .received
        .iter()
        .filter_map(|message| message["params"]["version"].as_u64())
        .collect();
    assert!(
        versions.is_sorted() && versions.len() < 2000 && versions.last() == Some(&2001),
        "{versions:?}"
    );
}

#[test]
fn positions_count_what_was_negotiated() {
    for (offered, chosen, column) in [
        (json!(["utf-8", "utf-16"]), "utf-8", 14),
        (json!(["utf-32"]), "utf-32", 10),
        (json!(["other"]), "utf-16", 11),
    ] {
        let mut editor =
            Editor::start(&[], json!({ "general": { "positionEncodings": offered } }), false);
        assert_eq!(editor.offer["positionEncoding"], chosen);
        editor.open(FILE, "260 ##$d𠮷é$qx");
        let range = editor.diagnostics(FILE)[0]["range"].take();
        assert_eq!(range["start"]["character"], column);
        let params = json!({ "textDocument": { "uri": FILE, "version": 1 }, "contentChanges": [{ "range": range, "text": "$e" }] });
        editor.notify("textDocument/didChange", params);
        assert!(editor.diagnostics(FILE).is_empty());
    }
}

#[test]
fn requests_about_unknown_documents_and_methods_are_answered() {
    let mut editor = Editor::bare();
    let params = json!({ "textDocument": { "uri": "untitled:none" }, "position": { "line": 0, "character": 0 } });
    assert_eq!(editor.request("textDocument/hover", params), Value::Null);
    assert_eq!(editor.call("no/such", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.call("$/such", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.call("textDocument/hover", json!({}))["error"]["code"], -32602);
}

#[test]
fn closing_a_document_clears_its_diagnostics() {
    let mut editor = Editor::bare();
    editor.open(FILE, "260 1#$dGent");
    assert_eq!(editor.codes(FILE).len(), 1);
    editor.close(FILE);
    let cleared = editor.next_where(|message| message["params"]["uri"] == FILE);
    assert!(list(&cleared["params"]["diagnostics"]).is_empty());
}
