//! The element of one record to a [`Record`].

use super::dialect::XmlDialect;
use super::parser::XmlParser;
use super::usual::read_usual;
use super::{ESCAPED_START, aleph, pmb};
use crate::exchange::markup::{self, Parsed};
use crate::record::Record;

pub fn read(source: &str, record: &mut Record) {
    let is_escaped = source.starts_with(ESCAPED_START);
    let unescaped = is_escaped.then(|| quick_xml::escape::unescape(source).ok()).flatten();
    let source = unescaped.as_deref().unwrap_or(source);
    if read_usual(source, record).is_none() {
        read_any(source, record);
    }
}

/// Reads a record however it is written, and says what is wrong with it.
pub fn read_any(source: &str, record: &mut Record) {
    let outcome = read_element(&mut XmlParser::new(source, record));
    markup::conclude(record, outcome, ['>', '<']);
}

fn read_element(xml: &mut XmlParser<'_>) -> Parsed {
    let root = xml.root()?;
    match root.and_then(|root| XmlDialect::of_element(root.name().as_bytes())) {
        Some(XmlDialect::Pmb) => pmb::read_fields(xml)?,
        Some(XmlDialect::Aleph) => aleph::read_fields(xml)?,
        None => xml.marcxml_fields()?,
    }
    xml.end()
}
