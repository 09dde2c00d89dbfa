//! Files that mix character sets, or declare the wrong one.

use expect_test::expect;
use unicode_normalization::UnicodeNormalization;

use super::*;
use crate::exchange::transcode::{decode, encode};
use crate::record::Record;

fn place(declared: &str, name: &[u8]) -> Vec<u8> {
    let general = format!("  $a20260114aengy{declared:8}ba0");
    iso(&[("100", general.as_bytes()), ("215", &[b"  $a", name].concat())])
}

fn places(declared: &str, set: &str, names: &[&str]) -> Vec<u8> {
    let encoded = names.iter().map(|name| encode(name, set.parse().unwrap()).unwrap());
    encoded.flat_map(|name| place(declared, &name)).collect()
}

/// The name in each record, or `?` and the advice if it is refused.
fn names(file: &[u8], named: Option<&str>) -> String {
    let input = CutInput::read(file, named.map(|name| name.parse().unwrap())).unwrap();
    let mut record = Record::default();
    let name = |(raw, _): &(Vec<u8>, _)| {
        let advice = input.decoder.decode_and_tell(raw, &mut record).advice;
        let last = record.subfields(record.fields().last().unwrap())[0].value;
        match (&record.flaws[..], advice) {
            ([], _) => record.text(last).nfc().collect(),
            (_, None) => "?".into(),
            (_, Some(advice)) => format!("?{}", advice.encoding.label()),
        }
    };
    input.raw.iter().map(name).collect::<Vec<String>>().join(" ")
}

#[test]
fn utf8_is_never_decoded_twice() {
    let unicode = ["Nîmes", "Sète", "é", "Омск", "Ρόδος", "北京", "n° 5"];
    for (set, name) in [("windows-1252", "Genève"), ("windows-1251", "Тверь"), ("gbk", "南京")]
    {
        let file = [places("50", "utf-8", &unicode), places("50", set, &[name])].concat();
        let expected = format!("{} {name}", unicode.join(" "));
        // In GBK, the two bytes of a lone é are as good a word.
        let expected = if set == "gbk" { expected.replace(" é ", " ?gbk ") } else { expected };
        assert_eq!(names(&file, Some(set)), expected);
    }
    for set in ["windows-1252", "iso5426", "gbk", "windows-1253"] {
        assert_eq!(names(&places("0103", "utf-8", &unicode), Some(set)), unicode.join(" "));
    }
}

#[test]
fn text_xml_and_json_may_be_mixed_too() {
    for target in [Target::Text, Target::Marcxml, Target::Json] {
        let file = convert("215 ##$aNîmes\n\n215 ##$aS@te\n", target);
        let file: Vec<u8> =
            file.bytes().map(|byte| if byte == b'@' { 0xe8 } else { byte }).collect();
        assert_eq!(names(&file, Some("latin1")), "Nîmes Sète");
        assert_eq!(names(&file, None), "Nîmes ?windows-1252");
    }
}

#[test]
fn a_record_that_is_mixed_in_itself_is_refused() {
    let file = place("50", b"N\xc3\xaemes et S\xe8te");
    assert_eq!(names(&file, Some("windows-1252")), "?");
    assert_eq!(names(&file, None), "?");
}

#[test]
fn a_code_page_does_not_pass_for_iso5426() {
    let files = [
        ("windows-1252", &["Cádiz", "Ávila", "Épinal", "Köln", "Gijón", "Österreich", "Âge"][..]),
        ("windows-1250", &["Čechy", "Gdańsk", "Plzeň", "Třebíč"]),
        ("windows-1251", &["Тверь", "Уфа", "Ярославль"]),
        ("windows-1253", &["Ρόδος", "Κως"]),
        ("gbk", &["南京", "上海"]),
    ];
    for (set, all) in files {
        let file = places("0103", set, all);
        assert!(names(&file, None).split(' ').all(|name| name.starts_with('?')), "{set}");
        assert_eq!(names(&file, Some(set)), all.join(" "));
        for name in all {
            assert!(names(&places("0103", set, &[name]), None).starts_with('?'), "{name}");
        }
    }
}

