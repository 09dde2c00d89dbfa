use expect_test::expect;

use super::*;

fn place(identifier: &str) -> Vec<u8> {
    iso(&[("001", identifier.as_bytes()), ("215", b"  $aOslo")])
}

fn patched(at: usize, bytes: &[u8]) -> Vec<u8> {
    let mut record = place("A");
    record[at..at + bytes.len()].copy_from_slice(bytes);
    record
}

#[test]
fn writes_the_layout_of_the_standard() {
    let text = "LDR 99999nx##c2299999###450#\n001 A\n215 ##$aOslo\n";
    let expected = "00061nx  c2200049   450 001000200000215000900002\x1eA\x1e  \x1faOslo\x1e\x1d";
    assert_eq!(convert(text, Target::Iso2709), expected);
}

#[test]
fn passes_over_padding_and_blank_lengths() {
    let mut blank = patched(0, b"     ");
    blank[12..17].fill(b' ');
    for record in [place("A"), blank] {
        for padding in ["", "\n", "\r\n", " \n", "\0\0", "\u{feff}", "\x1a"] {
            let file = [&record, padding.as_bytes()].concat().repeat(2);
            assert_eq!(outline(file), "1: 001 A | 215 ##$aOslo\n2: 001 A | 215 ##$aOslo\n");
        }
    }
}

#[test]
fn a_broken_record_does_not_spoil_the_next() {
    let broken = [
        patched(0, b"00099"),
        patched(0, b"0x061"),
        patched(12, b"00048"),
        patched(39, b"0008"),
        patched(36, b"2-5"),
        patched(39, b"000200000"),
        place("A")[..56].to_vec(),
        place("A")[..30].to_vec(),
        place("A")[..60].to_vec(),
        b"Export of today\n".to_vec(),
    ];
    expect![[r#"
        1: 001 A | 215 ##$aOslo
           "00099nx  c2200049   450 ": the label gives the record length as "00099", but it is 61 bytes; convert --recover reads it
        2: 001 B | 215 ##$aOslo
        1: 001 A | 215 ##$aOslo
           "0x061nx  c2200049   450 ": the label gives the record length as "0x061", but it is 61 bytes; convert --recover reads it
        2: 001 B | 215 ##$aOslo
        1: 001 A | 215 ##$aOslo
           "00061nx  c2200048   450 ": the label gives the base address as "00048", but data starts at 49; convert --recover reads it
        2: 001 B | 215 ##$aOslo
        1: 001 A | 215 ##$aOslo
           "00061nx  c2200049   450 ": text may be lost or mixed up, since the directory gives other lengths (field 215 has 9 bytes instead of 8); compare those fields with their source; convert --recover reads it
        2: 001 B | 215 ##$aOslo
        1: 001 A
           "00061nx  c2200049   450 ": directory entry 2 ("2-5000900002") does not describe a field
        2: 001 B | 215 ##$aOslo
        1: 001 A | 215 ##$aOslo
           "00061nx  c2200049   450 ": the directory leaves out some of the data, or lists it twice
        2: 001 B | 215 ##$aOslo
        1: 001 A | 215 ##$aO
           "00061nx  c2200049   450 ": the record is cut off after 56 of its 61 bytes
        2: 001 B | 215 ##$aOslo
        1:
           "00061nx  c2200049   450 ": the record is cut off after 30 of its 61 bytes
        2: 001 B | 215 ##$aOslo
        1: 001 A | 215 ##$aOslo
           "00061nx  c2200049   450 ": the record is cut off after 60 of its 61 bytes; convert --recover reads it
        2: 001 B | 215 ##$aOslo
        1:
           "Export of today\n": these 16 bytes do not end with a record terminator (0x1D)
        2: 001 B | 215 ##$aOslo
    "#]].assert_eq(&outlines(broken.map(|record| [record, place("B")].concat())));
}

#[test]
fn follows_the_directory_when_data_is_stored_in_another_order() {
    let record = patched(24, b"215000900002001000200000");
    assert_eq!(outline(record), "1: 215 ##$aOslo | 001 A\n");
}

#[test]
fn faulty_fields_become_text_for_repair() {
    let fields: [(&str, &[u8]); 9] = [
        ("001", b"A$b"),
        ("008", b"$aTp5"),
        ("FMT", b"AU"),
        ("CAT", b"  $aMe"),
        ("200", b" 1"),
        ("210", b"Oslo"),
        ("215", b"$aOslo"),
        ("300", b"0 Note$aOn"),
        ("415", b"  $$aOslo$"),
    ];
    expect![[r#"
        LDR 00191nx##c2200133###450#
        001 A{U+001F}b
        008 $aTp5
        =FMT  AU
        CAT ##$aMe
        200 {asis}#1
        210 {asis}Oslo
        215 {asis}$aOslo
        300 {asis}0#Note$aOn
        415 {asis}##${}$aOslo${}
    "#]]
    .assert_eq(&convert(iso(&fields), Target::Text));
}
