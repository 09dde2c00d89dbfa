//! Reduces a record to its mentions.

use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use super::AccessPoint;
use super::fold::push_folded;
use super::group::{Group, LinkExtent};
use super::grouping::groups;
use super::isni::{isni_hash, isni_in};
use super::mentions::{Mention, MentionKind, Relation, deleted_key};
use super::numbers::{NumberForm, former_numbers, identifier_key, own_numbers, sought_number};
use super::scope::{CataloguingLanguage, short_hash, system_hash};
use crate::record::Tag;
use crate::rules::Context;
use crate::schema::{Marker, Role};

pub const DELETED: &str = "d";

/// Their 2-- is a form that leads elsewhere, and no rival to an authorized heading.
const REFERENCE_RECORDS: [&str; 2] = ["y", "z"];

pub fn is_deleted(context: Context<'_>) -> bool {
    context.label_code(Marker::RecordStatus) == Some(DELETED)
}

pub fn is_reference_record(context: Context<'_>) -> bool {
    context.label_code(Marker::RecordType).is_some_and(|kind| REFERENCE_RECORDS.contains(&kind))
}

/// Holds a buffer, so that describing a record allocates nothing.
#[derive(Default)]
pub struct MentionCollector {
    name: String,
}

/// What a record's names are compared within, besides their entity type.
#[derive(Clone, Copy)]
struct NameScope<'a> {
    system: u64,
    language: CataloguingLanguage<'a>,
    is_reference: bool,
}

impl MentionCollector {
    /// Appends the mentions of a record. A foreign one has none, a deleted one its identifier.
    pub fn collect(&mut self, context: Context<'_>, out: &mut Vec<Mention>) {
        let (record, system) = (context.record, context.subject_system());
        if context.foreign.is_some() {
            return;
        }
        let (start, is_deleted) = (out.len(), is_deleted(context));
        let catalogue = NameScope {
            system: self.system_hash(system.unwrap_or_default()),
            language: CataloguingLanguage::of(context),
            is_reference: is_reference_record(context),
        };
        let (mut identifier, mut address, mut isni) = (None, None, None);
        for (number, field) in (0..u16::MAX).zip(record.fields()) {
            let definition = context.schema.field(field.tag);
            match definition.and_then(|definition| AccessPoint::defined(context, field, definition))
            {
                Some(_) if is_deleted => {}
                Some(point) => self.access_point(point, number, catalogue, out),
                None if field.tag == Tag::IDENTIFIER && !field.value.is_empty() => {
                    identifier = identifier.or(Some((number, record.text(field.value))));
                }
                None => match definition {
                    Some(known) if known.subfield_markers.has(Marker::Isni) => {
                        isni = isni.or_else(|| isni_in(context, field));
                    }
                    Some(known) if known.value.has(Marker::Address) => {
                        address = Some(record.text(field.value));
                    }
                    Some(known)
                        if known.subfield_markers.has(Marker::FormerNumber) && !is_deleted =>
                    {
                        out.extend(former_numbers(record, field, known).map(|former| {
                            let former = sought_number(context.schema.link_target(former), context);
                            let (key, scope) =
                                (deleted_key(identifier_key(former)), system_hash(system));
                            Mention {
                                key,
                                scope,
                                field: number,
                                kind: MentionKind::Former,
                                ..Mention::default()
                            }
                        }));
                    }
                    _ => {}
                },
            }
        }
        if let Some((field, identifier)) = identifier {
            let (scope, isni) = (system_hash(system), isni.map_or(0, isni_hash));
            out.extend(own_numbers(context, identifier, address).map(|(form, text)| {
                let kind = match form {
                    NumberForm::Whole => MentionKind::Identifier,
                    NumberForm::Short => MentionKind::Alias,
                    NumberForm::Loose => MentionKind::LooseAlias,
                };
                let key = identifier_key(text);
                let (kind, key) =
                    if is_deleted { (MentionKind::Deleted, deleted_key(key)) } else { (kind, key) };
                Mention { key, scope, isni, field, kind, ..Mention::default() }
            }));
        }
        out[start..].sort_by_key(|mention| mention.kind);
    }

