//! The edits that make one text of another.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::notation::Edit;
use crate::record::Span;

/// They are small, so that the cursor stays where it is: one a line, unless lines come or go.
pub fn differences(old: &str, new: &str) -> Vec<Edit> {
    if old == new {
        return Vec::new();
    }
    let [old_lines, new_lines] = [old, new].map(|text| Vec::from_iter(text.split_inclusive('\n')));
    let (mut edits, mut start) = (Vec::new(), 0);
    for operation in capture_diff_slices(Algorithm::Myers, &old_lines, &new_lines) {
        let (tag, removed, added) = operation.as_tag_tuple();
        let (removed, added) = (&old_lines[removed], &new_lines[added]);
        if tag == DiffTag::Equal || removed.len() == added.len() {
            for (old, new) in removed.iter().zip(added) {
                edits.extend((old != new).then(|| difference(start, old, new)));
                start += old.len();
            }
        } else {
            let removed = removed.concat();
            edits.push(difference(start, &removed, &added.concat()));
            start += removed.len();
        }
    }
    edits
}

/// Replaces `old`, which stands at `start`, without the text that it shares at either end.
fn difference(start: usize, old: &str, new: &str) -> Edit {
    let same = |(one, other): (char, char)| (one == other).then_some(one.len_utf8());
    // No position lies inside a CRLF.
    let splits_line_end = |at: usize| old[..at].ends_with('\r') && old[at..].starts_with('\n');
    let mut head: usize = old.chars().zip(new.chars()).map_while(same).sum();
    head -= usize::from(splits_line_end(head));
    let backwards = old[head..].chars().rev().zip(new[head..].chars().rev());
    let mut tail: usize = backwards.map_while(same).sum();
    tail -= usize::from(splits_line_end(old.len() - tail));
    Edit::replace(Span::new(start + head, start + old.len() - tail), &new[head..new.len() - tail])
}
