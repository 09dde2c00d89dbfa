//! What `convert` and `check` say of an export, beside its records.

use expect_test::expect;

use super::like::{iso, report};
use crate::support::{Folder, convert, findings};

#[test]
fn a_mixed_file_is_read_with_the_advised_encoding_and_counted() {
    let file = [iso("A", "50", "Nîmes".as_bytes()), iso("B", "50", b"S\xe8te")].concat();
    let folder = Folder::with(&[("in.mrc", &file)]);
    assert!(folder.run("check in.mrc").text().contains("use --encoding windows-1252"));
    let refused = report(&folder.run("convert --to text --report json in.mrc"));
    assert_eq!([&refused["likelyEncoding"], &refused["sample"]], ["windows-1252", "Sète"]);
    assert_eq!(
        [&refused["records"], &refused["refused"], &refused["refusals"][0]["record"]],
        [1, 1, 2]
    );
    let read = folder.run("convert --to text --encoding windows-1252 in.mrc");
    assert!(
        read.status == 0 && read.text().contains("$aNîmes\n") && read.text().contains("$aSète\n")
    );
    expect![[r#"
        note: records that go beyond ASCII were read in their own character sets: 1 in UTF-8, 1 in windows-1252
    "#]].assert_eq(&read.stderr);
}

#[test]
fn a_clearly_wrong_encoding_needs_consent() {
    let names = "Москва Казань Самара Пермь Томск Иркутск Курск Рязань Тверь Псков Вологда Калуга";
    let encoded = encoding_rs::WINDOWS_1251.encode(names).0;
    let folder = Folder::with(&[("in.mrc", &iso("A", "0102", &encoded))]);
    let refused = folder.run("convert --to text --encoding windows-1252 in.mrc");
    assert_eq!((refused.status, refused.stdout.len()), (2, 0));
    expect![[r#"
        error: in.mrc: nothing was written: the character set seems wrong: "Ìîñêâà" in windows-1252 is "Москва" in windows-1251; if that is right, use --encoding windows-1251 (to go ahead, add --accept encoding)
    "#]].assert_eq(&refused.stderr);
    let forced = folder.run("convert --to text --encoding windows-1252 --accept encoding in.mrc");
    assert!(
        forced.status == 0
            && forced.text().contains("Ìîñêâà")
            && forced.stderr.contains("seems wrong")
    );
    assert!(folder.run("convert --to text --encoding cp1251 in.mrc").text().contains(names));
}

#[test]
fn utf8_under_another_declaration_is_told() {
    let codes = |file: &[u8]| {
        findings(file, &[]).iter().filter(|found| found["code"] == "characterSetMismatch").count()
    };
    let file = iso("A", "0103", "Sète".as_bytes());
    let copied = convert(&file, "iso2709");
    assert!(copied.stdout == file && copied.stderr.contains("declares another character set"));
    assert_eq!(codes(&file), 1);
    assert_eq!(codes(&convert(&file, "text").stdout), 1);
    for sound in
        [iso("A", "0103", b"S\xc1ete"), iso("A", "0103", b"Oslo"), convert(&file, "marcxml").stdout]
    {
        assert_eq!(codes(&sound), 0);
    }
}

#[test]
fn each_recovered_record_is_reported() {
    let mut file = [iso("A", "50", b"Oslo"), iso("B", "50", b"Lima")].concat();
    let sound = file.clone();
    file[4] += 1;
    let folder = Folder::with(&[("in.mrc", &file)]);
    assert_eq!(report(&folder.run("convert --to text --report json in.mrc"))["recoverable"], true);
    let repaired = folder.run("convert --to iso2709 --recover in.mrc -o in.mrc");
    assert_eq!((repaired.status, folder.read("in.mrc")), (0, sound));
    expect![[r#"
        note: in.mrc: record 1 (001 A): recovered: the label gives the record length as "00103", but it is 102 bytes
    "#]].assert_eq(&repaired.stderr);
}

#[test]
fn what_other_programs_would_trip_over_is_noted() {
    let cases = [
        ("LDR 00000nx##c4400000###450#\n001 A", "iso2709"),
        ("LDR #####nx##c22########45##\n001 A", "marcxchange"),
        ("LDR #####nx##c22########45##\n001 A", "marcxml"),
        ("LDR 00000nx##c2200000###450#\n999 ##$a1\n001 A", "marcxchange"),
        ("200 ||$aSand", "marcxml"),
    ];
    expect![[r#"
        note: a record label that stated another layout now has the real one: 22 at positions 10-11 and 450 at 20-22
        note: the XML is exact, but fails its format's schema (XSD): a record label is not 24 characters with digits at positions 0-4, 10-16 and 20-22
        note: the XML is exact, but fails its format's schema (XSD): a record label is not 24 letters, digits and blanks that end in 4500, with a type of record at position 6 and 22 at 10-11
        note: the XML is exact, but fails its format's schema (XSD): a control field stands after a data field
        note: the XML is exact, but fails its format's schema (XSD): a record has no label
        note: the XML is exact, but fails its format's schema (XSD): a field has a tag, an indicator (such as |) or a subfield code that MARC 21 does not allow, or lacks indicators or subfields
    "#]].assert_eq(&cases.map(|(text, format)| convert(text, format).stderr).concat());
}

#[test]
fn marcxchange_keeps_its_version() {
    let first =
        String::from_utf8(convert(iso("A", "50", b"Oslo"), "marcxchange").success()).unwrap();
    let second = first.replace("marcxchange-v1", "marcxchange-v2");
    assert_eq!(convert(&second, "marcxchange").success(), second.as_bytes());
}

#[test]
fn intermarc_gets_one_message() {
    let by_label = "LDR 00412c0#ap2200027###45##\n001 A\n100 ##$aSand$mGeorge\n";
    let by_attribute =
        "<record format='INTERMARC'><controlfield tag='001'>A</controlfield></record>";
    for input in [by_label, by_attribute] {
        let found = findings(input, &[]);
        assert!(
            found.len() == 1 && found[0]["message"].as_str().unwrap().contains("INTERMARC"),
            "{found:?}"
        );
    }
    let slip = findings("LDR 00000n0##c2200000###450#\n001 A\n", &[]);
    assert!(slip.iter().all(|found| found["code"] != "invalidRecord"));
}

#[test]
fn a_local_line_without_subfields_is_reported_and_written_with_a_note() {
    for line in ["901 Roe, Jane", "195 et suivantes"] {
        let folder = Folder::with(&[("in.unimarc", format!("215 ##$aOslo\n{line}\n").as_bytes())]);
        let checked = folder.run("check --format short in.unimarc");
        assert!(checked.text().contains(":2:5: warning"), "{}", checked.text());
        let written = folder.run("convert --to marcxml in.unimarc");
        assert!(written.status == 0 && written.text().contains(&format!(">{}<", &line[4..])));
        assert!(written.stderr.contains("in.unimarc:2:1"), "{}", written.stderr);
        assert!(written.stderr.contains("has no subfield, so other programs may misread it"));
    }
}

#[test]
fn a_real_local_control_field_goes_through_text_without_a_word() {
    let bare = "LDR 00000nx##c2200000###450#\n001 A\n901 Roe, Jane\n";
    for format in ["iso2709", "marcxml", "json"] {
        let run = |command: &str, input: &[u8]| {
            Folder::with(&[("in", input)]).run(&format!("{command} in"))
        };
        let export = run(&format!("convert --to {format}"), bare.as_bytes()).stdout;
        for notation in ["text", "mrk"] {
            let text = run(&format!("convert --to {notation}"), &export).stdout;
            assert!(String::from_utf8_lossy(&text).contains("{asis}Roe, Jane"), "{format}");
            assert!(!run("check", &text).text().contains("invalidSyntax"));
            let back = run(&format!("convert --to {format}"), &text);
            assert!(back.stdout == export && !back.stderr.contains("misread"), "{format}");
        }
    }
}
