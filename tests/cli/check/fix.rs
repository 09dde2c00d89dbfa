//! `--fix`, `--unsafe-fixes` and `--diff`.

use expect_test::expect;

use crate::support::{Folder, convert, run, unimarc};

const MIXED: &[u8] = b"260 11$dGent$f30.08.1840\n\n200 1#$aSand\n\n260 ##$dLier$f05.06.1840\n";

#[test]
fn fix_applies_what_is_certain_and_touches_nothing_else() {
    let text =
        |fixable: &str| format!("\u{feff}// note \r\n{fixable}\r\n460 ##$f05.06.1840\r\nstray  ");
    let folder =
        Folder::with(&[("a", text("260 1#\\$аChile\\$oAmerica\\$f30.08.1840").as_bytes())]);
    let checked = folder.run("check --fix --format short a");
    assert_eq!(
        String::from_utf8(folder.read("a")).unwrap(),
        text("260 ##$oAmerica$aChile$f18400830")
    );
    assert_eq!((checked.status, checked.text().lines().count()), (1, 2));
}

#[test]
fn fix_leaves_an_export_in_a_folder_and_a_legacy_file_as_they_are() {
    let (export, legacy) = (convert("260 1#$dGent", "marcxml").stdout, b"260 1#$dP\xe4rnu");
    let folder = Folder::with(&[("a.xml", &export), ("b", legacy)]);
    assert!(folder.run("check --fix .").stderr.contains("name the file itself"));
    assert_eq!((folder.run("check --fix b").status, folder.run("check --fix -").status), (2, 2));
    assert_eq!((folder.read("a.xml"), folder.read("b")), (export, legacy.into()));
}

