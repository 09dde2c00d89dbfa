use expect_test::expect;

use crate::support::{Folder, Run, convert};

const PEOPLE: &str = "\
LDR 00000nx##a2200000###450#
001 P1
100 ##$a20260302aengy50######ba0
101 ##$aswe
200 #1$aLind$bEva$f1901-1980
400 #1$aLinde$bEva
500 #1$3P2$5e$aLindh$bE.
801 #0$aEE$bExample$c20260302

// entered again in 1998
LDR 00000nx##a2200000###450#
001 P2
010 ##$a0000000998765437
100 ##$a19980302aengy50######ba0
101 ##$aest
102 ##$aSE
200 #1$aLindh$bE.
340 ##$aPoet.
400 #1$aLinde$bEva
400 #0$aEva of Tartu
500 #1$3P1$aLind$bEva$f1901-1980
510 02$3B1$aAcademy
801 #0$aEE$bOther$c19980302
810 ##$aWho is who, 1950
999 ##$a17
";
const OTHERS: &str = "\
=001  B1\r
=210  02$aAcademy\r
=300  0\\$aP2 was a member.\r
=500  \\1$3P2$aLindh$bE.$4070\r
=500  \\1$3P2$aLund$bEva\r
=600  \\1$3P2$aLindh$bE.$xLetters$3S1$yTartu\r
=600  \\1$3P2$aVega$bLope de$2lcsh\r
\r
=001  B2\r
=210  02$aSociety\r
=500  \\1$3P1$aLind$bEva$f1901-1980\r
=500  \\1$3P2$aLindh$bE.\r
=500  \\1$3P20$aLindh$bE.\r
=600  \\1$aLindh$bE.\r
";
const MERGE: &str = "merge --keep P1 --drop P2 .";

fn folder() -> Folder {
    Folder::with(&[("people.unimarc", PEOPLE.as_bytes()), ("others.mrk", OTHERS.as_bytes())])
}

fn text(folder: &Folder, name: &str) -> String {
    let today = regex::Regex::new(r"\$d\d{8}").unwrap();
    today.replace(&String::from_utf8(folder.read(name)).unwrap(), "$$dTODAY").into_owned()
}

#[track_caller]
fn assert_refused(folder: &Folder, command: &str, cause: &str) {
    let before = ["people.unimarc", "others.mrk"].map(|name| folder.read(name));
    let run = folder.run(command);
    assert!(run.status == 2 && run.stderr.contains(cause), "{}", run.stderr);
    assert_eq!(["people.unimarc", "others.mrk"].map(|name| folder.read(name)), before);
}

