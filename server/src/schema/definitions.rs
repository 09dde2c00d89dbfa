//! What is known of a field, a subfield or a position, and how surely.

use std::ops::Range;
use std::sync::Arc;

use regex::Regex;
use serde::Deserialize;

use super::CodeList;
use crate::record::Tag;

/// How sure a fact is, which caps what breaking it can cost.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Confidence {
    Unconfirmed,
    Reported,
    #[default]
    Confirmed,
}

/// How sure each fact is about one field, subfield or position.
#[derive(Debug, Clone, Copy)]
pub struct Confidences {
    /// That it exists and means what its name says.
    pub itself: Confidence,
    pub repeatable: Confidence,
    pub required: Confidence,
    pub deprecated: Confidence,
    pub indicators: [Confidence; 2],
    pub length: Confidence,
    pub codes: Confidence,
    pub pattern: Confidence,
    pub rules: Confidence,
    pub entity_codes: Confidence,
    /// That there are no other subfields.
    pub subfields: Confidence,
}

/// A check or a meaning that a definition asks for by name, in Avram's `rules`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Marker {
    CalendarDate,
    Timestamp,
    IsoDate,
    PartialDate,
    Isni,
    EraDate,
    PeriodStart,
    PeriodEnd,
    FirstDataSubfield,
    ReferenceControl,
    RedundantSource,
    EmbeddedField,
    Link,
    Relationship,
    Script,
    Languages,
    Source,
    SubjectSystem,
    NotInName,
    Opaque,
    Identifier,
    Address,
    FormerNumber,
    EntityType,
    RecordStatus,
    RecordType,
    Subdivision,
    Replacement,
    AgencyCountry,
    AgencyName,
    AgencyLanguage,
    AgencyScript,
    AgencyRules,
    NeedsSource,
    OtherList,
    Relator,
}

#[derive(Debug, Default, Clone, Copy)]
pub struct Markers(u64);

impl Markers {
    pub(super) fn union(sets: impl Iterator<Item = Self>) -> Self {
        Self(sets.fold(0, |all, set| all | set.0))
    }

    pub fn has(self, marker: Marker) -> bool {
        self.0 & (1 << marker as u32) != 0
    }

    pub fn has_any(self, markers: &[Marker]) -> bool {
        self.0 & markers.iter().copied().collect::<Self>().0 != 0
    }
}

impl FromIterator<Marker> for Markers {
    fn from_iter<T: IntoIterator<Item = Marker>>(markers: T) -> Self {
        Self(markers.into_iter().fold(0, |set, marker| set | (1 << marker as u32)))
    }
}

/// The part that an access point plays in its record.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Heading,
    Variant,
    Related,
    Subject,
    Parallel,
}

/// What fields, subfields and positions have in common: a name, and what their value may be.
#[derive(Debug)]
pub struct ValueDef {
    pub markers: Markers,
    pub confidences: Confidences,
    /// Whether anything below restricts the value.
    pub is_restricted: bool,
    pub may_be_blank: bool,
    /// In characters; empty for any length.
    pub lengths: Vec<usize>,
    /// Those of an earlier edition, which lacked the last positions.
    pub older_lengths: Vec<usize>,
    pub codes: Option<Arc<CodeList>>,
    pub flags: Option<Arc<CodeList>>,
    pub pattern: Option<Arc<Regex>>,
    /// A value that matches is accepted, whatever else is said of it.
    pub exception: Option<Arc<Regex>>,
    pub positions: Vec<PositionDef>,
    /// What the pattern asks for, in words.
    pub expected: Option<String>,
    /// What a new record holds here.
    pub default: Option<String>,
    pub label: String,
    pub(super) english_label: String,
    pub description: String,
    pub(super) english_description: String,
    pub note: Option<String>,
}

#[derive(Debug)]
pub struct PositionDef {
    /// In characters.
    pub range: Range<usize>,
    pub value: ValueDef,
    /// Pairs of a relationship code and the code for the way back.
    pub inverses: Vec<(char, char)>,
    pub broader: Option<char>,
    pub narrower: Option<char>,
}

#[derive(Debug)]
pub struct SubfieldDef {
    pub code: char,
    /// Stands for it in a set of codes.
    pub bit: u128,
    pub repeatable: bool,
    pub required: bool,
    pub deprecated: bool,
    pub value: ValueDef,
    pub obligation: Option<String>,
    /// Stands in for a long name where that would crowd out the data.
    pub short_label: Option<String>,
}

