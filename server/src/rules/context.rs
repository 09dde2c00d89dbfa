//! What every rule is given.

use super::Agency;
use crate::record::{Field, Foreign, Record, Span, Subfield, Tag};
use crate::schema::{Marker, Schema};

/// Gives today's date as YYYYMMDD.
pub type Clock = fn() -> String;

/// A record with the definitions that apply to it.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub record: &'a Record,
    pub schema: &'a Schema,
    pub agency: &'a Agency,
    pub today: Clock,
    /// What the record is, if clearly not a UNIMARC authority record.
    pub foreign: Option<Foreign>,
}

impl<'a> Context<'a> {
    /// Where a finding about the whole record sits.
    pub fn record_span(self) -> Span {
        self.record.fields().first().map_or(Span::default(), |first| match first.tag_span {
            tag if tag.is_empty() => first.span,
            tag => tag,
        })
    }

    /// The first field of the 2-- block, whether or not it is defined.
    pub fn heading_field(self) -> Option<&'a Field> {
        let tag_block = self.schema.heading_tag_block();
        self.record
            .fields()
            .iter()
            .find(|field| field.tag.bytes()[0] == tag_block && !field.tag.is_local())
    }

    /// The record's own subject system, in 152 `$b`.
    pub fn subject_system(self) -> Option<&'a str> {
        let definition = self.schema.system_field()?;
        let names_system = |subfield: &&Subfield| {
            definition
                .subfield(subfield.code)
                .is_some_and(|known| known.value.has(Marker::SubjectSystem))
        };
        let subfield =
            self.record.subfields(self.record.field(definition.tag)?).iter().find(names_system)?;
        Some(self.record.text(subfield.value))
    }

    /// What the record label holds at the position that has this rule.
    pub fn label_code(self, marker: Marker) -> Option<&'a str> {
        let definition = self.schema.field(Tag::LABEL)?;
        definition.value.position_with(marker)?.text_in(self.record.label()?)
    }

    pub fn line_end(self) -> &'static str {
        crate::notation::line_end(self.record.source()).unwrap_or("\n")
    }
}
