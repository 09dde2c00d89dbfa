//! Tests, steps and an agency's own rules in an editor.

use serde_json::{Value, json};

use crate::support::editor::{Editor, applied, covered, list, strings};

const FILE: &str = "a.unimarc";
const TOWNS: &str = "001 A\r\n215 ##$a𠮷 Oslo\r\n999 ##$ax\r\n\r\n// Peru.\r\n001 B\r\n215 ##$aLima\r\n415 ##$aX\r\n415 ##$aY";
const RULE: &str =
    "[[checks]]\nname = 'noSource'\nwhen = '215 and not 810'\nmessage = 'Give a source.'\n";

fn ask(editor: &mut Editor, request: &str, text: &str, kind: &str) -> Value {
    let params = json!({ "textDocument": { "uri": editor.uri(FILE) }, "text": text, "kind": kind });
    editor.request(&format!("unimarc/{request}"), params)
}

fn with_towns() -> Editor {
    let mut editor = Editor::with_files(&[
        ("b.unimarc", "001 C\n215 ##$aBergen\n515 ##$3A$a𠮷 Oslo\n"),
        ("ids.txt", "B\n"),
    ]);
    editor.open(FILE, TOWNS);
    editor
}

#[test]
fn records_are_found_at_the_place_that_was_tested() {
    let mut editor = with_towns();
    for (test, place, heading) in [
        ("215$a/2-5 = 'Oslo'", "Oslo", "𠮷 Oslo"),
        ("not 999", "215 ##$aLima", "Lima"),
        ("001 in file('ids.txt')", "B", "Lima"),
    ] {
        let found = ask(&mut editor, "findRecords", test, "");
        let records = list(&found["records"]);
        assert_eq!(
            (covered(TOWNS, &records[0]["range"]), strings(records, "heading")),
            (place, vec![heading])
        );
    }
    assert!(
        ask(&mut editor, "findRecords", "216$w", "")["report"].to_string().contains("mistyped")
    );
    assert_eq!(ask(&mut editor, "findRecords", "215 nad 415", "")["mistake"]["faulty"], "nad");
}

#[test]
fn steps_give_edits_for_all_records_or_for_none() {
    let mut editor = with_towns();
    let preview =
        ask(&mut editor, "editRecords", "delete 999\nreplace 215$a 'Oslo' 'Christiania'", "");
    let edited = TOWNS.replace("999 ##$ax\r\n", "").replace("Oslo", "Christiania");
    assert_eq!(applied(TOWNS, list(&preview["edits"])), edited);
    assert!(
        preview["after"]
            .as_str()
            .is_some_and(|after| edited.starts_with(after) && !after.contains("Lima"))
    );
    let report = preview["report"].to_string();
    assert!(report.contains("1 record would change") && report.contains("link to"), "{report}");

    let refused = ask(&mut editor, "editRecords", "delete 999\nset 215$a '{415$a}'", "");
    assert!(list(&refused["edits"]).is_empty() && refused["report"].to_string().contains("Lima"));
}

#[test]
fn completion_offers_what_the_format_has_there() {
    let mut editor = with_towns();
    for (kind, typed, completed) in [
        ("test", "215 and not sour", "215 and not 810"),
        ("test", "415{$", "415{$a"),
        ("test", "100$a/", "100$a/9-11"),
        ("test", "102$a = \"Esto", "102$a = \"EE\""),
        ("test", "(215)", "(215) and"),
        ("test", "finding(stale", "finding(staleLink"),
        ("steps", "set 200^2 ", "set 200^2 \"1\""),
        ("steps", "change 200$a to t", "change 200$a to titlecase"),
    ] {
        let answer = ask(&mut editor, "assistQuery", typed, kind);
        assert!(
            strings(list(&answer["completions"]), "text").contains(&completed),
            "{typed}: {answer}"
        );
    }
    assert!(ask(&mut editor, "assistQuery", "delete 9--", "steps")["mistake"].is_null());
    assert_eq!(
        ask(&mut editor, "assistQuery", "delete é", "steps")["mistake"]["before"],
        "delete "
    );
}

#[test]
fn an_own_rule_follows_the_typing_and_can_be_turned_off() {
    let mut editor = Editor::with_files(&[("unimarc.toml", RULE)]);
    editor.open(FILE, "215 ##$aOslo\n830 ##$aAtlas\n");
    let finding = editor.diagnostics(FILE).remove(0);
    assert_eq!([&finding["code"], &finding["message"]], ["noSource", "Give a source."]);
    assert_eq!(covered(&editor.text(FILE), &finding["range"]), "215 ##$aOslo");
    editor.replace(FILE, "830", "810");
    editor.wait_for_codes(FILE, &[]);
    editor.replace(FILE, "810", "830");
    editor.wait_for_codes(FILE, &["noSource"]);

    let settings = json!({ "settings": { "unimarc": { "rules": { "noSource": "error" } } } });
    editor.notify("workspace/didChangeConfiguration", settings);
    editor.wait_for(|message| message["params"]["diagnostics"][0]["severity"] == 1);
    let actions = editor.all_actions(FILE, &finding["range"]);
    let off =
        actions.iter().find(|action| action["command"]["command"] == "unimarc-lsp.turnRuleOff");
    editor.request("workspace/executeCommand", off.unwrap()["command"].clone());
    editor.wait_for_codes(FILE, &[]);
}
