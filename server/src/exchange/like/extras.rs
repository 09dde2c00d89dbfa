//! What XML and JSON can hold inside a record that is no part of it, and so is not in its text.

use std::borrow::Cow;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use serde_json::{Map, Value};

use crate::exchange::Format;
use crate::exchange::xml::{CHARACTER_INSTRUCTION, ESCAPED_START};
use crate::language::say;
use crate::record::quoted;

/// Says what is lost first if this raw record, which has that `number`, is written anew.
pub fn first_extra(format: Format, raw: &[u8], number: u64) -> Option<String> {
    match format {
        Format::Xml => in_xml(&String::from_utf8_lossy(raw), number),
        Format::Json => in_json(&String::from_utf8_lossy(raw), number),
        Format::Iso2709 | Format::Text | Format::Irbis => None,
    }
}

fn in_xml(raw: &str, number: u64) -> Option<String> {
    let xml = if raw.starts_with(ESCAPED_START) { unescape(raw).ok()? } else { Cow::from(raw) };
    let mut reader = quick_xml::Reader::from_str(&xml);
    // The record's own start tag is kept.
    reader.read_event().ok()?;
    loop {
        let rest = &xml[reader.buffer_position() as usize..];
        let extra = match reader.read_event().ok()? {
            Event::Eof => return None,
            Event::Comment(_) => Some(say!("saving-loses-xml-comment", number)),
            Event::PI(_) if !rest.starts_with(CHARACTER_INSTRUCTION) => {
                Some(say!("saving-loses-instruction", number))
            }
            Event::Start(element) | Event::Empty(element) => other_attribute(&element, number),
            _ => None,
        };
        if extra.is_some() {
            return extra;
        }
    }
}

fn other_attribute(element: &BytesStart<'_>, number: u64) -> Option<String> {
    let mut names = element.attributes().flatten().map(|attribute| attribute.key.into_inner());
    let is_known = |name: &str| {
        let local = name.rsplit(':').next().unwrap_or(name);
        matches!(local, "tag" | "ind1" | "ind2" | "code") || name.starts_with("xmlns")
    };
    names
        .find(|name| !is_known(name))
        .map(|name| say!("saving-loses-attribute", attribute = quoted(name), number))
}

fn in_json(raw: &str, number: u64) -> Option<String> {
    let record: Map<String, Value> = serde_json::from_str(raw).ok()?;
    let key = record.keys().find(|key| !matches!(key.as_str(), "leader" | "fields"))?;
    Some(say!("saving-loses-key", key = quoted(key), number))
}
