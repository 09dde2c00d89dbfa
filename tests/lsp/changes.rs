//! A merge or a rename over several files, one of them an export that is not open.

use serde_json::{Value, json};

use crate::support::editor::{Editor, position};
use crate::support::exports::{Tab, export, legacy, person, text_of};
use crate::support::{run, unimarc};

const OPEN: &str = "people.unimarc";
const CLOSED: &str = "others.unimarc";
const EXPORT: &str = "linked.mrc";
const SETTINGS: &str = "[links]\nfiles = ['linked.mrc']";

fn people() -> String {
    person("A", "200 #1$aTamm$bAnu$f1901-1980") + &person("B", "200 #1$aTamme$bAnu$f1901-1980")
}

fn linking(id: &str) -> String {
    person(id, &format!("200 #1$aName {id}\n500 #1$3B$aTamme$bAnu$f1901-1980"))
}

fn linked() -> Vec<u8> {
    export(person("X", "200 #1$aBystander") + &linking("L"), "iso2709")
}

fn started(has_preview: bool, export: &[u8]) -> Editor {
    let mut editor = Editor::uninitialized(&[(CLOSED, &linking("C")), ("unimarc.toml", SETTINGS)]);
    std::fs::write(editor.path(EXPORT), export).unwrap();
    let edits =
        has_preview.then(|| json!({ "documentChanges": true, "changeAnnotationSupport": {} }));
    let capabilities = json!({
        "workspace": { "applyEdit": true, "workspaceEdit": edits },
        "textDocument": { "codeAction": { "resolveSupport": { "properties": ["edit"] } } },
    });
    let options = json!({ "server": { "exportScheme": "unimarc-export", "undoCommand": ":Back" } });
    let root = editor.uri("");
    editor.initialize(
        json!({ "capabilities": capabilities, "rootUri": root, "initializationOptions": options }),
    );
    editor.applies_edits = true;
    editor.open(OPEN, &people());
    editor
}

fn at(editor: &Editor, word: &str) -> Value {
    let text = editor.text(OPEN);
    json!({ "textDocument": { "uri": editor.uri(OPEN) }, "position": position(&text, text.find(word).unwrap()) })
}

fn rename(editor: &mut Editor, name: &str) -> Value {
    let mut params = at(editor, "Tamme");
    params["newName"] = name.into();
    editor.call("textDocument/rename", params)
}

/// Keeps A.
fn merge(editor: &mut Editor, is_ticked: impl Fn(&str, usize) -> bool) {
    let at = at(editor, "Tamm$");
    let range = json!({ "start": at["position"], "end": at["position"] });
    let context = json!({ "diagnostics": [], "triggerKind": 1, "only": ["refactor.rewrite"] });
    let params = json!({ "textDocument": at["textDocument"], "range": range, "context": context });
    let action = editor.request("textDocument/codeAction", params)[1].take();
    let action = editor.request("codeAction/resolve", action);
    assert!(!action["edit"].to_string().contains(&format!("/{EXPORT}")));
    editor.apply(&action["edit"], is_ticked);
    editor.request("workspace/executeCommand", action["command"].clone());
}

/// Waits for a message with these words, and forgets all so far.
fn told(editor: &mut Editor, words: &str) -> String {
    let text =
        |message: &Value| message["params"]["message"].as_str().unwrap_or_default().to_owned();
    let message = text(&editor.wait_for(|message| text(message).contains(words)));
    editor.received.retain(|own| text(own) != message);
    message
}

fn stored(editor: &Editor) -> Vec<u8> {
    std::fs::read(editor.path(EXPORT)).unwrap()
}

fn assert_as_before(editor: &Editor) {
    assert_eq!([editor.text(OPEN), editor.text(CLOSED)], [people(), linking("C")]);
    assert_eq!(stored(editor), linked());
}

#[test]
fn a_linked_export_takes_part_in_checks_and_search_and_follows_the_disk() {
    let mut editor = started(false, &linked());
    editor.replace(OPEN, "$f1901-1980\n", "$f1901-1980\n500 #1$3X$aStale\n");
    editor.wait_for_codes(OPEN, &["staleLink"]);
    let found = editor.request("workspace/symbol", json!({ "query": "bystander" }));
    assert_eq!(
        found[0]["location"]["uri"],
        editor.uri(EXPORT).replacen("file", "unimarc-export", 1)
    );
    Tab::open(&editor.path(EXPORT), &[]).replace("Bystander", "Stale").save();
    editor.wait_for_codes(OPEN, &[]);
}

