//! Files that release 0.1.0 wrote, in tests/released, must open whole and mean the same.
//!
//! They are never written again. Its `convert` made the records from data.json, and its `fmt` and
//! `profile` made those under practice/.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::support::exports::names_in;
use crate::support::{Folder, convert, findings, run, unimarc};

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name)
}

fn read(name: &str) -> Vec<u8> {
    std::fs::read(path(name)).unwrap()
}

fn data_of(file: &[u8]) -> Value {
    let converted = convert(file, "json");
    assert_eq!(converted.status, 0, "{}", converted.stderr);
    converted.text().lines().map(|line| serde_json::from_str::<Value>(line).unwrap()).collect()
}

#[test]
fn records_hold_the_data_that_they_were_written_from() {
    let data: Value = serde_json::from_slice(&read("data.json")).unwrap();
    for name in ["records.unimarc", "records.mrk", "records.xml", "marcxchange.xml"] {
        assert_eq!(data_of(&read(name)), data, "{name}");
        for format in ["text", "mrk"] {
            assert_eq!(data_of(&convert(read(name), format).stdout), data, "{name} as {format}");
        }
    }
}

#[test]
fn the_texts_use_every_escape_and_the_clean_one_is_still_clean() {
    for name in ["records.unimarc", "records.mrk"] {
        let text = String::from_utf8(read(name)).unwrap();
        for escape in ["dollar", "lcub", "rcub", "bsol", "num", "NSB", "NSE", "U+000A", "U+2260"] {
            assert!(text.contains(&format!("{{{escape}}}")), "{name}: {escape}");
        }
        assert!(text.contains("{space}") && text.contains("=FMT  AU"), "{name}");
    }
    let clean = read("records.unimarc");
    assert_eq!(run(&mut unimarc(&["fmt", "-"]), &clean).success(), clean);
}

#[test]
fn settings_and_an_overlay_accept_what_they_did() {
    let arguments = ["check", "--format", "json", "--level", "hint", "records.unimarc"];
    let checked = run(unimarc(&arguments).current_dir(path("practice")), "").success();
    let found: Vec<Value> =
        serde_json::Deserializer::from_slice(&checked).into_iter().map(Result::unwrap).collect();
    assert_eq!(found.len(), 2, "{found:#?}");
    assert!(found.iter().all(|f| f["code"] == "unresolvedLink" && f["severity"] == "info"));

    let without = findings(read("practice/records.unimarc"), &[]);
    for code in ["undefinedField", "undefinedSubfield", "nonrepeatableSubfield", "missingField"] {
        assert!(without.iter().any(|found| found["code"] == code), "{code}");
    }
}

/// The hidden folder is stored as kept/originals. A merge made it, after a load and a restore.
#[test]
fn a_kept_original_still_gives_the_changes_and_is_restored() {
    let folder = Folder::with(&[("export.mrc", &read("kept/export.mrc"))]);
    std::fs::create_dir_all(folder.path(".unimarc_originals/export.mrc")).unwrap();
    for name in names_in(&path("kept/originals")) {
        let bytes = read(&format!("kept/originals/{name}"));
        folder.write(&format!(".unimarc_originals/export.mrc/{name}"), bytes);
    }
    let changes = folder.run("changes export.mrc");
    assert!(changes.stderr.contains("added: 0; changed: 3; removed: 0"), "{}", changes.stderr);
    assert!(folder.run("changes export.mrc --loaded").stderr.contains("never be loaded"));
    assert_eq!(folder.run("changes export.mrc --restore").status, 0);
    assert!(folder.run("check export.mrc").stderr.contains("0 errors, 2 warnings"));
    assert_eq!(folder.run("changes export.mrc").status, 0);
}
