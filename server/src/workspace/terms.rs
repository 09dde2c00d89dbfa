//! What a record can be found by: its heading, variants and identifier.

use crate::index::{AccessPoint, Group, push_searchable, searchable_unbroken};
use crate::record::Tag;
use crate::rules::Context;
use crate::schema::Role;

/// A term's kind, its field, the tag of its record's heading and its length.
const HEADER_BYTES: usize = 7;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum TermKind {
    Heading,
    Identifier,
    Variant,
}

/// The searchable texts of one record, packed into one allocation.
#[derive(Default)]
pub struct SearchTerms(Box<[u8]>);

pub struct SearchTerm<'a> {
    pub kind: TermKind,
    pub field: u16,
    pub heading: &'a [u8],
    pub text: &'a [u8],
}

impl SearchTerms {
    pub fn of(context: Context<'_>) -> Self {
        let record = context.record;
        // An undefined 2-- is still what people will look for.
        let heading = context.heading_field().map_or(Tag::UNREADABLE, |field| field.tag);
        let (mut packed, mut text) = (Vec::with_capacity(256), String::with_capacity(128));
        let mut name = String::with_capacity(128);
        for (number, field) in (0..u16::MAX).zip(record.fields()) {
            let point = AccessPoint::new(context, field);
            let kind = match point.map(|point| point.role) {
                Some(Role::Variant | Role::Parallel) => TermKind::Variant,
                _ if field.tag == heading => TermKind::Heading,
                _ if field.tag == Tag::IDENTIFIER => TermKind::Identifier,
                _ => continue,
            };
            let parts = record
                .subfields(field)
                .iter()
                .filter(|part| point.is_none_or(|point| Group::whole(point).is_name_part(part)));
            name.clear();
            for value in parts.map(|part| part.value).chain([field.value]) {
                name.extend((!name.is_empty() && !value.is_empty()).then_some(' '));
                name.push_str(record.text(value));
            }
            text.clear();
            push_searchable(&mut text, &name);
            for text in [Some(&text), searchable_unbroken(&name).as_ref()].into_iter().flatten() {
                let text = &text.as_bytes()[..text.len().min(usize::from(u8::MAX))];
                packed.push(kind as u8);
                packed.extend(number.to_le_bytes().iter().chain(heading.bytes()));
                packed.push(text.len() as u8);
                packed.extend_from_slice(text);
            }
        }
        Self(packed[..].into())
    }

    /// Holds the text of each term, so that one look can rule a record out.
    pub fn packed(&self) -> &[u8] {
        &self.0
    }

    pub fn iter(&self) -> impl Iterator<Item = SearchTerm<'_>> {
        let mut rest = &self.0[..];
        std::iter::from_fn(move || {
            let (header, after) = rest.split_first_chunk::<HEADER_BYTES>()?;
            let text;
            (text, rest) = after.split_at(usize::from(header[6]));
            let kind = [TermKind::Heading, TermKind::Identifier, TermKind::Variant]
                [usize::from(header[0])];
            Some(SearchTerm {
                kind,
                field: u16::from_le_bytes([header[1], header[2]]),
                heading: &header[3..6],
                text,
            })
        })
    }
}
