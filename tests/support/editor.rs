//! A small editor: it keeps the texts, applies edits, and answers the server's questions.

use std::collections::HashMap;
use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;
use tower_lsp::lsp_types::Url;

use super::wire::{Wire, framed, message};

/// Marks the cursor in a test's text.
pub const CURSOR: char = '¦';

pub struct Editor {
    pub wire: Wire,
    pub folder: TempDir,
    /// What `workspace/configuration` answers.
    pub settings: Value,
    /// All that the server has sent unasked.
    pub received: Vec<Value>,
    pub offer: Value,
    /// Whether it applies what the server sends.
    pub applies_edits: bool,
    documents: HashMap<String, (String, u64)>,
    last_id: u64,
}

pub fn position(text: &str, offset: usize) -> Value {
    let before = text[..offset].replace("\r\n", "\n").replace('\r', "\n");
    let line = before.rsplit('\n').next().unwrap();
    json!({ "line": before.matches('\n').count(), "character": line.encode_utf16().count() })
}

fn offset(text: &str, position: &Value) -> usize {
    let mut start = 0;
    for _ in 0..position["line"].as_u64().unwrap() {
        let Some(end) = text[start..].find(['\r', '\n']) else { return text.len() };
        start += end + if text[start + end..].starts_with("\r\n") { 2 } else { 1 };
    }
    let mut units = position["character"].as_u64().unwrap() as usize;
    let line = text[start..].chars().take_while(|c| !matches!(c, '\r' | '\n'));
    start
        + line
            .map_while(|c| {
                units.checked_sub(c.len_utf16()).map(|left| (units = left, c.len_utf8()).1)
            })
            .sum::<usize>()
}

pub fn covered<'a>(text: &'a str, range: &Value) -> &'a str {
    &text[offset(text, &range["start"])..offset(text, &range["end"])]
}

pub fn applied(text: &str, edits: &[Value]) -> String {
    let place =
        |edit: &Value| offset(text, &edit["range"]["start"])..offset(text, &edit["range"]["end"]);
    let mut edits: Vec<_> = edits.iter().collect();
    edits.sort_by_key(|edit| place(edit).start);
    let mut result = text.to_owned();
    edits
        .iter()
        .rev()
        .for_each(|edit| result.replace_range(place(edit), edit["newText"].as_str().unwrap()));
    result
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

pub fn strings<'a>(values: &'a [Value], key: &str) -> Vec<&'a str> {
    values.iter().map(|value| value[key].as_str().unwrap()).collect()
}

impl Editor {
    /// With no folder and no capabilities.
    pub fn bare() -> Self {
        Self::start(&[], json!({}), false)
    }

    /// With a workspace folder that holds these files.
    pub fn with_files(files: &[(&str, &str)]) -> Self {
        let mut editor =
            Self::start(files, json!({ "window": { "workDoneProgress": true } }), true);
        editor.wait_for(|message| message["params"]["value"]["kind"] == "end");
        editor
    }

    /// With these capabilities, and those that every editor of today has.
    pub fn start(files: &[(&str, &str)], mut capabilities: Value, has_root: bool) -> Self {
        let text = &mut capabilities["textDocument"];
        text["codeAction"]["codeActionLiteralSupport"] =
            json!({ "codeActionKind": { "valueSet": [] } });
        text["completion"]["completionItemKind"] = json!({ "valueSet": Vec::from_iter(1..=25) });
        text["rename"]["prepareSupport"] = true.into();
        let mut editor = Self::uninitialized(files);
        let root = has_root.then(|| editor.uri(""));
        editor.initialize(json!({ "capabilities": capabilities, "rootUri": root }));
        editor
    }

    /// The server's cache is the hidden folder `.cache` beside the files.
    pub fn uninitialized(files: &[(&str, &str)]) -> Self {
        Self::with_arguments(&[], files)
    }

    /// The same, with these on the server's command line.
    pub fn with_arguments(arguments: &[&str], files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut server = Command::new(super::program());
        server.args(arguments);
        let wire = Wire::start(server.env("XDG_CACHE_HOME", folder.path().join(".cache")));
        let (settings, received, offer, applies_edits, documents, last_id) = Default::default();
        let editor =
            Self { wire, folder, settings, received, offer, applies_edits, documents, last_id };
        files.iter().for_each(|(name, text)| editor.write(name, text));
        editor
    }

    pub fn initialize(&mut self, params: Value) {
        self.offer = self.request("initialize", params)["capabilities"].take();
        self.notify("initialized", json!({}));
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// A name with a colon is a URI already.
    pub fn uri(&self, name: &str) -> String {
        if name.contains(':') {
            name.into()
        } else {
            Url::from_file_path(self.path(name)).unwrap().into()
        }
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    /// Of the buffer, or else of the file.
    pub fn text(&self, name: &str) -> String {
        self.documents.get(name).map_or_else(
            || std::fs::read_to_string(self.path(name)).unwrap(),
            |(text, _)| text.clone(),
        )
    }

    pub fn version(&self, name: &str) -> u64 {
        self.documents[name].1
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.wire.send(&message(None, method, params));
    }

    /// The whole response, which may be an error.
    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let id = self.last_id;
        self.wire.send(&message(Some(id), method, params));
        self.next_where(|message| message["id"] == id && message.get("method").is_none())
    }

    #[track_caller]
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let mut response = self.call(method, params);
        assert_eq!(response["error"], Value::Null, "{method}");
        response["result"].take()
    }

