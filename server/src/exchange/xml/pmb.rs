//! PMB's `notice`: `<rs>n</rs>` and five more for the label, then `<f c="200" ind=" 1"><s c="a">`.

use super::dialect::PMB_LABEL;
use super::parser::{XmlElement, XmlParser};
use crate::exchange::markup::{self, Parsed, broken};
use crate::language::say;
use crate::record::{Field, Indicator, Record, Span, Tag, Value, quoted};

/// PMB keeps no other position, not even the type of entity.
const BARE_LABEL: &str = "00000     2200000   450 ";

/// Reads on from the start tag of a `notice`.
pub fn read_fields(xml: &mut XmlParser<'_>) -> Parsed {
    let mut label = Vec::new();
    let mut next = xml.child()?;
    while let Some(element) = &next
        && let Some(&(_, position)) = PMB_LABEL.iter().find(|(name, _)| *name == element.name())
    {
        label.push((position, xml.text()?));
        next = xml.child()?;
    }
    push_label(label, xml.record)?;
    while let Some(element) = next {
        if element.name() != "f" {
            return element.misplaced(|found| say!("xml-expected-element", expected = "f", found));
        }
        field(xml, &element)?;
        next = xml.child()?;
    }
    Ok(())
}

fn push_label(positions: Vec<(usize, Value)>, record: &mut Record) -> Parsed {
    let Some(((_, first), (_, last))) = positions.first().zip(positions.last()) else {
        return Ok(());
    };
    let span = Span { start: first.span.start, end: last.span.end };
    let mut label: Vec<char> = BARE_LABEL.chars().collect();
    for &(position, value) in &positions {
        let text = record.text(value);
        label[position] = match text.trim().chars().take(2).collect::<Vec<_>>()[..] {
            [] | ['*'] => ' ',
            [code] => code,
            _ => return broken(value.span, say!("xml-long-position", text = quoted(text))),
        };
    }
    let mut field = Field::new(Tag::LABEL, Span::empty(span.start), span);
    // So that a finding on a position points at its element.
    let (mut value, mut end) = (record.decode(span), span.start);
    for (at, character) in label.into_iter().enumerate() {
        let written = |at| positions.iter().find(|(own, _)| *own == at).map(|(_, it)| it.span);
        let next = written(at + 1).map(|next| next.start).or(written(at).map(|own| own.end));
        end = end.max(next.unwrap_or(end));
        value.push_escaped(character, end);
    }
    field.value = value.finish();
    record.push_field(field);
    Ok(())
}

fn field(xml: &mut XmlParser<'_>, element: &XmlElement) -> Parsed {
    let (tag, [_, indicators]) = xml.attributes(element, ["c", "ind"])?;
    let mut field = markup::field(xml.record, tag, element.span);
    if !xml.has_child(element) {
        return xml.control_field(field);
    }
    field.indicators = Some(match indicators {
        Some(both) => markup::indicator_pair(xml.record, both)?,
        None => [Indicator { value: ' ', span: Span::empty(tag.span.end) }; 2],
    });
    xml.record.push_field(field);
    while let Some(element) = xml.child()? {
        let subfield = xml.subfield(&element, ["s", "c"])?;
        xml.record.push_subfield(subfield);
    }
    Ok(())
}
