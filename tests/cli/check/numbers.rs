//! The same record number, and the same heading, however they are written.

use crate::support::findings;

/// The findings about links, each as its code.
fn across(text: &str) -> Vec<String> {
    let found = findings(text, &[]);
    let codes = found.iter().map(|finding| finding["code"].as_str().unwrap().to_owned());
    codes.filter(|code| !code.starts_with("missing")).collect()
}

fn linked(target: &str, link: &str) -> Vec<String> {
    across(&format!(
        "{target}\n215 ##$aSète\n\n215 ##$aThau\n515 ##{link}\n801 #0$aFR$bLIB$c20260302\n"
    ))
}

#[test]
fn a_prefix_an_address_or_a_small_x_is_the_same_number() {
    let bnf = "001 FRBNF123456789";
    let own = "001 55\n003 https://auth.example.org/ark:/99/k3f9\n801 #0$aFR$bLIB$c20260302";
    let idref = "001 03456789X\n003 http://www.idref.fr/03456789X";
    for (target, number) in [
        (idref, "(IDREF)03456789X"),
        ("001 03456789X", "03456789x"),
        ("001 03456789X", "(IDREF)03456789X"),
        ("001 03456789X", "PPN03456789X"),
        ("001 03456789X", "http://www.idref.fr/03456789X/id"),
        (bnf, "https://data.bnf.fr/ark:/12148/cb12345678q"),
        (own, "(LIB)55"),
        (own, "http://auth.example.org/ark:/99/k3f9"),
        ("001 (A)12", "(A)12"),
    ] {
        assert_eq!(linked(target, &format!("$3{number}$aCette")), ["staleLink"], "{number}");
        assert_eq!(linked(target, &format!("$3{number}$aSète")), [""; 0], "{number}");
    }
}

#[test]
fn another_systems_number_is_not_followed() {
    for (target, number) in [
        ("001 55", "(DE-588)55"),
        ("001 55", "https://viaf.org/viaf/55"),
        ("001 (A)55", "(B)55"),
        ("001 (A)55", "(LIB)55"),
        ("001 T1\n035 ##$z55", "(DE-588)55"),
        ("001 T1\n035 ##$z55", "https://viaf.org/viaf/55"),
        ("001 https://lib.example/person/1", "https://lib.example/place/1"),
        ("001 9\n003 https://lib.example/9/view", "https://lib.example/777/view"),
    ] {
        assert_eq!(linked(target, &format!("$3{number}$aSete")), [""; 0], "{number}");
    }
    assert_eq!(linked("001 12345678", "$3ark:/12148/cb12345678q$aUlm"), [""; 0]);
    assert_eq!(across("001 (A)12\n215 ##$aUlm\n\n001 (B)12\n215 ##$aGap\n"), [""; 0]);
}

#[test]
fn a_link_is_looked_up_as_it_is_written() {
    for (other, number) in [
        ("001 (B)12", "(A)12"),
        ("001 12", "(A)12"),
        ("001 (A)12", "12"),
        ("001 9\n003 http://www.idref.fr/034567891", "034567891"),
        ("001 9\n003 https://lib.example/1", "https://lib.example/1"),
    ] {
        let target = format!("{other}\n215 ##$aUlm\n\n001 {number}");
        assert_eq!(linked(&target, &format!("$3{number}$aUlm")), ["staleLink"], "{other}");
        assert_eq!(linked(&target, &format!("$3{number}$aSète")), [""; 0], "{other}");
    }
}

#[test]
fn two_arabic_letters_that_differ_in_dots_make_two_headings() {
    assert_eq!(across("215 ##$aيسري\n\n215 ##$aيسرى\n"), [""; 0]);
}

#[test]
fn a_former_number_is_reported_unless_a_record_has_it() {
    for former in ["035 ##$z034567891", "035 ##$a034567891$9sudoc", "035 ##$z(IDREF)034567891"] {
        let target = format!("001 T1\n{former}");
        assert_eq!(linked(&target, "$3034567891$aCette"), ["replacedIdentifier"], "{former}");
        let live = format!("001 034567891\n215 ##$aCette\n\n{target}");
        assert_eq!(linked(&live, "$3034567891$aCette"), [""; 0]);
    }
    for other in ["035 ##$a77", "035 ##$z77$2VIAF", "035 ##$z(OCoLC)77"] {
        assert_eq!(linked(&format!("001 T1\n{other}"), "$377$aUlm"), [""; 0], "{other}");
    }
    let deleted = "LDR 00000dx##c2200000###450#\n001 T0\n\n001 T1\n035 ##$zT0";
    assert_eq!(linked(deleted, "$3T0$aCette"), ["deletedTarget"]);
}

#[test]
fn a_link_agrees_with_its_heading_in_any_code_points() {
    for (heading, name) in [("Tverʹ", "Tver'"), ("کرج", "كـرج\u{200f}"), ("Iași", "Ias\u{327}i")]
    {
        let text = format!("001 T1\n215 ##$a{heading}\n\n215 ##$aX\n515 ##$3T1$a{name}\n");
        assert_eq!(across(&text), [""; 0]);
        assert_eq!(across(&format!("215 ##$a{heading}\n\n215 ##$a{name}\n")), ["duplicateHeading"]);
    }
}
