use expect_test::expect;

use super::*;
use crate::exchange::decode_text;

fn named(bytes: &[u8], name: &str) -> Result<String, String> {
    let text = convert_from(bytes, Some(name.parse().unwrap()), Target::Text)?;
    Ok(text.lines().filter(|line| !line.starts_with("LDR")).collect::<Vec<_>>().join(" | "))
}

fn declaring(sets: &str, name: &[u8]) -> Vec<u8> {
    let general = format!("  $a20260114aengy{sets:8}ba0");
    iso(&[("100", general.as_bytes()), ("215", &[b"  $a", name].concat())])
}

fn utf16(text: &str) -> [Vec<u8>; 2] {
    [u16::to_le_bytes, u16::to_be_bytes].map(|bytes| text.encode_utf16().flat_map(bytes).collect())
}

#[test]
fn utf16_is_recognised_with_or_without_a_mark() {
    for target in Target::ALL {
        let file = convert(SAMPLE, target);
        for bytes in [utf16(&file), utf16(&format!("\u{feff}{file}"))].concat() {
            assert_eq!(convert(&bytes, target), file);
            assert_eq!(convert_from(&bytes, "utf-16".parse().ok(), target).unwrap(), file);
            assert_eq!(decode_text(&bytes).unwrap(), file);
            assert_eq!(CutInput::read(&bytes, None).unwrap().decoder.format(), target.format());
        }
    }
}

#[test]
fn undecodable_bytes_are_never_replaced_silently() {
    let [mut lone_surrogate, _] = utf16("001 A\n215 ##$aOslo");
    lone_surrogate.extend([0x3d, 0xd8]);
    let latin = b"001 A\n215 ##$aOrl\xe9ans".to_vec();
    expect![[r#"
        1: 001 A | 215 ##$aOslo�
           "�": these bytes are not UTF-16LE; name the right character set with --encoding
        1: 001 A | 215 ##$aOrl�ans
           "�": byte 0xE9 is not UTF-8; it reads "Orléans" in windows-1252; if that is right, use --encoding windows-1252
    "#]].assert_eq(&outlines([&lone_surrogate, &latin]));
    let error = decode_text(&latin).unwrap_err().to_string();
    assert_eq!(error, "line 2: this line is not UTF-8; save the file as UTF-8");
    assert!(named(b"215 ##$a\xaa", "windows-1253").unwrap_err().contains("not windows-1253"));
}

#[test]
fn iso5426_is_read_when_declared_and_likely() {
    let files = [
        declaring("0103", b"\x88L'\x89Orl\xc2eans \xe8\xc2od\xc2z \xc8\xc2u"),
        declaring("0103", "Orléans".as_bytes()),
        declaring("0103", b"Orl\xe9ans"),
        declaring("0103", b"Orl\xc3\xa9ans \xc2e"),
        declaring("0103", b"Orl\xc2e\xc2$xa"),
        declaring("0103", b"Orl\xc2e\x1b(Na"),
        declaring("50", b"Orl\xc2eans"),
    ];
    expect![[r#"
        1: 100 ##$a20260114aengy0103####ba0 | 215 ##$a{NSB}L'{NSE}Orléans Łódź ǘ
        1: 100 ##$a20260114aengy0103####ba0 | 215 ##$aOrléans
        1: 100 ##$a20260114aengy0103####ba0 | 215 ##$aOrl�ans
           "�": this record declares ISO 5426, but that is in doubt; it reads "Orléans" in windows-1252; if that is right, use --encoding windows-1252
        1: 100 ##$a20260114aengy0103####ba0 | 215 ##$aOrléans �e
           "�": this record has bytes that are not UTF-8 beside some that are, as in "Orléans"
        1: 100 ##$a20260114aengy0103####ba0 | 215 ##$aOrlé�$xa
           "�": these bytes are not ISO 5426; name the right character set with --encoding
        1: 100 ##$a20260114aengy0103####ba0 | 215 ##$aOrlé�(Na
           "�": these bytes are not ISO 5426; name the right character set with --encoding
        1: 100 ##$a20260114aengy50######ba0 | 215 ##$aOrl�eans
           "�": byte 0xC2 is not UTF-8; it reads "Orléans" in ISO 5426; if that is right, use --encoding iso5426
    "#]].assert_eq(&outlines(files));
}

#[test]
fn only_a_transcoded_record_is_declared_anew() {
    let general = |file: Vec<u8>| convert(file, Target::Text).lines().nth(1).unwrap().to_owned();
    assert_eq!(general(declaring("010305", b"\xc2e")), "100 ##$a20260114aengy50######ba0");
    assert_eq!(general(declaring("0103", b"e")), "100 ##$a20260114aengy0103####ba0");
    assert_eq!(general(declaring("0103", "é".as_bytes())), "100 ##$a20260114aengy0103####ba0");
}

#[test]
fn a_named_character_set_overrides_the_declared_one() {
    let expected = "100 ##$a20260114aengy50######ba0 | 215 ##$aОмск";
    assert_eq!(named(&declaring("0103", b"\xce\xec\xf1\xea"), "cp1251").unwrap(), expected);
    assert_eq!(named(b"215 ##$a\xc2e\xa4", "ISO-5426").unwrap(), "215 ##$ae\u{301}{dollar}");
    // The second byte of this character is a backslash in ASCII.
    assert_eq!(named(b"215 ##$a\x95\x5c$xa", "shift_jis").unwrap(), "215 ##$a表$xa");
    assert!("klingon".parse::<Encoding>().is_err());
}

#[test]
fn xml_declares_its_own() {
    let file = |name: &str, value: &[u8]| {
        let start =
            format!("<?xml version='1.0' encoding='{name}'?><record><controlfield tag='001'>");
        [start.as_bytes(), value, b"</controlfield></record>"].concat()
    };
    let files = [
        file("ISO-8859-1", b"\x98L'\x9c\xe9"),
        file("windows-1252", b"\x9c"),
        file("windows-1252", "é".as_bytes()),
        file("UTF-16", b"e"),
        file("MARC-8", b"e"),
    ];
    expect![[r#"
        1: 001 {NSB}L'{NSE}é
        1: 001 œ
        1: 001 é
        1: 001 e
        refused: the XML declares the unknown character set "MARC-8"; name the right one with --encoding
    "#]].assert_eq(&outlines(files));
}
