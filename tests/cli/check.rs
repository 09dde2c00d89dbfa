mod fix;
mod numbers;

use std::io::{Read, Write};
use std::process::Stdio;

use expect_test::expect;
use serde_json::json;

use crate::support::editor::strings;
use crate::support::{FORMATS, Folder, convert, findings, run, unimarc};

const SAMPLE: &str = include_str!("../../docs/sample.unimarc");
const FAULTY: &[u8] = "215 ##$aPärnu\n415 #1$aPernau\n\n215 ##$aPÄRNU\n".as_bytes();

#[test]
fn findings_read_like_a_compilers() {
    let checked = Folder::with(&[("a.unimarc", FAULTY)]).run("check a.unimarc");
    expect![[r#"
        error[invalidIndicator]: indicator 2 of field 415 is not defined and must be blank (#), not "1"
         --> a.unimarc:2:6
          |
        2 | 415 #1$aPernau
          |      ^

        warning[duplicateHeading]: 215 "PÄRNU" is also the heading of another record; merge the two, or tell them apart
         --> a.unimarc:4:9
          |
        4 | 215 ##$aPÄRNU
          |         ^^^^^
        note: the same heading
         --> a.unimarc:1:9
          |
        1 | 215 ##$aPärnu
          |         -----

        Checked 2 records in 1 file: 1 error, 1 warning.
        status 1"#]].assert_eq(&format!(
        "{}{}status {}",
        checked.text(),
        checked.stderr,
        checked.status
    ));
}

#[test]
fn short_and_summary() {
    let folder = Folder::with(&[("a.unimarc", FAULTY)]);
    expect![[r#"
        a.unimarc:2:6: error[invalidIndicator]: indicator 2 of field 415 is not defined and must be blank (#), not "1"
        a.unimarc:4:9: warning[duplicateHeading]: 215 "PÄRNU" is also the heading of another record; merge the two, or tell them apart (see a.unimarc:1:9)
    "#]].assert_eq(folder.run("check --format short a.unimarc").text());
    expect![[r#"
           count  severity  rule                   tag  first
               1  error     invalidIndicator       415  a.unimarc:2:6: indicator 2 of field 415 is not defined and must be blank (#), not "1"
               1  warning   duplicateHeading       215  a.unimarc:4:9: 215 "PÄRNU" is also the heading of another record; merge the two, or tell them apart
    "#]].assert_eq(&folder.run("check --format summary a.unimarc").text().lines().map(|line| format!("{}\n", &line[3..])).collect::<String>());
}

#[test]
fn a_finding_in_iso_2709_shows_its_record_and_field() {
    let export =
        convert("LDR 00000nx##c2200000###450#\n001 T1\n215 #1$aTartu", "iso2709").success();
    let folder =
        Folder::with(&[("a.mrc", &export), ("unimarc.toml", b"rules.missingField = 'off'")]);
    expect![[r#"
        warning[invalidIndicator]: indicator 2 of field 215 is not defined and must be blank (#), not "1"
        --> a.mrc: record 1 (001 T1)
         |
         | 215 #1$aTartu
         |      ^

    "#]].assert_eq(folder.run("check a.mrc").text());
    let first = findings(&export, &[]).pop().unwrap();
    assert_eq!(
        (&first["record"], &first["id"], &first["line"]),
        (&json!(1), &json!("T1"), &json!(null))
    );
}

#[test]
fn json_counts_characters_from_one() {
    let mut finding = findings("\u{feff}// note\r\n\r\n260 ##$d𠮷$qx", &[]).remove(0);
    assert!(finding["message"].take().is_string());
    let expected = json!({
        "path": "<stdin>", "record": 1, "id": null, "tag": "260", "line": 3, "column": 10, "endLine": 3,
        "endColumn": 12, "severity": "error", "code": "undefinedSubfield", "message": null,
    });
    assert_eq!(finding, expected);
}

#[test]
fn every_format_gives_the_same_findings_in_the_order_of_the_input() {
    let expected = findings(SAMPLE, &[]);
    assert_eq!(
        strings(&expected, "code"),
        [
            "invalidLength",
            "dateOrder",
            "staleLink",
            "invalidIndicator",
            "invalidDate",
            "invalidSubfieldCode"
        ]
    );
    for format in FORMATS {
        let converted = convert(SAMPLE, format).stdout;
        let found = findings(&converted, &[]);
        assert_eq!(strings(&found, "message"), strings(&expected, "message"), "{format}");
        if let Some(line) = found[1]["line"].as_u64() {
            assert!(
                String::from_utf8(converted)
                    .unwrap()
                    .lines()
                    .nth(line as usize - 1)
                    .unwrap()
                    .contains("1893"),
                "{format}"
            );
        }
    }
}

#[test]
fn order_holds_across_batches_and_a_pipe_can_be_read_again() {
    let text: String = (0..40_000)
        .map(|n| format!("260 {}#$dTown {}\n\n", if n % 7 == 0 { '1' } else { '#' }, n % 30_000))
        .collect();
    let found = findings(text, &[]);
    assert!(found.iter().map(|finding| finding["line"].as_u64()).is_sorted());
    assert_eq!(found.len(), 40_000_usize.div_ceil(7) + 10_000);
    assert_eq!(found.last().unwrap()["related"]["record"], 10_000);
}

#[test]
fn a_folder_is_one_collection_with_each_file_once() {
    let export = convert("215 ##$aOslo", "marcxml").stdout;
    let folder = Folder::with(&[
        ("data/a.xml", &export),
        ("data/b/é c.UNIMARC", b"215 ##$aOslo"),
        ("data/local.json", br#"{"fields": {}}"#),
        ("data/notes.txt", b"not records"),
        ("data/.backup/a.unimarc", b"215 ##$aOslo"),
    ]);
    let checked = folder.run("check --format short data data/a.xml");
    assert_eq!((checked.status, checked.text().lines().count()), (0, 1), "{}", checked.stderr);
    assert!(
        checked.text().contains("c.UNIMARC:1:9: warning[duplicateHeading]")
            && checked.stderr.contains("2 files")
    );
}

#[test]
fn exit_status_and_levels() {
    let folder = Folder::with(&[
        ("hint", b"260 ##$aChile$oAmerica"),
        ("warning", b"260 ##$dA$e"),
        ("error", b"260 1#$dB"),
    ]);
    for (arguments, status, lines) in [
        ("hint", 0, 0),
        ("--level hint --deny-warnings hint", 0, 1),
        ("warning", 0, 1),
        ("--deny-warnings warning", 1, 1),
        ("--level error warning error", 1, 1),
        ("missing error", 2, 1),
        ("--schema missing.json error", 2, 0),
        ("--schema error error", 2, 0),
    ] {
        let checked = folder.run(&format!("check --format short {arguments}"));
        assert_eq!(
            (checked.status, checked.text().lines().count()),
            (status, lines),
            "{arguments}"
        );
    }
}

#[test]
fn settings_are_found_upwards_and_flags_override_them() {
    let folder = Folder::with(&[
        ("unimarc.toml", b"profile = 'idref'\nlevel = 3"),
        ("in/a.unimarc", b"004 20260302"),
    ]);
    let checked = folder.run("check --format short in/a.unimarc");
    assert!(
        checked.stdout.is_empty()
            && checked.status == 0
            && checked.stderr.contains("unimarc.toml:2: \"level\""),
        "{}",
        checked.stderr
    );
    assert!(folder.run("check --profile ifla in/a.unimarc").text().contains("undefinedField"));
}

#[test]
fn the_koha_profile_is_suggested_once_and_only_if_none_is_chosen() {
    let record = |id: u8| {
        format!("LDR 00000####a2200000###4500\n001 {id}\n152 ##$bNP\n200 ##$aRoe {id}\n\n")
    };
    let folder = Folder::with(&[
        ("a", (record(1) + &record(2)).as_bytes()),
        ("b", record(3).as_bytes()),
        ("c", FAULTY),
    ]);
    for (arguments, times) in
        [("a b", 1), ("--profile ifla a", 0), ("--profile koha a", 0), ("c", 0)]
    {
        let checked = folder.run(&format!("check {arguments}"));
        assert_eq!(checked.stderr.matches("--profile koha").count(), times, "{arguments}");
    }
}

#[test]
fn record_text_cannot_steer_the_terminal_and_colour_is_for_terminals() {
    let text = "001 \u{1b}[2J\n260 ##$f\u{1b}[31m\u{9b}0m";
    for format in ["pretty", "short", "summary", "json"] {
        assert!(
            !run(&mut unimarc(&["check", "--format", format, "-"]), text)
                .text()
                .contains(['\u{1b}', '\u{9b}']),
            "{format}"
        );
    }
    assert!(
        run(unimarc(&["check", "-"]).env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR"), FAULTY)
            .text()
            .contains('\u{1b}')
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut command = unimarc(&["check", "-"]);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all("415 1#$aA\n\n".repeat(5000).as_bytes()).unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(1), &b""[..]));
}

#[test]
fn a_deep_circle_is_one_finding() {
    let link = |n: usize| format!("250 ##$aTerm {n}\n550 ##$5g$aTerm {}\n\n", (n + 1) % 50_000);
    assert_eq!(
        strings(&findings((0..50_000).map(link).collect::<String>(), &[]), "code"),
        ["hierarchyCycle"]
    );
}

#[test]
fn a_finding_in_many_records_is_called_local_practice_once_and_not_in_json() {
    let records = |every: usize| -> String {
        let local =
            |number: usize| if number.is_multiple_of(every) { "357 ##$aOurs\n" } else { "" };
        (0..80).map(|number| format!("215 ##$aTown {number}\n{}\n", local(number))).collect()
    };
    let folder = Folder::with(&[("a", records(2).as_bytes()), ("rare", records(8).as_bytes())]);
    for (arguments, times) in [("a rare", 1), ("rare", 0), ("--format json a", 0)] {
        let checked = folder.run(&format!("check {arguments}"));
        assert_eq!(
            checked.stderr.matches("looks like local practice").count(),
            times,
            "{arguments}"
        );
    }
}
