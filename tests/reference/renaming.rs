//! Every part of every real heading is renamed, and renamed back.

use serde_json::{Value, json};
use unicode_normalization::UnicodeNormalization;

use crate::records;
use crate::support::convert;
use crate::support::editor::{Editor, covered, list};

const FILES: [&str; 3] = ["idref", "bnf", "lrm"];

/// The texts by line, so that an edit costs one line.
struct Collection {
    editor: Editor,
    lines: Vec<Vec<String>>,
    version: u64,
}

/// A line that an edit has changed: its file, its number and what it was.
type Changed = (usize, usize, String);

impl Collection {
    fn open() -> Self {
        let (mut editor, mut lines) = (Editor::bare(), Vec::new());
        let only_stale = json!({ "unimarc": { "rules": { "missingReciprocal": "off" } } });
        editor.notify("workspace/didChangeConfiguration", json!({ "settings": only_stale }));
        for name in FILES {
            let text =
                String::from_utf8(convert(records(&format!("{name}.xml")), "text").stdout).unwrap();
            editor.open(name, &text);
            lines.push(text.lines().map(String::from).collect());
        }
        Self { editor, lines, version: 1 }
    }

    fn set_line(&mut self, file: usize, line: usize, text: String) -> Changed {
        self.version += 1;
        let range = json!({ "start": { "line": line, "character": 0 }, "end": { "line": line + 1, "character": 0 } });
        let document = json!({ "uri": self.editor.uri(FILES[file]), "version": self.version });
        let change = json!({ "range": range, "text": format!("{text}\n") });
        self.editor.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [change] }),
        );
        (file, line, std::mem::replace(&mut self.lines[file][line], text))
    }

    fn rename(&mut self, at: &Value, name: &str) -> Vec<Changed> {
        let mut params = at.clone();
        params["newName"] = name.into();
        let edit = self.editor.request("textDocument/rename", params);
        let mut changed = Vec::new();
        for (file, name) in FILES.into_iter().enumerate() {
            for edit in list(&edit["changes"][self.editor.uri(name)]).iter().rev() {
                let line = edit["range"]["start"]["line"].as_u64().unwrap() as usize;
                let edit =
                    json!({ "range": on_first_line(&edit["range"]), "newText": edit["newText"] });
                let text = crate::support::editor::applied(&self.lines[file][line], &[edit]);
                changed.push(self.set_line(file, line, text));
            }
        }
        changed
    }

    /// By file and line.
    fn stale_links(&mut self) -> Vec<(usize, Value)> {
        self.editor.request("textDocument/hover", json!({ "textDocument": { "uri": "untitled:none" }, "position": { "line": 0, "character": 0 } }));
        let mut found = Vec::new();
        let mut latest = Vec::new();
        for (file, name) in FILES.into_iter().enumerate() {
            let uri = self.editor.uri(name);
            let last =
                self.editor.received.iter().rposition(|message| message["params"]["uri"] == uri);
            let message = self.editor.received.remove(last.unwrap());
            let stale = list(&message["params"]["diagnostics"])
                .iter()
                .filter(|own| own["code"] == "staleLink");
            found.extend(stale.map(|own| (file, own["range"]["start"]["line"].clone())));
            latest.push(message);
        }
        self.editor.received = latest;
        found
    }
}

fn on_first_line(range: &Value) -> Value {
    let mut range = range.clone();
    (range["start"]["line"], range["end"]["line"]) = (0.into(), 0.into());
    range
}

fn without_case_and_marks(line: &str) -> String {
    let line = line.replace("{NSB}", "").replace("{NSE}", "").replace('’', "'");
    line.nfd().collect::<String>().to_lowercase()
}

#[test]
fn renaming_and_renaming_back_restores_every_file_and_changes_no_stale_link() {
    let mut collection = Collection::open();
    let stale = collection.stale_links();
    let (mut parts, mut links, mut respelt) = (0, 0, 0);
    for (file, lines) in collection.lines.clone().into_iter().enumerate() {
        for (line, heading) in lines.iter().enumerate().filter(|(_, text)| text.starts_with('2')) {
            for (delimiter, _) in heading.match_indices('$') {
                let position = json!({ "line": line, "character": heading[..delimiter].encode_utf16().count() + 2 });
                let at = json!({ "textDocument": { "uri": collection.editor.uri(FILES[file]) }, "position": position });
                let range = collection.editor.request("textDocument/prepareRename", at.clone());
                if range.is_null() || range["start"] == range["end"] {
                    continue;
                }
                let there = collection.rename(&at, "Qzx renamed");
                assert_eq!(collection.stale_links(), stale, "{heading}");
                let back = collection.rename(&at, covered(heading, &on_first_line(&range)));
                assert_eq!(collection.stale_links(), stale, "{heading}");
                assert_eq!(there.len(), back.len(), "{heading}");
                (parts, links) = (parts + 1, links + there.len() - 1);
                let mut met = Vec::new();
                for (file, line, before) in there {
                    let now = &collection.lines[file][line];
                    if !met.contains(&(file, line)) && *now != before {
                        assert_eq!(without_case_and_marks(now), without_case_and_marks(&before));
                        collection.set_line(file, line, before);
                        respelt += 1;
                    }
                    met.push((file, line));
                }
            }
        }
    }
    println!(
        "{parts} parts renamed, with {links} values in links; {respelt} differ in case or marks; {} stale links",
        stale.len()
    );
    assert!(parts > 1000 && links > 500);
}
