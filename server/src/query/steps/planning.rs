//! What each step does. It needs only the data of a record, whatever that was read from.

use super::plan::{PlannedField, PlannedSubfield, StepPlan};
use super::regrouping;
use super::step::{FieldTemplate, Step, StepAction, ValueChange};
use super::{values, wording};
use crate::language::say;
use crate::query::evaluation::{QueryScope, Subject};
use crate::query::spot::{Spot, SpotPart};
use crate::query::syntax::{PlacePart, QueryPlace};
use crate::record::limits;
use crate::rules::field_above;

/// The control subfields that stand before the data.
const LEADING_CODES: [char; 6] = ['0', '3', '5', '6', '7', '8'];

/// An error says why the record has to be left as it is.
pub(super) fn plan(step: &Step, subject: &Subject<'_>) -> Result<StepPlan, String> {
    let (record, whole, mut plan) = (subject.record, QueryScope::default(), StepPlan::default());
    if step.condition.as_ref().is_some_and(|test| !subject.passes(test, whole)) {
        return Ok(plan);
    }
    match &step.action {
        StepAction::Delete(place) => delete(&mut plan, &subject.spots(place, whole)),
        StepAction::DeleteEmpty(place) => {
            let mut spots = subject.values(place, whole);
            // In a coded place, a blank says something.
            spots.retain(|spot| match spot.text(&mut [0; 4]) {
                "" => true,
                text => text.trim().is_empty() && !spot.is_coded(),
            });
            spots.retain(|spot| spot.part != SpotPart::Field || !spot.field().has_subfields());
            delete(&mut plan, &spots);
        }
        StepAction::AddField(template) => {
            plan.added = new_fields(subject, template)?;
            plan.added_below = field_above(record, template.tag);
        }
        StepAction::AddSubfield(place, code, text) => {
            let has_indicators = |&index: &usize| record.fields()[index].indicators.is_some();
            for index in subject.fields(place, whole).into_iter().filter(has_indicators) {
                let field = plan.field(record, index);
                let at = place_for(*code, &field.subfields);
                let is_coded = field.is_coded_at(at, *code);
                let texts =
                    subject.fillings(text, QueryScope { field: Some(index), ..whole }, is_coded);
                let texts = texts.ok_or_else(too_long)?;
                if !texts.is_empty() && field.subfields[..at].iter().any(PlannedSubfield::embeds) {
                    return Err(say!("query-embedded-field"));
                }
                let new = |value| PlannedSubfield { origin: None, code: Some(*code), value };
                field.subfields.splice(at..at, texts.into_iter().map(new));
            }
        }
        StepAction::Rewrite(place, change) => {
            for spot in values_for(subject, place, change) {
                let spares_addresses = wording::is_sweeping(place) && spot.subfield().is_some();
                if let Some(new) = values::changed(subject, spot, change, spares_addresses)? {
                    put(plan.field(record, spot.field), spot, place, new)?;
                }
            }
        }
        StepAction::Retag(place, tag) => {
            for index in subject.fields(place, whole) {
                if record.fields()[index].tag.is_control() != tag.is_control() {
                    return Err(say!("query-other-kind-of-field"));
                }
                plan.field(record, index).tag = *tag;
            }
        }
        StepAction::Recode(place, code) => {
            for spot in subject.spots(place, whole) {
                if let SpotPart::Subfield(index) = spot.part {
                    plan.field(record, spot.field).subfields[index].code = Some(*code);
                }
            }
        }
        StepAction::Split(place) => regrouping::split(&mut plan, &subject.spots(place, whole))?,
        StepAction::Join(place) => {
            regrouping::join(&mut plan, record, &subject.fields(place, whole))
        }
        StepAction::Sort => regrouping::sort(&mut plan, record),
    }
    plan.replaced.retain(|&index, new| {
        !matches!(&new[..], [only] if only.is_same_as(record, &record.fields()[index]))
    });
    Ok(plan)
}

fn too_long() -> String {
    say!("query-too-long")
}

