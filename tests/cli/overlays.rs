//! Mistakes in an overlay.

use expect_test::expect;

use crate::support::Folder;

const SETTINGS: (&str, &[u8]) = ("unimarc.toml", b"schemas = ['local.json']");

#[test]
fn what_has_no_effect_is_named_with_the_nearest_key() {
    let overlay = r#"{"feilds": {}, "_comment": "ours", "fields": {
        "810": {"repeatible": true, "indicator1": ["0"], "colour": 1, "_levels": {"lenght": "reported"},
            "subfields": {"u": {"patern": "^h", "rules": ["isoDat", "shiny", "urn:x:y", {"class": "theirs"}]},
                          "v": {"patern": "^h", "rules": "isni"}}},
        "830": {"indicator2": {"pattern": "("}}}}"#;
    let folder =
        Folder::with(&[("local.json", overlay.as_bytes()), ("a.unimarc", b"810 ##$aX$uY\n")]);
    let run = folder.run("check --schema local.json --format short a.unimarc");
    assert_eq!((run.status, run.text()), (0, ""));
    expect![[r#"
        warning: local.json: "feilds" is not a key (did you mean "fields"?), and is ignored
        warning: local.json: fields > 810 > "repeatible" is not a key (did you mean "repeatable"?), and is ignored
        warning: local.json: fields > 810 > indicator1 > this is no object with "codes" or a "pattern", so the indicator is not checked
        warning: local.json: fields > 810 > "colour" is not a key, and is ignored; start a key of your own with _
        warning: local.json: fields > 810 > _levels > "lenght" is not a key (did you mean "length"?), and is ignored
        warning: local.json: fields > 810 > subfields > u > "patern" is not a key (did you mean "pattern"?), and is ignored (in 2 places)
        warning: local.json: fields > 810 > subfields > u > rules > there is no check "isoDat" (did you mean "isoDate"?), so it is ignored
        warning: local.json: fields > 810 > subfields > u > rules > there is no check "shiny", so it is ignored
        warning: local.json: fields > 810 > subfields > v > rules > this is no list, such as ["isoDate"], so nothing is checked by it
        warning: local.json: fields > 830 > indicator2 > pattern: regex parse error: ( ^ error: unclosed group; this pattern is ignored
        Checked 1 record in 1 file: 0 errors, 0 warnings.
    "#]].assert_eq(&run.stderr);
}

#[test]
fn a_key_in_the_wrong_place_and_a_list_that_is_not_there_are_named() {
    let overlay =
        br#"{"fields": {"102": {"subfields": {"a": {"codes": "nations", "indicator1": null,
        "_translations": {"fr": {"lable": "Pays"}}}}}}}"#;
    let folder = Folder::with(&[SETTINGS, ("local.json", overlay), ("a.unimarc", b"102 ##$aEE\n")]);
    let said = folder.run("check a.unimarc").stderr;
    for words in ["\"indicator1\" has no meaning", "mean \"label\"", "no code list \"nations\""] {
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn a_mistake_holds_up_no_fix_and_no_merge() {
    let records = b"001 A\n215 ##$aTartu\n415 ##$\xd0\xb0Dorpat\n\n001 B\n215 ##$aJurjev\n";
    let overlay = br#"{"fields": {"215": {"repeatible": false}}}"#;
    let folder = Folder::with(&[SETTINGS, ("local.json", overlay), ("a.unimarc", records)]);
    let text = || String::from_utf8(folder.read("a.unimarc")).unwrap();
    assert_eq!(folder.run("check --fix a.unimarc").stderr.matches("\"repeatible\"").count(), 1);
    assert!(text().contains("$aDorpat"));
    let merged = folder.run("merge --keep A --drop B a.unimarc");
    assert!(merged.status == 0 && text().contains("415 ##$aJurjev"), "{}", merged.stderr);
}

#[test]
fn the_overlays_that_we_print_have_no_mistake() {
    let records = b"001 A\n215 #7$aTartu$qX$qY\n357 ##$aX\n100 ##$a2026\n102 ##$aQQ\n";
    let folder = Folder::with(&[("a.unimarc", records)]);
    let schemas = ["ifla", "idref", "bnf", "koha"].map(|name| format!("schema --profile {name}"));
    for command in schemas.iter().map(String::as_str).chain(["profile a.unimarc"]) {
        std::fs::write(folder.0.path().join("own.json"), folder.run(command).stdout).unwrap();
        assert_eq!(folder.run("schema --schema own.json").stderr, "", "{command}");
    }
}

#[test]
fn a_repeated_key_a_letter_in_a_tag_and_an_unknown_language_are_named() {
    let overlay = br#"{"_comment": 1, "_comment": 2.5, "fields": {"81O": {}, "CAT": {},
        "830": {"repeatable": true, "indicator1": null},
        "830": {"_translations": {"ita": {"label": "Nota"}, "fr": {"label": "Note"}}}}}"#;
    let folder = Folder::with(&[("local.json", overlay), ("a.unimarc", b"810 ##$aX\n")]);
    expect![[r#"
        warning: local.json: fields > "830" stands twice, and only the last counts; join the two
        warning: local.json: fields > the tag "81O" has a letter in it (did you mean 810?)
        warning: local.json: fields > 830 > _translations > "ita" is not one of the languages (en, fr, it), so its texts are not used
        Checked 1 record in 1 file: 0 errors, 0 warnings.
    "#]].assert_eq(&folder.run("check --schema local.json --format short a.unimarc").stderr);
}
