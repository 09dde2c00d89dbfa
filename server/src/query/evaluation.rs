//! Whether a test holds of a record, whatever it was read from.
//!
//! Nothing is allocated, except for a value with decomposed accents or a text that names places.

use std::ops::Range;

use super::spot::{Spot, SpotPart};
use super::syntax::{
    OccurrenceFilter, PlacePart, QueryPlace, TagPattern, Template, Test, TextRelation, ValueTest,
};
use super::unicode::{composed, is_like};
use crate::record::{Record, limits};
use crate::rules::{Code, Finding};

/// Past so many combinations of values, a text that names places is not filled in.
const MOST_FILLINGS: usize = 10_000;

/// A finding, as far as a test can ask for it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct KnownFinding {
    pub code: Code,
    /// Among the fields of the record.
    pub field: Option<usize>,
}

impl KnownFinding {
    pub fn of(finding: &Finding, record: &Record) -> Self {
        let field = record.field_at(finding.span.start).filter(|it| Some(it.tag) == finding.tag);
        Self { code: finding.code, field: field.and_then(|it| record.fields().element_offset(it)) }
    }
}

/// A record that is being tested.
pub struct Subject<'a> {
    pub record: &'a Record,
    findings: &'a [KnownFinding],
    /// For each first digit of a tag, the fields from the first to the last that have it.
    hundreds: [Range<u32>; 10],
}

/// What a place with no tag stands for.
#[derive(Clone, Copy, Default)]
pub(super) struct QueryScope {
    pub field: Option<usize>,
    pub subfield: Option<usize>,
    /// Of the fields with these tags, only this one counts.
    pub chosen: Option<(TagPattern, usize)>,
}

impl<'a> Subject<'a> {
    pub fn new(record: &'a Record, findings: &'a [KnownFinding]) -> Self {
        let mut hundreds = [const { 0..0 }; 10];
        for (index, field) in (0..).zip(record.fields()) {
            let digit = field.tag.bytes()[0].wrapping_sub(b'0');
            if let Some(range) = hundreds.get_mut(usize::from(digit)) {
                *range = if range.end == 0 { index } else { range.start }..index + 1;
            }
        }
        Self { record, findings, hundreds }
    }

    pub(super) fn passes(&self, test: &Test, scope: QueryScope) -> bool {
        match test {
            Test::Any(tests) => tests.iter().any(|test| self.passes(test, scope)),
            Test::All(tests) => tests.iter().all(|test| self.passes(test, scope)),
            Test::Not(test) => !self.passes(test, scope),
            Test::Exists(place) => self.any_spot(place, scope, |_| true),
            Test::Value(place, test) => {
                self.any_value(place, scope, |spot| self.value_passes(spot, test, scope))
            }
            Test::Count(place, comparator, number) => {
                let mut count = 0;
                self.any_spot(place, scope, |_| {
                    count += 1;
                    count > *number
                });
                comparator.holds(count.cmp(number))
            }
            Test::Finding(code) => self.findings.iter().any(|finding| {
                finding.code.name().eq_ignore_ascii_case(code)
                    && scope.field.is_none_or(|own| finding.field == Some(own))
            }),
        }
    }

    pub(super) fn value_passes(&self, spot: Spot<'_>, test: &ValueTest, scope: QueryScope) -> bool {
        let mut room = [0; 4];
        let (value, is_coded) = (composed(spot.text(&mut room)), || spot.is_coded());
        match test {
            ValueTest::Text(relation, Template { start, rest }) if rest.is_empty() => {
                relates(&value, *relation, start.get(is_coded))
            }
            ValueTest::Text(relation, template) => {
                let texts = self.fillings(template, scope, is_coded()).unwrap_or_default();
                texts.iter().any(|text| relates(&value, *relation, &composed(text)))
            }
            ValueTest::Number(comparator, number) => {
                let date = spot.starts_with_year().then(|| as_exact_as(&value, *number));
                let value = date.flatten().unwrap_or(&value);
                let is_number = value.ends_with(|last: char| last.is_ascii_digit() || last == ' ')
                    && !value.contains(char::is_alphabetic);
                let value = value.trim().parse::<f64>().ok().filter(|_| is_number);
                value.and_then(|it| it.partial_cmp(number)).is_some_and(|it| comparator.holds(it))
            }
            ValueTest::Matches(pattern) => pattern.get(is_coded).is_match(&value),
            ValueTest::In(listed) => listed.get(is_coded).contains(&*value),
        }
    }

