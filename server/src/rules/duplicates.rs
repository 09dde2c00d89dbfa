//! The same field twice in a record.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::{Certainty, Code, Fix, Report};
use crate::language::say;
use crate::notation::Edit;
use crate::record::same_text::{hash_of_ends, text_order};
use crate::record::{Field, HiddenDifference, Record, Span, Value};

const HASH_BITS: usize = 4096;
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;

pub fn check<'a>(
    record: &'a Record,
    candidates: impl Iterator<Item = &'a Field> + Clone,
    report: &mut Report<'_>,
) {
    let (mut seen, mut suspects) = ([0_u64; HASH_BITS / 64], SmallVec::<[usize; 4]>::new());
    for hash in candidates.clone().map(|field| field_hash(record, field)) {
        let (word, bit) = (&mut seen[hash / 64], 1 << (hash % 64));
        if std::mem::replace(word, *word | bit) & bit != 0 {
            suspects.push(hash);
        }
    }
    if suspects.is_empty() {
        return;
    }
    suspects.sort_unstable();
    let is_suspect = |field: &&Field| {
        suspects.binary_search(&field_hash(record, field)).is_ok() && !record.is_malformed(field)
    };
    let mut fields: Vec<_> = candidates.filter(is_suspect).collect();
    fields.sort_by(|one, other| field_order(record, one, other));
    for same in fields.chunk_by(|one, other| field_order(record, one, other).is_eq()) {
        same[1..].iter().for_each(|later| report_duplicate(record, same[0], later, report));
    }
}

fn field_order(record: &Record, one: &Field, other: &Field) -> Ordering {
    let head = |field: &Field| {
        let indicators = field.indicators.map(|[first, second]| (first.value, second.value));
        (field.tag, indicators, record.subfields(field).len())
    };
    let texts = |a: Value, b: Value| text_order(record.text(a), record.text(b));
    head(one).cmp(&head(other)).then_with(|| {
        let pairs = record.subfields(one).iter().zip(record.subfields(other));
        let mut orders =
            pairs.map(|(a, b)| a.code.cmp(&b.code).then_with(|| texts(a.value, b.value)));
        orders.find(|order| order.is_ne()).unwrap_or_else(|| texts(one.value, other.value))
    })
}

/// Equal for the same fields, and seldom for others, at the price of a few bytes a subfield.
/// Comparing only the fields that share one saves 10% of the instructions of `check`.
fn field_hash(record: &Record, field: &Field) -> usize {
    let start = field.tag.number().unwrap_or(0) as u64;
    let hash = record.subfields(field).iter().fold(start, |hash, subfield| {
        (hash.rotate_left(23) ^ u64::from(hash_of_ends(record.text(subfield.value))))
            .wrapping_mul(MIXER)
    });
    (hash >> (u64::BITS - HASH_BITS.ilog2())) as usize
}

fn report_duplicate(record: &Record, first: &Field, field: &Field, report: &mut Report<'_>) {
    report.tag = Some(field.tag);
    let pairs = record.subfields(first).iter().zip(record.subfields(field));
    let differences: Vec<_> = pairs
        .filter_map(|(a, b)| HiddenDifference::between(record.text(a.value), record.text(b.value)))
        .collect();
    let message = || match differences.first() {
        Some(difference) => say!("fields-duplicate-but-for", tag = field.tag, difference),
        None => say!("fields-duplicate", tag = field.tag),
    };
    let [one, other] = [first, field].map(|own| record.field_content(own).comparable());
    let certainty = if one == other { Certainty::Likely } else { Certainty::Possible };
    report.add(Code::DuplicateField, field.tag_span, message).fixes(|| {
        let before = record.source()[..field.span.start as usize].trim_end_matches([' ', '\t']);
        let start = crate::notation::without_line_end(before).len();
        let edit = Edit::delete(Span::new(start, field.span.end as usize));
        let holds_comment = record.remarks.iter().any(|remark| field.span.contains(remark.start));
        (!holds_comment).then(|| Fix::new(certainty, say!("fixes-remove-duplicate"), edit))
    });
}
