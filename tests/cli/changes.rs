//! The kept original, `changes`, and the stamp on a file to load.

use std::fs;

use serde_json::{Value, json};

use crate::support::Folder;
use crate::support::exports::{ORIGINALS, Tab, export, holds, legacy, names_in, person, text_of};

fn records() -> String {
    ["A", "B", "C", "D"].map(|id| person(id, &format!("200 #1$aName {id}"))).concat()
}

fn folder() -> Folder {
    Folder::with(&[("e.mrc", &export(records(), "iso2709"))])
}

/// As another window does, on another day.
fn edit(folder: &Folder, file: &str, id: &str) {
    Tab::open(&folder.path(file), &[]).replace(&format!("Name {id}"), &format!("New {id}")).save();
}

#[track_caller]
fn changed(folder: &Folder, arguments: &str) -> String {
    let run = folder.run(&format!("changes --format json {arguments}"));
    assert_eq!(run.status, i32::from(!run.stdout.is_empty()), "{}", run.stderr);
    let id = |line| serde_json::from_str::<Value>(line).unwrap()["id"].as_str().unwrap().to_owned();
    run.text().lines().map(id).collect()
}

fn values<'a>(text: &'a str, tag: &str) -> Vec<&'a str> {
    text.lines().filter_map(|line| line.strip_prefix(tag)?.strip_prefix(' ')).collect()
}

#[test]
fn all_work_since_the_original_is_shown_and_written_with_a_stamp() {
    let folder = folder();
    assert_eq!(changed(&folder, "e.mrc"), "");
    assert_eq!(folder.run("changes e.mrc -o load.xml").status, 2);
    edit(&folder, "e.mrc", "D");
    folder.run("merge --keep A --drop B e.mrc");
    let mut tab = Tab::open(&folder.path("e.mrc"), &[]);
    tab.text += "\nLDR 00000nx##a2200000###450#\n001 N\n200 #1$aKask\n";
    tab.save();
    let file = folder.read("e.mrc");
    assert_eq!(changed(&folder, "e.mrc -o load.xml"), "ABDN");
    let load = text_of(&folder.read("load.xml"));
    assert_eq!(values(&load, "LDR").iter().map(|label| &label[5..6]).collect::<String>(), "cdcn");
    let today = jiff::ZonedDateTime::now().strftime("%Y").to_string();
    assert!(values(&load, "005").iter().all(|own| own.len() == 16 && **own > *today), "{load}");
    assert!(values(&load, "005").len() == 4 && load.contains("001 N\n005 "));
    assert_eq!(folder.read("e.mrc"), file);
}

#[test]
fn after_a_load_only_later_work_counts_and_its_stamp_is_later_still() {
    let ahead = records().replace("005 2020", "005 2999");
    let folder = Folder::with(&[("e.mrc", &export(ahead, "iso2709"))]);
    let mut stamps = Vec::new();
    for (old, new) in [("Name A", "First"), ("First", "Second")] {
        Tab::open(&folder.path("e.mrc"), &[]).replace(old, new).save();
        assert_eq!(changed(&folder, "e.mrc -o load.unimarc"), "A");
        stamps.extend(
            values(&text_of(&folder.read("load.unimarc")), "005").into_iter().map(String::from),
        );
        assert_eq!(folder.run("changes e.mrc --loaded").status, 0);
        assert_eq!(changed(&folder, "e.mrc"), "");
    }
    assert_eq!(stamps, ["29990101120001.0", "29990101120002.0"]);
}

#[test]
fn a_restore_gives_the_bytes_of_the_original_and_keeps_the_work() {
    let (folder, original) = (folder(), folder().read("e.mrc"));
    assert_eq!(folder.run("changes e.mrc --restore").status, 2);
    edit(&folder, "e.mrc", "A");
    let (work, restored) = (folder.read("e.mrc"), folder.run("changes e.mrc --restore"));
    assert_eq!((restored.status, folder.read("e.mrc")), (0, original));
    assert_eq!(folder.run("changes e.mrc --restore").status, 0);
    let place = restored.stderr.lines().next().unwrap().rsplit(' ').next().unwrap();
    assert_eq!((folder.read(place), changed(&folder, "e.mrc")), (work.clone(), String::new()));
    folder.write("e.mrc", work);
    assert_eq!(changed(&folder, "e.mrc"), "A");
}

