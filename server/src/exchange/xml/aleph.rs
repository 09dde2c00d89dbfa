//! The `oai_marc` of Aleph's X-server: `<fixfield id="001">`, and
//! `<varfield id="200" i1=" " i2="1"><subfield label="a">`.

use super::parser::{XmlElement, XmlParser};
use crate::exchange::markup::{self, Parsed};
use crate::language::say;
use crate::notation::{Place, Places};
use crate::record::{Record, Tag, Value};

/// Reads on from the start tag of an `oai_marc`.
pub fn read_fields(xml: &mut XmlParser<'_>) -> Parsed {
    // Some libraries have Aleph write a blank as a hyphen, which their labels show.
    let mut has_hyphens = false;
    while let Some(element) = xml.child()? {
        match element.name() {
            "fixfield" => {
                let (tag, _) = xml.attributes(&element, ["id"])?;
                let mut field = markup::field(xml.record, tag, element.span);
                let (value, is_label) = (xml.text()?, field.tag == Tag::LABEL);
                has_hyphens |= is_label && xml.record.text(value).contains('-');
                field.value = with_blanks(xml.record, value, is_label);
                field.span.end = xml.offset() as u32;
                xml.record.push_field(field);
            }
            "varfield" => data_field(xml, &element, has_hyphens)?,
            _ => return element.misplaced(|found| say!("xml-expected-aleph-field", found)),
        }
    }
    Ok(())
}

fn data_field(xml: &mut XmlParser<'_>, element: &XmlElement, has_hyphens: bool) -> Parsed {
    let (tag, [_, first, second]) = xml.attributes(element, ["id", "i1", "i2"])?;
    let mut field = markup::field(xml.record, tag, element.span);
    field.indicators = markup::indicators(xml.record, [first, second], &field)?;
    let (tag, mut places) = (field.tag, Places::new(field.tag));
    xml.record.push_field(field);
    while let Some(element) = xml.child()? {
        let mut subfield = xml.subfield(&element, ["subfield", "label"])?;
        let text = xml.record.text(subfield.value);
        let place = places.of(subfield.code).settled(text);
        places.pass(subfield.code, text);
        if place != Place::Text {
            // In other coded places a hyphen can be data, such as the era of a date.
            let is_general_data = tag.bytes() == b"100";
            subfield.value =
                with_blanks(xml.record, subfield.value, has_hyphens && is_general_data);
        }
        xml.record.push_subfield(subfield);
    }
    Ok(())
}

fn with_blanks(record: &mut Record, value: Value, also_hyphens: bool) -> Value {
    let is_blank = |character| character == '^' || (also_hyphens && character == '-');
    let text = record.text(value);
    if !text.contains(is_blank) {
        return value;
    }
    let text = text.replace(is_blank, " ");
    let mut new = record.decode(value.span);
    new.push_str(&text);
    new.finish()
}
