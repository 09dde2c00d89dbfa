//! A test, or a list of places, that is ready to be used on records.

use std::borrow::Cow;

use super::element::ElementName;
use super::evaluation::{QueryScope, Subject};
use super::mistake::Mistake;
use super::needs::QueryNeeds;
use super::parser::{Surroundings, TestParser};
use super::spot::{Spot, SpotPart};
use super::syntax::{PlacePart, QueryPlace, Test};
use super::witness;
use crate::notation::FieldWriter;
use crate::record::{Span, Style, Tag};

/// Between the values of a place that is repeated, in one cell of a table.
const BETWEEN_VALUES: &str = " | ";

#[derive(Debug)]
pub struct Query {
    test: Test,
    pub needs: QueryNeeds,
}

impl Query {
    pub fn parse(typed: &str, surroundings: Surroundings<'_>) -> Result<Self, Mistake> {
        let mut parser = TestParser::new(typed, surroundings);
        let test = parser.test()?;
        parser.scanner.end().map(|()| Self { test, needs: parser.needs })
    }

    /// It holds of nothing that has no fields, such as a comment.
    pub fn holds(&self, subject: &Subject<'_>) -> bool {
        !subject.record.fields().is_empty() && subject.passes(&self.test, QueryScope::default())
    }

    /// What makes it hold; nothing if that is only what the record lacks.
    pub fn places(&self, subject: &Subject<'_>) -> Vec<(Tag, Span)> {
        witness::places(subject, &self.test)
    }
}

/// A place whose values go into a table.
#[derive(Debug)]
pub struct Column {
    /// As it was typed.
    pub title: String,
    place: QueryPlace,
    pub needs: QueryNeeds,
}

impl Column {
    pub fn parse(typed: &str, surroundings: Surroundings<'_>) -> Result<Self, Mistake> {
        let mut parser = TestParser::new(typed, surroundings);
        let column = Self::read(&mut parser)?;
        parser.scanner.end().map(|()| column)
    }

    /// Places with commas between them.
    pub fn parse_list(typed: &str, surroundings: Surroundings<'_>) -> Result<Vec<Self>, Mistake> {
        let (mut parser, mut columns) = (TestParser::new(typed, surroundings), Vec::new());
        while columns.is_empty() || parser.scanner.word(",") {
            columns.push(Self::read(&mut parser)?);
        }
        parser.scanner.end().map(|()| columns)
    }

    fn read(parser: &mut TestParser<'_>) -> Result<Self, Mistake> {
        let (start, place) = (parser.scanner.skip_space(), parser.place()?);
        let title = parser.scanner.typed[start..parser.scanner.at].into();
        Ok(Self { title, place, needs: std::mem::take(&mut parser.needs) })
    }

    pub fn element(&self) -> Option<ElementName> {
        self.place.element()
    }

    /// Gives each value, and a way to ask whether it is coded.
    pub fn for_each_value(
        &self,
        subject: &Subject<'_>,
        mut take: impl FnMut(&str, &dyn Fn() -> bool),
    ) {
        subject.any_spot(&self.place, QueryScope::default(), |spot| {
            take(&shown(spot, &mut [0; 4]), &|| spot.is_coded());
            false
        });
    }

    /// All the values. Where it names several subfields, those of one field read as one.
    pub fn cell(&self, subject: &Subject<'_>) -> String {
        let joins_subfields = matches!(&self.place.part, PlacePart::Subfields(codes, _) if codes.chars().count() != 1);
        let (mut cell, mut last_field) = (String::new(), None);
        subject.any_spot(&self.place, QueryScope::default(), |spot| {
            cell += match last_field.replace(spot.field) {
                None => "",
                Some(last) if last == spot.field && joins_subfields => " ",
                Some(_) => BETWEEN_VALUES,
            };
            cell += &shown(spot, &mut [0; 4]);
            false
        });
        cell
    }
}

/// A whole field is shown with its codes.
fn shown<'a>(spot: Spot<'a>, room: &'a mut [u8; 4]) -> Cow<'a, str> {
    let (record, field) = (spot.record, spot.field());
    if spot.part != SpotPart::Field || spot.bytes.is_some() || !field.has_subfields() {
        return spot.text(room).into();
    }
    let mut text = record.text(field.value).to_owned();
    for subfield in record.subfields(field) {
        FieldWriter(Style::CLEAN).push_code(&mut text, subfield.code);
        text += record.text(subfield.value);
    }
    text.into()
}
