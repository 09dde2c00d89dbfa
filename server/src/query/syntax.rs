//! Places and tests, once they are parsed.

use std::cmp::Ordering;
use std::ops::Range;

use hashbrown::HashSet;
use regex::Regex;

use super::element::ElementName;
use crate::record::Tag;

#[derive(Debug)]
pub enum Test {
    Any(Vec<Test>),
    All(Vec<Test>),
    Not(Box<Test>),
    Exists(QueryPlace),
    Value(QueryPlace, ValueTest),
    Count(QueryPlace, Comparator, usize),
    /// With the code.
    Finding(String),
}

#[derive(Debug)]
pub enum ValueTest {
    Text(TextRelation, Template),
    Number(Comparator, f64),
    Matches(ByCoding<Regex>),
    In(ByCoding<HashSet<String>>),
}

#[derive(Debug, Clone, Copy)]
pub enum TextRelation {
    Order(Comparator),
    Contains,
    Starts,
    Ends,
    Like,
}

/// Whether it holds of what is less, of what is equal, and of what is greater.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Comparator(pub [bool; 3]);

impl Comparator {
    /// No sign stands after one that it starts with.
    pub const ALL: [(&str, Self); 6] = [
        ("=", Self([false, true, false])),
        ("!=", Self([true, false, true])),
        ("<=", Self([true, true, false])),
        (">=", Self([false, true, true])),
        ("<", Self([true, false, false])),
        (">", Self([false, false, true])),
    ];

    pub fn holds(self, ordering: Ordering) -> bool {
        self.0[(ordering as i8 + 1) as usize]
    }

    pub fn minds_order(self) -> bool {
        self.0[0] != self.0[2]
    }
}

/// What a typed text means in free text, and in a coded place, where `#` is a blank.
#[derive(Debug, Clone)]
pub struct ByCoding<T> {
    pub free: T,
    /// `None` if that is the same.
    pub coded: Option<T>,
}

impl<T> ByCoding<T> {
    #[inline]
    pub fn get(&self, is_coded: impl FnOnce() -> bool) -> &T {
        self.coded.as_ref().filter(|_| is_coded()).unwrap_or(&self.free)
    }

    pub fn map<U>(&self, change: impl Fn(&T) -> U) -> ByCoding<U> {
        ByCoding { free: change(&self.free), coded: self.coded.as_ref().map(change) }
    }
}

/// A text in which places in braces stand for their values: `(FR){001}`.
#[derive(Debug)]
pub struct Template {
    pub start: ByCoding<String>,
    /// Each place with the text after it.
    pub rest: Vec<(QueryPlace, ByCoding<String>)>,
}

#[derive(Debug)]
pub struct QueryPlace {
    /// `None` for the field that the surrounding braces, or the step, are about.
    pub tags: Option<TagPattern>,
    pub fields: OccurrenceFilter,
    pub part: PlacePart,
    /// In characters. An open end is `usize::MAX`.
    pub positions: Option<Range<usize>>,
}

#[derive(Debug)]
pub enum PlacePart {
    Field,
    /// From 0.
    Indicator(usize),
    /// With the codes, or none for all.
    Subfields(String, OccurrenceFilter),
    /// The subfield that the surrounding braces are about.
    OwnSubfield,
}

/// `[2]{…}[1]`, of which each part may be missing. The numbers count from 0 here.
#[derive(Debug)]
pub struct OccurrenceFilter {
    pub before: Range<usize>,
    pub test: Option<Box<Test>>,
    pub after: Range<usize>,
}

impl OccurrenceFilter {
    pub const ALL: Self = Self { before: 0..usize::MAX, test: None, after: 0..usize::MAX };
}

/// A tag, in which [`TagPattern::ANY`] stands for any digit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TagPattern(pub [u8; 3]);

impl TagPattern {
    pub const ANY: u8 = b'-';

    #[inline]
    pub fn matches(self, tag: Tag) -> bool {
        let fits = |at: usize| {
            let (wanted, byte) = (self.0[at], tag.bytes()[at]);
            wanted == byte || (wanted == Self::ANY && byte.is_ascii_digit())
        };
        fits(2) && fits(1) && fits(0)
    }

    /// The one tag that it matches.
    pub fn tag(self) -> Option<Tag> {
        Tag::new(self.0)
    }
}

impl QueryPlace {
    pub fn has_braces(&self) -> bool {
        self.fields.test.is_some()
            || matches!(&self.part, PlacePart::Subfields(_, filter) if filter.test.is_some())
    }

    pub fn is_label(&self) -> bool {
        self.tags.and_then(TagPattern::tag) == Some(Tag::LABEL)
    }

    /// What a definition could describe, if it names only one such thing.
    pub fn element(&self) -> Option<ElementName> {
        self.element_in(self.tags?.tag()?, None)
    }

    /// The same within braces, which may be about subfields with `own_codes`.
    pub fn element_in(&self, tag: Tag, own_codes: Option<&str>) -> Option<ElementName> {
        let mut element = ElementName::field(tag);
        match &self.part {
            PlacePart::Field => {}
            PlacePart::Indicator(index) => element.indicator = Some(*index),
            PlacePart::Subfields(codes, _) => element.code = Some(codes.parse().ok()?),
            PlacePart::OwnSubfield => element.code = Some(own_codes?.parse().ok()?),
        }
        element.positions = self.positions.as_ref().map(|range| (range.start, range.end));
        Some(element)
    }
}
