//! What one step makes of the fields of one record, before any text is written.

use std::collections::BTreeMap;

use crate::notation::{Places, embedded_tag};
use crate::record::{Field, Record, Tag};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PlannedField {
    pub tag: Tag,
    pub indicators: Option<[char; 2]>,
    pub value: String,
    pub subfields: Vec<PlannedSubfield>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PlannedSubfield {
    /// Which subfield of the old field it is, if it is not new.
    pub origin: Option<usize>,
    pub code: Option<char>,
    pub value: String,
}

impl PlannedSubfield {
    /// Whether it starts an embedded field.
    pub fn embeds(&self) -> bool {
        self.code == Some('1') && embedded_tag(&self.value).is_some()
    }
}

impl PlannedField {
    pub fn copy(record: &Record, field: &Field) -> Self {
        let subfields = record.subfields(field).iter().enumerate().map(|(index, subfield)| {
            let value = record.text(subfield.value).into();
            PlannedSubfield { origin: Some(index), code: subfield.code, value }
        });
        Self {
            tag: field.tag,
            indicators: field.indicators.map(|pair| pair.map(|indicator| indicator.value)),
            value: record.text(field.value).into(),
            subfields: subfields.collect(),
        }
    }

    /// Whether a subfield with this code, put in at this place, would be coded.
    pub fn is_coded_at(&self, at: usize, code: char) -> bool {
        let mut places = Places::new(self.tag);
        self.subfields[..at].iter().for_each(|earlier| places.pass(earlier.code, &earlier.value));
        places.of(Some(code)).settled("").is_coded()
    }

    pub fn is_same_as(&self, record: &Record, field: &Field) -> bool {
        let theirs = record.subfields(field).iter().map(|it| (it.code, record.text(it.value)));
        self.tag == field.tag
            && self.indicators == field.indicators.map(|pair| pair.map(|it| it.value))
            && self.value == record.text(field.value)
            && self.subfields.iter().map(|it| (it.code, it.value.as_str())).eq(theirs)
    }
}

/// A step either changes fields, or adds some, or reorders them.
#[derive(Debug, Default)]
pub struct StepPlan {
    /// What takes the place of a field: nothing, the field changed, or that and more.
    pub replaced: BTreeMap<usize, Vec<PlannedField>>,
    pub added: Vec<PlannedField>,
    /// The field that they follow.
    pub added_below: Option<usize>,
    /// For each slot that gets another field, which.
    pub moved: BTreeMap<usize, usize>,
}

/// A field of the record as it will be.
#[derive(Clone, Copy)]
pub enum FutureField<'a> {
    Kept(usize),
    /// With the field that it is made from.
    Written(Option<usize>, &'a PlannedField),
}

impl FutureField<'_> {
    pub fn origin(self) -> Option<usize> {
        match self {
            Self::Kept(index) => Some(index),
            Self::Written(origin, _) => origin,
        }
    }
}

impl StepPlan {
    /// The field with this number, to be changed.
    pub fn field(&mut self, record: &Record, index: usize) -> &mut PlannedField {
        let copy = || vec![PlannedField::copy(record, &record.fields()[index])];
        &mut self.replaced.entry(index).or_insert_with(copy)[0]
    }

    /// How many fields it changes, removes, adds or moves.
    pub fn size(&self) -> usize {
        self.replaced.len() + self.added.len() + self.moved.len()
    }

    pub fn outcome(&self, record: &Record) -> Vec<FutureField<'_>> {
        let added = |below| {
            let added = self.added.iter().filter(move |_| below == self.added_below);
            added.map(|field| FutureField::Written(None, field))
        };
        let mut fields: Vec<_> = added(None).collect();
        for index in 0..record.fields().len() {
            match self.replaced.get(&index) {
                Some(new) => {
                    fields.extend(new.iter().map(|it| FutureField::Written(Some(index), it)))
                }
                None => fields.push(FutureField::Kept(*self.moved.get(&index).unwrap_or(&index))),
            }
            if self.added_below == Some(index) {
                fields.extend(added(Some(index)));
            }
        }
        fields
    }
}
