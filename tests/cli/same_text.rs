//! Texts that look the same: in `merge`, in `diff`, and brought to one form by `fmt`.

use expect_test::expect;
use unicode_normalization::UnicodeNormalization;

use crate::support::{FORMATS, Folder, convert, run, unimarc};

fn person(number: &str, fields: &str) -> String {
    format!(
        "LDR 00000nx##a2200000###450#\n001 {number}\n100 ##$a20260302afrey50######ba0\n{fields}\n801 #0$aFR$bX$c20260302\n\n"
    )
}

fn text(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

const FIELDS: &str = "200 #1$aLéger$bZoé\n340 ##$aNée à L'Isle\n400 #1$aLégé$bZoé\n400 #0$aکریمی";

#[test]
fn a_copy_in_the_other_form_brings_nothing_but_its_number() {
    let other: String = FIELDS.replace("کریمی", "کریمی\u{200f}").nfd().collect();
    let folder = Folder::with(&[("a", (person("A", FIELDS) + &person("B", &other)).as_bytes())]);
    assert_eq!(folder.run("merge --keep A --drop B a").status, 0);
    let kept = person("A", FIELDS).replace("100 ##", "035 ##$zB\n100 ##");
    assert!(text(&folder, "a").starts_with(&kept), "{}", text(&folder, "a"));
}

#[test]
fn no_merge_and_no_bulk_fix_deletes_another_spelling() {
    for (one, other) in [
        ("كريمي", "کریمی"),
        ("علي", "على"),
        ("Gor'kij", "Gorʹkij"),
        ("\u{795e}田", "\u{fa19}田"),
        ("نامهها", "نامه\u{200c}ها"),
        ("Ivan Gor'kij", "Ivan\u{200e} Gorʹkij"),
    ] {
        let record =
            |number: &str, name: &str| person(number, &format!("200 #1$aRoe\n400 #1$a{name}"));
        let both = record("A", &format!("{one}\n400 #1$a{other}"));
        let apart = record("A", one) + &record("B", other);
        let folder = Folder::with(&[("apart", apart.as_bytes()), ("both", both.as_bytes())]);
        assert_eq!(folder.run("merge --keep A --drop B apart").status, 0);
        let merged = text(&folder, "apart");
        assert!(merged.contains(one) && merged.contains(other), "{merged}");
        folder.run("check --fix --unsafe-fixes both");
        assert_eq!(text(&folder, "both").matches("400 #1").count(), 2, "{other}");
    }
}

#[test]
fn a_link_is_rewritten_only_if_it_surely_holds_the_records_number() {
    for (dropped, bystander, link, moves) in [
        ("(A)12", "(B)12", "(A)12$aRoe$bJean", true),
        ("12", "(A)12", "12$aRoe$bJean", true),
        ("03456789X", "Z", "(IDREF)03456789X$aRoe$bJean", true),
        ("03456789X", "Z", "https://www.idref.fr/03456789X$aRoe$bJean", true),
        ("03456789X", "Z", "(IDREF)03456789X$aRoe$bJeanne", false),
        ("12", "Z", "(DE-588)12$aRoe$bJean", false),
        ("(A)12", "Z", "(B)12$aRoe$bJeanne", false),
        ("12", "(A)12", "(A)12$aRoe$bJeanne", false),
        ("12", "(X)12", "(X)12$aRoe$bJeanne", false),
        ("https://lib.example/person/1", "Z", "https://lib.example/place/1$aRoe", false),
    ] {
        let linking = person("C", &format!("200 #1$aDoe\n500 #1$3{link}"));
        let all = person("A", "200 #1$aRoe$bJ.")
            + &person(dropped, "200 #1$aRoe$bJean")
            + &person(bystander, "200 #1$aRoe$bJeanne")
            + &linking;
        let folder = Folder::with(&[("a", all.as_bytes())]);
        folder.run("check --fix --unsafe-fixes a");
        assert_eq!(text(&folder, "a"), all);
        assert_eq!(folder.run(&format!("merge --keep A --drop {dropped} a")).status, 0);
        let moved = person("C", "200 #1$aDoe\n500 #1$3A$aRoe$bJ.");
        assert!(text(&folder, "a").ends_with(if moves { &moved } else { &linking }), "{link}");
    }
}

#[test]
fn a_deleted_record_names_its_replacement_by_the_whole_number() {
    let deleted = person("OLD", "200 #1$aRoe\n835 ##$aMerged$b12").replace("00000n", "00000d");
    let linking = person("C", "200 #1$aDoe\n500 #1$3OLD$aRoe");
    for (number, link) in [("12", "$312$aLind"), ("(A)12", "$3OLD$aRoe")] {
        let all = deleted.clone() + &person(number, "200 #1$aLind") + &linking;
        let folder = Folder::with(&[("a", all.as_bytes())]);
        folder.run("check --fix --unsafe-fixes a");
        assert!(text(&folder, "a").contains(link), "{}", text(&folder, "a"));
    }
}

#[test]
fn a_merge_moves_links_in_every_form_and_takes_copies_of_one_source() {
    let copy = |number| {
        person(number, "200 #1$aRoe").replace("100 ##", "003 http://www.idref.fr/034567891\n100 ##")
    };
    let links = "200 #1$aDoe\n500 #1$3(X)B$aRoe$4070\n500 #1$3B\u{200e}$aRoe$4080\n500 #1$3(DE-588)B$aMeier";
    let folder = Folder::with(&[("a", (copy("A") + &copy("B") + &person("C", links)).as_bytes())]);
    assert_eq!(folder.run("merge --keep A --drop B a").status, 0);
    let moved = "500 #1$3A$aRoe$4070\n500 #1$3A$aRoe$4080\n500 #1$3(DE-588)B$aMeier";
    assert!(text(&folder, "a").contains(moved), "{}", text(&folder, "a"));
}

#[test]
fn a_former_number_is_fixed_in_links_and_names_no_record_to_merge() {
    let successor =
        |number| person(number, "200 #1$aRoe$bJane").replace("100 ##", "035 ##$zOLD\n100 ##");
    let links = person("C", "200 #1$aDoe\n500 #1$3OLD$aRoe$bJ.$4070\n700 #1$3OLD$8freeng$aRau");
    let split = successor("A") + &successor("B").replace("Jane", "Joan") + &links;
    let folder =
        Folder::with(&[("a", (successor("A") + &links).as_bytes()), ("split", split.as_bytes())]);
    assert_eq!(folder.run("merge --keep C --drop OLD a").status, 2);
    folder.run("check --fix a");
    assert!(text(&folder, "a").ends_with(&links));
    folder.run("check --fix --unsafe-fixes a");
    assert!(text(&folder, "a").contains("500 #1$3A$aRoe$bJane$4070\n700 #1$3A$8freeng$aRau\n"));
    assert!(folder.run("check --fix --unsafe-fixes split").text().contains("replacedIdentifier"));
    assert_eq!(text(&folder, "split"), split);
}

#[test]
fn diff_says_what_an_invisible_difference_is() {
    let old = person("A", "200 #1$aLéger\n400 #1$aL'Isle\n400 #1$aОрлов\n400 #1$aLeger");
    let new = person("A", "200 #1$aLe\u{301}ger\n400 #1$aL’Isle\n400 #1$aOрлов\n400 #1$aLegere");
    let folder = Folder::with(&[("old", old.as_bytes()), ("new", new.as_bytes())]);
    let listed = folder.run("diff old new");
    let notes: Vec<_> =
        listed.text().lines().filter_map(|line| line.strip_prefix("    ")).collect();
    expect![[r#"
        (looks the same; the difference is the Unicode form: composed and decomposed letters)
        (looks the same; the difference is two characters for one sign, ' (U+0027) and ’ (U+2019))
        (looks the same; the difference is letters of two alphabets, О (U+041E) and O (U+004F))"#]]
    .assert_eq(&notes.join("\n"));
    let json: serde_json::Value =
        serde_json::from_slice(&folder.run("diff --format json old new").stdout).unwrap();
    assert_eq!(json["invisibleDifferences"][1]["field"], "400 #1$aL’Isle");
}

#[test]
fn fmt_brings_every_format_to_one_form_and_back() {
    let composed = person("A", FIELDS) + &person("B", "200 #1$aRoe");
    for format in FORMATS {
        let [nfc, nfd] =
            [composed.clone(), composed.nfd().collect()].map(|text| convert(text, format).stdout);
        let folder = Folder::with(&[("a", &nfc)]);
        assert_eq!(folder.run("fmt --check --unicode composed a").status, 0);
        assert_eq!(folder.run("fmt --check --unicode decomposed a").status, 1);
        assert!(folder.read("a") == nfc);
        assert_eq!(folder.run("fmt --unicode decomposed a").status, 0);
        assert!(folder.read("a") == nfd, "{format}");
        assert_eq!(folder.run("fmt --unicode nfc a").status, 0);
        assert!(folder.read("a") == nfc, "{format}");
    }
}

#[test]
fn one_form_leaves_layout_numbers_addresses_and_variant_ideographs() {
    let kept = "// e\u{301}\r\n001 e\u{301}\r\n515 .. $3 e\u{301} $a \u{fa19}戸\r\n856 ## $u https://example.org/e\u{301}\r\n";
    let written = format!("{kept}215 .. $a {{NSB}}Se\u{300}te{{NSE}} $x A\r\n");
    let changed = run(&mut unimarc(&["fmt", "--unicode", "composed", "-"]), written);
    assert_eq!(changed.text(), format!("{kept}215 .. $a {{NSB}}Sète{{NSE}} $x A\r\n"));
}

#[test]
fn one_form_leaves_an_address_in_a_note_a_file_name_and_the_numbers_of_other_systems() {
    let kept = "035 ##$a(É)1$zé2\n515 ##$9é3$aA\n856 ##$dété$fé.pdf$uFTP://example.org/é é\n";
    let note = |e| format!("{kept}300 0#$aN{e} (HTTP://example.org/é), www.é.example, cit{e}\n");
    let changed = run(&mut unimarc(&["fmt", "--unicode", "decomposed", "-"]), note("é"));
    assert_eq!(changed.text(), note("e\u{301}"));
}

#[test]
fn a_record_in_another_character_set_keeps_its_bytes() {
    let xml = b"<?xml version='1.0' encoding='ISO-8859-1'?><record><datafield tag='215' ind1=' ' ind2=' '><subfield code='a'>S\xe8te</subfield></datafield></record>";
    let folder = Folder::with(&[("a.xml", xml)]);
    let done = folder.run("fmt --unicode decomposed a.xml");
    assert!(done.stderr.contains("1 record is not stored in Unicode"), "{}", done.stderr);
    assert_eq!(folder.read("a.xml"), xml);
}
