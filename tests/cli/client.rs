//! What the clients leave to the program: opening, saving, and each question on the way.

use std::fs;

use serde_json::{Value, json};

use crate::support::Folder;
use crate::support::exports::{
    ORIGINALS, Tab, ask, export, holds, legacy, names_in, person, text_of,
};

fn records() -> String {
    person("A", "200 #1$aTamm") + &person("B", "200 #1$aSaar")
}

fn opened() -> (Folder, Tab) {
    let folder = Folder::with(&[("e.mrc", &export(records(), "iso2709"))]);
    let tab = Tab::open(&folder.path("e.mrc"), &[]);
    (folder, tab)
}

fn cyrillic(name: &[u8; 3]) -> Vec<u8> {
    legacy(
        &(person("A", "200 #1$a@@@@") + &person("B", "200 #1$a@@@")),
        "0102",
        &[b"\xce\xec\xf1\xea", &name[..]].concat(),
    )
}

fn answers(question: &Value) -> Vec<&str> {
    question["choices"]
        .as_array()
        .unwrap()
        .iter()
        .map(|own| own["answer"].as_str().unwrap())
        .collect()
}

#[test]
fn a_file_is_recognised_by_its_content_and_its_name() {
    let folder = Folder::with(&[
        ("dump", &export(records(), "iso2709")),
        ("e.xml", &export(records(), "marcxml")),
        ("t.txt", records().as_bytes()),
        ("package.json", br#"{"name": "x"}"#),
        (
            "unimarc.toml",
            b"language = 'fr'\n[links]\nfiles = ['e.xml']\n[agency]\nlanguage = 'ita'",
        ),
    ]);
    for (name, holds, is_export_name, is_linked) in [
        ("dump", "iso2709", true, false),
        ("e.xml", "export", true, true),
        ("t.txt", "text", false, false),
        ("package.json", "other", true, false),
        ("new.UNI.gz", "other", true, false),
    ] {
        let (answer, _) =
            ask(&json!({ "do": "recognise", "file": folder.path(name), "locale": "it" }), "");
        let found = ["holds", "isExportName", "isLinked", "language"].map(|key| &answer[key]);
        assert_eq!(json!(found), json!([holds, is_export_name, is_linked, "fr"]), "{name}");
    }
    assert_eq!(ask(&json!({ "do": "about", "locale": "it-CH" }), "").0["language"], "it");
}

#[test]
fn a_character_set_is_asked_for_once_and_outlasts_a_checkout() {
    let folder = Folder::with(&[("e.mrc", &cyrillic(b"\xd3\xf4\xe0"))]);
    let (question, _) = ask(&json!({ "do": "open", "file": folder.path("e.mrc") }), "");
    assert_eq!(answers(&question), ["encoding=windows-1251", "encoding="]);
    let mut tab = Tab::open(&folder.path("e.mrc"), &["encoding=windows-1251"]);
    folder.write("e.mrc", cyrillic(b"\xd3\xf4\xfb"));
    let (again, text) =
        ask(&json!({ "do": "open", "file": tab.file, "ticket": tab.ticket, "quiet": true }), "");
    (tab.text, tab.ticket) = (text, again["ticket"].clone());
    tab.replace("Уфы", "Уфе").save();
    assert_eq!(folder.read("e.mrc"), cyrillic(b"\xd3\xf4\xe5"));
    assert!(Tab::open(&folder.path("e.mrc"), &[]).text.contains("Уфе"));

    let load = json!({ "target": folder.path("load.mrc"), "answers": ["ownSet"] });
    assert_eq!(
        answers(&tab.send("changes", json!({ "target": load["target"] }))),
        ["utf8", "ownSet"]
    );
    assert_eq!(tab.send("changes", load)["count"], 1);
    assert!(holds(&folder.read("load.mrc"), b"\xd3\xf4\xe5"));
}

#[test]
fn a_record_that_cannot_be_read_is_never_left_out_unasked() {
    let mut unread = export(person("U", "200 #1$aKask"), "iso2709");
    unread[4] += 1;
    let folder =
        Folder::with(&[("e.mrc", &[export(records(), "iso2709"), unread.clone()].concat())]);
    assert_eq!(
        answers(&ask(&json!({ "do": "open", "file": folder.path("e.mrc") }), "").0),
        ["recover", "partial"]
    );
    let mut tab = Tab::open(&folder.path("e.mrc"), &["partial"]);
    tab.replace("Tamm", "Tamme");
    let onto_itself = tab.send("save", json!({ "format": "iso2709", "copy": true }));
    assert!(onto_itself["isOwnFile"] == true && folder.read("e.mrc").ends_with(&unread));
    assert_eq!(tab.send("changes", json!({}))["count"], 1);
    for name in ["copy.xml", "copy.unimarc"] {
        tab.agree("save", json!({ "file": folder.path(name), "copy": true }), "would lack them");
        assert_eq!(text_of(&folder.read(name)).matches("LDR").count(), 2);
    }
    tab.agree("save", json!({ "format": "marcxml", "copy": true }), "would lack them");
}

#[test]
fn a_half_typed_line_waits_in_a_draft_that_outlasts_the_window() {
    let (folder, mut tab) = opened();
    let file = folder.read("e.mrc");
    for (old, new) in [("$aTamm", "$aTamm$"), ("$aTamm$\n", "$aTamm$bAnu\n\n")] {
        let waiting = tab.replace(old, new).send("save", json!({ "quiet": true }));
        assert_eq!([&waiting["outcome"], &waiting["isTyping"]], [&json!("waiting"), &json!(true)]);
    }
    assert_eq!(
        (folder.read("e.mrc"), names_in(&folder.path(ORIGINALS).join("e.mrc")).len()),
        (file, 1)
    );
    assert!(folder.run("changes e.mrc").stderr.contains("could not save yet"));
    assert_eq!(
        answers(&ask(&json!({ "do": "open", "file": tab.file }), "").0),
        ["draft", "discardDraft"]
    );
    let mut again = Tab::open(&tab.file, &["draft"]);
    assert_eq!(again.text, tab.text);
    assert_eq!(
        again.replace("Anu\n\n", "Anu\n").send("save", json!({ "quiet": true }))["outcome"],
        "done"
    );
    assert!(Tab::open(&tab.file, &[]).text.contains("$aTamm$bAnu"));
}

#[test]
fn a_refusal_and_a_question_point_at_the_place() {
    let (folder, mut tab) = opened();
    let refused = tab.replace("$aSaar", "$aSäär𝄞$").send("save", json!({}));
    assert_eq!(
        [&refused["outcome"], &refused["position"]["line"]],
        [&json!("refused"), &json!(11)]
    );
    let asked = tab.replace("𝄞$", "𝄞$b<forename>").send("save", json!({}));
    assert_eq!(asked["position"], json!({ "line": 11, "utf16": 16, "byte": 20 }));
    tab.agree("save", json!({}), "filler");
    tab.replace("Säär", "Saar").save();
    tab.replace("$aTamm", "$aTamm\n901 Tamm, Anu").agree("save", json!({}), "901");
    folder.run("merge --keep A --drop B e.mrc");
    tab.agree("save", json!({}), "changed on disk");
}

#[test]
fn save_as_takes_the_original_along_and_a_copy_does_not() {
    for name in ["other.mrc", "other.xml", "other.unimarc", "below/other.mrc"] {
        let (folder, mut tab) = opened();
        fs::create_dir(folder.path("below")).unwrap();
        tab.replace("Tamm", "Tamme").save();
        tab.replace("Saar", "Saare")
            .send("save", json!({ "file": folder.path("copy.json"), "copy": true }));
        assert_eq!(tab.send("save", json!({ "file": folder.path(name) }))["outcome"], "done");
        assert!(folder.run(&format!("changes {name}")).stderr.contains("changed: 2"), "{name}");
        assert!(folder.run("changes e.mrc").stderr.contains("changed: 1"));
        assert!(!folder.path(ORIGINALS).join("copy.json").exists());
    }
}

#[test]
fn an_export_that_is_renamed_moved_or_removed_is_not_made_again_unasked() {
    let (folder, mut tab) = opened();
    tab.replace("Tamm", "Tamme").save();
    fs::rename(folder.path("e.mrc"), folder.path("new.mrc")).unwrap();
    assert_eq!(tab.send("locate", json!({}))["file"], json!(folder.path("new.mrc")));
    tab.replace("Saar", "Saare").agree("save", json!({}), "renamed to new.mrc");
    assert_eq!(names_in(folder.0.path()), [ORIGINALS, "new.mrc"]);

    fs::create_dir(folder.path("below")).unwrap();
    fs::rename(&tab.file, folder.path("below/new.mrc")).unwrap();
    let from = std::mem::replace(&mut tab.file, folder.path("below/new.mrc"));
    tab.send("moved", json!({ "from": from }));
    assert_eq!(tab.send("changes", json!({}))["count"], 2);
    assert_eq!(names_in(folder.0.path()), ["below"]);

    fs::remove_file(&tab.file).unwrap();
    tab.agree("save", json!({}), "no longer there");
    assert_eq!(tab.send("changes", json!({}))["count"], 2);
}

#[test]
fn what_an_editor_writes_over_an_export_is_undone_and_anything_else_is_left() {
    let written = |name: &str, before: &[u8], text: &str| {
        let folder = Folder::with(&[(name, text.as_bytes()), ("before", before)]);
        let request =
            json!({ "do": "written", "file": folder.path(name), "before": folder.path("before") });
        (ask(&request, text).0, fs::read(folder.path(name)).ok())
    };
    let (iso, xml) = (cyrillic(b"\xd3\xf4\xe0"), export(records(), "marcxml"));
    assert_eq!(written("e.mrc", &iso, &String::from_utf8_lossy(&iso)).1, Some(iso.clone()));
    let by_hand = String::from_utf8_lossy(&xml).replace("Tamm", "Tamme");
    let (answer, file) = written("e.xml", &xml, &by_hand);
    assert_eq!((&answer["isLeft"], file), (&json!(true), Some(by_hand.into())));
    assert_eq!(written("new.uni", b"", &records()).1, Some(export(records(), "iso2709")));
    let (answer, file) = written("e.mrc", &iso, &records().replace("$aTamm", "$aTamm$"));
    assert_eq!((&answer["keepsText"], file), (&json!(true), Some(iso)));
}

#[test]
fn the_original_is_shown_restored_or_renewed_after_a_question() {
    let (folder, mut tab) = opened();
    let (original, text) = (folder.read("e.mrc"), tab.text.clone());
    tab.replace("Tamm", "Tamme").save();
    let shown = ask(&json!({ "do": "changes", "file": tab.file, "ticket": tab.ticket }), &tab.text);
    assert_eq!((&shown.0["count"], shown.1), (&json!(1), text));
    assert_eq!(tab.send("changes", json!({ "target": tab.file }))["outcome"], "refused");
    tab.agree("restore", json!({}), "taken back");
    assert_eq!(folder.read("e.mrc"), original);

    folder.write("e.mrc", export(records().replace("Saar", "Saare"), "iso2709"));
    let mut tab = Tab::open(&tab.file, &[]);
    assert_eq!(tab.agree("changes", json!({}), "has replaced e.mrc")["count"], 0);
    tab.replace("Tamm", "Tamme").save();
    tab.agree("loaded", json!({}), "becomes the original");
    assert_eq!(tab.send("changes", json!({ "target": folder.path("load.mrc") }))["count"], 0);
    assert!(!folder.path("load.mrc").exists());
}
