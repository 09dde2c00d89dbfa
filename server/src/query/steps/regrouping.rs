//! The steps that part, join and reorder fields.

use hashbrown::HashMap;

use super::plan::{PlannedField, PlannedSubfield, StepPlan};
use crate::language::say;
use crate::query::spot::{Spot, SpotPart};
use crate::record::Record;

/// The source, the relationship, the script and the language hold for all of a field.
const OF_WHOLE_FIELD: [char; 4] = ['2', '5', '7', '8'];
/// These tie one field to another record or field, and so are never copied.
const LINKING: [char; 4] = ['1', '3', '6', '9'];

/// Each of the `spots` but the first of its field starts a new field.
pub(super) fn split(plan: &mut StepPlan, spots: &[Spot<'_>]) -> Result<(), String> {
    for spots in spots.chunk_by(|one, next| one.field == next.field).filter(|it| it.len() > 1) {
        let index_of = |spot: &Spot<'_>| match spot.part {
            SpotPart::Subfield(index) => index,
            _ => 0,
        };
        let mut field = PlannedField::copy(spots[0].record, spots[0].field());
        let (all, first) = (std::mem::take(&mut field.subfields), index_of(&spots[0]));
        let mut counts = HashMap::<_, usize>::new();
        all.iter().for_each(|subfield| *counts.entry(subfield.code).or_default() += 1);
        let only_leads = |at: usize| all[first..].iter().all(|it| it.code != all[at].code);
        let is_shared = |&at: &usize| {
            let code = all[at].code.unwrap_or_default();
            (counts[&all[at].code] == 1 || (at < first && only_leads(at)))
                && !LINKING.contains(&code)
                && (at < first || OF_WHOLE_FIELD.contains(&code))
                && spots.binary_search_by_key(&at, index_of).is_err()
        };
        let shared: Vec<_> = (0..all.len()).filter(is_shared).collect();
        // In `$3…$a…$3…$a…`, the second `$3` goes with the second `$a`.
        let leads = |at: usize| all[..first].iter().any(|leader| leader.code == all[at].code);
        let cuts = spots.windows(2).map(|pair| {
            let (previous, own) = (index_of(&pair[0]), index_of(&pair[1]));
            (previous + 1..own).rev().take_while(|&at| leads(at)).last().unwrap_or(own)
        });
        let bounds: Vec<_> = [0].into_iter().chain(cuts).chain([all.len()]).collect();
        let embedded = all.iter().position(PlannedSubfield::embeds).unwrap_or(all.len());
        if bounds.iter().any(|&at| at > embedded && all.get(at).is_some_and(|it| !it.embeds())) {
            return Err(say!("query-embedded-field"));
        }
        let parts = bounds.windows(2).map(|bounds| {
            let before = shared.iter().copied().filter(|&at| at < bounds[0]);
            let after = shared.iter().copied().filter(|&at| at >= bounds[1]);
            let subfields =
                before.chain(bounds[0]..bounds[1]).chain(after).map(|at| all[at].clone());
            let value = if bounds[0] == 0 { field.value.clone() } else { String::new() };
            PlannedField { subfields: subfields.collect(), value, ..field }
        });
        plan.replaced.insert(spots[0].field, parts.collect());
    }
    Ok(())
}

/// Into the first with the same tag, indicators, source, relationship, script and language.
pub(super) fn join(plan: &mut StepPlan, record: &Record, fields: &[usize]) {
    let is_general =
        |it: &PlannedSubfield| it.code.is_some_and(|code| OF_WHOLE_FIELD.contains(&code));
    let mut firsts = HashMap::new();
    for &index in fields {
        let field = PlannedField::copy(record, &record.fields()[index]);
        if field.subfields.is_empty() || !field.value.is_empty() {
            continue;
        }
        let (general, own): (Vec<_>, Vec<_>) = field.subfields.into_iter().partition(is_general);
        let general: Vec<_> = general.into_iter().map(|it| (it.code, it.value)).collect();
        let first = *firsts.entry((field.tag, field.indicators, general)).or_insert(index);
        if first != index {
            let joined = &mut plan.field(record, first).subfields;
            let at =
                joined.iter().rposition(|it| !is_general(it)).map_or(joined.len(), |at| at + 1);
            joined.splice(at..at, own.into_iter().map(|it| PlannedSubfield { origin: None, ..it }));
            plan.replaced.insert(index, Vec::new());
        }
    }
}

/// By tag. Fields with the same tag keep their order, and those whose tag is no number their place.
pub(super) fn sort(plan: &mut StepPlan, record: &Record) {
    let number = |&index: &usize| record.fields()[index].tag.number();
    let slots: Vec<_> = (0..record.fields().len()).filter(|it| number(it).is_some()).collect();
    let mut sorted = slots.clone();
    sorted.sort_by_key(number);
    plan.moved.extend(slots.into_iter().zip(sorted).filter(|(slot, field)| slot != field));
}
