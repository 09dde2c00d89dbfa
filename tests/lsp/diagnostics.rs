mod by_rule;
mod typing;

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::support::editor::{Editor, covered, strings};

const FILE: &str = "a.unimarc";

#[test]
fn splitting_and_joining_records_changes_their_findings() {
    let mut editor = Editor::bare();
    editor.open(FILE, "215 ##$aOslo\n215 ##$aLima\n");
    assert_eq!(editor.codes(FILE), ["repeatedHeading"]);
    editor.replace(FILE, "\n", "\n\n");
    assert!(editor.codes(FILE).is_empty());
    editor.replace(FILE, "\n\n", "\n");
    assert_eq!(editor.codes(FILE), ["repeatedHeading"]);
}

#[test]
fn only_cr_and_lf_end_a_line() {
    let mut editor = Editor::bare();
    let text = "\u{feff}260 ##$dA\u{2028}B\u{85}C\u{c}D\r460 ##$dE\r\n460 ##$qx";
    editor.open(FILE, text);
    assert_eq!(editor.codes(FILE), ["invisibleCharacter", "undefinedSubfield"]);
    let range = editor.diagnostics(FILE)[1]["range"].take();
    assert_eq!((range["start"]["line"].as_u64(), covered(text, &range)), (Some(2), "$q"));
}

#[test]
fn a_cut_list_says_so_and_keeps_errors_and_what_is_near_the_last_edit() {
    let mut editor = Editor::with_files(&[("unimarc.toml", "max-diagnostics = 10")]);
    let warnings: String = (0..300).map(|number| format!("260 ##$dTown {number}$e\n\n")).collect();
    editor.open(FILE, &format!("{warnings}260 1#$dLast"));
    let codes = editor.codes(FILE);
    assert_eq!(
        (codes.len(), &codes[9][..], &codes[10][..]),
        (11, "invalidIndicator", "tooManyDiagnostics")
    );
    editor.replace(FILE, "Town 150", "City 150");
    let diagnostics = editor.diagnostics(FILE);
    assert!(diagnostics.iter().any(|diagnostic| diagnostic["range"]["start"]["line"] == 300));
    assert!(strings(&diagnostics, "code").contains(&"invalidIndicator"));
    assert!(strings(&diagnostics, "message")[10].starts_with("10 of 301 findings"));
}

#[test]
fn a_record_past_the_limit_is_refused_but_still_has_hover() {
    let mut editor = Editor::bare();
    let lines = "415 ##$aA\n".repeat(15_000);
    let at = editor.open(FILE, &format!("{lines}415 ##$¦aB\n{lines}"));
    assert_eq!(editor.codes(FILE), ["limitExceeded"]);
    assert!(editor.request("textDocument/hover", at).to_string().contains("Entry Element"));
}

fn lines(from: u64, to: u64) -> Value {
    json!({ "start": { "line": from, "character": 0 }, "end": { "line": to, "character": 0 } })
}

fn is_drawn(diagnostics: &[Value], line: u64) -> bool {
    diagnostics.iter().take(500).any(|diagnostic| diagnostic["range"]["start"]["line"] == line)
}

#[test]
fn the_findings_where_the_user_is_are_among_the_first_500() {
    // One list is only too long to be drawn, and the other is cut as well.
    for errors in [800, 3000] {
        let mut editor = Editor::uninitialized(&[]);
        editor.initialize(json!({ "clientInfo": { "name": "Visual Studio Code" } }));
        let text: String = (0..errors).map(|number| format!("260 1#$dTown {number}\n\n")).collect();
        let last = 2 * errors;
        for method in [
            "textDocument/inlayHint",
            "textDocument/semanticTokens/range",
            "textDocument/codeAction",
            "textDocument/hover",
            "unimarc/visibleRange",
        ] {
            let mut params = editor.open(FILE, &format!("{text}260 ##$dLast$e"));
            assert!(!is_drawn(&editor.diagnostics(FILE), last));
            params["range"] = lines(last - 40, last);
            params["position"] = params["range"]["end"].clone();
            params["context"] = json!({ "diagnostics": [] });
            match method.starts_with("unimarc") {
                true => editor.notify(method, params),
                false => _ = editor.request(method, params),
            }
            let diagnostics = editor.diagnostics(FILE);
            assert!(is_drawn(&diagnostics, last), "{method}");
            assert_eq!(diagnostics.len() as u64, (errors + 1).min(1000));
        }
        // New squiggles make VS Code ask for the actions at its cursor, which is out of view.
        editor.actions(FILE, &lines(0, 0));
        let diagnostics = editor.diagnostics(FILE);
        assert!(is_drawn(&diagnostics, last) && is_drawn(&diagnostics, 0));
        editor.replace(FILE, "Town 600", "Town 600$qx");
        assert!(is_drawn(&editor.diagnostics(FILE), 1200));
    }
}

#[test]
fn a_code_links_to_its_rule_if_the_editor_can_show_that() {
    let link = |supports: bool, options: Value| {
        let mut editor = Editor::uninitialized(&[]);
        let capabilities = json!({ "textDocument": { "publishDiagnostics": { "codeDescriptionSupport": supports } } });
        editor
            .initialize(json!({ "capabilities": capabilities, "initializationOptions": options }));
        editor.open(FILE, "260 1#$dGent");
        (editor.diagnostics(FILE)[0]["codeDescription"]["href"].take(), editor)
    };
    let (href, editor) = link(true, Value::Null);
    let page = Url::parse(href.as_str().unwrap()).unwrap().to_file_path().unwrap();
    assert!(page.starts_with(editor.path(".cache")));
    let page = std::fs::read_to_string(page).unwrap();
    assert!(page.starts_with("# invalidIndicator\n") && page.contains("Wrong:"), "{page}");
    let own = json!({ "server": { "ruleLink": "help:rules/{code}" } });
    assert_eq!(link(true, own).0, "help:rules/invalidIndicator");
    let (href, editor) = link(false, Value::Null);
    assert!(href.is_null() && !editor.path(".cache").exists());
}
