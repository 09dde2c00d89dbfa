use proptest::prelude::*;
use proptest::sample::select;

use super::{edited, record};
use crate::notation::strategies::{self, seeded};
use crate::notation::{FieldWriter, blocks};
use crate::query::invariants;
use crate::record::{Delimiter, Record, Style, Tag};

/// Each names only 415 `$a`, or else the whole of 415.
const ON_SUBFIELD: &[&str] = &[
    "delete 415$a",
    "delete empty 415$a",
    "set 415$a ' #$\\\\{lcub} '",
    "set 415$a/0 '{dollar}'",
    "replace 415$a 'a' ' '",
    "replace 415$a matches '.$' '$0$0'",
    "prepend 415$a '_ '",
    "append 415$a '‡{U+000A}'",
    "change 415$a to uppercase",
    "add 415$a '{001}'",
    "set 415^1 '1'",
];
const ON_FIELD: &[&str] = &["delete 415", "add 415 ##$aX$m#1", "split 415$a", "join 415"];

const STYLES: [Style; 5] = [
    Style::CLEAN,
    Style::MRK,
    Style { blank: b'.', space_before: true, space_after: true, ..Style::CLEAN },
    Style {
        delimiter: Delimiter::Dagger,
        blank: b'_',
        split_indicators: true,
        space_before: true,
        ..Style::CLEAN
    },
    Style {
        dialect: crate::record::Dialect::Aleph(7),
        delimiter: Delimiter::DoubleDollar,
        blank: b' ',
        ..Style::CLEAN
    },
];

/// A record in any notation, with comments and more fields 415.
fn text() -> impl Strategy<Value = String> {
    let more =
        prop::collection::vec((select(&['a', 'a', 'x', 'm', '5'][..]), strategies::value()), 1..5);
    let line_end = select(&["\n", "\r\n", "\r"][..]);
    (strategies::record(), prop::collection::vec(more, 1..3), select(&STYLES[..]), line_end)
        .prop_map(|(record, more, style, line_end)| {
            let (writer, tag) = (FieldWriter(style), Tag::new("415").unwrap());
            let mut lines: Vec<_> =
                record.fields().iter().map(|it| writer.field(&record, it)).collect();
            for subfields in more {
                let subfields: Vec<_> =
                    subfields.iter().map(|(code, it)| (*code, it.as_str())).collect();
                lines.insert(2, writer.data_field(tag, [' ', '1'], &subfields, line_end));
                lines.insert(2, "  // A comment. ".into());
            }
            lines.join(line_end) + line_end + line_end
        })
}

/// The lines that are not of a 415, and in the 415 the other subfields as they are written.
fn others(record: &Record) -> (Vec<&str>, Vec<(&str, &str)>) {
    let is_named = |at: u32| record.field_at(at).is_some_and(|field| field.tag.as_str() == "415");
    let lines =
        crate::record::lines(record.source().as_bytes()).filter(|it| !is_named(it.start as u32));
    let named = record.fields().iter().filter(|field| field.tag.as_str() == "415");
    let subfields =
        named.flat_map(|field| record.subfields(field)).filter(|it| it.code != Some('a'));
    (
        lines.map(|line| &record.source()[line]).collect(),
        subfields.map(|it| (record.written(it.value.span), record.text(it.value))).collect(),
    )
}

fn typed() -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        "200",
        "400",
        "4--",
        "LDR",
        "001",
        "100$a",
        "$a",
        "$*",
        "$",
        "^1",
        "/",
        "/1-",
        "/9-11",
        "[1]",
        "[2-]",
        "{",
        "}",
        "(",
        ")",
        " ",
        " ",
        " and ",
        " or ",
        "not ",
        " = ",
        " < ",
        " matches ",
        " in ",
        "file",
        "count",
        "finding",
        "'a'",
        " 'É' ",
        " '{400$a}' ",
        " '(.)' '$1' ",
        "\"",
        "'",
        "\\",
        "é",
        ",",
        "\n",
        "\ndelete ",
        "\nadd ",
        "\nset ",
        "\nreplace ",
        "\nappend ",
        "\nchange ",
        " to ",
        "\nsplit ",
        "\njoin ",
        "\nsort",
        " if ",
        " ##$a",
        "7",
    ];
    prop::collection::vec(select(PIECES), 0..7).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_step_leaves_every_other_line_and_subfield_as_it_was_written(
        text in text(),
        step in select([ON_SUBFIELD, ON_FIELD].concat()),
    ) {
        let before = record(&text);
        prop_assume!(before.flaws.is_empty() && blocks(&text).len() == 1);
        let after = match edited(&text, step) {
            Ok(after) => record(&after),
            Err(cause) => return Err(TestCaseError::fail(cause)),
        };
        let (before, after) = (others(&before), others(&after));
        prop_assert_eq!(before.0, after.0);
        if ON_SUBFIELD.contains(&step) {
            prop_assert_eq!(before.1, after.1);
        }
    }

    #[test]
    fn a_step_on_damaged_text_is_done_or_refused(
        text in strategies::text(14),
        step in select([ON_SUBFIELD, ON_FIELD, &["sort", "delete 215", "change 215 to 102"]].concat()),
    ) {
        for block in blocks(&text) {
            if let Ok(after) = edited(&text[block.bytes.clone()], step) {
                prop_assert_eq!(blocks(&after).len(), 1);
                prop_assert_eq!(record(&after).identifier().map(String::from), record(&text[block.bytes]).identifier().map(String::from));
            }
        }
    }

    #[test]
    fn nothing_that_is_typed_panics(typed in typed()) {
        invariants::check(&typed);
    }
}