#[test]
fn a_rename_is_written_to_the_export_only_once_the_editor_has_made_it() {
    let mut editor = started(false, &linked());
    let edit = rename(&mut editor, "Tammik")["result"].take();
    editor.diagnostics(OPEN);
    assert_eq!(stored(&editor), linked());
    editor.apply(&edit, |_, _| true);
    let message = told(&mut editor, "has been saved");
    assert!([OPEN, CLOSED, EXPORT, ":Back"].iter().all(|name| message.contains(name)), "{message}");
    assert_eq!(stored(&editor), export(text_of(&linked()).replace("Tamme", "Tammik"), "iso2709"));
    let changes = run(unimarc(&["changes"]).arg(editor.path(EXPORT)), "");
    assert!(changes.status == 1 && changes.text().starts_with("changed L"));
}

#[test]
fn an_undo_in_one_file_is_told_of_and_one_command_undoes_all() {
    let mut editor = started(false, &linked());
    merge(&mut editor, |_, _| true);
    assert!(told(&mut editor, "2 links move").contains(EXPORT));
    assert!(text_of(&stored(&editor)).contains("$3A$aTamm$b"));
    editor.set_text(OPEN, &people());
    let warning = told(&mut editor, "only in part");
    assert!(
        warning.contains(CLOSED) && warning.contains(EXPORT) && !warning.contains(OPEN),
        "{warning}"
    );
    assert!(editor.text(CLOSED).contains("$3A"));
    let undo = json!({ "command": "unimarc-lsp.undoChange" });
    editor.request("workspace/executeCommand", undo.clone());
    told(&mut editor, "is undone in");
    assert_as_before(&editor);
    editor.request("workspace/executeCommand", undo);
    told(&mut editor, "no merge or rename to undo");
}

#[test]
fn the_export_follows_an_editor_that_undoes_and_redoes_in_all_its_files() {
    let mut editor = started(true, &linked());
    merge(&mut editor, |_, _| true);
    told(&mut editor, "2 links move");
    let merged = ([editor.text(OPEN), editor.text(CLOSED)], stored(&editor));
    editor.set_text(OPEN, &people());
    editor.set_text(CLOSED, &linking("C"));
    told(&mut editor, "is undone in");
    assert_as_before(&editor);
    editor.set_text(CLOSED, &merged.0[1]);
    editor.set_text(OPEN, &merged.0[0]);
    told(&mut editor, "has been saved");
    assert_eq!(stored(&editor), merged.1);
}

#[test]
fn what_has_been_edited_since_is_not_undone() {
    let mut editor = started(false, &linked());
    merge(&mut editor, |_, _| true);
    told(&mut editor, "2 links move");
    editor.replace(CLOSED, "Name C", "Name C, edited");
    let merged = (editor.text(OPEN), editor.text(CLOSED), stored(&editor));
    editor.request("workspace/executeCommand", json!({ "command": "unimarc-lsp.undoChange" }));
    assert!(told(&mut editor, "edited since").contains(CLOSED));
    assert_eq!((editor.text(OPEN), editor.text(CLOSED), stored(&editor)), merged);
}

#[test]
fn a_preview_that_is_ticked_in_part_is_taken_back() {
    let ticks: [fn(&str, usize) -> bool; 3] =
        [|file, _| file == OPEN, |file, _| file == CLOSED, |_, number| number == 0];
    for is_ticked in ticks {
        let mut editor = started(true, &linked());
        merge(&mut editor, is_ticked);
        told(&mut editor, "has been taken back");
        assert_as_before(&editor);
        assert!(editor.received.iter().all(|message| !message.to_string().contains("links move")));
    }
    let mut editor = started(true, &linked());
    let edit = rename(&mut editor, "Tammik")["result"].take();
    assert!(edit["changeAnnotations"]["rename"]["description"].as_str().unwrap().contains(EXPORT));
    editor.apply(&edit, |file, _| file == CLOSED);
    assert!(told(&mut editor, "only in part").contains(EXPORT));
    assert_eq!(stored(&editor), linked());
    editor.request("workspace/executeCommand", json!({ "command": "unimarc-lsp.undoChange" }));
    told(&mut editor, "is undone in");
    assert_as_before(&editor);
}

