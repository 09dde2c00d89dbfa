use super::{SURROUNDINGS, record};
use crate::query::{Column, Query, Subject};

const POET: &str = "LDR 00000nx##a2200000###450#
001 A1
100 ##$a20260114afrey50######ba0
200 #1$aE\u{301}luard$bPaul$f1895-1952
400 #1$aGrindel$bEugène
400 #0$5e$aDidier Desroches
400 #1$8frerus$aЭлюар$bПоль
606 ##$aPoésie$xHistoire$xC#$2rameau
606 ##$3B7$aSurréalisme$2rameau
810 ##$aSite web$bvu en 2020
810 ##$aLarousse
FMT ##$aAU
";

#[test]
fn tests_hold_as_the_manual_says() {
    let holding = [
        "200",
        "LDR",
        "4--",
        "4..",
        "4XX",
        "-0-",
        "FMT",
        "200$a",
        "200$xyb",
        "200$*",
        "200^2",
        "LDR/6 = 'x'",
        "100$a/9-11 = \"fre\"",
        "100$a/21- = 'ba0'",
        "400[3]$a/1-2 = 'лю'",
        "400[1]$a = 'Grindel'",
        "400[2-]$a = 'Элюар'",
        "4--[2]{$5}",
        "400{^2 = 1}[2]$b = 'Поль'",
        "606{$2 = 'rameau' and not $3}",
        "810{$a contains 'web'}$b",
        "606$x[2] = 'C#'",
        "606$x{$x starts 'H' and $2}",
        "606{count($x) = 2}",
        "400{200 and ^2 = '0'}",
        "200$a = 'Éluard'",
        "400$b = 'Euge\u{300}ne'",
        "200$a matches '^É.{5}$'",
        "200$a like 'ELUARD'",
        "400$a like 'элюар'",
        "200$a in ('x', 'Éluard')",
        "200 = 'Paul'",
        "400$a != 'Grindel'",
        "200$f ends '1952'",
        "200$f < '1900'",
        "200$f/0-3 < 1900",
        "200$f/0-3 > 999",
        "200$f/0-3 >= 1895",
        r"200$f matches '^\d{4}-'",
        "200^1 = '#'",
        "200^1 = ' '",
        "LDR/7-8 in ('##')",
        "100$a matches '50#+ba'",
        "001 in file('ids.txt')",
        "001 in file('cells.csv')",
        "count(400) > 2",
        "count(606$x) = 2",
        "count(999) = 0",
        "not 300",
        "NOT 300 AND 200",
        "300 and 340 or 200",
        "not (200 and 300)",
        "606$3 != '{001}'",
        "400{$a = '{$a}'}",
        "606$x = 'C{num}'",
    ];
    let failing = [
        "300",
        "200$c",
        "200[2]",
        "400[4-]",
        "LDR/24",
        "100$a/23-24",
        "001^1",
        "---$a = 'AU'",
        "606{$3 and $x}",
        "400[1]{$5}",
        "606$x{$x starts 'H'} = 'C#'",
        "200$a contains 'E'",
        "200$a like 'Elu'",
        "606$x like 'c'",
        "300$a != 'x'",
        "200$a = 'éluard'",
        "200$f < 1900",
        "606$x = 'C '",
        "count(400) < 3",
        "300 and (340 or 200)",
        "not 200 and 300",
        "606$3 = '{001}'",
        "200$a != '{300$a}'",
        "finding(staleLink)",
    ];
    let poet = record(POET);
    for (tests, holds) in [(&holding[..], true), (&failing[..], false)] {
        for test in tests {
            let query =
                Query::parse(test, SURROUNDINGS).unwrap_or_else(|it| panic!("{test}: {it:?}"));
            assert_eq!(query.holds(&Subject::new(&poet, &[])), holds, "{test}");
        }
    }
}

#[test]
fn like_keeps_apart_what_a_mark_makes_another_word() {
    let like = |value: &str, text: &str| {
        let query = Query::parse(&format!("200$a like '{text}'"), SURROUNDINGS).unwrap();
        query.holds(&Subject::new(&record(&format!("200 #1$a{value}")), &[]))
    };
    assert!(
        like("Łódź", "lodz") && like("Straße", "STRASSE") && like("{NSB}L’{NSE}Œuvre", "l’oeuvre")
    );
    assert!(!like("ガラス", "カラス") && !like("काल", "कुल"));
}

#[test]
fn what_makes_a_test_hold_is_underlined() {
    let poet = record(POET);
    for (test, expected) in [
        ("200 and not 340", &["200 #1$aE\u{301}luard$bPaul$f1895-1952"][..]),
        ("LDR/9 = 'a' and 400 and not 340", &["400 #1$aGrindel$bEugène"]),
        ("LDR/9 = 'a' and not 340", &["a"]),
        ("200 and 810{not $b}", &["810 ##$aLarousse"]),
        ("200 and 400{^2 = 1}$b", &["$bEugène", "$bПоль"]),
        ("200 and 100$a/9-11 != 'eng'", &["fre"]),
        ("not 200$f matches '^19'", &["1895-1952"]),
        ("not 810$u", &["810 ##$aSite web$bvu en 2020"]),
        ("400^2 = 0 or 606$3 or 300", &["0", "$3B7"]),
        ("count(810) > 1", &["810 ##$aLarousse"]),
        ("count(810) >= 2", &["810 ##$aLarousse"]),
        ("not 340", &[]),
    ] {
        let places = Query::parse(test, SURROUNDINGS).unwrap().places(&Subject::new(&poet, &[]));
        let shown: Vec<_> = places.iter().map(|(_, span)| poet.written(*span)).collect();
        assert_eq!(shown, expected, "{test}");
    }
}

#[test]
fn a_cell_holds_every_value() {
    let poet = record(POET);
    let columns =
        Column::parse_list("001, 400$ab,606$x,810{$a in ('Larousse', 'x')},300$a", SURROUNDINGS);
    let cells: Vec<_> =
        columns.unwrap().iter().map(|it| it.cell(&Subject::new(&poet, &[]))).collect();
    let variants = "Grindel Eugène | Didier Desroches | Элюар Поль";
    assert_eq!(cells, ["A1", variants, "Histoire | C#", "$aLarousse", ""]);
}

#[test]
fn a_date_is_compared_as_exactly_as_the_number_is_given() {
    let dated = record(
        "005 20200615120000.0\n100 ##$a20200615afrey50######ba0\n640 ##$f#20200615#\n801 #0$c20200615\n",
    );
    for place in ["005", "100$a", "100$a/0-7", "640$f", "801$c"] {
        for (test, holds) in [
            ("> 2021", false),
            ("< 2021", true),
            ("> 2020", false),
            ("<= 2020", true),
            ("> 202005", true),
            ("< 20200615", false),
        ] {
            let query = Query::parse(&format!("{place} {test}"), SURROUNDINGS).unwrap();
            assert_eq!(query.holds(&Subject::new(&dated, &[])), holds, "{place} {test}");
        }
    }
}

#[test]
fn composed_and_decomposed_text_are_the_same_to_every_comparison() {
    let forms = ["Sète", "Se\u{300}te"];
    for (stored, typed) in forms.into_iter().flat_map(|one| forms.map(|other| (one, other))) {
        let place = record(&format!("215 ##$a{stored}\n"));
        for word in ["=", "contains", "starts", "ends", "like", "matches"] {
            let query = Query::parse(&format!("215$a {word} '{typed}'"), SURROUNDINGS).unwrap();
            assert!(query.holds(&Subject::new(&place, &[])), "{stored:?} {word} {typed:?}");
        }
    }
}
