//! `select` and `stats`.

use serde_json::{Value, json};

use crate::support::{FORMATS, Folder, Run, convert, run, unimarc};

const PRACTICE: &str = include_str!("../../docs/practice.unimarc");
const BOOK: &str = "LDR 00000nam##2200000###450#\n001 B1\n200 1#$aA title\n700 #1$aLind\n";

fn piped(input: impl AsRef<[u8]>, arguments: &[&str]) -> Run {
    run(unimarc(arguments).arg("-"), input)
}

fn printed(input: impl AsRef<[u8]>, arguments: &[&str]) -> String {
    String::from_utf8(piped(input, arguments).success()).unwrap()
}

fn rows(input: impl AsRef<[u8]>, arguments: &[&str]) -> Vec<Value> {
    let json = printed(input, &[&["stats", "--format", "json"], arguments].concat());
    json.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn every_format_gives_the_same_records() {
    let sound = PRACTICE.replace("$аПсков", "$aПсков");
    for format in FORMATS {
        let input = convert(&sound, format).stdout;
        for (test, identifiers) in [
            ("200$a like 'korvits' and not 810", "EX-5"),
            ("---$a contains 'сков' or LDR/9 = 'b'", "EX-4 EX-7"),
            ("415{$l/1-4 > '{$m/1-4}'}", "EX-1"),
            ("finding(invalidIndicator)", "EX-3"),
            ("515{finding(staleLink)}$a = 'Estland'", "EX-1"),
            ("215 and 200", ""),
        ] {
            let text = printed(&input, &["select", "--where", test]);
            let found: Vec<_> = text.lines().filter_map(|line| line.strip_prefix("001 ")).collect();
            assert_eq!(found.join(" "), identifiers, "{format}: {test}");
            assert_eq!(text.matches("\n801 ").count(), found.len(), "the records are whole");
            let count = printed(&input, &["select", "--count", "--where", test]);
            assert_eq!(count, format!("{}\n", found.len()));
        }
        assert_eq!(printed(&input, &["select", "--count"]), "7\n");
    }
}

#[test]
fn findings_across_records_reach_across_files_and_batches() {
    let record = |number: usize| format!("001 N{number}\n215 ##$aTown {number}\n\n");
    let many: String = (0..30_000).map(record).collect();
    let folder =
        Folder::with(&[("a.unimarc", many.as_bytes()), ("b.unimarc", record(29_000).as_bytes())]);
    let ran = folder
        .run("select --where finding(duplicateIdentifier) --columns 215$a b.unimarc a.unimarc");
    assert!(
        ran.text().contains("\"Town 29000\"")
            && ran.text().lines().skip(1).all(|row| row.contains("29000"))
    );
}

#[test]
fn a_new_file_has_the_format_of_its_name_and_never_replaces_an_input() {
    let folder =
        Folder::with(&[("a.unimarc", PRACTICE.as_bytes()), ("b.unimarc", BOOK.as_bytes())]);
    for (name, start) in [("x.mrc", "00"), ("x.xml", "<?xml"), ("x.mrk", "=LDR"), ("x.json", "")] {
        assert_eq!(
            folder.run(&format!("select --where 200 a.unimarc b.unimarc -o {name}")).status,
            0
        );
        assert!(folder.read(name).starts_with(start.as_bytes()));
        assert_eq!(folder.run(&format!("select --count {name}")).text(), "3\n");
    }
    for target in ["./a.unimarc", "x.doc"] {
        assert_eq!(folder.run(&format!("select --where 200 a.unimarc -o {target}")).status, 2);
    }
    assert_eq!(folder.read("a.unimarc"), PRACTICE.as_bytes());
}

#[test]
fn no_cell_is_a_formula_or_breaks_its_row() {
    let text = "001 =1+1\n200 #1$a@x \"y\"{U+000A}z$b-5\n";
    let table = printed(text, &["select", "--columns", "001,200$a,200$b"]);
    assert_eq!(
        table,
        "\u{feff}\"001\",\"200$a\",\"200$b\"\r\n\"'=1+1\",\"'@x \"\"y\"\"{U+000A}z\",\"'-5\"\r\n"
    );
    assert!(
        printed(text, &["stats", "--values", "001", "--format", "csv"])
            .contains("\n\"'=1+1\",\"1\"")
    );
    assert!(!printed("001 a{U+001B}[2J\n", &["stats", "--values", "001"]).contains('\u{1b}'));
}

#[test]
fn values_are_counted_with_their_meaning_and_accents_in_either_form() {
    let text = "102 ##$aFR$aEE\n215 ##$aSète\n\n102 ##$aFR\n215 ##$aSe\u{300}te\n";
    let france = json!({ "value": "FR", "count": 2, "meaning": "France" });
    assert_eq!(rows(text, &["--values", "102$a"])[0], france);
    assert_eq!(
        rows(text, &["--values", "215$a"]),
        [json!({ "value": "Sète", "count": 2, "meaning": null })]
    );
    assert_eq!(rows(text, &["--values", "215^1", "--where", "102$a = 'EE'"])[0]["count"], 1);
    let usage = rows(text, &[]);
    let countries = usage.iter().find(|row| row["place"] == "102$a").unwrap();
    assert_eq!([&countries["records"], &countries["count"]], [2, 3]);
    assert_eq!(countries["values"][0], france);
}

#[test]
fn a_bibliographic_field_is_not_given_the_name_of_an_authority_field() {
    let name =
        |text| rows(text, &[]).iter().find(|row| row["place"] == "200").unwrap()["name"].clone();
    assert!(name(BOOK).is_null() && name(PRACTICE).is_string());
    assert!(rows(BOOK, &["--values", "LDR/5"])[0]["meaning"].is_null());
}

#[test]
fn a_place_that_nothing_has_gets_a_note() {
    let input = convert("001 A\n200 #1$aB$wC\n977 ##$aD\n", "iso2709").stdout;
    let ran =
        piped(input, &["select", "--count", "--where", "201$a or 200$wv or 977$a or 810$b or 9--"]);
    let notes: Vec<_> =
        ran.stderr.lines().map(|line| line.split(" have ").nth(1).unwrap()).collect();
    assert_eq!((ran.status, notes), (0, vec!["201; is it mistyped?", "200$v; is it mistyped?"]));
}

#[test]
fn a_mistake_is_underlined_in_the_users_language_and_nothing_is_read() {
    let ran = piped(PRACTICE, &["select", "--language", "fr", "--where", "215$a = Tartu"]);
    assert_eq!((ran.status, ran.text()), (2, ""));
    assert!(
        ran.stderr.contains("guillemets") && ran.stderr.ends_with("Tartu\n            ^^^^^\n"),
        "{}",
        ran.stderr
    );
    let ran = piped(PRACTICE, &["stats", "--where", "finding(staleLnk)"]);
    assert!(ran.status == 2 && ran.stderr.contains("did you mean staleLink?"));
}

#[test]
fn damaged_records_and_missing_files_are_never_passed_over_in_silence() {
    let mut export = convert("001 A\n200 #1$aÉa\n\n001 B\n200 #1$aÉb\n", "iso2709").stdout;
    export.truncate(export.len() - 3);
    let folder = Folder::with(&[("a.mrc", &export)]);
    for command in [
        "select --count --where 001=\"A\"",
        "stats",
        "select --columns 001",
        "select --where 001=\"A\"",
    ] {
        let ran = folder.run(&format!("{command} a.mrc"));
        assert!(ran.status == 0 && ran.stderr.contains("record 2"), "{command}: {}", ran.stderr);
        assert_eq!(folder.run(&format!("{command} a.mrc none.mrc")).status, 2);
    }
    assert_eq!(folder.run("select a.mrc -o b.mrc").status, 2);
    assert!(!folder.0.path().join("b.mrc").exists());
}
