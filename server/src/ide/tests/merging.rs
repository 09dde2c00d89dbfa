//! A merge loses no value, leaves no link to the deleted record, and adds no error.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::SETTINGS;
use crate::document::{Document, OneThread};
use crate::ide::edits_of;
use crate::ide::merge::merge;
use crate::index::{AccessPoint, groups, is_deleted};
use crate::notation::strategies::seeded;
use crate::notation::write_record;
use crate::record::{Record, Style, Tag};
use crate::rules::{Detail, Severity};
use crate::workspace::{FileId, View, Workspace};

const HEADINGS: &[&str] = &[
    "200 #1$aLind$bEva",
    "200 #1$aLindh$bE.$f1901-1980",
    "200 #0$aEva Lind",
    "200 #1$6a01$7ba0yba0a$aLind$bEva\n200 #1$6a01$7ba0yca0y$aЛинд$bЕва",
];
const FIELDS: &[&str] = &[
    "010 ##$a0000000121032683",
    "010 ##$a0000000998765437",
    "010 ##$a0000000998765430",
    "035 ##$a(EX)17",
    "101 ##$aswe",
    "101 ##$afre$ager",
    "102 ##$aSE",
    "120 ##$aab",
    "120 ##$aq",
    "300 0#$aCosts {dollar}5 {lcub}net{rcub}",
    "340 ##$aPoet.\n// a comment",
    "400 #1$aLind$bEva",
    "400 #1$5e$aLinde$bEva",
    "400 #1$aLinde$bEva",
    "400 #1$6a01$aLinde$bE.\n400 #1$6a01$aЛинде$bЕ.",
    "400 #1$aOne$aTwo",
    "500 #1$3KEEP$aLind$bEva",
    "500 #1$3DROP$5e$aLindh$bE.$f1901-1980",
    "500 #1$3DROP$aLind$bEva$4070",
    "510 02$3OTHER$aAcademy",
    "600 #1$3DROP$aLindh$bE.$f1901-1980$3S1$xTravel",
    "700 #1$8fre$aLind$bÈve",
    "810 ##$aWho is who, 1950",
    "810 ##$aWho is who, 1950\n810 ##$aWho is who, 1950",
    "899 ##$aLocal",
];
const LINKS: &[&str] = &[
    "500 #1$3DROP$aLindh$bE.$f1901-1980",
    "500 #1$3KEEP$aLind$bEva",
    "500 #1$aLind$bEva$3DROP$4070",
    "500 #0$3DROP$o0000000998765437$aEva Lind",
    "500 #1$3DROP$o0000000119343714$aLind$bEva",
    "500 #1$3DROP$aSomebody$bElse",
    "500 #1$3DROP",
    "500 #1$aLindh$bE.$f1901-1980",
    "540 ##$3W$1001DROP$1200#1$aLind$bEva$1230##$aLetters",
    "540 ##$1001DROP$1200#0$aEva Lind$1001DROP$1200#1$aLind$bEva$1230##$aPoems",
    "541 ##$3DROP$aLind, Eva$tLetters",
    "600 #1$3DROP$aLind$bEva$xLetters$3S1$yTartu",
    "600 #1$aLindh$bE.$f1901-1980$3DROP$xTravel$3S1",
    "700 #1$3DROP$7ba0yca0y$aЛинд$bЕва",
];

fn record(identifier: &'static str, heading: &'static str, fields: &[&str]) -> String {
    let start = format!("LDR 00000nx##a2200000###450#\n001 {identifier}\n");
    let rest = ["100 ##$a20260302aengy50######ba0", heading, "801 #0$aEE$bExample$c20260302"];
    let mut lines: Vec<_> = fields.iter().chain(&rest).copied().collect();
    lines.sort_by_key(|line| &line[..3]);
    start + &lines.join("\n")
}

/// As it is, with CRLF, or as MarcEdit writes it.
fn notated(text: String) -> impl Strategy<Value = String> {
    let (mut record, mut mrk) = (Record::default(), String::new());
    crate::notation::parse(&text, &mut record);
    write_record(&mut mrk, &record, Style::MRK).unwrap();
    select(vec![text.replace('\n', "\r\n"), text, mrk])
}

