//! The subfields of an access point that stand for one record: a name, with the link to it.

use unicode_script::{Script, UnicodeScript};

use super::AccessPoint;
use super::numbers::{is_identifier_of, sought_number};
use super::scope::system_hash;
use crate::notation::embedded_tag;
use crate::record::same_text::is_same_text;
use crate::record::{NON_SORTING_BEGIN, NON_SORTING_END, Span, Subfield, Tag};
use crate::rules::{Context, Part};
use crate::schema::{FieldDef, Marker, Role};

const RELATOR: char = '4';
/// In a name/title that has no embedded fields.
pub(super) const TITLE: char = 't';

/// The codes of `$7` whose letters can be told by Unicode.
const SCRIPTS: [(&str, Script); 5] = [
    ("ba", Script::Latin),
    ("ca", Script::Cyrillic),
    ("fa", Script::Arabic),
    ("ga", Script::Greek),
    ("ha", Script::Hebrew),
];

#[derive(Clone, Copy)]
pub struct Group<'a> {
    pub point: AccessPoint<'a>,
    /// Its subfields, under the definition of the embedded field if it is one.
    pub part: Part<'a>,
    /// A `$3`, which may be empty, or the `$1` of an embedded 001.
    pub link: Option<&'a Subfield>,
    pub extent: LinkExtent,
}

/// What the record that a group stands for is to the field.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LinkExtent {
    /// The entity that the field names; subdivisions may follow its heading.
    Entity,
    /// A term that narrows the subject before it.
    Subdivision,
    /// A part of the name: the creator of a work, the work of an expression, a place in a place.
    Component,
    /// The field does not show whether the link goes with the name before it or after it.
    Unclear,
}

/// The script of a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NameScript<'a> {
    Letters(Script),
    Code(&'a str),
}

impl<'a> Group<'a> {
    /// The whole field as one name, whatever links it has.
    pub fn whole(point: AccessPoint<'a>) -> Self {
        Self { point, part: point.part(), link: None, extent: LinkExtent::Entity }
    }