#[test]
fn a_file_that_another_program_has_replaced_is_asked_about() {
    let elsewhere =
        export(records().replace("Name A", "New A").replace("Name B", "Other"), "iso2709");
    for (answer, is_edited_since, expected) in [
        ("new-export", false, ""),
        ("same-work", false, "AB"),
        ("new-export", true, "C"),
        ("same-work", true, "ABC"),
    ] {
        let folder = folder();
        edit(&folder, "e.mrc", "A");
        folder.write("e.mrc", &elsewhere);
        if is_edited_since {
            edit(&folder, "e.mrc", "C");
        }
        let file = folder.read("e.mrc");
        for flags in ["", " -o load.mrc", " --restore"] {
            let asked = folder.run(&format!("changes e.mrc{flags}"));
            assert!(
                asked.stderr.contains("another program has replaced e.mrc"),
                "{}",
                asked.stderr
            );
            assert_eq!((asked.status, asked.text(), folder.read("e.mrc")), (2, "", file.clone()));
        }
        assert_eq!(changed(&folder, &format!("e.mrc --replaced-by {answer}")), expected);
        edit(&folder, "e.mrc", "D");
        assert_eq!(changed(&folder, "e.mrc"), format!("{expected}D"));
    }
}

#[test]
fn an_earlier_version_a_copy_and_a_renamed_file_have_the_same_original() {
    let folder = folder();
    edit(&folder, "e.mrc", "A");
    let yesterday = folder.read("e.mrc");
    edit(&folder, "e.mrc", "B");
    fs::copy(folder.path("e.mrc"), folder.path("copy.mrc")).unwrap();
    edit(&folder, "copy.mrc", "C");
    folder.write("e.mrc", yesterday);
    fs::rename(folder.path("e.mrc"), folder.path("renamed.mrc")).unwrap();
    assert_eq!(changed(&folder, "renamed.mrc"), "A");
    edit(&folder, "renamed.mrc", "D");
    assert_eq!([changed(&folder, "renamed.mrc"), changed(&folder, "copy.mrc")], ["AD", "ABC"]);
    assert_eq!(names_in(&folder.path(ORIGINALS)), [".gitignore", "copy.mrc", "renamed.mrc"]);
}

#[test]
fn a_damaged_original_is_not_used() {
    let folder = folder();
    edit(&folder, "e.mrc", "A");
    let kept = folder.path(ORIGINALS).join("e.mrc");
    fs::write(kept.join(&names_in(&kept)[0]), export(person("A", "200 #1$aOther"), "iso2709"))
        .unwrap();
    let file = folder.read("e.mrc");
    for flags in ["", " --restore"] {
        let refused = folder.run(&format!("changes e.mrc{flags}"));
        assert!(
            refused.status == 2 && refused.stderr.contains("has been changed"),
            "{}",
            refused.stderr
        );
    }
    assert_eq!(folder.read("e.mrc"), file);
}

#[test]
fn no_original_is_kept_of_text_or_against_the_settings_unless_it_is_asked_for() {
    let folder = folder();
    folder.write("unimarc.toml", "keep-originals = false");
    folder.write("t.unimarc", records());
    for file in ["e.mrc", "t.unimarc"] {
        assert_eq!(folder.run(&format!("merge --keep A --drop B {file}")).status, 0);
        assert_eq!(folder.run(&format!("changes {file}")).status, 2);
    }
    assert!(!folder.path(ORIGINALS).exists());
    folder.run("changes t.unimarc --loaded");
    folder.write("t.unimarc", text_of(&folder.read("t.unimarc")).replace("Name C", "By hand"));
    assert_eq!(changed(&folder, "t.unimarc"), "C");
    folder.run("convert --to text e.mrc -o t.unimarc");
    assert_eq!(folder.run("changes t.unimarc").status, 2);
}

