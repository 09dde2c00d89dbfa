//! `*` and `?`, which the shells of Windows leave to the program.

use crate::{CLEAN, FAULTY, PASTED, assert_refused, files_with_findings, folder_with};

#[test]
fn a_pattern_stands_for_its_files_in_order() {
    let names = [
        "b.mrc",
        "a.mrc",
        "É.MRC",
        "ab.mrc",
        "a.mrc.bak",
        "._a.mrc",
        r"My records\c.mrc",
        r"My records\deep\d.mrc",
        r"other\e.txt",
    ];
    let folder = folder_with(&names.map(|name| (name, FAULTY)));
    std::fs::write(folder.0.path().join("unimarc.toml"), "rules.duplicateHeading = 'off'").unwrap();
    for (pattern, files) in [
        ("*.mrc", &["a.mrc", "ab.mrc", "b.mrc", "É.MRC"][..]),
        ("?.mrc", &["a.mrc", "b.mrc", "É.MRC"]),
        ("é*", &["É.MRC"]),
        (r"My records\*.mrc", &[r"My records\c.mrc"]),
        ("*/c.mrc", &[r"My records\c.mrc"]),
        (r"*\*\*.mrc", &[r"My records\deep\d.mrc"]),
        ("My*", &[r"My records\c.mrc", r"My records\deep\d.mrc"]),
    ] {
        assert_eq!(files_with_findings(&folder.0, &[pattern]), files, "{pattern}");
    }
    let root = folder.0.path().to_str().unwrap();
    for start in [format!(r"{root}\"), format!(r"\\?\{root}\"), root[..2].into()] {
        let found = files_with_findings(&folder.0, &[&format!("{start}b.*")]);
        assert_eq!(found, [format!("{start}b.mrc")]);
    }
}

#[test]
fn brackets_and_braces_are_only_letters_of_a_name() {
    let names = ["a[1].unimarc", "a1.unimarc", "{a,b} (2)+.unimarc"];
    let folder = folder_with(&names.map(|name| (name, FAULTY)));
    for (path, file) in [(names[0], 0), ("a[1].*", 0), ("*[1]*", 0), ("{a,b} (?)+*", 2)] {
        assert_eq!(files_with_findings(&folder.0, &[path]), [names[file]]);
    }
}

#[test]
fn every_command_with_many_paths_takes_a_pattern() {
    let records = ["001 A\n215 .. $a Tartu\n999 ##$ax\n", "001 B\n215 .. $a Tartu\n"];
    for command in [
        "check",
        "check --fix",
        "check --diff",
        "fmt",
        "duplicates",
        "profile",
        "merge --keep A --drop B",
    ] {
        let [named, matched] = ["a.unimarc b.unimarc", "*.unimarc"].map(|paths| {
            let folder = folder_with(&[("a.unimarc", records[0]), ("b.unimarc", records[1])]);
            let done = folder.run(&format!("{command} {paths}"));
            assert!(done.status < 2, "{command} {paths}: {}", done.stderr);
            (done.status, done.stdout, done.stderr, folder.read("b.unimarc").len())
        });
        assert_eq!(named, matched, "{command}");
    }
}

#[test]
fn a_pattern_that_matches_nothing_is_an_error_and_the_rest_is_done() {
    let folder = folder_with(&[("a.unimarc", PASTED)]);
    for pattern in ["*.mrc", r"none\*.unimarc", r"*\a.unimarc"] {
        for command in ["check", "duplicates", "profile", "merge --keep A --drop B", "fmt"] {
            let refused = folder.run(&format!("{command} {pattern} a.unimarc"));
            assert_refused(refused, &[&format!("no file matches {pattern}")]);
        }
    }
    assert_eq!(folder.read("a.unimarc"), CLEAN.as_bytes());
}

#[test]
fn a_pattern_in_place_of_one_file_is_refused() {
    let folder = folder_with(&[("a.mrc", CLEAN), ("b.mrc", FAULTY)]);
    for command in ["convert --to text *.mrc", "diff a.mrc *.mrc", "convert --like *.mrc a.mrc"] {
        assert_refused(folder.run(command), &["*.mrc", "one file"]);
    }
    assert_refused(folder.run("convert --to text a.mrc -o b.*"), &["b.*"]);
    assert_eq!(folder.read("b.mrc"), FAULTY.as_bytes());
}

#[test]
fn the_first_match_sets_the_language() {
    let folder = folder_with(&[("fr/unimarc.toml", "language = 'fr'\n"), ("fr/a.mrc", FAULTY)]);
    assert_eq!(folder.run(r"check f*\*.mrc").stderr, folder.run("check --language fr fr").stderr);
}
