//! How often each field, subfield or value is used.

use std::cmp::Reverse;

use hashbrown::HashMap;

use super::element::ElementName;
use super::unicode::composed;
use crate::record::{Foreign, Record, Tag};
use crate::schema::{Marker, Schema, ValueDef};

/// No list of codes is as long. It keeps a subfield that is misused from filling the memory.
const MOST_CODES: usize = 2000;

/// Composed and decomposed accents are counted together.
#[derive(Debug, Default)]
pub struct ValueTally(HashMap<String, u64>);

impl ValueTally {
    pub fn add(&mut self, value: &str) {
        *self.0.entry_ref(&*composed(value)).or_default() += 1;
    }

    pub fn merge(&mut self, other: Self) {
        other.0.into_iter().for_each(|(value, count)| *self.0.entry(value).or_default() += count);
    }

    pub fn commonest_first(&self) -> Vec<(&str, u64)> {
        let mut values: Vec<_> =
            self.0.iter().map(|(value, count)| (value.as_str(), *count)).collect();
        values.sort_unstable_by_key(|&(value, count)| (Reverse(count), value));
        values
    }

    /// Forgets the rarest values once there are more than a list of codes has.
    fn bound(&mut self) {
        if self.0.len() > MOST_CODES {
            let least = self.commonest_first()[MOST_CODES / 2].1;
            self.0.retain(|_, count| *count > least);
        }
    }
}

#[derive(Debug, Default)]
pub struct ElementUsage {
    pub records: u64,
    pub occurrences: u64,
    /// Whether a record of another format has it, where it may mean something else.
    pub is_foreign: bool,
    /// Only where the definition has a list of codes.
    pub values: ValueTally,
    last_record: u64,
}

/// The fields, subfields and coded positions of some records.
#[derive(Debug, Default)]
pub struct UsageTally {
    pub records: u64,
    elements: HashMap<ElementName, ElementUsage>,
}

impl UsageTally {
    pub fn add(&mut self, record: &Record, schema: &Schema) {
        self.records += 1;
        let is_foreign = Foreign::of(record).is_some();
        for field in record.fields() {
            let (name, known) = (ElementName::field(field.tag), schema.field(field.tag));
            let known = known.filter(|_| !is_foreign);
            self.count(name, is_foreign, record.text(field.value), known.map(|it| &it.value));
            for subfield in record.subfields(field).iter().filter(|it| it.code.is_some()) {
                let known = known.and_then(|field| field.subfield(subfield.code));
                let name = ElementName { code: subfield.code, ..name };
                self.count(
                    name,
                    is_foreign,
                    record.text(subfield.value),
                    known.map(|it| &it.value),
                );
            }
        }
    }

    fn count(&mut self, name: ElementName, is_foreign: bool, text: &str, known: Option<&ValueDef>) {
        let usage = self.elements.entry(name).or_default();
        usage.records += u64::from(usage.last_record != self.records);
        usage.last_record = self.records;
        usage.occurrences += 1;
        usage.is_foreign |= is_foreign;
        let Some(known) = known else { return };
        if known.codes.is_some() {
            usage.values.add(text);
        }
        // `$7` and `$8` would fill the table with the same rows under every access point.
        if known.markers.has_any(&[Marker::Script, Marker::Languages]) {
            return;
        }
        let has_choice =
            |value: &ValueDef| value.codes.as_ref().is_some_and(|it| it.entries().len() > 1);
        for position in known.positions.iter().filter(|position| has_choice(&position.value)) {
            if let Some(text) = position.text_in(text) {
                let positions = Some((position.range.start, position.range.end));
                self.count(ElementName { positions, ..name }, false, text, Some(&position.value));
            }
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.records += other.records;
        for (name, more) in other.elements {
            let usage = self.elements.entry(name).or_default();
            usage.records += more.records;
            usage.occurrences += more.occurrences;
            usage.is_foreign |= more.is_foreign;
            usage.values.merge(more.values);
            usage.values.bound();
        }
    }

    /// The label, then by tag; in a field, letters before digits.
    pub fn in_order(&self) -> Vec<(ElementName, &ElementUsage)> {
        let mut rows: Vec<_> = self.elements.iter().map(|(name, usage)| (*name, usage)).collect();
        rows.sort_by_key(|(name, _)| {
            let is_digit = name.code.is_some_and(|code| code.is_ascii_digit());
            (name.tag != Tag::LABEL, name.tag, is_digit, *name)
        });
        rows
    }
}