    pub fn context(self) -> Context<'a> {
        self.point.context
    }

    pub fn text(self, subfield: &Subfield) -> &'a str {
        self.point.context.record.text(subfield.value)
    }

    pub fn definition(self) -> &'a FieldDef {
        self.part.definition.unwrap_or(self.point.definition)
    }

    /// The number under which the link is looked up.
    pub fn identifier(self) -> Option<&'a str> {
        self.written_identifier().map(|written| sought_number(written, self.context()))
    }

    /// Whether the link holds the very 001 of `target`, which no other record's alias can contest.
    pub fn holds_identifier_of(self, target: Context<'_>) -> bool {
        self.written_identifier().is_some_and(|written| is_identifier_of(written, target))
    }

    /// What the link holds, unless that is nothing.
    pub(super) fn written_identifier(self) -> Option<&'a str> {
        let link = self.link?;
        Some(&self.text(link)[self.identifier_start(link)..]).filter(|text| !text.is_empty())
    }

    pub fn identifier_span(self) -> Option<Span> {
        let link = self.link?;
        let bytes = self.identifier_start(link)..self.text(link).len();
        Some(self.context().record.span_in(link.value, bytes))
    }

    fn identifier_start(self, link: &Subfield) -> usize {
        if self.is_opener(link) { Tag::IDENTIFIER.bytes().len() } else { 0 }
    }

    pub fn is_name_part(self, subfield: &Subfield) -> bool {
        match self.definition().subfield(subfield.code) {
            Some(known) => known.is_name_part(),
            // It may belong to an embedded field, or to a later edition.
            None => subfield.code.is_some_and(char::is_lowercase),
        }
    }

    pub fn is_subdivision(self, subfield: &Subfield) -> bool {
        let known = self.definition().subfield(subfield.code);
        known.is_some_and(|known| known.value.has(Marker::Subdivision))
    }

    pub(super) fn is_opener(self, subfield: &Subfield) -> bool {
        let known = self.point.definition.subfield(subfield.code);
        known.is_some_and(|known| known.value.has(Marker::EmbeddedField))
    }

    pub fn has_embedded_fields(self) -> bool {
        self.point.has_creator() && self.part.subfields.iter().any(|own| self.is_opener(own))
    }

    /// Without control subfields, roles (`$4`, `$r`) and the ISNI.
    pub fn name_parts(self) -> impl Iterator<Item = &'a Subfield> {
        self.part.subfields.iter().filter(move |subfield| self.is_name_part(subfield))
    }

    pub fn filled_parts(self) -> impl Iterator<Item = &'a Subfield> {
        self.name_parts().filter(|part| !part.value.is_empty())
    }

    /// The name parts, with the `$1` of each embedded data field.
    pub(super) fn name_subfields(self) -> impl Iterator<Item = &'a Subfield> {
        self.part.subfields.iter().filter(move |subfield| {
            let is_data = || embedded_tag(self.text(subfield)).is_none_or(|tag| !tag.is_control());
            self.is_name_part(subfield) || (self.is_opener(subfield) && is_data())
        })
    }

    /// The subfields to copy into another access point for the same entity.
    pub fn name(self) -> Vec<(char, &'a str)> {
        self.name_subfields().filter_map(|own| Some((own.code?, self.text(own)))).collect()
    }

    /// Whether two names have the same subfields, with the same text.
    pub fn has_name_of(self, other: Group<'_>) -> bool {
        let (own, theirs) = (self.name(), other.name());
        own.len() == theirs.len()
            && own.iter().zip(&theirs).all(|(a, b)| a.0 == b.0 && is_same_text(a.1, b.1))
    }

    /// From the first value of the name to the last.
    pub fn name_span(self) -> Span {
        let ends = self.name_parts().next().zip(self.name_parts().last());
        let span = ends.map(|(first, last)| first.value.span.to(last.value.span));
        span.or_else(|| self.identifier_span()).unwrap_or(self.point.field.tag_span)
    }

    /// The name as people read it.
    pub fn display(self) -> String {
        let values: Vec<_> = self.filled_parts().map(|part| self.text(part)).collect();
        values
            .join(", ")
            .replace([NON_SORTING_BEGIN, NON_SORTING_END], "")
            .replace(char::is_control, " ")
    }

    /// The `$o` that goes with the link, not one of a creator who has a link of their own.
    pub fn isni(self) -> Option<&'a Subfield> {
        // `$o` also holds other identifiers, with a prefix or, for an ORCID, with hyphens.
        let is_isni = |text: &str| {
            let number = text.trim_start_matches("ISNI");
            number.len() < text.len() || number.chars().all(|c| matches!(c, '0'..='9' | 'X' | ' '))
        };
        let (isni, _) = self.part.with(Marker::Isni).find(|(own, _)| is_isni(self.text(own)))?;
        let is_between = |other: &Subfield| {
            self.link.is_some_and(|link| link.span < other.span) && other.span < isni.span
        };
        let mut links = self.part.subfields.iter().filter(|other| self.point.is_link(other));
        (!links.any(is_between)).then_some(isni)
    }

    /// A control subfield of the group, or else one that holds for the field: from an earlier
    /// group, or from after the last name.
    fn control(self, marker: Marker) -> Option<&'a str> {
        let whole = Group::whole(self.point);
        // It is seldom anywhere in the field.
        if self.part.opener.is_none() {
            whole.part.with(marker).next()?;
        }
        let holds_here = |(subfield, _): &(&Subfield, _)| {
            self.part.subfields.first().is_some_and(|own| subfield.span < own.span)
                || whole.name_parts().all(|part| part.span < subfield.span)
        };
        let (subfield, _) =
            self.part.with(marker).next().or_else(|| whole.part.with(marker).find(holds_here))?;
        Some(self.text(subfield)).filter(|text| !text.is_empty())
    }

    /// Whether it is one term of a string, whose code need not be that of its own heading.
    pub fn is_term(self) -> bool {
        self.extent != LinkExtent::Entity && self.part.opener.is_none()
    }

    /// The first relator code.
    pub fn role(self) -> Option<&'a Subfield> {
        self.part.subfields.iter().find(|subfield| subfield.code == Some(RELATOR))
    }

    /// Whether it is a name/title that leaves out the name, as links between one author's works may.
    pub fn is_title_alone(self) -> bool {
        self.point.has_creator()
            && self.filled_parts().next().is_some_and(|first| first.code == Some(TITLE))
    }

    /// The subject system in `$2`, unless that follows a relator code and names its list.
    pub fn system(self) -> Option<&'a str> {
        let is_list = |[role, source]: &[Subfield; 2]| {
            role.code == Some(RELATOR)
                && self
                    .definition()
                    .subfield(source.code)
                    .is_some_and(|known| known.value.has(Marker::Source))
        };
        let is_for_role =
            || self.point.role == Role::Related && self.part.subfields.array_windows().any(is_list);
        self.control(Marker::Source).filter(|_| !is_for_role())
    }

    /// The hash of its `$2`, or 0 if that is absent or the record's own.
    pub(super) fn foreign_system(self) -> u16 {
        match system_hash(self.system()) {
            own if own != 0 && own != system_hash(self.context().subject_system()) => own,
            _ => 0,
        }
    }

    /// The language of cataloguing in `$8`.
    pub fn catalogue_language(self) -> Option<&'a str> {
        self.control(Marker::Languages)?.get(..3)
    }

    /// The language of the name itself in `$8`.
    pub fn language(self) -> Option<&'a str> {
        self.control(Marker::Languages)?.get(3..6).filter(|code| is_code(code))
    }

    /// What `$7` says of the name: its script, then direction and transliteration if given.
    pub fn script_codes(self) -> Option<&'a str> {
        let codes = self.control(Marker::Script)?;
        codes.get(4..).or(Some(codes)).filter(|codes| codes.get(..2).is_some_and(is_code))
    }

    /// As `$7` declares it, or else as its first letter shows.
    pub fn writing(self) -> Option<NameScript<'a>> {
        let Some(codes) = self.script_codes() else {
            let mut letters = self.name_parts().flat_map(|part| self.text(part).chars());
            return letters.find(|c| c.is_alphabetic()).map(|c| NameScript::Letters(c.script()));
        };
        let known = SCRIPTS.iter().find(|(code, _)| codes.starts_with(code));
        Some(
            known.map_or(NameScript::Code(&codes[..2]), |(_, script)| NameScript::Letters(*script)),
        )
    }
}

fn is_code(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_alphabetic())
}