#[test]
fn fix_says_what_it_changed_and_what_unsafe_fixes_would() {
    let folder = Folder::with(&[("a", MIXED)]);
    expect![[r#"
        Fixed 3 findings in a.
               2  invalidIndicator
               1  invalidDate
        --unsafe-fixes would fix 1 more finding in a; see them first with --diff --unsafe-fixes.
    "#]]
    .assert_eq(&folder.run("check --fix --format json a").stderr);
    let unsafely = folder.run("check --fix --unsafe-fixes --format json a");
    assert_eq!(unsafely.stderr, "Fixed 1 finding in a.\n       1  invalidIndicator\n");
    assert_eq!(
        folder.read("a"),
        b"260 ##$dGent$f18400830\n\n200 #1$aSand\n\n260 ##$dLier$f05.06.1840\n"
    );
    assert_eq!(folder.run("check --unsafe-fixes a").status, 2);
}

#[test]
fn diff_shows_the_changes_and_writes_nothing() {
    let good = "215 ##$aA\n\n215 ##$aB\n\n215 ##$aC\n\n215 ##$aD\n\n";
    let text = format!("215 ##$aX\n415 ##$aY\n415 ##$aY\n\n{good}260 1#$dGent");
    let folder = Folder::with(&[("a", text.as_bytes()), ("good", good.as_bytes())]);
    let shown = folder.run("check --diff --fix --unsafe-fixes a good");
    assert_eq!(
        shown.text(),
        "--- a\n+++ a\n@@ -1,6 +1,5 @@\n 215 ##$aX\n 415 ##$aY\n-415 ##$aY\n \n 215 ##$aA\n \n\
         @@ -10,4 +9,4 @@\n \n 215 ##$aD\n \n-260 1#$dGent\n\\ No newline at end of file\n\
         +260 ##$dGent\n\\ No newline at end of file\n"
    );
    assert!(shown.stderr.starts_with("Would fix 2 findings in a."), "{}", shown.stderr);
    assert_eq!((shown.status, folder.read("a")), (1, text.clone().into()));
    assert!(folder.run("check --diff good").success().is_empty());
    let safe = run(&mut unimarc(&["check", "--diff", "-"]), text);
    assert_eq!(safe.text().matches("@@ -").count(), 1);
}

#[test]
fn nothing_is_fixed_when_the_settings_cannot_be_read() {
    for settings in ["schemas = ['lost.json']", "profile = 'idreff'", "rules = ["] {
        let folder = Folder::with(&[("a", MIXED), ("unimarc.toml", settings.as_bytes())]);
        for flag in ["--fix", "--diff"] {
            let refused = folder.run(&format!("check {flag} a"));
            assert!(refused.stderr.contains("nothing is fixed"), "{}", refused.stderr);
            assert_eq!((refused.status, folder.read("a")), (2, MIXED.into()), "{settings}");
        }
    }
}

#[test]
fn a_file_in_a_code_page_stays_in_it_and_a_record_in_utf_8_stays_utf_8() {
    let text = |indicators: &[u8]| {
        [b"260 ", indicators, b"$dP\xe4rnu \x80\r\n\r\n260 ", indicators, "$dÍlhavo".as_bytes()]
            .concat()
    };
    for encoding in ["windows-1252", "latin1"] {
        let folder = Folder::with(&[("a", &text(b"1#"))]);
        let fixed = folder.run(&format!("check --fix --encoding {encoding} a"));
        assert!(
            fixed.status == 0 && fixed.stderr.contains("keeps its character set"),
            "{}",
            fixed.stderr
        );
        assert_eq!(folder.read("a"), text(b"##"));
    }
    let folder = Folder::with(&[("a", b"215 ##$\xe0\xcf\xf1\xeao\xe2")]);
    folder.run("check --fix --encoding windows-1251 a");
    assert_eq!(folder.read("a"), b"215 ##$a\xcf\xf1\xea\xee\xe2");
}

#[test]
fn a_record_in_a_code_page_is_not_made_to_declare_utf_8() {
    let text = |indicators: &[u8]| {
        [b"100 ##$a20260302aesty0103####ba0\n260 ", indicators, b"$dP\xe4rnu"].concat()
    };
    let folder = Folder::with(&[("a", &text(b"1#"))]);
    folder.run("check --fix --unsafe-fixes --encoding windows-1252 a");
    assert_eq!(folder.read("a"), text(b"##"));
}

#[test]
fn a_file_in_a_code_page_gets_the_advice_to_name_it() {
    let folder = Folder::with(&[("a", b"260 1#$dP\xe4rnu")]);
    let (fixed, formatted) = (folder.run("check --fix a"), folder.run("fmt a"));
    assert!(fixed.stderr.contains("name its character set with --encoding"), "{}", fixed.stderr);
    assert!(formatted.stderr.ends_with("save the file as UTF-8\n"), "{}", formatted.stderr);
}

#[test]
fn a_fix_that_the_character_set_cannot_hold_is_refused() {
    let text = b"LDR 00000nx##c2200000###450#\n001 1\n215 ##$aP\xe4rnu\n";
    let settings = "[agency]\ncountry = 'PL'\nname = 'Łódź'".as_bytes();
    let folder = Folder::with(&[("a", text), ("unimarc.toml", settings)]);
    for encoding in ["windows-1252", "iso5426"] {
        let refused = folder.run(&format!("check --fix --unsafe-fixes --encoding {encoding} a"));
        assert!(refused.stderr.contains("convert --to text"), "{}", refused.stderr);
        assert_eq!((refused.status, folder.read("a")), (2, text.into()));
    }
}

#[test]
fn a_file_that_was_utf_16_is_checked_as_what_it_has_become() {
    let text: Vec<u8> = "260 1#$dPärnu\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let folder = Folder::with(&[("a", &text)]);
    let fixed = folder.run("check --fix --encoding utf-16 a");
    assert_eq!((fixed.status, folder.read("a")), (0, "260 ##$dPärnu\n".into()), "{}", fixed.stderr);
}

#[test]
fn fmt_says_that_marcedit_will_not_read_its_result() {
    let line = b"=215  \\\\$aTartu\n";
    let folder = Folder::with(&[("a.MRK", line), ("b.unimarc", line)]);
    let formatted = folder.run("fmt a.MRK b.unimarc");
    assert_eq!((formatted.status, formatted.stderr.matches("MarcEdit").count()), (0, 1));
    assert!(formatted.stderr.contains("a.MRK") && folder.read("a.MRK") == b"215 ##$aTartu\n");
}
