//! The same field twice in a record.

use hashbrown::HashSet;
use smallvec::SmallVec;

use super::{Certainty, Code, Fix, Report};
use crate::language::say;
use crate::notation::Edit;
use crate::record::{Field, Record, Span};

const HASH_BITS: usize = 4096;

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
    let mut contents = HashSet::new();
    for field in
        candidates.filter(|field| suspects.binary_search(&field_hash(record, field)).is_ok())
    {
        if !contents.insert(record.field_content(field)) && !record.is_malformed(field) {
            report_duplicate(record, field, report);
        }
    }
}

/// Equal for equal fields, and seldom for others, at the price of a byte or two a subfield.
/// Comparing only the fields that share one saves 10% of the instructions of `check`.
fn field_hash(record: &Record, field: &Field) -> usize {
    let hash =
        record.subfields(field).iter().fold(field.tag.number().unwrap_or(0), |hash, subfield| {
            let (length, bytes) = record.bytes_from(subfield.value);
            let sample =
                |at: usize| usize::from(bytes.get(at).filter(|_| length > 0).copied().unwrap_or(0));
            let own = length * 1021 + sample(length / 2) * 37 + sample(length.wrapping_sub(1));
            hash.wrapping_mul(131).wrapping_add(own)
        });
    hash % HASH_BITS
}

fn report_duplicate(record: &Record, field: &Field, report: &mut Report<'_>) {
    report.tag = Some(field.tag);
    let message = || say!("fields-duplicate", tag = field.tag);
    report.add(Code::DuplicateField, field.tag_span, message).fixes(|| {
        let before = record.source()[..field.span.start as usize].trim_end_matches([' ', '\t']);
        let before = before.strip_suffix('\n').unwrap_or(before);
        let start = before.strip_suffix('\r').unwrap_or(before).len();
        let edit = Edit::delete(Span::new(start, field.span.end as usize));
        let holds_comment = record.remarks.iter().any(|remark| field.span.contains(remark.start));
        (!holds_comment).then(|| Fix::new(Certainty::Likely, say!("fixes-remove-duplicate"), edit))
    });
}
