//! Which fields of the dropped record go to the kept one.

use std::collections::{HashMap, HashSet};

use super::EditableRecord;
use super::links::leads_to;
use super::meaning::{adds_a_relationship, meaning};
use super::outcome::ReasonToStay;
use crate::index::{AccessPoint, Group};
use crate::record::{Field, FieldContent};
use crate::rules::{Context, Finding, Severity};
use crate::schema::{FieldDef, Marker, Role};

/// Pairs fields of one record by a number.
const INTERFIELD: char = '6';
/// What marks a field as being about the record, and not about its entity.
const OF_THE_RECORD: [Marker; 4] =
    [Marker::AgencyName, Marker::AgencyRules, Marker::SubjectSystem, Marker::Replacement];

pub struct Transfer<'s> {
    pub kept: EditableRecord<'s>,
    /// The indices of the dropped record's fields that the kept one now has.
    pub moved: Vec<usize>,
    pub staying: Vec<(usize, ReasonToStay)>,
}

struct MovingField<'a> {
    number: usize,
    content: FieldContent<'a>,
    is_heading: bool,
}

/// The same field under the tag of a variant, if its entity has one.
pub fn as_variant<'a>(point: AccessPoint<'a>, to: Context<'_>) -> Option<FieldContent<'a>> {
    let is_variant = |other: &&FieldDef| {
        other.role == Some(Role::Variant) && other.tag.bytes()[1..] == point.field.tag.bytes()[1..]
    };
    let variant = to.schema.fields().find(is_variant)?;
    Some(FieldContent { tag: variant.tag, ..point.context.record.field_content(point.field) })
}

fn pair_numbers<'a>(content: &FieldContent<'a>) -> impl Iterator<Item = &'a str> {
    let links = content.subfields.iter().filter(|(code, _)| *code == Some(INTERFIELD));
    links.map(|(_, value)| {
        let number = value.trim_start_matches(char::is_alphabetic);
        number.get(..2).unwrap_or(number)
    })
}

/// Why a field cannot move, whatever the kept record holds.
fn obstacle(dropped: Context<'_>, field: &Field, kept: Context<'_>) -> Option<ReasonToStay> {
    let known = kept.schema.field(field.tag).filter(|_| !field.tag.is_local());
    let is_about_record =
        |known: &FieldDef| known.required || known.subfield_markers.has_any(&OF_THE_RECORD);
    let joins_them = |point| leads_to(point, kept) || leads_to(point, dropped);
    if field.tag.is_control() || known.is_some_and(is_about_record) {
        Some(ReasonToStay::OfTheRecord)
    } else if known.is_none() {
        Some(ReasonToStay::Local)
    } else if dropped.record.is_malformed(field) {
        Some(ReasonToStay::Faulty)
    } else {
        AccessPoint::new(dropped, field)
            .is_some_and(joins_them)
            .then_some(ReasonToStay::BetweenThem)
    }
}

pub fn transfer<'s>(kept: &EditableRecord<'s>, dropped: &EditableRecord<'_>) -> Transfer<'s> {
    let (to, from) = (kept.context(), dropped.context());
    let old = to.record.content();
    let mut contents: HashSet<_> = old.iter().map(FieldContent::comparable).collect();
    let mut by_meaning = HashMap::<_, Vec<_>>::new();
    for own in to.record.fields() {
        by_meaning.entry(meaning(to, own)).or_default().push(AccessPoint::new(to, own));
    }
    let pairs: HashSet<_> = old.iter().flat_map(pair_numbers).collect();
    let mut tags: HashSet<_> = old.iter().map(|own| own.tag).collect();
    let (mut moving, mut present, mut staying) = (Vec::new(), Vec::new(), Vec::new());
    for (number, field) in from.record.fields().iter().enumerate() {
        let heading = AccessPoint::new(from, field).filter(|point| point.role == Role::Heading);
        let variant = heading.and_then(|heading| variant_of(heading, to));
        let content = variant.unwrap_or_else(|| from.record.field_content(field));
        let is_repeatable = to.schema.field(content.tag).is_some_and(|known| known.repeatable);
        let is_alike = meaning(from, field)
            .and_then(|meaning| by_meaning.get(&Some(meaning)))
            .is_some_and(|olds| {
                let new = AccessPoint::new(from, field);
                olds.iter().any(|&old| {
                    new.zip(old).is_none_or(|(new, old)| !adds_a_relationship(new, old))
                })
            });
        match obstacle(from, field, to) {
            Some(reason) => staying.push((number, reason)),
            None if contents.contains(&content.comparable()) || (is_alike && heading.is_some()) => {
                present.push(number);
            }
            None if heading.is_some() && content.tag == field.tag => {
                staying.push((number, ReasonToStay::Faulty));
            }
            None if is_alike => staying.push((number, ReasonToStay::Alike)),
            None if !is_repeatable && !tags.insert(content.tag) => {
                staying.push((number, ReasonToStay::NotRepeatable));
            }
            None => {
                contents.insert(content.comparable());
                moving.push(MovingField { number, content, is_heading: heading.is_some() });
            }
        }
    }
    keep_pairs_whole(from, &pairs, &mut moving, &mut staying);
    let kept = with_sound_ones(kept, dropped, &mut moving, &mut staying);
    let is_heading = |number: &usize| {
        let point = AccessPoint::new(from, &from.record.fields()[*number]);
        point.is_some_and(|point| point.role == Role::Heading)
    };
    // A double of a field that turned out to be faulty has not moved either.
    let arrived: HashSet<_> = kept.record.comparable_fields().into_iter().collect();
    let has_arrived = |&number: &usize| {
        arrived.contains(&from.record.field_content(&from.record.fields()[number]).comparable())
    };
    let moved = moving.iter().map(|field| field.number).chain(present);
    let moved = moved.filter(|number| !is_heading(number) && has_arrived(number)).collect();
    Transfer { kept, moved, staying }
}

