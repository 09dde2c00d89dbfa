//! What tests and steps ask of a record, gathered while they are parsed.

use super::element::ElementName;
use super::syntax::TagPattern;
use crate::language::say;
use crate::record::{Record, Tag, TagFilter};
use crate::schema::Schema;

#[derive(Debug, Default, Clone)]
pub struct QueryNeeds {
    pub(super) tags: Vec<TagPattern>,
    /// The fields and subfields that are looked for by name.
    pub named: SoughtElements,
    /// The codes in `finding(…)`.
    pub codes: Vec<String>,
}

impl QueryNeeds {
    pub fn extend(&mut self, more: &Self) {
        self.tags.extend(&more.tags);
        more.named.0.iter().for_each(|&element| self.named.add(element));
        self.codes.extend(more.codes.iter().cloned());
    }

    /// The only fields that have to be read; `None` for all.
    pub fn tag_filter(&self) -> Option<TagFilter> {
        let is_wanted = |tag: Tag| self.tags.iter().any(|pattern| pattern.matches(tag));
        self.codes.is_empty().then(|| TagFilter::new(is_wanted))
    }
}

/// Fields and subfields that no record has shown so far. They may have been mistyped.
#[derive(Debug, Default, Clone)]
pub struct SoughtElements(Vec<ElementName>);

impl SoughtElements {
    pub(super) fn add(&mut self, element: ElementName) {
        if !self.0.contains(&element) {
            self.0.push(element);
        }
    }

    pub(super) fn contains(&self, element: ElementName) -> bool {
        self.0.contains(&element)
    }

    pub(super) fn remove(&mut self, element: ElementName) {
        self.0.retain(|own| *own != element);
    }

    #[inline]
    pub fn strike_those_in(&mut self, record: &Record) {
        self.0.retain(|element| {
            let mut fields = record.fields().iter().filter(|field| field.tag == element.tag);
            !fields.any(|field| element.code.is_none_or(|it| record.subfield(field, it).is_some()))
        });
    }

    /// Keeps those that other records have not shown either.
    pub fn merge(&mut self, other: &Self) {
        self.0.retain(|element| other.0.contains(element));
    }

    /// A note on each that the format does not have either.
    pub fn notes<'a>(&self, schema: impl Fn() -> &'a Schema) -> Vec<String> {
        let unknown: Vec<_> =
            self.0.iter().filter(|element| element.definition(schema()).is_none()).collect();
        let is_telling = |element: &&&ElementName| {
            element.code.is_none() || !unknown.contains(&&ElementName::field(element.tag))
        };
        unknown.iter().filter(is_telling).map(|place| say!("query-unknown-place", place)).collect()
    }
}