    fn access_point(
        &mut self,
        point: AccessPoint<'_>,
        field: u16,
        catalogue: NameScope<'_>,
        out: &mut Vec<Mention>,
    ) {
        let first_link = out.len();
        if point.has_creator() || point.part().with(Marker::Link).next().is_some() {
            let groups = groups(point);
            // `$5` is about the whole string, and none of its terms alone.
            let is_string = groups.iter().any(|group| group.extent == LinkExtent::Subdivision);
            let links = groups.iter().filter_map(|&group| self.link(group, is_string));
            out.extend(links.map(|link| Mention { field, ..link }));
        }
        let kind = match point.role {
            Role::Heading => MentionKind::Heading,
            _ if out.len() > first_link => return,
            Role::Variant => MentionKind::Variant,
            _ => MentionKind::Named,
        };
        let whole = Group::whole(point);
        let Some((hash, named)) = self.name(whole) else { return };
        let system = whole.system().map_or(catalogue.system, |system| self.system_hash(system));
        let is_apart = catalogue.is_reference && kind == MentionKind::Heading;
        let entity = point.definition.entity.as_str();
        out.push(Mention {
            key: xxh3_64_with_seed(entity.as_bytes(), hash ^ system ^ u64::from(is_apart)),
            entity: if kind == MentionKind::Heading { short_hash(entity) } else { 0 },
            scope: catalogue.language.short_hash(whole.catalogue_language()),
            relation: Relation::of(point),
            field,
            kind,
            ..named
        });
    }

    /// The mention of a group's link, but for its field.
    pub(super) fn link(&mut self, group: Group<'_>, is_in_string: bool) -> Option<Mention> {
        let key = identifier_key(group.identifier()?);
        let kind = match (group.point.role, group.extent) {
            (Role::Related, LinkExtent::Entity) if !is_in_string => MentionKind::Related,
            (Role::Related | Role::Subject, LinkExtent::Entity | LinkExtent::Subdivision) => {
                MentionKind::Subject
            }
            _ => MentionKind::Link,
        };
        let named = (kind != MentionKind::Link).then(|| self.name(group)).flatten();
        let has_entity = kind != MentionKind::Link && group.extent == LinkExtent::Entity;
        Some(Mention {
            key,
            entity: if has_entity { short_hash(&group.definition().entity) } else { 0 },
            scope: group.foreign_system(),
            isni: group.isni().map_or(0, |isni| isni_hash(group.text(isni))),
            relation: if kind == MentionKind::Related {
                Relation::of(group.point)
            } else {
                Relation::UNSTATED
            },
            kind,
            ..named.map(|(_, named)| named).unwrap_or_default()
        })
    }

    /// The hash of the whole name, and a mention with its short hashes.
    fn name(&mut self, group: Group<'_>) -> Option<(u64, Mention)> {
        self.name.clear();
        let mut base_end = None;
        for part in group.filled_parts() {
            let (is_first, is_subdivision) = (self.name.is_empty(), group.is_subdivision(part));
            base_end = base_end.or((is_subdivision && !is_first).then_some(self.name.len()));
            self.name.push('\u{1f}');
            // A term has another code as a subdivision than in its own record.
            self.name.extend(if is_first && is_subdivision { Some('a') } else { part.code });
            push_folded(&mut self.name, group.text(part));
        }
        let whole = (!self.name.is_empty()).then(|| xxh3_64(self.name.as_bytes()))?;
        let base = base_end.map_or(whole, |end| xxh3_64(&self.name.as_bytes()[..end]));
        let subdivisions = base_end.map_or(0, |end| short_hash(&self.name[end..]));
        Some((whole, Mention { name: base as u32 | 1, subdivisions, ..Mention::default() }))
    }

    fn system_hash(&mut self, system: &str) -> u64 {
        self.name.clear();
        push_folded(&mut self.name, system);
        xxh3_64(self.name.as_bytes())
    }
}
