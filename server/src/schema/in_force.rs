//! The definitions that apply to a record, by tag.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Mutex, OnceLock, PoisonError};

use regex::Regex;
use serde::Deserialize;
use serde_json::Value;

use super::builtin::Builtin;
use super::compile::{Compiler, SharedParts, link_target};
use super::definitions::{FieldDef, Marker, Role};
use crate::language::Language;
use crate::record::Tag;

const TESTED: &str = "tests compile all the built-in definitions";

/// A field that may not be compiled yet, with what is asked of all fields.
#[derive(Debug)]
struct ListedField {
    tag: Tag,
    is_required: bool,
    is_heading: bool,
    definition: OnceLock<FieldDef>,
}

#[derive(Debug)]
pub struct Schema {
    /// In the order of a record: the label, then by tag.
    fields: Vec<ListedField>,
    /// Indices into `fields` by tag number.
    numbered: Vec<u16>,
    lettered: BTreeMap<Tag, u16>,
    required: Vec<u16>,
    /// The field that names the subject system.
    system_field: Option<Tag>,
    heading_tag_block: u8,
    /// Its first group is the part of a 001 that `$3` holds.
    link_target: Option<Regex>,
    unknown_lists: BTreeSet<String>,
    /// Where fields come from when they are first asked for. A file uses few of them, and
    /// compiling all would be most of the time that `check` takes on a small one.
    builtin: Option<(Builtin, Mutex<SharedParts>)>,
}

impl Schema {
    pub(super) fn builtin(builtin: Builtin) -> Self {
        let listed = |tag| ListedField {
            tag: Tag::new(tag).expect(TESTED),
            is_required: builtin.field_value(tag, "required") == Some(&Value::Bool(true)),
            is_heading: builtin
                .field_value(tag, "_role")
                .map(Role::deserialize)
                .is_some_and(|role| role.is_ok_and(|role| role == Role::Heading)),
            definition: OnceLock::new(),
        };
        let fields = builtin.tags().map(listed).collect();
        let link_target = link_target(builtin.rules()).expect(TESTED);
        Self::new(fields, link_target, Some(builtin))
    }

    /// Compiles all of a schema, or says where it is wrong.
    pub(super) fn compile(avram: &Value, language: Language) -> Result<Self, String> {
        let (codelists, mut shared) =
            (|name: &str| avram["codelists"].get(name), SharedParts::default());
        let fields =
            Compiler { language, codelists: &codelists, shared: &mut shared }.fields(avram)?;
        let listed = |field: FieldDef| ListedField {
            tag: field.tag,
            is_required: field.required,
            is_heading: field.role == Some(Role::Heading),
            definition: field.into(),
        };
        let fields = fields.into_iter().map(listed).collect();
        let schema = Self::new(fields, link_target(avram.get("rules"))?, None);
        Ok(Self { unknown_lists: shared.unknown_lists, ..schema })
    }

    fn new(
        mut fields: Vec<ListedField>,
        link_target: Option<Regex>,
        builtin: Option<Builtin>,
    ) -> Self {
        fields.sort_by_key(|field| (field.tag != Tag::LABEL, field.tag));
        let mut numbered = vec![u16::MAX; 1000];
        let (mut lettered, mut required) = (BTreeMap::new(), Vec::new());
        for (index, field) in (0..u16::MAX).zip(&fields) {
            match field.tag.number() {
                Some(number) => numbered[number] = index,
                None => _ = lettered.insert(field.tag, index),
            }
            required.extend(field.is_required.then_some(index));
        }
        let first_heading = fields.iter().find(|field| field.is_heading);
        let schema = Self {
            heading_tag_block: first_heading.map_or(0, |field| field.tag.bytes()[0]),
            fields,
            numbered,
            lettered,
            required,
            system_field: None,
            link_target,
            unknown_lists: BTreeSet::new(),
            builtin: builtin.map(|builtin| (builtin, Mutex::default())),
        };
        Self { system_field: schema.find_system_field(), ..schema }
    }

    fn find_system_field(&self) -> Option<Tag> {
        let may_be_it = |field: &&ListedField| {
            let builtin = self.builtin.as_ref();
            builtin.is_none_or(|(all, _)| all.may_have_marker(field.tag.as_str(), "subjectSystem"))
        };
        let mut candidates = self.fields.iter().filter(may_be_it).map(|own| self.definition(own));
        Some(candidates.find(|field| field.subfield_markers.has(Marker::SubjectSystem))?.tag)
    }

    fn definition<'a>(&self, field: &'a ListedField) -> &'a FieldDef {
        field.definition.get_or_init(|| {
            let (builtin, shared) =
                self.builtin.as_ref().expect("other schemas are compiled whole");
            let avram = builtin.field(field.tag.as_str());
            let mut compiler = Compiler {
                language: builtin.language,
                codelists: &|name| builtin.codelist(name),
                shared: &mut shared.lock().unwrap_or_else(PoisonError::into_inner),
            };
            compiler.field(field.tag.as_str(), &avram).expect(TESTED)
        })
    }

    pub fn field(&self, tag: Tag) -> Option<&FieldDef> {
        let index = match tag.number() {
            Some(number) => self.numbered[number],
            None => *self.lettered.get(&tag)?,
        };
        self.fields.get(usize::from(index)).map(|field| self.definition(field))
    }

    pub fn fields(&self) -> impl Iterator<Item = &FieldDef> + Clone {
        self.fields.iter().map(|field| self.definition(field))
    }

    pub fn required_fields(&self) -> impl Iterator<Item = &FieldDef> {
        self.required.iter().map(|&index| self.definition(&self.fields[usize::from(index)]))
    }

    pub fn headings(&self) -> impl Iterator<Item = &FieldDef> {
        self.fields.iter().filter(|field| field.is_heading).map(|field| self.definition(field))
    }

    /// The first digit of the tags of headings.
    pub fn heading_tag_block(&self) -> u8 {
        self.heading_tag_block
    }

    pub fn system_field(&self) -> Option<&FieldDef> {
        self.field(self.system_field?)
    }

    /// The other fields for the same kind of entity, and those that the definition names.
    pub fn related(&self, to: &FieldDef) -> impl Iterator<Item = &FieldDef> {
        self.fields().filter(move |field| {
            field.tag != to.tag && (field.names_same_entity(to) || to.related.contains(&field.tag))
        })
    }

    /// The code lists that an overlay names and nothing defines, but for those named by an address.
    pub fn unknown_lists(&self) -> impl Iterator<Item = &str> {
        self.unknown_lists.iter().map(String::as_str).filter(|name| !name.contains("://"))
    }

    /// What a `$3` holds to name the record with this 001.
    pub fn link_target<'a>(&self, identifier: &'a str) -> &'a str {
        let part =
            self.link_target.as_ref().and_then(|pattern| pattern.captures(identifier)?.get(1));
        part.map_or(identifier, |part| part.as_str())
    }
}
