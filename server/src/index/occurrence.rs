//! Where a part of a heading stands in another access point, be it inside a creator's name.

use std::ops::Range;

use super::fold::searchable;
use super::group::Group;
use crate::record::same_text::{comparable, usual_characters};
use crate::record::{NON_SORTING_BEGIN, NON_SORTING_END, Subfield};

/// Bytes of a subfield's value.
#[derive(Clone)]
pub struct Occurrence<'a> {
    pub subfield: &'a Subfield,
    pub bytes: Range<usize>,
}

/// Why a link does not change with the heading.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unchanged {
    /// It has nothing to change: it leaves that part out.
    NoSuchPart,
    OtherName,
    OtherKind,
    OtherScript,
    OtherSystem,
}

pub(super) fn has_plain_creator(group: Group<'_>) -> bool {
    group.point.has_creator()
        && group.part.opener.is_none()
        && !group.has_embedded_fields()
        && !group.is_title_alone()
        && group.filled_parts().next().is_some_and(|first| !group.is_subdivision(first))
}

/// Finds a part of `heading` in a creator's name that is written as one string, such as
/// "Roe, Jane (1950-2020)". `None` if the string is not that name.
pub(super) fn creator_part<'a>(
    group: Group<'a>,
    heading: Group<'_>,
    index: usize,
) -> Option<Result<Occurrence<'a>, Unchanged>> {
    has_plain_creator(group).then_some(())?;
    let values = heading.filled_parts().map(|part| heading.text(part).trim());
    let mut missing: Vec<_> = values.enumerate().collect();
    let mut own = group.filled_parts();
    let (mut subfield, mut end, mut found) = (own.next()?, 0, None);
    loop {
        let (text, is_start) = (group.text(subfield), missing.first()?.0 == 0);
        let candidates = missing.iter().enumerate().take(if is_start { 1 } else { usize::MAX });
        let next = candidates.filter_map(|(at, (_, value))| Some((at, next_in(text, end, value)?)));
        if let Some((at, bytes)) =
            next.max_by_key(|(at, bytes)| (bytes.len(), std::cmp::Reverse(*at)))
        {
            end = bytes.end;
            if missing.remove(at).0 == index {
                found = Some(Occurrence { subfield, bytes });
            }
            if !missing.is_empty() {
                continue;
            }
        }
        let rest = &text[end..];
        let has_rest = rest.contains(char::is_alphanumeric);
        // The BnF keeps a name's own subfields before the title.
        let follows =
            |next: &&Subfield| heading.filled_parts().skip(1).any(|part| part.code == next.code);
        if let Some(next) =
            own.next().filter(follows).filter(|_| !is_start && !has_rest && !missing.is_empty())
        {
            (subfield, end) = (next, 0);
            continue;
        }
        let is_addition = match missing[..] {
            [] => rest.trim_start().starts_with([',', '(', ';', '.', '<']),
            [(0, _), ..] => return None,
            _ => missing.iter().any(|(_, value)| may_be_same(rest, value)),
        };
        let lack = if has_rest { Unchanged::OtherName } else { Unchanged::NoSuchPart };
        return (!has_rest || is_addition).then(|| found.ok_or(lack));
    }
}

/// Where `value` stands in `text`, as whole words with only punctuation between it and `from`.
fn next_in(text: &str, from: usize, value: &str) -> Option<Range<usize>> {
    let unmarked = value.replace([NON_SORTING_BEGIN, NON_SORTING_END], "");
    let gap = text[from..].find(char::is_alphanumeric).unwrap_or(text.len() - from);
    (from..=from + gap).filter(|&start| text.is_char_boundary(start)).find_map(|start| {
        let length =
            [value, &unmarked].into_iter().find_map(|form| same_start(&text[start..], form))?;
        let bytes = start..start + length;
        let goes_on = text[bytes.end..].starts_with(|c: char| {
            c.is_alphanumeric() || unicode_normalization::char::is_combining_mark(c)
        });
        (!goes_on && !bytes.is_empty()).then_some(bytes)
    })
}

/// How many of the first bytes of `text` are the same text as `start`.
fn same_start(text: &str, start: &str) -> Option<usize> {
    if text.starts_with(start) {
        return Some(start.len());
    }
    let wanted = comparable(start);
    let mut length = 0;
    let (at, last) = text.char_indices().find(|&(_, character)| {
        length += usual_characters(std::iter::once(character)).map(char::len_utf8).sum::<usize>();
        length >= wanted.len()
    })?;
    Some(at + last.len_utf8()).filter(|&end| comparable(&text[..end]) == wanted)
}

/// Whether two values of one part can be about the same entity, as "J." and "Jane" or "1950-" and
/// "1950-2020" can.
pub(super) fn may_be_same(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(searchable);
    let [one, other] = [&one, &other].map(|text| text.split(' ').next().unwrap_or_default());
    one.starts_with(other) || other.starts_with(one)
}
