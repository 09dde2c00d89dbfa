//! Why a record's numbers are wrong, and its fields as the terminators show them.

use std::ops::Range;

use super::directory::LocatedField;
use super::{
    ENTRY_BYTES, FIELD_END, MAX_FIELD_BYTES, MAX_RECORD_BYTES, RECORD_END, RECORD_LENGTH, number,
};
use crate::language::say;
use crate::record::{LABEL_LENGTH, Tag};

/// How far from its length a label may be, and still be taken for one.
const LABEL_SLACK: usize = 2;
const MOST_NAMED: usize = 10;

#[derive(Debug, Clone)]
pub struct FrameDamage {
    pub cause: String,
    /// Every field has its terminator, and its tag is beyond doubt.
    pub is_recoverable: bool,
}

pub struct RecoveredRecord {
    pub label: Vec<u8>,
    pub fields: Vec<LocatedField>,
    /// For each field, the length that the directory gives it.
    stated_lengths: Vec<Option<usize>>,
}

/// As the directory states it.
struct DirectoryEntry {
    tag: Tag,
    length: Option<usize>,
    offset: Option<usize>,
}

impl FrameDamage {
    /// `listed` has the fields if the directory is sound.
    pub(super) fn examine(
        bytes: &[u8],
        symptom: String,
        listed: Option<&[LocatedField]>,
    ) -> (Self, Option<RecoveredRecord>) {
        let recovered = recover(bytes, listed);
        let explain = |found| altered_fields(bytes, found).or_else(|| cause(bytes, found));
        let cause = recovered.as_ref().and_then(explain).unwrap_or(symptom);
        (Self { cause, is_recoverable: recovered.is_some() }, recovered)
    }
}

/// Names the fields whose length the directory gives neither in bytes nor in characters. An edit
/// by hand looks the same as bytes that were lost, so only the user can tell which it was.
fn altered_fields(bytes: &[u8], found: &RecoveredRecord) -> Option<String> {
    let altered = |((tag, data), stated): (&LocatedField, &Option<usize>)| {
        let (field, stated) = (&bytes[data.start..=data.end], (*stated)?);
        let characters = str::from_utf8(field).map(|text| text.chars().count());
        let is_explained =
            field.len() == stated || characters == Ok(stated) || field.len() > MAX_FIELD_BYTES;
        (!is_explained).then(|| say!("iso-field-length", tag, count = field.len(), stated))
    };
    let mut all = found.fields.iter().zip(&found.stated_lengths).filter_map(altered);
    let mut fields: Vec<_> = all.by_ref().take(MOST_NAMED).collect();
    fields.extend(all.next().map(|_| "…".into()));
    (!fields.is_empty()).then(|| say!("iso-fields-altered", fields = fields.join(", ")))
}

fn cause(bytes: &[u8], found: &RecoveredRecord) -> Option<String> {
    let characters = |bytes| Some(str::from_utf8(bytes).ok()?.chars().count());
    let stated = |positions| bytes.get(positions).and_then(number);
    let counts_characters = |(index, (_, data)): (usize, &LocatedField)| {
        let entry = LABEL_LENGTH + index * ENTRY_BYTES;
        let field = &bytes[data.start..=data.end];
        !field.is_ascii()
            && stated(entry + 3..entry + 7).is_some_and(|length| Some(length) == characters(field))
    };
    let long_field = found.fields.iter().find(|(_, data)| data.len() >= MAX_FIELD_BYTES);
    let head = memchr::memchr(FIELD_END, bytes)?;
    Some(if bytes.len() > MAX_RECORD_BYTES {
        say!("iso-record-too-long", count = bytes.len(), most = MAX_RECORD_BYTES)
    } else if let Some((tag, data)) = long_field {
        say!("iso-field-too-long", tag, count = data.len() + 1, most = MAX_FIELD_BYTES)
    } else if head != LABEL_LENGTH + found.fields.len() * ENTRY_BYTES {
        let length = head.checked_sub(found.fields.len() * ENTRY_BYTES)?;
        say!("iso-label-length", count = length, needed = LABEL_LENGTH)
    } else if found.fields.iter().enumerate().any(counts_characters)
        || (!bytes.is_ascii()
            && characters(bytes).is_some()
            && stated(RECORD_LENGTH) == characters(bytes))
    {
        say!("iso-counts-characters")
    } else {
        return None;
    })
}