/// A field goes with its last subfield.
fn delete(plan: &mut StepPlan, spots: &[Spot<'_>]) {
    for spots in spots.chunk_by(|one, next| one.field == next.field) {
        let Spot { record, field: index, part, .. } = spots[0];
        if part == SpotPart::Field {
            plan.replaced.insert(index, Vec::new());
            continue;
        }
        let mut field = PlannedField::copy(record, spots[0].field());
        let mut doomed = spots.iter().map(|spot| Some(spot.part)).peekable();
        field
            .subfields
            .retain(|it| doomed.next_if_eq(&it.origin.map(SpotPart::Subfield)).is_none());
        let is_gone = field.subfields.is_empty() && field.value.is_empty();
        plan.replaced.insert(index, if is_gone { Vec::new() } else { vec![field] });
    }
}

/// Where a new subfield goes: after those with its code, or else in the usual order.
fn place_for(code: char, subfields: &[PlannedSubfield]) -> usize {
    let rank = |code: char| match code {
        _ if LEADING_CODES.contains(&code) => (0, code),
        _ if code.is_ascii_digit() => (2, code),
        _ => (1, code),
    };
    let codes = || subfields.iter().map(|subfield| subfield.code.unwrap_or_default());
    let first_letter = codes().position(|own| !own.is_ascii_digit()).unwrap_or(subfields.len());
    let after_last =
        |is_earlier: &dyn Fn(char) -> bool| codes().rposition(is_earlier).map(|at| at + 1);
    after_last(&|own| own == code).unwrap_or_else(|| match rank(code).0 {
        0 => {
            codes().position(|own| own == '1' || rank(own) > rank(code)).unwrap_or(subfields.len())
        }
        1 => after_last(&|own| rank(own).0 == 1 && own < code).unwrap_or(first_letter),
        _ => subfields.len(),
    })
}

/// Of a whole field, only its words are changed, and only its first or last value is extended.
fn values_for<'a>(
    subject: &Subject<'a>,
    place: &QueryPlace,
    change: &ValueChange,
) -> Vec<Spot<'a>> {
    let mut spots = subject.values(place, QueryScope::default());
    spots.retain(|&spot| wording::is_meant(place, spot));
    match change {
        _ if !matches!(place.part, PlacePart::Field) => {}
        ValueChange::Case(_) => spots.retain(|spot| spot.subfield().is_some()),
        ValueChange::Set(_) => spots.retain(|spot| spot.field().is_control()),
        ValueChange::Prepend(_) | ValueChange::Append(_) => {
            if matches!(change, ValueChange::Append(_)) {
                spots.reverse();
            }
            spots.dedup_by_key(|spot| spot.field);
        }
        ValueChange::Replace(..) | ValueChange::ReplaceMatches(..) => {}
    }
    spots
}

fn put(
    field: &mut PlannedField,
    spot: Spot<'_>,
    place: &QueryPlace,
    new: String,
) -> Result<(), String> {
    let length = new.chars().count();
    let width = match spot.part {
        SpotPart::Indicator(_) => Some(1),
        _ => place.positions.as_ref().filter(|it| it.end < usize::MAX).map(|it| it.len()),
    };
    if let Some(count) = width.filter(|&width| width != length) {
        return Err(say!("query-wrong-width", count, length));
    }
    let value = match (spot.part, &mut field.indicators) {
        (SpotPart::Indicator(index), Some(pair)) => {
            pair[index] = new.chars().next().unwrap_or(' ');
            return Ok(());
        }
        (SpotPart::Subfield(index), _) => &mut field.subfields[index].value,
        _ => &mut field.value,
    };
    let (start, end) = spot.bytes.unwrap_or((0, value.len()));
    value.replace_range(start..end, &new);
    Ok(())
}

/// One for each occurrence of the first repeated field that the template names. A subfield whose
/// place is missing is left out, and so is a field in which all such subfields are.
fn new_fields(
    subject: &Subject<'_>,
    template: &FieldTemplate,
) -> Result<Vec<PlannedField>, String> {
    let whole = QueryScope::default();
    let mut places = template.parts.iter().flat_map(|(_, text)| &text.rest).map(|(place, _)| place);
    let names_places = places.clone().next().is_some();
    let repeated = places.find_map(|place| {
        let (tags, fields) = (place.tags?, subject.fields(place, whole));
        (fields.len() > 1).then(|| fields.into_iter().map(|it| Some((tags, it))).collect())
    });
    let (mut fields, mut bytes) = (Vec::new(), 0);
    let FieldTemplate { tag, indicators, .. } = *template;
    for chosen in repeated.unwrap_or_else(|| vec![None]) {
        let (mut subfields, mut is_filled) = (Vec::new(), !names_places);
        for (code, text) in &template.parts {
            let texts = subject.fillings(text, QueryScope { chosen, ..whole }, false);
            for value in texts.ok_or_else(too_long)? {
                is_filled |= !text.rest.is_empty();
                bytes += value.len();
                subfields.push(PlannedSubfield { origin: None, code: *code, value });
            }
        }
        if bytes > limits::RECORD_BYTES {
            return Err(too_long());
        }
        let field = |value, subfields| PlannedField { tag, indicators, value, subfields };
        match subfields.first().map(|first| first.code) {
            _ if !is_filled => {}
            Some(None) => {
                fields.extend(subfields.into_iter().map(|it| field(it.value, Vec::new())))
            }
            _ => fields.push(field(String::new(), subfields)),
        }
    }
    Ok(fields)
}
