//! Generators shared by the property tests of all modules.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::record::{Field, Indicator, LineColumn, Record, Span, Subfield, Tag};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2709), failure_persistence: None, ..Config::default() }
}

/// Values made of all that the notation gives a meaning to.
pub fn value() -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        "a",
        "Z",
        "0",
        "00",
        "415",
        " ",
        "$",
        "$$",
        "#",
        "{",
        "}",
        "{dollar}",
        "{U+0041}",
        "{eacute}",
        "{asis}",
        "uml",
        "\\",
        "^",
        "_",
        ".",
        "|",
        "‡",
        "ǂ",
        "≠NSB≠",
        "\u{98}",
        "\u{9c}",
        "\t",
        "\n",
        "\r",
        "\u{1}",
        "\u{a0}",
        "\u{85}",
        "\u{2028}",
        "\u{feff}",
        "é",
        "e\u{301}",
        "Ж",
        "𠮷",
        "<",
        "&",
        "\"",
        "//",
    ];
    prop::collection::vec(select(PIECES), 0..6).prop_map(|pieces| pieces.concat())
}

/// A well-formed record with a label of 24 ASCII characters and arbitrary data.
pub fn record() -> impl Strategy<Value = Record> {
    let indicator = || select(&[' ', ' ', '0', '1', '|', '#', '_', '.', '\\', '$', 'a', '^'][..]);
    let code = select(&['a', 'b', 'l', 'f', '1', '5', '7', '8', '9', 'Q', '$', ' ', '{', '#'][..]);
    let tag = select(&["001", "005", "100", "103", "200", "240", "415", "640", "999", "CAT"][..]);
    let subfields = prop::collection::vec((code, value()), 1..5);
    let field = (tag, [indicator(), indicator()], value(), subfields);
    ("[a-z #$]{5}", "[0-9 #|]{3}", prop::collection::vec(field, 1..6)).prop_map(|(a, b, fields)| {
        let mut record = Record::default();
        let nowhere = Span::default();
        let store = |record: &mut Record, text: &str| {
            let mut value = record.decode(nowhere);
            value.push_str(text);
            value.finish()
        };
        let mut label = Field::new(Tag::LABEL, nowhere, nowhere);
        label.value = store(&mut record, &format!("00000{a}2200000{b}450 "));
        record.push_field(label);
        for (tag, indicators, value, subfields) in fields {
            let mut field = Field::new(Tag::new(tag).unwrap(), nowhere, nowhere);
            if field.tag.is_control() {
                field.value = store(&mut record, &value);
                record.push_field(field);
                continue;
            }
            field.indicators = Some(indicators.map(|value| Indicator { value, span: nowhere }));
            record.push_field(field);
            for (code, value) in subfields {
                let value = store(&mut record, &value);
                record.push_subfield(Subfield { code: Some(code), value, ..Subfield::default() });
            }
        }
        record
    })
}

/// Often past the end of a line or of the text.
pub fn position() -> impl Strategy<Value = LineColumn> {
    (0..14_u32, prop_oneof![Just(0), 0..30_u32])
        .prop_map(|(line, column)| LineColumn { line, column })
}

/// Text as it is while being typed or pasted: whole lines of each notation, and bits of them.
pub fn text(pieces: usize) -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        "\n",
        "\n",
        "\n",
        "\n\n",
        "\n\n",
        "\r\n",
        "\r\r\n",
        "\r",
        "LDR 00000nx##c2200000###450#\n",
        "00000dx  c2200000   450 \n",
        "001 A\n",
        "001 B\n",
        "215 ##$aOslo\n",
        "215 ##$aLima\n",
        "415 ##$aOslo\n",
        "515 ##$3A$5g$aOslo\n",
        "515 ##$3B$5g$aLima\n",
        "515 ##$3B$5h$aLima\n",
        "100 ##$a20260114aengy50######ba0",
        "152 ##$blocal\n",
        "260 ##",
        "415 ",
        "240 ##$1200#1",
        "=215  \\\\",
        "=LDR  ",
        "000000001 215   L $$a",
        "000000002 LDR   L ",
        "215 .. $a ",
        "215 _ _ ‡a",
        "215    _a",
        "       _x",
        "EX 1",
        "// note",
        "# note",
        "ID01 : title",
        "Label: 00000nx c2200000 450",
        "215:",
        "{acute}",
        "{asis}",
        "008 ",
        "FMT",
        "21",
        "$",
        "$a",
        "$d",
        "$f",
        "$i",
        "$l",
        "$m#1930#####",
        "$o",
        "$1",
        "$3",
        "$5",
        "$7",
        "$8fre",
        "\\$",
        "$$",
        "$а",
        "30.08.1840",
        "1999",
        "Oλυμπία",
        "{",
        "{}",
        "{NSB}",
        "{U+0020}",
        " ",
        "  ",
        "\t",
        "\u{a0}",
        "\u{feff}",
        "\u{2028}",
        "#",
        "1",
        "x",
        "é",
        "𠮷",
        "‡",
        "\\",
        "=",
    ];
    prop::collection::vec(select(PIECES), 0..pieces).prop_map(|pieces| pieces.concat())
}
