//! Our own requests about the findings that `max-diagnostics` cuts.

use serde_json::{Value, json};

use crate::support::editor::{Editor, covered, list};

const FILE: &str = "untitled:towns";

fn by_rule(editor: &mut Editor, listed: Value) -> Vec<Value> {
    let params = json!({ "textDocument": { "uri": FILE }, "listed": listed });
    list(&editor.request("unimarc/findingsByRule", params)).into()
}

fn counts(editor: &mut Editor) -> Vec<(String, u64)> {
    let count =
        |rule: &Value| (rule["code"].as_str().unwrap().into(), rule["count"].as_u64().unwrap());
    by_rule(editor, json!({})).iter().map(count).collect()
}

#[test]
fn all_findings_are_counted_and_listed_though_the_diagnostics_are_cut() {
    let mut editor = Editor::uninitialized(&[]);
    editor.initialize(
        json!({ "capabilities": {}, "initializationOptions": { "maxDiagnostics": 3 } }),
    );
    let text: String = (0..10)
        .map(|number| format!("215 ##$aTown {number}\n415 1#$aPlace {number}\n\n"))
        .collect();
    editor.open(FILE, &text);
    assert_eq!(editor.diagnostics(FILE).len(), 4);

    let rules = by_rule(&mut editor, json!({ "invalidIndicator": 7, "noSuchRule": 1 }));
    assert_eq!(
        (rules.len(), &rules[0]["count"], &rules[0]["severity"]),
        (1, &json!(10), &json!(1))
    );
    let findings = list(&rules[0]["findings"]);
    assert_eq!((findings.len(), &findings[6]["heading"]), (7, &json!("Town 6")));
    assert_eq!(covered(&text, &findings[6]["range"]), "1");
    assert_eq!(findings[0]["message"], editor.diagnostics(FILE)[0]["message"]);
}

#[test]
fn the_counts_follow_an_edit_to_another_record_and_a_change_of_settings() {
    let mut editor = Editor::bare();
    editor.open(FILE, "215 ##$aTartu\n515 ##$3B$aEstland\n\n215 1#$aEstonia\n001 B\n");
    let before = counts(&mut editor);
    let has = |counts: &[(String, u64)], code: &str| counts.contains(&(code.into(), 1));
    assert!(has(&before, "staleLink") && has(&before, "invalidIndicator"), "{before:?}");

    editor.replace(FILE, "Estonia", "Estland");
    let after = counts(&mut editor);
    assert!(!has(&after, "staleLink") && has(&after, "invalidIndicator"), "{after:?}");

    let settings = json!({ "unimarc": { "rules": { "invalidIndicator": "off" } } });
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": settings }));
    assert!(!has(&counts(&mut editor), "invalidIndicator"));
}

#[test]
fn every_finding_is_reached_in_turn_either_way_though_the_diagnostics_are_cut() {
    let mut editor = Editor::uninitialized(&[]);
    editor.initialize(
        json!({ "capabilities": {}, "initializationOptions": { "maxDiagnostics": 1 } }),
    );
    let mut at = editor.open(FILE, "215 ##$aTartu\n");
    assert_eq!(editor.request("unimarc/nextFinding", at.clone()), Value::Null);

    editor.open(FILE, "215 ##$aTartu\n415 1#$aA\n415 1#$aB\n\n215 ##$aElva\n\n215 1#$aNarva\n");
    for (backwards, lines) in [(false, [1, 2, 6, 1]), (true, [6, 2, 1, 6])] {
        at["backwards"] = backwards.into();
        for line in lines {
            at["position"] = editor.request("unimarc/nextFinding", at.clone());
            assert_eq!(at["position"], json!({ "line": line, "character": 4 }));
        }
    }
}
