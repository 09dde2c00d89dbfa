//! The forms of a record's number, and of a heading's text, as an editor follows them.

use serde_json::json;

use crate::support::editor::{Editor, list, position, strings};

const FILE: &str = "untitled:numbers";

fn targets(text: &str) -> usize {
    let mut editor = Editor::bare();
    let mut at = editor.open(FILE, text);
    at["position"] = position(text, text.rfind("$3").unwrap() + 3);
    list(&editor.request("textDocument/definition", at)).len()
}

#[test]
fn a_link_is_followed_in_every_form_of_the_number() {
    let target = "001 03456789X\n035 ##$zOLD-7\n215 ##$aSète\n\n215 ##$aThau\n";
    for number in [
        "03456789x",
        "(IDREF)03456789X",
        "https://www.idref.fr/03456789X",
        "03456789X\u{200e}",
        "OLD-7",
    ] {
        assert_eq!(targets(&format!("{target}515 ##$3{number}$aCette\n")), 1, "{number}");
    }
    assert_eq!(targets(&format!("{target}515 ##$3(DE-588)03456789X$aUlm\n")), 0);
}

#[test]
fn rename_reaches_the_number_as_it_is_written_and_no_other_systems() {
    let text = "001 12\n215 ##$aSète\n\n001 (A)12\n215 ##$aUlm\n\n215 ##$aThau\n515 ##$3(DE-588)12$aSète\n515 ##$3(A)12$aSète\n515 ##$312$aSète\n";
    assert_eq!(targets(text), 1);
    let mut editor = Editor::bare();
    let mut at = editor.open(FILE, text);
    at["position"] = position(text, text.find("Sète").unwrap());
    at["newName"] = json!("Cette");
    let edits = editor.request("textDocument/rename", at).to_string();
    assert_eq!(edits.matches("Cette").count(), 2, "{edits}");
    assert!(edits.contains("\"line\":9"), "{edits}");
}

#[test]
fn a_search_finds_a_sign_in_any_of_its_code_points_or_left_out() {
    let mut editor = Editor::bare();
    editor.open(
        FILE,
        "200 #0$aMaʻarrī\n\n200 #1$aGorʹkij\n\n200 #0$aکسایی\n\n210 02$aＮＨＫ\n\n200 #0$aيسرى\n",
    );
    for (query, found) in [
        ("Maarri", "Maʻarrī"),
        ("Ma'arri", "Maʻarrī"),
        ("Maʿarri", "Maʻarrī"),
        ("gorkij", "Gorʹkij"),
        ("Gor’kij", "Gorʹkij"),
        ("كسـايي", "کسایی"),
        ("يسري", "يسرى"),
        ("nhk", "ＮＨＫ"),
    ] {
        let symbols = editor.request("workspace/symbol", json!({ "query": query }));
        let names = strings(list(&symbols), "name");
        assert!(names.len() == 1 && names[0].contains(found), "{query}: {names:?}");
    }
}

#[test]
fn rename_refuses_a_new_subfield_and_reaches_a_name_in_the_other_form() {
    let text = "001 P1\n200 #1$aLéger$f1922-\n\n241 ##$3P1$aLe\u{301}ger (1922-)$tOdes\n";
    let mut editor = Editor::bare();
    let mut at = editor.open(FILE, text);
    at["position"] = position(text, text.find("1922").unwrap());
    at["newName"] = json!("1922-1975$cpoet");
    assert!(
        editor.call("textDocument/rename", at.clone())["error"]
            .to_string()
            .contains("cannot add $c")
    );
    at["newName"] = json!("1922-1975{dollar}c");
    let edits = editor.request("textDocument/rename", at).to_string();
    assert_eq!(edits.matches("1922-1975{dollar}c").count(), 2, "{edits}");
}
