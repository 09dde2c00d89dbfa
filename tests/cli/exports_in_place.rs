//! `check --fix` and `merge` on an export, and the fixes of links.

use std::io::Write;

use expect_test::expect;

use crate::support::Folder;
use crate::support::exports::{export, holds, legacy, names_in, person, text_of};

const MERGE: &str = "merge --keep A --drop B";

/// A zero-width space, whose fix is safe.
const FAULT: &str = "\u{200b}";

fn with_fault(fault: &str) -> String {
    person("A", "200 #1$aTamm")
        + &person("B", &format!("200 #1$aSaar{fault}"))
        + &person("C", "200 #1$aKõiv")
}

fn linked() -> String {
    person("A", "200 #1$aTamm$bAnu")
        + &person("B", "200 #1$aTamme$bAnu")
        + &person("C", "200 #1$aSaar\n500 #1$3B$aTamme$bAnu")
}

#[test]
fn an_export_is_fixed_in_its_own_form() {
    for format in ["iso2709", "marcxml", "marcxchange", "json"] {
        let folder = Folder::with(&[("e", &export(with_fault(FAULT), format))]);
        let fixed = folder.run("check --fix e");
        assert!(
            fixed.status == 0 && fixed.stderr.contains("Fixed 1 finding in e."),
            "{}",
            fixed.stderr
        );
        assert_eq!(folder.read("e"), export(with_fault(""), format), "{format}");
    }
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(&export(with_fault(FAULT), "iso2709")).unwrap();
    let folder = Folder::with(&[("e.mrc.gz", &packer.finish().unwrap())]);
    folder.run("check --fix e.mrc.gz");
    assert!(folder.read("e.mrc.gz").starts_with(b"\x1f\x8b"));
    assert_eq!(export(folder.read("e.mrc.gz"), "iso2709"), export(with_fault(""), "iso2709"));
}

