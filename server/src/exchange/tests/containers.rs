use std::io::Write;

use expect_test::expect;
use flate2::write::GzEncoder;

use super::*;
use crate::record::limits;

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn gzip_may_have_several_members() {
    let (first, second) = SAMPLE.split_at(40);
    assert_eq!(convert([gzip(first), gzip(second)].concat(), Target::Text), SAMPLE);
}

#[test]
fn cut_off_gzip_gives_its_whole_records_and_then_an_error() {
    let text: String =
        (0..40_000).map(|number| format!("001 {number}\n215 ##$aOslo\n\n")).collect();
    let packed = gzip(&text);
    let input = CutInput::read(&packed[..packed.len() / 2], None).unwrap();
    assert!(input.raw.len() > 10_000);
    assert!(input.raw.iter().all(|(bytes, _)| bytes.ends_with(b"Oslo\n\n")));
    assert!(input.error.unwrap().starts_with("the gzip data is cut off or damaged"));
}

#[test]
fn files_that_hold_no_records_are_refused() {
    let binary: Vec<u8> = (0..=255).collect();
    let files: [&[u8]; 5] = [&binary, &[0; 99], b"PK\x03\x04", b"Dear all\n", b"// Empty.\n"];
    expect![[r#"
        refused: this file is binary; expected records as text, ISO 2709, MARCXML or MARC-in-JSON, in UTF-8 or UTF-16
        refused: this file is binary; expected records as text, ISO 2709, MARCXML or MARC-in-JSON, in UTF-8 or UTF-16
        refused: this file is a ZIP archive or an office document; unpack it, or save it as plain text
        1:
           "Dear all": this line is not a field; start a field with its tag, a continuation with $ and a comment with //
        error: no line of this text is a field; expected records as text, ISO 2709, MARCXML or MARC-in-JSON
        1: // Empty.
    "#]].assert_eq(&outlines(files));
    assert_eq!(outline(""), "");
}

#[test]
fn blocks_without_a_record_are_not_counted() {
    let input =
        CutInput::read("\u{feff}// a\n\n001 A\r\r// b\r\n\r\n001 B".as_bytes(), None).unwrap();
    let summary = |origin: crate::exchange::Origin| {
        (origin.number, origin.is_record, origin.offset, origin.position.unwrap().line)
    };
    let origins: Vec<_> = input.raw.iter().map(|(_, origin)| summary(*origin)).collect();
    assert_eq!(origins, [(1, false, 3, 0), (1, true, 9, 2), (2, false, 16, 4), (2, true, 24, 6)]);
}

#[test]
fn reading_goes_on_after_a_record_past_the_limit() {
    let filler = "x".repeat(limits::RECORD_BYTES + 300_000);
    for target in [Target::Text, Target::Iso2709, Target::Marcxml, Target::Json] {
        let file = convert(SAMPLE, target).replace("History", &filler);
        let input = CutInput::read(file.as_bytes(), None).unwrap();
        let records: Vec<_> = input.records().collect();
        assert_eq!((records.len(), &input.error), (2, &None), "{target:?}");
        assert_eq!(input.raw[0].0.len(), limits::RECORD_BYTES + 1);
        assert!(records[0].flaws[0].kind.to_string().contains("longer than 8 MiB"));
        let (bytes, origin) = &input.raw[1];
        assert!(file.as_bytes()[origin.offset as usize..].starts_with(bytes));
        assert_eq!(records[1].identifier(), Some("P2"));
    }
}

#[test]
fn markup_without_an_end_is_not_buffered_for_ever() {
    let file = format!("<collection>\n<!--{}", "x".repeat(3 * limits::RECORD_BYTES));
    assert_eq!(outline(file), "error: line 2: what starts here does not end within 8 MiB\n");
}

#[test]
fn cr_cr_lf_is_one_line_end() {
    let doubled = SAMPLE.replace("LDR 00000nx##a2200000###450#\n", "").replace('\n', "\r\r\n");
    assert_eq!(outline(&doubled), outline(SAMPLE));
    assert_eq!(crate::exchange::invariants::check(doubled.as_bytes()), Some(()));
    // An empty line is still one in each of the other ways.
    for gap in ["\r\r", "\r\n\r\n", "\n\r\n", "\r\r\r\n", "\r\r\n\r\n"] {
        assert_eq!(outline(format!("001 A{gap}001 B")), "1: 001 A\n2: 001 B\n", "{gap:?}");
    }
}