#[test]
fn the_character_set_is_remembered_and_can_be_kept_in_the_file_to_load() {
    let text = person("A", "200 #1$a@@@@") + &person("B", "200 11$a@@@");
    let folder =
        Folder::with(&[("e.mrc", &legacy(&text, "0102", b"\xce\xec\xf1\xea\xd3\xf4\xe0"))]);
    folder.run("check --fix --unsafe-fixes --encoding windows-1251 e.mrc");
    assert_eq!(changed(&folder, "e.mrc -o utf8.mrc"), "B");
    assert!(
        holds(&folder.read("utf8.mrc"), "Уфа".as_bytes())
            && holds(&folder.read("utf8.mrc"), b"y50  ")
    );
    assert_eq!(changed(&folder, "e.mrc -o own.mrc --keep-encoding"), "B");
    let own = folder.read("own.mrc");
    assert!(
        holds(&own, b"\x1fa\xd3\xf4\xe0\x1e") && holds(&own, b"y0102") && !holds(&own, b"\xce\xec")
    );
    assert_eq!(folder.run("changes e.mrc -o own.xml --keep-encoding").status, 2);
    assert_eq!(folder.run("changes e.mrc -o e.mrc").status, 2);
}

#[test]
fn diff_stamps_on_request_and_can_leave_a_tag_out() {
    let new =
        records().replace("Name A", "New A").replacen("001 B\n005 2020", "001 B\n005 2021", 1);
    let folder = folder();
    folder.write("t.unimarc", &new);
    let plain = folder.run("diff e.mrc t.unimarc --changed plain.unimarc");
    assert!(plain.stderr.contains("1 changed record keeps its 005"), "{}", plain.stderr);
    assert!(new.starts_with(str::from_utf8(&folder.read("plain.unimarc")).unwrap()));
    let stamped =
        folder.run("diff e.mrc t.unimarc --changed load.unimarc --stamp --ignore 005 --ignore 810");
    assert!(stamped.text().starts_with("changed A") && !stamped.text().contains("changed B"));
    let load = text_of(&folder.read("load.unimarc"));
    assert!(
        load.starts_with("LDR 00000cx")
            && !load.contains("005 2020")
            && !stamped.stderr.contains("005")
    );
    assert_eq!(folder.run("diff e.mrc t.unimarc --ignore 005 --ignore 200").status, 0);
    assert_eq!(folder.run("diff e.mrc t.unimarc --stamp").status, 2);
}

#[test]
fn work_that_is_in_no_file_to_load_is_not_marked_as_loaded() {
    let folder = folder();
    edit(&folder, "e.mrc", "A");
    changed(&folder, "e.mrc -o load.mrc");
    edit(&folder, "e.mrc", "B");
    let refused = folder.run("changes e.mrc --loaded");
    assert!(
        refused.status == 2 && refused.stderr.contains("never be loaded"),
        "{}",
        refused.stderr
    );
    assert_eq!(changed(&folder, "e.mrc -o load.mrc"), "AB");
    assert_eq!(folder.run("changes e.mrc --loaded").status, 0);
}

#[test]
fn a_file_keeps_its_original_when_its_name_is_used_again() {
    let folder = folder();
    edit(&folder, "e.mrc", "A");
    fs::rename(folder.path("e.mrc"), folder.path("monday.mrc")).unwrap();
    folder.write("e.mrc", export(records().replace("Name D", "Tuesday"), "iso2709"));
    edit(&folder, "e.mrc", "B");
    assert_eq!(changed(&folder, "e.mrc --replaced-by new-export"), "B");
    assert_eq!(changed(&folder, "monday.mrc"), "A");
    edit(&folder, "monday.mrc", "C");
    fs::rename(folder.path("monday.mrc"), folder.path("e.mrc")).unwrap();
    assert_eq!(changed(&folder, "e.mrc"), "AC");
}

#[test]
fn two_replacements_are_two_questions() {
    let folder = folder();
    edit(&folder, "e.mrc", "A");
    folder.write("e.mrc", export(records().replace("Name D", "Week 2"), "iso2709"));
    edit(&folder, "e.mrc", "B");
    let elsewhere = text_of(&folder.read("e.mrc")).replace("Name C", "Elsewhere");
    folder.write("e.mrc", export(elsewhere, "iso2709"));
    assert!(folder.run("changes e.mrc --replaced-by same-work").stderr.contains("once before"));
    assert_eq!(changed(&folder, "e.mrc --replaced-by new-export"), "BC");
}

