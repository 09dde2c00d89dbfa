//! What the server writes to standard error.

use serde_json::{Value, json};

use crate::support::wire::message;
use crate::support::{Folder, run, unimarc};

/// The log of a short session in a folder with this `unimarc.toml`.
fn log_of(settings: &str, options: Value) -> String {
    let folder = Folder::with(&[("unimarc.toml", settings.as_bytes())]);
    let root = tower_lsp::lsp_types::Url::from_file_path(folder.0.path()).unwrap();
    let start = json!({ "capabilities": {}, "rootUri": root, "initializationOptions": options,
        "clientInfo": { "name": "Ed" } });
    let document = json!({ "uri": "untitled:a", "languageId": "unimarc", "version": 1, "text": "215 #9$aViljandi$$" });
    let place = json!({ "textDocument": { "uri": "untitled:a" }, "position": { "line": 0, "character": 9 },
        "newName": "Fellin" });
    let session = [
        message(Some(1), "initialize", start),
        message(None, "initialized", json!({})),
        message(None, "textDocument/didOpen", json!({ "textDocument": document })),
        message(Some(2), "textDocument/rename", place),
    ];
    run(&mut unimarc(&["--stdio"]), session.concat()).stderr
}

#[test]
fn by_default_the_log_has_the_start_and_what_is_wrong() {
    let log = log_of("colour = 1", Value::Null);
    assert!(log.contains(&format!("info: unimarc-lsp {} ", env!("CARGO_PKG_VERSION"))), "{log}");
    assert!(
        log.contains("\"Ed\"") && log.contains("warning: ") && log.contains("\"colour\""),
        "{log}"
    );
    assert!(!log.contains("textDocument/") && !log.contains("Viljandi"), "{log}");
}

#[test]
fn only_the_highest_level_has_the_text_of_records() {
    let debug = log_of("log-level = 'debug'", Value::Null);
    assert!(debug.contains("debug: textDocument/rename: "), "{debug}");
    assert!(!debug.contains("Viljandi") && !debug.contains("Fellin"), "{debug}");
    assert!(log_of("log-level = 'debug'", json!({ "logLevel": "trace" })).contains("Viljandi"));
    assert_eq!(log_of("log-level = 'error'", Value::Null), "");
}