/// The heading stays where it is too, so its copy can do without what a variant cannot have.
fn variant_of<'a>(heading: AccessPoint<'a>, to: Context<'_>) -> Option<FieldContent<'a>> {
    let mut variant = as_variant(heading, to)?;
    let (definition, whole) = (to.schema.field(variant.tag)?, Group::whole(heading));
    let mut subfields = heading.context.record.subfields(heading.field).iter();
    variant.subfields.retain(|&(code, _)| {
        let is_name = subfields.next().is_some_and(|own| whole.is_name_part(own));
        is_name || whole.has_embedded_fields() || definition.subfield(code).is_some()
    });
    Some(variant)
}

/// Fields that `$6` pairs move together, and only if their number is free; a heading moves unpaired.
fn keep_pairs_whole<'a>(
    dropped: Context<'a>,
    taken: &HashSet<&str>,
    moving: &mut Vec<MovingField<'a>>,
    staying: &mut Vec<(usize, ReasonToStay)>,
) {
    let numbers: HashSet<_> = moving.iter().map(|field| field.number).collect();
    let contents = dropped.record.content();
    let others = contents.iter().enumerate().filter(|(number, _)| !numbers.contains(number));
    let parted: HashSet<_> = others.flat_map(|(_, content)| pair_numbers(content)).collect();
    let must_stay = |field: &mut MovingField<'_>| {
        let is_broken =
            pair_numbers(&field.content).any(|own| taken.contains(own) || parted.contains(own));
        if is_broken && field.is_heading {
            field.content.subfields.retain(|(code, _)| *code != Some(INTERFIELD));
        }
        is_broken && !field.is_heading
    };
    staying
        .extend(moving.extract_if(.., must_stay).map(|field| (field.number, ReasonToStay::Paired)));
}

/// Takes out of `moving` what would be an error in `kept`, or get a warning that it has not now.
fn with_sound_ones<'s>(
    kept: &EditableRecord<'s>,
    dropped: &EditableRecord<'_>,
    moving: &mut Vec<MovingField<'_>>,
    staying: &mut Vec<(usize, ReasonToStay)>,
) -> EditableRecord<'s> {
    let old_findings = dropped.findings();
    let is_in = |field: &Field, finding: &Finding| field.span.contains(finding.span.start);
    loop {
        let trial = kept.with(moving.iter().map(|field| &field.content));
        let (findings, record) = (trial.findings(), &trial.record);
        let places: HashMap<_, _> =
            record.fields().iter().map(|field| (record.field_content(field), field)).collect();
        let is_faulty = |field: &mut MovingField<'_>| {
            let Some(new) = places.get(&field.content) else { return true };
            let old = &dropped.record.fields()[field.number];
            let is_known = |finding: &Finding| {
                finding.severity != Severity::Error
                    && old_findings.iter().any(|own| own.code == finding.code && is_in(old, own))
            };
            findings.iter().any(|finding| is_in(new, finding) && !is_known(finding))
        };
        let before = staying.len();
        staying
            .extend(moving.extract_if(.., is_faulty).map(|own| (own.number, ReasonToStay::Faulty)));
        if staying.len() == before {
            drop(places);
            return trial;
        }
    }
}