#[derive(Debug)]
pub struct IndicatorDef {
    pub label: String,
    pub codes: Arc<CodeList>,
    /// What a new field has here, if not the first code.
    pub default: Option<char>,
    /// Whether it says in which form the name is, and so is the same in a link as in the heading.
    pub describes_name: bool,
}

#[derive(Debug)]
pub struct FieldDef {
    pub tag: Tag,
    pub repeatable: bool,
    pub required: bool,
    pub deprecated: bool,
    pub role: Option<Role>,
    pub indicators: [Option<IndicatorDef>; 2],
    /// Letters first, then digits.
    pub subfields: Vec<SubfieldDef>,
    /// Indices into `subfields` by ASCII code.
    pub(super) by_code: [u8; 128],
    /// One bit for the code of each mandatory subfield.
    pub required_codes: u128,
    /// All the markers that its subfields name.
    pub subfield_markers: Markers,
    pub value: ValueDef,
    /// In English, and the same in all fields for one kind of entity.
    pub entity: String,
    pub entity_label: String,
    /// The codes for its entity type in the record label.
    pub entity_codes: String,
    pub related: Vec<Tag>,
    pub examples: Vec<String>,
}

impl ValueDef {
    pub fn english_description(&self) -> &str {
        &self.english_description
    }

    pub fn english_label(&self) -> &str {
        &self.english_label
    }

    pub fn has(&self, marker: Marker) -> bool {
        self.markers.has(marker)
    }

    pub fn is_coded(&self) -> bool {
        self.codes.is_some() || !self.positions.is_empty()
    }

    pub fn position_with(&self, marker: Marker) -> Option<&PositionDef> {
        self.positions.iter().find(|position| position.value.has(marker))
    }
}

impl PositionDef {
    /// The bytes of `value` at this position, if it reaches that far.
    pub fn bytes_in(&self, value: &str) -> Option<Range<usize>> {
        if value.as_bytes().get(..self.range.end)?.is_ascii() {
            return Some(self.range.clone());
        }
        let offset = |count| value.char_indices().map(|(at, _)| at).chain([value.len()]).nth(count);
        Some(offset(self.range.start)?..offset(self.range.end)?)
    }

    pub fn text_in<'a>(&self, value: &'a str) -> Option<&'a str> {
        value.get(self.bytes_in(value)?)
    }

    pub fn inverse_of(&self, code: char) -> Option<char> {
        self.inverses.iter().find(|(known, _)| *known == code).map(|(_, inverse)| *inverse)
    }

    /// As the manual numbers it: `5` or `0-7`.
    pub fn number(&self) -> String {
        match self.range.len() {
            1 => self.range.start.to_string(),
            _ => format!("{}-{}", self.range.start, self.range.end - 1),
        }
    }
}

impl SubfieldDef {
    /// Whether it holds a part of the name in an access point.
    pub fn is_name_part(&self) -> bool {
        self.code.is_ascii_lowercase() && !self.value.has(Marker::NotInName)
    }
}

impl FieldDef {
    pub fn subfield(&self, code: impl Into<Option<char>>) -> Option<&SubfieldDef> {
        let index = *self.by_code.get(code.into()? as usize)?;
        self.subfields.get(usize::from(index))
    }

    pub fn subfield_with(&self, marker: Marker) -> Option<&SubfieldDef> {
        self.subfields.iter().find(|subfield| subfield.value.has(marker))
    }

    pub fn names_same_entity(&self, other: &Self) -> bool {
        !self.entity.is_empty() && self.entity == other.entity
    }

    /// The subfields that a new field starts with.
    pub fn first_subfields(&self) -> Vec<&SubfieldDef> {
        let required: Vec<_> = self.subfields.iter().filter(|subfield| subfield.required).collect();
        if required.is_empty() { self.subfields.iter().take(1).collect() } else { required }
    }

    /// The usual value of each indicator, or else its first, or a blank.
    pub fn first_indicators(&self) -> [char; 2] {
        self.indicators.each_ref().map(|indicator| {
            let usual = |known: &IndicatorDef| {
                known.default.or_else(|| known.codes.entries().first()?.code.chars().next())
            };
            indicator.as_ref().and_then(usual).unwrap_or(' ')
        })
    }
}