#[test]
fn diff_shows_each_changed_record_of_an_export_and_writes_nothing() {
    let text = with_fault("").replace("#1$aSaar", "11$aSaar");
    let folder = Folder::with(&[("e.mrc", &export(text, "iso2709"))]);
    expect![[r#"
        --- e.mrc
        +++ e.mrc
        @@ -1,6 +1,6 @@ record 2 (001 B)
         LDR 00169nx##a2200085###450#
         001 B
         005 20200101120000.0
         100 ##$a20200101aengy50######ba0
        -200 11$aSaar
        +200 #1$aSaar
         801 #0$aEE$bExample$c20200101
    "#]]
    .assert_eq(folder.run("check --diff --unsafe-fixes e.mrc").text());
    assert_eq!(names_in(folder.0.path()), ["e.mrc"]);
}

#[test]
fn a_legacy_export_keeps_its_set_and_what_cannot_be_read_keeps_its_bytes() {
    let file = |indicators: &str| {
        let text = person("A", &format!("200 {indicators}$aK@oiv")) + &person("B", "200 #1$aS@ete");
        let mut damaged = export(person("C", "200 11$aSaar"), "iso2709");
        damaged[4] += 1;
        [legacy(&text, "0103", b"\xc4\xc1"), damaged].concat()
    };
    let folder = Folder::with(&[("e.mrc", &file("11"))]);
    let fixed = folder.run("check --fix --unsafe-fixes e.mrc");
    assert!(fixed.stderr.contains("1 record is left as it is"), "{}", fixed.stderr);
    assert_eq!((fixed.status, folder.read("e.mrc")), (1, file("#1")));
}

#[test]
fn xml_is_not_given_a_fix_for_what_check_does_not_find_in_it() {
    let file = |fault| {
        export(with_fault(fault).replace("y50##", "y0103").replace("Saar", "Säär"), "marcxml")
    };
    let folder = Folder::with(&[("e.xml", &file(FAULT))]);
    folder.run("check --fix --unsafe-fixes e.xml");
    assert_eq!(folder.read("e.xml"), file(""));
}

#[test]
fn a_merge_reaches_text_and_exports_alike() {
    let other = person("D", "200 #1$aKask\n500 #1$3B$aTamme$bAnu");
    let as_text = Folder::with(&[("a", linked().as_bytes()), ("b", other.as_bytes())]);
    let folder =
        Folder::with(&[("a", &export(linked(), "marcxml")), ("b", &export(&other, "iso2709"))]);
    let [told, told_of_text] =
        [&folder, &as_text].map(|own| own.run(&format!("{MERGE} a b")).stderr);
    assert!(told.ends_with(&told_of_text) && told.contains("2 links move"), "{told}");
    assert_eq!(folder.read("a"), export(as_text.read("a"), "marcxml"));
    assert_eq!(folder.read("b"), export(as_text.read("b"), "iso2709"));
}

#[test]
fn a_merge_changes_no_file_until_each_can_take_it() {
    let people = export(linked().replacen("Tamm$", "Тамм$", 1), "iso2709");
    let other = legacy(&person("D", "200 #1$aS@te\n500 #1$3B$aTamme$bAnu"), "01", b"\xe8");
    let folder = Folder::with(&[("a.mrc", &people), ("b.mrc", &other)]);
    for (flags, cause) in
        [("", "cannot be read whole"), (" --encoding cp1252", "--accept characterSet")]
    {
        let refused = folder.run(&format!("{MERGE} a.mrc b.mrc{flags}"));
        assert!(refused.status == 2 && refused.stderr.contains(cause), "{}", refused.stderr);
        assert!(!refused.stderr.contains("links move"));
        assert_eq!([folder.read("a.mrc"), folder.read("b.mrc")], [&people[..], &other]);
        assert_eq!(names_in(folder.0.path()).len(), 2);
    }
    assert_eq!(
        folder.run(&format!("{MERGE} a.mrc b.mrc --encoding cp1252 --accept characterSet")).status,
        0
    );
    assert!(text_of(&folder.read("b.mrc")).contains("y50######ba0\n200 #1$aSète\n500 #1$3A$aТамм"));
    assert_eq!(folder.run("changes b.mrc").text().matches("\n  + ").count(), 1);
}

#[test]
fn an_export_in_a_folder_or_in_the_settings_is_named_and_left() {
    let other = export(person("D", "200 #1$aKask\n500 #1$3B$aTamme$bAnu"), "iso2709");
    let settings = b"[links]\nfiles = ['../far.uni']";
    let folder = Folder::with(&[
        ("in/a.unimarc", linked().as_bytes()),
        ("in/b.iso", &other),
        ("far.uni", &other),
        ("in/unimarc.toml", settings),
    ]);
    let told = folder.run(&format!("{MERGE} in")).stderr;
    assert!(told.contains("b.iso is an export") && told.contains("far.uni is an export"), "{told}");
    assert_eq!([folder.read("in/b.iso"), folder.read("far.uni")], [&other[..]; 2]);
}

#[test]
fn links_are_fixed_across_files_as_unsafe_fixes() {
    let deleted = person("OLD", "200 #1$aTam$bAnu\n835 ##$aGone$bTamm, Anu$d20200101")
        .replace("nx##", "dx##");
    let people = person("A", "200 #1$aTamm$bAnu") + &deleted;
    let links = |stale: &str, moved: &str| {
        let bystander = person("E", "200 #1$aKuusk\n500 #1$3ELSEWHERE$aTamme$bAnu");
        export(
            person("C", &format!("200 #1$aSaar\n500 #1{stale}"))
                + &person("D", &format!("200 #1$aKask\n500 #1{moved}"))
                + &bystander,
            "iso2709",
        )
    };
    let before = links("$3A$aTamme$bAnu", "$3OLD$aTam$bAnu");
    let folder = Folder::with(&[("a.unimarc", people.as_bytes()), ("b.mrc", &before)]);
    assert!(
        folder
            .run("check --fix a.unimarc b.mrc")
            .stderr
            .contains("--unsafe-fixes would fix 2 findings in b.mrc")
    );
    assert_eq!(folder.read("b.mrc"), before);
    let fixed = folder.run("check --fix --unsafe-fixes a.unimarc b.mrc");
    assert!(
        fixed.stderr.contains("1  staleLink") && fixed.stderr.ends_with("0 errors, 0 warnings.\n"),
        "{}",
        fixed.stderr
    );
    assert_eq!(folder.read("b.mrc"), links("$3A$aTamm$bAnu", "$3A$aTamm$bAnu"));
    assert_eq!(folder.read("a.unimarc"), people.as_bytes());
}

#[test]
fn a_link_follows_a_heading_as_its_own_fixes_leave_it() {
    let text = person("A", "200 #1$aTa\u{200b}mm$bAnu")
        + &person("C", "200 #1$aSaar\n500 #1$3A$aTamme$bAnu");
    let folder = Folder::with(&[("a", text.as_bytes())]);
    folder.run("check --fix --unsafe-fixes a");
    assert!(holds(&folder.read("a"), b"500 #1$3A$aTamm$bAnu\n") && folder.read("a").is_ascii());
    assert!(folder.run("check --diff --unsafe-fixes a").success().is_empty());
}

#[test]
fn a_link_does_not_follow_a_heading_that_cannot_be_written() {
    let xml = export(person("A", &format!("200 #1$aTa{FAULT}mm")), "marcxml");
    let xml = String::from_utf8(xml).unwrap().replacen("<datafield", "<!-- mine --><datafield", 1);
    let text = |name: &str| {
        person("C", &format!("200 #1$a{name}\n500 #1$3D$aOld")) + &person("D", "200 #1$aNew")
    };
    let folder = Folder::with(&[("a", xml.as_bytes()), ("b", text("Saar").as_bytes())]);
    let fixed = folder.run("check --fix --unsafe-fixes a b");
    assert_eq!(fixed.stderr.matches("XML comment").count(), 1, "{}", fixed.stderr);
    assert_eq!((fixed.status, folder.read("a")), (2, xml.into_bytes()));
    assert_eq!(folder.read("b"), text("Saar").replace("Old", "New").as_bytes());
}

#[test]
fn packed_text_has_an_original_too() {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(linked().as_bytes()).unwrap();
    let folder = Folder::with(&[("t.unimarc.gz", &packer.finish().unwrap())]);
    folder.run(&format!("{MERGE} t.unimarc.gz"));
    assert!(folder.run("changes t.unimarc.gz").stderr.contains("changed: 3"));
}