#[test]
fn a_merge_moves_fields_and_links_and_lists_what_stays() {
    let folder = folder();
    let run = folder.run(MERGE);
    assert_eq!((run.status, run.text()), (0, ""));
    expect![[r#"
        Record P1 gains: 010, 035, 102, 340, 400 (2), 510, 810.
        5 links move from P2 to P1.
        1 of them gets the new number but keeps its name; look at it in record B1.
        The number P2 still stands where it is not taken for a link to that record; look at it in: B1.
        Left in P2, since the kept record has another and only one is allowed: 101.
        Left in P2, as links between the two records: 500.
        Left in P2, as local or undefined fields: 999.
        Left in P2, as data about that record itself: 100, 801.
    "#]]
    .assert_eq(&run.stderr);
    expect![[r#"
        LDR 00000nx##a2200000###450#
        001 P1
        010 ##$a0000000998765437
        035 ##$zP2
        100 ##$a20260302aengy50######ba0
        101 ##$aswe
        102 ##$aSE
        200 #1$aLind$bEva$f1901-1980
        340 ##$aPoet.
        400 #1$aLinde$bEva
        400 #1$5e$aLindh$bE.
        400 #0$aEva of Tartu
        510 02$3B1$aAcademy
        801 #0$aEE$bExample$c20260302
        810 ##$aWho is who, 1950

        // entered again in 1998
        LDR 00000dx##a2200000###450#
        001 P2
        100 ##$a19980302aengy50######ba0
        101 ##$aest
        200 #1$aLindh$bE.
        500 #1$3P1$aLind$bEva$f1901-1980
        801 #0$aEE$bOther$c19980302
        835 ##$aMerged into record P1$bLind, Eva, 1901-1980$dTODAY
        999 ##$a17
    "#]]
    .assert_eq(&text(&folder, "people.unimarc"));
    let others = text(&folder, "others.mrk");
    assert_eq!(others.matches('\n').count(), others.matches("\r\n").count());
    expect![[r#"
        =001  B1
        =210  02$aAcademy
        =300  0\$aP2 was a member.
        =500  \1$3P1$aLind$bEva$f1901-1980$4070
        =500  \1$3P1$aLund$bEva
        =600  \1$3P1$aLind$bEva$f1901-1980$xLetters$3S1$yTartu
        =600  \1$3P2$aVega$bLope de$2lcsh

        =001  B2
        =210  02$aSociety
        =500  \1$3P1$aLind$bEva$f1901-1980
        =500  \1$3P20$aLindh$bE.
        =600  \1$aLind$bEva$f1901-1980
    "#]]
    .assert_eq(&others.replace('\r', ""));
    assert_refused(&folder, MERGE, "record P2 is already marked as deleted");
}

#[test]
fn diff_shows_the_merge_and_writes_nothing() {
    let folder = folder();
    let run = folder.run(&format!("{MERGE} --diff"));
    assert_eq!(run.status, 0);
    assert!(run.text().contains("\n+035 ##$zP2\n") && run.text().contains("\n-340 ##$aPoet.\n"));
    assert_eq!(
        (text(&folder, "people.unimarc"), text(&folder, "others.mrk")),
        (PEOPLE.into(), OTHERS.into())
    );
}

#[test]
fn what_could_mean_two_things_is_refused() {
    assert_refused(&folder(), "merge --keep P1 --drop P9 .", "no record has the identifier P9");
    assert_refused(&folder(), "merge --keep P1 --drop P1 .", "two different ones");
    assert_refused(
        &folder(),
        "merge --keep P1 --drop B1 .",
        "different kinds of entity (200 and 210)",
    );
    let with = |name, content: &[u8]| {
        let folder = folder();
        std::fs::write(folder.0.path().join(name), content).unwrap();
        folder
    };
    assert_refused(
        &with("twin.unimarc", b"001 P2\n200 #1$aRoe\n"),
        MERGE,
        "2 records have the identifier P2",
    );
    let bnf = ["111111110", "222222220", "22222222X"]
        .map(|number| format!("001 FRBNF{number}\n200 #1$aRoe\n\n"));
    assert_refused(
        &with("bnf.unimarc", bnf.concat().as_bytes()),
        "merge --keep FRBNF111111110 --drop FRBNF222222220 .",
        "another record has the identifier FRBNF222222220",
    );
    assert_refused(&with("unimarc.toml", b"schemas = ['gone.json']"), MERGE, "could not be read");
    let export = with("export.unimarc", &convert(PEOPLE.replace("P", "Q"), "iso2709").stdout);
    assert_refused(&export, MERGE, "export.unimarc: this is an export");
}

#[test]
fn a_name_alone_is_no_link_if_a_namesake_has_it() {
    let folder = folder();
    std::fs::write(folder.0.path().join("more.unimarc"), "001 P3\n200 #1$aLindh$bE.\n").unwrap();
    assert_eq!(folder.run(MERGE).status, 0);
    assert!(text(&folder, "others.mrk").ends_with("=600  \\1$aLindh$bE.\r\n"));
}

#[test]
fn no_file_changes_if_one_cannot_hold_its_new_text() {
    let people =
        [b"\xef\xbb\xbf", PEOPLE.replacen("$aLind$bEva", "$aЛинд$bEva", 1).as_bytes()].concat();
    let others = [OTHERS.as_bytes(), b"=810  \\\\$aCaf\xe9\r\n"].concat();
    let folder = Folder::with(&[("people.unimarc", &people), ("others.mrk", &others)]);
    assert_refused(&folder, &format!("{MERGE} --encoding windows-1252"), "others.mrk");
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 2);
}

/// Merges B into A. Each record is its identifier and its fields, with ` | ` between them.
fn merged(records: &[&str], flags: &str) -> (String, Run) {
    let whole = |record: &&str| {
        format!("LDR 00000nx##a2200000###450#\n001 {}\n\n", record.replace(" | ", "\n"))
    };
    let folder =
        Folder::with(&[("a.unimarc", records.iter().map(whole).collect::<String>().as_bytes())]);
    let run = folder.run(&format!("merge --keep A --drop B a.unimarc{flags}"));
    let text = text(&folder, "a.unimarc");
    let fields = |record: &str| record.lines().skip(2).collect::<Vec<_>>().join(" | ") + "\n";
    (text.split_terminator("\n\n").map(fields).collect(), run)
}

#[test]
fn a_relationship_between_the_two_or_in_both_says_nothing_untrue_afterwards() {
    let (records, run) = merged(
        &[
            "A | 250 ##$aBridges | 550 ##$3B$5h$aViaducts | 550 ##$3C$5h$aAqueducts",
            "B | 250 ##$aViaducts | 550 ##$5g$aBridges | 550 ##$3C$5g$aAqueducts",
        ],
        "",
    );
    expect![[r#"
        035 ##$zB | 250 ##$aBridges | 450 ##$aViaducts | 550 ##$3C$5h$aAqueducts
        250 ##$aViaducts | 550 ##$5g$aBridges | 550 ##$3C$5g$aAqueducts | 550 ##$5h$aViaducts | 835 ##$aMerged into record A$bBridges$dTODAY
        Record A gains: 035, 450.
        No link has to move from B to A.
        Moved from A to B, without the number, as links between the two records: 550.
        Left in B, since the kept record has the same name, link or number with other details: 550.
        Left in B, as links between the two records: 550.
    "#]].assert_eq(&(records + &run.stderr));
}

#[test]
fn paired_fields_move_together_or_not_at_all() {
    let dropped = "B | 200 #1$6a02$aLind$bE. | 700 #1$6a02$aЛинд";
    let free = merged(&["A | 200 #1$aLind$bEva", dropped], "").0;
    let taken = merged(&["A | 200 #1$6a02$aLind$bEva", dropped], "").0;
    expect![[r#"
        035 ##$zB | 200 #1$aLind$bEva | 400 #1$6a02$aLind$bE. | 700 #1$6a02$aЛинд
        200 #1$6a02$aLind$bE. | 835 ##$aMerged into record A$bLind, Eva$dTODAY
        035 ##$zB | 200 #1$6a02$aLind$bEva | 400 #1$aLind$bE.
        200 #1$6a02$aLind$bE. | 700 #1$6a02$aЛинд | 835 ##$aMerged into record A$bLind, Eva$dTODAY
    "#]]
    .assert_eq(&(free + &taken));
}

#[test]
fn a_link_gets_what_goes_with_the_new_name_or_is_listed() {
    let (records, run) = merged(
        &[
            "A | 200 #0$8freeng$aJohn Paul$xLetters",
            "B | 200 #0$8frefre$aJean-Paul",
            "C | 200 #0$aC | 500 #0$3B$8frefre$aJean-Paul",
            "D | 241 ##$3B$aJean-Paul$tPoems",
            "E | 200 #0$aE | 600 #0$3B$3Z$aJean-Paul$yFrance",
            "F | 200 #0$aF | 590 ##$3B",
        ],
        "",
    );
    expect![[r#"
        035 ##$zB | 200 #0$8freeng$aJohn Paul$xLetters | 400 #0$8frefre$aJean-Paul
        200 #0$8frefre$aJean-Paul | 835 ##$aMerged into record A$bJohn Paul, Letters$dTODAY
        200 #0$aC | 500 #0$3A$8freeng$aJohn Paul$xLetters
        241 ##$3A$aJean-Paul$tPoems
        200 #0$aE | 600 #0$3A$3Z$aJean-Paul$yFrance
        200 #0$aF | 590 ##$3B
        Record A gains: 035, 400.
        3 links move from B to A.
        2 of them get the new number but keep their names; look at them in: D, E.
        The number B still stands where it is not taken for a link to that record; look at it in: F.
    "#]]
    .assert_eq(&(records + &run.stderr));
}

#[test]
fn a_record_that_gains_an_accent_declares_unicode_and_its_note_is_in_its_own_language() {
    let records = [
        "A | 100 ##$a20260302afrey0103####ba0 | 200 #1$aZola$bEmile",
        "B | 100 ##$a20260302afrey50######ba0 | 200 #1$aZola$bÉmile",
    ];
    let in_english = merged(&records, "").0;
    assert_eq!(merged(&records, " --language it").0, in_english);
    expect![[r#"
        035 ##$zB | 100 ##$a20260302afrey50######ba0 | 200 #1$aZola$bEmile | 400 #1$aZola$bÉmile
        100 ##$a20260302afrey50######ba0 | 200 #1$aZola$bÉmile | 835 ##$aFusion avec la notice A$bZola, Emile$dTODAY
    "#]].assert_eq(&in_english);
}

#[test]
fn kohas_links_are_not_left_behind() {
    let records = ["A | 200 #1$aLind", "B | 200 #1$aLindh", "C | 500 #1$9B$aLindh"];
    let (unchanged, run) = merged(&records, "");
    assert!(run.status == 2 && run.stderr.contains("profile koha") && unchanged.contains("$9B"));
    assert!(merged(&records, " --profile koha").0.ends_with("500 #1$9A$aLind\n"));
}

#[test]
fn a_second_relationship_and_the_phrase_of_a_pseudonym_are_kept() {
    let (records, _) = merged(
        &[
            "A | 200 #1$aLind | 500 #1$3B$5e$0Pseudonym$aLindh | 500 #1$3C$5xxe$aBerg",
            "B | 200 #1$aLindh | 500 #1$3C$5xxj$aBerg | 500 #1$3C$aBerg",
            "D | 200 #1$aRoe | 500 #1$977$aLindh",
        ],
        "",
    );
    expect![[r#"
        035 ##$zB | 200 #1$aLind | 400 #1$5e$0Pseudonym$aLindh | 500 #1$3C$5xxe$aBerg | 500 #1$3C$5xxj$aBerg
        200 #1$aLindh | 500 #1$3C$aBerg | 835 ##$aMerged into record A$bLind$dTODAY
        200 #1$aRoe | 500 #1$977$aLindh
    "#]].assert_eq(&records);
}
