mod catmandu;
mod character_sets;
mod pymarc;

use crate::support::{FORMATS, convert, run, unimarc};
use crate::{EXPORTS, records, reference};

/// The output of a conversion that went well, but for what an XML schema says of real labels.
#[track_caller]
pub fn converted(input: impl AsRef<[u8]>, format: &str) -> Vec<u8> {
    let run = convert(input, format);
    let is_quiet = run.stderr.lines().all(|line| line.contains("schema (XSD)"));
    assert!(run.status == 0 && is_quiet, "{}", run.stderr);
    run.stdout
}

#[track_caller]
fn assert_survives_each_format(iso: &[u8], count: usize) {
    assert_eq!(iso.iter().filter(|&&byte| byte == 0x1d).count(), count);
    for format in FORMATS {
        let back = convert(converted(iso, format), "iso2709").success();
        assert!(back == iso, "changed by {format}");
    }
}

#[test]
fn exports_go_through_each_format_byte_for_byte() {
    for (name, count) in EXPORTS {
        assert_survives_each_format(&convert(records(name), "iso2709").success(), count);
    }
    assert!(convert(records("koha.mrc"), "iso2709").success() == records("koha.mrc"));
}

#[test]
fn so_do_records_that_need_a_label() {
    for (name, count) in [("greek-headings.unimarc.gz", 228_406), ("winibw.txt", 1)] {
        let iso = convert(records(name), "iso2709");
        assert_eq!((iso.status, iso.stderr.lines().count()), (0, 1), "{}", iso.stderr);
        assert_survives_each_format(&iso.stdout, count);
    }
}

#[test]
fn a_collapsed_label_becomes_text_but_not_iso2709() {
    let text = convert(records("collapsed-blanks.xml"), "text").success();
    let refused = convert(text, "iso2709");
    assert_eq!(refused.status, 2);
    assert!(refused.stderr.contains("label has 13 characters"), "{}", refused.stderr);
}

#[test]
fn real_records_have_no_trouble_in_exchange() {
    let others = ["greek-headings.unimarc.gz", "winibw.txt", "collapsed-blanks.xml"];
    let mut inputs: Vec<_> = others.map(records).into();
    for (name, _) in EXPORTS {
        inputs.extend([
            records(name),
            converted(records(name), "text"),
            converted(records(name), "iso2709"),
        ]);
    }
    for input in inputs {
        let checked = run(&mut unimarc(&["check", "--format", "summary", "-"]), input);
        assert!(checked.status < 2, "{}", checked.stderr);
        for code in ["characterSetMismatch", "tooLongForExchange", "invalidRecord"] {
            assert!(!checked.text().contains(code), "{}", checked.text());
        }
    }
}

#[test]
fn a_saved_export_changes_in_one_record() {
    for (name, count) in EXPORTS {
        let text = String::from_utf8(converted(records(name), "text")).unwrap();
        let heading = text.match_indices("\n2").nth(count / 2).unwrap().0;
        let edited = format!("{}{}", &text[..heading], text[heading..].replacen("$a", "$aÉ", 1));
        let mut command = unimarc(&["convert", "-", "--like"]);
        let saved = run(command.arg(reference(&format!("records/{name}"))), &edited).success();
        assert!(converted(&saved, "iso2709") == converted(&edited, "iso2709"), "{name}");
        let [old, new] = [records(name), saved].map(|file| String::from_utf8(file).unwrap());
        let end = if name.ends_with(".xml") { "record>" } else { "\u{1d}" };
        assert_eq!(old.matches(end).count(), new.matches(end).count());
        assert_eq!(old.split(end).zip(new.split(end)).filter(|(old, new)| old != new).count(), 1);
    }
}
