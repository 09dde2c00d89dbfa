//! Two files, of which one is not open.

mod completing;
mod copies;
mod findings;
mod numbers;
mod renaming;

use serde_json::{Value, json};

use crate::completion::accept;
use crate::support::editor::{Editor, covered, list, strings};

pub const OPEN: &str = "places.unimarc";
pub const CLOSED: &str = "données/pays nordiques é.unimarc";

pub fn record(identifier: &str, fields: &str) -> String {
    let entity = if fields.starts_with("200") { 'a' } else { 'c' };
    format!(
        "LDR 00000nx##{entity}2200000###450#\n001 {identifier}\n100 ##$a20260302aengy50######ba0\n{fields}\n801 #0$aNO$bExample\n\n"
    )
}

pub fn editor() -> Editor {
    let closed = record("NO", "215 ##$aNorvège\n415 ##$aNoreg")
        + &record("P1", "200 #1$aNordraak$bRikard\n515 ##$3OSL$aOslo\n607 ##$3OSL$aOslo$xHistory");
    Editor::with_files(&[(CLOSED, &closed)])
}

fn covered_in_closed(editor: &Editor, location: &Value) -> String {
    assert_eq!(location["uri"], editor.uri(CLOSED));
    covered(&editor.text(CLOSED), &location["range"]).into()
}

#[test]
fn definition_and_hover_follow_a_link_by_identifier_or_by_name() {
    let mut editor = editor();
    for marked in ["515 ##$3N¦O", "515 ##$3NO$aNor¦ge", "515 ##$aNORVE\u{300}¦GE"] {
        let at = editor.open(OPEN, marked);
        let target = editor.request("textDocument/definition", at.clone());
        assert_eq!(covered_in_closed(&editor, &target[0]), "215 ##$aNorvège");
        assert!(editor.request("textDocument/hover", at).to_string().contains("415 ##$aNoreg"));
    }
}

#[test]
fn references_are_the_links_to_a_record() {
    let mut editor = editor();
    let mut at = editor.open(OPEN, &record("OSL", "215 ##$aOs¦lo"));
    at["context"] = json!({ "includeDeclaration": false });
    let found = editor.request("textDocument/references", at);
    assert_eq!(
        list(&found)
            .iter()
            .map(|location| covered_in_closed(&editor, location))
            .collect::<Vec<_>>(),
        ["OSL", "OSL"]
    );
}

#[test]
fn rename_updates_every_linked_access_point() {
    let mut editor = editor();
    let text = |name: &str, stale: &str| {
        record("OSL", &format!("215 ##$a{name}"))
            + &format!("215 ##$aFrogner\n515 .. $3 OSL $5 z $a {stale}\n415 ##$aOslo vest")
    };
    let mut at = editor.open(OPEN, &text("Os¦lo", "Oslo $x Old"));
    assert_eq!(
        covered(&editor.text(OPEN), &editor.request("textDocument/prepareRename", at.clone())),
        "Oslo"
    );
    at["newName"] = "O$lo".into();
    let edit = editor.request("textDocument/rename", at.clone());
    assert_eq!(editor.after(OPEN, &edit), text("O{dollar}lo", "O{dollar}lo $x Old"));
    assert_eq!(editor.after(CLOSED, &edit), editor.text(CLOSED).replace("Oslo", "O{dollar}lo"));
    at["position"]["line"] = 0.into();
    assert!(
        editor.call("textDocument/rename", at)["error"]["message"]
            .as_str()
            .unwrap()
            .contains("heading")
    );
}

#[test]
fn rename_leaves_the_links_in_another_script() {
    let mut editor = editor();
    let text = record("T", "215 ##$7ba0yba0a$aTv¦er\n215 ##$7ba0yca0y$aТверь")
        + "515 ##$3T$aТверь\n515 ##$3T$aTver";
    let mut at = editor.open(OPEN, &text);
    at["newName"] = "Kalinin".into();
    let edit = editor.request("textDocument/rename", at);
    assert_eq!(editor.after(OPEN, &edit), editor.text(OPEN).replace("Tver", "Kalinin"));
}

#[test]
fn completion_offers_headings_of_the_right_entity_and_fills_in_the_link() {
    let mut editor = editor();
    for (marked, expected) in [
        ("515 ##$5g$anor¦", "515 ##$3NO$5g$aNorvège"),
        ("515 .. $5 g $a noreg¦", "515 .. $3 NO $5 g $a Norvège"),
        ("607 ##$aNor¦$xHistory", "607 ##$3NO$aNorvège$xHistory"),
        ("500 #0$3old$aNor¦", "500 #1$3P1$aNordraak$bRikard"),
        ("715 ##$3¦", "715 ##$3NO$aNorvège"),
    ] {
        let at = editor.open(OPEN, marked);
        let items = editor.request("textDocument/completion", at)["items"].take();
        assert_eq!(
            list(&items).iter().map(|item| accept(marked, item)).collect::<Vec<_>>(),
            [expected]
        );
    }
}