fn recover(bytes: &[u8], listed: Option<&[LocatedField]>) -> Option<RecoveredRecord> {
    let body = bytes.strip_suffix(&[RECORD_END]).unwrap_or(bytes);
    let head = memchr::memchr(FIELD_END, body).filter(|_| body.last() == Some(&FIELD_END))?;
    let ends = memchr::memchr_iter(FIELD_END, body).skip(1);
    let mut start = head + 1;
    let pieces: Vec<_> = ends.map(|end| std::mem::replace(&mut start, end + 1)..end).collect();
    if let Some(fields) = listed.filter(|fields| head == LABEL_LENGTH + fields.len() * ENTRY_BYTES)
    {
        let label = bytes[..LABEL_LENGTH].to_vec();
        return (label.is_ascii() && !fields.is_empty()).then(|| RecoveredRecord {
            label,
            fields: fields.to_vec(),
            stated_lengths: Vec::new(),
        });
    }
    let (label, entries) = overflowing_entries(&body[..head], &pieces)
        .or_else(|| regular_entries(&body[..head], pieces.len()))?;
    let label = match label {
        _ if label.len().abs_diff(LABEL_LENGTH) > LABEL_SLACK || !label.is_ascii() => return None,
        // A length of six digits, or a last blank that was trimmed.
        [_, rest @ ..] if rest.len() == LABEL_LENGTH && bytes.len() > MAX_RECORD_BYTES => {
            rest.to_vec()
        }
        [.., b'4', b'5', b'0'] if label.len() == LABEL_LENGTH - 1 => [label, b" "].concat(),
        _ => label.to_vec(),
    };
    let stated_lengths = entries.iter().map(|entry| entry.length).collect();
    Some(RecoveredRecord { label, fields: pair(&entries, &pieces)?, stated_lengths })
        .filter(|found| !found.fields.is_empty())
}

/// The label, and as many entries as there are fields, counted from the end of `head`.
fn regular_entries(head: &[u8], count: usize) -> Option<(&[u8], Vec<DirectoryEntry>)> {
    let (label, entries) = head.split_at(head.len().checked_sub(count * ENTRY_BYTES)?);
    let entry = |entry: &[u8; ENTRY_BYTES]| {
        Some(DirectoryEntry {
            tag: Tag::new(&entry[..3])?,
            length: number(&entry[3..7]),
            offset: number(&entry[7..]),
        })
    };
    Some((label, entries.as_chunks().0.iter().map(entry).collect::<Option<_>>()?))
}

/// Likewise, if all numbers are right, but those too large have taken more digits.
fn overflowing_entries<'a>(
    mut head: &'a [u8],
    pieces: &[Range<usize>],
) -> Option<(&'a [u8], Vec<DirectoryEntry>)> {
    let mut entries = Vec::new();
    for piece in pieces.iter().rev() {
        let (length, offset) = (piece.len() + 1, piece.start - pieces[0].start);
        let numbers = format!("{length:04}{offset:05}");
        let tag;
        (head, tag) = head.strip_suffix(numbers.as_bytes())?.split_last_chunk::<3>()?;
        entries.push(DirectoryEntry {
            tag: Tag::new(tag)?,
            length: Some(length),
            offset: Some(offset),
        });
    }
    entries.reverse();
    Some((head, entries))
}

/// Gives each entry its data, if the numbers still show the order in which the fields are stored.
fn pair(entries: &[DirectoryEntry], pieces: &[Range<usize>]) -> Option<Vec<LocatedField>> {
    let fits = |(entry, piece): (&DirectoryEntry, &Range<usize>)| {
        entry.length == Some(piece.len() + 1) || piece.len() >= MAX_FIELD_BYTES
    };
    let mut stored: Vec<_> = (0..entries.len()).collect();
    stored.sort_by_key(|&index| entries[index].offset);
    let follows = |next: usize, &index: &usize| {
        let DirectoryEntry { length, offset, .. } = entries[index];
        Some(next + length?).filter(|_| offset == Some(next))
    };
    if stored.iter().try_fold(0, follows).is_none() {
        let is_ascending = entries.is_sorted_by(|a, b| a.offset.is_some() && a.offset < b.offset);
        if !is_ascending && !entries.iter().zip(pieces).all(fits) {
            return None;
        }
        stored.sort_unstable();
    }
    let mut fields: Vec<_> = stored.into_iter().zip(pieces).collect();
    fields.sort_by_key(|&(index, _)| index);
    Some(fields.into_iter().map(|(index, piece)| (entries[index].tag, piece.clone())).collect())
}
