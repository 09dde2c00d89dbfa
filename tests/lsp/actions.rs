use serde_json::{Value, json};

use crate::links::{CLOSED, OPEN, editor, record};
use crate::support::Folder;
use crate::support::editor::{Editor, list, strings};

fn fix_all(editor: &mut Editor) -> Value {
    let range = editor.diagnostics(OPEN)[0]["range"].take();
    editor
        .actions(OPEN, &range)
        .into_iter()
        .find(|action| action["title"].as_str().unwrap().starts_with("Fix all"))
        .unwrap()
}

#[test]
fn a_stale_link_is_updated_and_keeps_its_control_subfields() {
    let mut editor = editor();
    editor.open(OPEN, "500 #0$3P1$5z$aNordraach$cComposer$4230");
    let edit = editor.preferred_fix(OPEN);
    assert_eq!(editor.after(OPEN, &edit), "500 #1$3P1$5z$aNordraak$bRikard$4230");
}

#[test]
fn the_reciprocal_link_is_added_to_the_other_file() {
    for (code, inverse) in [('g', 'h'), ('a', 'b')] {
        let mut editor = editor();
        editor.open(OPEN, &record("OSL", &format!("215 ##$aOslo\n515 ##$3NO$5{code}$aNorvège")));
        let edit = editor.preferred_fix(OPEN);
        let after = editor.after(CLOSED, &edit);
        assert_eq!(
            after,
            editor
                .text(CLOSED)
                .replace("Noreg\n", &format!("Noreg\n515 ##$3OSL$5{inverse}$aOslo\n"))
        );
        editor.open(CLOSED, &after);
        assert!(editor.codes(OPEN).is_empty() && editor.codes(CLOSED).is_empty());
    }
}

#[test]
fn a_missing_field_is_added_with_the_line_ends_of_the_file() {
    let mut editor = editor();
    editor.open(
        OPEN,
        &record("X", "215 ##$aX").replace("801 #0$aNO$bExample\n", "").replace('\n', "\r\n"),
    );
    let edit = editor.preferred_fix(OPEN);
    let after = editor.after(OPEN, &edit);
    assert!(after.contains("$aX\r\n801 #0$a"), "{after}");
    editor.open(OPEN, &after);
    assert!(editor.codes(OPEN).iter().all(|code| code == "placeholder"));
}

#[test]
fn all_findings_of_one_kind_are_fixed_at_once() {
    let mut editor = editor();
    editor.open(OPEN, "260 1#$dA\n460 #2$dB$f30.08.1840\n\n260 11$dC");
    let action = fix_all(&mut editor);
    assert_eq!(
        editor.after(OPEN, &action["edit"]),
        "260 ##$dA\n460 ##$dB$f30.08.1840\n\n260 ##$dC"
    );
}

#[test]
fn a_large_fix_is_worked_out_only_when_chosen() {
    let capabilities = json!({ "textDocument": { "codeAction": { "resolveSupport": { "properties": ["edit"] } } } });
    let mut editor = Editor::start(&[], capabilities, false);
    let text: String = (0..300).map(|number| format!("260 1#$dTown {number}\n\n")).collect();
    editor.open(OPEN, &text);
    let action = fix_all(&mut editor);
    assert!(action["edit"].is_null());
    let resolved = editor.request("codeAction/resolve", action);
    assert_eq!(editor.after(OPEN, &resolved["edit"]), text.replace("1#", "##"));
}

#[test]
fn fix_on_save_applies_only_what_is_certain() {
    let mut editor = editor();
    editor.open(OPEN, "260 1#$dA$f05.06.1840\n515 ##$3NO$aNorge\n400 1#$aSand");
    let expected = editor.text(OPEN).replace("260 1#", "260 ##");
    assert_eq!(after_source_action(&mut editor, OPEN, "source.fixAll"), Some(expected));
}

/// The text after the one action of this kind, if there is one.
pub fn after_source_action(editor: &mut Editor, name: &str, kind: &str) -> Option<String> {
    let start = json!({ "line": 0, "character": 0 });
    let params = json!({
        "textDocument": { "uri": editor.uri(name) },
        "range": { "start": start, "end": start },
        "context": { "diagnostics": [], "only": [kind] },
    });
    let actions = editor.request("textDocument/codeAction", params);
    assert!(list(&actions).len() <= 1);
    list(&actions).first().map(|action| editor.after(name, &action["edit"]))
}

const SETTINGS: &str = "[agency]\ncountry = 'NO'\nname = 'Example'";

fn unfinished(id: u8) -> String {
    format!(
        "LDR 00000####a2200000###4500\n001 {id}\n100 ##$a20110304##############nory50#######\n\
         215 ##\\$аBodø {id}\n400 ##$aRoe$bJane\n\n"
    )
}

#[test]
fn the_editor_fixes_what_the_command_line_fixes() {
    for line_end in ["\n", "\r\n", "\r"] {
        let text = (unfinished(1) + &unfinished(2)).replace('\n', line_end);
        let mut editor = Editor::with_files(&[("unimarc.toml", SETTINGS)]);
        editor.open(OPEN, &text);
        for (kind, flags) in
            [("source.fixAll", "--fix"), ("source.fixLikely", "--fix --unsafe-fixes")]
        {
            let folder =
                Folder::with(&[("unimarc.toml", SETTINGS.as_bytes()), ("a", text.as_bytes())]);
            let checked = folder.run(&format!("check {flags} a"));
            let after = after_source_action(&mut editor, OPEN, kind).unwrap();
            assert_eq!(after.as_bytes(), folder.read("a"));
            assert_eq!(checked.status == 0, kind == "source.fixLikely", "{after}");
        }
    }
}

fn titles_of_fix_all(settings: &str) -> Vec<String> {
    let mut editor = Editor::with_files(&[("unimarc.toml", settings)]);
    editor.open(OPEN, &(unfinished(1) + &unfinished(2)));
    let range = editor.diagnostics(OPEN)[0]["range"].take();
    let actions = editor.actions(OPEN, &range);
    let titles = strings(&actions, "title");
    assert!(titles[0].starts_with("Add field 801"), "{titles:?}");
    titles[1..].iter().map(|&title| title.into()).collect()
}

#[test]
fn fix_all_is_offered_only_with_the_agencys_values_and_sound_settings() {
    assert_eq!(
        titles_of_fix_all(SETTINGS),
        [
            "Fix all missingField findings in this file",
            "Fix all findings with a safe or unsafe fix in this file"
        ]
    );
    assert_eq!(titles_of_fix_all("[agency]\ncountry = 'NO'"), [""; 0]);
    let faulty = format!("schemas = ['lost.json']\n{SETTINGS}");
    assert_eq!(titles_of_fix_all(&faulty), [""; 0]);
    let mut editor = Editor::with_files(&[("unimarc.toml", &faulty)]);
    editor.open(OPEN, "260 1#$dA");
    assert_eq!(after_source_action(&mut editor, OPEN, "source.fixAll"), None);
}
