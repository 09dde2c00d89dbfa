use std::collections::BTreeMap;

use expect_test::expect;
use serde_json::Value;

use crate::support::{FORMATS, Folder, convert};

const LABEL: &str = "LDR 00000nx##a2200000###450#";

fn record(identifier: &str, fields: &str) -> String {
    format!("{LABEL}\n001 {identifier}\n100 ##$a20260302afrey50######ba0\n{fields}\n\n")
}

fn old() -> String {
    record("P1", "200 #1$aLind$bEva\n300 0#$aPoète.")
        + &record("P2", "200 #1$aRoe$bJane")
        + &record("P3", "200 #1$aVega$bLope de")
}

fn new() -> String {
    record("P4", "200 #1$aNew")
        + &record("P3", "200 #1$aVega$bLope de")
        + &record("P1", "200 #1$aLind$bEva$f1901-1980\n300 0#$aPoète.\n400 #1$aLinde")
            .replace("nx", "cx")
}

fn folder(old: &str, new: &str) -> Folder {
    Folder::with(&[("old", old.as_bytes()), ("new", new.as_bytes())])
}

fn changes(folder: &Folder) -> Vec<String> {
    let line = |line| {
        let change: Value = serde_json::from_str(line).unwrap();
        format!("{} {}", change["change"].as_str().unwrap(), change["id"].as_str().unwrap_or("-"))
    };
    folder.run("diff old new --format json").text().lines().map(line).collect()
}