fn any_record(
    identifier: &'static str,
    headings: &'static [&'static str],
    fields: &'static [&'static str],
) -> impl Strategy<Value = String> {
    (select(headings), subsequence(fields, 0..8))
        .prop_flat_map(move |(heading, fields)| notated(record(identifier, heading, &fields)))
}

fn views(workspace: &Workspace, files: &[FileId]) -> Vec<View> {
    let records = files.iter().flat_map(|&file| workspace.file(file).records());
    records.map(|record| workspace.view(record)).collect()
}

/// With the number of a record in place of a `$1` that holds it, and no other `$1`.
fn values(views: &[View]) -> BTreeSet<String> {
    let fields = views.iter().flat_map(|view| view.record.content());
    let values = fields.filter(|field| field.tag != Tag::LABEL).flat_map(|field| {
        let own = field.subfields.into_iter().filter_map(|(code, value)| match code {
            Some('1') => value.strip_prefix("001"),
            _ => Some(value),
        });
        own.chain([field.value])
    });
    values.map(String::from).collect()
}

fn error_counts(workspace: &Workspace, views: &[View]) -> Vec<usize> {
    let count = |view| {
        let findings = workspace.findings(view, Detail::Places);
        findings.iter().filter(|finding| finding.severity == Severity::Error).count()
    };
    views.iter().map(count).collect()
}

proptest! {
    #![proptest_config(seeded(192))]

    #[test]
    fn a_merge_keeps_every_value_and_moves_every_link(
        kept in any_record("KEEP", HEADINGS, FIELDS),
        dropped in any_record("DROP", HEADINGS, FIELDS),
        other in any_record("OTHER", &["200 #1$aAcademy"], LINKS),
    ) {
        let mut workspace = Workspace::new(Default::default(), &OneThread);
        let bystander = record("LAST", "200 #1$aLast", &["300 0#$aDROP", "500 #1$3DROP2$aLind$bEva"]);
        let files = [format!("{dropped}\n\n{bystander}"), format!("{other}\n\n{kept}")].map(|text| {
            workspace.add(text.len().to_string(), Document::new(&text, &OneThread), SETTINGS.clone(), true)
        });
        workspace.settle();
        let before = views(&workspace, &files);
        let errors_before = error_counts(&workspace, &before);

        let mut edits = edits_of(&workspace, &merge(&workspace, before[3].id, before[0].id).unwrap().changes);
        edits.sort_by_key(|edit| std::cmp::Reverse((edit.range.start, edit.range.end)));
        edits.into_iter().for_each(|edit| workspace.edit(edit.file, edit.range, &edit.text));
        workspace.settle();
        let after = views(&workspace, &files);

        prop_assert_eq!(after.len(), 4);
        prop_assert_eq!(after[1].record.source(), before[1].record.source());
        prop_assert_eq!(&values(&before) - &values(&after), BTreeSet::new());
        let deleted: Vec<_> = after.iter().map(|view| is_deleted(view.context())).collect();
        prop_assert_eq!(deleted, [true, false, false, false]);
        for view in &after {
            let mut links = AccessPoint::all(view.context()).flat_map(groups);
            prop_assert!(links.all(|link| link.identifier() != Some("DROP")), "{}", view.record.source());
        }
        let errors_after = error_counts(&workspace, &after);
        prop_assert!(errors_after.iter().zip(errors_before).all(|(now, then)| *now <= then));
        for (old, new) in before.iter().zip(&after) {
            prop_assert_eq!(old.record.remarks.len(), new.record.remarks.len());
        }
        let unlinked = before[3].record.content().into_iter().filter(|field| !b"56".contains(&field.tag.bytes()[0]));
        let mut now = after[3].record.content().into_iter();
        prop_assert!(unlinked.into_iter().all(|field| now.any(|own| own == field)));
    }
}
