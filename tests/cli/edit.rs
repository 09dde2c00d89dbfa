//! `edit`.

use fastrand::Rng;

use crate::support::recipes::recipes;
use crate::support::{Folder, Run, convert};

const PRACTICE: &str = include_str!("../../docs/practice.unimarc");

fn edit(folder: &Folder, steps: &[&str], more: &str) -> Run {
    let steps = steps.iter().flat_map(|step| ["--do", step]);
    folder.run_with(&Vec::from_iter(["edit"].into_iter().chain(steps).chain(more.split(' '))))
}

#[test]
fn each_recipe_does_what_the_manual_shows() {
    for recipe in recipes() {
        let folder = Folder::with(&[
            ("a.unimarc", recipe.before.as_bytes()),
            ("steps.txt", recipe.steps.as_bytes()),
        ]);
        assert_eq!(folder.run("edit --steps steps.txt a.unimarc").status, 0);
        assert_eq!(
            String::from_utf8(folder.read("a.unimarc")).unwrap(),
            recipe.after,
            "{}",
            recipe.steps
        );
    }
}

#[test]
fn it_says_what_each_step_changed_and_what_that_leads_to() {
    let folder = Folder::with(&[("a.unimarc", PRACTICE.as_bytes())]);
    let steps = [
        "delete 4--",
        "set 215$a 'Dorpat' if 001 = 'EX-1'",
        "set 215$a 'Pihkva' if 001 = 'EX-4'",
        "add 200$w 'x'",
        "delete 300",
    ];
    let shown = edit(&folder, &steps, "--diff a.unimarc");
    assert!(
        shown.text().contains("\n-215 ##$aTartu\n")
            && folder.read("a.unimarc") == PRACTICE.as_bytes()
    );
    let ran = edit(&folder, &steps, "a.unimarc");
    assert_eq!((shown.status, ran.status, ran.text()), (0, 0, ""));
    expect_test::expect![[r#"
        6 records have changed.
        delete 4--: 5 fields in 4 records
        set 215$a 'Dorpat' if 001 = 'EX-1': 1 field in 1 record
        set 215$a 'Pihkva' if 001 = 'EX-4': 1 field in 1 record
        add 200$w 'x': 2 fields in 2 records
        delete 300: nothing to change
        The changes add these findings: undefinedSubfield (2), staleLink (2).
        Other records link to 2 records whose heading or identifier changes, and those links stay as they are: EX-1, EX-6.
    "#]].assert_eq(&ran.stderr);
}

#[test]
fn a_link_that_is_added_is_checked_too() {
    let folder = Folder::with(&[(
        "a.unimarc",
        b"001 A\n215 ##$aOslo\n\n001 B\n215 ##$aLima\n515 ##$3A$aOld\n",
    )]);
    let ran = edit(&folder, &["add 515 ##$3B$aLimo"], "--where 001='A' a.unimarc");
    assert!(
        ran.stderr.contains("staleLink (1)") && !ran.stderr.contains("link to"),
        "{}",
        ran.stderr
    );
    assert_eq!(edit(&folder, &["delete 5--{finding(staleLink)}"], "a.unimarc").status, 0);
    assert_eq!(folder.read("a.unimarc"), b"001 A\n215 ##$aOslo\n\n001 B\n215 ##$aLima\n");
}

#[test]
fn a_finding_names_the_same_field_where_the_label_comes_last() {
    let variant =
        |name| format!(r#"{{"415":{{"ind1":" ","ind2":" ","subfields":[{{"a":"{name}"}}]}}}}"#);
    let fields = ["A", "B", "B", "C"].map(variant).join(",");
    let json = format!(r#"{{"fields":[{fields}],"leader":"00000nx  c2200000   450 "}}"#);
    let folder = Folder::with(&[("a.json", json.as_bytes())]);
    assert_eq!(edit(&folder, &["set 415{finding(duplicateField)}$a 'X'"], "a.json").status, 0);
    assert!(folder.run("select --columns 415$a a.json").text().contains("A | B | X | C"));
}

#[test]
fn no_file_changes_after_a_mistake_or_if_one_record_cannot_take_a_step() {
    let folder = Folder::with(&[
        ("a.unimarc", b"001 A\n200 #1$aB\n400 #1$aC\n"),
        ("b.unimarc", b"001 D\n200 #1$aE\n400 #1$aF\n400 #1$aG\n"),
        ("steps.txt", b"// Tidy.\r\ndelete 400\r\n\r\nset 200^2 '10'\r\n"),
    ]);
    let ran = edit(&folder, &["set 200$a '{400$a}'"], "a.unimarc b.unimarc");
    assert!(ran.status == 2 && ran.stderr.contains("(001 D)"), "{}", ran.stderr);
    let ran = folder.run("edit --steps steps.txt a.unimarc");
    assert!(ran.status == 2 && ran.stderr.contains("steps.txt:4: "), "{}", ran.stderr);
    for more in ["a.unimarc none.unimarc", "-", "--where 20 a.unimarc"] {
        assert_eq!(edit(&folder, &["delete 400"], more).status, 2, "{more}");
    }
    assert_eq!(edit(&folder, &[""], "a.unimarc").status, 2);
    assert_eq!(folder.read("a.unimarc"), b"001 A\n200 #1$aB\n400 #1$aC\n");
}

#[test]
fn an_export_keeps_its_character_set_its_unread_records_and_its_original() {
    let mut export =
        convert("001 A\n215 ##$aXXXXX\n999 ##$aold\n\n001 B\n999 ##$aold\n", "iso2709").stdout;
    let at = export.windows(5).position(|bytes| bytes == b"XXXXX").unwrap();
    export[at..at + 5].copy_from_slice(b"\xcf\xf1\xea\xee\xe2");
    export.truncate(export.len() - 2);
    let folder = Folder::with(&[("a.mrc", &export)]);
    let ran = edit(&folder, &["append 215$a 'а'", "delete 999"], "--encoding windows-1251 a.mrc");
    assert!(ran.status == 1 && ran.stderr.contains("record 2"), "{}", ran.stderr);
    let unread = export.rsplit(|&byte| byte == 0x1d).next().unwrap();
    assert!(
        folder.read("a.mrc").ends_with(&[b"\xcf\xf1\xea\xee\xe2\xe0\x1e\x1d", unread].concat())
    );
    assert_eq!(folder.run("changes a.mrc --restore").status, 0);
    assert_eq!(folder.read("a.mrc"), export);
}

#[test]
fn from_a_folder_it_takes_only_text() {
    let export = convert("001 A\n999 ##$aold\n", "iso2709").stdout;
    let folder = Folder::with(&[("in/a.mrc", &export), ("in/b.unimarc", b"001 B\n999 ##$aold\n")]);
    let ran = edit(&folder, &["delete 999"], "in");
    assert!(ran.status == 0 && ran.stderr.contains("a.mrc"), "{}", ran.stderr);
    assert_eq!((folder.read("in/a.mrc"), folder.read("in/b.unimarc")), (export, b"001 B\n".into()));
}

/// The file cut at the end of each record.
fn pieces<'a>(file: &'a str, format: &str) -> Vec<&'a str> {
    let end = match format {
        "iso2709" => "\u{1d}",
        "marcxml" => "</record>",
        "json" => "\n",
        _ => "\n\n",
    };
    file.split_inclusive(end).collect()
}

#[test]
fn a_step_leaves_every_byte_of_the_other_records_and_every_other_field_and_subfield() {
    const VALUES: [&str; 8] = [
        "a",
        "E\u{301}a",
        "{space}a{dollar}",
        "a#<&\"",
        "{NSB}La {NSE}a",
        "Жa",
        "{lcub}a",
        "a{bsol}",
    ];
    const STEPS: [&str; 6] = [
        "delete 415$a",
        "set 415$a '$'",
        "replace 415$a 'a' ' '",
        "add 415$a 'é'",
        "change 415$a to uppercase",
        "append 415$a '<'",
    ];
    let mut rng = Rng::with_seed(2709);
    for (format, step) in ["text", "mrk", "iso2709", "marcxml", "json"]
        .into_iter()
        .flat_map(|it| STEPS.map(|step| (it, step)))
    {
        let mut text = String::new();
        for number in 0..12 {
            text += &format!("LDR 00000nx##c2200000###450#\n001 {number}\n");
            for tag in ["215", "415", "415", "415", "830"] {
                let [x, a, y] = [(); 3].map(|()| VALUES[rng.usize(..VALUES.len())]);
                text += &format!("{tag} ##$x{x}$a{a}$y{y}\n");
            }
            text += "\n";
        }
        let before = String::from_utf8(convert(text, format).stdout).unwrap();
        let chosen = [rng.usize(..6), rng.usize(6..12)];
        let folder = Folder::with(&[("file", before.as_bytes())]);
        let ran = edit(
            &folder,
            &[step],
            &format!("--where 001in('{}','{}') file", chosen[0], chosen[1])
                .replace("001in", "001\tin"),
        );
        assert_eq!(ran.status, 0, "{format}, {step}: {}", ran.stderr);
        let after = String::from_utf8(folder.read("file")).unwrap();
        let (old, new) = (pieces(&before, format), pieces(&after, format));
        let differing = (0..old.len().max(new.len())).filter(|&at| old.get(at) != new.get(at));
        assert_eq!(Vec::from_iter(differing), chosen, "{format}, {step}");
        let [old, new] =
            [&before, &after].map(|file| {
                let text = String::from_utf8(convert(file, "text").stdout).unwrap();
                let others = |line: &str| {
                    let is_named = |part: &&str| line.starts_with("415") && part.starts_with('a');
                    line.split('$').filter(|part| !is_named(part)).collect::<Vec<_>>().join("$")
                };
                // The first five characters of a label are the record's length.
                Vec::from_iter(text.lines().map(|line| {
                    if line.starts_with("LDR") { line[9..].into() } else { others(line) }
                }))
            });
        assert_eq!(old, new, "{format}, {step}");
    }
}

#[test]
fn a_finding_is_that_of_the_record_as_the_earlier_steps_have_left_it() {
    let folder = Folder::with(&[("a.unimarc", b"001 A\n102 ##$aFRA\n\n001 B\n102 ##$aZZZ\n")]);
    let steps = [
        "replace 102$a 'FRA' 'FR'",
        "replace 102$a 'ZZZ' 'QQQ'",
        "delete 102{finding(undefinedCode) or finding(invalidLength)}",
    ];
    assert_eq!(edit(&folder, &steps, "a.unimarc").status, 0);
    assert_eq!(folder.read("a.unimarc"), b"001 A\n102 ##$aFR\n\n001 B\n");

    let linked = b"001 A\n215 ##$aOslo\n\n001 B\n215 ##$aLima\n515 ##$3A$aOld\n";
    folder.write("a.unimarc", linked);
    let ran = edit(&folder, &["set 515$a 'Oslo'", "delete 515{finding(staleLink)}"], "a.unimarc");
    assert!(ran.status == 2 && ran.stderr.contains("a run of its own"), "{}", ran.stderr);
    assert_eq!(folder.read("a.unimarc"), linked);
}

#[test]
fn another_case_is_a_change_of_a_linked_heading() {
    let linked = b"001 A\n215 ##$aOslo\n\n001 B\n215 ##$aLima\n515 ##$3A$aOslo\n";
    let folder = Folder::with(&[("a.unimarc", linked)]);
    let ran = edit(&folder, &["change 215$a to uppercase"], "a.unimarc");
    assert!(ran.stderr.contains("stay as they are: A."), "{}", ran.stderr);
}

/// Two records that declare these sets, the first with these two bytes in its heading.
fn legacy_export(sets: &[u8; 4], bytes: &[u8; 2]) -> Vec<u8> {
    let general = "100 ##$a20260114afrey50######ba0";
    let text = format!("001 A\n{general}\n215 ##$aSXXte\n\n001 B\n{general}\n215 ##$aOslo\n");
    let mut export = convert(&text, "iso2709").stdout;
    for at in 0..export.len() {
        if export[at..].starts_with(b"y50  ") {
            export[at + 1..at + 5].copy_from_slice(sets);
        } else if export[at..].starts_with(b"XX") {
            export[at..at + 2].copy_from_slice(bytes);
        }
    }
    export
}

#[test]
fn nothing_is_changed_while_a_record_cannot_be_decoded() {
    let export = legacy_export(b"01  ", b"\xe8t");
    let folder = Folder::with(&[("a.mrc", &export)]);
    let ran = edit(&folder, &["add 830 ##$aVérifié"], "a.mrc");
    assert!(ran.status == 2 && ran.stderr.contains("two character sets"), "{}", ran.stderr);
    assert_eq!(folder.read("a.mrc"), export);
    assert_eq!(edit(&folder, &["add 830 ##$aVérifié"], "--encoding windows-1252 a.mrc").status, 0);
    assert_eq!(folder.read("a.mrc").windows(7).filter(|it| it == b"V\xe9rifi\xe9").count(), 2);
}

#[test]
fn a_step_cannot_declare_another_character_set_than_the_export_has() {
    let folder = Folder::with(&[("a.mrc", &legacy_export(b"0103", b"\xc1e"))]);
    let ran = edit(&folder, &["set 100$a/13-16 '50##'"], "a.mrc");
    assert!(
        ran.status == 2 && ran.stderr.contains("has to name the character set"),
        "{}",
        ran.stderr
    );
    assert_eq!(edit(&folder, &["set 100$a/9-11 'eng'"], "a.mrc").status, 0);
}

#[test]
fn select_does_not_write_over_an_export_that_was_changed() {
    let export = convert("001 A\n215 ##$aOslo\n", "iso2709").stdout;
    let folder = Folder::with(&[("a.mrc", &export), ("b.mrc", &export)]);
    assert_eq!(folder.run("select b.mrc -o a.mrc").status, 0);
    assert_eq!(edit(&folder, &["set 215$a 'Lima'"], "a.mrc").status, 0);
    let work = folder.read("a.mrc");
    assert_eq!(folder.run("select b.mrc -o a.mrc").status, 2);
    assert_eq!(folder.read("a.mrc"), work);
}
