//! What holds for anything that is typed. The property tests and the fuzzer both check it.

use super::completion::{QueryKind, expected_at_end};
use super::evaluation::Subject;
use super::mistake::Mistake;
use super::parsed::{Column, Query};
use super::parser::Surroundings;
use super::steps::StepList;
use crate::notation::{blocks, parse};
use crate::record::Record;

const RECORDS: [&str; 2] = [
    "LDR 00000nx##a2200000###450#\n001 A1\n100 ##$a20260114afrey50######ba0\n// A comment.\n\
     200 #1$aE\u{301}luard$bPaul$f1895-1952\n400 #1$aGrindel$a\n  $bEugène\n400 #0$5a$aЭлюар\n",
    "=LDR  00000nx\\\\c2200000\\\\\\450\\\r\n=001  B\r\n=215  \\\\$aN{circ}imes \r\n=240  \\\\$1200 1$aX\r\n=415  1",
];

/// Panics at what does not hold.
pub fn check(typed: &str) {
    let surroundings = Surroundings { read_file: &|name| Ok(name.into()), check_code: &|_| Ok(()) };
    let shown = |mistake: Mistake| {
        assert!(typed.get(mistake.range.clone()).is_some(), "{mistake:?} is not in the text");
        assert!(mistake.underlined(typed).ends_with('^'));
    };
    let query = Query::parse(typed, surroundings).map_err(shown).ok();
    let columns = Column::parse_list(typed, surroundings).map_err(shown).unwrap_or_default();
    let mut steps = StepList::default();
    _ = steps.read(typed, surroundings).map_err(shown);
    for kind in [QueryKind::Test, QueryKind::Steps] {
        assert!(typed.is_char_boundary(expected_at_end(typed, kind).0));
    }
    for text in RECORDS {
        let mut record = Record::default();
        parse(text, &mut record);
        let subject = Subject::new(&record, &[]);
        if let Some(query) = query.as_ref().filter(|query| query.holds(&subject)) {
            assert!(
                query.places(&subject).iter().all(|(_, span)| text.get(span.range()).is_some())
            );
        }
        columns.iter().for_each(|column| _ = column.cell(&subject));
        let may_change = steps.may_change(&subject);
        if let Ok(counts) = steps.apply(&mut record, &[], |_| Vec::new()) {
            let is_changed = counts.iter().any(|&count| count > 0);
            assert!(is_changed == may_change && (is_changed || record.source() == text));
            assert_eq!(blocks(record.source()).len(), 1);
        }
    }
}
