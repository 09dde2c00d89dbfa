use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::notation::strategies::{record, seeded, text};
use crate::record::LABEL_LENGTH;
use crate::writer::invariants::check;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_records_go_through_each_format_byte_for_byte(records in prop::collection::vec(record(), 1..4)) {
        let mut original = String::new();
        for record in &records {
            Target::Iso2709.write(&mut original, record).unwrap();
        }
        let input = CutInput::read(original.as_bytes(), None).unwrap();
        prop_assert_eq!(input.raw.len(), records.len());
        for (read, record) in input.records().zip(&records) {
            prop_assert_eq!(&read.content()[1..], &record.content()[1..]);
        }
        for target in Target::ALL {
            prop_assert_eq!(&convert(convert(&original, target), Target::Iso2709), &original);
        }
    }

    #[test]
    fn any_text_is_converted_exactly_or_refused(text in text(30)) {
        check(text.as_bytes());
    }

    #[test]
    fn damaged_files_are_converted_exactly_or_refused(
        target in select(&Target::ALL[..]),
        damage in prop::collection::vec(
            (any::<Index>(), 0..12usize, select(&b"\x1d\x1e\x1f\xc2\n\r 0<>&\"\\{}"[..])),
            1..4,
        ),
    ) {
        let mut bytes = convert(SAMPLE, target).into_bytes();
        for (at, length, byte) in damage {
            let at = at.index(bytes.len());
            bytes.splice(at..bytes.len().min(at + length), [byte]);
        }
        check(&bytes);
    }
}

#[test]
fn no_cut_off_file_passes_as_whole() {
    for target in [Target::Iso2709, Target::Marcxml, Target::Json] {
        let whole = convert(SAMPLE, target);
        // A label alone is also a record in text.
        let shortest = if target == Target::Iso2709 { LABEL_LENGTH + 2 } else { 1 };
        for length in shortest..whole.trim_end().len() {
            let part = &whole.as_bytes()[..length];
            let is_between_records = target != Target::Marcxml
                && (part.ends_with(b"\x1d")
                    || whole.as_bytes()[length - 1..=length].contains(&b'\n'));
            let outcome = convert_from(part, None, Target::Json);
            assert_eq!(outcome.is_ok(), is_between_records, "{target:?} at {length}: {outcome:?}");
        }
    }
}
