//! What is kept of a record for comparing it: the words of its heading, and hashes of the rest.

use smallvec::SmallVec;

use super::dates::LifeDates;
use super::name::{ComparedName, NameReader, NameStyle};
use super::words::{followed_by, spelling_hash, word_hash};
use crate::index::{
    AccessPoint, Group, groups, identifier_key, is_deleted, is_reference_record, isni_in,
    system_hash, without_scheme,
};
use crate::record::{Field, Record, Tag};
use crate::rules::Context;
use crate::schema::{Marker, Role};

/// Bounds the cost of comparing two records.
const MOST_CLUES: usize = 400;
const OWN_ADDRESS: &[u8; 3] = b"003";
const CODED_DATES: [&[u8; 3]; 2] = [b"103", b"104"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ClueKind {
    /// Its 001 or 003.
    OwnNumber,
    Isni,
    /// What another system or register knows it by.
    OtherNumber,
    /// Or a heading in another script.
    Variant,
    /// The number in a link.
    LinkedNumber,
    /// The name in a link that has no number.
    LinkedName,
}

#[derive(Clone, Copy)]
pub struct Clue {
    pub hash: u64,
    /// Of a name's qualifier; 0 if it has none.
    pub qualifier: u16,
    pub field: u16,
    pub kind: ClueKind,
}

pub struct Sketch {
    pub name: ComparedName,
    /// Prints of the name: as it is written, by its letters, and by its words in any order.
    pub written: u64,
    pub spelling: u64,
    pub words_hash: u64,
    /// A hash of its entity type.
    pub entity: u32,
    pub system: u16,
    /// Those of the heading, or else the coded ones.
    pub dates: LifeDates,
    clues: Box<[Clue]>,
}

impl Sketch {
    pub fn all_clues(&self) -> &[Clue] {
        &self.clues
    }

    pub fn clues(&self, kind: ClueKind) -> impl Iterator<Item = &Clue> {
        self.clues.iter().filter(move |clue| clue.kind == kind)
    }

    pub fn has(&self, kind: ClueKind, hash: u64) -> bool {
        self.clues(kind).any(|clue| clue.hash == hash)
    }
}

pub fn qualifier_hash(name: &ComparedName) -> u16 {
    if name.qualifier().is_empty() { 0 } else { (word_hash(name.qualifier()) as u16).max(1) }
}

#[derive(Default)]
pub struct Sketcher {
    names: NameReader,
    clues: Vec<Clue>,
}

impl Sketcher {
    /// `None` for a record that is deleted, of another format, or without a heading.
    pub fn sketch(&mut self, context: Context<'_>) -> Option<Sketch> {
        if is_deleted(context) || context.foreign.is_some() {
            return None;
        }
        self.clues.clear();
        let mut heading = None;
        for (number, field) in (0..u16::MAX).zip(context.record.fields()) {
            match AccessPoint::new(context, field) {
                Some(point) if point.role == Role::Heading && heading.is_none() => {
                    heading = Some(Group::whole(point))
                }
                _ if self.clues.len() >= MOST_CLUES => {}
                Some(point) => self.access_point(point, number),
                None if field.tag.bytes()[0] == b'0' => _ = self.numbers(context, field, number),
                None => {}
            }
        }
        let heading = heading?;
        let name = Some(self.names.read(heading)).filter(|name| !name.bare().is_empty())?.clone();
        let entity = word_hash(&heading.definition().entity) as u32;
        Some(Sketch {
            written: heading
                .filled_parts()
                .fold(0, |hash, part| followed_by(hash, word_hash(heading.text(part)))),
            spelling: spelling_hash(name.bare()),
            words_hash: name.words_hash(),
            entity: entity ^ u32::from(is_reference_record(context)),
            system: system_hash(heading.system().or_else(|| context.subject_system())),
            dates: match name.style {
                NameStyle::Person if name.dates.is_empty() => {
                    coded_dates(context).unwrap_or_default()
                }
                _ => name.dates,
            },
            clues: self.clues[..].into(),
            name,
        })
    }

    fn note(&mut self, kind: ClueKind, hash: u64, field: u16) {
        self.clues.push(Clue { hash, qualifier: 0, field, kind });
    }

    fn access_point(&mut self, point: AccessPoint<'_>, field: u16) {
        let kind = match point.role {
            Role::Subject => return,
            Role::Heading | Role::Variant => ClueKind::Variant,
            Role::Related | Role::Parallel => {
                // Later groups are a work's creators, or subdivisions.
                match groups(point).first().and_then(|group| group.identifier()) {
                    Some(link) => {
                        return self.note(ClueKind::LinkedNumber, identifier_key(link), field);
                    }
                    None if point.role == Role::Related => ClueKind::LinkedName,
                    None => ClueKind::Variant,
                }
            }
        };
        let name = self.names.read(Group::whole(point));
        if !name.bare().is_empty() {
            self.clues.push(Clue {
                hash: name.words_hash(),
                qualifier: qualifier_hash(name),
                field,
                kind,
            });
        }
    }

    fn numbers(&mut self, context: Context<'_>, field: &Field, number: u16) -> Option<()> {
        let record = context.record;
        if field.tag == Tag::IDENTIFIER || field.tag.bytes() == OWN_ADDRESS {
            let own = Some(record.text(field.value)).filter(|own| !own.is_empty())?;
            self.note(ClueKind::OwnNumber, identifier_key(without_scheme(own)), number);
            let alias = Some(context.schema.link_target(own)).filter(|&alias| alias != own)?;
            self.note(ClueKind::OwnNumber, identifier_key(alias), number);
            return Some(());
        }
        let definition = context.schema.field(field.tag).filter(|_| !field.tag.is_local())?;
        definition.subfield('a').filter(|known| known.value.has(Marker::Opaque))?;
        // Zeros and words are fillers.
        let text =
            number_in(record, field).filter(|text| text.contains(|c| matches!(c, '1'..='9')))?;
        if let Some(isni) = isni_in(context, field) {
            let digits: SmallVec<[u8; 16]> = isni.bytes().filter(u8::is_ascii_digit).collect();
            self.note(ClueKind::Isni, xxhash_rust::xxh3::xxh3_64(&digits), number);
            return Some(());
        }
        let mut hash = identifier_key(without_scheme(text));
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            // A bare number means something only with its source.
            let source = record
                .subfield(field, '2')
                .map_or(field.tag.as_str(), |own| record.text(own.value));
            hash = followed_by(hash, word_hash(&source.to_ascii_lowercase()));
        }
        self.note(ClueKind::OtherNumber, hash, number);
        Some(())
    }
}

/// The one in force in a field of identifiers.
pub fn number_in<'a>(record: &'a Record, field: &Field) -> Option<&'a str> {
    Some(record.text(record.subfield(field, 'a')?.value).trim())
}

fn coded_dates(context: Context<'_>) -> Option<LifeDates> {
    let record = context.record;
    let field = record.fields().iter().find(|field| CODED_DATES.contains(&field.tag.bytes()))?;
    let [start, end] =
        ['a', 'b'].map(|code| Some(record.text(record.subfield(field, code)?.value)));
    Some(LifeDates::coded(start, end))
}
