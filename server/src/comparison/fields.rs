//! The fields in which two versions of a record differ.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::notation::FieldWriter;
use crate::record::{HiddenDifference, LABEL_LENGTH, Record, Style, Tag};

/// An added field is compared with so many removed ones on either side of its own place.
const NEAR_FIELDS: usize = 16;

/// A field in the clean notation.
pub enum FieldChange {
    Removed(String),
    /// With what it differs in from a removed one, if the two look the same.
    Added(String, Option<HiddenDifference>),
}

/// Without the lengths and the layout, which a writer works out.
pub(super) fn label_data(record: &Record) -> Option<[&[u8]; 2]> {
    record.label().map(|label| match label.as_bytes() {
        whole if whole.len() == LABEL_LENGTH => [&whole[5..10], &whole[17..20]],
        faulty => [faulty, &[]],
    })
}

/// In the order of the record. A field that has moved is removed and added.
pub fn field_changes(old: &Record, new: &Record, ignored: &[Tag]) -> Vec<FieldChange> {
    let lines = |record: &Record, of_label: bool| -> Vec<String> {
        let is_wanted = |tag| (tag == Tag::LABEL) == of_label && !ignored.contains(&tag);
        let fields = record.fields().iter().filter(|field| is_wanted(field.tag));
        fields.map(|field| FieldWriter(Style::CLEAN).field(record, field)).collect()
    };
    let mut changes = Vec::new();
    if label_data(old) != label_data(new) {
        changes.extend(lines(old, true).into_iter().map(FieldChange::Removed));
        changes.extend(lines(new, true).into_iter().map(|line| FieldChange::Added(line, None)));
    }
    let (old, new) = (lines(old, false), lines(new, false));
    for operation in capture_diff_slices(Algorithm::Myers, &old, &new) {
        let (tag, removed, added) = operation.as_tag_tuple();
        if tag != DiffTag::Equal {
            let removed = &old[removed];
            changes.extend(removed.iter().cloned().map(FieldChange::Removed));
            changes.extend(new[added].iter().enumerate().map(|(at, line)| {
                let near =
                    removed.iter().skip(at.saturating_sub(NEAR_FIELDS)).take(2 * NEAR_FIELDS);
                FieldChange::Added(line.clone(), hidden_difference(near, line))
            }));
        }
    }
    changes
}

fn hidden_difference<'a>(
    removed: impl Iterator<Item = &'a String>,
    added: &str,
) -> Option<HiddenDifference> {
    let mut of_tag = removed.filter(|line| line.get(..4) == added.get(..4));
    of_tag.find_map(|line| HiddenDifference::between(line, added))
}