#[test]
fn what_is_saved_over_is_set_aside_and_another_export_is_asked_about() {
    let folder = folder();
    let mut second = Tab::open(&folder.path("e.mrc"), &[]);
    edit(&folder, "e.mrc", "A");
    let work = folder.read("e.mrc");
    second.replace("Name B", "New B").agree("save", json!({}), "changed on disk");
    let kept = folder.path(ORIGINALS).join("e.mrc");
    assert!(names_in(&kept).iter().any(|name| fs::read(kept.join(name)).unwrap() == work));
    assert_eq!(changed(&folder, "e.mrc"), "B");

    let folder = self::folder();
    let mut tab = Tab::open(&folder.path("e.mrc"), &[]);
    folder.write("e.mrc", export(person("X", "200 #1$aOther"), "iso2709"));
    tab.replace("Name B", "New B").agree("save", json!({}), "changed on disk");
    assert_eq!(folder.run("changes e.mrc").status, 2);
}

#[test]
fn an_export_that_was_emptied_keeps_its_original_and_its_form() {
    let file =
        legacy(&(person("A", "200 #1$aB@ezier") + &person("B", "200 #1$aName B")), "0103", b"\xc2");
    let folder = Folder::with(&[("e.mrc", &file)]);
    let mut tab = Tab::open(&folder.path("e.mrc"), &[]);
    let text = std::mem::take(&mut tab.text);
    tab.agree("save", json!({}), "ll records");
    tab.text = text;
    tab.save();
    assert_eq!((folder.read("e.mrc"), changed(&folder, "e.mrc")), (file, String::new()));
}

#[test]
fn damage_between_the_records_keeps_no_work_from_being_loaded() {
    let xml = String::from_utf8(export(records(), "marcxml")).unwrap();
    let folder =
        Folder::with(&[("e.xml", xml.replace("</collection>", "</collection>}").as_bytes())]);
    Tab::open(&folder.path("e.xml"), &["partial"]).replace("Name A", "New A").save();
    assert_eq!(changed(&folder, "e.xml -o load.mrc"), "A");
}

#[test]
fn each_export_of_a_merge_has_a_file_to_load_that_replaces_no_work() {
    let folder = folder();
    folder.write("o.mrc", export(person("L", "200 #1$aKask\n500 #1$3B$aName B"), "iso2709"));
    folder.run("merge --keep A --drop B e.mrc o.mrc");
    assert!(folder.run("changes e.mrc -o load.mrc").stderr.contains("o.mrc also has changes"));
    let files = || ["e.mrc", "load.mrc"].map(|name| folder.read(name));
    let before = files();
    for target in ["e.mrc", "load.mrc"] {
        let refused = folder.run(&format!("changes o.mrc -o {target}"));
        assert!(
            refused.status == 2 && refused.stderr.contains("work on e.mrc"),
            "{}",
            refused.stderr
        );
    }
    assert_eq!(files(), before);
    assert!(!folder.run("changes o.mrc -o other.mrc").stderr.contains("also has"));
    folder.run("changes e.mrc --loaded");
    assert_eq!(changed(&folder, "o.mrc -o load.mrc"), "L");
}

#[test]
fn work_that_was_never_written_is_counted_when_it_is_marked_as_loaded() {
    let folder = folder();
    edit(&folder, "e.mrc", "A");
    let marked = folder.run("changes e.mrc --loaded");
    assert!(marked.status == 0 && marked.stderr.contains("1 changed record"), "{}", marked.stderr);
}

#[test]
fn a_deleted_export_is_restored() {
    let (folder, original) = (folder(), folder().read("e.mrc"));
    edit(&folder, "e.mrc", "A");
    fs::remove_file(folder.path("e.mrc")).unwrap();
    assert_eq!((folder.run("changes e.mrc --restore").status, folder.read("e.mrc")), (0, original));
}

#[test]
fn a_file_to_load_declares_utf8_for_a_new_accent_and_tells_of_a_doubled_001() {
    let old = person("A", "200 #1$aB@ezier") + &person("B", "200 #1$aMarie");
    let folder = Folder::with(&[("e.mrc", &legacy(&old, "0103", b"\xc2"))]);
    let text = text_of(&folder.read("e.mrc")).replace("Marie", "Marié");
    folder.write("t.unimarc", text + "\n" + &person("A", "200 #1$aCopy"));
    let told = folder.run("diff e.mrc t.unimarc --changed load.mrc").stderr;
    assert!(told.contains("record 3 (001 A): record 1 has the same 001"), "{told}");
    assert!(!holds(&folder.read("load.mrc"), b"y0103"));
}
