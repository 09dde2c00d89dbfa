//! Outline, folding, formatting, tokens and hints.

use serde_json::{Value, json};

use crate::completion::languages::editor_in;
use crate::links::OPEN;
use crate::support::editor::{Editor, applied, covered, list, strings};

const TEXT: &str =
    "// Towns\n001 T1\n215 .. $a Tartu\n415 .. $8 engger $a Dorpat\n\n200 #1$aRoe{dollar}$bAnna\n";

fn ask(editor: &mut Editor, method: &str, lines: [u32; 2]) -> Value {
    let mut params = editor.open(OPEN, TEXT);
    params["range"] = json!({ "start": { "line": lines[0], "character": 0 }, "end": { "line": lines[1], "character": 0 } });
    params["options"] = json!({ "tabSize": 4, "insertSpaces": true });
    editor.request(&format!("textDocument/{method}"), params)
}

#[test]
fn the_outline_and_the_folds_go_by_record() {
    let nested = json!({ "textDocument": { "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } } });
    let symbols = ask(&mut Editor::start(&[], nested, false), "documentSymbol", [0, 0]);
    assert_eq!(strings(list(&symbols), "name"), ["Tartu", "Roe$, Anna"]);
    assert_eq!(covered(TEXT, &symbols[0]["selectionRange"]), "215 .. $a Tartu");
    assert_eq!(
        ask(&mut Editor::bare(), "foldingRange", [0, 0]),
        json!([{ "startLine": 1, "endLine": 3, "kind": "region" }])
    );
}

#[test]
fn a_long_outline_is_made_beside_the_editing() {
    let mut editor = Editor::bare();
    let at = editor.open(
        OPEN,
        &(0..2000).map(|number| format!("215 ##$aTown {number}\n\n")).collect::<String>(),
    );
    assert_eq!(editor.request("textDocument/documentSymbol", at)[1999]["name"], "Town 1999");
}

#[test]
fn formatting_gives_the_clean_notation_for_the_lines_asked() {
    let mut editor = Editor::bare();
    let first = TEXT.replace("215 .. $a Tartu", "215 ##$aTartu");
    assert_eq!(applied(TEXT, list(&ask(&mut editor, "rangeFormatting", [2, 3]))), first);
    let both = first.replace("415 .. $8 engger $a Dorpat", "415 ##$8engger$aDorpat");
    assert_eq!(applied(TEXT, list(&ask(&mut editor, "formatting", [0, 0]))), both);
}

#[test]
fn tokens_cover_the_range_asked() {
    let mut editor = Editor::bare();
    let tokens = ask(&mut editor, "semanticTokens/range", [5, 6]);
    let legend = &editor.offer["semanticTokensProvider"]["legend"]["tokenTypes"];
    let (line, mut start) = (TEXT.lines().nth(5).unwrap(), 0);
    let shown = list(&tokens["data"]).chunks(5).map(|token| {
        let [offset, length, kind] = [1, 2, 3].map(|part| token[part].as_u64().unwrap() as usize);
        start += offset;
        format!("{} {}", &line[start..start + length], legend[kind].as_str().unwrap())
    });
    assert_eq!(
        shown.collect::<Vec<_>>(),
        [
            "200 keyword",
            "# enumMember",
            "1 enumMember",
            "$a property",
            "{dollar} regexp",
            "$b property"
        ]
    );
    assert_eq!(list(&ask(&mut editor, "semanticTokens/full", [0, 0])["data"])[..3], [0, 0, 8]);
}

#[test]
fn hints_name_subfields_and_decode_values_and_each_can_be_turned_off() {
    let decoded = "catalogued in English, name in German";
    let names = ["Languages", "Entry Element"];
    for (settings, expected) in [
        ("", vec!["German"]),
        ("inlay-hints.coded-values = false", vec![names[1]]),
        ("inlay-hints.full = true", vec![names[0], decoded, names[1]]),
        ("inlay-hints = { full = true, subfield-names = false }", vec![decoded]),
        ("inlayHints = { full = true, codedValues = false }", names.into()),
    ] {
        let hints =
            ask(&mut Editor::with_files(&[("unimarc.toml", settings)]), "inlayHint", [3, 4]);
        assert_eq!(strings(list(&hints), "label"), expected);
    }
    let mut editor = Editor::with_files(&[("unimarc.toml", "semantic-tokens = false")]);
    assert_eq!(ask(&mut editor, "semanticTokens/range", [0, 6])["data"], json!([]));
}

#[test]
fn at_most_20_characters_of_hints_stand_before_a_name() {
    let mut editor = Editor::bare();
    for (line, wanted) in [
        ("210 02$7ba0yba0y$8fre###$aName", "Entry Element"),
        ("200 #1$7ba0yca0y$8frerus$aName$bOther", "Cyrillic"),
        ("550 ##$3A1$5g$7ba0yba0y$8freeng$aName", "roader"),
        ("500 #1$0See also$3A1$5xxxe$6a01$oISNI0000000121032683$7ba0yga0y$8fregre$aName", ""),
        ("540 ##$3A1$5xxa$1200#1$7ba0yca0y$aName$1230##$aTitle", ""),
    ] {
        let mut params = editor.open(OPEN, line);
        params["range"] = json!({ "start": params["position"], "end": { "line": 0, "character": line.find("Name") } });
        let hints = editor.request("textDocument/inlayHint", params);
        let shown: String =
            strings(list(&hints), "label").iter().map(|it| format!(" {it} ")).collect();
        assert!(
            (1..=20).contains(&shown.chars().count()) && shown.contains(wanted),
            "{line}: {shown}"
        );
    }
}

#[test]
fn hints_are_as_short_in_every_language() {
    let relations = ('a'..='z').map(|code| format!("500 #1$5{code}$7ba0yca0y$8fregrc$aName"));
    let lines: Vec<_> = relations.chain(["210 02$8fre###$aName".into()]).collect();
    for mut editor in ["fr", "it"].map(editor_in) {
        for line in &lines {
            let mut params = editor.open(OPEN, line);
            params["range"] = json!({ "start": params["position"], "end": { "line": 0, "character": line.find("Name") } });
            let hints = editor.request("textDocument/inlayHint", params);
            let labels = strings(list(&hints), "label");
            let width: usize = labels.iter().map(|label| label.chars().count() + 2).sum();
            assert!((1..=20).contains(&width), "{line}: {labels:?}");
        }
    }
}

#[test]
fn a_date_is_decoded_as_the_language_writes_it() {
    for (locale, expected) in
        [("en", "1 August 1918"), ("fr", "1er août 1918"), ("it", "agosto 1918")]
    {
        let mut editor = editor_in(locale);
        let at = editor.open(OPEN, "801 #0$aFR$bX$c1918¦0801");
        let hover = editor.request("textDocument/hover", at)["contents"]["value"].to_string();
        assert!(hover.contains(expected), "{hover}");
    }
}

#[test]
fn a_link_ends_with_its_address_and_has_its_escapes_decoded() {
    let text = "003 http://a.example/1\n033 ##$ahttp://a.example/é$2X\n\
        810 .. $a Atlas (https://a.example/b_(c)), and https://a.example/d. $b p. 2\n\
        856 4#$uhttps://a.example/?{dollar}top=1$zNote\n830 ##$aNo address://here\n";
    let mut editor = Editor::bare();
    let params = editor.open(OPEN, text);
    let links = editor.request("textDocument/documentLink", params);
    let written: Vec<_> = list(&links).iter().map(|link| covered(text, &link["range"])).collect();
    assert_eq!(
        written,
        [
            "http://a.example/1",
            "http://a.example/é",
            "https://a.example/b_(c)",
            "https://a.example/d",
            "https://a.example/?{dollar}top=1"
        ]
    );
    assert_eq!(links[4]["target"], "https://a.example/?$top=1");
}

#[test]
fn a_file_of_any_length_is_coloured() {
    let last_line = |tokens: &Value| {
        list(&tokens["data"]).chunks(5).map(|token| token[0].as_u64().unwrap()).sum::<u64>()
    };
    let text = |lines: usize| format!("{}215 ##$aTartu", "// Town\n\n".repeat(lines / 2));
    let by_range =
        json!({ "textDocument": { "semanticTokens": { "requests": { "range": true } } } });
    let mut editor = Editor::start(&[], by_range, false);
    let params = editor.open(OPEN, &text(12_000));
    assert_eq!(last_line(&editor.request("textDocument/semanticTokens/full", params)), 12_000);

    let mut params = editor.open(OPEN, &text(60_000));
    assert_eq!(
        editor.call("textDocument/semanticTokens/full", params.clone())["error"]["code"],
        -32802
    );
    params["range"] = json!({ "start": { "line": 59_950, "character": 0 }, "end": { "line": 60_001, "character": 0 } });
    assert_eq!(
        last_line(&editor.request("textDocument/semanticTokens/range", params.clone())),
        60_000
    );

    let mut editor = Editor::start(
        &[],
        json!({ "workspace": { "semanticTokens": { "refreshSupport": true } } }),
        false,
    );
    params["textDocument"] = editor.open(OPEN, &text(60_000))["textDocument"].take();
    editor.request("textDocument/semanticTokens/full", params.clone());
    editor.request("textDocument/inlayHint", params.clone());
    editor.wait_for(|message| message["method"] == "workspace/semanticTokens/refresh");
    assert_eq!(last_line(&editor.request("textDocument/semanticTokens/full", params)), 60_000);
}

#[test]
fn search_results_survive_the_second_filter_of_vs_code() {
    let holds = |text: &Value, word: &str| {
        let text = text.as_str().unwrap().to_lowercase();
        let mut letters = text.chars().take(128);
        word.to_lowercase().chars().all(|wanted| letters.any(|letter| letter == wanted))
    };
    let mut editor = Editor::uninitialized(&[]);
    editor.initialize(json!({ "clientInfo": { "name": "Visual Studio Code" } }));
    let namesakes: String = (0..300).map(|number| format!("200 #1$aA{number}$bJane\n\n")).collect();
    let names = [
        "210 02$aAcadémie française",
        "200 #1$aΠαλαμα\u{301}ς$bΚωστη\u{301}ς",
        "200 #1$aRoebuck$bJane",
        "215 ##$aTromsø",
    ];
    editor.open(OPEN, &format!("{}\n\n{namesakes}", names.join("\n\n")));
    for (typed, line) in [
        ("academie", 0),
        ("academie francaise", 0),
        ("française académie", 0),
        ("Παλαμάς", 2),
        ("Κωστής Παλαμάς", 2),
        ("κωστης παλαμας", 2),
        ("Jane Roebuck", 4),
        ("tromso", 6),
    ] {
        let words: Vec<_> = typed.split(' ').collect();
        let found = editor.request("workspace/symbol", json!({ "query": words[0] }));
        let kept = list(&found).iter().filter(|symbol| {
            holds(&symbol["name"], words[0])
                && words[1..].iter().all(|word| holds(&symbol["containerName"], word))
        });
        let lines: Vec<_> =
            kept.map(|symbol| &symbol["location"]["range"]["start"]["line"]).collect();
        assert_eq!(lines, [line], "{typed}");
    }
}

#[test]
fn an_editor_that_cannot_be_refused_or_asks_again_gets_the_tokens_of_a_long_file() {
    let text = format!("215 ##$aTartu{}", "\n".repeat(60_000));
    for (can_be_refused, expected) in [(false, [true, true]), (true, [false, true])] {
        let tokens =
            json!({ "requests": { "range": true }, "serverCancelSupport": can_be_refused });
        let mut editor =
            Editor::start(&[], json!({ "textDocument": { "semanticTokens": tokens } }), false);
        let params = editor.open(OPEN, &text);
        let mut is_answered = || {
            let response = editor.call("textDocument/semanticTokens/full", params.clone());
            !list(&response["result"]["data"]).is_empty()
        };
        assert_eq!([is_answered(), is_answered()], expected);
    }
}
