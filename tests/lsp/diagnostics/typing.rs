//! What is shown while a line is typed.

use serde_json::{Value, json};

use crate::support::editor::{CURSOR, Editor, list, position, strings};

const FILE: &str = "untitled:a";

/// The codes of the next list for this version.
fn next_codes(editor: &mut Editor, version: u64) -> Vec<String> {
    let list_of = editor.next_where(|message| message["params"]["version"] == version);
    strings(list(&list_of["params"]["diagnostics"]), "code").into_iter().map(String::from).collect()
}

/// Types at the cursor of `marked`, and gives the first list after each key.
fn typed(editor: &mut Editor, marked: &str, keys: &str) -> Vec<Vec<String>> {
    editor.open(FILE, marked);
    let mut offset = marked.find(CURSOR).unwrap();
    let press = |key: char| {
        let at = position(&editor.text(FILE), offset);
        offset += key.len_utf8();
        let change = editor.change(FILE, json!({ "start": at, "end": at }), &key.to_string());
        editor.wire.send(&change);
        let version = editor.version(FILE);
        next_codes(editor, version)
    };
    keys.chars().map(press).collect()
}

#[test]
fn no_key_of_a_correct_line_shows_a_finding() {
    let mut editor = Editor::with_files(&[("b.unimarc", "001 NO\n215 ##$aNorvège")]);
    for line in [
        "// A note",
        "005 20260302101500.0",
        "010 ##$a0000000121032683",
        "100 ##$a20260302aengy50######ba0",
        "101 ##$afre$aita",
        "102 ##$aNO",
        "415 ##$5a$7ba0yba0y$8engger$aDorpat$m#1918#####",
        "415 .. $a Dorpat $x History",
        "515 ##$3NO$aNorvège",
        "801 #0$aNO$bExample$c20260302",
        "=415  \\\\$aDorpat",
    ] {
        let lists = typed(&mut editor, "215 ##$aTartu\n¦\n", line);
        let first = lists.iter().position(|codes| !codes.is_empty());
        assert_eq!(first.map(|key| (key, &lists[key])), None, "{line}");
    }
}

#[test]
fn what_was_withheld_follows_after_a_pause_for_the_same_version() {
    let mut editor = Editor::bare();
    for (marked, key) in [("215 ##$aTartu\n2¦", "0"), ("215 ##$aTartu¦", "$"), ("101 ##$af¦", "r")]
    {
        assert_eq!(typed(&mut editor, marked, key), [[""; 0]]);
        let version = editor.version(FILE);
        assert_eq!(next_codes(&mut editor, version).len(), 1, "{marked}");
    }
}

#[test]
fn a_finished_fault_and_the_other_findings_are_shown_at_once() {
    let mut editor = Editor::bare();
    for (marked, key, code) in [
        ("215 ##$aTartu$¦", "q", "undefinedSubfield"),
        ("102 ##$aQ¦", "1", "undefinedCode"),
        ("801 #0$aNO$bA$c2026130¦", "1", "invalidDate"),
        ("260 1#$dGent¦", "$", "invalidIndicator"),
        ("260 1#$dGent\n¦", "4", "invalidIndicator"),
        ("215 ##$aTart¦$x", "u", "emptySubfield"),
    ] {
        assert_eq!(typed(&mut editor, marked, key), [[code]], "{marked}");
    }
    assert_eq!(typed(&mut editor, "215 ##$aTartu$¦", "\n")[0].len(), 1);
}

#[test]
fn moving_the_cursor_away_ends_the_wait() {
    let mut editor = Editor::bare();
    typed(&mut editor, "215 ##$aTartu\n¦", "41");
    let start = json!({ "line": 0, "character": 0 });
    editor.actions(FILE, &json!({ "start": start, "end": start }));
    editor.call("no/such", Value::Null);
    let last = editor.received.last().unwrap();
    assert_eq!(list(&last["params"]["diagnostics"]).len(), 1);
}

#[test]
fn deleting_one_letter_is_typing_whatever_the_columns_count() {
    for (unit, letter, width) in
        [("utf-16", "Ж", 1), ("utf-8", "Ж", 2), ("utf-8", "山", 3), ("utf-16", "𠮷", 2)]
    {
        let capabilities = json!({ "general": { "positionEncodings": [unit] } });
        let mut editor = Editor::start(&[], capabilities, false);
        editor.open(FILE, &format!("215 ##$a{letter}"));
        let [start, end] = [8, 8 + width].map(|column| json!({ "line": 0, "character": column }));
        let change = editor.change(FILE, json!({ "start": start, "end": end }), "");
        editor.wire.send(&change);
        assert_eq!(next_codes(&mut editor, 2), [""; 0], "{letter} in {unit}");
        assert_eq!(next_codes(&mut editor, 2), ["emptySubfield"]);
    }
}
