//! What to underline in a record of which a test holds.

use super::evaluation::{QueryScope, Subject};
use super::spot::{Spot, SpotPart};
use super::syntax::{PlacePart, QueryPlace, Test};
use crate::record::{Span, Tag};

/// How much a part of a test says of where to look, from the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Telling {
    /// It nearly always only names the kind of record.
    Label,
    Presence,
    Value,
    /// It picks out occurrences, each of which is at fault.
    Braces,
}

struct Witness {
    telling: Telling,
    places: Vec<(Tag, Span)>,
}

/// For a test that holds. It is empty if the test is only about what is missing.
pub fn places(subject: &Subject<'_>, test: &Test) -> Vec<(Tag, Span)> {
    let mut places = witness(subject, test, true).map(|found| found.places).unwrap_or_default();
    places.sort_by_key(|(_, span)| *span);
    places.dedup();
    places
}

/// Why the test `holds`, or does not.
fn witness(subject: &Subject<'_>, test: &Test, holds: bool) -> Option<Witness> {
    let whole = QueryScope::default();
    let found = |place: &QueryPlace, telling, spots: &[Spot<'_>], span: fn(Spot<'_>) -> Span| {
        let telling = match place {
            _ if place.is_label() => Telling::Label,
            _ if place.has_braces() && holds => Telling::Braces,
            _ => telling,
        };
        let places = spots.iter().map(|&spot| (spot.field().tag, span(spot))).collect();
        (!spots.is_empty()).then_some(Witness { telling, places })
    };
    // The field that lacks a subfield.
    let host = |place: &QueryPlace| {
        let field = *subject.fields(place, whole).first()?;
        let spot = Spot { record: subject.record, field, part: SpotPart::Field, bytes: None };
        let is_part = !matches!(place.part, PlacePart::Field);
        found(place, Telling::Presence, &[spot], |it| it.span()).filter(|_| is_part)
    };
    match test {
        Test::Not(inner) => witness(subject, inner, !holds),
        Test::All(parts) | Test::Any(parts) => {
            let causes = parts.iter().filter(|part| subject.passes(part, whole) == holds);
            let witnesses = causes.filter_map(|part| witness(subject, part, holds));
            match matches!(test, Test::All(_)) == holds {
                true => witnesses.rev().max_by_key(|it| it.telling).map(for_the_record),
                false => witnesses.reduce(|mut all, more| {
                    all.places.extend(more.places);
                    Witness { telling: all.telling.min(more.telling), ..all }
                }),
            }
        }
        Test::Exists(place) if holds => {
            found(place, Telling::Presence, &subject.spots(place, whole), |it| it.span())
        }
        Test::Exists(place) => host(place),
        Test::Value(place, test) => {
            let mut values = subject.values(place, whole);
            values.retain(|&spot| subject.value_passes(spot, test, whole) == holds);
            values.truncate(if holds { usize::MAX } else { 1 });
            found(place, Telling::Value, &values, |it| it.value_span()).or_else(|| host(place))
        }
        Test::Count(place, comparator, number) => {
            let spots = subject.spots(place, whole);
            let is_reached = comparator.0[1] == holds;
            let surplus =
                spots.get(number.saturating_sub(usize::from(is_reached))).or(spots.last());
            found(place, Telling::Value, &[*surplus?], |it| it.span())
        }
        Test::Finding(_) => None,
    }
}

/// One cause gives one finding: `400 and not 810` says one thing, however many 400 there are.
fn for_the_record(mut witness: Witness) -> Witness {
    witness.places.truncate(if witness.telling == Telling::Braces { usize::MAX } else { 1 });
    witness
}
