//! How messages name the things that they are about.

use std::fmt;

use serde_json::Value;

use super::near_codes::near_codes;
use crate::language::{one_of, say};
use crate::record::{Tag, quoted};
use crate::schema::{CodeEntry, CodeList, FieldDef, PositionDef, SubfieldDef, ValueDef};

pub(super) const MOST_CODES_LISTED: usize = 12;

/// A field, or a subfield or position in it.
#[derive(Clone, Copy)]
pub struct DataElement<'a> {
    pub field: &'a FieldDef,
    pub subfield: Option<&'a SubfieldDef>,
    pub position: Option<&'a PositionDef>,
}

/// One statement of an Avram overlay: the keys below `fields`, and the value there.
#[derive(Debug, Clone, PartialEq)]
pub struct Practice {
    pub path: Vec<String>,
    pub value: Value,
}

impl Practice {
    pub fn new(path: &[&str], value: impl Into<Value>) -> Self {
        Self { path: path.iter().map(|&key| key.into()).collect(), value: value.into() }
    }
}

impl<'a> DataElement<'a> {
    pub fn field(field: &'a FieldDef) -> Self {
        Self { field, subfield: None, position: None }
    }

    pub fn subfield(field: &'a FieldDef, subfield: &'a SubfieldDef) -> Self {
        Self { field, subfield: Some(subfield), position: None }
    }

    pub fn at(self, position: &'a PositionDef) -> Self {
        Self { position: Some(position), ..self }
    }

    pub fn value(self) -> &'a ValueDef {
        match (self.position, self.subfield) {
            (Some(position), _) => &position.value,
            (_, Some(subfield)) => &subfield.value,
            _ => &self.field.value,
        }
    }

    /// States `value` at `keys` below this element's definition.
    pub fn practice(self, keys: &[&str], value: impl Into<Value>) -> Practice {
        let mut path = vec![self.field.tag.to_string()];
        if let Some(subfield) = self.subfield {
            path.extend(["subfields".into(), subfield.code.into()]);
        }
        if let Some(position) = self.position {
            let numbers: Vec<_> =
                position.number().split('-').map(|n| format!("{n:0>2}")).collect();
            path.extend(["positions".into(), numbers.join("-")]);
        }
        path.extend(keys.iter().map(|&key| key.into()));
        Practice { path, value: value.into() }
    }
}

impl fmt::Display for DataElement<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (tag, position) = (self.field.tag, self.position.map(PositionDef::number));
        let element = match (tag, self.subfield.map(|known| known.code), position) {
            (Tag::LABEL, _, None) => return out.write_str(&say!("element-label")),
            (Tag::LABEL, _, Some(position)) => say!("element-label-position", position),
            (_, Some(code), None) => format!("{tag} ${code}"),
            (_, Some(code), Some(position)) => {
                say!("element-subfield-position", tag, code, position)
            }
            (_, None, None) => say!("element-field", tag),
            (_, None, Some(position)) => say!("element-field-position", tag, position),
        };
        match self.value().label.as_str() {
            "" => out.write_str(&element),
            label => write!(out, "{element} ({label})"),
        }
    }
}

/// A coded value as the notation writes it.
pub fn marked(code: &str) -> String {
    code.replace('#', "{num}").replace(' ', "#")
}

/// A code for a sentence, in which `#` would not tell a blank from that character.
pub(super) fn in_words(code: &str) -> String {
    match code {
        " " => say!("values-a-blank"),
        "#" => say!("values-number-sign"),
        _ => marked(code),
    }
}

/// A wrong code for a sentence.
pub(super) fn quoted_code(code: &str) -> String {
    if matches!(code, " " | "#") { in_words(code) } else { quoted(&marked(code)) }
}

/// The title of a fix that writes a code.
pub(super) fn change_to(entry: &CodeEntry) -> String {
    match entry.english_label() {
        "" | "Blank" => say!("fixes-change", new = in_words(&entry.code)),
        _ => say!("fixes-change-to-code", new = in_words(&entry.code), meaning = entry.label),
    }
}

/// What would be right in place of `written`, for the end of a message.
pub(super) fn choices(codes: &CodeList, written: &str) -> String {
    let named = |entry: &CodeEntry| format!("{} ({})", in_words(&entry.code), entry.label);
    match codes.current().count() {
        0 => say!("values-no-codes"),
        1..=4 => say!("values-use", codes = one_of(codes.current().map(named))),
        5..=MOST_CODES_LISTED => {
            say!("values-use", codes = one_of(codes.current().map(|entry| in_words(&entry.code))))
        }
        _ => {
            let (mut examples, _) = near_codes(codes, written);
            if examples.is_empty() {
                examples.extend(codes.current().take(2));
            }
            say!("values-use-such-as", codes = one_of(examples.into_iter().map(named)))
        }
    }
}
