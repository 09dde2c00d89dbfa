use proptest::prelude::*;

use super::{Document, OneThread};
use crate::notation::strategies::{position, seeded, text};
use crate::record::{LineColumn, Unit};

fn texts(document: &Document) -> Vec<String> {
    (0..document.blocks().len()).map(|rank| document.text(document.lines_of(rank))).collect()
}

#[test]
fn an_edit_names_only_the_records_that_it_touches() {
    let mut document = Document::new("001 A\n\n001 B\n215 ##$aB\n\n001 C\n", &OneThread);
    let at = |line, column| LineColumn { line, column }..LineColumn { line, column };
    assert_eq!(document.edit(at(2, 0), Unit::Utf16, " ").changed, 1..2);
    assert_eq!(document.edit(at(3, 0), Unit::Utf16, "\n").changed, 1..3);
    assert_eq!(texts(&document), ["001 A\n\n", " 001 B\n\n", "215 ##$aB\n\n", "001 C\n"]);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn edits_give_the_blocks_of_a_fresh_text_and_name_all_that_changed(
        start in text(30),
        edits in prop::collection::vec((position(), position(), text(4)), 1..6),
    ) {
        let mut document = Document::new(&start, &OneThread);
        for (from, to, new) in edits {
            let mut expected = texts(&document);
            let splice = document.edit(from..to, Unit::Utf16, &new);
            let now = texts(&document);
            prop_assert_eq!(&now, &texts(&Document::new(&now.concat(), &OneThread)));
            let first = splice.changed.start;
            expected.splice(first..first + splice.replaced, now[splice.changed].to_vec());
            prop_assert_eq!(now, expected);
        }
    }
}