#[test]
fn search_finds_headings_variants_and_identifiers_whatever_the_accents() {
    let mut editor = editor();
    for (query, name) in [
        ("NORVEGE", "Norvège"),
        ("noreg", "Noreg → Norvège"),
        ("p1", "P1 → Nordraak, Rikard"),
        ("rik nord", "Nordraak, Rikard"),
    ] {
        assert_eq!(
            strings(list(&editor.request("workspace/symbol", json!({ "query": query }))), "name"),
            [name]
        );
    }
}

#[test]
fn a_finding_across_files_points_at_the_other_place() {
    let mut editor = editor();
    for (text, code, there) in [
        (record("NO", "215 ##$aOther"), "duplicateIdentifier", "NO"),
        ("215 ##$7ba0yba0y$a{NSB}nor{NSE}vège ".into(), "duplicateHeading", "Norvège"),
        ("215 ##$aOther\n415 ##$aNorvège".into(), "variantConflict", "Norvège"),
        ("515 ##$3NO$aNorge".into(), "staleLink", "Norvège"),
    ] {
        editor.open(OPEN, &text);
        let diagnostics = editor.diagnostics(OPEN);
        assert_eq!(strings(&diagnostics, "code"), [code]);
        assert_eq!(
            covered_in_closed(&editor, &diagnostics[0]["relatedInformation"][0]["location"]),
            there
        );
    }
}

#[test]
fn what_only_looks_alike_does_not_clash() {
    let mut editor = editor();
    let deleted = record("NO", "215 ##$aNorvège").replace("nx##", "dx##");
    for text in [
        "250 ##$aNorvège",
        "152 ##$blocal\n215 ##$aNorvège",
        "215 ##$aNorvege",
        "215 ##$aOther\n415 ##$aNoreg",
        "515 ##$3ELSEWHERE$aX",
        &deleted,
    ] {
        editor.open(OPEN, text);
        assert_eq!(editor.codes(OPEN), [""; 0], "{text}");
    }
}

#[test]
fn a_profile_says_how_a_link_names_its_record() {
    let mut editor = editor();
    editor.open(OPEN, &(record("FRBNF12345678X", "215 ##$aBergen") + "515 ##$312345678$aBjørgvin"));
    assert!(editor.codes(OPEN).contains(&"staleLink".into()));
}

#[test]
fn findings_follow_an_edit_in_another_file_and_its_closing() {
    let mut editor = editor();
    editor.open(OPEN, "515 ##$3NO$aNorvège");
    editor.open(CLOSED, &editor.text(CLOSED));
    editor.replace(CLOSED, "Norvège", "Norge");
    assert_eq!(editor.codes(OPEN), ["staleLink"]);
    editor.close(CLOSED);
    editor.wait_for_codes(OPEN, &[]);
}

#[test]
fn findings_follow_files_on_disk_with_or_without_a_watcher() {
    let watching =
        json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } });
    for (capabilities, is_told) in [(watching, true), (json!({}), false)] {
        let mut editor = Editor::start(&[], capabilities, true);
        editor.open(OPEN, "215 ##$aNorge");
        let tell = |editor: &mut Editor, kind: u8| {
            if is_told {
                editor.wait_for(|message| message["method"] == "client/registerCapability");
                editor.notify(
                    "workspace/didChangeWatchedFiles",
                    json!({ "changes": [{ "uri": editor.uri(CLOSED), "type": kind }] }),
                );
            }
        };
        editor.write(CLOSED, "215 ##$aNorge");
        tell(&mut editor, 1);
        editor.wait_for_codes(OPEN, &["duplicateHeading"]);
        std::fs::remove_file(editor.path(CLOSED)).unwrap();
        tell(&mut editor, 3);
        editor.wait_for_codes(OPEN, &[]);
    }
}

#[test]
fn an_open_file_does_not_clash_with_itself_on_disk_however_its_uri_is_spelled() {
    let mut editor = editor();
    let uri = editor.uri(CLOSED).replace("pays", "%70ays").replace("%C3%A9", "%c3%a9");
    let document =
        json!({ "uri": uri, "languageId": "unimarc", "version": 1, "text": editor.text(CLOSED) });
    editor.notify("textDocument/didOpen", json!({ "textDocument": document }));
    assert_eq!(
        editor.next_where(|message| message["params"]["uri"] == uri)["params"]["diagnostics"],
        json!([])
    );
}

#[test]
fn a_large_file_offers_its_headings_as_soon_as_it_is_open() {
    let mut editor = Editor::bare();
    let towns: String = (0..3000).map(|number| format!("215 ##$aTown {number}\n\n")).collect();
    let at = editor.open(OPEN, &format!("215 ##$aFirst\n\n{towns}515 ##$afir¦"));
    assert_eq!(editor.request("textDocument/completion", at)["items"][0]["label"], "First");
}
