use proptest::prelude::*;
use proptest::sample::select;

use super::mentions::Relation;
use super::{Index, Mention, MentionKind, RecordId, Suspicion, deleted_key};
use crate::notation::strategies::seeded;
use crate::rules::{Severities, Severity, Threshold};

const RECORDS: usize = 8;

/// Mostly its own identifier, one of a few headings in a few languages, and links up and down to
/// any record; or else a deleted record.
fn record() -> impl Strategy<Value = (usize, Vec<Mention>)> {
    let link = (0..RECORDS as u64, select(&[Relation::BROADER, Relation::NARROWER][..]), 0..3_u32);
    let other_identifier = prop::option::weighted(0.1, 0..RECORDS);
    let links = prop::collection::vec(link, 0..3);
    (0..RECORDS, other_identifier, 0..12_u32, 0..3_u16, links, prop::bool::weighted(0.1)).prop_map(
        |(number, other, name, scope, links, is_deleted)| {
            let claim =
                |kind, key| Mention { key, name, field: kind as u16, kind, ..Mention::default() };
            let identifier = other.unwrap_or(number) as u64;
            if is_deleted {
                return (number, vec![claim(MentionKind::Deleted, deleted_key(identifier))]);
            }
            let claims = [
                claim(MentionKind::Identifier, identifier),
                Mention { scope, ..claim(MentionKind::Heading, 100 + u64::from(name)) },
            ];
            let links = (5..).zip(links).map(|(field, (key, relation, name))| Mention {
                name,
                field,
                relation,
                ..claim(MentionKind::Related, key)
            });
            (number, claims.into_iter().chain(links).collect())
        },
    )
}

fn suspicions(index: &Index, record: usize) -> Vec<Suspicion> {
    let threshold = Threshold { severities: &Severities::default(), floor: Severity::Hint };
    index.suspicions(RecordId(record as u32), threshold, true)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn updating_only_the_affected_records_gives_what_the_command_line_finds(
        steps in prop::collection::vec(prop::collection::vec(record(), 1..3), 1..24),
    ) {
        let (mut index, mut records) = (Index::default(), vec![Vec::new(); RECORDS]);
        let mut known = vec![Vec::new(); RECORDS];
        for step in steps {
            for (number, mentions) in step {
                index.replace(RecordId(number as u32), &mentions);
                records[number] = mentions;
            }
            for RecordId(number) in index.settle(Ord::cmp) {
                known[number as usize] = suspicions(&index, number as usize);
            }
            let mut fresh = Index::default();
            (0..).zip(&records).for_each(|(id, own)| fresh.append(RecordId(id), own, [own.len()].into_iter()));
            fresh.finish();
            prop_assert_eq!(&known, &(0..RECORDS).map(|number| suspicions(&fresh, number)).collect::<Vec<_>>());
        }
    }
}