    pub fn next_where(&mut self, is_it: impl Fn(&Value) -> bool) -> Value {
        loop {
            let message: Value = serde_json::from_slice(&self.wire.receive().0).unwrap();
            if let (Some(id), Some(method)) = (message.get("id"), message.get("method")) {
                let result = if method == "workspace/configuration" {
                    json!([self.settings])
                } else if method == "workspace/applyEdit" && self.applies_edits {
                    self.apply(&message["params"]["edit"], |_, _| true);
                    json!({ "applied": true })
                } else {
                    Value::Null
                };
                self.wire.send(&framed(
                    json!({ "jsonrpc": "2.0", "id": id, "result": result }).to_string(),
                ));
            }
            self.received.extend(message.get("method").map(|_| message.clone()));
            if is_it(&message) {
                return message;
            }
        }
    }

    /// Also finds a message that has come already.
    pub fn wait_for(&mut self, is_it: impl Fn(&Value) -> bool) -> Value {
        self.received
            .iter()
            .find(|message| is_it(message))
            .cloned()
            .unwrap_or_else(|| self.next_where(is_it))
    }

    /// Gives the parameters for a request at the text's [`CURSOR`], or at its start.
    pub fn open(&mut self, name: &str, marked: &str) -> Value {
        let text = marked.replace(CURSOR, "");
        let version = self.documents.get(name).map_or(1, |(_, version)| version + 1);
        let document = json!({ "uri": self.uri(name), "languageId": "unimarc", "version": version, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        let at = position(&text, marked.find(CURSOR).unwrap_or(0));
        self.documents.insert(name.into(), (text, version));
        json!({ "textDocument": { "uri": self.uri(name) }, "position": at })
    }

    pub fn close(&mut self, name: &str) {
        self.documents.remove(name);
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": self.uri(name) } }));
    }

    /// The message for an edit, not yet sent. With no range, `new` is the whole text.
    pub fn change(&mut self, name: &str, range: Value, new: &str) -> Vec<u8> {
        let uri = self.uri(name);
        let (text, version) = self.documents.get_mut(name).unwrap();
        *text = if range.is_null() {
            new.into()
        } else {
            applied(text, &[json!({ "range": range, "newText": new })])
        };
        *version += 1;
        let params = json!({ "textDocument": { "uri": uri, "version": version }, "contentChanges": [{ "range": range, "text": new }] });
        message(None, "textDocument/didChange", params)
    }

    pub fn replace(&mut self, name: &str, old: &str, new: &str) {
        let text = self.text(name);
        let start = text.find(old).unwrap();
        let change = self.change(
            name,
            json!({ "start": position(&text, start), "end": position(&text, start + old.len()) }),
            new,
        );
        self.wire.send(&change);
    }

    /// As they stand once the server has dealt with all that was sent.
    pub fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        self.request("workspace/symbol", json!({ "query": "no such heading" }));
        let uri = self.uri(name);
        let last = self
            .received
            .iter()
            .rfind(|message| message["params"]["uri"] == uri)
            .expect("diagnostics");
        assert_eq!(last["params"]["version"], self.documents[name].1);
        list(&last["params"]["diagnostics"]).into()
    }

    pub fn codes(&mut self, name: &str) -> Vec<String> {
        strings(&self.diagnostics(name), "code").into_iter().map(String::from).collect()
    }

    /// For what the server finds out in its own time.
    pub fn wait_for_codes(&mut self, name: &str, codes: &[&str]) {
        let uri = self.uri(name);
        while self.codes(name) != codes {
            self.next_where(|message| message["params"]["uri"] == uri);
        }
    }

    /// The text of a file after a workspace edit.
    pub fn after(&self, name: &str, edit: &Value) -> String {
        applied(&self.text(name), list(&edit["changes"][self.uri(name)]))
    }

    /// Applies the edits that pass `is_ticked`, by file name and number. A closed file is opened for it.
    pub fn apply(&mut self, edit: &Value, is_ticked: impl Fn(&str, usize) -> bool) {
        let plain =
            edit["changes"].as_object().into_iter().flatten().map(|(uri, own)| (&**uri, own));
        let versioned = list(&edit["documentChanges"]).iter();
        let versioned =
            versioned.map(|own| (own["textDocument"]["uri"].as_str().unwrap(), &own["edits"]));
        for (uri, edits) in plain.chain(versioned) {
            let name = uri.rsplit('/').next().unwrap();
            let ticked =
                list(edits).iter().enumerate().filter(|(number, _)| is_ticked(name, *number));
            let ticked: Vec<_> = ticked.map(|(_, edit)| edit.clone()).collect();
            if !ticked.is_empty() {
                self.set_text(name, &applied(&self.text(name), &ticked));
            }
        }
    }

    pub fn set_text(&mut self, name: &str, text: &str) {
        if !self.documents.contains_key(name) {
            self.open(name, &self.text(name));
        }
        let change = self.change(name, Value::Null, text);
        self.wire.send(&change);
    }

    /// Those that change text, without those that change the settings.
    pub fn actions(&mut self, name: &str, range: &Value) -> Vec<Value> {
        let mut actions = self.all_actions(name, range);
        actions.retain(|action| !action["command"].is_object());
        actions
    }

    pub fn all_actions(&mut self, name: &str, range: &Value) -> Vec<Value> {
        let params = json!({ "textDocument": { "uri": self.uri(name) }, "range": range, "context": { "diagnostics": [] } });
        list(&self.request("textDocument/codeAction", params)).into()
    }

    /// The edit of the preferred quick fix for the first diagnostic.
    pub fn preferred_fix(&mut self, name: &str) -> Value {
        let range = self.diagnostics(name)[0]["range"].take();
        self.actions(name, &range)
            .into_iter()
            .find(|action| action["isPreferred"] == true)
            .expect("a fix")["edit"]
            .take()
    }
}