    /// Visits what the place names, in the order of the record, until `stops` says so.
    #[inline]
    pub(super) fn any_spot(
        &self,
        place: &QueryPlace,
        scope: QueryScope,
        mut stops: impl FnMut(Spot<'a>) -> bool,
    ) -> bool {
        self.any_field(place, scope, |field| {
            let mut visit = |part| {
                let spot = Spot { record: self.record, field, part, bytes: None };
                let narrowed = place.positions.as_ref().map_or(Some(spot), |it| spot.at(it));
                narrowed.is_some_and(&mut stops)
            };
            let whole = &self.record.fields()[field];
            match &place.part {
                PlacePart::Field => visit(SpotPart::Field),
                PlacePart::Indicator(index) => {
                    whole.indicators.is_some() && visit(SpotPart::Indicator(*index))
                }
                PlacePart::OwnSubfield => {
                    scope.subfield.is_some_and(|it| visit(SpotPart::Subfield(it)))
                }
                PlacePart::Subfields(codes, filter) => {
                    let mut counts = [0; 2];
                    self.record.subfields(whole).iter().enumerate().any(|(index, subfield)| {
                        let own =
                            QueryScope { field: Some(field), subfield: Some(index), chosen: None };
                        (codes.is_empty() || codes.chars().any(|code| Some(code) == subfield.code))
                            && self.admits(filter, &mut counts, own)
                            && visit(SpotPart::Subfield(index))
                    })
                }
            }
        })
    }

    /// Visits the fields of a place, whether or not they have its subfields.
    #[inline]
    pub(super) fn any_field(
        &self,
        place: &QueryPlace,
        scope: QueryScope,
        mut stops: impl FnMut(usize) -> bool,
    ) -> bool {
        let Some(tags) = place.tags else { return scope.field.is_some_and(stops) };
        let fields = self.record.fields();
        let hundred = self.hundreds.get(usize::from(tags.0[0].wrapping_sub(b'0')));
        let mut range = hundred.map_or(0..fields.len(), |it| it.start as usize..it.end as usize);
        let mut counts = [0; 2];
        range.any(|index| {
            let own = QueryScope { field: Some(index), ..QueryScope::default() };
            tags.matches(fields[index].tag)
                && self.admits(&place.fields, &mut counts, own)
                && scope.chosen.is_none_or(|(among, chosen)| among != tags || chosen == index)
                && stops(index)
        })
    }

    /// `counts` are the occurrences so far, before and after the test.
    #[inline]
    fn admits(&self, filter: &OccurrenceFilter, counts: &mut [usize; 2], own: QueryScope) -> bool {
        let is_next_in = |range: &Range<usize>, count: &mut usize| {
            *count += 1;
            range.contains(&(*count - 1))
        };
        is_next_in(&filter.before, &mut counts[0])
            && filter.test.as_ref().is_none_or(|test| {
                self.passes(test, own) && is_next_in(&filter.after, &mut counts[1])
            })
    }

    /// Like [`Self::any_spot`], with the subfields in place of a field that has some.
    #[inline]
    pub(super) fn any_value(
        &self,
        place: &QueryPlace,
        scope: QueryScope,
        mut stops: impl FnMut(Spot<'a>) -> bool,
    ) -> bool {
        self.any_spot(place, scope, |spot| {
            let is_whole_field = spot.part == SpotPart::Field && spot.bytes.is_none();
            match self.record.subfields(spot.field()).len() {
                count @ 1.. if is_whole_field => {
                    (!spot.field().value.is_empty() && stops(spot))
                        || (0..count).any(|at| stops(Spot { part: SpotPart::Subfield(at), ..spot }))
                }
                _ => stops(spot),
            }
        })
    }

    pub(super) fn spots(&self, place: &QueryPlace, scope: QueryScope) -> Vec<Spot<'a>> {
        let mut spots = Vec::new();
        self.any_spot(place, scope, |spot| (spots.push(spot), false).1);
        spots
    }

    pub(super) fn values(&self, place: &QueryPlace, scope: QueryScope) -> Vec<Spot<'a>> {
        let mut spots = Vec::new();
        self.any_value(place, scope, |spot| (spots.push(spot), false).1);
        spots
    }

    pub(super) fn fields(&self, place: &QueryPlace, scope: QueryScope) -> Vec<usize> {
        let mut fields = Vec::new();
        self.any_field(place, scope, |field| (fields.push(field), false).1);
        fields
    }

    /// The text with each combination of the values of its places, and so none if a place is
    /// missing. `None` if that is too much.
    pub(super) fn fillings(
        &self,
        template: &Template,
        scope: QueryScope,
        is_coded: bool,
    ) -> Option<Vec<String>> {
        let mut texts = vec![template.start.get(|| is_coded).clone()];
        for (place, after) in &template.rest {
            let (values, after) = (self.values(place, scope), after.get(|| is_coded));
            let (mut longer, mut bytes) = (Vec::new(), 0);
            for (text, value) in texts.iter().flat_map(|it| values.iter().map(move |v| (it, v))) {
                let text = [text, value.text(&mut [0; 4]), after].concat();
                bytes += text.len();
                if longer.len() == MOST_FILLINGS || bytes > limits::LINE_BYTES {
                    return None;
                }
                longer.push(text);
            }
            texts = longer;
        }
        Some(texts)
    }
}

/// The year, month or day of a date, whichever the number is.
fn as_exact_as(date: &str, number: f64) -> Option<&str> {
    let (width, _) = [(4, 1e4), (6, 1e6), (8, 1e8)].into_iter().find(|&(_, end)| number < end)?;
    let date = date.trim_start();
    date.get(..width + usize::from(date.starts_with('-')))
}

fn relates(value: &str, relation: TextRelation, text: &str) -> bool {
    match relation {
        TextRelation::Order(comparator) => comparator.holds(value.cmp(text)),
        TextRelation::Contains => value.contains(text),
        TextRelation::Starts => value.starts_with(text),
        TextRelation::Ends => value.ends_with(text),
        TextRelation::Like => is_like(value, text),
    }
}