#[test]
fn iso5426_does_not_pass_for_a_code_page() {
    let all = ["Sète", "Évry", "Tromsø", "Łódź", "Gießen", "école"];
    let file = places("0103", "iso5426", &all);
    assert_eq!(names(&file, None), all.join(" "));
    assert_eq!(names(&file, Some("latin1")), all.join(" "));
    let mixed = [file, places("0103", "latin1", &["Orléans"])].concat();
    assert_eq!(names(&mixed, Some("latin1")), "Sète Évry ?iso5426 Łódź ?iso5426 ?iso5426 Orléans");
    assert_eq!(names(&places("50", "iso5426", &all[..2]), None), "?iso5426 ?iso5426");
}

#[test]
fn a_doubtful_record_is_judged_by_its_file() {
    let doubtful = places("0103", "iso5426", &["Tromsø"]);
    let with = |set, name| names(&[&doubtful[..], &places("0103", set, &[name])].concat(), None);
    assert_eq!(with("iso5426", "Sète"), "Tromsø Sète");
    assert!(with("latin1", "Sète").starts_with('?'));
    assert_eq!(names(&doubtful, Some("iso5426")), "Tromsø");
}

#[test]
fn evidence_counts_wherever_it_stands() {
    let filler = places("0103", "utf-8", &["Oslo"]).repeat(2_000);
    let doubtful = places("0103", "iso5426", &["Tromsø"]);
    for (set, is_read) in [("iso5426", true), ("latin1", false)] {
        let file = [&filler[..], &doubtful, &filler, &places("0103", set, &["Sète"])].concat();
        let read = names(&file, None);
        assert_eq!((read.contains("Tromsø"), read.matches("Oslo").count()), (is_read, 4_000));
    }
}

#[test]
fn legacy_bytes_may_be_utf8_by_chance() {
    let file = places("0110", "gbk", &["鲁迅", "南京", "北京大学", "中华人民共和国"]);
    assert!(str::from_utf8(&places("0110", "gbk", &["鲁迅"])).is_ok());
    assert_eq!(names(&file, None), "?gbk ?gbk ?gbk ?gbk");
    assert_eq!(names(&file, Some("gbk")), "鲁迅 南京 北京大学 中华人民共和国");
    assert_eq!(names(&places("0110", "gbk", &["鲁迅"]), Some("gbk")), "鲁迅");
    let file = [places("0102", "cp1251", &["Ні"]), places("0102", "cp1251", &["Львів"]).repeat(10)]
        .concat();
    assert!(names(&file, Some("cp1251")).starts_with("Ні Львів"));
    assert!(names(&file, None).starts_with('?'));
}

#[test]
fn ligatures_have_two_halves() {
    let read = |bytes: &[u8]| decode(bytes, Encoding::Iso5426);
    assert_eq!(read(b"\xddI\xdeakov").as_deref(), Some("I\u{360}akov"));
    assert_eq!(read(b"\xddn\xdf\xc2g").as_deref(), Some("n\u{360}g\u{301}"));
    assert_eq!(read(b"I\xdeakov"), None);
    assert_eq!(encode("I\u{360}akov", Encoding::Iso5426).unwrap(), b"\xddI\xdeakov");
    assert_eq!(names(&place("0103", b"\xddI\xdeakov"), None), "I\u{360}akov");
}