#[test]
fn records_are_listed_with_the_fields_that_differ() {
    let folder = folder(&old(), &new());
    let run = folder.run("diff old new");
    assert_eq!(run.status, 1);
    expect![[r#"
        added P4  New
        changed P1  Lind, Eva, 1901-1980
          - LDR 00000nx##a2200000###450#
          + LDR 00000cx##a2200000###450#
          - 200 #1$aLind$bEva
          + 200 #1$aLind$bEva$f1901-1980
          + 400 #1$aLinde
        removed P2  Roe, Jane
        Records added: 1; changed: 1; removed: 1; unchanged: 1.
    "#]]
    .assert_eq(&format!("{}{}", run.text(), run.stderr));
    expect![[r#"
        {"id":"P4","change":"added","heading":"New","oldRecord":null,"newRecord":1,"oldFields":[],"newFields":[]}
        {"id":"P1","change":"changed","heading":"Lind, Eva, 1901-1980","oldRecord":1,"newRecord":3,"oldFields":["LDR 00000nx##a2200000###450#","200 #1$aLind$bEva"],"newFields":["LDR 00000cx##a2200000###450#","200 #1$aLind$bEva$f1901-1980","400 #1$aLinde"]}
        {"id":"P2","change":"removed","heading":"Roe, Jane","oldRecord":2,"newRecord":null,"oldFields":[],"newFields":[]}
    "#]].assert_eq(folder.run("diff old new --format json").text());
}

#[test]
fn a_conversion_is_no_difference() {
    let decorated = format!("// checked\r\n{}", old().replace('\n', "\r\n").replace("$a", " $a "));
    for format in FORMATS {
        let converted = convert(old(), format).success();
        let run =
            Folder::with(&[("old", decorated.as_bytes()), ("new", &converted)]).run("diff old new");
        assert_eq!((run.status, run.text()), (0, ""), "{format}");
    }
    let latin: Vec<u8> = old().replace("y50##", "y0103").chars().map(|c| c as u8).collect();
    let folder = Folder::with(&[("old", &latin)]);
    folder.run("convert --to text --encoding windows-1252 old -o new");
    assert_eq!(folder.run("diff old new --old-encoding windows-1252").status, 0);
}

#[test]
fn the_least_change_is_seen() {
    let fields = "200 #1$aLind$bEva\n300 0#$aé\n300 0#$aB";
    for (from, to) in [
        ("#1", "#0"),
        ("$bEva", "$cEva"),
        ("$aLind$bEva", "$aLindEva$b"),
        ("é", "e\u{301}"),
        ("$aé\n300 0#$aB", "$aB\n300 0#$aé"),
        ("\n300 0#$aB", "$aB"),
        ("###450", "3##450"),
    ] {
        let old = record("P1", fields);
        assert_eq!(changes(&folder(&old, &old.replace(from, to))), ["changed P1"], "{to}");
    }
}

#[test]
fn records_with_no_001_or_a_repeated_one_are_matched_by_content_first() {
    let [one, two, three] =
        ["One", "Two", "Three"].map(|name| record("P1", &format!("200 #1$a{name}")));
    let folder = folder(
        &format!("{one}{two}200 #1$aLoose\n\n200 #1$aGone\n"),
        &format!("200 #1$aCome\n\n200 #1$aLoose\n\n{three}{one}"),
    );
    assert_eq!(changes(&folder), ["added -", "changed P1", "removed -"]);
    let run = folder.run("diff old new");
    assert!(run.text().contains("  - 200 #1$aTwo\n  + 200 #1$aThree\n"));
    assert!(run.stderr.contains("3 of the differences are in records whose 001 is missing"));
}

#[test]
fn a_record_that_cannot_be_read_whole_is_named_and_nothing_is_written() {
    let folder = folder(&old(), &old().replace("300 0#", "a slip\n300 0#"));
    let run = folder.run("diff old new");
    assert!(run.status == 2 && run.stderr.contains("new:5:1: record 1 (001 P1)"), "{}", run.stderr);
    assert_eq!(folder.run("diff old new --changed out.mrc").status, 2);
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 2);
}

#[test]
fn a_record_that_an_empty_line_has_cut_short_is_not_written() {
    let folder = folder(&old(), &old().replace("300 0#", "\n300 0#"));
    assert_eq!(folder.run("diff old new --changed out.mrc").status, 2);
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 2);
}

#[test]
fn changed_never_replaces_an_input_and_needs_a_name_that_shows_a_format() {
    let folder = Folder::with(&[("old.unimarc", old().as_bytes()), ("new", new().as_bytes())]);
    for (name, cause) in [("./old.unimarc", "one of the files"), ("out.doc", "shows no format")] {
        let run = folder.run(&format!("diff old.unimarc new --changed {name}"));
        assert!(run.status == 2 && run.stderr.contains(cause), "{}", run.stderr);
    }
    assert_eq!(folder.read("old.unimarc"), old().as_bytes());
}

/// By 001, without the label, whose lengths depend on the format.
fn by_identifier(file: impl AsRef<[u8]>) -> BTreeMap<String, String> {
    let text = String::from_utf8(convert(file, "text").stdout).unwrap();
    let records =
        text.split("\n\n").filter_map(|record| Some(record.split_once("\n001 ")?.1.trim_end()));
    records.map(|record| (record.lines().next().unwrap().into(), record.into())).collect()
}

#[test]
fn the_old_file_with_what_changed_wrote_has_the_new_files_records() {
    const FIELDS: [&str; 5] = [
        "200 #1$aLind$bÈva",
        "300 0#$a{dollar}5 <&>",
        "400 #1$aЛинд",
        "400 #0$aЛинд",
        "810 ##$a\"x\"",
    ];
    let mut random = fastrand::Rng::with_seed(2709);
    for (round, extension) in
        ["unimarc", "mrk", "mrc", "xml", "json"].iter().cycle().take(20).enumerate()
    {
        let mut file = || {
            let mut numbers: Vec<_> = (0..30).filter(|_| random.u8(..5) > 0).collect();
            random.shuffle(&mut numbers);
            let mut any = |number| {
                let fields: Vec<_> =
                    (0..random.usize(1..3)).map(|_| FIELDS[random.usize(..5)]).collect();
                record(
                    &format!("P{number}"),
                    if random.bool() { FIELDS[0].into() } else { fields.join("\n") }.as_str(),
                )
            };
            let text: String = numbers.into_iter().map(&mut any).collect();
            convert(text, FORMATS[random.usize(..FORMATS.len())]).stdout
        };
        let (old, new) = (file(), file());
        let folder = Folder::with(&[("old", &old), ("new", &new)]);
        assert_eq!(folder.run(&format!("diff old new --changed out.{extension}")).status, 1);
        let (mut loaded, new) = (by_identifier(old), by_identifier(new));
        for (identifier, record) in by_identifier(folder.read(&format!("out.{extension}"))) {
            assert_ne!(loaded.insert(identifier, record.clone()), Some(record), "round {round}");
        }
        loaded.retain(|identifier, _| new.contains_key(identifier));
        assert_eq!(loaded, new, "round {round}");
    }
}

#[test]
fn diff_speaks_the_language_of_the_settings_beside_its_files() {
    let folder = Folder::with(&[
        ("fr/unimarc.toml", b"language = 'fr'"),
        ("fr/old.unimarc", b"001 A\n215 ##$aSete\n"),
        ("fr/new.unimarc", b"001 A\n215 ##$aCette\n"),
    ]);
    let said = |flag: &str| {
        let run = folder.run(&format!("diff fr/old.unimarc fr/new.unimarc{flag}"));
        run.text().to_owned() + &run.stderr
    };
    assert_eq!(said(""), said(" --language fr"));
    assert_ne!(said(""), said(" --language en"));
}
