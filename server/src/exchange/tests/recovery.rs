use expect_test::expect;

use super::*;

fn town() -> Vec<u8> {
    iso(&[("001", b"A"), ("215", "  $aSète".as_bytes()), ("415", b"  $aCette")])
}

fn replaced(record: &[u8], old: &str, new: &str) -> Vec<u8> {
    let text = str::from_utf8(record).unwrap();
    assert!(text.contains(old), "{text:?}");
    text.replacen(old, new, 1).into_bytes()
}

/// The cause, and what `--recover` makes of the record, which has a sound one after it.
fn recovered(record: &[u8]) -> (String, Option<String>) {
    let input = CutInput::read(&[record, &town()].concat(), None).unwrap();
    assert_eq!((input.raw.len(), input.records().last().unwrap().flaws.len()), (2, 0));
    let cause = Conversion::new(input.decoder.clone(), Target::Text)
        .push(&input.raw[0].0)
        .unwrap_err()
        .cause;
    let mut conversion = Conversion::new(input.decoder.recovering(true), Target::Text);
    let text = conversion.push(&input.raw[0].0).ok().map(|()| conversion.output);
    assert_eq!(cause.contains("--recover"), text.is_some(), "{cause}");
    (cause, text)
}

#[test]
fn causes_are_named_and_whole_fields_are_read() {
    let mut in_latin1 = iso(&[("001", b"A"), ("215", b"  $aS@te"), ("415", b"  $aCette")]);
    in_latin1 = replaced(&in_latin1, "@", "è");
    let damaged = [
        in_latin1,
        replaced(&town(), "00084", "00083"),
        replaced(&town(), "00061", "00062"),
        replaced(&town(), "450 ", "450"),
        replaced(&town(), "415001000012", "415001000000"),
        replaced(&town(), "\x1d", ""),
    ];
    let mut causes = String::new();
    for record in damaged {
        let (cause, text) = recovered(&record);
        assert!(text.unwrap().ends_with("450#\n001 A\n215 ##$aSète\n415 ##$aCette\n"), "{cause}");
        causes += &(cause + "\n");
    }
    expect![[r#"
        the record's lengths count characters, not bytes, as after a change to UTF-8; convert --recover reads it
        the record's lengths count characters, not bytes, as after a change to UTF-8; convert --recover reads it
        the label gives the base address as "00062", but data starts at 61; convert --recover reads it
        the record label has 23 bytes; it needs 24; convert --recover reads it
        directory entry 3 ("415001000000") does not describe a field; convert --recover reads it
        the record is cut off after 83 of its 84 bytes; convert --recover reads it
    "#]].assert_eq(&causes);
}

#[test]
fn fields_that_are_stored_in_another_order_keep_their_tags() {
    let record = iso(&[("215", b"  $aS@te"), ("001", b"A")]);
    let record = replaced(&record, "215000900000001000200009", "001000200009215000900000");
    let text = recovered(&replaced(&record, "@", "è")).1.unwrap();
    assert!(text.ends_with("001 A\n215 ##$aSète\n"), "{text}");
}

#[test]
fn nothing_is_recovered_that_is_not_whole() {
    let lost = [
        town()[..78].to_vec(),
        town()[..73].to_vec(),
        replaced(&town(), "te\x1e ", "te  "),
        replaced(&town(), "Cette", "Ce\x1ette"),
        replaced(&town(), "415", "4-5"),
    ];
    for record in lost {
        assert_eq!(recovered(&record).1, None, "{}", record.escape_ascii());
    }
}

#[test]
fn an_oversize_record_is_read_however_its_numbers_overflow() {
    let note = format!("0 $a{}", "x".repeat(9_000));
    let mut fields = vec![("300", note.as_bytes()); 13];
    fields.push(("801", b" 0$aFR"));
    let widened = iso(&fields);
    let mut capped = replaced(&widened, str::from_utf8(&widened[..6]).unwrap(), "99999");
    capped = replaced(&replaced(&capped, "9005108060", "900599999"), "0007117065", "000799999");
    for record in [widened, capped] {
        let (cause, text) = recovered(&record);
        assert!(cause.contains("bytes long, but ISO 2709 can count only 99999"), "{cause}");
        let text = text.unwrap();
        assert_eq!(text.matches(&note[2..]).count(), 13);
        assert!(text.ends_with("x\n801 #0$aFR\n") && text.lines().nth(1).unwrap().len() == 28);
    }
    let (cause, text) = recovered(&iso(&[("300", note.repeat(2).as_bytes()), ("801", b" 0$aFR")]));
    assert!(cause.starts_with("field 300 is 18009 bytes long") && text.is_some(), "{cause}");
}

#[test]
fn an_isis_export_is_named_and_recovered() {
    let value = format!("  $a{} n° #1", "é".repeat(40));
    let record = iso(&[("001", b"A^1"), ("215", value.as_bytes())]);
    let isis = record.iter().map(|&byte| match byte {
        0x1d | 0x1e => b'#',
        0x1f => b'^',
        _ => byte,
    });
    for line_end in ["\r\n", "\n"] {
        let bytes: Vec<u8> = isis.clone().collect();
        let lines: Vec<u8> =
            bytes.chunks(80).flat_map(|line| [line, line_end.as_bytes()].concat()).collect();
        let (cause, text) = recovered(&lines);
        assert!(cause.starts_with("this is a CDS/ISIS export"), "{cause}");
        assert_eq!(text.unwrap().trim_start(), convert(&record, Target::Text));
        assert!(outline(&lines[..100]).contains("cut off"));
    }
}

#[test]
fn the_label_states_the_layout_that_is_written() {
    for (stated, written) in [
        ("4400000###450#", "2200037   450 "),
        ("2200000###360#", "2200037   450 "),
        ("2200000###5524", "2200037   4504"),
        ("##00000###45##", "  00037   45  "),
    ] {
        assert_eq!(
            &convert(format!("LDR 00000nx##c{stated}\n001 A"), Target::Iso2709)[10..24],
            written
        );
    }
}

#[test]
fn a_field_that_has_lost_bytes_is_named() {
    let (cause, _) = recovered(&replaced(&town(), "Cette", "Cte"));
    assert!(cause.contains("(field 415 has 8 bytes instead of 10)"), "{cause}");
    // Also where the lengths of the other fields count characters.
    let counted =
        iso(&[("001", b"A"), ("215", b"  $aS@te"), ("415", b"  $aCette"), ("415", b"  $aCeta")]);
    let (cause, _) =
        recovered(&replaced(&replaced(&counted, "@", "è"), "tte\x1e  \x1faCe", "\x1e"));
    assert!(
        cause.contains("(field 415 has 7 bytes instead of 10, field 415 has 3 bytes instead of 9)"),
        "{cause}"
    );
}