#[test]
fn a_refusal_shows_how_the_likely_set_reads() {
    expect![[r#"
        1: 100 ##$a20260114aengy0103####ba0 | 215 ##$a������ ��������
           "�": this record declares ISO 5426, but that is in doubt; it reads "Нижний Новгород" in windows-1251; if that is right, use --encoding windows-1251
    "#]].assert_eq(&outline(places("0103", "cp1251", &["Нижний Новгород"])));
}

#[test]
fn capitals_of_a_code_page_do_not_pass_for_accents() {
    let latin1 =
        ["SÃO TOMAS", "GUIMARÃES", "JOÃOZINHO", "PÁEZ", "Áurea", "CÂINE", "dÉpinal", "dÁvila"];
    for (set, all) in [("latin1", &latin1[..]), ("windows-1250", &["BĂILE", "BACĂU"])] {
        for name in all {
            assert!(names(&places("0103", set, &[name]), None).starts_with('?'), "{name}");
        }
    }
}

#[test]
fn one_name_in_iso5426_is_enough_if_no_code_page_has_such_words() {
    let all =
        ["RHÔNE", "ISÈRE", "ÎLE", "ÉTATS", "à Lima", "Białęgi", "L’Aquila", "\u{98}La \u{9c}Paz"];
    for name in all {
        assert_eq!(names(&places("0103", "iso5426", &[name]), None), name);
    }
    assert_eq!(names(&places("0103", "iso5426", &["Sète", "San‘a"]), None), "Sète San‘a");
}

#[test]
fn a_declaration_that_may_be_true_is_shown_beside_the_code_page() {
    let shown = outline(places("0103", "iso5426", &["Bodø"]));
    for part in ["\"Bodø\" in ISO 5426", "--encoding iso5426", "--encoding windows-125"] {
        assert!(shown.contains(part), "{shown}");
    }
    assert_eq!(names(&places("0103", "iso5426", &["Ilʹmen"]), None), "?iso5426");
}

#[test]
fn the_language_of_cataloguing_counts_in_the_advice() {
    let advice = |language: &str, heading: &[u8]| {
        let general = format!("  $a20240105a{language}y01      ba0");
        let record = iso(&[("100", general.as_bytes()), ("215", &[b"  $a", heading].concat())]);
        let refusal = convert_from(&record, None, Target::Text).unwrap_err();
        refusal.rsplit(' ').next().unwrap().to_owned()
    };
    for (language, heading, set) in [
        ("fre", &b"N\xeemes et B\xe9ziers"[..], "windows-1252"),
        ("eng", b"N\xeemes et B\xe9ziers", "windows-1252"),
        ("ita", b"Forl\xec e Cant\xf9", "windows-1252"),
        ("tur", b"Mu\xf0la", "windows-1254"),
        ("cze", b"P\xf8erov", "windows-1250"),
        ("fre", b"\xcd\xee\xe2\xe3\xee\xf0\xee\xe4 \xc2\xe5\xeb\xe8\xea\xe8\xe9", "windows-1251"),
    ] {
        assert_eq!(advice(language, heading), set, "{language}");
    }
}

#[test]
fn windows_letters_under_the_name_of_iso_8859_get_a_note() {
    let said = |set: &str, value: &[u8]| {
        let start =
            format!("<?xml version='1.0' encoding='{set}'?><record><controlfield tag='009'>");
        notes([start.as_bytes(), value, b"</controlfield></record>"].concat()).concat()
    };
    for (set, value, reading) in [
        ("ISO-8859-1", &b"C\x9cur de p\xe9nitent"[..], "\"Cœur\" in windows-1252"),
        ("ISO-8859-1", b"\x98Le \x9cb\x9cuf", "in windows-1252"),
        ("ISO-8859-1", b"l\x92\xe9t\xe9", "\"l’été\" in windows-1252"),
        ("ISO-8859-15", b"1914 \x96 1918 \xe9t\xe9", "\"–\" in windows-1252"),
        ("ISO-8859-2", b"Ko\x9aice a P\xf8erov", "\"Košice\" in windows-1250"),
    ] {
        assert!(said(set, value).contains(reading), "{reading}: {}", said(set, value));
    }
    for marked in [&b"\x98Les \x9cc\xf4tes"[..], b"\x98L'\x9c\xe9t\xe9", b"Le \x9cMonde"] {
        assert_eq!(said("ISO-8859-1", marked), "");
    }
}