/// With its only link in the export.
fn renamed_alone(names: &[&str]) -> Editor {
    let mut editor = started(false, &linked());
    editor.open(CLOSED, &person("C", "200 #1$aName C"));
    editor.replace(OPEN, "001 B\n", "001 B\n003 http://example.org/unsaved\n");
    for name in names {
        let edit = rename(&mut editor, name)["result"].take();
        editor.apply(&edit, |_, _| true);
        editor.replace(OPEN, "/unsaved", "/unsaved/more");
        told(&mut editor, "has been saved");
    }
    editor
}

#[test]
fn the_export_goes_back_when_the_text_is_given_up() {
    let endings: [fn(&mut Editor); 3] = [
        |editor| editor.close(OPEN),
        |editor| _ = editor.request("shutdown", Value::Null),
        |editor| editor.set_text(OPEN, &people()),
    ];
    for end in endings {
        let mut editor = renamed_alone(&["Tammes", "Tammet"]);
        std::fs::write(editor.path(OPEN), people()).unwrap();
        assert!(text_of(&stored(&editor)).contains("Tammet"));
        end(&mut editor);
        told(&mut editor, "is undone in");
        // Once this is answered, the second rename is undone too.
        editor.call("workspace/symbol", json!({ "query": "x" }));
        assert_eq!(stored(&editor), linked());
    }
}

#[test]
fn the_export_stays_when_the_text_is_saved() {
    let mut editor = renamed_alone(&["Tammes"]);
    let renamed = stored(&editor);
    std::fs::write(editor.path(OPEN), editor.text(OPEN)).unwrap();
    editor.close(OPEN);
    editor.diagnostics(CLOSED);
    std::fs::write(editor.path(OPEN), people()).unwrap();
    editor.request("shutdown", Value::Null);
    assert_eq!(stored(&editor), renamed);
}

#[test]
fn a_change_that_the_export_cannot_take_is_not_begun() {
    let file = legacy(&(person("X", "200 #1$aB@ezier") + &linking("L")), "0103", b"\xc2");
    let mut editor = started(false, &file);
    let refusal = rename(&mut editor, "Тамм")["error"]["message"].take();
    assert!(refusal.as_str().unwrap().contains("ISO 5426 has no"), "{refusal}");

    let edit = rename(&mut editor, "Tammik")["result"].take();
    Tab::open(&editor.path(EXPORT), &[]).replace("Name L", "Edited meanwhile").save();
    let meanwhile = stored(&editor);
    editor.apply(&edit, |_, _| true);
    told(&mut editor, "Nothing is changed");
    assert_eq!(
        (editor.text(OPEN), editor.text(CLOSED), stored(&editor)),
        (people(), linking("C"), meanwhile)
    );
}

#[test]
fn an_export_outside_the_collection_is_named_unless_it_is_a_copy() {
    let mut editor = started(false, &linked());
    let outside = export(linking("O"), "marcxml");
    std::fs::write(editor.path("backup.mrc"), linked()).unwrap();
    std::fs::write(editor.path("outside.xml"), &outside).unwrap();
    merge(&mut editor, |_, _| true);
    assert!(told(&mut editor, "is not changed").contains("outside.xml"));
    assert_eq!(std::fs::read(editor.path("outside.xml")).unwrap(), outside);
}

#[test]
fn a_file_of_changes_beside_its_export_has_no_finding() {
    let all = people() + &linking("C") + &linking("D");
    let stamped = |text: String| text.replace("005 2020", "005 2026");
    for (name, text, comes_first) in [
        ("changes.mrc", linking("C"), false),
        ("changes.unimarc", stamped(linking("C")), true),
        ("changes.unimarc", stamped(people() + &linking("C")), false),
    ] {
        let mut editor = Editor::bare();
        let mut files = [("export.mrc", &all), (name, &text)];
        files.rotate_left(usize::from(comes_first));
        files.iter().for_each(|(name, text)| _ = editor.open(name, text));
        editor.open("new.unimarc", &person("N", "200 #1$aKask\n500 #1$3D$aStale"));
        assert_eq!([editor.codes("export.mrc"), editor.codes(name)].concat(), [""; 0], "{name}");
        assert_eq!(editor.codes("new.unimarc"), ["staleLink"]);
    }
    let mut editor = Editor::bare();
    editor.open("export.mrc", &all);
    editor.open("new.unimarc", &linking("C"));
    let found = [editor.diagnostics("export.mrc"), editor.diagnostics("new.unimarc")].concat();
    assert_eq!(found[0]["code"], "duplicateIdentifier");
}
